#include "app/features/debugger/as_printed.h"

#include "app/base/controls.h"
#include "app/base/text.h"

namespace cannonball::app {
namespace {

QString bannerText(const Checker& checker) {
    QStringList links;
    for (const Claim claim : checker.failing()) {
        links << QString(R"(<a href="%1" style="color: white">%2</a>)")
                     .arg(static_cast<int>(claim))
                     .arg(qString(checker.info(claim).title));
    }
    const QString result =
        links.isEmpty() ? " Nothing fails on this stack." : " Failing: " + links.join(", ");
    return "<b>AS PRINTED</b>&nbsp; No repairs, so the coloring may be improper." +
           (checker.checks().empty() ? "" : result);
}

} // namespace

void installAsPrinted(Shell& shell, Checker& checker, WitnessTour& tour) {
    Solver& solver = shell.workspace->solver();
    const Command command{.text = "As P&rinted",
                          .shortcut = {"A"},
                          .help = "Run Steps 2 and 3 as the arXiv text has them, without the repairs. The "
                                  "coloring may be improper"};
    QAction* action = addSwitch(*shell.stepsMenu, command, [&solver](bool on) { solver.setAsPrinted(on); });
    QCheckBox* box = checkBoxFor(action, "As printed");
    box->setObjectName("asPrinted");
    shell.stepOptions->addWidget(box);

    QLabel* banner = richLabel({.objectName = "asPrintedBanner", .wraps = true});
    banner->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    banner->setStyleSheet("#asPrintedBanner { background: #c4161f; color: white; padding: 6px 8px; }");
    QObject::connect(banner, &QLabel::linkActivated, &tour,
                     [&tour](const QString& id) { tour.open(static_cast<Claim>(id.toInt())); });
    shell.aboveView->addWidget(banner);

    // The checker speaks after every change of the coloring.
    keepUp(&checker, &Checker::changed, banner, [&solver, &checker, action, banner, box] {
        const bool repairs = solver.info().hasRepairs;
        action->setEnabled(repairs);
        box->setToolTip(repairs ? action->toolTip()
                                : "This method has no repairs. Choose the paper's, at the right.");
        action->setChecked(solver.asPrinted());
        banner->setText(bannerText(checker));
        banner->setVisible(repairs && solver.asPrinted());
    });
}

} // namespace cannonball::app
