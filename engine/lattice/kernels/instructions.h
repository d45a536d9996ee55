// The vector instructions of this processor. A kernel is plain C++ that is compiled once for each set, so one
// program runs on any x86-64 and still uses the widest vectors that it finds.
#pragma once

#include <vector>

#if defined(__x86_64__) && defined(__GNUC__)
#define CANNONBALL_X86_VECTORS 1
#endif

namespace cannonball::kernels {

enum class Instructions { Portable, Avx2, Avx512 };

/// Those that this processor has, the widest last.
const std::vector<Instructions>& availableInstructions();

inline Instructions widestInstructions() {
    return availableInstructions().back();
}

namespace detail {
#ifdef CANNONBALL_X86_VECTORS
// `flatten` inlines the whole kernel, which is what compiles it for the caller's target.
template <class Kernel>
[[gnu::flatten]] void runPortable(const Kernel& kernel) {
    kernel();
}

template <class Kernel>
[[gnu::flatten, gnu::target("avx2,bmi,bmi2")]] void runAvx2(const Kernel& kernel) {
    kernel();
}

template <class Kernel>
[[gnu::flatten, gnu::target("avx512f,bmi,bmi2")]] void runAvx512(const Kernel& kernel) {
    kernel();
}
#endif
} // namespace detail

/// Calls kernel(), compiled for `instructions`, which must be available.
template <class Kernel>
void runWith([[maybe_unused]] Instructions instructions, const Kernel& kernel) {
#ifdef CANNONBALL_X86_VECTORS
    switch (instructions) {
    case Instructions::Avx512:
        return detail::runAvx512(kernel);
    case Instructions::Avx2:
        return detail::runAvx2(kernel);
    case Instructions::Portable:
        return detail::runPortable(kernel);
    }
#else
    kernel();
#endif
}

} // namespace cannonball::kernels
