#include "engine/lattice/kernels/instructions.h"

namespace cannonball::kernels {

const std::vector<Instructions>& availableInstructions() {
    static const std::vector<Instructions> available = [] {
        std::vector result{Instructions::Portable};
#ifdef CANNONBALL_X86_VECTORS
        __builtin_cpu_init();
        const bool bitInstructions = __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
        if (bitInstructions && __builtin_cpu_supports("avx2")) {
            result.push_back(Instructions::Avx2);
        }
        if (bitInstructions && __builtin_cpu_supports("avx512f")) {
            result.push_back(Instructions::Avx512);
        }
#endif
        return result;
    }();
    return available;
}

} // namespace cannonball::kernels
