#include "engine/io/json/hex_json.h"

#include "engine/io/cell_list.h"
#include "engine/io/json/reader.h"
#include "engine/io/text/lines.h"

#include "engine/io/label_fields.h"
#include <fmt/format.h>

namespace cannonball {
namespace {

struct Hex {
    std::size_t line = 0;
    Label label;
    std::optional<std::int32_t> q;
    std::optional<std::int32_t> r;
    std::optional<Demand> demand;
};

/// A map that was made from a table has its numbers in quotes.
void takeHexNumber(JsonReader& json, const Quantity& quantity, std::optional<std::int32_t>& number) {
    if (number) {
        json.fail(std::string(quantity.name) + " is given twice");
    }
    const bool quoted = json.peek() == '"';
    const std::string text = json.scalar();
    const WholeNumber found = parseWhole(trimmed(text), quoted ? DecimalMark::Unknown : DecimalMark::Point);
    if (!quantity.admits(found)) {
        json.fail(quantity.objection(found, text));
    }
    number = static_cast<std::int32_t>(found.value);
}

Hex readHex(JsonReader& json, const std::string& id) {
    Hex hex{json.line()};
    setLabelField(hex.label, 1, id);
    json.readObject("a hex must be an object with q and r", [&](const std::string& spelled) {
        if (const std::string key = lowercase(trimmed(spelled)); key == "q" || key == "r") {
            takeHexNumber(json, {key, -maxCoordinate, maxCoordinate}, key == "q" ? hex.q : hex.r);
        } else if (key == "demand" || key == "weight") {
            takeHexNumber(json, demandQuantity, hex.demand);
        } else if (key == "name" || (key == "n" && hex.label.name.empty())) {
            setLabelField(hex.label, 0, json.scalar());
        } else {
            json.skip();
        }
    });
    if (!hex.q || !hex.r) {
        json.failAt(hex.line, fmt::format("the hex {} lacks the key \"{}\"", excerpt(id), hex.q ? 'r' : 'q'));
    }
    if (hex.label.name.empty()) {
        std::swap(hex.label.name, hex.label.id);
    }
    return hex;
}

} // namespace

bool looksLikeHexJson(std::string_view text) {
    const std::string_view start = text.substr(0, std::size_t{1} << 20U);
    return start.find("\"cannonball") == std::string_view::npos &&
           start.find("\"hexes\"") != std::string_view::npos;
}

Input readHexJson(std::string_view text, const std::string& name, const ReadOptions& options) {
    JsonReader json(text, name);
    std::optional<HexLayout> stated;
    std::vector<Hex> hexes;
    json.readObject("HexJSON is an object with a layout and hexes", [&](const std::string& key) {
        if (key == "layout") {
            const std::string named = json.text(key);
            stated = layoutNamed(trimmed(named));
            if (!stated && !options.layout) {
                json.fail("the layout is " + excerpt(named) + "; it must be odd-r, even-r, odd-q or even-q");
            }
        } else if (key == "hexes") {
            json.readObject(
                "\"hexes\" must be an object with a key for each hex", [&](const std::string& id) {
                    if (hexes.size() % progressStride == 0) {
                        options.progress.checkpoint(
                            static_cast<double>(json.offset()) / static_cast<double>(text.size()), "Reading");
                    }
                    hexes.push_back(readHex(json, id));
                });
        } else {
            json.skip();
        }
    });
    json.finish();

    Input input{{}, Format::HexJson};
    const auto layout = settledLayout(stated, options, input.notices);
    if (hexes.empty()) {
        json.failAt(1, "the file has no \"hexes\"");
    }
    if (!layout || layout == HexLayout::Cartesian) {
        json.failAt(1, "the map needs a \"layout\", or --layout: odd-r, even-r, odd-q or even-q");
    }
    CellList cells(name, *layout);
    std::size_t plain = 0;
    for (Hex& hex : hexes) {
        plain += hex.demand ? 0 : 1;
        cells.addCell({{*hex.q, *hex.r, 0}, hex.demand.value_or(1)}, hex.line, std::move(hex.label));
    }
    if (plain > 0) {
        input.notices.push_back(counted(plain, "hex has", "hexes have") + " no \"demand\", and so demand 1.");
    }
    input.document.stack = cells.stack(Stacking(), options.progress);
    return input;
}

} // namespace cannonball
