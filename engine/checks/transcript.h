// A Transcript is all that the checks learn of a run. Whatever else they need, such as ω, G1 to G3 and the
// free colors, they work out again, so they share no logic with the steps that they judge. A test overrides
// one answer to show that a check can fail.
#pragma once

#include "engine/coloring/coloring.h"

namespace cannonball {

class Transcript {
public:
    /// The run must outlive this.
    explicit Transcript(const Coloring& run) : run_(run) {}
    virtual ~Transcript() = default;

    const Stack& stack() const { return run_.stack(); }
    const Coloring& coloring() const { return run_; }
    bool asPrinted() const { return run_.asPrinted(); }

    virtual Demand kappa(BallId id) const { return run_.kappa(id); }
    virtual Grants grants(BallId id) const { return run_.grants(id); }
    virtual Range channels(const Grant& grant) const { return run_.channels(grant); }
    /// The class that the last step begins by giving the ball.
    virtual std::optional<int> brooksClass(BallId id) const { return run_.classAt(id, {run_.lastStep(), 0}); }

private:
    const Coloring& run_;
};

} // namespace cannonball
