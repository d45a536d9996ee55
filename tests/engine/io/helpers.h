// What the tests of the formats share.
#pragma once

#include "engine/io/formats.h"

#include <gmock/gmock.h>
#include <sstream>

namespace cannonball {

inline void PrintTo(const Stack& stack, std::ostream* out) {
    *out << stack.stacking().letters();
    for (const Ball& ball : stack.balls({0, static_cast<BallId>(std::min<std::size_t>(stack.size(), 30))})) {
        *out << ' ' << toString(ball.site) << '=' << ball.demand;
    }
}

namespace test {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

inline Stack stackOf(std::string_view letters, const std::vector<Ball>& balls) {
    return {Stacking(letters), balls};
}

/// The message that `work` throws, or "accepted".
template <class Work>
std::string messageOf(Work work) {
    try {
        work();
    } catch (const std::runtime_error& error) {
        return error.what();
    }
    return "accepted";
}

inline std::string refusalOf(std::string_view bytes, const std::string& name,
                             const ReadOptions& options = {}) {
    return messageOf([&] { readInput(bytes, name, options); });
}

inline std::string written(Format format, const Document& document) {
    std::ostringstream out;
    writeStack(out, format, document);
    return out.str();
}

inline std::string written(Format format, const Coloring& coloring, const std::string& title = {}) {
    std::ostringstream out;
    writeColoring(out, format, coloring, title);
    return out.str();
}

inline std::string replaced(std::string text, std::string_view old, std::string_view replacement) {
    for (std::size_t at = text.find(old); at != std::string::npos;
         at = text.find(old, at + replacement.size())) {
        text.replace(at, old.size(), replacement);
    }
    return text;
}

/// With a byte-order mark. The text is Latin-1.
inline std::string asUtf16(std::string_view text, bool bigEndian = false) {
    std::string bytes = bigEndian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : text) {
        bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
    }
    return bytes;
}

/// A bad file, and how its message starts and what else it says.
struct Refusal {
    std::string bytes;
    std::string start;
    std::string cause;
};

inline void expectRefusals(const std::string& name, const std::vector<Refusal>& refusals) {
    for (const auto& [bytes, start, cause] : refusals) {
        EXPECT_THAT(refusalOf(bytes, name), AllOf(StartsWith(start), HasSubstr(cause)))
            << bytes.substr(0, 300);
    }
}

} // namespace test
} // namespace cannonball
