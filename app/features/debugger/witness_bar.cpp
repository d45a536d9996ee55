#include "app/features/debugger/witness_bar.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/features/debugger/check_model.h"
#include "app/workspace/links.h"

#include <QTextDocument>

namespace cannonball::app {

WitnessBar::WitnessBar(Workspace& workspace, Checker& checker, WitnessTour& tour, QMenu& menu)
    : workspace_(workspace), checker_(checker), tour_(tour), frame_(new QFrame),
      title_(headingLabel({}, {.objectName = "witnessTitle", .yields = true})),
      count_(faintLabel({}, {.objectName = "witnessCount"})), text_(linkLabel(workspace, "witnessText")),
      previous_(addCommand(menu, {"&Previous Witness", {"Shift+W"}, "back"}, [&tour] { tour.walk(false); })),
      next_(addCommand(menu, {"&Next Witness", {"W"}, "forward"}, [&tour] { tour.walk(true); })),
      slack_(addSwitch(menu,
                       {"&Color by Slack",
                        {},
                        {},
                        "Color by slack",
                        "Show the whole stack, the darker where this claim is tighter"},
                       [&tour](bool on) { tour.setColorsBySlack(on); })),
      shrink_(addCommand(menu,
                         {"&Shrink to the Witness",
                          {},
                          {},
                          "Shrink",
                          "Cut the stack down to a small one that still shows this. It can be undone."},
                         [&tour] { tour.shrink(); })),
      close_(addCommand(menu, {"&Leave the Witness", {}, "close", {}, "Show the whole stack again (Esc)"},
                        [&tour] { tour.close(); })) {
    frame_->setObjectName("witnessBar");
    frame_->setAccessibleName("Witness");
    frame_->setStyleSheet(
        "#witnessBar { border: solid palette(mid); border-width: 1px 0; background: palette(base); }"
        "#shrink, #colorBySlack { border-color: palette(mid); padding: 3px 6px; }");
    text_->setMinimumSize(1, 2 * fontMetrics().lineSpacing() + 2);
    const auto button = [](QAction* action, const char* name) {
        QToolButton* made = buttonFor(action, Qt::ToolButtonIconOnly);
        made->setObjectName(name);
        return made;
    };
    QBoxLayout* row = newRow({{title_, 1},
                              button(previous_, "previousWitness"),
                              count_,
                              button(next_, "nextWitness"),
                              button(slack_, "colorBySlack"),
                              button(shrink_, "shrink"),
                              button(close_, "leaveWitness")},
                             {.spacing = 4});
    frame_->setLayout(newColumn({row, text_}, {.margins = {10, 4, 6, 5}, .spacing = 2}));
    setLayout(newColumn({frame_}, {.margins = {}}));
    connect(&tour, &WitnessTour::changed, this, &WitnessBar::follow);
    connect(&workspace, &Workspace::backdropChanged, this, &WitnessBar::follow);
    follow();
}

QString WitnessBar::story() const {
    const Check* check = tour_.check();
    if (check == nullptr) {
        return checker_.excuse();
    }
    if (QString error = checker_.errorOf(check->claim); !error.isEmpty()) {
        return error;
    }
    if (const auto position = tour_.position()) {
        // A long claim must not crowd out the view.
        constexpr qsizetype longest = 500;
        const QString text = qString(check->witnesses[*position].text);
        return text.size() > longest ? text.left(longest) + "…" : text;
    }
    return check->witnesses.empty()
               ? qString(check->info.statement) + ". This stack has nothing that the claim speaks of."
               : "The last case is no longer among the witnesses. The arrows go to those that there are now.";
}

void WitnessBar::follow() {
    const Check* check = tour_.check();
    const auto position = tour_.position();
    const std::size_t count = check != nullptr ? check->witnesses.size() : 0;
    for (QAction* action : {previous_, next_}) {
        action->setEnabled(count > (position ? 1U : 0U));
    }
    slack_->setEnabled(count > 0 || tour_.colorsBySlack());
    slack_->setChecked(tour_.colorsBySlack());
    shrink_->setEnabled(position && !tour_.shrinking());
    close_->setEnabled(tour_.claim().has_value());
    frame_->setVisible(tour_.claim().has_value());
    if (!tour_.claim()) {
        return;
    }
    QString title = qString(checker_.info(*tour_.claim()).title);
    QPalette ink;
    if (!checker_.errorOf(*tour_.claim()).isEmpty()) {
        title += " cannot be read";
    } else if (check != nullptr) {
        const bool verb = check->outcome == Outcome::Holds || check->outcome == Outcome::Fails;
        title += (verb ? " " : " is ") + qString(toString(check->outcome));
        ink.setColor(QPalette::WindowText, outcomeInk(check->outcome, workspace_.backdrop()));
    }
    if (position && check->witnesses[*position].slack != noSlack) {
        title += " · slack " + slackText(check->witnesses[*position].slack);
    }
    title_->setText(title);
    title_->setPalette(ink);
    title_->setToolTip(
        Qt::convertFromPlainText(qString(checker_.info(*tour_.claim()).statement), Qt::WhiteSpaceNormal));
    const QString total =
        check != nullptr && check->total > count ? " tightest of " + grouped(check->total) : "";
    count_->setText(
        count == 0
            ? ""
            : QString("%1 of %2").arg(position ? QString::number(*position + 1) : "–").arg(count) + total);
    text_->setText(linked(story()));
}

} // namespace cannonball::app
