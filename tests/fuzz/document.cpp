#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace cannonball;
    const std::string_view bytes = fuzz::asBytes(data, size);
    fuzz::checkInput(bytes, "a.cannonball");
    return 0;
}
