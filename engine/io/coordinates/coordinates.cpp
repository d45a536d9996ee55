#include "engine/io/coordinates/coordinates.h"

#include "engine/fitting/lattice_fit.h"
#include "engine/io/ball_list.h"
#include "engine/io/coordinates/xyz.h"
#include "engine/io/stackings.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

std::optional<Stacking> stackingKeyOf(const Atoms& atoms) {
    try {
        return Stacking(atoms.stacking);
    } catch (const InputError&) {
        return std::nullopt; // There is none, or another program means something else by it.
    }
}

/// Our own files come back site for site, even where no two balls touch.
LatticeFit fitAtoms(const Atoms& atoms, const std::string& name, const Progress& progress) {
    const auto stacking = stackingKeyOf(atoms);
    if (auto exact = stacking ? exactFit(atoms.positions, *stacking) : std::nullopt) {
        return std::move(*exact);
    }
    try {
        return fitLattice(atoms.positions, progress);
    } catch (const InputError& error) {
        throw InputError(name, 0, error.cause());
    }
}

/// "16 O atoms", or "19 atoms (16 O, 3 H)"
std::string describeAtoms(const Atoms& atoms, const std::vector<std::size_t>& chosen) {
    constexpr std::size_t mostNamed = 4;
    std::map<std::uint32_t, std::size_t> counts;
    for (const std::size_t index : chosen) {
        ++counts[atoms.species[index]];
    }
    const auto nameOf = [&](std::uint32_t species) {
        const std::string quoted = excerpt(atoms.speciesNames[species]);
        return quoted.substr(1, quoted.size() - 2);
    };
    const std::string number = grouped(chosen.size());
    const std::string noun = chosen.size() == 1 ? "atom" : "atoms";
    if (counts.size() == 1) {
        return fmt::format("{} {} {}", number, nameOf(counts.begin()->first), noun);
    }
    std::string list;
    for (const auto& [species, count] : counts) {
        list += fmt::format("{}{} {}", list.empty() ? " (" : ", ", grouped(count), nameOf(species));
    }
    return number + ' ' + noun + (counts.size() <= mostNamed ? list + ')' : "");
}

void settleOffLattice(Atoms& atoms, const LatticeFit& fit, const std::string& name,
                      const ReadOptions& options) {
    std::vector<std::size_t> off;
    for (std::size_t index = 0; index < fit.sites.size(); ++index) {
        if (!fit.sites[index]) {
            off.push_back(index);
        }
    }
    if (off.empty()) {
        return;
    }
    const std::size_t fitting = fit.sites.size() - off.size();
    const std::string share = fmt::format("{} of {} atoms fit", grouped(fitting), grouped(fit.sites.size()));
    const std::string_view verb = off.size() == 1 ? "is" : "are";
    const std::string strays = fmt::format("{} {} off the lattice", describeAtoms(atoms, off), verb);
    if (options.dropOffLattice) {
        atoms.notices.push_back(fmt::format("{} and {} left out; {}.", strays, verb, share));
    } else if (off.size() * 4 > fit.sites.size()) {
        throw OffLatticeError(
            name, atoms.lines[off[0]],
            fmt::format("this is not close-packed in any single stacking: only {}, and {}", share, strays),
            fitting);
    } else {
        throw OffLatticeError(name, atoms.lines[off[0]], fmt::format("{}; {} a close packing", strays, share),
                              fitting);
    }
}

/// For each of the file's species.
std::vector<Demand> demandsOfSpecies(Atoms& atoms, const ReadOptions& options) {
    std::vector<Demand> demands(atoms.speciesNames.size(), 1);
    if (atoms.demands) {
        if (!options.speciesDemands.empty()) {
            atoms.notices.emplace_back(
                "The file has a demand column, so the demands of the species are not used.");
        }
        return demands;
    }
    if (options.speciesDemands.empty()) {
        atoms.notices.emplace_back("The file has no demand column, so every ball has demand 1.");
    }
    for (const auto& [species, demand] : options.speciesDemands) {
        const WholeNumber number{WholeNumber::Kind::Whole, demand};
        if (!demandQuantity.admits(number)) {
            throw InputError("for " + excerpt(species) + ", " +
                             demandQuantity.objection(number, std::to_string(demand)));
        }
        if (const auto found = std::ranges::find(atoms.speciesNames, species);
            found != atoms.speciesNames.end()) {
            demands[static_cast<std::size_t>(found - atoms.speciesNames.begin())] = demand;
        } else {
            atoms.notices.push_back("The file has no atom of the species " + excerpt(species) + ".");
        }
    }
    return demands;
}

} // namespace

Input readCoordinates(std::string_view text, const std::string& name, const ReadOptions& options) {
    Atoms atoms = readAtoms(text, name, options.progress);
    const LatticeFit fit = fitAtoms(atoms, name, options.progress);
    settleOffLattice(atoms, fit, name, options);
    const std::vector<Demand> bySpecies = demandsOfSpecies(atoms, options);
    noteUnusedStacking(fit.stacking, options, atoms.notices);

    BallList balls(name);
    for (std::size_t index = 0; index < fit.sites.size(); ++index) {
        if (fit.sites[index]) {
            balls.add({*fit.sites[index],
                       atoms.demands ? (*atoms.demands)[index] : bySpecies[atoms.species[index]]},
                      atoms.lines[index]);
        }
    }
    return {{validUtf8(atoms.title), {}, balls.stack(fit.stacking, options.progress)},
            Format::Xyz,
            std::move(atoms.notices)};
}

CoordinatesPreview previewCoordinates(std::string_view bytes, const std::string& name,
                                      const Progress& progress) {
    const DecodedText decoded(bytes, name);
    const Atoms atoms = readAtoms(decoded.text(), name, progress);
    CoordinatesPreview preview{{}, atoms.demands.has_value()};
    for (const std::string& species : atoms.speciesNames) {
        preview.species.push_back({species});
    }
    for (const std::uint32_t species : atoms.species) {
        ++preview.species[species].atoms;
    }
    return preview;
}

} // namespace cannonball
