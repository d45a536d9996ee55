#include "app/figures/drawing.h"

#include "app/figures/sheet.h"

namespace cannonball::app {
namespace {

Sheet drawingSheet(const Drawing& drawing, FigureStyle style) {
    const QSizeF size = drawing.size.expandedTo({1, 1});
    const double scale = std::min(style.size.width() / size.width(), style.size.height() / size.height());
    if (!style.size.isEmpty()) {
        style.size = (size * scale).toSize().expandedTo({1, 1});
    }
    return {style, drawing.paper, drawing.title, [&drawing, scale](Canvas& canvas) {
                canvas.paint([&](QPainter& painter) {
                    painter.scale(scale, scale);
                    drawing.paint(painter);
                });
            }};
}

} // namespace

QImage renderDrawing(const Drawing& drawing, const FigureStyle& style) {
    return renderSheet(drawingSheet(drawing, style));
}

void saveDrawing(const Drawing& drawing, const FigureStyle& style, const QString& path) {
    saveSheet(drawingSheet(drawing, style), path);
}

} // namespace cannonball::app
