#include "engine/io/writers/subject.h"
#include "engine/methods/method.h"

namespace cannonball {
namespace {

/// ASE takes every kind of quote and bracket for the start of a group, even inside quotes.
std::string xyzQuoted(std::string_view text) {
    std::string result = "\"";
    for (const char c : singleLine(text)) {
        if (std::string_view(R"("'\{}[])").find(c) != std::string_view::npos) {
            result += '\\';
        }
        result += c;
    }
    return result + '"';
}

std::size_t mostRanges(const Subject& subject) {
    std::size_t most = 0;
    if (subject.coloring != nullptr) {
        subject.visitVertices(
            [&](BallId id, const Ball&) { most = std::max(most, subject.coloring->channels(id).size()); });
    }
    return most;
}

void writeXyzHead(TextWriter& out, const Subject& subject, std::size_t ranges) {
    out << subject.stack.vertexCount() << "\nProperties=species:S:1:pos:R:3:color:R:3:radius:R:1:demand:I:1";
    if (subject.run != nullptr) {
        out << ":base:I:1:kappa:I:1:status:I:1:remaining:I:3";
    }
    if (ranges > 0) {
        out << ":channels:I:" << 2 * ranges;
    }
    for (const LabelField& field : labelFields(subject.stack.labels())) {
        out << ':' << field.key << (field.isText ? ":S:1" : ":R:1");
    }
    out << " pbc=\"F F F\" stacking=" << subject.stack.stacking().letters();
    if (subject.coloring != nullptr) {
        out << " method=" << toString(subject.coloring->method()) << " colors=" << subject.coloring->colors();
    }
    if (!subject.warning.empty()) {
        out << " warning=" << xyzQuoted(subject.warning);
    }
    if (!subject.title.empty()) {
        out << " title=" << xyzQuoted(subject.title);
    }
    out << '\n';
}

} // namespace

// Every line must have the same numeric columns, so the channels are pairs of first and last, padded with
// zeros.
void writeXyz(TextWriter& out, const Subject& subject) {
    const std::size_t ranges = mostRanges(subject);
    writeXyzHead(out, subject, ranges);
    const auto columns = [&](const auto&... values) { ((out << ' ' << values), ...); };
    subject.visitVertices([&](BallId id, const Ball& ball) {
        const Point center = subject.stack.stacking().center(ball.site);
        const int group = subject.group(id, ball);
        out << 'X';
        columns(center.x, center.y, center.z, groupColors.at(static_cast<std::size_t>(group)).fractions,
                "0.5", ball.demand);
        if (const Coloring* const run = subject.run) {
            columns(group, run->kappa(id), static_cast<int>(run->status(id)), run->remaining(id, 1),
                    run->remaining(id, 2), run->remaining(id, 3));
        }
        if (ranges > 0) {
            Ranges channels = subject.coloring->channels(id);
            channels.resize(ranges, {0, 0});
            for (const Range& range : channels) {
                columns(range.first, range.last);
            }
        }
        for (const auto& [key, isText, value] : labelFields(subject.stack.labels(), ball.site)) {
            columns(isText ? percentEncoded(value) : (value.empty() ? "nan" : value));
        }
        out << '\n';
    });
}

} // namespace cannonball
