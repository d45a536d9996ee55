#include "app/figures/figure.h"

#include "app/figures/flat_scene.h"
#include "app/figures/legend.h"
#include "app/figures/sheet.h"

#include <QFileInfo>
#include <algorithm>

namespace cannonball::app {
namespace {

/// The camera, unless the legend or the warning would cover part of a stack that is wholly in view. Then the
/// stack moves to the room between them.
Camera clearOfLegend(const Figure& figure, const QRectF& legend, double warningBottom) {
    const QRectF whole(QPointF(), figure.style.size);
    const Projection view(figure.camera, whole.size());
    bool covered = false;
    for (const DrawnBall& ball : figure.picture->balls) {
        const double radius = ball.radius * view.scale();
        const QRectF box(view.toPixel(ball.center) - QPointF(radius, radius), QSizeF(2, 2) * radius);
        if (radius > 0 && !whole.contains(box)) {
            return figure.camera;
        }
        covered = covered || box.intersects(legend) || box.top() < warningBottom;
    }
    if (!covered) {
        return figure.camera;
    }
    const QMarginsF margins(0, warningBottom, 0, whole.height() - legend.top());
    return (whole - margins).isValid() ? fitted(figure.camera, *figure.picture, whole.size(), margins)
                                       : figure.camera;
}

Sheet figureSheet(const Figure& figure, const Progress& progress) {
    const Backdrop backdrop = figureBackdrop(figure.picture->backdrop, figure.style.grayscale);
    return {figure.style, backdrop.paper, figure.title, [&figure, &progress, backdrop](Canvas& canvas) {
                Picture key = legendOn(*figure.picture, backdrop);
                if (!figure.style.legend) {
                    key.legend.clear();
                }
                const QRectF whole(QPointF(), figure.style.size);
                const QFont font = legendFont(whole.size());
                const double margin = 0.7 * font.pixelSize();
                const QRectF area = whole.adjusted(margin, margin, -margin, -margin);
                const QSizeF size = legendSize(key, font, area.width());
                const double warning = warningHeight(key, font, area.width());
                const Camera camera =
                    clearOfLegend(figure, {area.bottomLeft() - QPointF(0, size.height()), size},
                                  warning > 0 ? margin + warning : 0);
                drawScene(canvas, *figure.picture, backdrop, camera, whole, progress);
                canvas.paint([&](QPainter& painter) {
                    painter.setFont(font);
                    paintLegend(painter, area, key);
                });
            }};
}

} // namespace

std::optional<FigureFormat> figureFormatOf(const QString& path) {
    using enum FigureFormat;
    const QString suffix = QFileInfo(path).suffix().toLower();
    for (const auto& [name, format] : {std::pair("png", Png), {"svg", Svg}, {"pdf", Pdf}, {"tex", Tikz}}) {
        if (suffix == name) {
            return format;
        }
    }
    return std::nullopt;
}

QImage renderFigure(const Figure& figure, const Progress& progress) {
    return renderSheet(figureSheet(figure, progress));
}

void saveFigure(const Figure& figure, const QString& path, const Progress& progress) {
    saveSheet(figureSheet(figure, progress), path);
}

} // namespace cannonball::app
