// The files in tests/frozen are version 1 of each format. They never change, and must always open.
#include "engine/io/coloring_json.h"
#include "engine/methods/paper/run.h"
#include "tests/engine/io/helpers.h"
#include "tests/support/paths.h"

#include <regex>

namespace cannonball::test {
namespace {

std::string frozenFile(const std::string& extension) {
    return fileContents(sourcePath("tests/frozen/version-1." + extension));
}

const std::vector<Ball> frozenBalls{
    {{1, 0, 0}, 3}, {{-1, 0, 1}, 3}, {{0, 0, 1}, 9}, {{0, 0, 2}, 3}, {{-2, 5, 3}, 1200}};

TEST(FrozenFiles, StillOpen) {
    for (const std::string extension : {"json", "csv", "tsv", "xyz"}) {
        EXPECT_EQ(readInput(frozenFile(extension), "a." + extension).document.stack,
                  stackOf("ABCB", frozenBalls))
            << extension;
    }
    const Document document = readDocument(frozenFile("cannonball"), "a");
    EXPECT_EQ(document.title, "κ & \"version 1\"");
    EXPECT_EQ(document.notes, "Two\nlines");
    EXPECT_THAT(document.extras, ElementsAre(ExtraKey{"course", R"({"week": 3})"}));
    EXPECT_EQ(document.stack, stackOf("ABCB", frozenBalls).with(std::array{SiteChange{{0, 0, 0}, 0}}));
    EXPECT_TRUE(verify(readColoring(frozenFile("json"), "a")).proper());
}

TEST(FrozenFiles, AreStillWhatIsWritten) {
    const Document document = readDocument(frozenFile("cannonball"), "a");
    EXPECT_EQ(written(Format::Document, document), frozenFile("cannonball"));
    for (const std::string extension : {"json", "csv", "tsv", "col", "graphml", "xyz"}) {
        std::string text = written(*formatNamed(extension), cannonball::Run(document.stack), document.title);
        if (extension.ends_with("sv")) { // A table may gain columns at its end.
            text = std::regex_replace(text, std::regex("([,\t]\\w+){3}\n"), "\n");
        }
        EXPECT_EQ(text, frozenFile(extension));
    }
}

} // namespace
} // namespace cannonball::test
