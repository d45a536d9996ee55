// Checks a Proof from the stacking's letters and the demands alone. Like the verifier, it shares no logic
// with the search that found the proof. Its limits are amounts of work, so the outcome is the same on any
// machine.
#pragma once

#include "engine/coloring/verifier.h"

namespace cannonball {

struct ProofVerdict {
    enum class Kind { Holds, Fails, TooLarge };
    Kind kind = Kind::Holds;
    /// Why it fails, as a sentence without its full stop.
    std::string fault;
};

/// Whether `proof` gives exactly its bound for these balls, which may come in any order. Cliques, odd cycles
/// and weightings are all judged by their weights, whatever they call themselves.
ProofVerdict checkProof(const Proof& proof, const Stacking& stacking, std::span<const Ball> balls);

namespace verifier {

/// For each ball of a proof, those that it touches, by their places in the proof.
using Contacts = std::vector<std::vector<std::size_t>>;

/// The most that balls which can share a color weigh together. Nothing if that takes too long.
std::optional<std::int64_t> heaviestColor(const Contacts& contacts, std::span<const std::int64_t> weights);

/// Whether so many colors meet the demands. Nothing if that takes too long.
std::optional<bool> colorsSuffice(const Contacts& contacts, std::span<const Demand> demands, Demand colors);

} // namespace verifier
} // namespace cannonball
