#include "engine/checks/claims/filling.h"

#include "engine/support/words.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <map>

namespace cannonball::claims {
namespace {

class Filler {
public:
    Filler(const Syntax& syntax, const Audit& audit, const Around& around)
        : syntax_(syntax), audit_(audit), evaluator_(syntax, audit, around) {}

    std::string filled(NodeId id) {
        Blanks blanks;
        findBlanks(id, blanks);
        std::string text;
        auto [at, end] = syntax_.nodes[id].span;
        for (const auto& [begin, blank] : blanks) {
            text += syntax_.at({at, begin});
            text += filling(blank);
            at = syntax_.nodes[blank].span.end;
        }
        return text += syntax_.at({at, end});
    }

    /// What the numbers were, and the balls that set them.
    std::vector<std::string> facts;
    std::vector<BallId> context;

private:
    /// The nodes to replace, by where they begin. A chain of comparisons reaches its middle twice.
    using Blanks = std::map<std::size_t, NodeId>;

    void findBlanks(NodeId id, Blanks& blanks) const {
        if (id == noNode || syntax_.nodes[id].op == Op::Constant) {
            return;
        }
        const Node& node = syntax_.nodes[id];
        if (node.op <= Op::Touches || isOverSet(node.op)) {
            blanks.emplace(node.span.begin, id);
        } else {
            findBlanks(node.left, blanks);
            findBlanks(node.right, blanks);
        }
    }

    std::string textOf(Number value, Type type) const {
        if (value.lacks()) {
            return "?";
        }
        if (type == Type::Truth) {
            return isTrue(value) ? "true" : "false";
        }
        return type == Type::Ball ? audit_.name(static_cast<BallId>(value.top))
                                  : evaluator_.arithmetic().text(value);
    }

    void note(const std::string& fact) {
        if (std::ranges::find(facts, fact) == facts.end()) {
            facts.push_back(fact);
        }
    }

    std::string filling(NodeId id) {
        const Node& node = syntax_.nodes[id];
        if (isOverSet(node.op)) {
            return node.type == Type::Truth ? decidingMembers(node) : listedMembers(id);
        }
        std::string text = textOf(evaluator_.value(id), node.type);
        if (isPaletteValue(node.op)) {
            explainPalette(node);
        } else if (node.owner == 0 && node.op >= Op::Light && node.op <= Op::VeryHeavy) {
            note(fmt::format("d = {}", evaluator_.around(0).demand));
            note(fmt::format("kappa = {}", audit_.kappa(evaluator_.ball(0))));
        } else if (node.owner == 0 && node.type == Type::Number) {
            note(fmt::format("{} = {}", syntax_.at(node.name), text));
        }
        if (node.op == Op::Degree && text != "0") {
            const Around& around = evaluator_.around(node.owner);
            forEachIn(audit_.inNeed(around, node.number),
                      [&](std::size_t i) { context.push_back(around.ids[i]); });
        }
        return text;
    }

    void explainPalette(const Node& node) {
        const auto base = evaluator_.baseColorIn(evaluator_.value(node.left));
        const Lender* lender = base ? evaluator_.lenders(node.owner).lender(*base) : nullptr;
        if (lender != nullptr && node.op != Op::Free) {
            context.push_back(lender->limit);
        } else if (lender != nullptr && !lender->free) {
            const auto blockers = evaluator_.around(node.owner).idsOf(evaluator_.blockers(node.owner, *base));
            context.push_back(blockers.front());
            if (node.owner == 0) {
                note(fmt::format("{} blocks palette {}", audit_.name(blockers.front()), *base));
            }
        }
    }

    /// The member on which all or any turns, or each of the three palettes.
    std::string decidingMembers(const Node& node) {
        std::vector<std::pair<std::int64_t, std::size_t>> ranked;
        forEachIn(evaluator_.members(node), [&](std::size_t member) {
            if (const auto truth = evaluator_.valueFor(node, member)) {
                // One without a value comes after those that decide, and before those that do not.
                const std::int64_t slack = truth->lacks() ? 0 : 2 * truth->top + 1;
                ranked.emplace_back(node.op == Op::All ? slack : -slack, member);
            }
        });
        const std::size_t count = ranked.size();
        if (count > 1 && (node.set == Op::Neighbors || node.variable > 1)) {
            ranked = {std::ranges::min(ranked)};
        }
        std::vector<std::string> parts;
        for (const auto& [rank, member] : ranked) {
            evaluator_.valueFor(node, member);
            const bool ball = node.set == Op::Neighbors;
            context.push_back(ball ? evaluator_.ball(node.variable) : noBall);
            const std::string name = ball ? audit_.name(context.back()) : std::to_string(member);
            parts.push_back(fmt::format("{} = {}: {}", syntax_.at(node.name), name, filled(node.left)));
        }
        if (count != ranked.size() || count == 0) {
            parts.push_back(count == 0 ? "of none" : fmt::format("{} more", count - 1));
        }
        return fmt::format("{}({})", node.op == Op::All ? "all" : "any", fmt::join(parts, "; "));
    }

    std::string listedMembers(NodeId id) {
        const Node& node = syntax_.nodes[id];
        std::vector<std::string> values;
        forEachIn(evaluator_.members(node), [&](std::size_t member) {
            if (const auto value = evaluator_.valueFor(node, member)) {
                values.push_back(textOf(*value, syntax_.nodes[node.left].type));
                const bool counts = node.set == Op::Neighbors && (node.op != Op::Count || isTrue(*value));
                context.push_back(counts ? evaluator_.ball(node.variable) : noBall);
            }
        });
        if (node.op == Op::Count || (node.op == Op::Sum && values.size() < 2)) {
            const std::string total = textOf(evaluator_.value(id), Type::Number);
            return total.find('/') == std::string::npos ? total : '(' + total + ')';
        }
        return node.op == Op::Sum
                   ? fmt::format("({})", fmt::join(values, " + "))
                   : fmt::format("{}{{{}}}", node.op == Op::Least ? "min" : "max", fmt::join(values, ", "));
    }

    const Syntax& syntax_;
    const Audit& audit_;
    Evaluator evaluator_;
};

} // namespace

Wording filledIn(const Syntax& syntax, const Audit& audit, const Around& around, Number verdict) {
    Filler filler(syntax, audit, around);
    const std::string filled = filler.filled(syntax.nodes.size() - 1);
    const char* result = isTrue(verdict) ? "is true" : "is false";
    if (verdict.lacks()) {
        result =
            verdict.is(Lack::ZeroDivisor) ? "divides by zero" : "asks about a base color that is not 0 to 3";
    }
    return {fmt::format("At {} the claim {}: {}.{}", toString(around.site), result, filled,
                        filler.facts.empty() ? "" : " Here " + listed(filler.facts) + "."),
            std::move(filler.context)};
}

} // namespace cannonball::claims
