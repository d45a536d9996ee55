#include "engine/io/foreign.h"

#include "engine/io/text/lines.h"
#include "engine/io/text/numbers.h"
#include "engine/support/errors.h"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>
#include <vector>

namespace cannonball {
namespace {

/// The first lines of a file, trimmed.
using Opening = std::vector<std::string_view>;

bool anyStarts(const Opening& lines, std::string_view start) {
    return std::ranges::any_of(lines, [&](std::string_view line) { return line.starts_with(start); });
}

/// The number of numbers that the line starts with.
std::size_t leadingReals(std::string_view line) {
    std::vector<std::string_view> words;
    splitWords(line, 8, words);
    return static_cast<std::size_t>(
        std::ranges::find_if(words, [](std::string_view word) { return !parseReal(word); }) - words.begin());
}

/// A comment, the scale, three vectors, perhaps the species, their counts, and the kind of coordinates.
bool isPoscar(const Opening& lines) {
    const auto isKind = [](std::string_view line) {
        const std::string word = lowercase(line.substr(0, 4));
        return word == "dire" || word == "cart" || word == "sele" || word == "d" || word == "c";
    };
    return lines.size() > 7 && leadingReals(lines[1]) > 0 &&
           std::all_of(&lines[2], &lines[5], [](std::string_view line) { return leadingReals(line) == 3; }) &&
           (isKind(lines[6]) || isKind(lines[7]));
}

bool isPdb(const Opening& lines) {
    // The coordinates have fixed places.
    const auto isAtom = [](std::string_view line) {
        return (line.starts_with("ATOM ") || line.starts_with("HETATM")) && line.size() >= 54 &&
               line[34] == '.' && line[42] == '.';
    };
    return anyStarts(lines, "CRYST1 ") || std::ranges::any_of(lines, isAtom) ||
           (anyStarts(lines, "HEADER    ") && anyStarts(lines, "REMARK "));
}

struct CrystalFormat {
    std::string_view title;
    /// What tells ASE to read it.
    std::string_view flags;
    bool (*matches)(const Opening&);
};

constexpr std::array<CrystalFormat, 6> crystalFormats{
    {{"a LAMMPS dump", "-i lammps-dump-text",
      [](const Opening& lines) { return anyStarts(lines, "ITEM: NUMBER OF ATOMS"); }},
     {"a LAMMPS data file", "-i lammps-data --read-args \"style='atomic'\"",
      [](const Opening& lines) {
          return std::ranges::any_of(lines, [](std::string_view line) {
              return leadingReals(line) == 2 && line.find("xlo") != std::string_view::npos;
          });
      }},
     {"an AtomEye CFG file", "-i cfg",
      [](const Opening& lines) {
          return anyStarts(lines, "Number of particles") && anyStarts(lines, "H0(");
      }},
     {"a CIF file", "-i cif",
      [](const Opening& lines) {
          return anyStarts(lines, "data_") &&
                 (anyStarts(lines, "loop_") || anyStarts(lines, "_cell") || anyStarts(lines, "_atom_site"));
      }},
     {"a PDB file", "-i proteindatabank", isPdb},
     {"a VASP POSCAR file", "-i vasp", isPoscar}}};

/// A command that can be pasted must not run a part of the file's name.
std::string shellWord(const std::string& name) {
    const bool plain = std::ranges::all_of(name, [](char c) {
        return (c >= '-' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
    });
    const std::string word =
        (name.starts_with('-') ? "./" : "") + boost::replace_all_copy(name, "'", R"('\'')");
    return plain ? word : '\'' + word + '\'';
}

/// The problem line, "p edge 5 7", comes after the comments.
bool isDimacs(std::string_view text) {
    Lines lines(text);
    while (lines.next() && (lines.line().starts_with("c ") || lines.line() == "c" || lines.line().empty())) {
    }
    std::vector<std::string_view> words;
    splitWords(lines.line(), 5, words);
    return words.size() == 4 && words[0] == "p" && !parseReal(words[1]) && parseReal(words[2]);
}

} // namespace

void refuseForeign(std::string_view text, const std::string& name) {
    const std::string start = lowercase(trimmed(text).substr(0, 1000));
    const bool graphMl = start.starts_with('<') && start.find("<graphml") != std::string::npos;
    if (graphMl || isDimacs(text)) {
        throw InputError(
            name, 0,
            std::string(graphMl ? "this is GraphML" : "a DIMACS graph has no sites for its vertices") +
                ". DIMACS and GraphML files are written but not read; open a document, a "
                "coloring, a table or an XYZ file");
    }
    if (start.starts_with("<?xml") || start.starts_with("<!doctype") || start.starts_with("<html")) {
        throw InputError(
            name, 0,
            "this is XML or a web page, not a table; if it comes from a spreadsheet, save it as CSV");
    }
    Opening opening;
    for (Lines lines(text.substr(0, 100'000)); lines.next();) {
        opening.push_back(trimmed(lines.line()));
    }
    for (const CrystalFormat& format : crystalFormats) {
        if (format.matches(opening)) {
            std::string flags(format.flags);
            // "Atoms # full" names the style of a LAMMPS data file.
            for (const std::string_view style : {"full", "charge", "molecular", "bond", "angle"}) {
                if (const std::size_t at = flags.find("atomic");
                    at != std::string::npos && anyStarts(opening, fmt::format("Atoms # {}", style))) {
                    flags.replace(at, std::string_view("atomic").size(), style);
                }
            }
            throw InputError(
                name, 0,
                fmt::format("this is {}, which is not read; turn it into XYZ with: ase convert {} "
                            "atoms.xyz {}",
                            format.title, shellWord(name), flags));
        }
    }
}

} // namespace cannonball
