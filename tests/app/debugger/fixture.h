// The main window, with the debugger's parts at hand.
#pragma once

#include "app/charts/palette_bars.h"
#include "engine/methods/paper/claim.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"
#include "tests/support/window/window_test.h"

#include <QAbstractButton>
#include <QLabel>
#include <QListView>
#include <QScreen>
#include <QTextDocumentFragment>

namespace cannonball::test {

using namespace app;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// The two balls of degree 4 in step3-clash-fcc.
inline constexpr Site firstBorrower{-1, 0, 1};
inline constexpr Site secondBorrower{0, 0, 1};

/// For the docs, if CANNONBALL_PICTURES names a folder.
inline void keepPicture(QWidget& widget, const QString& name) {
    if (const QString pictures = qEnvironmentVariable("CANNONBALL_PICTURES"); !pictures.isEmpty()) {
        QTest::qWait(500);
        const QPoint corner = widget.mapToGlobal(QPoint());
        EXPECT_TRUE(widget.screen()
                        ->grabWindow(0, corner.x(), corner.y(), widget.width(), widget.height())
                        .save(pictures + "/" + name + ".png"));
    }
}

class Debugger : public WindowTest {
protected:
    template <class Widget = QWidget>
    Widget& part(const QString& objectName) {
        auto* widget = window().findChild<Widget*>(objectName);
        if (widget == nullptr) {
            throw std::runtime_error("the window has no " + objectName.toStdString());
        }
        return *widget;
    }

    PaletteBars& bars() { return named<PaletteBars>("Palette bars"); }

    /// A label's text as one reads it.
    std::string said(const QString& objectName) {
        const QLabel& label = part<QLabel>(objectName);
        const QString text = label.textFormat() == Qt::RichText
                                 ? QTextDocumentFragment::fromHtml(label.text()).toPlainText()
                                 : label.text();
        return text.toStdString();
    }

    QModelIndex checkIndex(Claim claim) {
        return part<QListView>("checks").model()->index(static_cast<int>(claim), 0);
    }
    std::string checkRow(Claim claim) { return checkIndex(claim).data().toString().toStdString(); }

    void clickCheck(Claim claim) {
        auto& list = part<QListView>("checks");
        list.scrollTo(checkIndex(claim));
        click(*list.viewport(), list.visualRect(checkIndex(claim)).center());
        settle();
    }

    /// Presses Shrink and waits for what it has to say.
    void shrinkAndWait() {
        const qsizetype before = notices.size();
        click(part("shrink"));
        ASSERT_TRUE(waitFor([&] { return notices.size() > before; }));
        settle();
    }

    void setDemand(Site site, Demand demand) {
        workspace().edit("Paint", [&](const Stack&) { return Edit{.sites = {{site, demand}}}; });
    }

    static bool waitFor(const std::function<bool()>& done) { return QTest::qWaitFor(done, 120'000); }

    static Stack skeletonBlock(int size, int layers) {
        const Stacking stacking = Stacking::fcc(layers);
        return {stacking, applyPattern(parsePattern("skeleton", 1), stacking,
                                       shapeSites(Shape::Block, size, stacking))};
    }
};

} // namespace cannonball::test
