#include "app/figures/handout.h"

#include "app/figures/flat_scene.h"
#include "app/figures/legend.h"
#include "app/figures/painter_canvas.h"
#include "app/figures/sheet.h"

#include <QFontMetricsF>
#include <QTextLayout>
#include <algorithm>

namespace cannonball::app {
namespace {

/// What is printed on, of an A4 page of 794 by 1123 units.
constexpr QRectF handoutArea(64, 56, 666, 1011);
constexpr double handoutGap = 14;
constexpr QRgb handoutGray = 0xff5b6470;

QFont handoutFont(double pixels, bool bold = false) {
    QFont font = figureFont(pixels);
    font.setBold(bold);
    return font;
}

/// Plain text, wrapped to the page's width.
class Paragraph {
public:
    /// The font shrinks until the text is no higher than `room`.
    Paragraph(QString text, QFont font, double room) : layout_(text.replace('\n', QChar::LineSeparator)) {
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout_.setTextOption(option);
        for (wrap(font); height_ > room && font.pixelSize() > 2; wrap(font)) {
            font.setPixelSize(font.pixelSize() - 1);
        }
    }

    /// Returns where the next one starts.
    double paint(QPainter& painter, double top, QRgb color) const {
        painter.setPen(QColor(color));
        layout_.draw(&painter, {handoutArea.left(), top});
        return layout_.text().isEmpty() ? top : top + height_ + handoutGap / 2;
    }

private:
    void wrap(const QFont& font) {
        layout_.setFont(font);
        layout_.beginLayout();
        height_ = 0;
        for (QTextLine line = layout_.createLine(); line.isValid(); line = layout_.createLine()) {
            line.setLineWidth(handoutArea.width());
            line.setPosition({0, height_});
            height_ += 1.2 * line.height();
        }
        layout_.endLayout();
    }

    QTextLayout layout_;
    double height_ = 0;
};

/// Paints all the words, and returns the room that is left for the picture and its legend.
QRectF paintPageText(QPainter& painter, const Handout& handout, std::size_t index) {
    const HandoutPage& page = handout.pages[index];
    const QRgb ink = Backdrop().ink;
    double top = Paragraph(page.heading, handoutFont(24, true), 80).paint(painter, handoutArea.top(), ink);
    top = Paragraph(page.figures, handoutFont(14, true), 50).paint(painter, top, handoutGray);
    top = Paragraph(page.caption, handoutFont(15), 400).paint(painter, top, ink);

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

void saveHandout(const Handout& handout, const QString& path, const Progress& progress) {
    const std::size_t pages = handout.pages.size();
    saveBytes(pdfOf(handout.title, QPageSize(QPageSize::A4), handout.grayscale, pages,
                    [&](Canvas& canvas, std::size_t page) {
                        drawHandoutPage(canvas, handout, page, partOfProgress(progress, page, pages));
                    }),
              path);
}

} // namespace cannonball::app
