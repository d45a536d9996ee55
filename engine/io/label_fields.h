// A ball's label as the keys or columns that every format gives it.
#pragma once

#include "engine/lattice/labels.h"

#include <array>
#include <string_view>

namespace cannonball {

/// The first `textLabelKeys` hold text, and the others numbers.
inline constexpr std::array<std::string_view, 5> labelKeys{"name", "given_id", "given_x", "given_y",
                                                           "given_z"};
inline constexpr std::size_t textLabelKeys = 2;

struct LabelField {
    std::string_view key;
    bool isText = false;
    /// Empty where this ball has none.
    std::string value;
};

/// The same keys for every site: those that some label has a value for.
std::vector<LabelField> labelFields(const Labels& labels, Site site = {});

/// Sets the field labelKeys[key]. A coordinate that is no number is left out.
void setLabelField(Label& label, std::size_t key, std::string_view value);

/// `text` with an apostrophe before it, if a spreadsheet would take it for a formula, a date or another
/// number.
std::string spreadsheetText(std::string_view text);
/// The reverse.
std::string_view withoutSpreadsheetMark(std::string_view text);

/// As one word for an XYZ file: %20 for a space, and "-" for no text.
std::string percentEncoded(std::string_view text);
std::string percentDecoded(std::string_view word);

} // namespace cannonball
