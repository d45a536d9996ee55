#include "app/features/lessons/web/web_page.h"

#include "app/base/text.h"
#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/web/page_data.h"
#include "app/figures/canvas.h"
#include "app/figures/sheet.h"

#include <QCryptographicHash>
#include <QFile>
#include <QJsonDocument>
#include <QRegularExpression>

namespace cannonball::app {
namespace {

QString webResource(const QString& name) {
    QFile file(":/web/" + name);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        throw OutputError("the program lacks its " + name.toStdString());
    }
    return QString::fromUtf8(file.readAll());
}

/// The words stand in the page itself, so that they can be searched, and read without the script.
QString sectionsOf(const Deck& deck) {
    QString html;
    for (const Slide& slide : deck.slides) {
        html += QString("<section><h2>%1</h2><small>%2</small><p>%3</p></section>\n")
                    .arg(slide.heading, slide.figures.toHtmlEscaped(), withWholeFormulas(slide.text));
    }
    return html;
}

/// In one pass, so that what is filled in is never searched for further @names@.
QString filledPage(const QHash<QString, QString>& values) {
    static const QRegularExpression name("@([a-z]+)@");
    const QString form = webResource("page.html");
    QString page;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : name.globalMatch(form)) {
        page += form.mid(done, match.capturedStart() - done) + values.value(match.captured(1));
        done = match.capturedEnd();
    }
    return page + form.mid(done);
}

} // namespace

void saveWebPage(const Deck& deck, const QString& path, const Progress& progress) {
    for (const Slide& slide : deck.slides) {
        if (slide.stack.vertexCount() > mostBallsOnAPage) {
            throw OutputError(QString("%1: a web page takes at most %2, and the stack of “%3” has %4")
                                  .arg(path, counted(mostBallsOnAPage, "ball"), plainOf(slide.heading),
                                       grouped(slide.stack.vertexCount()))
                                  .toStdString());
        }
    }
    // After its first four bytes, what qCompress() makes is a zlib stream, which browsers can unpack.
    const QByteArray data =
        qCompress(QJsonDocument(pageData(deck, progress)).toJson(QJsonDocument::Compact)).mid(4);
    const QString script = webResource("stage.js") + webResource("gestures.js") + webResource("page.js");
    const QByteArray hash = QCryptographicHash::hash(script.toUtf8(), QCryptographicHash::Sha256);
    saveBytes(filledPage({{"title", printable(deck.title).toHtmlEscaped()},
                          {"style", webResource("page.css")},
                          {"sections", sectionsOf(deck)},
                          {"data", data.toBase64()},
                          {"script", script},
                          {"hash", hash.toBase64()}})
                  .toUtf8(),
              path);
}

} // namespace cannonball::app
