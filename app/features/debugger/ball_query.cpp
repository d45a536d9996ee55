#include "app/features/debugger/ball_query.h"

#include "engine/checks/explanation.h"

#include <algorithm>

namespace cannonball::app {
namespace {

constexpr std::array<BallColumn, 16> everyBallColumn{{
    {BallField::Name, "name", "", "What its file calls it", false},
    {BallField::X, "x", "x", "The place in its row", false},
    {BallField::Y, "y", "y", "The row", false},
    {BallField::Z, "z", "z", "The layer", false},
    {BallField::Need, "d", "demand", "Demand", false},
    {BallField::Base, "base", "base", "Base color", false},
    {BallField::Kappa, "κ", "kappa", "A third of its heaviest triangle"},
    {BallField::Weight, "status", "status", "Light, heavy or very-heavy"},
    {BallField::D1, "d1", "d1", "Still needed after Step 1"},
    {BallField::D2, "d2", "d2", "Still needed after Step 2"},
    {BallField::D3, "d3", "d3", "Still needed after Step 3"},
    {BallField::Degree1, "deg1", "deg1", "Degree in G1"},
    {BallField::Degree2, "deg2", "deg2", "Degree in G2"},
    {BallField::Degree3, "deg3", "deg3", "Degree in G3"},
    {BallField::Brooks, "class", "class", "Brooks class"},
    {BallField::Channels, "channels", "channel", "Channels", false},
}};

bool passes(const Stack& stack, const Coloring* coloring, BallId id, const BallCondition& condition) {
    const Range wanted = condition.values;
    if (condition.field == BallField::Channels) {
        const auto meets = [wanted](Range held) {
            return std::max(held.first, wanted.first) <= std::min(held.last, wanted.last);
        };
        return std::ranges::any_of(coloring->channels(id), meets) != condition.negated;
    }
    const auto value = fieldOf(stack, coloring, id, condition.field);
    return (value && wanted.contains(*value)) != condition.negated;
}

} // namespace

std::vector<BallColumn> ballColumns(const Stack& stack, const Coloring* coloring) {
    std::vector<BallColumn> columns(everyBallColumn.begin() + (stack.labels().empty() ? 1 : 0),
                                    everyBallColumn.end());
    std::erase_if(columns, [coloring](const BallColumn& column) {
        return coloring == nullptr ? column.needsKappa || column.field == BallField::Channels
                                   : column.needsKappa && !coloring->hasKappa();
    });
    return columns;
}

std::optional<Demand> fieldOf(const Stack& stack, const Coloring* coloring, BallId id, BallField field) {
    const auto stepFrom = [field](BallField first) {
        return static_cast<int>(field) - static_cast<int>(first) + 1;
    };
    switch (field) {
    case BallField::X:
        return stack.site(id).x;
    case BallField::Y:
        return stack.site(id).y;
    case BallField::Z:
        return stack.site(id).z;
    case BallField::Need:
        return stack.demand(id);
    case BallField::Base:
        return baseColor(stack.site(id));
    case BallField::Kappa:
        return coloring->kappa(id);
    case BallField::Weight:
        return static_cast<Demand>(coloring->status(id));
    case BallField::D1:
    case BallField::D2:
    case BallField::D3:
        return coloring->remaining(id, stepFrom(BallField::D1));
    case BallField::Degree1:
    case BallField::Degree2:
    case BallField::Degree3:
        return degreeAfter(*coloring, id, stepFrom(BallField::Degree1));
    case BallField::Brooks:
        return coloring->classesAt({coloring->lastStep(), 0}).firstHue > 0
                   ? Transcript(*coloring).brooksClass(id)
                   : std::nullopt;
    case BallField::Channels:
        return coloring->channels(id).front().first;
    case BallField::Name:
        break;
    }
    return std::nullopt;
}

BallListing runQuery(const Stack& stack, const Coloring* coloring, const BallQuery& query,
                     const Progress& progress) {
    const BallFilter& filter = query.filter;
    const std::span<const Demand> demands = stack.demands();
    BallListing listing;
    if (filter.expression) {
        listing.values = valuesOf(*filter.expression, *coloring, progress);
    }
    const bool byNumber = filter.isNumber();
    std::vector<std::pair<double, BallId>> keyed;
    for (BallId id = 0; id < demands.size(); ++id) {
        if (id % (1U << 14) == 0) {
            progress.checkpoint(id / static_cast<double>(demands.size()));
        }
        const auto holds = [&](const BallCondition& condition) {
            return passes(stack, coloring, id, condition);
        };
        if (demands[id] == 0 ||
            (filter.expression && (byNumber ? !listing.values[id] : listing.values[id] != 1.0)) ||
            (!filter.conditions.empty() && !std::ranges::all_of(filter.conditions, holds))) {
            continue;
        }
        if (const auto key = query.sortBy ? fieldOf(stack, coloring, id, *query.sortBy) : std::nullopt) {
            keyed.emplace_back(query.descending ? -*key : *key, id);
        } else if (byNumber && !query.sortBy) {
            keyed.emplace_back(-*listing.values[id], id);
        } else {
            listing.ids.push_back(id);
        }
    }
    if (query.sortBy == BallField::Name) {
        const auto key = [&](BallId id) { return std::tie(stack.label(id).name, stack.label(id).given); };
        std::ranges::stable_sort(listing.ids, [&](BallId a, BallId b) {
            return query.descending ? key(b) < key(a) : key(a) < key(b);
        });
    }
    std::ranges::sort(keyed);
    listing.ids.insert(listing.ids.begin(), keyed.size(), noBall);
    std::ranges::transform(keyed, listing.ids.begin(), &std::pair<double, BallId>::second);
    listing.rows.assign(stack.size(), -1);
    for (std::size_t row = 0; row < listing.ids.size(); ++row) {
        listing.rows[listing.ids[row]] = static_cast<int>(row);
    }
    return listing;
}

} // namespace cannonball::app
