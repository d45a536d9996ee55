// A Coloring is the immutable result of a method: every grant of colors, with the step that made it.
// Showing a step filters the grants and computes nothing.
#pragma once

#include "engine/coloring/story.h"
#include "engine/lattice/cliques.h"

#include <chrono>
#include <optional>
#include <string>
#include <vector>

namespace cannonball {

/// A place in the registry of methods, which has more than are named here.
enum class Method { Paper, Layered, Bipartite, ThreeColor, Best };

struct Proof;

class Coloring {
public:
    virtual ~Coloring() = default;

    virtual Method method() const = 0;
    virtual const Stack& stack() const = 0;
    virtual CliqueNumbers omega() const = 0;
    /// The most colors that the method can need on this input, where it has such a bound.
    virtual std::optional<Demand> guarantee() const = 0;
    /// ω, or a better proven bound.
    virtual Demand lowerBound() const { return omega().back(); }
    /// True for the paper's steps without the repairs, whose result may be improper.
    virtual bool asPrinted() const { return false; }

    /// One entry for each step, from Step 0, which only classifies the balls and grants nothing.
    virtual std::vector<StepText> steps() const = 0;
    /// The class that Step 0 puts a ball in, 0 to 3: its base color, its side or its third.
    virtual int group(BallId id) const = 0;
    /// A ball's grants in the order they were made.
    virtual Grants grants(BallId id) const = 0;
    /// What a ball still needs after `step`. Up to Step 0 that is its demand.
    virtual Demand remaining(BallId id, int step) const;
    /// The highest index in use in each palette after `step`.
    virtual std::vector<Demand> paletteWidths(int step) const = 0;
    virtual int lastStep() const = 0;

    /// The number of colors, N.
    Demand colors() const { return colorsAfter(lastStep()); }
    Demand colorsAfter(int step) const;
    /// A grant's channels: the palettes are laid end to end, which numbers the colors 1 to N.
    Range channels(const Grant& grant) const;
    /// A ball's channels, ascending and merged.
    Ranges channels(BallId id) const;

    // The rest is what a method may add to its story. The window and the exports read nothing else of it.

    /// Whether the balls have a κ and a status, and borrow from each other's base palettes.
    virtual bool hasKappa() const { return false; }
    /// κ of a ball of positive demand: a third of its heaviest triangle, rounded up.
    virtual Demand kappa(BallId /*id*/) const { return 0; }
    /// What a demand weighs in a triangle.
    virtual Demand weightOf(Demand demand) const { return demand; }
    virtual Status status(BallId id) const;

    virtual std::string paletteName(int palette) const { return "palette " + std::to_string(palette); }
    /// Palettes that belong together share a hue. A base palette has its owner's base color, and a lone one
    /// belongs to none.
    virtual int hueOf(int palette) const {
        return paletteOffsets().size() == 1 ? baseColorCount : palette % hueCount;
    }
    /// The palettes of a hue, after the word "palette".
    virtual std::string hueName(int hue) const { return std::to_string(hue); }
    /// Whether a grant is from the base palette of another base color than the ball's.
    bool borrowed(BallId id, const Grant& grant) const;
    /// The neighbors whose colors a borrowed grant had to start above.
    virtual std::vector<BallId> limiters(BallId id, const Grant& grant) const;
    virtual Classes classesAt(Moment /*moment*/) const { return {}; }
    virtual std::optional<int> classAt(BallId id, Moment /*moment*/) const { return group(id); }
    /// The graph to show is that of the balls in need after this step. 0 is none.
    virtual int graphAt(Moment moment) const;
    /// Where that graph's edges are arrows, what they mean, and whether one points this way.
    virtual std::string arrowsAt(Moment /*moment*/) const { return {}; }
    virtual bool pointsTo(BallId /*from*/, BallId /*to*/, Moment /*moment*/) const { return false; }

    /// How many parts of a step one can go through; 0 if it has none.
    virtual int partCount(int /*step*/) const { return 0; }
    virtual StepText partText(Moment /*moment*/) const { return {}; }
    /// The part of its step that made a grant.
    virtual int partOf(BallId /*id*/, const Grant& /*grant*/) const { return 0; }
    /// Where a part is one ball's turn, that ball. Otherwise noBall.
    virtual BallId actingBall(Moment /*moment*/) const { return noBall; }
    virtual std::vector<CodeLine> pseudocode(Moment /*moment*/) const { return {}; }

    /// For a ball of positive demand.
    virtual BallNotes notes(BallId id) const;
    /// What is worth a look in the whole coloring.
    virtual std::vector<Fact> highlights() const { return {}; }
    /// They add up to the guarantee.
    virtual std::vector<GuaranteePart> guaranteeParts() const { return {}; }
    /// Why no fewer colors than lowerBound() will do, or null. Step 0 shows it.
    virtual const Proof* boundProof() const { return nullptr; }
    /// After a search: that the coloring is optimal, or the gap and why the search ended.
    virtual std::string verdict() const { return {}; }
    virtual std::chrono::duration<double> searchTime() const { return {}; }
    /// Whether it is worth looking for clashes and unmet demands, at all and at one ball.
    virtual bool mayBeImproper() const { return asPrinted(); }
    virtual bool mayClash(BallId /*id*/) const { return mayBeImproper(); }

protected:
    /// For each palette, the number of channels before it.
    virtual std::span<const Demand> paletteOffsets() const = 0;
};

} // namespace cannonball
