// Every method on one stack, side by side.
#pragma once

#include "engine/methods/method.h"

#include <span>

namespace cannonball {

struct MethodResult {
    Method method = Method::Paper;
    /// Null where the method does not apply.
    std::shared_ptr<const Coloring> coloring;
    /// Then what NotApplicable said, and its witness.
    std::string refusal;
    std::vector<Site> obstacle;
    std::chrono::duration<double> time{};
    /// The refusal in a few words.
    std::string brief;
    /// A rule may give such a coloring, whose number of colors means little.
    bool improper = false;

    /// Colors over ω. It is 1 for a stack without balls, and needs a coloring.
    double ratio() const;
};

/// color(), timed, with a refusal as a result.
MethodResult tryMethod(const Stack& stack, const MethodOptions& options);

/// methods(), with those that improve with time last, so that no result waits for them.
std::vector<Method> quickestFirst();

/// A result for each of `which`, in the order of methods(). `options.method` and `options.asPrinted` are
/// ignored. A stop throws Canceled, unless it comes during a search, which then gives its best so far.
std::vector<MethodResult> compareMethods(const Stack& stack, const MethodOptions& options = {},
                                         std::span<const Method> which = allMethods);

} // namespace cannonball
