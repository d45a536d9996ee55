#include "engine/edits/layers.h"
#include "engine/io/cell_list.h"
#include "engine/io/tables/table.h"
#include "engine/methods/method.h"
#include "tests/engine/io/helpers.h"
#include "tests/support/paths.h"

#include <cmath>

namespace cannonball::test {
namespace {

/// Where a cell is drawn, from the definitions of the layouts and not from axialSite.
Point drawnAt(HexLayout layout, const Label& label) {
    const double x = label.given[0];
    const double y = label.given[1];
    const auto odd = [](double number) { return std::fmod(std::abs(number), 2); };
    const std::map<std::string_view, Point> places{
        {"axial", {x + y / 2, y * rowSpacing}},           {"odd-r", {x + odd(y) / 2, y * rowSpacing}},
        {"even-r", {x + odd(y + 1) / 2, y * rowSpacing}}, {"odd-q", {x * rowSpacing, y + odd(x) / 2}},
        {"even-q", {x * rowSpacing, y + odd(x + 1) / 2}}, {"doubled-width", {x / 2, y * rowSpacing}},
        {"doubled-height", {x * rowSpacing, y / 2}}};
    return places.at(toString(layout));
}

TEST(HexMap, CellsTouchJustWhereTheyAreDrawnSideBySide) {
    for (std::size_t index = 0; index + 1 < layoutNames.size(); ++index) {
        const auto layout = static_cast<HexLayout>(index);
        std::string table = "# layout: " + std::string(toString(layout)) + "\nid,x,y,demand\n";
        for (int cell = 0; cell < 49; cell += isDoubled(layout) ? 2 : 1) {
            table += "c," + std::to_string(cell % 7 - 3) + ',' + std::to_string(cell / 7 - 3) + ",1\n";
        }
        const Input input = readInput(table, "t");
        EXPECT_THAT(input.notices, IsEmpty());
        const Stack& stack = input.document.stack;
        ASSERT_GE(stack.size(), 25U);
        for (BallId a = 0; a < stack.size(); ++a) {
            for (BallId b = 0; b < a; ++b) {
                const Point p = drawnAt(layout, stack.label(a));
                const Point q = drawnAt(layout, stack.label(b));
                ASSERT_EQ(stack.stacking().touches(stack.site(a), stack.site(b)),
                          std::hypot(p.x - q.x, p.y - q.y) < 1.01)
                    << toString(layout) << stack.label(a).givenText() << stack.label(b).givenText();
            }
        }
    }
}

TEST(HexMap, SaysThatAxialWasAssumedUnlessTheTableIsOurs) {
    const Input input = readInput("q,r,demand\n0,1,3\n1,2,4\n", "t");
    EXPECT_THAT(input.notices, ElementsAre(AllOf(HasSubstr("axial"), HasSubstr("Nothing touches"),
                                                 HasSubstr("odd-r or even-q"))));
    EXPECT_THAT(readInput(written(Format::Csv, input.document), "t").notices, IsEmpty());
    EXPECT_THAT(readInput("x,y,d\n0,0,1\n1,0,1\n", "t").notices, ElementsAre(Not(HasSubstr("likelier"))));
}

TEST(HexMap, RefusesWhatIsNoMap) {
    expectRefusals(
        "t", {{"# layout: odd-s\nx,y,d\n0,0,1\n", "t:1: ", "it must be axial, odd-r"},
              {"# layout: doubled-width\nx,y,d\n0,0,1\n1,0,1\n", "t:4: ", "between two cells"},
              {"# layout: odd-r\nx,y,d\n3,4,1\n3,4,1\n", "t:4: ", "(3, 4) is repeated"},
              {"x,y,d\n0.5,0.87,1\n", "t:2: ", "--layout cartesian"},
              {R"({"hexes": {"a": {"q": 0, "r": 0}}})", "t:1: ", "needs a \"layout\""},
              {"{\"layout\": \"odd-r\", \"hexes\": {\n\"a\": {\"q\": 0}}}", "t:2: ", "lacks the key \"r\""},
              {R"({"layout": "odd-r", "hexes": {"a": {"q": 0.5, "r": 0}}})", "t:1: ", "fraction"}});
}

TEST(HexMap, OpensHexJson) {
    const Stack stack =
        readInput(R"({"hexes": {"E1": {"n": "North", "q": "-1", "r": 2, "demand": 4, "tags": [1]},
                                      "E2": {"q": 0, "r": 3}}, "layout": "odd-q"})",
                  "map.json")
            .document.stack;
    EXPECT_EQ(stack, stackOf("A", {{{-1, 3, 0}, 4}, {{0, 3, 0}, 1}}));
    EXPECT_EQ(stack.label(0), (Label{"North", "E1", {-1, 2}}));
    EXPECT_EQ(stack.label(1).name, "E2");
}

TEST(HexMap, OpensAGridOfDemands) {
    const ReadOptions grid{.layout = HexLayout::Axial, .grid = true};
    const Stack expected = stackOf("A", {{{1, 0, 0}, 5}, {{2, 0, 0}, 0}, {{0, 2, 0}, 7}, {{2, 2, 0}, 1000}});
    for (const char* text : {",5,0\n,,\n7,,1000\n", "\t5\t0\r\n\t\t\r\n7\t\t1 000\r\n\r\n",
                             "Calls in 2024;;\n;;\n;5,0;0\n;;\n7;;1000\nTotal;5;1000\n", "- 5 0\n-\n7 . 1000",
                             "sep=:\n# a remark\n:5:0\n\n::\n\n7::1000\n"}) {
        EXPECT_EQ(readInput(text, "g", grid).document.stack, expected) << text;
    }
    EXPECT_EQ(
        readInput("# layout: even-r\n,,\n,4\n", "g", {.grid = true}).document.stack.label(0).givenText(),
        "(1, 1)");
    EXPECT_THAT(refusalOf("1,2\n3,x\n", "g", grid), StartsWith("g:2: in column 2"));
    EXPECT_THAT(refusalOf("1,2\n3,4\n\n5,6\n", "g", grid), StartsWith("g:3: a blank line"));
    EXPECT_THAT(refusalOf("1,2\nSouth\n5,6\n", "g", grid), StartsWith("g:2: words"));
}

TEST(HexMap, OpensATableOfWordsByItsColumns) {
    const std::string table = "Kreis;Land;Ost;Nord;Art;Netz\nAue;SN;0;0;a;b\nHof;BY;1;0;a;b\n";
    EXPECT_THAT(refusalOf(table, "t"), HasSubstr("--columns"));
    EXPECT_EQ(previewTable(table, "t").guess, (Columns{2, 3}));
    EXPECT_EQ(readInput(table, "t", {.columns = Columns{2, 3}}).document.stack.label(1).name, "Hof");
    EXPECT_EQ(readInput(table, "t", {.columns = Columns{2, 3, {}, {}, 1}}).document.stack.label(1).name,
              "BY");
}

TEST(Names, ComeFromANameOrIdColumnOrFromEitherEnd) {
    for (const char* table :
         {"x,y,demand,Cell Name\n0,0,1,N\n1,0,1,S\n", "cell_id,x,y,demand\nN,0,0,1\nS,1,0,1\n",
          "county,x,y,demand\nN,0,0,1\nS,1,0,1\n", "N 0 0 1\nS 1 0 1\n", "0,0,1,N\n1,0,1,S\n"}) {
        EXPECT_EQ(readInput(table, "t").document.stack.label(1), (Label{"S", "", {1, 0}})) << table;
    }
    for (const char* table : {"x,y,demand,grid\n0,0,1,N\n1,0,1,S\n", ",x,y,demand\n0,0,0,1\n1,1,0,1\n"}) {
        EXPECT_TRUE(readInput(table, "t").document.stack.labels().empty()) << table;
    }
}

Stack awkwardlyNamed() {
    std::vector<Ball> balls{{{0, 1, 0}, 2}};
    std::vector<Labels::Entry> entries;
    for (const char* name : {"=1+1", "007", "1-4", "MAR1", "'s-Hertogenbosch", "'=x", "a, \"b\"; c",
                             "two\nlines", "Zürich <&>", "-", "50%20", "#3", "17"}) {
        const int x = static_cast<int>(entries.size());
        balls.push_back({{x, 0, 0}, 1});
        entries.push_back({{x, 0, 0}, {name, x == 1 ? "E 01" : "", {x + 0.5, -2}}});
    }
    return stackOf("A", balls).withLabels(Labels(entries));
}

TEST(Names, ComeBackFromEveryFormatThatOpens) {
    const Stack stack = awkwardlyNamed();
    for (const FormatRow& row : allFormats()) {
        if (row.read != nullptr && row.holds != FormatRow::Holds::Nothing) {
            const std::string bytes = row.holds == FormatRow::Holds::Stack
                                          ? written(row.format, Document{.stack = stack})
                                          : written(row.format, *color(stack));
            const Document back = readInput(bytes, "a." + row.extensions[0]).document;
            EXPECT_EQ(back.stack, stack) << bytes;
            EXPECT_TRUE(back.stack.labels() == stack.labels()) << bytes;
            EXPECT_THAT(back.extras, IsEmpty());
        }
    }
}

TEST(Names, StayTextInEveryExport) {
    const auto coloring = color(awkwardlyNamed());
    EXPECT_THAT(written(Format::Csv, *coloring),
                AllOf(HasSubstr(",name,given_id,given_x,given_y\n"), HasSubstr(",'=1+1,"),
                      HasSubstr(",'007,"), HasSubstr(",'1-4,"), HasSubstr(",'MAR1,"), HasSubstr(",17,"),
                      HasSubstr(",'s-Hert")));
    EXPECT_THAT(written(Format::Dimacs, *coloring), HasSubstr("\nc name 8 two lines\nc given_x 8 7.5\n"));
    EXPECT_THAT(written(Format::GraphMl, *coloring), HasSubstr("\"name\">Zürich &lt;&amp;&gt;<"));
    EXPECT_THAT(written(Format::Gephi, *coloring), HasSubstr("\"label\">Zürich &lt;&amp;&gt;<"));
}

TEST(Names, FollowTheirBallsThroughEditsAndUndo) {
    std::vector<Ball> balls;
    std::vector<Labels::Entry> entries;
    for (int z = 0; z < 6; ++z) {
        balls.push_back({{0, 0, z}, z + 1});
        entries.push_back({{0, 0, z}, {std::to_string(z + 1)}});
    }
    const Stack stack = Stack(Stacking::fcc(6), balls).withLabels(Labels(entries));
    for (const Edit& edit : {flipLayer(stack, 2), removeLayer(stack, 0), removeLayer(stack, 3),
                             arrangeAll(stack, Arrangement::B), Edit{{}, {{{0, 0, 1}, {}}}}}) {
        const Stack after = edited(stack, edit);
        for (BallId id = 0; id < after.size(); ++id) {
            EXPECT_EQ(after.label(id).name, std::to_string(after.demand(id)));
        }
        EXPECT_TRUE(edited(after, inverse(stack, edit)).labels() == stack.labels());
        EXPECT_TRUE(edited(stack, difference(stack, after)).labels() == after.labels());
    }
    const Stack doubled = edited(stack, duplicateLayer(stack, 1));
    EXPECT_EQ(doubled.label(1).name + doubled.label(2).name + doubled.label(3).name, "23");
}

TEST(Names, OpenFromTheFrozenDocument) {
    const std::string bytes = fileContents(sourcePath("tests/frozen/labels-1.cannonball"));
    const Document document = readDocument(bytes, "a");
    EXPECT_EQ(document.stack.label(1), (Label{"South", "S", {0, 1}}));
    EXPECT_EQ(written(Format::Document, document), bytes);
}

} // namespace
} // namespace cannonball::test
