#include "engine/io/files.h"
#include "engine/methods/paper/run.h"
#include "tests/engine/io/helpers.h"
#include "tests/support/cases.h"
#include "tests/support/paths.h"

#include <clocale>
#include <cstdlib>

namespace cannonball::test {
namespace {

constexpr std::array coloringExtensions{"json", "csv", "tsv", "col", "graphml", "xyz"};

int runShell(const std::string& command) {
    return std::system(command.c_str());
}

TEST(OtherPrograms, NetworkxAndAseReadTheExports) {
    const ScratchFolder folder;
    const std::string title = "=1+1 it's <b>\"κ\"</b> & {more} [\\n] ]]> Lattice=\"1\"";
    folder.write("title.txt", title);
    const cannonball::Run run(loadCase("skeleton"));
    for (const std::string extension : coloringExtensions) {
        writeFile(folder / ("out." + extension),
                  [&](std::ostream& out) { writeColoring(out, *formatNamed(extension), run, title); });
    }
    // Debian's modules belong to this Python, which may not be the first on the path.
    ASSERT_EQ(runShell("/usr/bin/python3 '" + sourcePath("tests/engine/io/read_exports.py").string() + "' '" +
                       folder.path().string() + "'"),
              0);

    EXPECT_EQ(readInput(readFile(folder / "from-ase.xyz"), "from-ase.xyz").document.stack.vertexCount(),
              run.stack().vertexCount());
    const Input slab = readInput(readFile(folder / "slab.xyz"), "slab.xyz");
    EXPECT_EQ(slab.document.stack.size(), 80U);
    EXPECT_EQ(slab.document.stack.stacking(), Stacking::hcp(5));
}

/// Builds the locale for itself, so that the test never depends on what is installed.
class GermanLocale {
public:
    GermanLocale() {
        EXPECT_EQ(runShell("localedef -i de_DE -f ISO-8859-1 '" + (folder_ / "de_DE").string() + "'"), 0);
        setenv("LOCPATH", folder_.path().c_str(), 1);
        std::locale::global(std::locale(std::locale::classic(), new GermanNumbers));
        EXPECT_NE(std::setlocale(LC_ALL, "de_DE"), nullptr);
    }
    GermanLocale(const GermanLocale&) = delete;
    GermanLocale& operator=(const GermanLocale&) = delete;
    ~GermanLocale() {
        std::locale::global(std::locale::classic());
        unsetenv("LOCPATH");
    }

private:
    /// For the streams. Making a std::locale by name leaks LOCPATH in glibc, which AddressSanitizer reports.
    struct GermanNumbers : std::numpunct<char> {
        char do_decimal_point() const override { return ','; }
        char do_thousands_sep() const override { return '.'; }
        std::string do_grouping() const override { return "\3"; }
    };

    ScratchFolder folder_;
};

TEST(OtherPrograms, NumbersNeverFollowTheLocale) {
    const Document document{"t", {}, stackOf("AB", {{{-1234, 5678, 0}, 250'000}, {{-1234, 5678, 1}, 1000}})};
    const auto everything = [&] {
        std::vector<std::string> results{written(Format::Document, document),
                                         refusalOf("x,y,demand\n0,0,1234567\n", "t")};
        for (const char* extension : coloringExtensions) {
            results.push_back(written(*formatNamed(extension), cannonball::Run(document.stack)));
        }
        for (const std::string& file :
             {written(Format::Xyz, document), std::string("x y demand\n0.0 0 2.5e3\n")}) {
            results.push_back(written(Format::Document, readInput(file, "t").document));
        }
        return results;
    };
    const std::vector<std::string> plain = everything();
    const GermanLocale german;
    ASSERT_EQ(std::to_string(1.5), "1,500000");
    ASSERT_EQ((std::ostringstream() << 1234).str(), "1.234");
    EXPECT_EQ(everything(), plain);
}

} // namespace
} // namespace cannonball::test
