#include "app/view/toolbox.h"

#include "app/base/number_box.h"
#include "app/base/text.h"
#include "engine/edits/layers.h"

#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

/// Calls `visit` for the sites of layer z whose centers are within `radius` of the center of `middle`.
template <class Visit>
void forSitesNear(const Stacking& stacking, Site middle, int radius, int z, Visit visit) {
    const Point at = stacking.center(middle);
    const int slide = (stacking.shift(middle.z) - stacking.shift(z)) / 3;
    const int span = radius + radius / 4 + 2;
    for (int y = middle.y + slide - span; y <= middle.y + slide + span; ++y) {
        for (int x = middle.x + slide - span; x <= middle.x + slide + span; ++x) {
            const Point other = stacking.center({x, y, z});
            const bool allowed = std::abs(x) <= maxCoordinate && std::abs(y) <= maxCoordinate;
            if (allowed && std::hypot(other.x - at.x, other.y - at.y, other.z - at.z) <= radius + 0.01) {
                visit(Site{x, y, z});
            }
        }
    }
}

/// Leaves out what would change nothing, so that such an edit is no step in the history.
Edit demandsEdit(const Stack& stack, const std::vector<Ball>& balls) {
    Edit edit;
    for (const Ball& ball : balls) {
        if (stack.demandAt(ball.site) != ball.demand) {
            edit.sites.push_back({ball.site, ball.demand});
        }
    }
    return edit;
}

Edit constantEdit(const Stack& stack, const std::vector<Site>& sites, Demand demand) {
    std::vector<Ball> balls(sites.size());
    std::ranges::transform(sites, balls.begin(), [demand](Site site) { return Ball{site, demand}; });
    return demandsEdit(stack, balls);
}

} // namespace

Toolbox::Toolbox(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {}

void Toolbox::setTool(const Tool& tool) {
    if (std::exchange(tool_, &tool) == &tool) {
        return;
    }
    workspace_.changeView([&tool](ViewState& view) {
        view.painting = tool.paints();
        view.ghosts = tool.makesBalls();
    });
    Q_EMIT changed();
}

void Toolbox::setBrush(const Brush& brush) {
    brush_ = {std::clamp(brush.demand, 0, maxDemand), std::clamp(brush.radius, 0, largestRadius), brush.mode};
    Q_EMIT changed();
}

void Toolbox::typeDigit(int digit) {
    constexpr int pause = 900;
    if (!lastDigit_.isValid() || lastDigit_.hasExpired(pause)) {
        typed_ = 0;
        beforeTyping_ = brush_.demand;
    }
    lastDigit_.start();
    if (typed_ > maxDemand) {
        return; // It has been refused already.
    }
    typed_ = typed_ * 10 + digit;
    setBrush({typed_ <= maxDemand ? typed_ : beforeTyping_, brush_.radius, brush_.mode});
    if (typed_ > maxDemand) {
        Q_EMIT workspace_.problem(
            refusedNumberText("Brush demand", QString::number(typed_), 0, maxDemand, beforeTyping_));
    }
}

void Toolbox::beginStroke() {
    stroke_ = workspace_.document().beginStroke();
    stroked_.clear();
    strokeMakesBalls_.reset();
    lastDigit_.invalidate();
}

void Toolbox::dab(const std::vector<Site>& centers, bool flat) {
    const Stack& stack = workspace_.stack();
    const int top = stack.stacking().layers() - 1;
    std::vector<Ball> balls;
    const auto touch = [&](Site site) {
        const Demand before = stack.demandAt(site);
        const bool wanted = *strokeMakesBalls_ ? before == 0 || flat : before > 0;
        if (wanted && stroked_.insert(site).second) {
            const Demand demand = tool_->painted(*this, before);
            balls.push_back({site, std::clamp(demand, 0, maxDemand)});
            if (demand > maxDemand) {
                Q_EMIT workspace_.notice("The brush stopped at " + grouped(maxDemand) +
                                         ", the largest demand.");
            }
        }
    };
    for (const Site center : centers) {
        if (!strokeMakesBalls_) {
            strokeMakesBalls_ = tool_->makesBalls() && stack.demandAt(center) == 0;
        }
        const int layers = flat || *strokeMakesBalls_ ? 0 : static_cast<int>(brush_.radius / layerSpacing);
        for (int z = std::max(center.z - layers, 0); z <= std::min(center.z + layers, top); ++z) {
            if (z == center.z || !workspace_.view().hiddenLayers.contains(z)) {
                forSitesNear(stack.stacking(), center, brush_.radius, z, touch);
            }
        }
    }
    workspace_.edit(tool_->stroke(), [&](const Stack& now) { return demandsEdit(now, balls); }, stroke_);
}

void Toolbox::click(std::optional<Site> site, bool extend) {
    if (diverted_) {
        if (site) {
            diverted_(*site);
        }
    } else if (!extend && site) {
        workspace_.select(*site);
    } else if (!extend) {
        selectMany({}, false);
    } else if (site) {
        workspace_.changeView([&](ViewState& view) {
            std::vector<Site> sites = view.selection;
            if (std::erase(sites, *site) == 0) {
                sites.push_back(*site);
            }
            view.select(std::move(sites), site);
        });
    }
}

void Toolbox::selectMany(std::vector<Site> sites, bool extend) {
    if (diverted_) {
        std::ranges::for_each(sites, diverted_);
        return;
    }
    workspace_.changeView([&](ViewState& view) {
        if (extend) {
            sites.insert(sites.end(), view.selection.begin(), view.selection.end());
        }
        view.select(std::move(sites));
    });
}

void Toolbox::selectAll() {
    std::vector<Site> sites;
    sites.reserve(workspace_.stack().vertexCount());
    for (const Ball& ball : workspace_.stack().balls()) {
        if (ball.demand > 0 && !workspace_.view().hiddenLayers.contains(ball.site.z)) {
            sites.push_back(ball.site);
        }
    }
    selectMany(std::move(sites), false);
}

void Toolbox::setSelectionDemand(Demand demand) {
    lastDigit_.invalidate();
    workspace_.edit(demand == 0 ? "Erase Selection" : "Set Demand", [&](const Stack& stack) {
        return constantEdit(stack, workspace_.view().selection, demand);
    });
}

void Toolbox::fillLayer() {
    workspace_.edit("Fill Layer", [&](const Stack& stack) {
        return constantEdit(stack, layerSites(stack, workspace_.view().currentLayer), brush_.demand);
    });
}

void Toolbox::paintPattern(const Pattern& pattern, std::optional<std::vector<Site>> sites) {
    workspace_.editAtLarge("Paint Pattern", [pattern, chosen = std::move(sites)](const Stack& stack) {
        std::vector<Site> all;
        if (!chosen) {
            std::ranges::transform(stack.balls(), std::back_inserter(all), &Ball::site);
        }
        return demandsEdit(stack, applyPattern(pattern, stack.stacking(), chosen ? *chosen : all));
    });
}

} // namespace cannonball::app
