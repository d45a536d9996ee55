// Shrinking cuts a stack down to a small one on which a claim still goes wrong in the same way (a hard clash
// stays hard, a soft one soft) or, if it holds, is at least as tight.
#pragma once

#include "engine/checks/checks.h"

namespace cannonball {

/// Colors a smaller stack in the same way. Null if that cannot be done.
using Recolor = std::function<std::shared_ptr<const Coloring>(const Stack&)>;

struct ShrinkOptions {
    /// Which of the check's witnesses to start from.
    std::size_t witness = 0;
    Progress progress;
};

/// In the result no ball can go and no demand can drop. (A demand above 256 is tried at one less and at a
/// sample of lower values, a smaller one at all of them.) The balls that stay keep their sites. Throws
/// InputError if the check is vacuous, and Canceled.
Stack shrink(const Stack& stack, const Check& check, const Recolor& recolor,
             const ShrinkOptions& options = {});

} // namespace cannonball
