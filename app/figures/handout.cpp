#include "app/figures/handout.h"

#include "app/figures/flat_scene.h"
#include "app/figures/legend.h"
#include "app/figures/painter_canvas.h"
#include "app/figures/sheet.h"

#include <QAbstractTextDocumentLayout>
#include <QFontMetricsF>
#include <QTextDocument>
#include <algorithm>

namespace cannonball::app {
namespace {

/// What is printed on, of an A4 page of 794 by 1123 units.
constexpr QRectF handoutArea(64, 56, 666, 1011);
constexpr double handoutGap = 14;
constexpr QRgb handoutGray = 0xff5b6470;

/// Wraps `html` to the page's width, in a font that shrinks until it is no higher than `room`. Returns where
/// the next paragraph starts.
double paintParagraph(QPainter& painter, const QString& html, QFont font, QRgb color, double top,
                      double room) {
    if (html.isEmpty()) {
        return top;
    }
    QTextDocument text;
    text.setDocumentMargin(0);
    text.setUseDesignMetrics(true);
    text.setHtml(R"(<div style="line-height: 120%">)" + html + "</div>");
    text.setTextWidth(handoutArea.width());
    for (text.setDefaultFont(font); text.size().height() > room && font.pixelSize() > 2;
         text.setDefaultFont(font)) {
        font.setPixelSize(font.pixelSize() - 1);
    }
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, color);
    painter.save();
    painter.translate(handoutArea.left(), top);
    text.documentLayout()->draw(&painter, context);
    painter.restore();
    return top + text.size().height() + handoutGap / 2;
}

/// Paints all the words, and returns the room that is left for the picture and its legend.
QRectF paintPageText(QPainter& painter, const Handout& handout, std::size_t index) {
    const HandoutPage& page = handout.pages[index];
    const QRgb ink = Backdrop().ink;
    double top = paintParagraph(painter, page.heading, handoutFont(24, true), ink, handoutArea.top(), 80);
    top = paintParagraph(painter, page.figures.toHtmlEscaped(), handoutFont(14, true), handoutGray, top, 50);
    top = paintParagraph(painter, page.caption, handoutFont(15), ink, top, 400);

    const QRectF foot(handoutArea.bottomLeft() - QPointF(0, 22), handoutArea.bottomRight());
    painter.setPen(QPen(QColor(0xffc9ced6), 0.7));
    painter.drawLine(foot.topLeft(), foot.topRight());
    painter.setPen(QColor(handoutGray));
    painter.setFont(handoutFont(11));
    painter.drawText(foot, Qt::AlignLeft | Qt::AlignBottom | Qt::TextDontClip,
                     QFontMetricsF(painter.font())
                         .elidedText(printable(handout.title), Qt::ElideRight, foot.width() - 80));
    painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom | Qt::TextDontClip,
                     QString("%1 / %2").arg(index + 1).arg(handout.pages.size()));
    return {QPointF(foot.left(), top + handoutGap / 2), foot.topRight() - QPointF(0, handoutGap)};
}

void drawHandoutPage(Canvas& canvas, const Handout& handout, std::size_t index, const Progress& progress) {
    const HandoutPage& page = handout.pages[index];
    QRectF room;
    canvas.paint([&](QPainter& painter) { room = paintPageText(painter, handout, index); });
    const double roomForChart =
        room.height() / static_cast<double>(page.charts.size() + (page.picture ? 1 : 0));
    for (std::size_t i = page.charts.size(); i-- > 0;) {
        const Drawing& chart = page.charts[i];
        const double scale = std::min(room.width() / chart.size.width(), roomForChart / chart.size.height());
        const QSizeF size = chart.size * scale;
        canvas.paint([&](QPainter& painter) {
            painter.translate(room.center().x() - size.width() / 2,
                              page.picture ? room.bottom() - size.height() : room.top());
            painter.scale(scale, scale);
            chart.paint(painter);
        });
        room.setBottom(room.bottom() - size.height() - handoutGap);
    }
    if (!page.picture) {
        return;
    }
    const Backdrop white;
    const Picture key = legendOn(*page.picture, white);
    const QFont font = handoutFont(12);
    const QRectF view = room.adjusted(0, warningHeight(key, font, room.width()), 0,
                                      -legendSize(key, font, room.width()).height() - handoutGap);
    drawScene(canvas, *page.picture, white, fitted(page.camera, *page.picture, view.size()), view, progress);
    canvas.paint([&](QPainter& painter) {
        painter.setFont(font);
        paintLegend(painter, room, key);
    });
}

} // namespace

QFont handoutFont(double pixels, bool bold) {
    QFont font = figureFont(pixels);
    font.setBold(bold);
    return copyable(font);
}

void saveHandout(const Handout& handout, const QString& path, const Progress& progress) {
    const std::size_t pages = handout.pages.size();
    saveBytes(pdfOf(handout.title, QPageSize(QPageSize::A4), handout.grayscale, pages,
                    [&](Canvas& canvas, std::size_t page) {
                        drawHandoutPage(canvas, handout, page, partOfProgress(progress, page, pages));
                    }),
              path);
}

} // namespace cannonball::app
