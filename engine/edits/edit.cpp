#include "engine/edits/edit.h"

#include <algorithm>

namespace cannonball {
namespace {

Site slid(Site site, int slide, int z) {
    return {site.x + slide, site.y + slide, z};
}

SiteChange stateAt(const Stack& stack, Site site) {
    const BallId id = stack.find(site);
    return {site, id == noBall ? std::nullopt : std::optional(stack.demand(id))};
}

/// Of several copies of a layer, the first has its labels.
Labels movedLabels(const Labels& labels, const Restack& restack) {
    std::vector<Labels::Entry> entries;
    for (const auto& [site, label] : labels.all()) {
        if (const auto moved = restack.moved(site)) {
            entries.push_back({*moved, label});
        }
    }
    return Labels(std::move(entries));
}

Stack restacked(const Stack& stack, const Restack& restack) {
    std::vector<Ball> balls;
    balls.reserve(stack.size());
    for (int z = 0; z < restack.stacking.layers(); ++z) {
        const LayerSource source = restack.layers.at(static_cast<std::size_t>(z));
        for (const Ball& ball : stack.balls(stack.layer(source.from))) {
            balls.push_back({slid(ball.site, source.slide, z), ball.demand});
        }
    }
    return Stack(restack.stacking, balls).withLabels(movedLabels(stack.labels(), restack));
}

/// Each old layer comes back from its first copy.
Restack reversed(const Stacking& before, const Restack& restack) {
    Restack back{before, std::vector<LayerSource>(static_cast<std::size_t>(before.layers()))};
    for (int z = restack.stacking.layers() - 1; z >= 0; --z) {
        const LayerSource source = restack.layers[static_cast<std::size_t>(z)];
        if (source.from != LayerSource::none) {
            back.layers[static_cast<std::size_t>(source.from)] = {z, -source.slide};
        }
    }
    return back;
}

} // namespace

std::optional<Site> Restack::moved(Site site) const {
    const auto source = std::ranges::find(layers, site.z, &LayerSource::from);
    if (source == layers.end()) {
        return std::nullopt;
    }
    return slid(site, source->slide, static_cast<int>(source - layers.begin()));
}

Stack edited(const Stack& stack, const Edit& edit) {
    const Stack moved = edit.restack ? restacked(stack, *edit.restack) : stack;
    return (edit.sites.empty() ? moved : moved.with(edit.sites))
        .withLabels(edit.labels.value_or(moved.labels()));
}

Edit inverse(const Stack& before, const Edit& edit) {
    Edit undo;
    if (edit.labels || (edit.restack && !before.labels().empty())) {
        undo.labels = before.labels();
    }
    if (!edit.restack) {
        for (const SiteChange& change : edit.sites) {
            undo.sites.push_back(stateAt(before, change.site));
        }
        return undo;
    }
    undo.restack = reversed(before.stacking(), *edit.restack);
    for (const SiteChange& change : edit.sites) {
        const LayerSource source = edit.restack->layers.at(static_cast<std::size_t>(change.site.z));
        if (source.from != LayerSource::none) {
            undo.sites.push_back(stateAt(before, slid(change.site, -source.slide, source.from)));
        }
    }
    for (int z = 0; z < before.stacking().layers(); ++z) {
        if (undo.restack->layers[static_cast<std::size_t>(z)].from == LayerSource::none) {
            for (const Ball& ball : before.balls(before.layer(z))) {
                undo.sites.push_back({ball.site, ball.demand});
            }
        }
    }
    return undo;
}

Edit difference(const Stack& before, const Stack& after) {
    Edit edit;
    if (before.labels() != after.labels()) {
        edit.labels = after.labels();
    }
    const int layers = after.stacking().layers();
    if (before.stacking() != after.stacking()) {
        edit.restack = Restack{after.stacking(), {}};
        for (int z = 0; z < layers; ++z) {
            edit.restack->layers.push_back({z < before.stacking().layers() ? z : LayerSource::none, 0});
        }
    }
    for (const Ball& ball : before.balls()) {
        if (ball.site.z < layers && after.find(ball.site) == noBall) {
            edit.sites.push_back({ball.site, std::nullopt});
        }
    }
    for (const Ball& ball : after.balls()) {
        if (stateAt(before, ball.site).demand != ball.demand) {
            edit.sites.push_back({ball.site, ball.demand});
        }
    }
    return edit;
}

} // namespace cannonball
