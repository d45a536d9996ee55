// Which columns of a table hold the sites and the demands: by their headings, or else by their order.
#pragma once

#include "engine/io/formats.h"
#include "engine/io/tables/head.h"

namespace cannonball {

/// Adds to `notices` what it assumed. Throws InputError where it would have to guess.
Columns findColumns(const TableHead& head, const std::string& name, std::vector<std::string>& notices);

/// For a user to correct, where findColumns refuses: the headings that it knows, and then the columns of
/// numbers in order.
Columns guessColumns(const TableHead& head);

/// Throws InputError for a user's choice that the table cannot meet.
void checkColumns(const Columns& columns, const TableHead& head, const std::string& name);

/// x, y, z and the demand, in the order of ballQuantities.
inline std::array<std::optional<std::size_t>, 4> listed(const Columns& columns) {
    return {columns.x, columns.y, columns.z, columns.demand};
}

} // namespace cannonball
