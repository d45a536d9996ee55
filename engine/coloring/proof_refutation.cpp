// A refutation holds no argument, so the question is put to CaDiCaL anew, in a formula that is not the
// search's.
#include "engine/coloring/proof_check.h"

#include <algorithm>
#include <cadical.hpp>
#include <numeric>

namespace cannonball::verifier {
namespace {

constexpr std::int64_t mostClauses = 2'000'000;
/// A conflict costs more in a larger formula. This is ten seconds or so.
constexpr std::int64_t mostClauseConflicts = 20'000'000'000;

/// The heaviest clique that extends `clique` by later balls.
std::vector<std::size_t> heaviestExtension(const Contacts& contacts, std::span<const Demand> demands,
                                           const std::vector<std::size_t>& clique, Demand& most) {
    std::vector<std::size_t> heaviest;
    const Demand total = std::accumulate(clique.begin(), clique.end(), 0,
                                         [&](Demand sum, std::size_t ball) { return sum + demands[ball]; });
    if (total > most) {
        most = total;
        heaviest = clique;
    }
    for (const std::size_t next : contacts[clique.back()]) {
        const auto touchesNext = [&](std::size_t ball) {
            return std::ranges::count(contacts[next], ball) > 0;
        };
        if (next > clique.back() && std::ranges::all_of(clique, touchesNext)) {
            std::vector<std::size_t> larger = clique;
            larger.push_back(next);
            if (auto found = heaviestExtension(contacts, demands, larger, most); !found.empty()) {
                heaviest = std::move(found);
            }
        }
    }
    return heaviest;
}

class Question {
public:
    Question(std::size_t balls, Demand colors) : colors_(colors), last_(static_cast<int>(balls) * colors) {
        solver_.set("quiet", 1);
        solver_.set("factor", 0); // CaDiCaL 3 would add variables among ours.
    }

    int has(std::size_t ball, Demand color) const { return static_cast<int>(ball) * colors_ + color + 1; }

    void require(std::initializer_list<int> anyOf) {
        std::ranges::for_each(anyOf, [&](int literal) { solver_.add(literal); });
        solver_.add(0);
    }

    /// `needs(taken, left)` says that the ball has at least demand - taken of the colors from taken + left
    /// on.
    void requireDemand(std::size_t ball, Demand demand) {
        const Demand spare = colors_ - demand;
        const int first = last_ + 1;
        last_ += demand * (spare + 1);
        const auto needs = [&](Demand taken, Demand left) { return first + taken * (spare + 1) + left; };
        for (Demand taken = 0; taken < demand; ++taken) {
            for (Demand left = 0; left <= spare; ++left) {
                if (taken + left == 0) {
                    require({needs(0, 0)});
                }
                if (taken + 1 < demand) {
                    require({-needs(taken, left), needs(taken + 1, left)});
                }
                if (left < spare) {
                    require({-needs(taken, left), has(ball, taken + left), needs(taken, left + 1)});
                } else {
                    require({-needs(taken, left), has(ball, taken + left)});
                }
            }
        }
    }

    std::optional<bool> answer(std::int64_t conflicts) {
        solver_.limit("conflicts", static_cast<int>(conflicts));
        const int result = solver_.solve();
        return result == 0 ? std::nullopt : std::optional(result == 10);
    }

private:
    CaDiCaL::Solver solver_;
    Demand colors_;
    int last_;
};

} // namespace

std::optional<bool> colorsSuffice(const Contacts& contacts, std::span<const Demand> demands, Demand colors) {
    std::vector<std::size_t> clique;
    Demand omega = 0;
    std::int64_t size = 0;
    for (std::size_t ball = 0; ball < contacts.size(); ++ball) {
        if (auto found = heaviestExtension(contacts, demands, {ball}, omega); !found.empty()) {
            clique = std::move(found);
        }
        size += 1 + 2 * std::int64_t{demands[ball]} + std::ssize(contacts[ball]) / 2;
    }
    if (omega > colors) {
        return false;
    }
    if (colors > 0 && size > mostClauses / colors) {
        return std::nullopt;
    }
    Question question(contacts.size(), colors);
    for (std::size_t ball = 0; ball < contacts.size(); ++ball) {
        question.requireDemand(ball, demands[ball]);
        for (const std::size_t other : contacts[ball]) {
            for (Demand color = 0; other < ball && color < colors; ++color) {
                question.require({-question.has(ball, color), -question.has(other, color)});
            }
        }
    }
    // The colors' names are free, so one clique may have the first ones.
    Demand given = 0;
    for (const std::size_t ball : clique) {
        for (const Demand end = given + demands[ball]; given < end; ++given) {
            question.require({question.has(ball, given)});
        }
    }
    return question.answer(mostClauseConflicts / (100'000 + size * colors));
}

} // namespace cannonball::verifier
