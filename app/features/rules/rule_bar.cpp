#include "app/features/rules/rule_bar.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/look/cast.h"
#include "app/look/colors.h"
#include "engine/coloring/verifier.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace cannonball::app {

RuleBar::RuleBar(const Shell& shell, OpenRule& rule, QPlainTextEdit& output, const QList<QAction*>& actions)
    : workspace_(*shell.workspace), rule_(rule), output_(output),
      state_(richLabel({.wraps = true, .yields = true})),
      cancel_(toolButton("Cancel", {}, [this] { workspace_.solver().job().cancel(); })),
      reveal_(toolButton("Show Me", "Select the ball at fault",
                         [this] {
                             const auto [moment, ball] = causeOfFault(*workspace_.coloring(), fault_);
                             workspace_.goTo(moment);
                             workspace_.select(ball);
                         })),
      refute_(toolButton("Try to Break It",
                         "Search for a small stack on which the rule is improper, and open it",
                         shell.refuteProper)),
      verifier_(new Job(this)) {
    setObjectName("ruleBar");
    setStyleSheet("#ruleBar { border-bottom: 1px solid palette(mid); }");
    state_->setAccessibleName("The rule's state");
    cancel_->setAccessibleName("Cancel the rule");
    setLayout(newRow({{state_, 1}, cancel_, reveal_, refute_}, {.margins = {10, 3, 6, 3}}));
    for (QAction* action : actions) {
        layout()->addWidget(buttonFor(action, Qt::ToolButtonTextOnly));
    }

    slow_.setInterval(400);
    connect(&slow_, &QTimer::timeout, this, [this] {
        say("is still running…", false);
        cancel_->show();
        followOutput();
    });
    connect(&rule, &OpenRule::changed, this, &RuleBar::follow);
    connect(&workspace_, &Workspace::backdropChanged, this, &RuleBar::follow);
    follow();
}

void RuleBar::follow() {
    const Solver& solver = workspace_.solver();
    verifier_->abandon();
    slow_.stop();
    reveal_->setEnabled(false);
    setVisible(rule_.chosen());
    if (!rule_.chosen()) {
        say("is starting…", false);
    } else if (solver.coloring()) {
        judge(solver.coloring());
    } else if (!solver.refusal().isEmpty()) {
        const bool failed = !rule_.traceback().isEmpty();
        say(failed ? "has failed. Mend it and save it, and it runs again." : "was canceled.", failed);
    } else {
        slow_.start();
        return;
    }
    followOutput();
}

void RuleBar::followOutput() {
    static const QRegularExpression carets(
        R"(\n *[~^]+(?=\n))"); // Under wrapped lines they point at nothing.
    const QString text =
        rule_.chosen() ? (rule_.output() + QString(rule_.traceback()).remove(carets)).trimmed() : "";
    if (text != output_.toPlainText()) {
        output_.setPlainText(text);
        output_.moveCursor(QTextCursor::End);
    }
    output_.setVisible(!text.isEmpty());
}

void RuleBar::judge(const std::shared_ptr<const Coloring>& coloring) {
    verifier_->start(
        {}, [coloring](const Progress&) { return verify(*coloring, 1); },
        [this, colors = coloring->colors()](const Verdict& verdict) {
            if (verdict.proper()) {
                say("is proper here, with " + counted(colors, "channel") + ".", false);
                refute_->show();
                return;
            }
            const Finding& first = verdict.findings.front();
            const auto more = static_cast<qint64>(verdict.findingCount) - 1;
            say("is improper here: " + qString(first.text) +
                    (more > 0 ? ", and " + counted(more, "more fault") + "." : "."),
                true);
            fault_ = first.balls;
            reveal_->setEnabled(true);
            reveal_->setVisible(!first.balls.empty());
        });
}

void RuleBar::say(const QString& text, bool alarm) {
    const Backdrop& backdrop = workspace_.backdrop();
    state_->setText(QString(R"(<b>%1</b> <span style="color: %2">%3</span>)")
                        .arg(QFileInfo(rule_.path()).fileName().toHtmlEscaped(),
                             QColor(alarm ? alarmInk(backdrop) : backdrop.ink).name(), text.toHtmlEscaped()));
    state_->setToolTip("<p>" + rule_.path().toHtmlEscaped());
    cancel_->hide();
    reveal_->hide();
    refute_->hide();
}

} // namespace cannonball::app
