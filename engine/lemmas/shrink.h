// Shrinking cuts a stack down to a small one on which a claim still goes wrong in the same way (a hard clash
// stays hard, a soft one soft) or, if it holds, is at least as tight.
#pragma once

#include "engine/lemmas/checks.h"

namespace cannonball {

struct ShrinkOptions {
    /// Which of the check's witnesses to start from.
    std::size_t witness = 0;
    Progress progress;
};

/// In the result no ball can go and no demand can drop. (A demand above 256 is tried at one less and at a
/// sample of lower values, a smaller one at all of them.) The balls that stay keep their sites. Throws
/// InputError if the check is vacuous, and Canceled.
Stack shrink(const Run& run, const Check& check, const ShrinkOptions& options = {});

} // namespace cannonball
