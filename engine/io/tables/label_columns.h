// Which columns of a table name its balls.
#pragma once

#include "engine/io/formats.h"
#include "engine/io/label_fields.h"
#include "engine/io/tables/head.h"

namespace cannonball {

class LabelColumns {
public:
    LabelColumns() = default;
    /// From those that `taken` leaves.
    LabelColumns(const TableHead& head, const Columns& taken);

    std::optional<std::size_t> name() const { return columns_[0]; }
    bool uses(std::size_t column) const;
    Label read(const Record& row) const;

private:
    /// In the order of labelKeys.
    std::array<std::optional<std::size_t>, labelKeys.size()> columns_;
};

} // namespace cannonball
