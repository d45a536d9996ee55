#include "app/features/rules/rules.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/features/rules/rule_bar.h"
#include "app/shell/recent_files.h"
#include "app/shell/save_dialog.h"
#include "engine/io/files.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QFontDatabase>
#include <QResource>
#include <QUrl>
#include <ostream>

namespace cannonball::app {
namespace {

constexpr auto ruleFilter = "Rules in Python (*.py)";

/// `path` is empty after a Cancel. With `shipped`, that rule is first copied there.
void startRule(Workspace& workspace, OpenRule& rule, const QString& path, const QString& shipped = {}) {
    if (path.isEmpty()) {
        return;
    }
    try {
        if (!shipped.isEmpty()) {
            const QByteArray source = QResource(":/rules/" + shipped + ".py").uncompressedData();
            writeFile(toPath(path), [&](std::ostream& out) { out.write(source.constData(), source.size()); });
        }
        rule.open(path);
        rememberFolderOf(path);
        workspace.goTo({Moment::last});
        Q_EMIT workspace.notice("The rule runs again after each edit, and whenever you save " +
                                QDir::toNativeSeparators(path));
    } catch (const std::exception& error) {
        Q_EMIT workspace.problem("The rule could not be opened.\n\n" + qString(error.what()));
    }
}

void addRuleOpeners(const Shell& shell, OpenRule& rule) {
    QMainWindow& window = *shell.window;
    Workspace& workspace = *shell.workspace;
    addCommand(*shell.stepsMenu, {.text = "Open a R&ule…", .help = "Run a method that is written in Python"},
               [&] {
                   startRule(workspace, rule,
                             QFileDialog::getOpenFileName(&window, "Open a Rule", lastFolder(), ruleFilter));
               });
    const auto offer = [&](QMenu& menu, const QString& text, const QString& shipped, const QString& name) {
        addCommand(menu, {.text = text, .help = "Save a copy of this rule to edit, and run it"},
                   [&window, &workspace, &rule, shipped, name] {
                       startRule(workspace, rule,
                                 askWhereToSave(window, "Save Your Copy of the Rule", name, {ruleFilter}),
                                 shipped);
                   });
    };
    offer(*shell.stepsMenu, "&New Rule…", "template", "my-rule");
    QMenu& examples = *shell.stepsMenu->addMenu("E&xample Rules");
    offer(examples, "The &Paper's Steps…", "paper", "paper");
    offer(examples, "&Degree 3 Borrows Too…", "degree-three", "degree-three");
}

QPlainTextEdit* makeRuleOutput() {
    auto* output = new QPlainTextEdit;
    output->setObjectName("ruleOutput");
    output->setAccessibleName("The rule's output");
    output->setStyleSheet("#ruleOutput { border: none; border-left: 1px solid palette(mid); }");
    output->setReadOnly(true);
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(output->font().pointSizeF() * 0.9);
    output->setFont(font);
    output->setFixedWidth(output->fontMetrics().horizontalAdvance('0') * 42);
    return output;
}

} // namespace

void installRules(Shell& shell) {
    Workspace& workspace = *shell.workspace;
    auto* rule = new OpenRule(workspace.solver(), &workspace);
    shell.openRule = [rule](const QString& path) { rule->open(path); };

    shell.stepsMenu->addSeparator();
    addRuleOpeners(shell, *rule);
    const QList<QAction*> actions{
        addCommand(
            *shell.stepsMenu,
            {.text = "Edit &the Rule", .shortText = "Edit", .help = "Open the rule's file in your editor"},
            [rule, &workspace] {
                if (!QDesktopServices::openUrl(QUrl::fromLocalFile(rule->path()))) {
                    Q_EMIT workspace.problem("No editor could be started. Open this file in yours:\n\n" +
                                             QDir::toNativeSeparators(rule->path()));
                }
            }),
        addCommand(*shell.stepsMenu, {.text = "Cl&ose the Rule", .shortText = "Close"},
                   [rule] { rule->close(); })};
    keepUp(rule, &OpenRule::changed, shell.window, [rule, actions] {
        for (QAction* action : actions) {
            action->setVisible(!rule->path().isEmpty());
        }
    });

    QPlainTextEdit* output = makeRuleOutput();
    shell.besideView->addWidget(output);
    shell.aboveView->addWidget(new RuleBar(shell, *rule, *output, actions));
}

} // namespace cannonball::app
