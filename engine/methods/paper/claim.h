// The claims that the proof of Theorem 1.1 (arXiv:1307.2688) rests on, in the order of the proof.
#pragma once

#include "engine/checks/checks.h"
#include "engine/methods/paper/run.h"

#include <array>
#include <optional>
#include <string_view>

namespace cannonball {

enum class Claim {
    Fact21,
    Lemma41,
    VeryHeavyIsolated,
    Step2Spare,
    Lemma42,
    Fact41,
    Lemma43,
    Lemma44,
    Step3Disjoint,
    Brooks,
    Lemma21,
    Theorem11,
    Proper,
};

struct ClaimText {
    Claim claim;
    std::string_view id;        ///< For scripts: "lemma-4.1".
    std::string_view title;     ///< For people: "Lemma 4.1".
    std::string_view statement; ///< What is claimed.
    std::string_view slack;     ///< What its slack counts.
    int step;                   ///< The step after which the claim can be seen.
};

inline constexpr std::array<ClaimText, 13> allClaims{{
    {Claim::Fact21, "fact-2.1", "Fact 2.1", "κ(v) ≤ ⌈ω3/3⌉ ≤ ⌈ω/3⌉", "⌈ω3/3⌉ − κ(v)", 0},
    {Claim::Lemma41, "lemma-4.1", "Lemma 4.1", "G1 has no triangle", "2 − the size of a clique of G1", 1},
    {Claim::VeryHeavyIsolated, "very-heavy-isolated", "Very heavy alone",
     "Only light balls touch a very heavy one", "the least κ − d among the neighbors", 1},
    {Claim::Step2Spare, "step-2-spare", "Step 2 spare",
     "At least κ(v) colors are left for a very heavy ball to borrow", "spare colors − κ(v)", 2},
    {Claim::Lemma42, "lemma-4.2", "Lemma 4.2", "On each edge of G1, d1(u) + d1(v) ≤ min(κ(u), κ(v))",
     "min(κ(u), κ(v)) − d1(u) − d1(v)", 1},
    {Claim::Fact41, "fact-4.1", "Fact 4.1", "ω(G2) ≤ ⌈ω/3⌉", "⌈ω/3⌉ − the need of a clique of G2", 2},
    {Claim::Lemma43, "lemma-4.3", "Lemma 4.3",
     "No ball has five neighbors in G2, and four leave a color free", "4 − the degree in G2", 2},
    {Claim::Lemma44, "lemma-4.4", "Lemma 4.4", "At degree 4, d2(v) ≤ Dc(v) for each free color c",
     "the least Dc(v) − d2(v)", 2},
    {Claim::Step3Disjoint, "step-3-disjoint", "Step 3 disjoint", "No two neighbors borrow the same color",
     "the spare colors left over, or minus the shared ones", 3},
    {Claim::Brooks, "brooks", "Brooks", "No ball has four neighbors in G3, or one of its own class",
     "3 − the degree in G3", 3},
    {Claim::Lemma21, "lemma-2.1", "Lemma 2.1", "Step 4 uses at most 3⌈ω(G3)/2⌉ colors",
     "3⌈ω(G3)/2⌉ − the colors of Step 4", 4},
    {Claim::Theorem11, "theorem-1.1", "Theorem 1.1", "The number of colors is within the guarantee",
     "the guarantee − a ball's highest channel", 4},
    {Claim::Proper, "proper", "Proper", "Each ball has all its colors, and none of a neighbor's",
     "the colors that neither of two touching balls holds, or minus the shared ones", 4},
}};

constexpr const ClaimText& textOf(Claim claim) {
    return allClaims[static_cast<std::size_t>(claim)];
}

constexpr std::optional<Claim> claimNamed(std::string_view id) {
    for (const ClaimText& text : allClaims) {
        if (text.id == id) {
            return text.claim;
        }
    }
    return std::nullopt;
}

/// A check for each of allClaims. Throws Canceled.
std::vector<Check> checkClaims(const Transcript& run, const CheckOptions& options = {});
Check checkClaim(const Transcript& run, Claim claim, const CheckOptions& options = {});
std::vector<Demand> slackByBall(const Transcript& run, Claim claim, const Progress& progress = {});

} // namespace cannonball
