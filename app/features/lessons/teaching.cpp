#include "app/features/lessons/teaching.h"

#include "app/base/text.h"
#include "app/features/lessons/caption_strip.h"
#include "app/features/lessons/exports.h"
#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/inspector_foot.h"
#include "app/features/lessons/scene_list.h"
#include "app/features/lessons/shelf.h"
#include "app/features/lessons/welcome.h"
#include "app/shell/panels.h"
#include "app/workspace/player.h"

#include <QApplication>
#include <QKeyEvent>
#include <QRegularExpression>

namespace cannonball::app {

void installLessons(Shell& shell) {
    auto* teaching = new Teaching(shell);
    shell.openLesson = [teaching](const QString& name) { teaching->open(name); };
}

Teaching::Teaching(Shell& shell)
    : QObject(shell.window), shell_(shell), tour_(new Tour(*shell.workspace, this)),
      prediction_(new Prediction(*shell.workspace, *shell.toolbox, this)),
      presentation_(new Presentation(shell)) {
    shell.belowView->addWidget(new CaptionStrip(shell, *tour_, *prediction_, *presentation_));
    QMenu& menu = *shell.lessonsMenu;
    addShelf(menu);
    addWalking(menu);
    addPresenting(menu);
    new SceneList(shell, *tour_, *menu.addMenu("&Make a Lesson"));
    addKeptStacks(menu);
    addDeckExports(shell, *tour_);
    follow([this] { steer(); });
    connect(tour_, &Tour::aboutToStage, prediction_, &Prediction::end);
    connect(tour_, &Tour::staged, this, [this] { presentation_->setShowsBars(tour_->scene()->words.bars); });
    const auto openWalkthrough = [this] { openAsking("walkthrough"); };
    offerWalkthrough(shell, openWalkthrough);
    shell.inspectorArea->addWidget(new InspectorFoot(*shell.workspace, *tour_, openWalkthrough));
}

void Teaching::follow(const std::function<void()>& update) {
    connect(tour_, &Tour::changed, this, update);
    connect(prediction_, &Prediction::changed, this, update);
    connect(presentation_, &Presentation::changed, this, update);
    update();
}

void Teaching::addShelf(QMenu& menu) {
    QMenu* shelf = menu.addMenu("&Open a Lesson");
    for (const QStringList& part : shippedLessonParts()) {
        for (const QString& name : part) {
            shelf->addAction(qString(shippedLesson(name).title), this, [this, name] { openAsking(name); })
                ->setObjectName("lesson-" + name);
        }
        shelf->addSeparator();
    }
}

void Teaching::addWalking(QMenu& menu) {
    // In a presentation without a lesson these walk the steps, so that a clicker works there too.
    const auto turn = [this](int by) {
        if (tour_->lesson().sceneCount() > 0 || predicting()) {
            walk(by);
        } else {
            by > 0 ? shell_.player->forward() : shell_.player->back();
        }
    };
    QAction* next = menu.addAction("&Next Scene", Qt::Key_PageDown, this, [turn] { turn(1); });
    QAction* previous = menu.addAction("Pre&vious Scene", Qt::Key_PageUp, this, [turn] { turn(-1); });
    QAction* restore =
        menu.addAction("&Restore Scene", Qt::CTRL | Qt::SHIFT | Qt::Key_R, tour_, &Tour::restore);
    QAction* leave = menu.addAction("&Close Lesson", tour_, &Tour::leave);
    menu.addSeparator();
    follow([=, this] {
        const bool underWay = tour_->current().has_value();
        // Otherwise the lists and tables keep these keys.
        previous->setEnabled(underWay || presentation_->running() || predicting());
        next->setEnabled(previous->isEnabled() || tour_->lesson().sceneCount() > 0);
        restore->setEnabled(underWay);
        leave->setEnabled(underWay);
    });
}

void Teaching::addPresenting(QMenu& menu) {
    QAction* running = menu.addAction("&Present", this, [this](bool wanted) {
        // Who has just made the scenes wants to see them from the start too.
        if (wanted && !predicting() && tour_->lesson().sceneCount() > 0 &&
            (!tour_->current() || tour_->authoring())) {
            tour_->show(0);
        } else if (wanted && !predicting() && tour_->current() && !tour_->strayed() &&
                   shell_.workspace->view().moment.step != tour_->scene()->view.moment.step) {
            tour_->show(*tour_->current()); // Its words are about its own step.
        }
        presentation_->setRunning(wanted);
    });
    QAction* bars = menu.addAction("Palette &Bars in the Presentation", Qt::Key_F6, presentation_,
                                   &Presentation::setShowsBars);
    running->setShortcuts({Qt::Key_F5, Qt::SHIFT | Qt::Key_F5}); // Some clickers send the second.
    running->setCheckable(true);
    bars->setCheckable(true);
    menu.addAction("Predict the &Heavy Balls", Qt::Key_F7, this, [this] { prediction_->start(heavyQuiz); });
    menu.addAction("Predict &Who Borrows", Qt::Key_F8, this, [this] { prediction_->start(borrowingQuiz); });
    menu.addSeparator();
    follow([=, this] {
        running->setChecked(presentation_->running());
        bars->setChecked(presentation_->showsBars());
    });
}

void Teaching::addKeptStacks(QMenu& menu) {
    QMenu* kept = menu.addMenu("&Kept Stacks");
    kept->setObjectName("keptStacks");
    connect(kept, &QMenu::aboutToShow, this, [this, kept] {
        kept->clear();
        for (int index = 0; const KeptStack& entry : tour_->lesson().kept) {
            const std::size_t balls = tour_->lesson().stacks.at(entry.stack).vertexCount();
            const QString label = entry.label.simplified().left(80).replace('&', "&&");
            kept->addAction(QString("%1 (%2)").arg(label, counted(balls, "ball")), this,
                            [this, index] { tour_->bringBack(index); });
            ++index;
        }
        kept->addSeparator();
        kept->addAction("&Forget Them All", tour_, &Tour::forgetKept);
    });
    follow([this, kept] { kept->setEnabled(!tour_->lesson().kept.empty()); });
}

void Teaching::open(const QString& what) {
    static const QRegularExpression form("^(.*?)(?::([0-9]{1,6}))?$",
                                         QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch match = form.match(what);
    const QString name = match.captured(1);
    if (name.endsWith(".cannonball", Qt::CaseInsensitive)) {
        shell_.openAtOnce(name);
    } else {
        shell_.workspace->document().load(shippedLesson(name), name);
        tour_->markShipped();
    }
    const int scenes = tour_->lesson().sceneCount();
    const int scene = match.hasCaptured(2) ? match.captured(2).toInt() : 1;
    if (scene < 1 || scene > scenes) {
        const QString cause = scenes == 0
                                  ? "it has no lesson"
                                  : QString("there is no scene %1; the lesson has %2").arg(scene).arg(scenes);
        throw InputError(name.toStdString(), 0,
                         (tour_->fault().isEmpty() ? cause : tour_->fault()).toStdString());
    }
    tour_->show(scene - 1);
    shell_.tabs->setCurrentWidget(shell_.tabs->findChild<SceneList*>());
    withdrawOffer(shell_);
}

void Teaching::openAsking(const QString& name) {
    if (shell_.mayDiscard()) {
        open(name);
    }
}

bool Teaching::walk(int by) {
    if (prediction_->phase() == Prediction::Phase::Guessing) {
        by > 0 ? prediction_->reveal() : prediction_->cancel();
        return true;
    }
    if (predicting() && by < 0) {
        prediction_->guessAgain();
        return true;
    }
    if (predicting()) {
        tour_->current() ? prediction_->cancel() : prediction_->end();
        return true;
    }
    const bool moved = tour_->walk(by);
    if (!moved && by > 0) {
        Q_EMIT shell_.workspace->notice("That was the last scene. Shift+→ steps through the run.");
    }
    return moved;
}

void Teaching::steer() {
    const bool wanted = predicting() || (tour_->current() && !tour_->authoring());
    if (wanted != std::exchange(routed_, wanted)) {
        constexpr int lettersReadInAPause = 45;
        const Player::Route route{
            [this] { return walk(1); }, [this] { return walk(-1); },
            [this] { return 1 + static_cast<int>(plainOf(tour_->text()).size()) / lettersReadInAPause; }};
        shell_.player->setRoute(wanted ? std::optional(route) : std::nullopt);
    }
    const bool guessing = prediction_->phase() == Prediction::Phase::Guessing;
    if (guessing != std::exchange(guessing_, guessing)) {
        shell_.player->setPlaying(false);
        // The inspector, the checks and the table have the answers.
        for (QWidget* panel : {shell_.inspectorArea->parentWidget(), static_cast<QWidget*>(shell_.tabs)}) {
            if (guessing && !panel->isHidden()) {
                concealed_ << panel;
                panel->hide();
            } else if (concealed_.removeOne(panel)) {
                panel->show();
            }
        }
    }
    shell_.panels->setEditingAway(tour_->inShippedLesson());
    // The user's switch stays as it is: where the spectrum has nothing to say, it only gets no room.
    const bool idle = predicting() || (tour_->inShippedLesson() && !tour_->scene()->callsForSpectrum());
    shell_.spectrum->setMaximumHeight(idle ? 0 : QWIDGETSIZE_MAX);
    predicting() || presentation_->running() ? qApp->installEventFilter(this) : qApp->removeEventFilter(this);
}

/// Esc ends the innermost mode, before any other command gets it.
bool Teaching::eventFilter(QObject* watched, QEvent* event) {
    const bool key = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!key || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape || !watched->isWidgetType() ||
        static_cast<QWidget*>(watched)->window() != shell_.window) {
        return false;
    }
    if (event->type() == QEvent::KeyPress) {
        predicting() ? prediction_->cancel() : presentation_->setRunning(false);
    }
    event->accept();
    return true;
}

} // namespace cannonball::app
