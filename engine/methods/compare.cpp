#include "engine/methods/compare.h"

#include "engine/coloring/verifier.h"

#include <algorithm>

namespace cannonball {

double MethodResult::ratio() const {
    const Demand omega = coloring->omega().back();
    return omega == 0 ? 1 : static_cast<double>(coloring->colors()) / omega;
}

MethodResult tryMethod(const Stack& stack, const MethodOptions& options) {
    MethodResult result{options.method};
    const auto start = std::chrono::steady_clock::now();
    try {
        result.coloring = color(stack, options);
    } catch (const NotApplicable& refusal) {
        result.refusal = refusal.what();
        result.brief = refusal.brief();
        result.obstacle = refusal.witness();
    } catch (const InputError& fault) {
        // A user's own method may have a fault, which is no reason to drop the others.
        result.refusal = fault.what();
        result.brief = "fails";
    }
    result.time = std::chrono::steady_clock::now() - start;
    result.improper =
        result.coloring && result.coloring->mayBeImproper() && !verify(*result.coloring, 0).proper();
    return result;
}

std::vector<Method> quickestFirst() {
    std::vector<Method> order = methods();
    std::ranges::stable_partition(order,
                                  [](Method one) { return infoOf(one).pace != MethodInfo::Pace::Improving; });
    return order;
}

std::vector<MethodResult> compareMethods(const Stack& stack, const MethodOptions& options,
                                         std::span<const Method> which) {
    std::vector<MethodResult> results;
    for (const Method method : quickestFirst()) {
        if (std::ranges::count(which, method) == 0) {
            continue;
        }
        MethodOptions one = options;
        one.method = method;
        one.asPrinted = false;
        if (infoOf(method).pace != MethodInfo::Pace::Improving) {
            // The search takes nearly all of the time, so the share done is its own.
            one.progress.listener = {};
        }
        results.push_back(tryMethod(stack, one));
    }
    std::ranges::sort(results, {}, &MethodResult::method);
    return results;
}

} // namespace cannonball
