#include "engine/methods/given/given.h"

#include "engine/coloring/recorded.h"
#include "engine/methods/method.h"
#include "engine/support/words.h"

#include <algorithm>
#include <fmt/format.h>

namespace cannonball {
namespace {

class GivenColoring final : public RecordedColoring {
public:
    using RecordedColoring::RecordedColoring;

    bool mayBeImproper() const override { return true; }
    std::string paletteName(int /*palette*/) const override { return "the given channels"; }
    Classes classesAt(Moment /*moment*/) const override { return {.name = "", .count = 0}; }
    std::optional<int> classAt(BallId /*id*/, Moment /*moment*/) const override { return std::nullopt; }
    /// A file may give a ball too many.
    Demand remaining(BallId id, int step) const override {
        return std::max(Coloring::remaining(id, step), 0);
    }

    BallNotes notes(BallId id) const override {
        BallNotes all;
        for (const Grant& grant : grants(id)) {
            all.reasons.push_back({1, grant, "It is given " + toString(Ranges{grant.indices}) + '.'});
        }
        return all;
    }
};

Method givenMethod() {
    const auto refuse = [](const Stack&, const MethodOptions&) -> std::shared_ptr<const Coloring> {
        throw NotApplicable("given channels hold for its own stack only", {});
    };
    static const Method method =
        addMethod({.name = "given", .title = "As given", .color = refuse, .listed = false});
    return method;
}

std::string captionOfGiven(const Verdict& verdict) {
    if (verdict.proper()) {
        return "They are proper: every demand is met, and touching balls share none.";
    }
    return fmt::format("They have {}{}{}.", counted(verdict.findingCount, "fault"),
                       verdict.findingCount == 1 ? ": " : ". The first: ", verdict.findings.front().text);
}

} // namespace

std::shared_ptr<const Coloring> givenColoring(const Stack& stack, const ClaimedColoring& claim,
                                              const Progress& progress) {
    const Verdict verdict = verify(claim, 1);
    std::vector<std::span<const Range>> byId(stack.size());
    for (std::size_t index = 0; index < claim.balls().size(); ++index) {
        byId.at(stack.find(claim.balls()[index].site)) = claim.channels(index);
    }
    auto coloring = std::make_shared<GivenColoring>(givenMethod(), stack, 1, 1);
    coloring->fill(
        [&](BallId id) {
            Ranges ranges;
            for (const Range& range : byId[id]) {
                if (range.last >= std::max(range.first, 1)) {
                    ranges.push_back({std::max(range.first, 1), range.last});
                }
            }
            merge(ranges);
            Grants grants;
            for (const Range& range : ranges) {
                grants.push_back({1, 0, range});
            }
            return grants;
        },
        progress);
    coloring->describe(
        std::nullopt,
        {{"The balls", "Their channels were not worked out here, but came with them."},
         {"Given channels", captionOfGiven(verdict) + " They are shown until the stack is edited."}});
    return coloring;
}

} // namespace cannonball
