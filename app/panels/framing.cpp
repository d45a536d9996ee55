#include "app/panels/framing.h"

#include "app/figures/legend.h"

#include <QFontMetricsF>
#include <algorithm>

namespace cannonball::app {

Camera framedBesideLegend(const Camera& camera, const Picture& picture, QSizeF size, const QFont& font,
                          bool withWarning) {
    const double line = QFontMetricsF(font).height();
    const double top = withWarning && !picture.warning.isEmpty() ? 3 * line : line;
    if (picture.legend.empty()) {
        return fitted(camera, picture, size, {line, top, line, line});
    }
    // The legend grows as the steps go by. Room for that is left from the start, so that the balls stay put.
    const QSizeF legend = legendSize(picture, font, size.width() - line)
                              .expandedTo({19 * line, std::min(7.5 * line, size.height() / 4)});
    const Camera above = fitted(camera, picture, size, {line, top, line, legend.height() + line});
    const Camera beside = fitted(camera, picture, size, {legend.width() + 1.5 * line, top, line, line});
    return legend.width() < size.width() / 2 && beside.reach < above.reach ? beside : above;
}

} // namespace cannonball::app
