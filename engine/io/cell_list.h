// The cells of a hexagonal map on their way to sites: what tables, grids and HexJSON share.
#pragma once

#include "engine/io/ball_list.h"
#include "engine/io/formats.h"

#include <map>

namespace cannonball {

/// In any case, and with a space or an underscore for the hyphen.
std::optional<HexLayout> layoutNamed(std::string_view name);

/// "axial, odd-r, … or cartesian"
std::string layoutChoices();

/// The user's choice, or else what the file states. If they differ, it says so in `notices`.
std::optional<HexLayout> settledLayout(std::optional<HexLayout> stated, const ReadOptions& options,
                                       std::vector<std::string>& notices);

/// For a stack whose cells were taken as axial because nothing said otherwise. It names a likelier layout.
std::string assumedLayoutNotice(const Stack& stack);

/// The number of touching pairs of sites, counted up to `most`.
std::size_t countContacts(const Stack& stack, std::size_t most = SIZE_MAX);

class CellList : public BallList {
public:
    /// Any layout but Cartesian. With `layered`, z is among the given coordinates.
    CellList(const std::string& name, HexLayout layout, bool layered = false)
        : BallList(name), layout_(layout), layered_(layered) {}

    /// Takes the coordinates as the file gives them. Throws InputError.
    void addCell(const Ball& cell, std::size_t line, Label label = {});

private:
    HexLayout layout_;
    bool layered_;
    /// For a doubled layout, the parity of x + y in each layer.
    std::map<int, int> parities_;
};

} // namespace cannonball
