#include "engine/coloring/proof.h"

#include "engine/support/words.h"

#include <algorithm>
#include <fmt/format.h>

namespace cannonball {

std::string_view toString(Proof::Kind kind) {
    constexpr std::array<std::string_view, 4> names{"clique", "odd cycle", "weighting", "refutation"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string listSites(std::span<const Site> sites, std::size_t most) {
    std::vector<std::string> names = namesOf(sites.first(std::min(most, sites.size())));
    if (sites.size() > most) {
        names.push_back(grouped(sites.size() - most) + " more");
    }
    return listed(names);
}

std::string listBalls(const Proof& proof) {
    constexpr std::size_t mostBalls = 64;
    if (std::ranges::all_of(proof.weights, [](std::int64_t weight) { return weight == 1; })) {
        return listSites(proof.balls, mostBalls);
    }
    std::string text;
    for (std::size_t i = 0; i < proof.balls.size(); ++i) {
        text += fmt::format("{}{} × {}", i == 0 ? "" : ", ", proof.weights[i], toString(proof.balls[i]));
    }
    return text;
}

std::string explain(const Proof& proof, const Stack& stack) {
    std::int64_t total = 0;
    for (std::size_t i = 0; i < proof.weights.size(); ++i) {
        total += proof.weights[i] * stack.demandAt(proof.balls[i]);
    }
    const std::string balls = counted(std::ssize(proof.balls), "ball");
    const std::string quotient =
        fmt::format("⌈{}/{}⌉ = {}", grouped(total), grouped(proof.capacity), counted(proof.bound, "color"));
    switch (proof.kind) {
    case Proof::Kind::OddCycle:
        return fmt::format(
            "An odd cycle of {} demands {} in all. At most {} of them can share a color, so it needs {}.",
            balls, grouped(total), grouped(proof.capacity), quotient);
    case Proof::Kind::Weighting: {
        const auto [least, most] = std::ranges::minmax(proof.weights);
        if (most == 1) {
            return fmt::format(
                "A set of {} demands {} in all. At most {} of them can share a color, so it needs {}.", balls,
                grouped(total), grouped(proof.capacity), quotient);
        }
        return fmt::format(
            "With weights of {} to {}, {} demand {} in all. Those that share a color weigh at most {}, "
            "so they need {}.",
            grouped(least), grouped(most), balls, grouped(total), grouped(proof.capacity), quotient);
    }
    case Proof::Kind::Refutation:
        return fmt::format("CaDiCaL has refuted every way to color a set of {} with {}, so it needs {}.",
                           balls, counted(proof.bound - 1, "color"), grouped(proof.bound));
    case Proof::Kind::Clique:
        break;
    }
    if (proof.balls.size() < 2) {
        return proof.balls.empty() ? "There is no ball to color."
                                   : fmt::format("The ball {} alone demands ω = {}.", listSites(proof.balls),
                                                 counted(proof.bound, "color"));
    }
    return fmt::format("The balls {} form a clique, and together demand ω = {}.", listSites(proof.balls),
                       counted(proof.bound, "color"));
}

} // namespace cannonball
