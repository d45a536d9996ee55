#include "app/features/debugger/claim_bar.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/workspace/links.h"

namespace cannonball::app {

ClaimBar::ClaimBar(Workspace& workspace, Checker& checker, WitnessTour& tour, QMenu& menu, QLabel* tally)
    : workspace_(workspace), checker_(checker), tour_(tour), field_(new ExpressionEdit),
      message_(faintLabel({}, {.objectName = "claimMessage", .wraps = true, .yields = true})),
      job_(new Job(this)),
      find_(addCommand(menu,
                       {"&Find a Counterexample",
                        {},
                        {},
                        "Find a counterexample",
                        "Search for a small stack on which the typed or the chosen claim fails, and open it"},
                       [this] {
                           if (field_->toPlainText().trimmed().isEmpty() || commit()) {
                               hunt();
                           }
                       })),
      change_(addCommand(menu, {"&Change the Claim", {}, "brush", {}, "Change the chosen claim"},
                         [this] { change(); })),
      remove_(addCommand(menu, {"&Remove the Claim", {}, "remove", {}, "Remove the chosen claim"},
                         [this] { remove(); })) {
    field_->setObjectName("claimField");
    field_->setAccessibleName("Your claim");
    field_->setPlaceholderText("Your own claim");
    field_->setToolTip(
        "What is to hold at every ball, such as d2 ≤ kappa. Enter adds it, and Ctrl+Space lists the words.");
    setFocusProxy(field_);
    setStyleSheet("#findCounterexample { border-color: palette(mid); padding: 2px 6px; }");

    QBoxLayout* top = newRow({{field_, 1}, {examplesButton(), 0, Qt::AlignTop}});
    QBoxLayout* buttons = newRow({}, {.spacing = 2});
    for (const auto& [action, name] :
         {std::pair{find_, "findCounterexample"}, {change_, "changeClaim"}, {remove_, "removeClaim"}}) {
        QToolButton* button = buttonFor(action, Qt::ToolButtonIconOnly);
        button->setObjectName(name);
        button->setIconSize({16, 16});
        buttons->addWidget(button);
        if (action != find_) {
            connect(action, &QAction::enabledChanged, button, &QWidget::setVisible);
        }
    }
    buttons->addWidget(tally, 1);
    buttons->addStretch();
    connect(change_, &QAction::enabledChanged, tally, &QWidget::setHidden);
    setLayout(newColumn({top, buttons, message_}, {.margins = {8, 5, 8, 4}, .spacing = 3}));

    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] { typedClaim(!field_->completing()); });
    connect(field_, &ExpressionEdit::textChanged, this, [this] { typedClaim(false); });
    connect(field_, &ExpressionEdit::entered, this, &ClaimBar::commit);
    connect(field_, &ExpressionEdit::escaped, this, [this] { replaced_.reset(); });
    connect(job_, &Job::runningChanged, this, &ClaimBar::enableButtons);
    connect(&checker, &Checker::changed, this, &ClaimBar::followChecks);
    connect(&checker, &Checker::aboutToRelist, this, [this] {
        chosen_.reset();
        dropHunt();
    });
    connect(&tour, &WitnessTour::changed, this, [this] {
        chosen_ = awaited_ ? chosen_ : tour_.claim();
        enableButtons();
    });
    connect(&workspace.document(), &OpenDocument::stackChanged, this, [this](const StackChange& change) {
        awaited_ = false;
        if (change.kind == StackChange::Kind::Loaded) {
            job_->abandon();
            replaced_.reset();
        }
        if (!job_->running()) {
            typedClaim(false);
        }
    });
    typedClaim(false);
}

QToolButton* ClaimBar::examplesButton() {
    auto* menu = new QMenu(this);
    for (const ClaimExample& example : claimExamples()) {
        const auto take = [this, example] {
            replaced_.reset();
            field_->setExpression(qString(example.text));
            field_->setFocus();
        };
        addCommand(*menu, {.text = qString(example.title), .help = qString(example.text)}, take);
    }
    menu->setToolTipsVisible(true);
    QToolButton* button = menuButton("Examples", "Examples of claims", menu);
    button->setObjectName("claimExamples");
    return button;
}

void ClaimBar::choose(Claim claim) {
    chosen_ = claim;
    awaited_ = true;
    followChecks();
}

std::optional<std::size_t> ClaimBar::chosenClaim() const {
    return chosen_ ? checker_.ownAt(*chosen_) : std::nullopt;
}

void ClaimBar::say(const QString& text, bool alarm) {
    QPalette ink;
    if (alarm) {
        ink.setColor(QPalette::PlaceholderText, alarmInk(workspace_.backdrop()));
    }
    message_->setPalette(ink);
    message_->setText(text);
    message_->setVisible(!text.isEmpty());
}

void ClaimBar::enableButtons() {
    find_->setEnabled(!job_->running());
    change_->setEnabled(chosenClaim().has_value());
    remove_->setEnabled(chosenClaim().has_value());
}

std::optional<Expression> ClaimBar::typedClaim(bool insist) {
    pause_.stop();
    enableButtons();
    if (field_->toPlainText().trimmed().isEmpty()) {
        say({});
        return std::nullopt;
    }
    try {
        Expression claim = parseClaim(field_->expression());
        say(replaced_ ? "Enter changes the claim, and Esc leaves it." : "Enter adds it to the checks.");
        return claim;
    } catch (const ExpressionError& error) {
        if (insist || !field_->typingAt(error.place())) {
            field_->mark(error.place(), alarmInk(workspace_.backdrop()));
            say(sentence(qString(error.reason())), true);
        } else {
            say("Ctrl+Space lists the words.");
            pause_.start(1200);
        }
        return std::nullopt;
    }
}

bool ClaimBar::commit() {
    const auto claim = typedClaim(true);
    if (!claim) {
        return false;
    }
    std::vector<std::string> all = claimTexts(workspace_.document().contents());
    auto place = std::ranges::find(all, claim->text());
    if (place == all.end()) {
        place = replaced_ ? std::ranges::find(all, *replaced_) : all.end();
        const bool adds = place == all.end();
        place = adds ? all.emplace(place) : place;
        *place = claim->text();
        try {
            setClaimTexts(workspace_.document(), adds ? "Add a Claim" : "Change a Claim", all);
        } catch (const InputError& error) {
            say(sentence(qString(error.what())), true);
            return false;
        }
    }
    replaced_.reset();
    field_->clear();
    choose(checker_.placeOf(static_cast<std::size_t>(place - all.begin())));
    return true;
}

void ClaimBar::change() {
    if (const auto own = chosenClaim()) {
        replaced_ = checker_.ownClaims()[*own].text;
        field_->setExpression(qString(*replaced_));
        field_->setFocus();
        typedClaim(true);
    }
}

void ClaimBar::remove() {
    if (const auto own = chosenClaim()) {
        std::vector<std::string> all = claimTexts(workspace_.document().contents());
        all.erase(all.begin() + static_cast<std::ptrdiff_t>(*own));
        setClaimTexts(workspace_.document(), "Remove a Claim", all);
    }
}

void ClaimBar::followChecks() {
    if (hunted_ != std::pair(&workspace_.solver().info(), workspace_.solver().asPrinted())) {
        dropHunt();
    }
    if (awaited_ && chosen_ && checker_.check(*chosen_) != nullptr) {
        awaited_ = false;
        tour_.open(*chosen_);
    }
    enableButtons();
}

void ClaimBar::dropHunt() {
    if (job_->running()) {
        job_->abandon();
        say("The hunt was called off, because the method or the claims changed.");
    }
}

void ClaimBar::hunt() {
    if (!chosen_ && !checker_.ownClaims().empty()) {
        chosen_ = checker_.placeOf(checker_.ownClaims().size() - 1);
    }
    if (!chosen_ || !checker_.errorOf(*chosen_).isEmpty()) {
        say(chosen_ ? checker_.errorOf(*chosen_) : "Type a claim to refute, or click a check.",
            chosen_.has_value());
        field_->setFocus();
        return;
    }
    if (!workspace_.solver().info().listed) {
        say("These channels are for this stack only. Choose a method to hunt with.", true);
        return;
    }
    const auto claim = chosenClaim() ? checker_.ownClaims()[*chosenClaim()].expression : std::nullopt;
    const MethodOptions method{workspace_.solver().method(), workspace_.solver().asPrinted()};
    const CheckInfo& info = checker_.info(*chosen_);
    hunted_ = {&workspace_.solver().info(), method.asPrinted};
    field_->clearFocus(); // The keys are the window's again.
    say("Looking for a counterexample to " + qString(info.title) + "…");
    job_->start(
        "Hunting",
        [method, claim, info](const Progress& progress) {
            CounterexampleOptions options{method};
            options.method.progress = progress;
            return claim ? findCounterexample(*claim, options) : findCounterexample(info, options);
        },
        [this, place = *chosen_](const CounterexampleHunt& result) { endHunt(result, place); },
        [this](const std::exception& error) { say("The hunt ended: " + qString(error.what()), true); });
}

void ClaimBar::endHunt(const CounterexampleHunt& result, Claim claim) {
    if (!result.found) {
        say(qString(result.summary()));
        return;
    }
    workspace_.document().replaceStack("Find a Counterexample", *result.found);
    say(QString("Refuted by %1. Undo brings your stack back.")
            .arg(counted(result.found->vertexCount(), "ball")));
    choose(claim);
}

} // namespace cannonball::app
