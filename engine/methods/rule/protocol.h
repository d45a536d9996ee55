// What the engine and a rule say to each other. board.py is the other side.
//
// A request's text is the stacking. Its numbers are the count of balls and ω; then for each ball x, y, z,
// demand, κ and the indices of 12 neighbors, -1 where there is none; then the paper's grants.
// A reply's text is "done" and a title and a caption for each of the rule's own steps, parted by NUL. Its
// numbers are the last of the paper's steps that the rule ran, and then all grants as they were made.
// A grant is the ball's index, the step, the palette, and the first and the last index.
// After an exception, the text is "failed", the cause and the traceback, and the one number is the line.
#pragma once

#include "engine/support/progress.h"

#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace cannonball {

inline constexpr int mostRuleSteps = 40;
inline constexpr int mostRulePalettes = 64;
inline constexpr int highestRuleIndex = 20'000'000;

struct RuleMessage {
    std::string text;
    /// The bytes of 32-bit integers.
    std::string numbers;
};

struct Rule {
    /// For messages: the path of its file.
    std::string name;
    /// May be called from many threads. Throws RuleError and Canceled.
    std::function<RuleMessage(const RuleMessage&, const Progress&)> ask;
};

/// A rule that raised an exception, crashed or could not be started.
class RuleError : public InputError {
public:
    RuleError(const std::string& file, std::size_t line, const std::string& cause, std::string traceback = {})
        : InputError(file, line, cause), traceback_(std::move(traceback)) {}

    /// As Python prints it, or empty.
    const std::string& traceback() const { return traceback_; }

private:
    std::string traceback_;
};

} // namespace cannonball
