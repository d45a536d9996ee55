// What a table's cells and headings mean.
#pragma once

#include "engine/io/tables/records.h"
#include "engine/io/text/numbers.h"

#include <array>

namespace cannonball {

/// parseWhole, also for the '5 and ="5" of a spreadsheet and for a number with a # comment after it.
WholeNumber numberIn(std::string_view cell, DecimalMark mark = DecimalMark::Unknown);

inline bool isNumber(std::string_view cell) {
    return numberIn(cell).kind != WholeNumber::Kind::Text;
}

std::size_t countNumbers(const Record& record);
std::size_t countFilled(const Record& record);

/// A title may hold numbers too, but then more words than numbers, and spaces between them.
bool looksLikeBall(const Record& record, char separator);

/// Whether it labels a row of sums or means.
bool isTotal(std::string_view cell);

/// The first four are in the order of ballQuantities.
enum class Role { X, Y, Z, Demand, Stacking };
inline constexpr std::size_t roleCount = 5;

/// For each role, the columns whose headings suit it best. More than one is an ambiguity.
class Roles {
public:
    explicit Roles(const Record& headings);

    const std::vector<std::size_t>& operator[](Role role) const {
        return columns_[static_cast<std::size_t>(role)];
    }
    bool hasSites() const { return !(*this)[Role::X].empty() && !(*this)[Role::Y].empty(); }

    /// Whether x and y are called column and row, which no axial map does.
    bool countsRows() const { return countsRows_; }

private:
    std::array<std::vector<std::size_t>, roleCount> columns_;
    bool countsRows_ = false;
};

/// Whether it is what a program calls a column that has no name: "V1", "Column 2", "Unnamed: 0" or nothing.
bool isPlaceholder(std::string_view heading);

} // namespace cannonball
