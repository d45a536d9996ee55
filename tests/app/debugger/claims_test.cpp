#include "app/features/debugger/expression_edit.h"
#include "engine/io/saved_claims.h"
#include "tests/app/debugger/fixture.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <sstream>

namespace cannonball::test {
namespace {

class ClaimsTab : public Debugger {
protected:
    ExpressionEdit& field() { return part<ExpressionEdit>("claimField"); }
    std::string row(int number) {
        return part<QListView>("checks").model()->index(number, 0).data().toString().toStdString();
    }
    void add(const QString& claim) {
        field().setFocus();
        field().setExpression(claim);
        press(Qt::Key_Return);
        settle();
    }
    void huntAndWait() {
        click(part("findCounterexample"));
        ASSERT_TRUE(waitFor([&] { return part("findCounterexample").isEnabled(); }));
        settle();
    }
    std::string saved() {
        std::ostringstream text;
        writeDocument(text, workspace().document().contents());
        return text.str();
    }
};

TEST_F(ClaimsTab, AClaimBehavesLikeABuiltInCheck) {
    const QAbstractItemModelTester tester(part<QListView>("checks").model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    loadExample("step2-short");
    add("very_heavy implies d1 < 5");
    EXPECT_EQ(row(0), "Claim 1: fails, slack −1");
    EXPECT_EQ(shell().tabs->tabText(0), "Checks (1 failing)");
    EXPECT_THAT(said("witnessText"), HasSubstr("At (0, 0, 1) the claim is false: true implies 5 < 5."));
    EXPECT_THAT(workspace().view().spotlight.balls, ElementsAre(Site{0, 0, 1}));
    setDemand({0, 0, 1}, 2);
    EXPECT_EQ(row(0), "Claim 1: vacuous");
    workspace().document().history().undo();
    shrinkAndWait();
    EXPECT_THAT(stack().balls(), ElementsAre(Ball{{0, 0, 1}, 8}));
    workspace().solver().setMethod(Method::Layered);
    EXPECT_EQ(part<QListView>("checks").model()->rowCount(), 3);
    EXPECT_EQ(row(0), "Claim 1: fails, slack −1");
}

TEST_F(ClaimsTab, CompletesWordsAndMarksErrorsInPlace) {
    field().setFocus();
    QTest::keyClicks(&field(), "d2 > kap");
    ASSERT_NE(QApplication::activePopupWidget(), nullptr);
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Tab);
    EXPECT_EQ(field().expression(), "d2 > kappa");
    add("κ ≥ omgea or light");
    EXPECT_THAT(said("claimMessage"), HasSubstr("There is no name “omgea”"));
    EXPECT_EQ(field().extraSelections().at(0).cursor.selectedText(), "omgea");
    EXPECT_FALSE(workspace().document().modified());
}

TEST_F(ClaimsTab, ClaimsAreEditsOfTheDocument) {
    const std::string before = saved();
    add("d > 0");
    add("d1 <= d");
    add(" d > 0 ");
    click(part("changeClaim"));
    EXPECT_EQ(field().expression(), "d > 0");
    add("d >= 1");
    const Document document = readDocument(saved(), "saved");
    EXPECT_THAT(savedClaims(document), ElementsAre("d >= 1", "d1 <= d"));
    click(part("removeClaim"));
    EXPECT_THAT(savedClaims(workspace().document().contents()), ElementsAre("d1 <= d"));
    workspace().document().history().setIndex(0);
    EXPECT_EQ(saved(), before);
    EXPECT_THAT(row(0), HasSubstr("Fact 2.1"));
    workspace().document().load(document, "saved");
    EXPECT_THAT(row(1), HasSubstr("Claim 2: holds"));
}

TEST_F(ClaimsTab, ALongClaimLeavesTheWindowItsShape) {
    const int width = view().width();
    add(QString("d+").repeated(900) + "d<0");
    add(QString("x").repeated(900));
    EXPECT_EQ(window().size(), QSize(1280, 720));
    EXPECT_EQ(view().width(), width);
}

TEST_F(ClaimsTab, KeepsWhatItCannotRead) {
    workspace().document().load({.stack = stack(), .extras = {{"claims", R"(["<b>d</b>"])"}}}, "odd");
    add("d > 0");
    EXPECT_EQ(row(0), "Claim 1: unread");
    EXPECT_THAT(savedClaims(workspace().document().contents()), ElementsAre("<b>d</b>", "d > 0"));
    workspace().document().load({.stack = stack(), .extras = {{"claims", "7"}}}, "foreign");
    add("d > 0");
    EXPECT_THAT(said("claimMessage"), HasSubstr("keeps something else"));
    EXPECT_THAT(workspace().document().contents().extras, ElementsAre(ExtraKey{"claims", "7"}));
}

TEST_F(ClaimsTab, FindsACounterexampleAndOpensIt) {
    const Stack before = stack();
    field().setExpression("deg2 == 3 implies any(c in palettes: free(c))");
    huntAndWait();
    EXPECT_EQ(stack().vertexCount(), 4U);
    EXPECT_EQ(workspace().shown().picture->balls.size(), 4U);
    EXPECT_EQ(said("witnessTitle"), "Claim 1 fails");
    EXPECT_THAT(said("witnessText"), HasSubstr("3 == 3 implies any("));
    keepPicture(window(), "research-counterexample");
    field().setFocus();
    press({"Ctrl+Z"});
    EXPECT_EQ(stack(), before);
    EXPECT_FALSE(part("claimMessage").isVisible());
}

TEST_F(ClaimsTab, HuntsForTheLastClaimIfNoneIsChosen) {
    field().setExpression("deg2 == 3 implies any(c in palettes: free(c))");
    field().setFocus();
    press(Qt::Key_Return);
    for (const Method method : {Method::Layered, Method::Paper}) {
        workspace().solver().setMethod(method);
        settle();
    }
    huntAndWait();
    EXPECT_EQ(stack().vertexCount(), 4U);
}

TEST_F(ClaimsTab, SaysThatAHuntInVainIsNoProof) {
    const Stack before = stack();
    clickCheck(Claim::Lemma42);
    huntAndWait();
    EXPECT_THAT(said("claimMessage"), AllOf(HasSubstr("met the premise"), HasSubstr("This is no proof.")));
    EXPECT_EQ(stack(), before);
}

} // namespace
} // namespace cannonball::test
