// Each file in tests/inputs has a trait on which a real file was once misread, or refused for the wrong
// cause.
#include "engine/io/cell_list.h"
#include "engine/io/read_flags.h"
#include "tests/engine/io/helpers.h"
#include "tests/support/paths.h"

#include <cmath>
#include <numeric>
#include <set>

namespace cannonball::test {
namespace {

using GivenFlags = std::map<std::string, std::vector<std::string>>;

struct InputTrial {
    std::string file;
    GivenFlags flags;
    /// "balls, touching pairs, total demand", or nothing for a refusal.
    std::string result;
    /// A part of the notices or of the refusal.
    std::string says;
};

const GivenFlags dropping{{"--drop-off-lattice", {""}}};

const std::vector<InputTrial> inputTrials{
    {"offset-odd-r.csv", {}, "9, 16, 45"},
    {"offset-two-cells.csv", {}, "2, 1, 7"},
    {"offset-two-cells.csv", {{"--layout", {"axial"}}}, "2, 0, 7", "own layout is odd-r"},
    {"doubled-columns.csv", {{"--layout", {"doubled-width"}}}, "3, 3, 9"},
    {"doubled-columns.csv",
     {},
     "3, 1, 9",
     "taken as axial. All x + y are even, so doubled-width is likelier"},
    {"cartesian-integers.csv", {{"--layout", {"cartesian"}}}, "4, 6, 10"},
    {"cartesian-integers.csv", {}, "4, 3, 10", "cartesian is likelier"},
    {"demand-grid.csv", {{"--grid", {""}}, {"--layout", {"odd-r"}}}, "12, 23, 48"},
    {"demand-grid.csv", {}, "3, 0, 11", "--grid"},
    {"id-x-y-demand.txt", {}, "3, 0, 19", "--columns name=1,x=2,y=3,demand=4"},
    {"id-x-y-demand.txt", {{"--columns", {"name=1,x=2,y=3,demand=4"}}}, "3, 3, 19"},
    {"constraint-list.txt", {}, "", ":1: these rows are no balls"},
    {"slab-under-water.xyz", dropping, "8, 17, 8", "8 of 8 Pt, 0 of 12 O, 0 of 24 H"},
    {"slab-under-water.xyz", {{"--only", {"pt"}}}, "8, 17, 8", "12 O, 24 H"},
    {"oxide.xyz", {{"--only", {"O"}}}, "14, 36, 14", "27 Li"},
    {"oxide.xyz", dropping, "14, 36, 14", "14 of 14 O, 0 of 27 Li"},
    {"oxide.xyz", {{"--only", {"O,Na"}}}, "", R"(species "Na"; it has "O" and "Li")"},
    {"two-pieces.xyz", {}, "26, 72, 26", "out of register"},
    {"slab-with-oxygen.xyz", dropping, "8, 17, 8"},
    {"wordy-table.csv", {{"--columns", {"x=4,y=3"}}}, "3, 3, 3", "axial"},
    {"wordy-table.csv", {}, "", "need a layout"},
    {"wordy-table.csv", {{"--layout", {"even-r"}}}, "3, 2, 3", "demand 1"},
    {"cells.hexjson", {}, "3, 3, 3"},
    {"cells.hexjson", {{"--only", {"O"}}}, "3, 3, 3", "--only does not apply"},
    {"tetra-plain.dat", {}, "4, 6, 4"},
    {"tetra-no-comment-line.xyz", {}, "4, 6, 4", "no comment line"},
    {"tetra-trailer.xyz", {}, "4, 6, 4", "line 7"},
    {"tetra-star-caret.xyz", {}, "4, 6, 4"},
    {"tetra-double-colon.xyz", {}, "4, 6, 4"},
    {"tetra-tinker.xyz", {}, "4, 6, 4"},
    {"tetra.vasp", {}, "", "POSCAR"},
    {"tetra.dump", {}, "", "LAMMPS dump"},
    {"tetra.lmp", {}, "", "LAMMPS data"},
    {"tetra.pdb", {}, "", "PDB"},
    {"tetra.cfg", {}, "", "CFG"},
    {"tetra.cif", {}, "", "CIF"},
    {"tetra-repeated-atom.xyz", {}, "", ":7: the atom is repeated (first on line 3)"},
    {"tetra-repeated-atom.xyz", dropping, "4, 6, 4", "1 Au atom is repeated"},
    {"numeric-species.xyz", {}, "", "2 atoms of type 1 are off the lattice"},
    {"band.col", {}, "", "a DIMACS graph has no sites"},
    {"vector-and-matrix.txt", {}, "", "has no coordinates, but a matrix"}};

std::string figuresOf(const Stack& stack) {
    return std::to_string(stack.size()) + ", " + std::to_string(countContacts(stack)) + ", " +
           std::to_string(std::reduce(stack.demands().begin(), stack.demands().end()));
}

TEST(Inputs, GiveTheirRightResultsUnderAnyNameAndLineEnd) {
    std::set<std::filesystem::path> tried;
    for (const InputTrial& trial : inputTrials) {
        const std::string bytes = fileContents(*tried.insert(sourcePath("tests/inputs") / trial.file).first);
        const ReadOptions options =
            readOptionsFrom([&](const std::string& flag) { return GivenFlags(trial.flags)[flag]; });
        for (const auto& [name, text] :
             {std::pair{trial.file, bytes}, {"standard input", replaced(bytes, "\n", "\r\n")}}) {
            std::string result;
            std::string said;
            try {
                const Input input = readInput(text, name, options);
                result = figuresOf(input.document.stack);
                said = std::accumulate(input.notices.begin(), input.notices.end(), said);
            } catch (const InputError& error) {
                said = error.what();
            }
            EXPECT_EQ(result, trial.result) << trial.file << " as " << name << ": " << said;
            EXPECT_THAT(said, HasSubstr(trial.says)) << trial.file << " as " << name;
        }
    }
    const std::filesystem::directory_iterator files(sourcePath("tests/inputs"));
    EXPECT_EQ(tried, std::set<std::filesystem::path>(begin(files), end(files)));
}

TEST(Inputs, TakePiecesThatAreTurnedAndStackedOtherwise) {
    // A pile of hcp, and far off a pile of fcc that is turned about z, and a pair.
    std::string atoms;
    std::size_t contacts = 1;
    for (const auto& [stacking, turn, away] :
         {std::tuple{Stacking::hcp(4), 0.0, 0.0}, {Stacking::fcc(3), 0.4, 20.3}}) {
        std::vector<Ball> balls;
        for (int index = 0; index < 9 * stacking.layers(); ++index) {
            balls.push_back({{index % 3, index / 3 % 3, index / 9}, 1});
            const Point p = stacking.center(balls.back().site);
            atoms += "Cu " + std::to_string(away + p.x * std::cos(turn) - p.y * std::sin(turn)) + ' ' +
                     std::to_string(p.x * std::sin(turn) + p.y * std::cos(turn)) + ' ' +
                     std::to_string(p.z + away / 50) + '\n';
        }
        contacts += countContacts(Stack(stacking, balls));
    }
    atoms += "Cu -9.2 0.3 0.4\nCu -9.2 0.9 1.2\n";
    EXPECT_EQ(figuresOf(readInput(atoms, "a.xyz").document.stack),
              "65, " + std::to_string(contacts) + ", 65");
}

} // namespace
} // namespace cannonball::test
