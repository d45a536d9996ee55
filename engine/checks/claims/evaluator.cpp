#include "engine/checks/claims/evaluator.h"

#include <utility>

namespace cannonball::claims {
namespace {

constexpr Number opposite(Number truth) {
    return truth.lacks() ? truth : Number{~truth.top};
}

/// Of two numbers of which one lacks a value, the graver reason.
constexpr Number graver(Number a, Number b) {
    return a.lacks() && (!b.lacks() || a.top < b.top) ? a : b;
}

} // namespace

Evaluator::Evaluator(const Syntax& syntax, const Audit& audit, const Around& around, Purpose purpose)
    : nodes_(syntax.nodes.data()), audit_(audit), center_(around), steering_(purpose == Purpose::Steering) {
    bindings_[0].ball = around.ball;
    bindings_[0].demand = around.demand;
    bindings_[0].base = baseColor(around.site);
}

const Around& Evaluator::around(std::size_t variable) {
    Binding& binding = bindings_[variable];
    if (variable == 0) {
        return center_;
    }
    return binding.around ? *binding.around : binding.around.emplace(audit_.stack(), binding.ball);
}

const Lenders& Evaluator::lenders(std::size_t variable) {
    std::optional<Lenders>& lenders = bindings_[variable].lenders;
    return lenders ? *lenders : lenders.emplace(audit_.lenders(around(variable)));
}

NeighborSet Evaluator::blockers(std::size_t variable, int base) {
    const Around& ball = around(variable);
    unsigned set = 0;
    forEachIn(audit_.inNeed(ball, 2), [&](std::size_t i) { set |= ball.base(i) == base ? 1U << i : 0U; });
    return static_cast<NeighborSet>(set);
}

Number Evaluator::plain(std::int64_t slack) const {
    if (steering_) {
        return {slack};
    }
    return slack >= 0 ? plainlyTrue : plainlyFalse;
}

inline Number Evaluator::operand(NodeId id) {
    const Node& node = nodes_[id];
    if (node.op == Op::Need) {
        return {audit_.need(ball(node.owner), node.number)};
    }
    if (node.op == Op::Kappa) {
        return {audit_.kappa(ball(node.owner))};
    }
    return node.op == Op::Constant && node.type == Type::Number ? Number{node.number} : value(id);
}

Number Evaluator::value(NodeId id) {
    const Node& node = nodes_[id];
    if (node.op >= Op::Add && node.op <= Op::Greater) {
        return binary(node);
    }
    const Binding& owner = bindings_[node.owner];
    switch (node.op) {
    case Op::Constant:
        return node.type == Type::Truth ? plain(node.number - 1) : Number{node.number};
    case Op::Variable:
        return {node.type == Type::Ball ? std::int64_t{owner.ball} : owner.base};
    case Op::Demand:
        return {owner.demand};
    case Op::Base:
        return {owner.base};
    case Op::Kappa:
        return {audit_.kappa(owner.ball)};
    case Op::Need:
        return {audit_.need(owner.ball, node.number)};
    case Op::Omega:
        return {audit_.run().coloring().omega()[static_cast<std::size_t>(node.number - 1)]};
    case Op::Colors:
        return {audit_.colors()};
    case Op::And:
    case Op::Or:
    case Op::Implies:
        return logical(node);
    default:
        if (node.left == noNode) {
            return ballValue(node);
        }
        if (isOverSet(node.op)) {
            return overSet(node);
        }
        return node.right == noNode ? unary(node) : binary(node);
    }
}

Number Evaluator::ballValue(const Node& node) {
    const BallId id = ball(node.owner);
    const std::int64_t demand = audit_.run().coloring().weightOf(bindings_[node.owner].demand);
    const std::int64_t kappa = audit_.kappa(id);
    switch (node.op) {
    case Op::X:
        return {around(node.owner).site.x};
    case Op::Y:
        return {around(node.owner).site.y};
    case Op::Z:
        return {around(node.owner).site.z};
    case Op::Light:
        return plain(kappa - demand);
    case Op::Heavy:
        return plain(std::min(demand - kappa - 1, 2 * kappa - demand));
    case Op::VeryHeavy:
        return plain(demand - 2 * kappa - 1);
    default:
        return {audit_.need(id, node.number) > 0
                    ? std::popcount(audit_.inNeed(around(node.owner), node.number))
                    : 0};
    }
}

std::optional<int> Evaluator::baseColorIn(Number argument) {
    if (argument.lacks()) {
        return std::nullopt;
    }
    const std::int64_t below = arithmetic_.gap({}, argument);
    const bool valid = below >= 0 && below < baseColorCount && arithmetic_.gap(argument, {below}) == 0;
    return valid ? std::optional(static_cast<int>(below)) : std::nullopt;
}

Number Evaluator::paletteValue(const Node& node, Number argument) {
    const auto base = baseColorIn(argument);
    if (!base) {
        return Number::lacking(Lack::NoBaseColor);
    }
    // No neighbor has the ball's own base color.
    const Lender* lender = lenders(node.owner).lender(*base);
    if (node.op == Op::Free) {
        const bool free = lender != nullptr && lender->free;
        return plain(steering_ && lender != nullptr ? -std::popcount(blockers(node.owner, *base))
                     : free                         ? 0
                                                    : -1);
    }
    const Demand used = lender == nullptr ? 0 : lender->used;
    return {node.op == Op::Used ? used : audit_.kappa(ball(node.owner)) - used};
}

Number Evaluator::unary(const Node& node) {
    const Number a = value(node.left);
    if (a.lacks()) {
        return a;
    }
    const auto negated = [this](Number number) { return arithmetic_.subtract({}, number); };
    switch (node.op) {
    case Op::Not:
        return opposite(a);
    case Op::Negate:
        return negated(a);
    case Op::Abs:
        return arithmetic_.gap({}, a) < 0 ? negated(a) : a;
    case Op::Floor:
        return arithmetic_.floor(a);
    case Op::Ceil:
        return negated(arithmetic_.floor(negated(a)));
    default:
        return paletteValue(node, a);
    }
}

Number Evaluator::binary(const Node& node) {
    const Number a = operand(node.left);
    const Number b = operand(node.right);
    if (node.op == Op::Touches) {
        const auto& ids = around(nodes_[node.left].owner).ids;
        return plain(std::ranges::find(ids, b.top) != ids.end() ? 0 : -1);
    }
    return isComparison(node.op) && !a.lacks() && !b.lacks() ? compared(node, a, b) : combined(node.op, a, b);
}

inline Number Evaluator::combined(Op op, Number a, Number b) {
    if (a.lacks() || b.lacks()) {
        return graver(a, b);
    }
    switch (op) {
    case Op::Add:
    case Op::Sum:
        return arithmetic_.add(a, b);
    case Op::Count:
        return {a.top + (isTrue(b) ? 1 : 0)};
    case Op::Subtract:
        return arithmetic_.subtract(a, b);
    case Op::Multiply:
        return arithmetic_.multiply(a, b);
    case Op::Divide:
        return arithmetic_.divide(a, b);
    default:
        return (arithmetic_.gap(a, b) >= 0) == (op == Op::Min || op == Op::Least) ? a : b;
    }
}

inline Number Evaluator::compared(const Node& node, Number a, Number b) {
    const Type type = nodes_[node.left].type;
    if (type == Type::Truth) {
        return plain((isTrue(a) == isTrue(b)) == (node.op == Op::Equal) ? 0 : -1);
    }
    std::int64_t slack = 0;
    if (node.op == Op::AtMost || node.op == Op::Greater) {
        slack = arithmetic_.gap(a, b);
    } else if (node.op == Op::AtLeast || node.op == Op::Less) {
        slack = arithmetic_.gap(b, a);
    } else {
        slack = std::min(arithmetic_.gap(a, b), arithmetic_.gap(b, a));
    }
    slack = node.op == Op::Greater || node.op == Op::Less || node.op == Op::Unequal ? ~slack : slack;
    return type == Type::Ball ? plain(slack >= 0 ? 0 : -1) : Number{slack};
}

/// Kleene's: a true side decides, whether or not the other has a value.
Number Evaluator::either(Number a, Number b) const {
    if (a.lacks() || b.lacks()) {
        const Number other = a.lacks() ? b : a;
        return isTrue(other) ? other : graver(a, b);
    }
    if (steering_ && isTrue(a) && isTrue(b)) {
        return {std::min(a.top + b.top + 1, plainlyTrue.top)};
    }
    return {std::max(a.top, b.top)};
}

Number Evaluator::logical(const Node& node) {
    const Number left = value(node.left);
    const Number a = node.op == Op::Or ? left : opposite(left);
    const bool decided = a.top == plainlyTrue.top || (node.op == Op::Implies && isTrue(a) && !steering_);
    if (node.op == Op::And) {
        return decided ? left : opposite(either(a, opposite(value(node.right))));
    }
    if (decided) {
        return plainlyTrue;
    }
    // The slack of an implication is that of its conclusion.
    return node.op == Op::Implies && isTrue(left) ? value(node.right) : either(a, value(node.right));
}

NeighborSet Evaluator::members(const Node& node) {
    if (node.set == Op::Palettes) {
        return static_cast<NeighborSet>(0b1111U & ~(1U << bindings_[node.owner].base));
    }
    return around(node.owner).where([](BallId) { return true; });
}

std::optional<Number> Evaluator::valueFor(const Node& node, std::size_t member) {
    Binding& binding = bindings_[node.variable];
    if (node.set == Op::Palettes) {
        binding.base = static_cast<int>(member);
    } else {
        const Around& owner = around(node.owner);
        binding.ball = owner.ids[member];
        binding.demand = owner.demands[member];
        binding.base = owner.base(member);
        binding.around.reset();
        binding.lenders.reset();
    }
    if (const Number condition = node.right == noNode ? plainlyTrue : value(node.right); !isTrue(condition)) {
        return condition.lacks() ? std::optional(condition) : std::nullopt;
    }
    return value(node.left);
}

Number Evaluator::overSet(const Node& node) {
    const bool logic = node.type == Type::Truth;
    const bool all = node.op == Op::All;
    bool waiting = node.op == Op::Least || node.op == Op::Most;
    Number total = logic ? plainlyFalse : waiting ? Number::lacking(Lack::EmptySet) : Number{};
    forEachIn(members(node), [&](std::size_t member) {
        const auto next = valueFor(node, member);
        if (next && logic) {
            total = either(total, all ? opposite(*next) : *next);
        } else if (next) {
            total = std::exchange(waiting, false) ? *next : combined(node.op, total, *next);
        }
    });
    return all ? opposite(total) : total;
}

} // namespace cannonball::claims
