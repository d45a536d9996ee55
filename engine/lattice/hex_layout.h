// The ways in which people number the cells of a hexagonal map.
#pragma once

#include "engine/lattice/site.h"

#include <array>
#include <string_view>

namespace cannonball {

/// What x and y mean. With OddR, x is the column and y the row, and odd rows are pushed half a cell toward
/// larger x. With OddQ, odd columns are pushed toward larger y. Cartesian is a place in space, at any scale.
enum class HexLayout { Axial, OddR, EvenR, OddQ, EvenQ, DoubledWidth, DoubledHeight, Cartesian };

/// In the order of the enum.
inline constexpr std::array<std::string_view, 8> layoutNames{
    "axial", "odd-r", "even-r", "odd-q", "even-q", "doubled-width", "doubled-height", "cartesian"};

constexpr std::string_view toString(HexLayout layout) {
    return layoutNames[static_cast<std::size_t>(layout)];
}

/// In these, x + y has the same parity in all cells.
constexpr bool isDoubled(HexLayout layout) {
    return layout == HexLayout::DoubledWidth || layout == HexLayout::DoubledHeight;
}

/// Whether the cells stand in straight columns, and not in straight rows.
constexpr bool hasColumns(HexLayout layout) {
    return layout == HexLayout::OddQ || layout == HexLayout::EvenQ || layout == HexLayout::DoubledHeight;
}

/// The site of a cell, in any layout but Cartesian. A shift rounds down, also below 0.
constexpr Site axialSite(HexLayout layout, Site cell) {
    const auto [x, y, z] = cell;
    switch (layout) {
    case HexLayout::OddR:
        return {x - (y >> 1), y, z};
    case HexLayout::EvenR:
        return {x - ((y + 1) >> 1), y, z};
    case HexLayout::OddQ:
        return {x, y - (x >> 1), z};
    case HexLayout::EvenQ:
        return {x, y - ((x + 1) >> 1), z};
    case HexLayout::DoubledWidth:
        return {(x - y) >> 1, y, z};
    case HexLayout::DoubledHeight:
        return {x, (y - x) >> 1, z};
    default:
        return cell;
    }
}

} // namespace cannonball
