#include "engine/checks/explanation.h"

#include "engine/coloring/phrases.h"

#include <algorithm>
#include <fmt/format.h>

namespace cannonball {
namespace {

Grants sortedGrants(const Coloring& coloring, BallId id, Moment moment) {
    Grants grants = grantsAt(coloring, id, moment);
    std::sort(grants.begin(), grants.end(), [](const Grant& a, const Grant& b) {
        return std::tie(a.palette, a.indices) < std::tie(b.palette, b.indices);
    });
    return grants;
}

} // namespace

std::optional<int> degreeAfter(const Coloring& coloring, BallId id, int step) {
    if (coloring.remaining(id, step) <= 0) {
        return std::nullopt;
    }
    return static_cast<int>(std::ranges::count_if(coloring.stack().neighbors(id), [&](BallId other) {
        return other != noBall && coloring.remaining(other, step) > 0;
    }));
}

Explanation explain(const Coloring& coloring, BallId id) {
    Around around(coloring.stack(), id);
    Explanation facts{.ball = {around.site, around.demand}, .kappa = coloring.kappa(id)};
    const auto sites = coloring.stack().stacking().neighbors(around.site);
    for (std::size_t i = 0; i < sites.size(); ++i) {
        facts.neighbors[i] = {sites[i], around.demands[i]};
        around.demands[i] = coloring.weightOf(around.demands[i]);
    }
    const auto [i, j] = around.heaviestTriangle();
    facts.triangle = {facts.neighbors[i], facts.neighbors[j]};
    facts.kappaSum = fmt::format("⌈({} + {} + {})/3⌉", grouped(coloring.weightOf(around.demand)),
                                 grouped(around.demands[i]), grouped(around.demands[j]));
    facts.lenders = {around, facts.kappa,
                     around.where([&](BallId u) { return coloring.remaining(u, 2) > 0; })};
    return facts;
}

std::vector<SharedColors> clashesOf(const Coloring& coloring, BallId id, Moment moment) {
    std::vector<SharedColors> clashes;
    if (!coloring.mayClash(id)) {
        return clashes;
    }
    const Grants mine = sortedGrants(coloring, id, moment);
    for (const BallId other : coloring.stack().neighbors(id)) {
        if (other == noBall || !coloring.mayClash(other)) {
            continue;
        }
        const Grants theirs = sortedGrants(coloring, other, moment);
        auto a = mine.begin();
        auto b = theirs.begin();
        while (a != mine.end() && b != theirs.end() &&
               (a->palette != b->palette || commonPart(a->indices, b->indices).size() <= 0)) {
            ++(std::tie(a->palette, a->indices.last) < std::tie(b->palette, b->indices.last) ? a : b);
        }
        if (a == mine.end() || b == theirs.end()) {
            continue;
        }
        SharedColors shared{other, a->palette, commonPart(a->indices, b->indices)};
        if (a->step == 3 && b->step == 3 && coloring.borrowed(id, *a) && coloring.borrowed(other, *b)) {
            shared.needs = {coloring.remaining(id, 2), coloring.remaining(other, 2)};
            shared.pooled = pooledSpare(explain(coloring, id).lenders, explain(coloring, other).lenders);
            shared.flaw =
                shared.needs[0] + shared.needs[1] > shared.pooled ? Flaw::HardClash : Flaw::SoftClash;
        }
        clashes.push_back(shared);
    }
    return clashes;
}

std::string describe(const Coloring& coloring, const SharedColors& shared) {
    const bool borrowed = shared.flaw != Flaw::Broken;
    return fmt::format(
        "{} also {} {}.{}", toString(coloring.stack().site(shared.other)), borrowed ? "borrows" : "holds",
        phrase::grant(coloring, {0, shared.palette, shared.indices}),
        borrowed ? ' ' + phrase::clashKind(shared.needs[0], shared.needs[1], shared.pooled) : "");
}

} // namespace cannonball
