// Any text is refused at a place within it, or else is judged, alike by the check and by the filter.
#include "engine/checks/claims/expression.h"
#include "engine/methods/method.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"

#include <algorithm>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace cannonball;
    static const Stacking stacking("ABA");
    static const auto coloring =
        color(Stack(stacking, applyPattern(parsePattern("skeleton:1000000", 1), stacking,
                                           shapeSites(Shape::Block, 2, stacking))));
    try {
        const Expression expression({reinterpret_cast<const char*>(data), size});
        const auto values = valuesOf(Expression(expression.text()), *coloring);
        if (expression.isClaim()) {
            const std::array infos{claimCheck(expression), claimGuide(expression)};
            const Check check = runChecks(Transcript(*coloring), infos, {.witnesses = 2}).front();
            if (std::ranges::count(values, std::optional(0.0)) > 0 && check.outcome != Outcome::Fails) {
                std::abort();
            }
        }
    } catch (const ExpressionError& error) {
        if (error.place().begin > error.place().end || error.place().end > size) {
            std::abort();
        }
    }
    return 0;
}
