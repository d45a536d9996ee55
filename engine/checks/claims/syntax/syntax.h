// An expression as a tree. Its types and its limits are checked as it is read, so every tree can be
// evaluated.
#pragma once

#include "engine/support/errors.h"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

/// Bytes of an expression's text.
struct TextSpan {
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// An expression that cannot be read. Its message is "name: column 12: " and the reason.
class ExpressionError : public InputError {
public:
    ExpressionError(std::string_view text, TextSpan place, const std::string& reason,
                    const std::string& name = {});

    TextSpan place() const { return place_; }
    const std::string& reason() const { return reason_; }
    /// Two lines: the text around the place, and carets under the place.
    const std::string& pointer() const { return pointer_; }

private:
    TextSpan place_;
    std::string reason_;
    std::string pointer_;
};

namespace claims {

inline constexpr std::size_t mostCharacters = 2000;
/// Brackets and operators that are open at once.
inline constexpr std::size_t deepestNesting = 50;
/// Sets within sets.
inline constexpr std::size_t mostVariables = 6;
/// Operations at one ball.
inline constexpr std::int64_t highestCost = 50'000;
inline constexpr std::int64_t mostBits = 4096;

enum class Type : std::uint8_t { Number, Truth, Ball };

// clang-format off
enum class Op : std::uint8_t {
    Constant, Variable,
    X, Y, Z, Demand, Base, Kappa, Need, Degree, Light, Heavy, VeryHeavy, // A ball's values.
    Omega, Colors,
    Used, Spare, Free,
    Touches, Negate, Abs, Floor, Ceil,
    Add, Subtract, Multiply, Divide, Min, Max,
    Less, AtMost, Equal, Unequal, AtLeast, Greater,
    Not, And, Or, Implies,
    All, Any, Count, Sum, Least, Most,
    Neighbors, Palettes, Keyword,
};
// clang-format on

constexpr bool isBallValue(Op op) {
    return op >= Op::X && op <= Op::VeryHeavy;
}
constexpr bool isPaletteValue(Op op) {
    return op >= Op::Used && op <= Op::Free;
}
constexpr bool isComparison(Op op) {
    return op >= Op::Less && op <= Op::Greater;
}
constexpr bool isOverSet(Op op) {
    return op >= Op::All && op <= Op::Most;
}

using NodeId = std::size_t;
inline constexpr NodeId noNode = static_cast<NodeId>(-1);

struct Node {
    Op op = Op::Constant;
    Type type = Type::Number;
    /// The variable that this is, or whose value or set it takes. 0 is the ball that is being judged.
    std::uint8_t owner = 0;
    /// Over a set: the variable that goes through it, and the set.
    std::uint8_t variable = 0;
    Op set = Op::Neighbors;
    /// A constant; the step of d1 or deg1; the size of omega3.
    std::int32_t number = 0;
    /// The operands. Over a set: the body, and perhaps the condition after "where".
    NodeId left = noNode;
    NodeId right = noNode;
    /// With its brackets.
    TextSpan span;
    /// Of the name, or over a set of the variable's.
    TextSpan name;
};

struct Syntax {
    std::string text;
    /// The last is the root.
    std::vector<Node> nodes;
    /// The most operations that it can take at one ball.
    std::int64_t cost = 0;

    std::string_view at(TextSpan span) const {
        return std::string_view(text).substr(span.begin, span.end - span.begin);
    }
};

/// Throws ExpressionError.
Syntax parse(std::string_view text);

} // namespace claims
} // namespace cannonball
