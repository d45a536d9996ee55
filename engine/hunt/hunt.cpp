#include "engine/hunt/hunt.h"

#include "engine/hunt/rounds.h"
#include "engine/support/side_by_side.h"
#include "engine/support/words.h"

#include <boost/algorithm/string/case_conv.hpp>
#include <fmt/format.h>
#include <numeric>

namespace cannonball {

std::string_view toString(HuntGoal goal) {
    return goal == HuntGoal::PaperRatio ? "paper-ratio" : "optimum-ratio";
}

std::optional<HuntGoal> huntGoalNamed(std::string_view name) {
    return valueNamed(allHuntGoals, name);
}

std::string HuntFind::fraction() const {
    const Demand common = std::gcd(colors, omega);
    return omega == common ? std::to_string(colors / common)
                           : fmt::format("{}/{}", colors / common, omega / common);
}

bool HuntFind::beats(const HuntFind& other) const {
    const std::int64_t lead = std::int64_t{colors} * other.omega - std::int64_t{other.colors} * omega;
    return lead > 0 || (lead == 0 && stack.vertexCount() < other.stack.vertexCount());
}

bool HuntFind::atCeiling() const {
    const auto worst = infoOf(method).worstRatio;
    return worst && std::int64_t{colors} * (*worst)[1] >= std::int64_t{omega} * (*worst)[0];
}

std::string HuntFind::figures() const {
    return fmt::format("ω is {} and {} {}", grouped(omega),
                       goal == HuntGoal::PaperRatio ? infoOf(method).inSentence() + " takes"
                                                    : "it needs at least",
                       counted(colors, "color"));
}

Document HuntFind::toDocument() const {
    const bool ofMethod = goal == HuntGoal::PaperRatio;
    const std::string who = infoOf(method).inSentence();
    const std::string opening =
        boost::to_upper_copy(who.substr(0, 1), std::locale::classic()) + who.substr(1);
    return {fmt::format("{} at {} of ω", ofMethod ? opening : "An optimum", fraction()),
            fmt::format(
                "Found by the hunt for {}. ω is {}, and {} {} colors: a ratio of {}, or {:.3f}. Multiplying "
                "the demands up does not lower it.",
                ofMethod ? infoOf(method).name + "-ratio" : std::string(toString(goal)), grouped(omega),
                ofMethod ? who + " takes" : "no coloring has fewer than", grouped(colors), fraction(),
                ratio()),
            stack};
}

HuntResult hunt(const HuntOptions& options) {
    const auto start = std::chrono::steady_clock::now();
    const auto elapsed = [&] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start);
    };
    const search::Interrupt over = [&] {
        return options.progress.stopRequested() || elapsed() >= options.timeLimit;
    };

    HuntResult result{hunting::loneBall(options)};
    std::chrono::duration<double> lastReport{-1};
    int round = 0;
    const search::Interrupt reportAndAsk = [&] {
        if (const auto now = elapsed(); now - lastReport > std::chrono::milliseconds(50)) {
            lastReport = now;
            const double ofRounds = options.rounds > 0 ? static_cast<double>(round) / options.rounds : 0;
            options.progress.report(std::max(ofRounds, now < options.timeLimit ? now / options.timeLimit : 1),
                                    fmt::format("worst ratio {:.3f}, {} tried", result.worst.ratio(),
                                                counted(result.tried, "input")));
        }
        return over();
    };
    const auto announce = [&] {
        if (options.onFind) {
            options.onFind(result.worst);
        }
    };
    announce();
    search::Dice seeds(options.seed);
    for (; (options.rounds <= 0 || round < options.rounds) && !result.worst.atCeiling() && !over(); ++round) {
        std::array<HuntResult, 2> found;
        const std::array<std::uint32_t, 2> seed{seeds.below(1U << 31), seeds.below(1U << 31)};
        search::sideBySide(
            options.threads, [&] { found[0] = hunting::searchOnce(options, round, seed[0], reportAndAsk); },
            [&] { found[1] = hunting::searchOnce(options, round, seed[1], over); });
        for (const HuntResult& one : found) {
            result.tried += one.tried;
            if (one.worst.beats(result.worst)) {
                result.worst = one.worst;
                announce();
            }
        }
    }
    return result;
}

} // namespace cannonball
