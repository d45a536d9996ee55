// What a writer is given: a stack, with or without a coloring.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/io/ball_list.h"
#include "engine/io/text/writer.h"

#include <utility>

namespace cannonball {

inline constexpr std::string_view asPrintedWarning =
    "colored as printed without the repairs: may be improper";

struct Subject {
    const Stack& stack;
    /// Null for a bare stack.
    const Coloring* coloring;
    /// The coloring again, if it has a κ.
    const Coloring* run;
    const std::string& title;
    const Progress& progress;

    bool asPrinted() const { return coloring != nullptr && coloring->asPrinted(); }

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
void writeXyz(TextWriter& out, const Subject& subject);

} // namespace cannonball
