#include "app/features/debugger/debugger.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/charts/bar_painter.h"
#include "app/features/debugger/as_printed.h"
#include "app/features/debugger/balls_panel.h"
#include "app/features/debugger/checks_panel.h"
#include "app/features/debugger/explorer.h"
#include "app/features/debugger/inspector.h"
#include "app/features/debugger/pseudocode.h"
#include "app/features/debugger/witness_bar.h"
#include "app/shell/export_actions.h"
#include "app/workspace/links.h"

namespace cannonball::app {
namespace {

void exportBars(Shell& shell) {
    Workspace& workspace = *shell.workspace;
    if (!workspace.coloring() || workspace.focusedBall() == noBall) {
        return;
    }
    const Drawing drawing =
        barDrawing(barChart(*workspace.coloring(), workspace.focusedBall(), workspace.view().moment));
    const QString path = shell.exports->askPath(
        "Export the Palette Bars", "bars",
        {"PNG image (*.png)", "SVG drawing (*.svg)", "PDF document (*.pdf)", "TikZ picture (*.tex)"});
    if (path.isEmpty()) {
        return;
    }
    // A vector figure keeps its natural size, which fits a page's text. An image gets the pixels for a slide.
    const FigureStyle style{
        .size = (drawing.size * (figureFormatOf(path) == FigureFormat::Png ? 4 : 1)).toSize()};
    shell.exports->write(path,
                         [drawing, style, path](const Progress&) { saveDrawing(drawing, style, path); });
}

void addInspector(Shell& shell) {
    Workspace& workspace = *shell.workspace;
    QAction* save = addCommand(
        *shell.exportMenu,
        {"Palette &Bars…", {}, "export", {}, "Export the selected ball's palette bars as a figure"},
        [&shell] { exportBars(shell); });
    save->setObjectName("exportBars");
    save->setIconVisibleInMenu(false);
    shell.inspectorArea->addWidget(new Inspector(workspace, save));

    addViewSwitch(*shell.viewMenu,
                  {.text = "Trian&gle of κ", .help = "Light the triangle that sets the selected ball's κ"},
                  workspace, &ViewState::kappaTriangle, Motion::Cut);
}

void addChecks(Shell& shell, Checker& checker, WitnessTour& tour) {
    auto* panel = new ChecksPanel(*shell.workspace, checker, tour, *shell.stepsMenu->addMenu("C&laim"));
    shell.tabs->addTab(panel, "Checks");
    shell.refuteProper = [&shell, panel] {
        shell.tabs->setCurrentWidget(panel);
        panel->claimBar().choose(static_cast<Claim>(checksOf(shell.workspace->solver().method()).size() - 1));
        panel->claimBar().hunt();
    };
    keepUp(&checker, &Checker::changed, panel, [tabs = shell.tabs, panel, &checker] {
        const std::size_t failing = checker.failing().size();
        tabs->setTabText(tabs->indexOf(panel),
                         failing == 0 ? "Checks" : QString("Checks (%1 failing)").arg(failing));
    });

    auto* bar = new WitnessBar(*shell.workspace, checker, tour, *shell.stepsMenu->addMenu("&Witness"));
    shell.belowView->addWidget(bar);
    shell.chrome << bar;
}

} // namespace

void installDebugger(Shell& shell) {
    auto* checker = new Checker(*shell.workspace);
    auto* tour = new WitnessTour(*shell.workspace, *checker);
    addInspector(shell);
    shell.stepsMenu->addSeparator();
    installAsPrinted(shell, *checker, *tour);
    installPseudocode(shell);
    addChecks(shell, *checker, *tour);
    shell.tabs->addTab(new BallsPanel(*shell.workspace), "Balls");
    for (const Method method : methods()) {
        if (const auto& lemma = infoOf(method).lemma) {
            addCommand(*shell.stepsMenu,
                       {.text = qString(lemma->title) + " E&xplorer…",
                        .help = "Every neighborhood that the lemma speaks of"},
                       [&shell, method] { showExplorer(shell, method); })
                ->setObjectName("showExplorer-" + qString(toString(method)));
        }
    }
}

} // namespace cannonball::app
