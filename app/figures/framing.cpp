#include "app/figures/framing.h"

#include <QFontMetricsF>
#include <algorithm>

namespace cannonball::app {

Camera framedBesideLegend(const Camera& camera, const Picture& picture, QSizeF size, const QFont& font,
                          bool withWarning, LegendForm form) {
    const double line = QFontMetricsF(font).height();
    const double top = withWarning && !picture.warning.isEmpty() ? 3 * line : line;
    if (picture.legend.empty()) {
        return fitted(camera, picture, size, {line, top, line, line});
    }
    // The legend grows as the steps go by. Room for that is left from the start, so that the balls stay put.
    const QSizeF grown =
        form == LegendForm::Strip ? QSizeF(size.width(), 5.2 * line) : QSizeF(19 * line, 7.5 * line);
    const QSizeF legend = legendSize(picture, font, size.width() - line, form)
                              .expandedTo(grown.boundedTo({size.width(), size.height() / 4}));
    const Camera above = fitted(camera, picture, size, {line, top, line, legend.height() + line});
    const Camera beside = fitted(camera, picture, size, {legend.width() + 1.5 * line, top, line, line});
    return legend.width() < size.width() / 2 && beside.reach < above.reach ? beside : above;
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
