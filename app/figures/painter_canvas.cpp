#include "app/figures/painter_canvas.h"

#include "app/render/marks.h"

#include <QBuffer>
#include <QHash>
#include <QPaintEngine>
#include <QPdfWriter>
#include <QUuid>
#include <algorithm>
#include <cmath>

namespace cannonball::app {

QFont copyable(QFont font) {
    font.setStyleStrategy(static_cast<QFont::StyleStrategy>(font.styleStrategy() | QFont::PreferNoShaping));
    return font;
}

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
    painter_.setFont(painter_.paintEngine()->type() == QPaintEngine::Pdf ? copyable(text.font) : text.font);
    painter_.setPen(text.color);
    painter_.drawText(QPointF(), text.text);
    painter_.resetTransform();
}

void PainterCanvas::ball(const CanvasBall& ball) {
    paintInkedBall(painter_, ball.center, ball.radius, ball.drawn, ball.inks);
}

void ImageCanvas::ball(const CanvasBall& ball) {
    PainterCanvas::ball(ball);
    if (ball.daylight == Daylight(1, 0, 0, 0)) {
        return;
    }
    const QPointF reach(ball.radius, ball.radius);
    const QRect box = QRectF(ball.center - reach, ball.center + reach).toAlignedRect() & image_.rect();
    for (int row = box.top(); row <= box.bottom(); ++row) {
        auto* pixels = reinterpret_cast<QRgb*>(image_.scanLine(row));
        const auto y = static_cast<float>((ball.center.y() - row - 0.5) / ball.radius);
        for (int column = box.left(); column <= box.right(); ++column) {
            const auto x = static_cast<float>((column + 0.5 - ball.center.x()) / ball.radius);
            const double cover = std::clamp((1 - std::sqrt(x * x + y * y)) * ball.radius + 0.5, 0.0, 1.0);
            const float light =
                std::clamp(Daylight::dotProduct(ball.daylight, {1, x, y, x * x + y * y}), 0.0F, 1.0F);
            pixels[column] =
                marks::shaded(pixels[column], 1 - cover * (1 - light)) & (pixels[column] | RGB_MASK);
        }
    }
}

QByteArray pdfOf(const QString& title, const QPageSize& size, bool grayscale, std::size_t pages,
                 const std::function<void(Canvas&, std::size_t)>& drawPage) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        // Qt writes the fonts in the order of a hash table, and the same figure is to give the same bytes.
        QHashSeed::setDeterministicGlobalSeed();
        QPdfWriter writer(&buffer);
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
        writer.setDocumentId(QUuid::createUuidV5({}, title));
#endif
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
