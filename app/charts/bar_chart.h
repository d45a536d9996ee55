// What the palette bars show, as plain data: a row for a ball and for each neighbor, a column for each
// palette.
#pragma once

#include "app/look/moment.h"

#include <vector>

namespace cannonball::app {

struct BarRow {
    Ball ball;
    /// The class that Step 0 put it in, which under the paper's method is its base color.
    int group = 0;
    Status status = Status::Light;
    /// Those made by the chart's moment.
    std::vector<Grant> grants;
    /// For the first row and a row that clashes with it: what the ball's neighbors leave up to its κ.
    std::vector<Grant> spare;
};

struct BarColumn {
    int palette = 0;
    /// The highest index to leave room for.
    Demand length = 1;
    /// D_c, in a base palette that is not the ball's own.
    std::optional<Demand> margin;
    bool free = false;
};

/// Colors that the first row and another both hold.
struct BarClash {
    std::size_t row = 0;
    int palette = 0;
    Range indices;
    /// What each of the two needs in Step 3, and what is spare for either in their free palettes.
    std::array<Demand, 2> needs{};
    Demand pooled = 0;

    bool hard() const { return needs[0] + needs[1] > pooled; }
};

struct BarChart {
    /// The ball, those that clash with it, and then its other neighbors by group and falling demand.
    std::vector<BarRow> rows;
    std::vector<BarColumn> columns;
    /// None under the other methods.
    std::optional<Demand> kappa;
    std::vector<BarClash> clashes;
    /// Before Step 1 nothing has been granted, so the chart looks ahead to that step.
    bool preview = false;
    bool asPrinted = false;

    bool borrowed(const Grant& grant) const { return kappa && (grant.step == 2 || grant.step == 3); }
};

/// Needs a ball of positive demand.
BarChart barChart(const Coloring& coloring, BallId id, Moment moment);

/// The chart in words, for a screen reader.
QString describeBars(const BarChart& chart);
/// "indices 2–3 of palette 0, from Step 3"
QString describeGrant(const Grant& grant);

} // namespace cannonball::app
