#include "engine/hunt/rounds.h"
#include "engine/methods/compare.h"

#include <algorithm>
#include <utility>

namespace cannonball::hunting {

HuntFind judgeByMethod(Stack stack, const HuntOptions& options) {
    HuntFind find{HuntGoal::PaperRatio, std::move(stack), 1, 0, options.method};
    const MethodOptions quickly{
        .method = options.method, .timeLimit = std::chrono::milliseconds(20), .threads = 1};
    if (const auto coloring = tryMethod(find.stack, quickly).coloring) {
        find.omega = std::max(1, coloring->omega().back());
        find.colors = coloring->colors();
    }
    return find;
}

HuntResult searchMethodRatio(const HuntOptions& options, int round, search::Dice& dice,
                             const search::Interrupt& interrupt) {
    const Demand factor = infoOf(options.method).evenDemand;
    const Stack patch =
        randomPatch(static_cast<std::size_t>(dice.between(8, std::min(12 + 4 * round, 48))), dice).stack;
    const Demand top = dice.between(2, 9);
    std::vector<Demand> demands(patch.size());
    HuntResult result{loneBall(options)};
    std::vector<Demand> worst = demands;
    const auto judge = [&] {
        ++result.tried;
        const HuntFind find = judgeByMethod(multipliedUp(patch, demands, factor), options);
        if (find.beats(result.worst)) {
            result.worst = find;
            worst = demands;
        }
        return find.ratio();
    };

    // Threshold accepting: a change may lower the ratio a little, and ever less.
    const int turns = 500 * std::min(round + 1, 20);
    double ratio = 0;
    for (int turn = 0; turn < turns && !interrupt(); ++turn) {
        Demand& demand = demands[dice.below(demands.size())];
        const Demand before = std::exchange(demand, std::max(0, dice.between(-top, top)));
        if (demand == before) {
            continue;
        }
        if (const double changed = judge(); changed >= ratio - 0.05 * (turns - turn) / turns) {
            ratio = changed;
        } else {
            demand = before;
        }
    }
    // Then it sheds the balls that make no difference.
    for (std::size_t count = 0; count != result.worst.stack.vertexCount();) {
        count = result.worst.stack.vertexCount();
        for (std::size_t id = 0; id < demands.size(); ++id) {
            demands = worst;
            if (std::exchange(demands[id], 0) > 0) {
                judge();
            }
        }
    }
    return result;
}

} // namespace cannonball::hunting
