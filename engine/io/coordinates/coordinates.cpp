#include "engine/io/coordinates/coordinates.h"

#include "engine/fitting/species_fit.h"
#include "engine/io/ball_list.h"

#include "engine/io/stackings.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"

#include <fmt/format.h>
#include <numeric>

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
        return fitBySpecies(atoms.positions, atoms.species, progress);
    } catch (const InputError& error) {
        throw InputError(name, 0, error.cause());
    }
}

/// "O", or "of type 2" for a number.
std::string speciesWords(const Atoms& atoms, std::size_t species) {
    const std::string quoted = excerpt(atoms.speciesNames[species]);
    return (parseReal(atoms.speciesNames[species]) ? "of type " : "") + quoted.substr(1, quoted.size() - 2);
}

/// "16 O atoms", "2 atoms of type 1", or "19 atoms (16 O, 3 H)"
std::string describeAtoms(const Atoms& atoms, const std::vector<std::size_t>& chosen) {
    constexpr std::size_t mostNamed = 4;
    std::map<std::uint32_t, std::size_t> counts;
    for (const std::size_t index : chosen) {
        ++counts[atoms.species[index]];
    }
    if (const std::string words = speciesWords(atoms, counts.begin()->first); counts.size() == 1) {
        if (words.starts_with("of ")) {
            return counted(chosen.size(), "atom") + ' ' + words;
        }
        return counted(chosen.size(), words.empty() ? "point" : words + " atom");
    }
    std::string list;
    for (const auto& [species, count] : counts) {
        list +=
            fmt::format("{}{} {}", list.empty() ? " (" : ", ", grouped(count), speciesWords(atoms, species));
    }
    return counted(chosen.size(), "atom") + (counts.size() <= mostNamed ? list + ')' : "");
}

/// " (8 of 8 Pt, 0 of 12 O)", for a few species.
std::string keptOfEach(const Atoms& atoms, const LatticeFit& fit) {
    constexpr std::size_t mostNamed = 12;
    std::map<std::uint32_t, std::pair<std::size_t, std::size_t>> counts;
    for (std::size_t index = 0; index < fit.sites.size(); ++index) {
        auto& [kept, all] = counts[atoms.species[index]];
        kept += fit.sites[index] ? 1 : 0;
        ++all;
    }
    std::string list;
    for (const auto& [species, count] : counts) {
        list += fmt::format("{}{} of {} {}", list.empty() ? " (" : ", ", grouped(count.first),
                            grouped(count.second), speciesWords(atoms, species));
    }
    return counts.size() > 1 && counts.size() <= mostNamed ? list + ')' : "";
}

void keepAtoms(Atoms& atoms, const std::vector<bool>& keep) {
    const auto filter = [&](auto& list) {
        std::remove_reference_t<decltype(list)> kept;
        for (std::size_t index = 0; index < list.size(); ++index) {
            if (keep[index]) {
                kept.push_back(std::move(list[index]));
            }
        }
        list = std::move(kept);
    };
    filter(atoms.positions);
    filter(atoms.species);
    filter(atoms.lines);
    filter(atoms.labels);
    if (atoms.demands) {
        filter(*atoms.demands);
    }
}

void keepOnly(Atoms& atoms, const std::vector<std::string>& only, const std::string& name) {
    constexpr std::size_t mostNamed = 12;
    std::vector<bool> wanted(atoms.speciesNames.size());
    for (const std::string& species : only) {
        auto found = std::ranges::find(atoms.speciesNames, species);
        if (found == atoms.speciesNames.end()) {
            found = std::ranges::find(atoms.speciesNames, lowercase(species), lowercase);
        }
        if (found == atoms.speciesNames.end()) {
            const auto known =
                collected(std::span(atoms.speciesNames).first(std::min(wanted.size(), mostNamed)), excerpt);
            throw InputError(name, 0,
                             fmt::format("the file has no atom of the species {}; it has {}",
                                         excerpt(species), known.empty() ? "none" : listed(known)));
        }
        wanted[static_cast<std::size_t>(found - atoms.speciesNames.begin())] = true;
    }
    std::vector<bool> keep;
    std::vector<std::size_t> others;
    for (const std::uint32_t species : atoms.species) {
        if (!wanted[species]) {
            others.push_back(keep.size());
        }
        keep.push_back(wanted[species]);
    }
    if (!others.empty()) {
        atoms.notices.push_back("Left out, as chosen: " + describeAtoms(atoms, others) + ".");
        keepAtoms(atoms, keep);
    }
}

/// For each atom that stands exactly where an earlier one does, that one.
std::map<std::size_t, std::size_t> repeatedAtoms(const Atoms& atoms) {
    const auto place = [&](std::size_t index) {
        const Point& point = atoms.positions[index];
        return std::tie(point.x, point.y, point.z);
    };
    std::vector<std::size_t> order(atoms.positions.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, place);
    std::map<std::size_t, std::size_t> twins;
    for (std::size_t at = 1; at < order.size(); ++at) {
        if (place(order[at]) == place(order[at - 1])) {
            twins[order[at]] = order[at - 1];
        }
    }
    return twins;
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
    const std::string each = keptOfEach(atoms, fit);
    const std::string share = fmt::format("{} of {} atoms fit", grouped(fitting), grouped(fit.sites.size()));
    const std::string_view verb = off.size() == 1 ? "is" : "are";
    const auto twins = repeatedAtoms(atoms);
    const std::string_view fault =
        twins.empty() ? "off the lattice"
                      : (twins.size() < off.size() ? "repeated or off the lattice" : "repeated");
    const std::string strays = fmt::format("{} {} {}", describeAtoms(atoms, off), verb, fault);
    std::vector<bool> whole(atoms.speciesNames.size(), true);
    for (const std::size_t index : off) {
        whole[atoms.species[index]] = false;
    }
    const bool someWhole =
        std::ranges::any_of(atoms.species, [&](std::uint32_t species) { return whole[species]; });
    if (options.dropOffLattice) {
        atoms.notices.push_back(fmt::format("{} and {} left out; {}{}.", strays, verb, share, each));
    } else if (!twins.empty()) {
        const auto [later, first] = *twins.begin();
        throw OffLatticeError(
            name, atoms.lines[later],
            fmt::format("the atom is repeated (first on line {}); {}{}", atoms.lines[first], share, each),
            fitting);
    } else if (off.size() * 4 > fit.sites.size() && !someWhole) {
        throw OffLatticeError(
            name, atoms.lines[off[0]],
            fmt::format("this is not close-packed in any single stacking: only {}{}, and {}", share, each,
                        strays),
            fitting);
    } else {
        throw OffLatticeError(name, atoms.lines[off[0]],
                              fmt::format("{}; {} a close packing{}", strays, share, each), fitting);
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
        if (const std::size_t index = indexIn(atoms.speciesNames, species); index < demands.size()) {
            demands[index] = demand;
        } else {
            atoms.notices.push_back("The file has no atom of the species " + excerpt(species) + ".");
        }
    }
    return demands;
}

} // namespace

Input readCoordinates(std::string_view text, const std::string& name, const ReadOptions& options) {
    Atoms atoms = readAtoms(text, name, options.progress);
    if (!options.only.empty()) {
        keepOnly(atoms, options.only, name);
    }
    return stackAtoms(std::move(atoms), Format::Xyz, name, options);
}

Input stackAtoms(Atoms atoms, Format format, const std::string& name, const ReadOptions& options) {
    const LatticeFit fit = fitAtoms(atoms, name, options.progress);
    settleOffLattice(atoms, fit, name, options);
    if (fit.movedPieces > 0) {
        atoms.notices.push_back(
            counted(fit.movedPieces, "separate piece is", "separate pieces are") +
            " out of register with the rest, and so set beside or above it, without a contact.");
    }
    const std::vector<Demand> bySpecies = demandsOfSpecies(atoms, options);
    noteUnusedStacking(fit.stacking, options, atoms.notices);

    BallList balls(name);
    for (std::size_t index = 0; index < fit.sites.size(); ++index) {
        if (fit.sites[index]) {
            balls.add({*fit.sites[index],
                       atoms.demands ? (*atoms.demands)[index] : bySpecies[atoms.species[index]]},
                      atoms.lines[index], atoms.labels.empty() ? Label() : std::move(atoms.labels[index]));
        }
    }
    return {{validUtf8(atoms.title), {}, balls.stack(fit.stacking, options.progress)},
            format,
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
