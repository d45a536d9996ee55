// Where a table's stacking comes from: a column, a comment, the user's choice, or else the default, fcc.
#pragma once

#include "engine/io/formats.h"
#include "engine/io/tables/head.h"

namespace cannonball {

class StackingSource {
public:
    /// `name` must outlive this object. Throws InputError, as all members do.
    StackingSource(const TableHead& head, const std::string& name);

    /// Takes note of the row's stacking cell, which holds the whole stacking or its layer's letter.
    void read(const Record& row, int z);
    /// Whether a comment or one of these rows says anything.
    bool isStatedIn(const std::vector<Record>& rows) const;

    /// `layers` is the number that the balls need.
    Stacking result(int layers, const ReadOptions& options, std::vector<std::string>& notices) const;

private:
    const std::string& name_;
    std::optional<std::size_t> column_;
    std::string_view whole_;
    /// By layer, with a space where none is given.
    std::string letters_;
    std::size_t line_ = 0;
};

} // namespace cannonball
