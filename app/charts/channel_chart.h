// Balls against channels: a row for each ball, filled where it holds a channel.
#pragma once

#include "app/figures/drawing.h"
#include "engine/coloring/moment.h"

namespace cannonball::app {

struct ChannelChart {
    struct Bar {
        Range channels;
        int hue = 0;
    };
    struct Row {
        QString name;
        /// The ball's class at Step 0, by which the rows are sorted.
        std::optional<int> group;
        std::vector<Bar> bars;
    };
    /// More rows than this could not be told apart, so a larger stack gives an even sample.
    static constexpr std::size_t mostRows = 600;

    /// Of the balls in `chosen`, if there are two or more, and else of all.
    ChannelChart(const Coloring& coloring, Moment moment, const std::vector<Site>& chosen = {});

    QString sentence() const;
    /// On white paper.
    Drawing drawing(double width = 720) const;

    std::vector<Row> rows;
    /// How many the rows stand for.
    std::size_t balls = 0;
    Demand colors = 0;
    Classes classes;
};

} // namespace cannonball::app
