#include "app/features/lessons/prediction.h"

#include "app/base/text.h"

#include <QApplication>
#include <QScopedValueRollback>
#include <algorithm>

namespace cannonball::app {

Prediction::Prediction(Workspace& workspace, Toolbox& toolbox, QObject* parent)
    : QObject(parent), workspace_(workspace), toolbox_(toolbox) {
    // Another stack or method is another question.
    connect(&workspace, &Workspace::coloringChanged, this, &Prediction::end);
    connect(&workspace, &Workspace::viewChanged, this, &Prediction::guardView);
}

void Prediction::start(const Quiz& quiz) {
    const std::size_t balls = workspace_.stack().vertexCount();
    if (balls == 0 || balls > mostBalls) {
        Q_EMIT workspace_.problem(
            QString("Predict needs a stack of 1 to %1.").arg(counted(mostBalls, "ball")));
        return;
    }
    cancel();
    toolbox_.setTool(Tool::Select);
    workspace_.solver().setMethod(quizMethod);
    workspace_.settle();
    if (workspace_.coloring()) {
        before_ = workspace_.view();
        quiz_ = &quiz;
        picks_.clear();
        framedBefore_ = workspace_.framed();
        Camera camera = cameraBefore_ = workspace_.camera();
        changeView([&](ViewState& view) { quiz.uncoverBalls(workspace_.coloring(), view, camera); },
                   Motion::Glide);
        workspace_.fit(camera.yaw, camera.pitch);
        guessAgain();
    }
}

void Prediction::guessAgain() {
    pointed_.reset();
    conceal();
    enter(Phase::Guessing);
}

void Prediction::enter(Phase phase) {
    phase_ = phase;
    if (phase == Phase::Guessing) {
        toolbox_.divertClicks([this](Site site) { toggle(site); });
        qApp->installEventFilter(this);
    } else {
        toolbox_.divertClicks({});
        qApp->removeEventFilter(this);
    }
    Q_EMIT changed();
}

bool Prediction::eventFilter(QObject* /*watched*/, QEvent* event) {
    return event->type() == QEvent::ToolTip; // A ball's tooltip has its κ and its status.
}

void Prediction::changeView(const std::function<void(ViewState&)>& change, Motion motion) {
    const QScopedValueRollback guard(changingView_, true);
    workspace_.changeView(change, motion);
}

void Prediction::conceal() {
    changeView(
        [this](ViewState& view) {
            quiz_->ask(view);
            for (const Site site : picks_) {
                view.marks[site] = Halo::Lit;
            }
            if (pointed_ && !picked(*pointed_)) {
                view.marks[*pointed_] = Halo::Selected;
            }
        },
        Motion::Cut);
}

void Prediction::guardView() {
    if (phase_ != Phase::Guessing || changingView_) {
        return;
    }
    const ViewState& view = workspace_.view();
    if (view.painting) {
        end();
    } else if (view.moment.step > quiz_->askedAt.step) {
        reveal();
    } else {
        picks_.insert(view.selection.begin(), view.selection.end()); // A box picks many at once.
        std::erase_if(picks_, [this](Site site) { return workspace_.stack().demandAt(site) == 0; });
        conceal();
        Q_EMIT changed();
    }
}

void Prediction::toggle(Site site) {
    if (phase_ != Phase::Guessing || workspace_.stack().demandAt(site) == 0) {
        return;
    }
    if (picks_.erase(site) == 0) {
        picks_.insert(site);
    }
    conceal();
    Q_EMIT changed();
}

void Prediction::pointAt(std::optional<Site> site) {
    if (phase_ == Phase::Guessing) {
        pointed_ = site;
        conceal();
    }
}

std::map<Site, Halo> Prediction::verdicts() const {
    std::map<Site, Halo> verdicts;
    const std::shared_ptr<const Coloring> run = workspace_.coloring();
    for (BallId id = 0; run && id < run->stack().size(); ++id) {
        const Site site = run->stack().site(id);
        const bool answer = run->stack().demand(id) > 0 && quiz_->holds(*run, id);
        if (picked(site)) {
            verdicts[site] = answer ? Halo::Right : Halo::Failing;
        } else if (answer) {
            verdicts[site] = Halo::Missed;
        }
    }
    return verdicts;
}

void Prediction::reveal() {
    if (phase_ != Phase::Guessing) {
        return;
    }
    changeView(
        [this](ViewState& view) {
            quiz_->answer(view);
            view.marks = verdicts();
        },
        Motion::Glide);
    enter(Phase::Revealed);
}

void Prediction::end() {
    if (phase_ != Phase::Off) {
        enter(Phase::Off);
        workspace_.changeView([](ViewState& view) {
            view.marks.clear();
            view.markTexts.clear();
        });
    }
}

void Prediction::cancel() {
    if (phase_ != Phase::Off) {
        enter(Phase::Off);
        workspace_.glideTo(before_, cameraBefore_, framedBefore_);
    }
}

QString Prediction::text() const {
    if (phase_ == Phase::Guessing) {
        return quiz_->question + QString(" Click the balls that you expect, then press → for the answer.");
    }
    const std::map<Site, Halo> marks = verdicts();
    const auto count = [&](Halo halo) {
        return grouped(std::ranges::count(marks, halo, &std::pair<const Site, Halo>::second));
    };
    return QString(quizScore).arg(count(Halo::Right), count(Halo::Failing), count(Halo::Missed)) + ' ' +
           quiz_->explanation;
}

} // namespace cannonball::app
