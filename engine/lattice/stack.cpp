#include "engine/lattice/stack.h"

#include "engine/lattice/layout.h"

#include <algorithm>

namespace cannonball {
namespace {

/// In order, with only the last change to each site.
std::vector<SiteChange> lastChanges(std::span<const SiteChange> changes) {
    std::vector<std::pair<Site, std::size_t>> turns(changes.size());
    for (std::size_t i = 0; i < changes.size(); ++i) {
        turns[i] = {changes[i].site, i};
    }
    std::ranges::sort(turns);
    std::vector<SiteChange> result;
    for (std::size_t i = 0; i < turns.size(); ++i) {
        if (i + 1 == turns.size() || turns[i + 1].first != turns[i].first) {
            result.push_back(changes[turns[i].second]);
        }
    }
    return result;
}

std::vector<Ball> changedBalls(const std::vector<Ball>& balls, std::span<const SiteChange> changes) {
    std::vector<Ball> result;
    result.reserve(balls.size() + changes.size());
    auto next = balls.begin();
    for (const SiteChange& change : lastChanges(changes)) {
        const auto place = std::ranges::lower_bound(next, balls.end(), change.site, {}, &Ball::site);
        result.insert(result.end(), next, place);
        next = place != balls.end() && place->site == change.site ? place + 1 : place;
        if (change.demand) {
            result.push_back({change.site, *change.demand});
        }
    }
    result.insert(result.end(), next, balls.end());
    return result;
}

} // namespace

Stack::Stack() : Stack(Stacking(), {}) {}

Stack::Stack(Stacking stacking, std::span<const Ball> balls) : layout_(layOut(std::move(stacking), balls)) {}

const Stacking& Stack::stacking() const {
    return layout_->strips->stacking();
}

std::size_t Stack::size() const {
    return layout_->demands.size();
}

std::size_t Stack::vertexCount() const {
    return layout_->vertexCount;
}

Site Stack::site(BallId id) const {
    return siteOf(layout_->strips->key(id));
}

Demand Stack::demand(BallId id) const {
    return layout_->demands[id];
}

std::span<const Demand> Stack::demands() const {
    return layout_->demands;
}

std::vector<Ball> Stack::balls() const {
    return balls({0, static_cast<BallId>(size())});
}

std::vector<Ball> Stack::balls(BallRange range) const {
    std::vector<Ball> result(range.size());
    const Strips& strips = *layout_->strips;
    for (BallId id = range.begin; id < range.end;) {
        const Strip& strip = strips[strips.stripOf(id)];
        Site site = siteOf(strip.first + (id - strip.begin));
        for (const BallId end = std::min(strip.end(), range.end); id < end; ++id, ++site.x) {
            result[id - range.begin] = {site, layout_->demands[id]};
        }
    }
    return result;
}

BallRange Stack::layer(int z) const {
    if (z < 0 || z >= stacking().layers()) {
        return {};
    }
    const Strips& strips = *layout_->strips;
    const auto start = [&](int layer) { return strips[strips.seek(keyOffset({0, 0, layer}))].begin; };
    return {start(z), start(z + 1)};
}

BallId Stack::find(Site site) const {
    if (!isAllowed(site, stacking().layers())) {
        return noBall;
    }
    const Strips& strips = *layout_->strips;
    return strips[strips.seek(keyOf(site))].find(keyOf(site));
}

Demand Stack::demandAt(Site site) const {
    const BallId id = find(site);
    return id == noBall ? 0 : demand(id);
}

std::array<BallId, 12> Stack::neighbors(BallId id) const {
    return layout_->strips->neighbors(id);
}

Stack Stack::with(std::span<const SiteChange> changes) const {
    std::vector<BallId> ids(changes.size());
    bool sameSites = true;
    for (std::size_t i = 0; i < changes.size(); ++i) {
        if (changes[i].demand) {
            checkBall({changes[i].site, *changes[i].demand}, stacking(), i);
        }
        if (sameSites) {
            ids[i] = find(changes[i].site);
            sameSites = changes[i].demand.has_value() == (ids[i] != noBall);
        }
    }
    if (!sameSites) {
        return Stack(stacking(), changedBalls(balls(), changes)).withLabels(labels_);
    }
    // A Buffer's own copy goes element by element, and this is the path of every dab of the brush.
    auto layout = std::make_shared<Layout>(Layout{layout_->strips, Buffer<Demand>(size()), vertexCount()});
    std::ranges::copy(layout_->demands, layout->demands.begin());
    for (std::size_t i = 0; i < changes.size(); ++i) {
        if (ids[i] != noBall) {
            Demand& demand = layout->demands[ids[i]];
            layout->vertexCount -= demand > 0 ? 1 : 0;
            demand = *changes[i].demand;
            layout->vertexCount += demand > 0 ? 1 : 0;
        }
    }
    return Stack(std::move(layout)).withLabels(labels_);
}

Stack Stack::withLabels(Labels labels) const {
    Stack labeled(layout_);
    labeled.labels_ = std::move(labels);
    return labeled;
}

bool operator==(const Stack& a, const Stack& b) {
    return a.layout_ == b.layout_ ||
           (a.stacking() == b.stacking() && a.layout_->demands == b.layout_->demands &&
            std::ranges::equal(a.layout_->strips->all(), b.layout_->strips->all()));
}

} // namespace cannonball
