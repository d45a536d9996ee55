#include "app/window/step_bar.h"

#include "app/base/controls.h"
#include "app/base/icons.h"
#include "app/base/text.h"
#include "app/look/captions.h"

#include <QActionGroup>
#include <QCheckBox>
#include <QStyle>

namespace cannonball::app {
namespace {

/// Buttons are numbered from 0, and the first is the input's.
int buttonOf(int step) {
    return step - Moment::input;
}

} // namespace

StepBar::StepBar(Workspace& workspace, Player& player, QMenu& menu, QWidget* parent)
    : QFrame(parent), workspace_(workspace), player_(player), stepRow_(new QHBoxLayout),
      options_(new QHBoxLayout), steps_(new QButtonGroup(this)), caption_(new QLabel) {
    setObjectName("stepBar");
    auto* controls = new QHBoxLayout;
    controls->setSpacing(2);
    addTransport(*controls, menu);
    controls->addSpacing(8);
    stepRow_->setSpacing(3);
    controls->addLayout(stepRow_);
    controls->addSpacing(10);
    options_->setSpacing(8);
    controls->addLayout(options_);
    addFineSteps(menu);
    controls->addStretch();
    addMethods(*controls, menu);

    QFont larger = font();
    larger.setPointSizeF(larger.pointSizeF() * 1.08);
    caption_->setFont(larger);
    caption_->setObjectName("caption");
    caption_->setTextFormat(Qt::RichText);
    caption_->setWordWrap(true);
    caption_->setAlignment(Qt::AlignTop);
    caption_->setMinimumHeight(QFontMetrics(larger).lineSpacing() * 2 + 4);
    auto* story = new QHBoxLayout;
    story->setSpacing(22);
    story->addWidget(caption_, 1);
    omega_ =
        addFigure(*story, "ω, heaviest clique",
                  "No coloring can have fewer colors than the largest total demand of balls that all touch.");
    colors_ = addFigure(*story, "colors used", "The number of colors that this method gives out.");
    guarantee_ = addFigure(*story, "guarantee", "The most colors that this method can need on this input.");
    colors_.name->setMinimumWidth(fontMetrics().horizontalAdvance("colors in the end"));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 7, 14, 2);
    column->addLayout(controls);
    column->addLayout(story);

    connect(steps_, &QButtonGroup::idClicked, this,
            [this](int button) { workspace_.goTo({button + Moment::input}); });
    connect(&workspace, &Workspace::coloringChanged, this, &StepBar::followSteps);
    connect(&workspace, &Workspace::viewChanged, this, &StepBar::followMoment);
    followSteps();
}

void StepBar::addTransport(QBoxLayout& row, QMenu& menu) {
    QAction* forward =
        addCommand(menu, {"Step &Forward", Qt::Key_Right, "forward"}, [this] { player_.forward(); });
    QAction* back = addCommand(menu, {"Step &Back", Qt::Key_Left, "back"}, [this] { player_.back(); });
    QAction* play = addCommand(menu, {"&Play or Pause", Qt::Key_Space, "play"},
                               [this] { player_.setPlaying(!player_.playing()); });
    addCommand(menu, {"Go to the &Input", Qt::Key_Home}, [this] { workspace_.goTo({}); });
    addCommand(menu, {"Go to the &Last Step", Qt::Key_End}, [this] {
        if (workspace_.coloring()) {
            workspace_.goTo({workspace_.coloring()->lastStep()});
        }
    });
    connect(&player_, &Player::changed, play,
            [this, play] { play->setIcon(lineIcon(player_.playing() ? "pause" : "play")); });
    for (QAction* action : {back, forward, play}) {
        row.addWidget(buttonFor(action, Qt::ToolButtonIconOnly));
    }
    auto* speed = new QComboBox;
    speed->setAccessibleName("Playing speed");
    speed->setToolTip("Playing speed");
    for (const double factor : {0.5, 1.0, 2.0, 4.0}) {
        speed->addItem(QString::number(factor) + "×", factor);
    }
    speed->setCurrentIndex(1);
    connect(speed, &QComboBox::activated, this,
            [this, speed] { player_.setSpeed(speed->currentData().toDouble()); });
    row.addWidget(speed);
}

void StepBar::addFineSteps(QMenu& menu) {
    menu.addSeparator();
    addCommand(menu, {"One &Small Step Forward", {"Shift+Right"}}, [this] { player_.stepInto(true); });
    addCommand(menu, {"One S&mall Step Back", {"Shift+Left"}}, [this] { player_.stepInto(false); });
    const QString help =
        "Walk Steps 2 and 3 a ball at a time, and Step 4 as the Brooks classes, H0, H1 and H2";
    QAction* fine = addSwitch(menu, {.text = "&Always Take Small Steps", .help = help},
                              [this](bool on) { player_.setFine(on); });
    auto* box = new QCheckBox("Small steps");
    box->setToolTip(help);
    box->setFocusPolicy(Qt::TabFocus);
    connect(box, &QCheckBox::clicked, &player_, &Player::setFine);
    connect(&player_, &Player::changed, this, [this, fine, box] {
        fine->setChecked(player_.fine());
        box->setChecked(player_.fine());
    });
    connect(&workspace_, &Workspace::coloringChanged, box,
            [this, box] { box->setEnabled(!workspace_.coloring() || workspace_.coloring()->hasKappa()); });
    options_->addWidget(box);
}

void StepBar::addMethods(QBoxLayout& row, QMenu& menu) {
    menu.addSeparator();
    QMenu& choices = *menu.addMenu("M&ethod");
    auto* group = new QActionGroup(this);
    auto* box = new QComboBox;
    box->setAccessibleName("Method");
    addCommand(menu, {"&Color Again", {"Ctrl+R"}}, [this] { workspace_.solver().restart(); });
    connect(box, &QComboBox::activated, group, [group](int index) { group->actions().at(index)->trigger(); });
    // The registry can grow, and the method on show may be one that it does not list.
    const auto follow = [this, box, group, &choices] {
        const Method chosen = workspace_.solver().method();
        std::vector<Method> offered = methods();
        offered.insert(offered.end(), infoOf(chosen).listed ? 0 : 1, chosen);
        while (group->actions().size() < std::ssize(offered)) {
            const int place = static_cast<int>(group->actions().size());
            group->addAction(addSwitch(choices, {}, [this, box, place](bool) {
                workspace_.solver().setMethod(static_cast<Method>(box->itemData(place).toInt()));
            }));
        }
        box->clear();
        for (const Method method : offered) {
            QAction* action = group->actions().at(box->count());
            box->addItem(qString(infoOf(method).label()), static_cast<int>(method));
            action->setText(qString(infoOf(method).label()).replace('&', "&&"));
            action->setChecked(method == chosen);
        }
        for (qsizetype place = 0; place < group->actions().size(); ++place) {
            group->actions().at(place)->setVisible(place < box->count());
        }
        box->setCurrentIndex(box->findData(static_cast<int>(chosen)));
    };
    connect(&workspace_, &Workspace::coloringChanged, this, follow);
    follow();
    row.addWidget(faintLabel("Method "));
    row.addWidget(box);
}

StepBar::Figure StepBar::addFigure(QBoxLayout& row, const QString& name, const QString& help) {
    const Figure figure{plainLabel(), faintLabel(name)};
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.5);
    large.setWeight(QFont::DemiBold);
    figure.value->setFont(large);
    figure.value->setAccessibleDescription(name);
    auto* column = new QVBoxLayout;
    column->setSpacing(0);
    for (QLabel* label : {figure.value, figure.name}) {
        label->setAlignment(Qt::AlignHCenter);
        label->setToolTip(help);
        column->addWidget(label);
    }
    column->addStretch();
    row.addLayout(column);
    return figure;
}

void StepBar::followSteps() {
    if (const auto& coloring = workspace_.coloring()) {
        QStringList titles{"Input"};
        for (const StepText& step : coloring->steps()) {
            titles << QString("%1  %2").arg(titles.size() - 1).arg(qString(step.title));
        }
        for (int i = 0; i < std::max(titles.size(), steps_->buttons().size()); ++i) {
            if (steps_->button(i) == nullptr) {
                auto* button = new QToolButton;
                button->setProperty("step", true);
                button->setCheckable(true);
                steps_->addButton(button, i);
                stepRow_->addWidget(button);
            }
            steps_->button(i)->setText(titles.value(i));
            steps_->button(i)->setVisible(i < titles.size());
        }
    }
    followMoment();
}

void StepBar::followMoment() {
    const Coloring* coloring = workspace_.coloring().get();
    const Moment moment =
        coloring != nullptr ? clamped(*coloring, workspace_.view().moment) : workspace_.view().moment;
    for (QAbstractButton* button : steps_->buttons()) {
        button->setEnabled(coloring != nullptr);
        button->setChecked(steps_->id(button) == buttonOf(moment.step));
        if (const bool done = steps_->id(button) < buttonOf(moment.step); button->property("done") != done) {
            button->setProperty("done", done);
            style()->polish(button);
        }
    }
    const auto say = [this](const QString& heading, const QString& text) {
        caption_->setText("<b>" + heading.toHtmlEscaped() + ".</b> " + text.toHtmlEscaped());
    };
    if (coloring != nullptr) {
        say(headingAt(*coloring, moment), captionAt(*coloring, moment));
    } else if (workspace_.solver().refusal().isEmpty()) {
        say("Coloring", "The steps appear here when the method has finished.");
    } else {
        say("No coloring", workspace_.solver().refusal());
    }
    followFigures(coloring, moment);
}

void StepBar::followFigures(const Coloring* coloring, Moment moment) {
    const QString none = "–";
    omega_.value->setText(coloring != nullptr ? grouped(coloring->omega().back()) : none);
    guarantee_.value->setText(coloring != nullptr && coloring->guarantee() ? grouped(*coloring->guarantee())
                                                                           : none);
    if (coloring == nullptr) {
        colors_.value->setText(none);
        colors_.name->setText("colors used");
    } else if (moment.step < 1) {
        colors_.value->setText(grouped(coloring->colors()));
        colors_.name->setText("colors in the end");
    } else if (moment.step < coloring->lastStep()) {
        colors_.value->setText(grouped(coloring->colorsAfter(moment.step)) + " of " +
                               grouped(coloring->colors()));
        colors_.name->setText("colors so far");
    } else {
        const bool optimal =
            !coloring->asPrinted() && coloring->colors() > 0 && coloring->colors() == coloring->lowerBound();
        colors_.value->setText(grouped(coloring->colors()));
        colors_.name->setText(optimal ? "colors: optimal" : "colors used");
    }
}

} // namespace cannonball::app
