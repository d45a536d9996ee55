#include "tests/fuzz/checks.h"

static std::optional<cannonball::Stack> stackOrNothing(std::string_view bytes) {
    try {
        return cannonball::readDocument(bytes, "a").stack;
    } catch (const cannonball::InputError&) {
        return std::nullopt;
    }
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace cannonball;
    const std::string_view bytes = fuzz::asBytes(data, size);
    fuzz::checkInput(bytes, "a.cannonball");
    // An escape in the key hides the list from the reader of plain lists, and must change nothing else.
    std::string escaped(bytes);
    const std::size_t key = escaped.find("\"balls\"");
    if (key != std::string::npos && key == escaped.rfind("\"balls\"")) {
        fuzz::require(stackOrNothing(bytes) == stackOrNothing(escaped.replace(key + 1, 1, "\\u0062")),
                      "both readers agree");
    }
    return 0;
}
