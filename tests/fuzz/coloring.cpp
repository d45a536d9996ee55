#include "engine/io/coloring_json.h"
#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace cannonball;
    const std::string_view bytes = fuzz::asBytes(data, size);
    fuzz::checkInput(bytes, "a.json");
    ClaimedColoring claim;
    try {
        claim = readColoring(bytes, "a.json");
    } catch (const InputError& error) {
        fuzz::checkMessage(error.what());
        return 0;
    }
    verify(claim); // It must not throw for what the reader let through.
    return 0;
}
