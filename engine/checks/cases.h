// Cases collects what a judge finds for one claim, and keeps the worst. A case is put into words only if it
// is kept, so that a million of them cost little more than a million comparisons.
#pragma once

#include "engine/checks/audit.h"
#include "engine/checks/checks.h"

namespace cannonball {

struct Ruling {
    Outcome outcome = Outcome::Holds;
    Flaw flaw = Flaw::None;
    Demand slack = noSlack;

    /// Holds unless the slack is negative.
    static Ruling bySlack(Demand slack) {
        return slack < 0 ? Ruling{Outcome::Fails, Flaw::Broken, slack}
                         : Ruling{Outcome::Holds, Flaw::None, slack};
    }
};

struct Wording {
    std::string text;
    std::vector<BallId> context;
};

class Cases {
public:
    /// `slacks` is empty, or has an entry for each ball to lower.
    Cases(const CheckInfo& info, const CheckOptions& options, std::span<Demand> slacks = {})
        : info_(&info), limit_(options.witnesses), flaw_(options.flaw), slacks_(slacks) {}

    const CheckInfo& info() const { return *info_; }

    /// `describe` returns the case's Wording.
    template <class Describe>
    void add(const Ruling& ruling, const CaseBalls& balls, Describe describe) {
        if (!slacks_.empty()) {
            for (const BallId id : balls) {
                noteSlack(id, ruling.slack);
            }
        }
        if (count(ruling) && limit_ > 0 && (kept_.size() < limit_ || rank(ruling) < kept_.front().rank)) {
            keep(ruling, balls, describe());
        }
    }

    /// For a ball that a claim speaks of without a case of its own.
    void noteSlack(BallId id, Demand slack) {
        if (!slacks_.empty()) {
            slacks_[id] = std::min(slacks_[id], slack);
        }
    }

    Check finish(const Stack& stack) &&;

private:
    using Rank = std::tuple<bool, Demand, std::size_t>;
    struct Kept {
        Rank rank;
        Ruling ruling;
        CaseBalls balls;
        Wording wording;
    };

    Rank rank(const Ruling& ruling) const {
        return {ruling.flaw != Flaw::HardClash, ruling.slack, check_.total};
    }

    /// False for a case that is milder than others have been.
    bool count(const Ruling& ruling) {
        if (ruling.outcome < check_.outcome ||
            (flaw_ && ruling.flaw != Flaw::None && ruling.flaw != *flaw_)) {
            return false;
        }
        if (ruling.outcome > check_.outcome) {
            check_ = {.outcome = ruling.outcome};
            kept_.clear();
        }
        ++check_.total;
        check_.slack = std::min(check_.slack, ruling.slack);
        return true;
    }

    void keep(const Ruling& ruling, const CaseBalls& balls, Wording wording);

    const CheckInfo* info_;
    Check check_;
    std::size_t limit_;
    std::optional<Flaw> flaw_;
    std::span<Demand> slacks_;
    /// A heap, with the mildest on top.
    std::vector<Kept> kept_;
};

} // namespace cannonball
