#include "engine/io/tables/table.h"
#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace cannonball;
    const std::string_view bytes = fuzz::asBytes(data, size);
    fuzz::checkInput(bytes, "a.csv");
    fuzz::checkInput(bytes, "a.csv", {.layout = HexLayout::OddQ, .grid = true});
    TablePreview preview;
    try {
        preview = previewTable(bytes, "a.csv");
    } catch (const InputError&) {
        return 0;
    }
    if (!preview.columns) {
        fuzz::checkInput(bytes, "a.csv", {.stacking = "hcp", .columns = preview.guess});
    }
    return 0;
}
