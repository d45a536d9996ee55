// The columns of the ball table, and which balls it lists in which order.
#pragma once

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
    Channels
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
std::vector<BallColumn> ballColumns(const Coloring* coloring);

/// `coloring` is of `stack`, and may be null for the fields that ballColumns() then gives. A status is its
/// place in Status, and channels are their lowest.
std::optional<Demand> fieldOf(const Stack& stack, const Coloring* coloring, BallId id, BallField field);

struct BallCondition {
    BallField field = BallField::X;
    /// The values that pass, or with `negated` those that do not. Channels pass if any one does.
    Range values;
    bool negated = false;
};

struct BallQuery {
    std::vector<BallCondition> conditions;
    /// Without one, the balls are in order.
    std::optional<BallField> sortBy;
    bool descending = false;
};

/// From terms that must all hold: "d2>0 z=1 x=2..5 heavy". Throws InputError.
std::vector<BallCondition> parseFilter(const QString& text, const std::vector<BallColumn>& columns);

/// The balls of positive demand that pass. Those without a value to sort by come last. Throws Canceled.
std::vector<BallId> runQuery(const Stack& stack, const Coloring* coloring, const BallQuery& query,
                             const Progress& progress = {});

} // namespace cannonball::app
