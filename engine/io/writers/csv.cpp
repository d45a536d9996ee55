#include "engine/checks/explanation.h"
#include "engine/io/writers/subject.h"

#include <boost/algorithm/string/replace.hpp>

namespace cannonball {
namespace {

/// A spreadsheet may part cells at any of these, whichever we used.
std::string textCell(std::string_view name) {
    std::string text = spreadsheetText(name);
    if (text.find_first_of(",;\t|\"\r\n") == std::string::npos) {
        return text;
    }
    // To R, and so to our reader, a backslash before a quote escapes it.
    boost::replace_all(text, R"(\")", R"(\ ")");
    return '"' + boost::replace_all_copy(text, "\"", "\"\"") + '"';
}

} // namespace

// The stacking is a column because a line above the header would trip other programs. It stands in every row,
// to survive a filter, unless it is so long that it would swamp the file.
void writeTable(TextWriter& out, const Subject& subject, char separator) {
    constexpr std::size_t longestRepeated = 32;
    const auto cells = [&](const auto&... values) { ((out << separator << values), ...); };
    const Coloring* const run = subject.run;
    const bool warns = !subject.warning.empty();

    out << 'x';
    cells("y", "z", "demand", "stacking");
    if (subject.coloring != nullptr) {
        cells("channels");
    }
    if (run != nullptr) {
        cells("base", "kappa", "status", "d1", "d2", "d3");
    }
    if (warns) {
        cells("warning");
    }
    // Last, so that the columns of the first release keep their places.
    if (run != nullptr) {
        cells("deg1", "deg2", "deg3");
    }
    for (const LabelField& field : labelFields(subject.stack.labels())) {
        cells(field.key);
    }
    out << '\n';

    std::string_view stacking = subject.stack.stacking().letters();
    const auto writeRow = [&](BallId id, const Ball& ball) {
        out << ball.site.x;
        cells(ball.site.y, ball.site.z, ball.demand, stacking);
        if (stacking.size() > longestRepeated) {
            stacking = {};
        }
        if (subject.coloring != nullptr) {
            // Without the brackets a spreadsheet would take 1-4 for a date.
            out << separator << '[' << subject.coloring->channels(id) << ']';
        }
        if (run != nullptr) {
            cells(baseColor(ball.site), run->kappa(id), toString(run->status(id)), run->remaining(id, 1),
                  run->remaining(id, 2), run->remaining(id, 3));
        }
        if (warns) {
            cells(subject.warning);
        }
        for (int step = 1; run != nullptr && step <= 3; ++step) {
            cells(degreeAfter(*run, id, step).value_or(0));
        }
        for (const LabelField& field : labelFields(subject.stack.labels(), ball.site)) {
            cells(field.isText ? textCell(field.value) : field.value);
        }
        out << '\n';
    };
    if (subject.coloring != nullptr) {
        subject.visitVertices(writeRow);
    } else {
        visitBalls(subject.stack, subject.progress, writeRow);
    }
}

} // namespace cannonball
