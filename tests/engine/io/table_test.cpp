#include "engine/io/tables/table.h"
#include "tests/engine/io/helpers.h"

namespace cannonball::test {
namespace {

const std::string cleanRows = "0,0,0,5\n-1,2,0,1000\n0,0,1,3\n";
const std::string cleanTable = "x,y,z,demand\n" + cleanRows;

Stack tableStack(const std::string& bytes, const ReadOptions& options = {}) {
    return readInput(bytes, "t.csv", options).document.stack;
}

std::vector<std::string> tableNotices(const std::string& bytes) {
    return readInput(bytes, "t", {.layout = HexLayout::Axial}).notices;
}

void expectClean(const std::vector<std::string>& tables) {
    const Stack clean = stackOf("AB", {{{0, 0, 0}, 5}, {{-1, 2, 0}, 1000}, {{0, 0, 1}, 3}});
    for (const std::string& table : tables) {
        Stack stack;
        EXPECT_EQ(messageOf([&] { stack = tableStack(table); }), "accepted") << table;
        EXPECT_EQ(stack, clean) << table;
    }
}

TEST(Table, TakesAnySeparatorLineEndAndEncoding) {
    for (const char* separator : {",", ";", "\t", "|", " ", "   ", ", ", " ; ", " \t"}) {
        for (const char* lineEnd : {"\n", "\r\n", "\r", "\r\r\n", "\n\n"}) {
            for (const std::string& table : {cleanTable, cleanRows}) {
                const std::string text = replaced(replaced(table, ",", separator), "\n", lineEnd);
                expectClean({text, "\xEF\xBB\xBF" + text, asUtf16(text), asUtf16(text, true),
                             text.substr(0, text.find_last_not_of("\r\n") + 1)});
            }
        }
    }
    EXPECT_THAT(tableNotices(cleanTable), IsEmpty());
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long table takes several lines.
TEST(Table, OpensAsSpreadsheetsSaveIt) {
    expectClean({
        "sep=;\r\nX;Y;Z;Demand\r\n0;0;0;5\r\n-1;2;0;1000\r\n0;0;1;3\r\n",
        "sep=~\n" + replaced(cleanTable, ",", "~"),
        "Kan\xE4le f\xFCr "
        "2024;;;\r\n;;;\r\nx;y;Schicht;Bedarf\r\n0,00;0,00;0,00;5,00\r\n-1,00;2,00;0,00;1.000,00\r\n0,00;0,"
        "00;1,00;3,00\r\n;;;\r\nSumme;;;1008\r\n",
        "x;y;z;demand\n0;0;0;5\n\x96"
        "1;2;0;1\xA0"
        "000\n0;0;1;3\n",
        ",,,,\n,x,y,z,demand\n,0,0,0,5\n,-1,2,0,1000\n,0,0,1,3\n",
        "x,y,z,demand,,\n0,0,0,5,,\n-1,2,0,1000\n0,0,1,3,\n",
        "\"x\",\"y\",\"z\",\"demand\"\n\"0\",\"0\",\"0\",\"5,0\"\n\"-1\",\"2\",\"0\",\"1000\"\n\"0\",\"0\","
        "\"1\",\"3\"\n",
        "x,y,z,demand,note\n0,0,0,5,\"two\nlines; with \"\"1,2,3\"\"\"\n-1,2,0,1000,5\" wide\n0,0,1,3\n",
        "name,x,y,z,demand\nHall 1,0,0,0,5\nHall 2,-1,2,0,1000\nHall 3,0,0,1,3\nTotal,-1,2,1,1008\n",
        "#,x,y,z,demand\n1,0,0,0,5\n2,-1,2,0,1000\n3,0,0,1,3\n",
        "id,x,y,z,demand\n#1,0,0,0,5\n#2,-1,2,0,1000\n#3,0,0,1,3\n",
        "Exported,2024,12,21\n" + cleanTable,
        "x,y,z,demand\n-,-,-,channels\n" + cleanRows,
        "\"Hot\" spots, 3 balls, 2 layers\n\n" + cleanTable + "\nSource: our own count\n",
        "x,y,z,demand\n'0,=\"0\",0,+5\n−1,2,0,1 000\n0,0,1,3\n",
    });
}

TEST(Table, OpensAsPandasRAndNumPySaveIt) {
    expectClean({
        ",x,y,z,demand\n0,0,0,0,5.0\n1,-1,2,0,1000.0\n2,0,0,1,3.0\n",
        ",0,1,2,3\n0,0,0,0,5\n1,-1,2,0,1000\n2,0,0,1,3\n",
        "0,0,0,0,5\n1,-1,2,0,1000\n2,0,0,1,3\n",
        "   x  y  z  demand\n0  0  0  0       5\n1 -1  2  0    1000\n2  0  0  1       3\n",
        "|    | x | y | z | demand |\n|---:|--:|--:|--:|--:|\n| 0 | 0 | 0 | 0 | 5 |\n| 1 | -1 | 2 | 0 | 1000 "
        "|\n| 2 | 0 | 0 | 1 | 3 |\n",
        "\"\",\"x\",\"y\",\"z\",\"demand\"\n\"1\",0,0,0,5\n\"2\",-1,2,0,1e+03\n\"3\",0,0,1,3\n",
        "\"demand\" \"x\" \"y\" \"z\"\n\"7\" 5 0 0 0\n\"3\" 1000 -1 2 0\n\"9\" 3 0 0 1\n",
        "\"\";\"V1\";\"V2\";\"V3\";\"V4\"\n\"1\";0;0;0;5\n\"2\";-1;2;0;1000\n\"3\";0;0;1;3\n",
        "0.000e+00 0.000e+00 0.000e+00 5.000e+00\n-1.000e+00 2.000e+00 0.000e+00 1.000e+03\n0.000e+00 "
        "0.000e+00 1.000e+00 3.000e+00\n",
        "2024\n# x y z demand\n0.0 0 0 5\n-1 2 0 1000\n0 0 1 3\n",
        "# demand x y z\n5,0,0,0\n1000,-1,2,0\n3,0,0,1\n",
        "# demand,x,y,z\n5 0 0 0\n1000 -1 2 0\n3 0 0 1\n",
        "0.000,0.000,0.000,5.000\n-1.000,2.000,0.000,1000.000\n0.000,0.000,1.000,3.000\n",
        "0,0 0,0 0,0 5,0\n-1,0 2,0 0,0 1000,0\n0,0 0,0 1,0 3,0\n",
        "# y and x are the site, \"as usual\nPyramid of 3 balls in 2 layers\n0 0 0 5 # top\n-1 2 0 1000\n# "
        "next layer\n0 0 1 3\n",
        "x,y,z,demand\n0,0,0,5\nx,y,z,demand\n-1,2,0,1000\n0,0,1,3\n",
    });
}
// NOLINTEND(bugprone-suspicious-missing-comma)

TEST(Table, KnowsOtherNamesForItsColumns) {
    for (const char* header : {"q,r,layer,weight", "I,J,K,D",
                               "X-Coord.,Y-Coord.,Layer (from 0),Demand [channels]", "posX,posY,posZ,load"}) {
        expectClean({header + ('\n' + cleanRows)});
    }
    expectClean({"weight,demand,r,z,y,x\n9,5,1,0,0,0\n9,1000,1,0,2,-1\n9,3,1,1,0,0\n"});
}

TEST(Table, HasOneLayerWithoutZ) {
    const Stack flat = stackOf("A", {{{0, 0, 0}, 5}, {{1, 0, 0}, 0}});
    EXPECT_EQ(tableStack("y,x,demand\n0,0,5\n0,1,0\n"), flat);
    EXPECT_EQ(tableStack("0,0,5\n1,0,0\n"), flat);
    EXPECT_THAT(tableNotices("x,y,tier,demand\n0,0,7,5\n"), ElementsAre(HasSubstr("\"tier\" is not used")));
}

TEST(Table, SaysWhatItAssumesOrLeavesOut) {
    EXPECT_THAT(tableNotices(cleanRows), ElementsAre(HasSubstr("x, y, z and demand")));
    EXPECT_THAT(tableNotices(cleanTable + ",,,1008\n"), ElementsAre(StartsWith("Line 5")));
    EXPECT_THAT(tableNotices(cleanTable + "#1,1,1,4\n"), ElementsAre(HasSubstr("line 5")));
    EXPECT_THAT(tableNotices(cleanTable + "0,0,2,1\n"), ElementsAre(HasSubstr("fcc")));
    EXPECT_THAT(tableNotices("x,y,z,demand\n"), ElementsAre(HasSubstr("no balls")));
}

TEST(Table, TakesItsStackingFromItselfOrElseFromTheUser) {
    const auto letters = [](const std::string& bytes, const ReadOptions& options = {}) {
        return tableStack(bytes, options).stacking().letters();
    };
    const std::string tall = cleanTable + "0,0,3,1\n";
    EXPECT_EQ(letters(tall), "ABCA");
    EXPECT_EQ(letters(tall, {.stacking = "HCP"}), "ABAB");
    EXPECT_EQ(letters(tall, {.arrangements = "ab"}), "ABCB");
    EXPECT_EQ(letters("# Stacking: acbc\n" + tall, {.stacking = "fcc"}), "ACBC");
    EXPECT_THAT(
        readInput("stacking,hcp,,\n" + tall, "t", {.stacking = "fcc", .layout = HexLayout::Axial}).notices,
        ElementsAre(HasSubstr("own stacking, \"ABAB\"")));
    EXPECT_EQ(letters("x,y,z,demand,stacking\n0,0,0,1,\n0,0,2,1,ABAC\n"), "ABAC");
    EXPECT_EQ(letters("x,y,z,demand,letter\n0,0,0,1,A\n0,0,2,1,b\n"), "ACB");
    EXPECT_THAT(refusalOf(tall, "t", {.stacking = "ABC"}), AllOf(StartsWith("t:5: "), HasSubstr("stacking")));
}

TEST(Table, TakesTheUsersColumns) {
    const std::string table = "east,north,traffic\n1,2,7\n";
    EXPECT_EQ(previewTable(table, "t").columns, std::nullopt);
    EXPECT_EQ(previewTable(table, "t").guess, (Columns{0, 1, {}, 2}));
    EXPECT_EQ(tableStack(table, {.columns = Columns{1, 0, {}, 2}}), stackOf("A", {{{2, 1, 0}, 7}}));
    EXPECT_EQ(tableStack(table, {.columns = Columns{}}), stackOf("A", {{{1, 2, 0}, 1}}));
    EXPECT_THAT(refusalOf(table, "t", {.columns = Columns{0, 3}}), HasSubstr("has only 3"));
    EXPECT_THAT(refusalOf(table, "t", {.columns = Columns{1, 1}}), HasSubstr("something else too"));
}

TEST(Table, RefusesWhatIsAmbiguous) {
    expectRefusals("t", {{cleanTable + "1,1,1,\"1,000\"\n", "t:5: ", "ambiguous"},
                         {cleanTable + "1,1,1,1.000\n", "t:5: ", "ambiguous"},
                         {cleanTable + "1,1,1,1,000\n", "t:5: ", "needs quotes"},
                         {"x,y,z,demand\n1,0,0,3,00\n2,0,0,4,00\n", "t:2: ", "needs quotes"},
                         {"x;y;demand\n0;0;1,000\n", "t:2: ", "ambiguous"},
                         {"x;y;demand\n0.0;0,0;1,000\n", "t:2: ", "ambiguous"},
                         {"x,y,z,demand,demand\n0,0,0,1,2\n", "t:1: ", "ambiguous"},
                         {"0,1,2,3\n" + cleanRows, "t:1: ", "ambiguous"},
                         {"7,0,0,0,5\n3,1,0,0,5\n", "t:1: ", "5 columns"},
                         {"a,b,c,e\n" + cleanRows, "t:1: ", "no column \"x\""},
                         {"x,y,z\n0,0,0\n", "t:1: ", "no column \"demand\""}});
}

TEST(Table, RefusesWhatIsWrong) {
    expectRefusals("t", {{cleanTable + "0,0,0,9\n", "t:5: ", "repeated (first on line 2)"},
                         {"x,y,demand,note\n0,0,1,\"a\nb\"\n1,0,2.5,\n", "t:4: ", "fraction"},
                         {cleanTable + "1,1,1\n", "t:5: ", "short"},
                         {cleanTable + "1", "t:5: ", "short"},
                         {cleanTable + "1;1;1;4\n", "t:5: ", "short"},
                         {"x,y,z,demand\n,,,4\n" + cleanRows, "t:2: ", "x is missing"},
                         {"1,1,1\n" + cleanRows, "t:2: ", "4 cells"},
                         {"x,y,z,demand,kappa\n0,0,0,5,3\n1,0,0,5,3\n2,0,5,3\n", "t:4: ", "short"},
                         {cleanTable + "1,1,1,\n", "t:5: ", "the demand is missing"},
                         {cleanTable + "#REF!,1,1,1\n", "t:5: ", "not a number"},
                         {cleanTable + "a,b,c,d\n", "t:5: ", "not a number"},
                         {"(1),(3),0,15\n" + cleanRows, "t:1: ", "not a number"},
                         {"O,0,0,15\n" + cleanRows, "t:1: ", "not a number"},
                         {cleanRows + cleanTable, "t:4: ", "not a number"},
                         {cleanTable + "1,1,-1,1\n", "t:5: ", "0 to 9,999"},
                         {cleanTable + "1,1,1,1e30\n", "t:5: ", "0 to 1,000,000"},
                         {cleanTable + "Layer 2\n1,1,1,1\n", "t:5: ", "among the balls"},
                         {"x,y,demand,note\n0,0,1,\"open\n1,0,1,a\n2,0,1,\"b\"\n", "t:2: ", "not closed"},
                         {"x,y,z,demand,stacking\n0,0,0,1,AB\n1,0,0,1,AC\n", "t:3: ", "on line 2"},
                         {"x,y,z,demand,letter\n0,0,0,1,A\n0,0,1,1,A\n", "t:3: ", "next to it"},
                         {"Dear all,\nsee you soon\n", "t:1: ", "no table"},
                         {"\n \n", "t: ", "empty"}});
}

TEST(Table, RefusesTooManyRowsAndCells) {
    std::string rows = "1\n";
    while (rows.size() < 2 * maxBalls + 4000) {
        rows += rows.substr(0, maxBalls / 2);
    }
    expectRefusals("t", {{cleanTable + rows, "t:", "20,000,000"},
                         {cleanTable + std::string(1'000'000, ','), "t:5: ", "16,384"}});
}

} // namespace
} // namespace cannonball::test
