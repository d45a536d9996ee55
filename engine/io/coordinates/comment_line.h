// The second line of an extended XYZ file: keys with values, among them the list of columns.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

/// The keys are in small letters. Any text is taken: a plain comment has no keys.
std::map<std::string, std::string> commentKeys(std::string_view line);

/// Where an atom's line has what, counted from 0.
struct AtomColumns {
    std::optional<std::size_t> species = 0;
    /// The first of three.
    std::size_t position = 1;
    std::optional<std::size_t> demand;
    /// The number of values that a line must have.
    std::size_t width = 4;
    /// Places in labelKeys, each with its column.
    std::vector<std::pair<std::size_t, std::size_t>> labels;
};

/// From the value of "Properties", such as species:S:1:pos:R:3. Throws InputError without a place.
AtomColumns atomColumns(std::string_view properties);

} // namespace cannonball
