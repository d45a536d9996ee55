// The heaviest color, by a sweep. The balls are taken one by one, and each is either given the color or not.
// All that matters of the choices so far is which of the balls on the front they bar, and what they weigh.
#include "engine/coloring/proof_check.h"

#include <algorithm>
#include <utility>

namespace cannonball::verifier {
namespace {

/// A second or two, and about 100 MB.
constexpr std::size_t mostSweepSteps = 30'000'000;
constexpr std::size_t mostSweepStates = 2'000'000;

class Sweep {
public:
    Sweep(const Contacts& contacts, std::span<const std::int64_t> weights)
        : contacts_(contacts), weights_(weights), reached_(contacts.size()), bits_(contacts.size()) {}

    std::optional<std::int64_t> run() {
        for (std::size_t first = 0; first < contacts_.size(); ++first) {
            reach(first);
            while (!front_.empty()) {
                if (!take(nextBall())) {
                    return std::nullopt;
                }
            }
        }
        return states_.front().weight;
    }

private:
    struct State {
        std::uint64_t barred = 0;
        std::int64_t weight = 0;
    };

    /// Puts a new ball on the front. False if no bit is left for it.
    bool reach(std::size_t ball) {
        if (reached_[ball]) {
            return true;
        }
        reached_[ball] = true;
        front_.push_back(ball);
        bits_[ball] = freeBits_ & (~freeBits_ + 1);
        freeBits_ ^= bits_[ball];
        return bits_[ball] != 0;
    }

    /// The one that widens the front least.
    std::size_t nextBall() {
        const auto next = std::ranges::min_element(front_, {}, [&](std::size_t ball) {
            return std::ranges::count_if(contacts_[ball],
                                         [&](std::size_t other) { return !reached_[other]; });
        });
        const std::size_t ball = *next;
        front_.erase(next);
        return ball;
    }

    bool take(std::size_t ball) {
        std::uint64_t bars = 0;
        for (const std::size_t other : contacts_[ball]) {
            if (!reach(other)) {
                return false;
            }
            bars |= bits_[other];
        }
        const std::uint64_t own = std::exchange(bits_[ball], 0);
        freeBits_ |= own;
        for (std::size_t i = 0, count = states_.size(); i < count; ++i) {
            if ((states_[i].barred & own) == 0) {
                states_.push_back({states_[i].barred | bars, states_[i].weight + weights_[ball]});
            }
            states_[i].barred &= ~own;
        }
        steps_ += states_.size() + front_.size();
        std::ranges::sort(states_, [](const State& a, const State& b) {
            return a.barred != b.barred ? a.barred < b.barred : a.weight > b.weight;
        });
        states_.erase(std::ranges::unique(states_, {}, &State::barred).begin(), states_.end());
        return steps_ <= mostSweepSteps && states_.size() <= mostSweepStates;
    }

    const Contacts& contacts_;
    std::span<const std::int64_t> weights_;
    std::vector<bool> reached_;
    /// The balls that are not taken yet, and touch one that is. Each has a bit while it is there.
    std::vector<std::size_t> front_;
    std::vector<std::uint64_t> bits_;
    std::uint64_t freeBits_ = ~std::uint64_t{0};
    std::vector<State> states_{State{}};
    std::size_t steps_ = 0;
};

} // namespace

std::optional<std::int64_t> heaviestColor(const Contacts& contacts, std::span<const std::int64_t> weights) {
    return Sweep(contacts, weights).run();
}

} // namespace cannonball::verifier
