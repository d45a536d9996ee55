#include "app/figures/framing.h"

#include <QFontMetricsF>
#include <algorithm>

namespace cannonball::app {

Camera framedBesideLegend(const Camera& camera, const Picture& picture, QSizeF size, const QFont& font,
                          bool withWarning) {
    const double line = QFontMetricsF(font).height();
    const double top = withWarning && !picture.warning.isEmpty() ? 3 * line : 0.5 * line;
    if (picture.legend.empty()) {
        return fitted(camera, picture, size, {line, top, line, line});
    }
    // The legend grows as the steps go by. Room for that is left from the start, so that the balls stay put.
    const double legend = std::max(legendSize(picture, font, size.width() - line).height(),
                                   std::min(3.65 * line, size.height() / 4));
    return fitted(camera, picture, size, {line, top, line, legend + 0.7 * line});
}

bool inFullView(const Camera& camera, const Picture& picture, QSizeF size, const QRectF& legend) {
    const Projection view(camera, size);
    return std::ranges::all_of(picture.balls, [&](const DrawnBall& ball) {
        const double core = 0.7 * ball.radius * view.scale(); // A clipped rim is not worth moving for.
        const QRectF box(view.toPixel(ball.center) - QPointF(core, core), QSizeF(2, 2) * core);
        return QRectF({}, size).contains(box) && !box.intersects(legend);
    });
}

} // namespace cannonball::app
