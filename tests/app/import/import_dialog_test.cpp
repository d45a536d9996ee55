#include "app/features/files/import/import_dialog.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>
#include <QTest>
#include <QTimer>
#include <QToolButton>
#include <gmock/gmock.h>

namespace cannonball::app {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// The open dialog, as a user sees and works it.
struct Preview {
    QDialog& dialog;

    template <class Widget>
    Widget* named(const QString& name) const {
        for (Widget* widget : dialog.findChildren<Widget*>()) {
            if (widget->accessibleName() == name || widget->objectName() == name) {
                return widget;
            }
        }
        throw std::logic_error("the dialog has no " + name.toStdString());
    }

    std::string says(const QString& name) const {
        const auto* label = named<QLabel>(name);
        return label->isVisible() ? label->text().toStdString() : "";
    }

    void press(Qt::Key key) const { QTest::keyClick(dialog.focusWidget(), key); }
    void type(const QString& text) const { QTest::keyClicks(dialog.focusWidget(), text); }
    void clickRemedy() const { QTest::mouseClick(named<QPushButton>("remedy"), Qt::LeftButton); }
};

/// `use` must close the dialog.
std::optional<Input> importWith(const std::string& bytes, const QString& name,
                                const std::function<void(const Preview&)>& use) {
    QTimer::singleShot(0, [&] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        ASSERT_NE(dialog, nullptr);
        dialog->activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(dialog));
        EXPECT_NO_THROW(use({*dialog}));
        if (!QTest::qWaitFor([&] { return !dialog->isVisible(); }, 30'000)) {
            ADD_FAILURE() << "the dialog stayed open";
            dialog->reject();
        }
    });
    return importInteractively(nullptr, bytes, name);
}

const std::string germanTable =
    "Bedarf 2024;;;;\r\nName;x;y;Schicht;Bedarf\r\n<b>A</b>;0;0;0;5,00\r\nB;0;0;1;3,00\r\nC;0;0;3;1,00\r\n";

TEST(ImportDialog, PreviewsATableAndEnterAccepts) {
    const auto input = importWith(germanTable, "bedarf.csv", [](const Preview& preview) {
        EXPECT_EQ(preview.says("summary"), "3 balls in 4 layers: fcc, all (a)");
        EXPECT_EQ(preview.named<QComboBox>("column of z")->currentText(), "Schicht");
        const auto* cells = preview.named<QTableWidget>("The first rows, by line");
        EXPECT_EQ(cells->item(0, 0)->text(), "<b>A</b>");
        EXPECT_EQ(cells->verticalHeaderItem(0)->text(), "3");
        EXPECT_EQ(cells->horizontalHeaderItem(4)->text(), "Bedarf → demand");
        preview.press(Qt::Key_Return);
    });
    ASSERT_TRUE(input);
    EXPECT_THAT(input->document.stack.balls(),
                ElementsAre(Ball{{0, 0, 0}, 5}, Ball{{0, 0, 1}, 3}, Ball{{0, 0, 3}, 1}));
}

TEST(ImportDialog, FollowsTheChosenStacking) {
    const auto input = importWith(germanTable, "bedarf.csv", [](const Preview& preview) {
        preview.named<QComboBox>("Stacking")->setFocus();
        preview.press(Qt::Key_Down);
        EXPECT_THAT(preview.says("summary"), HasSubstr("hcp"));
        preview.press(Qt::Key_Down);
        preview.type("abc");
        EXPECT_THAT(preview.says("problem"), HasSubstr("Line 5"));
        preview.press(Qt::Key_Return);
        EXPECT_TRUE(preview.dialog.isVisible());
        preview.type("b");
        EXPECT_EQ(preview.says("summary"), "3 balls in 4 layers: ABCB, (a)(b)");
        EXPECT_EQ(preview.says("problem"), "");
        preview.press(Qt::Key_Return);
    });
    ASSERT_TRUE(input);
    EXPECT_EQ(input->document.stack.stacking().letters(), "ABCB");
}

TEST(ImportDialog, TakesPastedCellsAndAnotherChoiceOfColumns) {
    const auto input = importWith("1\t2\t7\n3\t2\t8\n", "Pasted cells", [](const Preview& preview) {
        EXPECT_THAT(preview.says("notices"), HasSubstr("no names"));
        QTest::keyClick(preview.named<QComboBox>("column of x"), Qt::Key_Down);
        EXPECT_THAT(preview.says("problem"), HasSubstr("Column 2 is chosen"));
        QTest::keyClick(preview.named<QComboBox>("column of y"), Qt::Key_Up);
        preview.press(Qt::Key_Return);
    });
    ASSERT_TRUE(input);
    EXPECT_THAT(input->document.stack.balls(), ElementsAre(Ball{{2, 1, 0}, 7}, Ball{{2, 3, 0}, 8}));
}

TEST(ImportDialog, AsksBeforeItUsesAGuessAtTheColumns) {
    const auto input = importWith("traffic,x,y\n9,1,2\n", "a.csv", [](const Preview& preview) {
        EXPECT_THAT(preview.says("problem"), HasSubstr("no column \"demand\""));
        preview.press(Qt::Key_Return);
        EXPECT_TRUE(preview.dialog.isVisible());
        preview.clickRemedy();
        preview.press(Qt::Key_Return);
    });
    ASSERT_TRUE(input);
    EXPECT_THAT(input->document.stack.balls(), ElementsAre(Ball{{1, 2, 0}, 9}));
}

TEST(ImportDialog, ShowsErrorsInPlaceAsPlainText) {
    EXPECT_FALSE(importWith("x,y,demand\n0,0,1\n1,0,<i>2</i>\n", "a.csv", [](const Preview& preview) {
        EXPECT_EQ(preview.says("problem"), "Line 3: the demand is \"<i>2</i>\", which is not a number.");
        EXPECT_EQ(preview.named<QLabel>("problem")->textFormat(), Qt::PlainText);
        EXPECT_TRUE(preview.named<QTableWidget>("The first rows, by line")->item(1, 2)->isSelected());
        preview.press(Qt::Key_Escape);
    }));
    EXPECT_FALSE(importWith("PK\x03\x04", "a.xlsx", [](const Preview& preview) {
        EXPECT_THAT(preview.says("problem"), HasSubstr("CSV"));
        preview.press(Qt::Key_Escape);
    }));
}

TEST(ImportDialog, DropsOffLatticeAtomsAndTakesADemandThatIsStillBeingTyped) {
    const std::string atoms = "6\n\nAu 0 0 0\nAu 2 2 0\nAu 2 0 2\nAg 0 2 2\nAu 4 0 0\nO -1.1 -1.3 -0.9\n";
    const auto input = importWith(atoms, "a.xyz", [](const Preview& preview) {
        EXPECT_THAT(preview.says("problem"), HasSubstr("1 O atom is off the lattice"));
        EXPECT_EQ(preview.named<QPushButton>("remedy")->text(), "&Keep the 5 balls on the lattice");
        preview.clickRemedy();
        EXPECT_THAT(preview.says("notices"), HasSubstr("left out"));
        EXPECT_FALSE(preview.named<QPushButton>("remedy")->isVisible());
        preview.named<QSpinBox>("Demand of Ag")->setFocus(Qt::TabFocusReason);
        preview.type("12");
        preview.press(Qt::Key_Return);
    });
    ASSERT_TRUE(input);
    EXPECT_THAT(input->document.stack.demands(), testing::UnorderedElementsAre(1, 1, 1, 1, 12));
}

TEST(ImportDialog, ShowsTheLayoutsSideBySideAndTakesTheOneThatIsClicked) {
    const auto input =
        importWith("name,row,col\nNorth,1,0\nSouth,2,1\n", "a.csv", [](const Preview& preview) {
            EXPECT_THAT(preview.says("problem"), HasSubstr("choose the map that looks like yours"));
            EXPECT_EQ(preview.named<QToolButton>("axial")->text(), "axial\nslanted rows\n0 contacts");
            EXPECT_EQ(preview.named<QToolButton>("odd-r")->text(), "odd-r\nodd rows right\n1 contact");
            QTest::mouseClick(preview.named<QToolButton>("odd-r"), Qt::LeftButton);
            preview.press(Qt::Key_Return);
        });
    ASSERT_TRUE(input);
    EXPECT_THAT(input->document.stack.balls(), ElementsAre(Ball{{0, 1, 0}, 1}, Ball{{0, 2, 0}, 1}));
    EXPECT_EQ(input->document.stack.label(1), (Label{"South", "", {1, 2}}));
}

TEST(ImportDialog, TakesAPastedGrid) {
    const auto input =
        importWith("3\t5\t2\t4\t1\n6\t\t7\t2\t9\n", "Pasted cells", [](const Preview& preview) {
            EXPECT_THAT(preview.says("problem"), HasSubstr("tick “Grid of demands”"));
            preview.named<QCheckBox>("grid")->click();
            EXPECT_EQ(preview.named<QToolButton>("even-r")->text(), "even-r\neven rows right\n13 contacts");
            preview.press(Qt::Key_Return);
        });
    ASSERT_TRUE(input);
    EXPECT_THAT(input->document.stack.demands(), ElementsAre(3, 5, 2, 4, 1, 6, 7, 2, 9));
}

TEST(ImportDialog, ReadsTheSpeciesThatAreTicked) {
    const auto input = importWith("3\n\nAu 0 0 0\nAg 2 2 0\nAu 2 0 2\n", "a.xyz", [](const Preview& preview) {
        preview.named<QCheckBox>("Read Ag")->click();
        EXPECT_THAT(preview.says("notices"), HasSubstr("1 Ag atom"));
        EXPECT_FALSE(preview.named<QCheckBox>("Read Au")->isEnabled());
        preview.press(Qt::Key_Return);
    });
    ASSERT_TRUE(input);
    EXPECT_EQ(input->document.stack.size(), 2U);
}

std::string largeTable() {
    std::string table = "x,y,z,demand\n";
    for (int i = 0; i < 50'000; ++i) {
        table += std::to_string(i / 4) + ",0," + std::to_string(i % 4) + ",1\n";
    }
    return table;
}

TEST(ImportDialog, ReadsALargeTableInTheBackgroundAndNeverGivesAStaleResult) {
    const auto input = importWith(largeTable(), "a.csv", [](const Preview& preview) {
        ASSERT_TRUE(
            QTest::qWaitFor([&] { return preview.says("summary").starts_with("50,000 balls"); }, 30'000));
        QTest::keyClick(preview.named<QComboBox>("Stacking"), Qt::Key_Down);
        EXPECT_EQ(preview.says("summary"), "Reading…");
        preview.press(Qt::Key_Return);
    });
    ASSERT_TRUE(input);
    EXPECT_EQ(input->document.stack.stacking().letters(), "ABAB");
    EXPECT_FALSE(
        importWith(largeTable(), "a.csv", [](const Preview& preview) { preview.press(Qt::Key_Escape); }));
}

} // namespace
} // namespace cannonball::app
