// What a writer is given: a stack, with or without a coloring.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/io/ball_list.h"
#include "engine/io/text/writer.h"

#include "engine/io/label_fields.h"
#include <utility>

namespace cannonball {

struct GroupColor {
    std::string_view fractions;
    std::string_view hex;
};

/// The four base colors, as the window shows them.
inline constexpr std::array<GroupColor, baseColorCount> groupColors{{{"0.902 0.624 0.000", "#e69f00"},
                                                                     {"0.337 0.706 0.914", "#56b4e9"},
                                                                     {"0.000 0.620 0.451", "#009e73"},
                                                                     {"0.800 0.475 0.655", "#cc79a7"}}};

struct Subject {
    const Stack& stack;
    /// Null for a bare stack.
    const Coloring* coloring;
    /// The coloring again, if it has a κ.
    const Coloring* run;
    const std::string& title;
    const Progress& progress;
    /// That the coloring is improper, or may be. Otherwise empty.
    std::string_view warning;

    int group(BallId id, const Ball& ball) const {
        return coloring != nullptr ? coloring->group(id) : baseColor(ball.site);
    }

    /// Calls `visit(id, ball)` for the balls of positive demand, in order.
    template <class Visit>
    void visitVertices(Visit visit) const {
        visitBalls(stack, progress, [&](BallId id, const Ball& ball) {
            if (ball.demand > 0) {
                visit(id, ball);
            }
        });
    }
};

/// "4 8 12-18"
inline TextWriter& operator<<(TextWriter& out, const Ranges& channels) {
    std::string_view gap;
    for (const Range& range : channels) {
        out << std::exchange(gap, " ") << range.first;
        if (range.last > range.first) {
            out << '-' << range.last;
        }
    }
    return out;
}

void writeJson(TextWriter& out, const Subject& subject);
void writeTable(TextWriter& out, const Subject& subject, char separator);
template <char separator>
void writeTable(TextWriter& out, const Subject& subject) {
    writeTable(out, subject, separator);
}
void writeDimacs(TextWriter& out, const Subject& subject);
void writeGraphMl(TextWriter& out, const Subject& subject);
void writeGephi(TextWriter& out, const Subject& subject);
void writeXyz(TextWriter& out, const Subject& subject);

} // namespace cannonball
