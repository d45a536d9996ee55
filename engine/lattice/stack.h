// A Stack is the input: a stacking, and the balls in it with their demands.
#pragma once

#include "engine/lattice/stacking.h"
#include "engine/support/errors.h"

#include "engine/lattice/labels.h"
#include <array>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace cannonball {

/// A ball's place in its Stack's (z, y, x) order. Edits that add or remove a site renumber the balls.
using BallId = std::uint32_t;
inline constexpr BallId noBall = std::numeric_limits<BallId>::max();

/// The balls `begin` up to, but not including, `end`.
struct BallRange {
    BallId begin = 0;
    BallId end = 0;

    std::size_t size() const { return end - begin; }
};

/// One site's new state: a demand, or none to take the site out of the stack.
struct SiteChange {
    Site site;
    std::optional<Demand> demand;
};

/// A ball that a Stack cannot hold. Readers turn its position into a line number.
class BallError : public InputError {
public:
    BallError(std::size_t index, std::optional<std::size_t> twin, const std::string& cause)
        : InputError(cause), index_(index), twin_(twin) {}

    /// The ball's position in the list that was given.
    std::size_t index() const { return index_; }
    /// For a repeated site, the position of its first mention.
    std::optional<std::size_t> twin() const { return twin_; }

private:
    std::size_t index_;
    std::optional<std::size_t> twin_;
};

/// Immutable, safe to read from many threads, and as cheap to copy as a pointer.
class Stack {
public:
    /// One layer and no balls.
    Stack();
    /// The balls may come in any order. Throws BallError for a repeated site, a number past its limit or a
    /// layer past the stacking, and InputError for too many balls.
    Stack(Stacking stacking, std::span<const Ball> balls);

    const Stacking& stacking() const;
    /// The number of ids: the balls of demand 0 count.
    std::size_t size() const;
    /// The number of balls of positive demand, which are the graph's vertices.
    std::size_t vertexCount() const;

    Site site(BallId id) const;
    Demand demand(BallId id) const;
    std::span<const Demand> demands() const;
    std::vector<Ball> balls() const;
    /// The same for a part, which is much quicker than site() for each.
    std::vector<Ball> balls(BallRange range) const;
    /// Empty for a z outside the stack.
    BallRange layer(int z) const;

    /// noBall where the stack has no such site.
    BallId find(Site site) const;
    /// 0 where the stack has no such site.
    Demand demandAt(Site site) const;
    /// In the order of Stacking::neighbors, with noBall for a site that the stack lacks. Demand 0 is listed.
    std::array<BallId, 12> neighbors(BallId id) const;

    /// This stack with sites set, added or taken out. Of several changes to one site the last counts.
    /// Throws as the constructor does.
    Stack with(std::span<const SiteChange> changes) const;

    /// What the user's file called the balls. with() keeps them.
    const Labels& labels() const { return labels_; }
    const Label& label(BallId id) const { return labels_.at(site(id)); }
    Stack withLabels(Labels labels) const;

    /// Labels do not count.
    friend bool operator==(const Stack& a, const Stack& b);

    /// The storage, for the engine's own kernels.
    struct Layout;
    const Layout& layout() const { return *layout_; }

private:
    explicit Stack(std::shared_ptr<const Layout> layout) : layout_(std::move(layout)) {}

    std::shared_ptr<const Layout> layout_;
    Labels labels_;
};

} // namespace cannonball
