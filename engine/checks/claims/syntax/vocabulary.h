// The words of the claim language. The parser, its suggestions and the completion all follow from this table.
#pragma once

#include "engine/checks/claims/syntax/syntax.h"

namespace cannonball::claims {

struct Word {
    std::string_view name;
    Op op = Op::Keyword;
    Type type = Type::Number;
    /// For Node::number.
    int number = 0;
    /// Empty for another spelling, which is understood but not offered.
    std::string_view help;

    /// Whether brackets follow it.
    constexpr bool isFunction() const { return op >= Op::Used && op <= Op::Most; }
    /// Whether it can follow "u.".
    constexpr bool isOfBall() const {
        return isBallValue(op) || isPaletteValue(op) || op == Op::Neighbors || op == Op::Palettes;
    }
};

std::span<const Word> vocabulary();

/// Null for a name that is none of them.
const Word* wordNamed(std::string_view name);

/// What was probably meant by an unknown name, or empty.
std::string_view likelyWord(std::string_view name);

} // namespace cannonball::claims
