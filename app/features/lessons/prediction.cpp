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

void Prediction::start(Question question) {
    const std::size_t balls = workspace_.stack().vertexCount();
    if (balls == 0 || balls > mostBalls) {
        Q_EMIT workspace_.problem(
            QString("Predict needs a stack of 1 to %1.").arg(counted(mostBalls, "ball")));
        return;
    }
    cancel();
    toolbox_.setTool(Tool::Select);
    workspace_.solver().setMethod(Method::Paper);
    workspace_.settle();
    if (workspace_.coloring()) {
        before_ = workspace_.view();
        question_ = question;
        picks_.clear();
        if (workspace_.stack().stacking().layers() > 1 && before_.explode == 0) {
            constexpr double enoughToReadEveryNumber = 0.3;
            changeView([](ViewState& view) { view.explode = enoughToReadEveryNumber; }, Motion::Glide);
        }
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

/// Sets all that could give the answer away. Explode, slice and the layers stay free, to reach the inner
/// balls.
void Prediction::conceal() {
    changeView(
        [this](ViewState& view) {
            view.moment = askedAt();
            view.colorBy = view.colorBy == ColorBy::Demand ? ColorBy::Demand : ColorBy::Base;
            view.numbers = Numbers::Automatic;
            view.edges = Edges::Automatic;
            view.select({});
            view.spotlight = {};
            view.marks.clear();
            for (const Site site : picks_) {
                view.marks[site] = Halo::Lit;
            }
            view.markTexts = {{Halo::Lit, "picked"}};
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
    } else if (view.moment.step > askedAt().step) {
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
        const bool answer =
            run->remaining(id, 1) > (question_ == Question::Heavy ? 0 : run->remaining(id, 3));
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
            view.moment = {question_ == Question::Heavy ? 0 : 3};
            view.marks = verdicts();
            view.markTexts = {{Halo::Right, "right"}, {Halo::Failing, "wrong"}, {Halo::Missed, "missed"}};
        },
        Motion::Glide);
    enter(Phase::Revealed);
}

void Prediction::end() {
    if (phase_ != Phase::Off) {
        enter(Phase::Off);
        changeView(
            [](ViewState& view) {
                view.marks.clear();
                view.markTexts.clear();
            },
            Motion::Cut);
    }
}

void Prediction::cancel() {
    if (phase_ != Phase::Off) {
        enter(Phase::Off);
        changeView(
            [this](ViewState& view) {
                before_.painting = view.painting;
                before_.ghosts = view.ghosts;
                view = before_;
            },
            Motion::Glide);
    }
}

QString Prediction::heading() const {
    return question_ == Question::Heavy ? "Which balls are heavy?" : "Which balls will borrow?";
}

QString Prediction::text() const {
    const bool heavy = question_ == Question::Heavy;
    if (phase_ == Phase::Guessing) {
        return QString("%1 Click the balls that you expect, then press → for the answer.")
            .arg(heavy ? "A ball is heavy if it demands more than the average, rounded up, of each triangle "
                         "that it is in. Empty sites count as 0."
                       : "Step 1 is done, and the large balls still need colors. Some will take them from "
                         "the base palettes of their neighbors in Step 2 or 3.");
    }
    const std::map<Site, Halo> marks = verdicts();
    const auto count = [&](Halo halo) {
        return grouped(std::ranges::count(marks, halo, &std::pair<const Site, Halo>::second));
    };
    return QString("%1 right, %2 wrong, %3 missed. %4")
        .arg(count(Halo::Right), count(Halo::Failing), count(Halo::Missed),
             heavy ? "A heavy ball has one band, a very heavy ball two. Select a ball to see the triangle "
                     "that decides."
                   : "Very heavy balls borrow in Step 2. Balls with four neighbors in G2 borrow in Step 3, "
                     "unless one of the four has done so first.");
}

} // namespace cannonball::app
