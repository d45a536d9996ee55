// What the palette bars show, as plain data: a row for a ball and for each neighbor, a column for each
// palette.
#pragma once

#include "engine/checks/explanation.h"

#include <QString>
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
    int hue = 0;
    /// "palette 3"
    QString name;
    /// D_c, in a base palette that is not the ball's own.
    std::optional<Demand> margin;
    bool free = false;
};

/// Colors that the first row and another both hold.
struct BarClash : SharedColors {
    std::size_t row = 0;

    bool hard() const { return flaw == Flaw::HardClash; }
};

struct BarChart {
    /// The ball, those that clash with it, and then its other neighbors by group and falling demand.
    std::vector<BarRow> rows;
    std::vector<BarColumn> columns;
    /// Under a method that has one.
    std::optional<Demand> kappa;
    std::vector<BarClash> clashes;
    /// Before Step 1 nothing has been granted, so the chart looks ahead to that step.
    bool preview = false;
    bool asPrinted = false;

    const BarColumn& column(int palette) const {
        return *std::ranges::find(columns, palette, &BarColumn::palette);
    }
    bool hasKappaLine(const BarColumn& column) const { return kappa && column.hue < baseColorCount; }
    bool borrowed(const BarRow& row, const Grant& grant) const {
        return hasKappaLine(column(grant.palette)) && column(grant.palette).hue != row.group;
    }
};

/// Needs a ball of positive demand.
BarChart barChart(const Coloring& coloring, BallId id, Moment moment);

/// The chart in words, for a screen reader.
QString describeBars(const BarChart& chart);
/// "indices 2–3 of palette 0, from Step 3"
QString describeGrant(const BarChart& chart, const Grant& grant);

} // namespace cannonball::app
