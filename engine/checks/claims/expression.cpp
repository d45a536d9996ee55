#include "engine/checks/claims/expression.h"

#include "engine/checks/claims/filling.h"

namespace cannonball {
namespace {

using claims::Evaluator;
using claims::Number;
using claims::Op;

/// The truth of the conclusion, or else of the first premise that does not hold.
struct BallVerdict {
    Number truth;
    bool ofPremise = false;

    BallVerdict(const claims::Syntax& syntax, const Audit& audit, const Around& around,
                Evaluator::Purpose purpose) {
        Evaluator evaluator(syntax, audit, around, purpose);
        claims::NodeId id = syntax.nodes.size() - 1;
        for (; syntax.nodes[id].op == Op::Implies; id = syntax.nodes[id].right) {
            truth = evaluator.value(syntax.nodes[id].left);
            if (!isTrue(truth)) {
                ofPremise = true;
                return;
            }
        }
        truth = evaluator.value(id);
    }

    bool isCase() const { return truth.lacks() ? !truth.is(claims::Lack::EmptySet) : !ofPremise; }

    Ruling ruling() const {
        return truth.lacks() || truth.top == claims::plainlyFalse.top
                   ? Ruling{Outcome::Fails, Flaw::Broken}
                   : Ruling::bySlack(static_cast<Demand>(truth.top));
    }
};
static_assert(claims::plainlyTrue.top == noSlack);

std::string onOneLine(std::string text) {
    std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\r' || c == '\t'; }, ' ');
    return text;
}

} // namespace

Expression::Expression(std::string_view text)
    : syntax_(std::make_shared<const claims::Syntax>(claims::parse(onOneLine(std::string(text))))) {}

std::string Expression::text() const {
    return std::string(syntax_->at(syntax_->nodes.back().span));
}

int Expression::step() const {
    int step = 0;
    for (const claims::Node& node : syntax_->nodes) {
        if (node.op == Op::Need || node.op == Op::Degree) {
            step = std::max(step, node.number);
        } else if (isPaletteValue(node.op)) {
            step = std::max(step, node.op == Op::Free ? 2 : 1);
        } else if (node.op == Op::Colors) {
            return Moment::last;
        }
    }
    return step;
}

Expression parseClaim(std::string_view text, const std::string& name) {
    try {
        Expression claim(text);
        if (!claim.isClaim()) {
            throw ExpressionError(
                text, claim.syntax().nodes.back().span,
                "this is a number, and a claim is true or false; compare it with something");
        }
        return claim;
    } catch (const ExpressionError& error) {
        throw ExpressionError(text, error.place(), error.reason(), name);
    }
}

CheckInfo claimCheck(const Expression& claim, std::size_t number) {
    const auto judge = [claim](const Audit& audit, const Around& around, Cases& cases) {
        const BallVerdict verdict(claim.syntax(), audit, around, Evaluator::Purpose::Judging);
        if (verdict.isCase()) {
            cases.add(verdict.ruling(), {around.ball},
                      [&] { return filledIn(claim.syntax(), audit, around, verdict.truth); });
        }
    };
    return {"claim-" + std::to_string(number),
            "Claim " + std::to_string(number),
            claim.text(),
            "how far the comparison that decides it is from failing, rounded down",
            claim.step(),
            judge};
}

CheckInfo claimGuide(const Expression& claim) {
    const auto judge = [claim](const Audit& audit, const Around& around, Cases& cases) {
        // Any ball that meets the premise is nearer than all that do not.
        constexpr std::int64_t far = noSlack / 2;
        const BallVerdict verdict(claim.syntax(), audit, around, Evaluator::Purpose::Steering);
        if (!verdict.truth.lacks()) {
            const std::int64_t distance = verdict.ofPremise
                                              ? far + std::min(~verdict.truth.top, far)
                                              : std::clamp<std::int64_t>(verdict.truth.top, 0, far);
            cases.add({.slack = static_cast<Demand>(distance)}, {around.ball}, [] { return Wording{}; });
        }
    };
    return {.judge = judge};
}

std::vector<std::optional<double>> valuesOf(const Expression& expression, const Coloring& coloring,
                                            const Progress& progress) {
    std::vector<std::optional<double>> values(coloring.stack().size());
    const auto judge = [&](const Audit& audit, const Around& around, Cases& /*cases*/) {
        Evaluator evaluator(expression.syntax(), audit, around);
        const Number value = evaluator.value(expression.syntax().nodes.size() - 1);
        if (!value.lacks()) {
            values[around.ball] = expression.isClaim() ? static_cast<double>(isTrue(value))
                                                       : evaluator.arithmetic().approximate(value);
        }
    };
    runCheck(Transcript(coloring), {.judge = judge}, {.progress = progress});
    return values;
}

std::span<const ClaimExample> claimExamples() {
    static constexpr auto examples = std::to_array<ClaimExample>({
        {"Could a ball of degree 3 borrow too?", "deg2 == 3 implies any(c in palettes: free(c))"},
        {"Is d2 at most κ/2 at degree 4?", "deg2 == 4 implies d2 <= kappa / 2"},
        {"Does Step 2 always find κ colors?",
         "very_heavy implies sum(c in palettes: max(spare(c), 0)) >= kappa"},
        {"Can two balls of degree 4 touch?", "deg2 == 4 implies all(u in neighbors: u.deg2 < 4)"},
        {"Are 3ω/2 colors enough?", "colors <= 3 * omega / 2 + 6"},
        {"Lemma 4.2: an edge of G1 needs at most κ",
         "d1 > 0 implies all(u in neighbors: u.d1 == 0 or d1 + u.d1 <= kappa)"},
        {"Lemmas 4.3 and 4.4: degree 4 can borrow",
         "deg2 == 4 implies any(c in palettes: free(c) and spare(c) >= d2)"},
    });
    return examples;
}

} // namespace cannonball
