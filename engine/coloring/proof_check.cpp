#include "engine/coloring/proof_check.h"

#include "engine/support/words.h"

#include <algorithm>
#include <fmt/format.h>
#include <map>

namespace cannonball {
namespace verifier {
namespace {

using Places = std::map<Site, std::size_t>;

template <class... Values>
ProofVerdict failing(fmt::format_string<Values...> fault, Values&&... values) {
    return {ProofVerdict::Kind::Fails, fmt::format(fault, std::forward<Values>(values)...)};
}

Contacts contactsAmong(const Places& places, const Stacking& stacking) {
    Contacts contacts(places.size());
    for (const auto& [site, place] : places) {
        for (const Site neighbor : laterNeighbors(stacking, site)) {
            if (const auto found = places.find(neighbor); found != places.end()) {
                contacts[place].push_back(found->second);
                contacts[found->second].push_back(place);
            }
        }
    }
    return contacts;
}

/// An upper bound on what a color weighs, if each ball touches the next and the last touches the first: no
/// color has two in a row.
std::optional<std::int64_t> ringCapacity(const Contacts& contacts, std::span<const std::int64_t> weights) {
    for (std::size_t i = 0; i < contacts.size(); ++i) {
        if (weights[i] != 1 || std::ranges::count(contacts[i], (i + 1) % contacts.size()) == 0) {
            return std::nullopt;
        }
    }
    return std::ssize(contacts) / 2;
}

/// A lower bound on it, which exposes a crude forgery of any size.
std::int64_t greedyColor(const Contacts& contacts, std::span<const std::int64_t> weights) {
    std::vector<bool> barred(contacts.size());
    std::int64_t total = 0;
    for (std::size_t i = 0; i < contacts.size(); ++i) {
        if (!barred[i]) {
            total += weights[i];
            std::ranges::for_each(contacts[i], [&](std::size_t other) { barred[other] = true; });
        }
    }
    return total;
}

ProofVerdict checkCounting(const Proof& proof, const Contacts& contacts, std::span<const Demand> demands) {
    if (proof.capacity < 1 || proof.weights.size() != proof.balls.size()) {
        return failing("it needs a capacity of at least 1, and a weight for each ball");
    }
    // The quotient is kept apart, since the sum itself could overflow.
    std::int64_t quotient = 0;
    std::int64_t rest = 0;
    for (std::size_t i = 0; i < demands.size(); ++i) {
        if (proof.weights[i] < 0 || proof.weights[i] > proof.capacity) {
            return failing("{} weighs {}, which is not from 0 to the capacity {}", toString(proof.balls[i]),
                           proof.weights[i], proof.capacity);
        }
        rest += proof.weights[i] * demands[i];
        quotient += rest / proof.capacity;
        rest %= proof.capacity;
    }
    if (const std::int64_t colors = quotient + (rest > 0 ? 1 : 0); colors != proof.bound) {
        return failing("its weights give {}, not the lower bound {}", counted(colors, "color"),
                       grouped(proof.bound));
    }
    if (const auto most = ringCapacity(contacts, proof.weights); most && *most <= proof.capacity) {
        return {};
    }
    std::optional<std::int64_t> weight = greedyColor(contacts, proof.weights);
    if (*weight <= proof.capacity) {
        weight = heaviestColor(contacts, proof.weights);
    }
    if (weight > proof.capacity) {
        return failing("balls that weigh {} can share a color, and its capacity is {}", grouped(*weight),
                       grouped(proof.capacity));
    }
    return {weight ? ProofVerdict::Kind::Holds : ProofVerdict::Kind::TooLarge};
}

} // namespace
} // namespace verifier

ProofVerdict checkProof(const Proof& proof, const Stacking& stacking, std::span<const Ball> balls) {
    using verifier::failing;
    verifier::Places places;
    for (const Site site : proof.balls) {
        if (!places.emplace(site, places.size()).second) {
            return failing("it lists {} twice", toString(site));
        }
    }
    std::vector<Demand> demands(places.size(), -1);
    for (const Ball& ball : balls) {
        if (const auto found = places.find(ball.site); found != places.end()) {
            demands[found->second] = ball.demand;
        }
    }
    for (std::size_t i = 0; i < demands.size(); ++i) {
        if (demands[i] < 0) {
            return failing("{} is no ball of the coloring", toString(proof.balls[i]));
        }
    }
    const verifier::Contacts contacts = verifier::contactsAmong(places, stacking);
    if (proof.kind != Proof::Kind::Refutation) {
        return verifier::checkCounting(proof, contacts, demands);
    }
    const std::optional<bool> suffice = verifier::colorsSuffice(contacts, demands, proof.bound - 1);
    if (suffice == true) {
        return failing("its balls can do with {}", counted(proof.bound - 1, "color"));
    }
    return {suffice ? ProofVerdict::Kind::Holds : ProofVerdict::Kind::TooLarge};
}

} // namespace cannonball
