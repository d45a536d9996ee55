// A Coloring is the immutable result of a method: every grant of colors, with the step that made it.
// Showing a step filters the grants and computes nothing.
#pragma once

#include "engine/coloring/grant.h"
#include "engine/lattice/cliques.h"

#include <optional>
#include <string>
#include <vector>

namespace cannonball {

enum class Method { Paper, Layered, Bipartite, ThreeColor, Best };

/// A step in words, with this coloring's numbers.
struct StepText {
    std::string title;   ///< Two or three words: "Own palette".
    std::string caption; ///< One or two plain sentences: what the step did, or why it had nothing to do.
};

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

protected:
    /// For each palette, the number of channels before it.
    virtual std::span<const Demand> paletteOffsets() const = 0;
};

} // namespace cannonball
