#include "app/features/debugger/balls_panel.h"
#include "tests/app/debugger/fixture.h"

#include <QAbstractItemModelTester>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>

namespace cannonball::test {
namespace {

class BallsTab : public Debugger {
protected:
    static constexpr int demandColumn = 3;

    void SetUp() override {
        Debugger::SetUp();
        shell().tabs->setCurrentIndex(1);
    }

    QTableView& table() { return part<QTableView>("balls"); }
    BallModel& model() { return dynamic_cast<BallModel&>(*table().model()); }
    int rowsFor(const QString& filter) {
        part<QLineEdit>("ballFilter").setText(filter);
        return model().rowCount();
    }
    void clickRow(int row, Qt::KeyboardModifiers modifiers = {}) {
        table().scrollTo(model().index(row, 1));
        click(*table().viewport(), table().visualRect(model().index(row, 1)).center(), modifiers);
    }
};

TEST_F(BallsTab, FiltersByAnyValue) {
    const QAbstractItemModelTester tester(&model(), QAbstractItemModelTester::FailureReportingMode::Fatal);
    loadExample("step3-clash-fcc");
    const std::vector<std::pair<const char*, int>> counts{
        {"", 10},        {"heavy", 8},           {"Very heavy", 0}, {"status != heavy", 2},
        {"d>5", 2},      {"demand ≥ 5, z=1", 4}, {"x<0", 5},        {"x=-2..-1", 5},
        {"deg2=4", 2},   {"deg2!=4", 8},         {"d3>0", 7},       {"κ=4 and base=0", 2},
        {"class>=0", 7}, {"d<=1,000", 10},       {"channel=1", 2},  {"channel=2..3", 1}};
    for (const auto& [filter, count] : counts) {
        EXPECT_EQ(rowsFor(filter), count) << filter << ": " << said("ballsSummary");
    }
    EXPECT_EQ(said("ballsSummary"), "1 of 10 balls");
    for (const auto& [filter, complaint] : {std::pair{"size>1", "no name “size”"},
                                            {"d>many", "no name “many”"},
                                            {"channel>2147483647", "no whole number"},
                                            {"<b>", "Expected a value"},
                                            {"status=3", "light, heavy or very-heavy"}}) {
        EXPECT_EQ(rowsFor(filter), 0);
        EXPECT_THAT(said("ballsSummary"), HasSubstr(complaint));
    }
    rowsFor("class>0");
    workspace().solver().setMethod(Method::Layered);
    EXPECT_THAT(said("ballsSummary"), HasSubstr("no column “class”"));
    EXPECT_EQ(rowsFor("d=5"), 6);
}

TEST_F(BallsTab, FiltersSelectsAndColorsByAnExpression) {
    loadExample("step2-short");
    for (const auto& [filter, count] : {std::pair{"d1>kappa", 1},
                                        {"z=1 d<kappa", 1},
                                        {"channel=1 and d < kappa", 1},
                                        {"not (z == 1 and light)", 3},
                                        {"any(u in neighbors: u.very_heavy)", 3},
                                        {"d / z", 3}}) {
        EXPECT_EQ(rowsFor(filter), count) << filter << ": " << said("ballsSummary");
    }
    EXPECT_EQ(model().siteAt(0), (Site{0, 0, 1}));
    EXPECT_EQ(model().headerData(2, Qt::Vertical, Qt::DisplayRole), "1.5");
    const auto shown = [&] { return workspace().view().values->values; };
    click(part("colorByFilter"));
    EXPECT_EQ(workspace().view().values->name, "100 × (d / z)");
    EXPECT_THAT(shown(), ElementsAre(std::nullopt, 300, 900, 150));
    rowsFor("d > kappa");
    rowsFor("d > kappa or");
    setDemand({0, 0, 1}, 8);
    EXPECT_THAT(shown(), ElementsAre(std::nullopt, std::nullopt, 8, std::nullopt));
    rowsFor("d < kappa and z > 0");
    click(part("selectListed"));
    EXPECT_THAT(workspace().view().selection, ElementsAre(Site{-1, 0, 1}, Site{0, 0, 2}));
    workspace().changeView([](ViewState& view) { view.colorBy = ColorBy::Demand; });
    EXPECT_FALSE(part<QAbstractButton>("colorByFilter").isChecked());
}

TEST_F(BallsTab, SortsNumbersAsNumbersInEveryColumn) {
    loadExample("spiky");
    for (int column = 0; column < model().columnCount(); ++column) {
        if (model().columns()[static_cast<std::size_t>(column)].field == BallField::Weight) {
            continue;
        }
        table().sortByColumn(column, Qt::DescendingOrder);
        std::vector<int> values;
        for (int row = 0; row < model().rowCount(); ++row) {
            const std::string text = model().index(row, column).data().toString().toStdString();
            values.push_back(text.empty() ? std::numeric_limits<int>::min() : std::stoi(text));
        }
        EXPECT_EQ(values.size(), 171U);
        EXPECT_TRUE(std::ranges::is_sorted(values, std::greater{})) << column;
    }
}

TEST_F(BallsTab, SharesItsSelectionWithTheView) {
    loadExample("every-step");
    shell().tabs->setCurrentIndex(0);

    part("checks").setFocus();
    shell().tabs->setCurrentIndex(1);
    settle();
    EXPECT_TRUE(table().hasFocus());
    table().sortByColumn(demandColumn, Qt::DescendingOrder);
    clickRow(0);
    EXPECT_EQ(stack().demand(workspace().focusedBall()), 9);
    clickRow(2, Qt::ControlModifier);
    EXPECT_THAT(workspace().view().selection,
                testing::UnorderedElementsAre(model().siteAt(0), model().siteAt(2)));
    EXPECT_EQ(workspace().view().focus, model().siteAt(2));

    const Site last = model().siteAt(34);
    workspace().select(last);
    EXPECT_THAT(table().selectionModel()->selectedRows(), ElementsAre(model().index(34, 0)));
    EXPECT_TRUE(table().viewport()->rect().contains(table().visualRect(model().index(34, 0)).center()));
    setDemand(last, 50);
    EXPECT_THAT(table().selectionModel()->selectedRows(), ElementsAre(model().index(0, 0)));
    EXPECT_GT(table().verticalScrollBar()->value(), 0);
    rowsFor("d<50");
    EXPECT_THAT(workspace().view().selection, ElementsAre(last));
}

TEST_F(BallsTab, ListsAMillionBallsInTheBackground) {
    const Stacking stacking = Stacking::fcc(100);
    const Stack million(
        stacking, applyPattern(parsePattern("1..30", 1), stacking, shapeSites(Shape::Block, 100, stacking)));
    Workspace own; // Without a 3D view, which has its own tests.
    BallsPanel panel(own);
    panel.show();
    QTableView& grid = *panel.findChild<QTableView*>();
    auto& rows = dynamic_cast<BallModel&>(*grid.model());
    own.document().load({.stack = million}, "million");
    EXPECT_EQ(rows.rowCount(), 0);
    ASSERT_TRUE(waitFor([&] { return rows.rowCount() > 0; }));
    EXPECT_EQ(rows.rowCount(), 1'000'000);
    for (int row = 9'999; row < 1'000'000; row += 10'000) {
        grid.scrollTo(rows.index(row, 0));
        grid.viewport()->repaint();
    }
    EXPECT_EQ(rows.siteAt(grid.rowAt(grid.rowViewportPosition(999'999))), million.site(999'999));
    EXPECT_EQ(grid.verticalScrollBar()->value(), grid.verticalScrollBar()->maximum());
    rows.sort(demandColumn, Qt::DescendingOrder);
    EXPECT_EQ(rows.rowCount(), 0);
    rows.setFilter("d<=20");
    ASSERT_TRUE(waitFor([&] { return rows.rowCount() > 0; }));
    EXPECT_EQ(rows.rowCount(),
              std::ranges::count_if(million.demands(), [](Demand demand) { return demand <= 20; }));
    EXPECT_EQ(rows.index(0, demandColumn).data(), "20");
    EXPECT_EQ(rows.rowOf(rows.siteAt(123'456)), 123'456);
}

} // namespace
} // namespace cannonball::test
