// An Evaluator gives the nodes of an expression their values at one ball.
#pragma once

#include "engine/checks/audit.h"
#include "engine/checks/claims/exact/number.h"
#include "engine/checks/claims/syntax/syntax.h"

namespace cannonball::claims {

/// A truth is kept as its slack: true from 0 up, and false from −1 down, so that ~ is "not". These two are
/// the truths that have nothing to measure.
inline constexpr Number plainlyTrue{Arithmetic::largest + 1};
inline constexpr Number plainlyFalse{~plainlyTrue.top};

constexpr bool isTrue(Number truth) {
    return truth.top >= 0;
}

class Evaluator {
public:
    enum class Purpose {
        Judging,
        /// Every truth then says how far it is from changing, and the parts of a conjunction add up, so that
        /// a search sees each step in the right direction.
        Steering,
    };

    /// All three must outlive it.
    Evaluator(const Syntax& syntax, const Audit& audit, const Around& around,
              Purpose purpose = Purpose::Judging);

    Number value(NodeId id);
    const Arithmetic& arithmetic() const { return arithmetic_; }

    /// Of a node over a set. The members are neighbors' positions, or base colors.
    NeighborSet members(const Node& node);
    /// Makes the node's variable this member, and gives the body's value, or nothing if "where" leaves it
    /// out.
    std::optional<Number> valueFor(const Node& node, std::size_t member);

    BallId ball(std::size_t variable) const { return bindings_[variable].ball; }
    const Around& around(std::size_t variable);
    /// The neighbors in G2 that have this base color.
    NeighborSet blockers(std::size_t variable, int base);
    /// The base color that used, spare or free is asked about, if it is one.
    std::optional<int> baseColorIn(Number argument);
    const Lenders& lenders(std::size_t variable);

private:
    struct Binding {
        BallId ball = noBall;
        Demand demand = 0;
        /// The ball's base color, or the palette.
        int base = 0;
        std::optional<Around> around;
        std::optional<Lenders> lenders;
    };

    /// value(), without a call for the commonest leaves.
    Number operand(NodeId id);
    Number ballValue(const Node& node);
    Number paletteValue(const Node& node, Number argument);
    Number unary(const Node& node);
    Number binary(const Node& node);
    Number combined(Op op, Number a, Number b);
    Number compared(const Node& node, Number a, Number b);
    Number logical(const Node& node);
    Number either(Number a, Number b) const;
    Number overSet(const Node& node);
    /// A truth that is no comparison.
    Number plain(std::int64_t slack) const;

    const Node* nodes_;
    const Audit& audit_;
    const Around& center_;
    bool steering_;
    Arithmetic arithmetic_;
    std::array<Binding, mostVariables + 1> bindings_;
};

} // namespace cannonball::claims
