// The canvases that Qt paints itself: a page of a PDF, and an image.
#pragma once

#include "app/figures/canvas.h"

#include <QImage>
#include <QPageSize>

namespace cannonball::app {

/// Beside digits, Inter swaps dashes, brackets and signs for glyphs that are lost when a PDF's text is
/// copied. This keeps it from that.
QFont copyable(QFont font);

class PainterCanvas : public Canvas {
public:
    PainterCanvas(QPaintDevice& device, bool grayscale);

    void shape(const QPainterPath& path, const QBrush& brush, const QPen& pen) override;
    void text(const CanvasText& text) override;
    void ball(const CanvasBall& ball) override;

private:
    QPainter painter_;
};

/// Shades the balls of a pile as the 3D view does.
class ImageCanvas : public PainterCanvas {
public:
    /// `image` is premultiplied ARGB.
    ImageCanvas(QImage& image, bool grayscale) : PainterCanvas(image, grayscale), image_(image) {}

    void ball(const CanvasBall& ball) override;
    bool showsShade() const override { return true; }

private:
    QImage& image_;
};

/// A PDF whose pages `drawPage` draws, in units of 1/96 inch.
QByteArray pdfOf(const QString& title, const QPageSize& size, bool grayscale, std::size_t pages,
                 const std::function<void(Canvas&, std::size_t)>& drawPage);

} // namespace cannonball::app
