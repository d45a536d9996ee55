#include "app/look/view_state.h"

#include <algorithm>

namespace cannonball::app {

void ViewState::select(std::vector<Site> sites, std::optional<Site> focused) {
    selection = std::move(sites);
    if (!std::ranges::is_sorted(selection)) {
        std::ranges::sort(selection);
    }
    selection.erase(std::unique(selection.begin(), selection.end()), selection.end());
    if (focused && selected(*focused)) {
        focus = focused;
    } else if (!focus || !selected(*focus)) {
        focus = selection.empty() ? std::nullopt : std::optional(selection.front());
    }
}

bool ViewState::selected(Site site) const {
    return std::ranges::binary_search(selection, site);
}

std::pair<Point, Point> boundsOf(const Stack& stack) {
    if (stack.size() == 0) {
        return {};
    }
    Point low = stack.stacking().center(stack.site(0));
    Point high = low;
    for (int z = 0; z < stack.stacking().layers(); ++z) {
        for (const Ball& ball : stack.balls(stack.layer(z))) {
            const Point at = stack.stacking().center(ball.site);
            low = {std::min(low.x, at.x), std::min(low.y, at.y), std::min(low.z, at.z)};
            high = {std::max(high.x, at.x), std::max(high.y, at.y), std::max(high.z, at.z)};
        }
    }
    return {low, high};
}

Point middleOf(const Stack& stack) {
    const auto [low, high] = boundsOf(stack);
    return {(low.x + high.x) / 2, (low.y + high.y) / 2, (low.z + high.z) / 2};
}

} // namespace cannonball::app
