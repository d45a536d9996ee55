// The claim language (docs/research.md): an expression is a truth or a number at each ball of positive
// demand. It is data. It can run no code, and its length, its nesting and its cost are bounded.
#pragma once

#include "engine/checks/checks.h"
#include "engine/checks/claims/syntax/syntax.h"

#include <memory>

namespace cannonball {

/// Immutable, safe to use on many threads, and cheap to copy.
class Expression {
public:
    /// Throws ExpressionError.
    explicit Expression(std::string_view text);

    /// On one line, without blanks at its ends.
    std::string text() const;
    /// True or false, and not a number.
    bool isClaim() const { return syntax_->nodes.back().type == claims::Type::Truth; }
    /// The most operations that it takes at one ball. A built-in check is worth about 50.
    std::int64_t cost() const { return syntax_->cost; }
    /// The first step after which all that it speaks of can be seen.
    int step() const;
    const claims::Syntax& syntax() const { return *syntax_; }

private:
    std::shared_ptr<const claims::Syntax> syntax_;
};

/// The same, but refuses a number. `name` is for the message.
Expression parseClaim(std::string_view text, const std::string& name = {});

/// The check "claim-N". Its cases are the balls at which the premise holds.
CheckInfo claimCheck(const Expression& claim, std::size_t number = 1);

/// For a search: a check whose slack falls as a ball comes nearer to refuting the claim, even while the
/// premise does not hold.
CheckInfo claimGuide(const Expression& claim);

/// By ball id: the number, rounded to a double, or 1 for true and 0 for false. Nothing at demand 0, and where
/// there is no value. Throws Canceled.
std::vector<std::optional<double>> valuesOf(const Expression& expression, const Coloring& coloring,
                                            const Progress& progress = {});

struct ClaimExample {
    std::string_view title;
    std::string_view text;
};

/// To start from. Some are false.
std::span<const ClaimExample> claimExamples();

} // namespace cannonball
