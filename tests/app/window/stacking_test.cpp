#include "app/features/editing/layer_model.h"
#include "tests/app/window/fixtures.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableView>

namespace cannonball::test {
namespace {

class Layers : public WindowTest {
protected:
    std::string letters() { return stack().stacking().letters(); }

    void clickCell(int z, int column) {
        auto& list = named<QTableView>("Layers");
        const QModelIndex cell = list.model()->index(stack().stacking().layers() - 1 - z, column);
        list.scrollTo(cell);
        click(*list.viewport(), list.visualRect(cell).center());
    }

    void typeLetters(const QString& text) {
        click(named("Stacking letters"));
        named<QLineEdit>("Stacking letters").selectAll();
        type(text);
        press(Qt::Key_Return);
    }
};

TEST_F(Layers, AreAddedDuplicatedAndRemovedAndAllOfItIsUndone) {
    const QAbstractItemModelTester tester(named<QTableView>("Layers").model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    const Stack before = stack();
    click(named("Add Layer"));
    EXPECT_EQ(letters(), "ABCABC");
    EXPECT_EQ(workspace().view().currentLayer, 5);
    clickCell(1, app::LayerModel::Name);
    click(named("Duplicate Layer"));
    EXPECT_EQ(stack().layer(2).size(), 10U);
    clickCell(0, app::LayerModel::Name);
    click(named("Remove Layer"));
    EXPECT_EQ(stack().vertexCount(), 35U + 1 + 10 - 15);
    for (int i = 0; i < 3; ++i) {
        press({"Ctrl+Z"});
    }
    EXPECT_TRUE(stack() == before);
}

TEST_F(Layers, AClickFlipsOneAndTheSelectionSlidesWithItsBall) {
    workspace().select(tip);
    clickCell(2, app::LayerModel::Rule);
    EXPECT_EQ(stack().stacking().arrangements(), "baa");
    EXPECT_EQ(workspace().view().focus, stack().site(34));
    EXPECT_NE(stack().site(34), tip);
}

TEST_F(Layers, AClickHidesOne) {
    clickCell(4, app::LayerModel::Visible);
    EXPECT_EQ(workspace().shown().picture->balls.size(), 34U);
    EXPECT_FALSE(workspace().document().modified());
}

TEST_F(Layers, TypedLettersAreLettersAndNoShortcuts) {
    typeLetters("abab c");
    EXPECT_EQ(letters(), "ABABC");
    EXPECT_EQ(shell().toolbox->tool(), app::Tool::Select);
    click(named("Make All (b)"));
    EXPECT_EQ(letters(), "ABABA");
}

TEST_F(Layers, BadLettersChangeNothing) {
    typeLetters("ABBA");
    EXPECT_EQ(problems.size(), 1);
    EXPECT_EQ(letters(), "ABCAB");
    EXPECT_EQ(named<QLineEdit>("Stacking letters").text(), "ABCAB");
}

TEST_F(Layers, ANewStackIsTheGeneratorsAndOnePastALimitIsRefused) {
    onDialog([](QDialog& dialog) {
        named<QComboBox>("Shape").setCurrentIndex(2);
        named<QSpinBox>("Size").setValue(5000);
        EXPECT_FALSE(named("Create").isEnabled());
        named<QSpinBox>("Size").setValue(4);
        named<QSpinBox>("Layers").setValue(3);
        EXPECT_TRUE(QTest::qWaitFor([] { return !named<QLabel>("Preview").pixmap().isNull(); }, 30'000));
        dialog.accept();
    });
    press({"Ctrl+N"});
    awaitDialogs();
    EXPECT_TRUE(stack() == block(4, 3));
}

} // namespace
} // namespace cannonball::test
