#include "app/window/step_bar.h"

#include "app/base/controls.h"
#include "app/base/icons.h"
#include "app/base/text.h"
#include "app/look/captions.h"

#include <QActionGroup>
#include <QStyle>

namespace cannonball::app {
namespace {

QToolButton* stepButton() {
    auto* button = new QToolButton;
    button->setProperty("step", true);
    button->setCheckable(true);
    return button;
}

int stepOf(const QAbstractButton& button) {
    return button.property("goesTo").toInt();
}

} // namespace

StepBar::StepBar(Workspace& workspace, Player& player, QMenu& menu, QWidget* parent)
    : QFrame(parent), workspace_(workspace), player_(player), stepRow_(newRow({}, {.spacing = 3})),
      options_(newRow({}, {.spacing = 8})), controls_(newRow({}, {.spacing = 2})),
      methodLabel_(faintLabel("Method ")), steps_(new QButtonGroup(this)), partGrid_(new QGridLayout),
      caption_(richLabel({.objectName = "caption", .wraps = true})) {
    setObjectName("stepBar");
    setMinimumWidth(720); // Less than its layout asks for: fitControls() shortens what is in it.
    addTransport(*controls_, menu);
    controls_->addSpacing(8);
    controls_->addLayout(stepRow_);
    controls_->addSpacing(10);
    controls_->addLayout(options_);
    addFineSteps(menu);
    controls_->addStretch();
    addMethods(*controls_, menu);

    QFont larger = font();
    larger.setPointSizeF(larger.pointSizeF() * 1.08);
    caption_->setFont(larger);
    caption_->setAlignment(Qt::AlignTop);
    partGrid_->setSpacing(2);
    QBoxLayout* story = newRow({{caption_, 1}, partGrid_}, {.spacing = 22});
    omega_ = addFigure(
        *story, "ω, heaviest clique",
        "No coloring can have fewer channels than the largest total demand of balls that all touch.");
    colors_ = addFigure(*story, "channels", "The number of channels that this method gives out.");
    guarantee_ = addFigure(*story, "guarantee", "The most channels that this method can need on this input.");
    colors_.name->setMinimumWidth(fontMetrics().horizontalAdvance("channels: optimal"));

    setLayout(newColumn({controls_, story}, {.margins = {10, 7, 14, 2}}));

    connect(steps_, &QButtonGroup::buttonClicked, this,
            [this](const QAbstractButton* button) { workspace_.goTo({stepOf(*button)}); });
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
    addCommand(menu, {"Go to the &Result", Qt::Key_End}, [this] { workspace_.goTo({Moment::result}); });
    connect(&player_, &Player::changed, play,
            [this, play] { play->setIcon(lineIcon(player_.playing() ? "pause" : "play")); });
    for (QAction* action : {back, forward, play}) {
        row.addWidget(buttonFor(action, Qt::ToolButtonIconOnly));
    }
    QComboBox* speed = comboBox("Playing speed", {}, "Playing speed");
    for (const double factor : {0.5, 1.0, 2.0, 4.0}) {
        speed->addItem(QString::number(factor) + "×", factor);
    }
    speed->setCurrentIndex(1);
    connect(speed, &QComboBox::activated, this,
            [this, speed] { player_.setSpeed(speed->currentData().toDouble()); });
    row.addWidget(speed_ = speed);
}

void StepBar::addFineSteps(QMenu& menu) {
    menu.addSeparator();
    addCommand(menu, {"One &Small Step Forward", {"Shift+Right"}}, [this] { player_.stepInto(true); });
    addCommand(menu, {"One S&mall Step Back", {"Shift+Left"}}, [this] { player_.stepInto(false); });
    const QString help = "Go through a step's parts, such as one ball's turn at a time";
    QAction* fine = addSwitch(menu, {.text = "&Always Take Small Steps", .help = help},
                              [this](bool on) { player_.setFine(on); });
    QCheckBox* box = checkBoxFor(fine, "Small steps");
    connect(&player_, &Player::changed, this, [this, fine] { fine->setChecked(player_.fine()); });
    connect(&workspace_, &Workspace::coloringChanged, box, [this, box] {
        const auto& coloring = workspace_.coloring();
        bool hasParts = !coloring || coloring->hasKappa();
        for (int step = 0; !hasParts && step <= coloring->lastStep(); ++step) {
            hasParts = coloring->partCount(step) > 0;
        }
        box->setEnabled(hasParts);
    });
    options_->addWidget(box);
}

void StepBar::addMethods(QBoxLayout& row, QMenu& menu) {
    menu.addSeparator();
    QMenu& choices = *menu.addMenu("M&ethod");
    auto* group = new QActionGroup(this);
    QComboBox* box = comboBox("Method");
    addCommand(menu, {"&Color Again", {"Ctrl+R"}}, [this] { workspace_.solver().restart(); });
    connect(box, &QComboBox::activated, group, [group](int index) { group->actions().at(index)->trigger(); });
    // The registry can grow, and the method on show may be one that it does not list.
    keepUp(&workspace_, &Workspace::coloringChanged, this, [this, box, group, &choices] {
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
    });
    row.addWidget(methodLabel_);
    row.addWidget(box);
}

StepBar::Figure StepBar::addFigure(QBoxLayout& row, const QString& name, const QString& help) {
    const Figure figure{plainLabel(), faintLabel(name)};
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.5);
    large.setWeight(QFont::DemiBold);
    figure.value->setFont(large);
    figure.value->setAccessibleDescription(name);
    QBoxLayout* column = newColumn({}, {.spacing = 0});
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
    const auto& coloring = workspace_.coloring();
    // While the same method colors again its buttons stay, so that painting does not make them flicker.
    const bool sameMethod =
        std::exchange(method_, workspace_.solver().method()) == workspace_.solver().method();
    if (coloring || !sameMethod || !workspace_.solver().refusal().isEmpty()) {
        QList<std::pair<int, QString>> stops{{Moment::input, "Input"}};
        for (const StepText& step : coloring ? coloring->steps() : std::vector<StepText>()) {
            const int number = static_cast<int>(stops.size()) - 1;
            stops.append({number, QString("%1  %2").arg(number).arg(qString(step.title))});
        }
        stops.append({Moment::result, "Result"});
        for (int i = 0; i < std::max(stops.size(), steps_->buttons().size()); ++i) {
            if (steps_->button(i) == nullptr) {
                steps_->addButton(stepButton(), i);
                stepRow_->addWidget(steps_->button(i));
            }
            steps_->button(i)->setProperty("goesTo", stops.value(i, {Moment::last, {}}).first);
            steps_->button(i)->setAccessibleName(stops.value(i).second);
            steps_->button(i)->setVisible(i < stops.size());
        }
        fitControls();
        reserveCaptionHeight();
    }
    followMoment();
}

void StepBar::resizeEvent(QResizeEvent* /*event*/) {
    fitControls();
    reserveCaptionHeight();
}

/// A narrow window first loses the method's label, then the steps' titles, which the caption also has, and
/// then the playing speed.
void StepBar::fitControls() {
    const QMargins margins = layout()->contentsMargins();
    for (int squeeze = 0; squeeze <= 3; ++squeeze) {
        speed_->setVisible(squeeze < 3);
        methodLabel_->setVisible(squeeze < 1);
        for (QAbstractButton* button : steps_->buttons()) {
            QString title = button->accessibleName();
            button->setToolTip(squeeze < 2 ? QString() : "<p>" + title.toHtmlEscaped());
            button->setText(squeeze < 2 ? title.replace('&', "&&") : ' ' + title.section(' ', 0, 0) + ' ');
        }
        stepRow_->invalidate();
        options_->invalidate();
        controls_->invalidate();
        if (controls_->sizeHint().width() + margins.left() + margins.right() <= width()) {
            return;
        }
    }
}

/// That of the longest caption, up to four lines, so that the view keeps its size from step to step.
void StepBar::reserveCaptionHeight() {
    const auto& coloring = workspace_.coloring();
    if (!coloring) {
        return;
    }
    const QFontMetrics metrics(caption_->font());
    const QRect room(0, 0, std::max(caption_->width() - 2 * metrics.height(), 200), 0);
    int height = 2 * metrics.lineSpacing();
    for (Moment moment, before{Moment::last}; moment != before;
         before = std::exchange(moment, nextMoment(*coloring, moment, false))) {
        const QString text = headingAt(*coloring, moment) + ". " + captionAt(*coloring, moment);
        height = std::max(height, metrics.boundingRect(room, Qt::TextWordWrap, text).height());
    }
    caption_->setMinimumHeight(std::min(height, 4 * metrics.lineSpacing()) + 4);
}

/// A step of a few parts has a button for each.
void StepBar::followParts(const Coloring* coloring, Moment moment) {
    constexpr int most = 6;
    int count = coloring != nullptr && moment.step >= 0 && moment.step <= coloring->lastStep()
                    ? coloring->partCount(moment.step)
                    : 0;
    count = count >= 2 && count <= most && coloring->actingBall({moment.step, 0}) == noBall ? count : 0;
    for (int part = 0; part < std::max(count, static_cast<int>(parts_.size())); ++part) {
        if (part == parts_.size()) {
            parts_ << stepButton();
            parts_.back()->setStyleSheet("QToolButton { padding: 0 4px; }");
            parts_.back()->setFixedHeight(fontMetrics().height() + 3);
            parts_.back()->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
            partGrid_->addWidget(parts_.back(), part % 2, part / 2);
            connect(parts_.back(), &QToolButton::clicked, this, [this, part](bool on) {
                workspace_.goTo({workspace_.view().moment.step, on ? part : Moment::whole});
            });
        }
        parts_[part]->setVisible(part < count);
        if (part < count) {
            parts_[part]->setText(qString(coloring->partText({moment.step, part}).title).replace('&', "&&"));
            parts_[part]->setChecked(part == moment.part);
        }
    }
}

void StepBar::followMoment() {
    const Coloring* coloring = workspace_.coloring().get();
    const Moment moment =
        coloring != nullptr ? clamped(*coloring, workspace_.view().moment) : workspace_.view().moment;
    for (QAbstractButton* button : steps_->buttons()) {
        button->setEnabled(coloring != nullptr);
        button->setChecked(stepOf(*button) == moment.step);
        if (const bool done = stepOf(*button) < moment.step; button->property("done") != done) {
            button->setProperty("done", done);
            style()->polish(button);
        }
    }
    followParts(coloring, moment);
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
        colors_.name->setText("channels");
    } else if (moment.step < 1) {
        colors_.value->setText(grouped(coloring->colors()));
        colors_.name->setText("channels in all");
    } else if (moment.step < coloring->lastStep()) {
        colors_.value->setText(grouped(coloring->colorsAfter(moment.step)) + " of " +
                               grouped(coloring->colors()));
        colors_.name->setText("channels so far");
    } else {
        const bool optimal = !coloring->mayBeImproper() && coloring->colors() > 0 &&
                             coloring->colors() == coloring->lowerBound();
        colors_.value->setText(grouped(coloring->colors()));
        colors_.name->setText(optimal ? "channels: optimal" : "channels");
    }
}

} // namespace cannonball::app
