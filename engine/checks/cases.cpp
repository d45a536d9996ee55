#include "engine/checks/cases.h"

#include "engine/support/lists.h"

#include <algorithm>

namespace cannonball {

void Cases::keep(const Ruling& ruling, const CaseBalls& balls, Wording wording) {
    if (kept_.size() == limit_) {
        std::ranges::pop_heap(kept_, {}, &Kept::rank);
        kept_.pop_back();
    }
    kept_.push_back({rank(ruling), ruling, balls, std::move(wording)});
    std::ranges::push_heap(kept_, {}, &Kept::rank);
}

Check Cases::finish(const Stack& stack) && {
    std::ranges::sort_heap(kept_, {}, &Kept::rank);
    for (Kept& kept : kept_) {
        Witness witness{
            .slack = kept.ruling.slack, .flaw = kept.ruling.flaw, .text = std::move(kept.wording.text)};
        witness.balls = collected(kept.balls, [&](BallId id) { return stack.site(id); });
        std::vector<BallId>& context = kept.wording.context;
        std::ranges::sort(context);
        context.erase(std::unique(context.begin(), context.end()), context.end());
        for (const BallId id : context) {
            if (id != noBall && std::ranges::find(kept.balls, id) == kept.balls.end()) {
                witness.context.push_back(stack.site(id));
            }
        }
        check_.witnesses.push_back(std::move(witness));
    }
    check_.info = *info_;
    return std::move(check_);
}

} // namespace cannonball
