#include "engine/io/coloring_json.h"
#include "engine/io/files.h"
#include "engine/io/json/reader.h"
#include "engine/methods/paper/run.h"
#include "tests/engine/io/helpers.h"
#include "tests/support/cases.h"
#include "tests/support/paths.h"

namespace cannonball::test {
namespace {

/// The first ball is on line 3.
std::string documentWith(const std::string& balls, const std::string& keys = {}) {
    return R"({"format": "cannonball", "version": 1, "stacking": "AB",)" + keys + "\n\"balls\": [\n" + balls +
           "\n]}";
}

std::string coloringWith(const std::string& balls) {
    return replaced(documentWith(balls), "cannonball", "cannonball-coloring");
}

TEST(DocumentFile, KeepsUnknownKeysThroughASave) {
    const std::string keys =
        R"("lesson": {"scenes": [1.50, "a\"]", null, {}]}, "big": 123456789012345678901234567890,)";
    const Document first = readDocument(documentWith("[0,0,0,1]", keys), "a");
    EXPECT_THAT(first.extras, ElementsAre(ExtraKey{"lesson", R"({"scenes": [1.50, "a\"]", null, {}]})"},
                                          ExtraKey{"big", "123456789012345678901234567890"}));
    EXPECT_EQ(readDocument(written(Format::Document, first), "a").extras, first.extras);
}

TEST(DocumentFile, TakesKeysInAnyOrderAndWholeNumbersInAnySpelling) {
    const std::string text =
        R"({"balls": [[1.0, -0, 1e0, 2.50e1], [0,0,0,0]], "stacking": "ab", "version": 1.0, "format": "cannonball"})";
    EXPECT_EQ(readDocument(text, "a").stack, stackOf("AB", {{{0, 0, 0}, 0}, {{1, 0, 1}, 25}}));
}

TEST(DocumentFile, TakesOnlyTheTopLevelListForItsBalls) {
    const std::string decoys =
        R"("notes": "\"balls\": [[1,1,1,1]]", "title": "balls", "old": {"balls": [[2,2,0,2]]},)";
    const Document document = readDocument(documentWith("[ -3 , 0,\r\n\t1, 7 ]", decoys), "a");
    EXPECT_EQ(document.stack, stackOf("AB", {{{-3, 0, 1}, 7}}));
    EXPECT_THAT(document.extras, ElementsAre(ExtraKey{"old", R"({"balls": [[2,2,0,2]]})"}));
    for (const char* ball :
         {"[0,0,0,01]", "[- 1,0,0,1]", "[0,0,0,1 2]", "[0,0,0,+1]", "[0,0,0,1000000001]"}) {
        EXPECT_THAT(refusalOf(documentWith(ball), "a"), StartsWith("a:3: ")) << ball;
    }
}

TEST(DocumentFile, OpensAsWindowsEditorsSaveIt) {
    const std::string ansi = replaced(documentWith("[0,0,1,7]", "\"title\": \"Gr\xF6\xDF"
                                                                "e\","),
                                      "\n", "\r\n");
    for (const std::string& bytes : {ansi, asUtf16(ansi), asUtf16(ansi, true), asUtf16(ansi).substr(2),
                                     "\xEF\xBB\xBF" + replaced(ansi, "\xF6\xDF", "öß")}) {
        const Input input = readInput(bytes, "a.cannonball");
        EXPECT_EQ(input.document.title, "Größe");
        EXPECT_EQ(input.document.stack, stackOf("AB", {{{0, 0, 1}, 7}}));
    }
    EXPECT_THAT(readInput(ansi, "a").notices, ElementsAre(HasSubstr("WINDOWS-1252")));
}

TEST(DocumentFile, NamesTheLineAndTheCause) {
    expectRefusals(
        "a.cannonball",
        {{"", "a.cannonball: ", "empty"},
         {"[[0,0,0,1]]", "a.cannonball:1: ", "not a Cannonball file"},
         {R"({"name": "x"})", "a.cannonball:1: ", "not a Cannonball file"},
         {"{\"balls\": 3,\n\"format\": \"cannonball\", \"version\": 2}", "a.cannonball:2: ", "newer"},
         {R"({"format": "cannonball", "version": 1, "balls": []})",
          "a.cannonball:1: ", "\"stacking\" is missing"},
         {replaced(documentWith(""), "AB", "ABB"), "a.cannonball:1: ", "twice in a row"},
         {documentWith("", R"("balls": [],)"), "a.cannonball:2: ", "twice"},
         {documentWith("[0,0,0,1],\n[1,0,0,1],\n[0,0,0,2]"),
          "a.cannonball:5: ", "repeated (first on line 3)"},
         {documentWith("[0,0,0,1],\n[0,0,2,1]"), "a.cannonball:4: ", "stacking"},
         {documentWith("[0,0,0,1.5]"), "a.cannonball:3: ", "fraction"},
         {documentWith("[0,0,0,1.0000000000000000001]"), "a.cannonball:3: ", "fraction"},
         {documentWith("[0,0,0,-1]"), "a.cannonball:3: ", "0 to 1,000,000"},
         {documentWith("[0,0,0,4294967297]"), "a.cannonball:3: ", "0 to 1,000,000"},
         {documentWith("[-1000001,0,0,1]"), "a.cannonball:3: ", "-1,000,000 to 1,000,000"},
         {documentWith("[1e999,0,0,1]"), "a.cannonball:3: ", "limit"},
         {documentWith("[0,0,0,\"1\"]"), "a.cannonball:3: ", "in quotes"},
         {documentWith("[0,0,0]"), "a.cannonball:3: ", "four numbers"},
         {documentWith("[0,0,0,1,1]"), "a.cannonball:3: ", "four numbers"},
         {documentWith("[0,0,0,1]\n[1,0,0,1]"), "a.cannonball:4: ", "comma"},
         {documentWith("[0,0,0,1],"), "a.cannonball:4: ", "comma"},
         {documentWith("", R"("extra": [tru],)"), "a.cannonball:1: ", "not valid JSON"},
         {documentWith("") + "\n{}", "a.cannonball:5: ", "more text"}});
}

TEST(DocumentFile, IsRefusedWhereverItIsCutOff) {
    const std::string whole = documentWith("[0,0,0,12]", R"("extra": {"a": {}}, "title": "}",)");
    for (std::size_t size = 0; size < whole.size(); ++size) {
        EXPECT_THROW(readDocument(whole.substr(0, size), "a"), InputError) << size;
    }
}

TEST(DocumentFile, RefusesDeepNestingAndTooManyBalls) {
    const std::string deep = std::string(1'000'000, '[') + std::string(1'000'000, ']');
    std::string many = "[0,0,0,1],";
    while (many.size() <= 10 * maxBalls) {
        many += many.substr(0, maxBalls);
    }
    expectRefusals("a", {{deep, "a:1: ", "nested deeper"},
                         {documentWith(deep), "a:3: ", "nested deeper"},
                         {documentWith("", "\"extra\": " + deep + ','), "a:1: ", "nested deeper"},
                         {coloringWith("{\"grants\": " + deep + '}'), "a:3: ", "nested deeper"},
                         {documentWith(many), "a:3: ", "20,000,000"}});
}

TEST(DocumentFile, ReadingCanBeCanceled) {
    std::stop_source source;
    source.request_stop();
    const ReadOptions options{.progress = {source.get_token()}};
    EXPECT_THROW(readInput(documentWith("[0,0,0,1]"), "a", options), Canceled);
    EXPECT_THROW(readInput("x,y,demand\n0,0,1\n", "a", options), Canceled);
    EXPECT_THROW(readInput("1\n\nAu 0 0 0\n", "a", options), Canceled);
}

TEST(ColoringFile, GivesTheVerifierOnlyWhatItMayTrust) {
    const ClaimedColoring claim =
        readColoring(coloringWith(R"({"x":1,"y":0,"z":0,"demand":3,"channels":[[5,6],[1,1]],"kappa":"?"},
        {"channels":[[6,6]],"demand":1,"z":0,"y":0,"x":0})"),
                     "a");
    EXPECT_EQ(claim.balls()[0], (Ball{{1, 0, 0}, 3}));
    EXPECT_TRUE(std::ranges::equal(claim.channels(0), std::array{Range{5, 6}, Range{1, 1}}));
    ASSERT_EQ(verify(claim).findingCount, 1U);
    EXPECT_EQ(verify(claim).findings[0].kind, Finding::Kind::Clash);
}

TEST(ColoringFile, NamesTheLineAndTheCause) {
    const auto refusal = [](const std::string& bytes) {
        return messageOf([&] { readColoring(bytes, "a"); });
    };
    const std::string ball = R"({"x":0,"y":0,"z":0,"demand":1,"channels":[[1,1]]})";
    EXPECT_THAT(refusal(coloringWith(ball + ",\n" + ball)),
                AllOf(StartsWith("a:4: "), HasSubstr("first on line 3")));
    EXPECT_EQ(refusal(coloringWith(R"({"x":0,"y":0,"z":0,"demand":1})")),
              "a:3: a ball lacks the key \"channels\"");
    EXPECT_THAT(refusal(coloringWith(replaced(ball, "[1,1]", "1"))),
                AllOf(StartsWith("a:3: "), HasSubstr("list of ranges")));
    EXPECT_THAT(refusal(coloringWith(replaced(ball, "[1,1]", "[1,1.5]"))), HasSubstr("fraction"));
    EXPECT_THAT(refusal(coloringWith(replaced(ball, "\"y\"", "\"x\""))), HasSubstr("twice"));
    EXPECT_THAT(refusal(documentWith("")), HasSubstr("not a coloring"));
}

TEST(LongJson, IsReadInPiecesWhereverTheyAreCut) {
    const std::string text = "{\"k\\u00e9y\": [\"a\\\"\\ud83c\\udfb1\", -12.5e3, true,\r\n 1234567,\r\r\n" +
                             std::string(70, ' ') + '"' + std::string(200, 'x') + "\"]}";
    for (std::size_t size = 1; size < text.size(); ++size) {
        std::size_t at = 0;
        JsonReader json({}, "a", 1, [&] {
            return std::string_view(text).substr(std::min(std::exchange(at, at + size), text.size()), size);
        });
        std::vector<std::string> found;
        json.readObject("", [&](const std::string& key) {
            found.push_back(key);
            json.readList("", [&] { found.push_back(found.size() == 1 ? json.text("") : json.raw()); });
        });
        json.finish();
        ASSERT_THAT(found, ElementsAre("kéy", "a\"🎱", "-12.5e3", "true", "1234567", testing::SizeIs(202)))
            << size;
        ASSERT_EQ(json.line(), 3U) << size;
    }
}

TEST(LongJson, KeepsItsLinesAndItsCodePage) {
    std::string balls = "[0,0,1,1]";
    for (int x = 0; x < 100'000; ++x) {
        balls += ",\n[" + std::to_string(x) + ",0,0,1]";
    }
    const ScratchFolder folder;
    InputFile late(
        folder.write("late", replaced(documentWith(balls), "\n]}", "], \"title\": \"Gr\xF6\xDF\"}")));
    const Input input = readInput(late);
    EXPECT_EQ(input.document.stack.size(), 100'001U);
    EXPECT_EQ(input.document.title, "Größ");
    EXPECT_THAT(input.notices, ElementsAre(HasSubstr("WINDOWS-1252")));
    InputFile twice(folder.write("twice", documentWith(balls + ",\n[7,0,0,2]")));
    EXPECT_THAT(messageOf([&] { readInput(twice); }),
                HasSubstr(":100004: the site (7, 0, 0) is repeated (first on line 11)"));
}

TEST(Exports, SayWhenTheyMayBeImproper) {
    const Stack stack = loadCase("step3-clash-fcc");
    const cannonball::Run asPrinted(stack, {.asPrinted = true});
    for (const Format format :
         {Format::Json, Format::Csv, Format::Tsv, Format::Dimacs, Format::GraphMl, Format::Xyz}) {
        EXPECT_THAT(written(format, asPrinted), HasSubstr("may be improper")) << toString(format);
        EXPECT_THAT(written(format, cannonball::Run(stack)), Not(HasSubstr("improper"))) << toString(format);
    }
    EXPECT_FALSE(verify(readColoring(written(Format::Json, asPrinted), "a")).proper());
}

TEST(Formats, GoByNameAndByExtension) {
    EXPECT_EQ(formatOf("a b/Größe.v2.COL"), Format::Dimacs);
    EXPECT_EQ(formatOf("a.csv/b"), std::nullopt);
    EXPECT_EQ(toString(*formatNamed("col")), "dimacs");
    EXPECT_EQ(guessFormat(documentWith(""), "a.csv"), Format::Document);
    EXPECT_EQ(guessFormat("1\n\nAu 0 0 0\n", "-"), Format::Xyz);
    EXPECT_EQ(guessFormat("2024\nx y z demand\n0 0 0 1\n", "-"), Format::Csv);
    expectRefusals("a", {{"PK\x03\x04", "a: ", "pick the type CSV"},
                         {"c graph\np edge 2 1\ne 1 2\n", "a: ", "not read"},
                         {"<?xml version=\"1.0\"?>\n<graphml/>", "a: ", "not read"},
                         {"\x1F\x8B", "a: ", "unpack"}});
}

} // namespace
} // namespace cannonball::test
