#include "engine/fitting/walk.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace cannonball {
namespace {

/// How far a point may be from its hollow, in diameters. The next hollow is 0.58 away, and the atoms of a
/// slanted twin lie 0.27 off the layers. Only noise calls for the widest.
constexpr double widestTolerance = 0.26;
constexpr double usualTolerance = 0.16;
/// For a point too near to another, such as half of a molecule that happens to lie above a hollow.
constexpr double crowdedTolerance = 0.1;
/// Zinc, the least ideal of the close-packed metals, has 0.09. The best layers of bcc have 0.15.
constexpr double mostStrain = 0.13;

class Walk {
public:
    Walk(const Contacts& contacts, std::uint32_t seed, const Matrix& guess, const Progress& progress)
        : contacts_(contacts), progress_(progress), seed_(seed), guess_(guess), frame_(guess),
          inverse_(inverse(guess)), fit_(guess), hollows_(contacts.size()), anchors_(contacts.size()) {}

    Hollows run() {
        place(seed_, {}, {});
        spread();
        refit();
        if (strainOf(fit_.frame()) > mostStrain || losesContacts()) {
            keepUnstrained();
        } else {
            jumpToOtherPieces();
        }
        keepOneInEachHollow();
        keepOneStacking();
        return std::move(hollows_);
    }

private:
    Vector local(std::uint32_t index) const { return contacts_.point(index) - contacts_.point(seed_); }

    double toleranceFor(std::uint32_t index) const {
        return std::clamp(8 * contacts_.noise(),
                          contacts_.isCrowded(index) ? crowdedTolerance : usualTolerance, widestTolerance);
    }

    /// `expected` is where the neighbors put the hollow. Meeting it halfway evens out the noise.
    void place(std::uint32_t index, Hollow hollow, const Vector& expected) {
        hollows_[index] = hollow;
        anchors_[index] = (local(index) + expected) / 2.0;
        fit_.add(idealCenter(hollow), local(index));
        placed_.push_back(index);
        if (placed_.size() >= nextRefit_) {
            nextRefit_ += nextRefit_ / 2;
            refit();
        }
    }

    void refit() {
        if (const Matrix frame = fit_.frame(); std::abs(determinant(frame) - 1) < 0.5) {
            frame_ = frame;
            inverse_ = inverse(frame);
        }
    }

    void spread() {
        for (; visited_ < placed_.size(); ++visited_) {
            if (visited_ % 65536 == 0) {
                progress_.checkpoint(0.5 + 0.5 * static_cast<double>(visited_) / contacts_.size(),
                                     "Finding the layers");
            }
            for (const std::uint32_t partner : contacts_.of(placed_[visited_])) {
                if (!hollows_[partner]) {
                    step(partner);
                }
            }
        }
    }

    /// Asks each neighbor that has a hollow where this point lies. They disagree around a dislocation.
    void step(std::uint32_t index) {
        const Vector point = local(index);
        opinions_.clear();
        Vector mean{};
        for (const std::uint32_t partner : contacts_.of(index)) {
            if (hollows_[partner]) {
                opinions_.push_back(idealCenter(*hollows_[partner]) + inverse_ * (point - anchors_[partner]));
                mean += opinions_.back();
            }
        }
        mean /= static_cast<double>(opinions_.size());
        const Hollow hollow = nearestHollow(mean);
        const Vector center = idealCenter(hollow);
        const double limit = toleranceFor(index);
        const auto agrees = [&](const Vector& opinion) {
            return mag_sqr(opinion - center) < 4 * limit * limit;
        };
        if (mag_sqr(mean - center) < limit * limit && std::ranges::all_of(opinions_, agrees)) {
            place(index, hollow, point + frame_ * (center - mean));
        }
    }

    Vector idealOf(std::uint32_t index) const {
        return fit_.meanIdeal() + inverse_ * (local(index) - fit_.meanPoint());
    }

    /// Pieces that touch nothing placed so far are reached by the frame alone, the nearest first. A stray
    /// point often lies near some hollow, so it must lie as near as the others do.
    void jumpToOtherPieces() {
        double squares = 0;
        for (const std::uint32_t index : placed_) {
            squares += mag_sqr(idealOf(index) - idealCenter(*hollows_[index]));
        }
        const double noise = std::sqrt(squares / static_cast<double>(placed_.size()));
        const double tolerance = std::clamp(4 * noise, 0.05, widestTolerance);
        std::vector<std::pair<double, std::uint32_t>> rest;
        for (std::uint32_t index = 0; index < contacts_.size(); ++index) {
            if (!hollows_[index]) {
                rest.emplace_back(mag_sqr(local(index) - fit_.meanPoint()), index);
            }
        }
        std::ranges::sort(rest);
        for (const auto& [distance, index] : rest) {
            const Vector ideal = idealOf(index);
            const Hollow hollow = nearestHollow(ideal);
            if (!hollows_[index] && !touchesPlaced(index) && mag(ideal - idealCenter(hollow)) < tolerance) {
                place(index, hollow, local(index));
                spread();
                refit();
            }
        }
    }

    bool touchesPlaced(std::uint32_t index) const {
        return std::ranges::any_of(contacts_.of(index),
                                   [&](std::uint32_t partner) { return hollows_[partner].has_value(); });
    }

    /// Whether many points that plainly touch got hollows that do not. Of the 14 contacts in bcc, two must.
    bool losesContacts() const {
        std::size_t plain = 0;
        std::size_t lost = 0;
        for (std::size_t at = 0; at < placed_.size(); at += 1 + placed_.size() / 10'000) {
            const std::uint32_t index = placed_[at];
            for (const std::uint32_t partner : contacts_.of(index)) {
                if (hollows_[partner] && mag(local(partner) - local(index)) < 1.17) {
                    ++plain;
                    lost +=
                        mag(idealCenter(*hollows_[partner]) - idealCenter(*hollows_[index])) > 1.1 ? 1 : 0;
                }
            }
        }
        return lost * 30 > plain;
    }

    /// Enough strain turns bcc into fcc. What is left is what fits without any.
    void keepUnstrained() {
        for (const std::uint32_t index : placed_) {
            if (mag(local(index) - guess_ * idealCenter(*hollows_[index])) > usualTolerance) {
                hollows_[index].reset();
            }
        }
        std::erase_if(placed_, [&](std::uint32_t index) { return !hollows_[index]; });
    }

    void keepOneInEachHollow() {
        std::vector<std::tuple<Hollow, float, std::uint32_t>> claims;
        claims.reserve(placed_.size());
        for (const std::uint32_t index : placed_) {
            claims.emplace_back(*hollows_[index], static_cast<float>(mag_sqr(local(index) - anchors_[index])),
                                index);
        }
        std::ranges::sort(claims);
        for (std::size_t i = 1; i < claims.size(); ++i) {
            if (std::get<Hollow>(claims[i]) == std::get<Hollow>(claims[i - 1])) {
                hollows_[std::get<std::uint32_t>(claims[i])].reset();
            }
        }
        std::erase_if(placed_, [&](std::uint32_t index) { return !hollows_[index]; });
    }

    /// The fullest layers choose their letters first, and none takes that of the layer next to it.
    void keepOneStacking() {
        std::map<std::pair<std::int32_t, std::size_t>, std::size_t> votes;
        for (const std::uint32_t index : placed_) {
            ++votes[{hollows_[index]->z, hollows_[index]->letter()}];
        }
        std::vector<std::pair<std::pair<std::int32_t, std::size_t>, std::size_t>> ranking(votes.begin(),
                                                                                          votes.end());
        std::ranges::stable_sort(ranking, [](const auto& a, const auto& b) { return a.second > b.second; });
        std::map<std::int32_t, std::size_t> letters;
        const auto has = [&](std::int32_t z, std::size_t letter) {
            const auto found = letters.find(z);
            return found != letters.end() && found->second == letter;
        };
        for (const auto& [choice, count] : ranking) {
            if (!has(choice.first - 1, choice.second) && !has(choice.first + 1, choice.second)) {
                letters.insert(choice);
            }
        }
        for (const std::uint32_t index : placed_) {
            if (!has(hollows_[index]->z, hollows_[index]->letter())) {
                hollows_[index].reset();
            }
        }
    }

    const Contacts& contacts_;
    const Progress& progress_;
    std::uint32_t seed_;
    Matrix guess_;
    Matrix frame_;
    Matrix inverse_;
    FrameFit fit_;
    std::size_t nextRefit_ = 4;
    Hollows hollows_;
    /// Where each placed point's hollow lies, seen from the seed.
    std::vector<Vector> anchors_;
    /// In the order of the walk. The neighbors of the first `visited_` have had their step.
    std::vector<std::uint32_t> placed_;
    std::size_t visited_ = 0;
    std::vector<Vector> opinions_;
};

} // namespace

Hollows walkLattice(const Contacts& contacts, std::uint32_t seed, const Matrix& frame,
                    const Progress& progress) {
    return Walk(contacts, seed, frame, progress).run();
}

} // namespace cannonball
