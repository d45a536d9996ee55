#include "app/figures/painter_canvas.h"

#include "app/figures/shaded_ball.h"

#include <QBuffer>
#include <QPdfWriter>

namespace cannonball::app {

PainterCanvas::PainterCanvas(QPaintDevice& device, bool grayscale) : Canvas(grayscale), painter_(&device) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

void PainterCanvas::shape(const QPainterPath& path, const QBrush& brush, const QPen& pen) {
    painter_.setBrush(brush);
    painter_.setPen(pen);
    painter_.drawPath(path);
}

void PainterCanvas::text(const CanvasText& text) {
    painter_.setTransform(text.place);
    painter_.setFont(text.font);
    painter_.setPen(text.color);
    painter_.drawText(QPointF(), text.text);
    painter_.resetTransform();
}

void PainterCanvas::ball(const CanvasBall& ball) {
    paintInkedBall(painter_, ball.center, ball.radius, ball.look, ball.inks);
}

void ImageCanvas::ball(const CanvasBall& ball) {
    shadeBall(image_, ball);
    BallInks inks = ball.inks;
    inks.label = labelInShade(ball);
    paintBallLabel(painter(), ball.center, ball.radius, ball.look, inks);
}

QByteArray pdfOf(const QString& title, const QPageSize& size, bool grayscale, std::size_t pages,
                 const std::function<void(Canvas&, std::size_t)>& drawPage) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setTitle(printable(title));
        writer.setCreator("Cannonball");
        writer.setResolution(96);
        writer.setPageLayout({size, QPageLayout::Portrait, QMarginsF()});
        PainterCanvas canvas(writer, grayscale);
        for (std::size_t page = 0; page < pages; ++page) {
            if (page > 0) {
                writer.newPage();
            }
            drawPage(canvas, page);
        }
    }
    return buffer.data();
}

} // namespace cannonball::app
