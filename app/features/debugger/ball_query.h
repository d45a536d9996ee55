// The columns of the ball table, and which balls it lists in which order.
#pragma once

#include "engine/checks/claims/expression.h"
#include "engine/coloring/coloring.h"
#include "engine/support/progress.h"

#include <QString>

namespace cannonball::app {

enum class BallField {
    X,
    Y,
    Z,
    Need,
    Base,
    Kappa,
    Weight,
    D1,
    D2,
    D3,
    Degree1,
    Degree2,
    Degree3,
    Brooks,
    Channels,
    Name
};

struct BallColumn {
    BallField field;
    /// In the header.
    const char* title;
    /// In a filter.
    const char* name;
    const char* help;
    bool needsKappa = true;
};

/// Those that have values under this coloring, which may be null.
std::vector<BallColumn> ballColumns(const Stack& stack, const Coloring* coloring);

/// `coloring` is of `stack`, and may be null for the fields that ballColumns() then gives. A status is its
/// place in Status, and channels are their lowest.
std::optional<Demand> fieldOf(const Stack& stack, const Coloring* coloring, BallId id, BallField field);

struct BallCondition {
    BallField field = BallField::X;
    /// The values that pass, or with `negated` those that do not. Channels pass if any one does.
    Range values;
    bool negated = false;
};

struct BallFilter {
    /// All must hold.
    std::vector<BallCondition> conditions;
    /// A claim must hold too. A number must have a value.
    std::optional<Expression> expression;

    bool isNumber() const { return expression && !expression->isClaim(); }
    std::int64_t cost() const { return expression ? expression->cost() : 0; }
};

struct BallQuery {
    BallFilter filter;
    /// Without one, the balls are in order, or go down by the filter's number.
    std::optional<BallField> sortBy;
    bool descending = false;
};

struct BallListing {
    std::vector<BallId> ids;
    /// By BallId: the place in `ids` or -1, and the value of the filter's expression if it has one.
    std::vector<int> rows;
    std::vector<std::optional<double>> values;
};

/// The balls of positive demand that pass. Those without a value to sort by come last. A filter with an
/// expression needs a coloring. Throws Canceled.
BallListing runQuery(const Stack& stack, const Coloring* coloring, const BallQuery& query,
                     const Progress& progress = {});

} // namespace cannonball::app
