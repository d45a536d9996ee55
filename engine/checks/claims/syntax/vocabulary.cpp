#include "engine/checks/claims/syntax/vocabulary.h"

#include "engine/support/words.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace cannonball::claims {
namespace {

constexpr auto everyWord = std::to_array<Word>({
    {"d", Op::Demand, Type::Number, 0, "demand"},
    {"d1", Op::Need, Type::Number, 1, "still needed after Step 1"},
    {"d2", Op::Need, Type::Number, 2, "still needed after Step 2"},
    {"d3", Op::Need, Type::Number, 3, "still needed after Step 3"},
    {"deg1", Op::Degree, Type::Number, 1, "degree in G1"},
    {"deg2", Op::Degree, Type::Number, 2, "degree in G2"},
    {"deg3", Op::Degree, Type::Number, 3, "degree in G3"},
    {"kappa", Op::Kappa, Type::Number, 0, "κ, a third of the heaviest triangle"},
    {"base", Op::Base, Type::Number, 0, "base color, 0 to 3"},
    {"x", Op::X, Type::Number, 0, "the place in the row"},
    {"y", Op::Y, Type::Number, 0, "the row"},
    {"z", Op::Z, Type::Number, 0, "the layer"},
    {"light", Op::Light, Type::Truth, 0, "d ≤ κ"},
    {"heavy", Op::Heavy, Type::Truth, 0, "κ < d ≤ 2κ"},
    {"very_heavy", Op::VeryHeavy, Type::Truth, 0, "d > 2κ"},
    {"omega", Op::Omega, Type::Number, 4, "ω, the heaviest clique"},
    {"omega1", Op::Omega, Type::Number, 1, "the largest demand"},
    {"omega2", Op::Omega, Type::Number, 2, "the heaviest edge"},
    {"omega3", Op::Omega, Type::Number, 3, "the heaviest triangle"},
    {"omega4", Op::Omega, Type::Number, 4, "the heaviest tetrahedron, which is ω"},
    {"colors", Op::Colors, Type::Number, 0, "the number of colors"},
    {"used", Op::Used, Type::Number, 0, "the neighbors' top demand in base color c"},
    {"spare", Op::Spare, Type::Number, 0, "κ − used(c)"},
    {"free", Op::Free, Type::Truth, 0, "no neighbor in G2 has base color c"},
    {"touches", Op::Touches, Type::Truth, 0, "whether two balls touch"},
    {"abs", Op::Abs, Type::Number, 0, "without its sign"},
    {"floor", Op::Floor, Type::Number, 0, "rounded down"},
    {"ceil", Op::Ceil, Type::Number, 0, "rounded up"},
    {"min", Op::Min, Type::Number, 0, "of numbers, or over a set"},
    {"max", Op::Max, Type::Number, 0, "of numbers, or over a set"},
    {"all", Op::All, Type::Truth, 0, "all(u in neighbors: …)"},
    {"any", Op::Any, Type::Truth, 0, "any(c in palettes: …)"},
    {"count", Op::Count, Type::Number, 0, "count(u in neighbors: …)"},
    {"sum", Op::Sum, Type::Number, 0, "sum(c in palettes: …)"},
    {"neighbors", Op::Neighbors, Type::Ball, 0, "the touching balls of positive demand"},
    {"palettes", Op::Palettes, Type::Number, 0, "the three other base colors"},
    {"implies", Op::Keyword, Type::Truth, 0, "premise implies conclusion"},
    {"and", Op::Keyword, Type::Truth, 0, "both"},
    {"or", Op::Keyword, Type::Truth, 0, "either or both"},
    {"not", Op::Keyword, Type::Truth, 0, "the opposite"},
    {"in", Op::Keyword, Type::Truth, 0, "u in neighbors"},
    {"where", Op::Keyword, Type::Truth, 0, "u in neighbors where u.heavy"},
    {"true", Op::Constant, Type::Truth, 1},
    {"false", Op::Constant, Type::Truth, 0},
    {"demand", Op::Demand},
    {"neighbours", Op::Neighbors, Type::Ball},
    {"κ", Op::Kappa},
    {"ω", Op::Omega, Type::Number, 4},
    {"ω1", Op::Omega, Type::Number, 1},
    {"ω2", Op::Omega, Type::Number, 2},
    {"ω3", Op::Omega, Type::Number, 3},
    {"ω4", Op::Omega, Type::Number, 4},
});

/// Levenshtein's distance, with the capitals of `typed` taken as small letters.
std::size_t editsBetween(std::string_view typed, std::string_view word) {
    std::vector<std::size_t> row(word.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : lowercase(typed)) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t replaced = diagonal + (letter == word[i - 1] ? 0 : 1);
            diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

std::span<const Word> vocabulary() {
    return everyWord;
}

const Word* wordNamed(std::string_view name) {
    const auto found = std::ranges::find(everyWord, name, &Word::name);
    return found == everyWord.end() ? nullptr : &*found;
}

std::string_view likelyWord(std::string_view name) {
    const auto edits = [name](const Word& word) {
        return name.size() >= 3 && word.name.starts_with(name) ? 1 : editsBetween(name, word.name);
    };
    const Word nearest = std::ranges::min(everyWord, {}, edits);
    return edits(nearest) <= (name.size() + 1) / 3 ? nearest.name : std::string_view();
}

} // namespace cannonball::claims
