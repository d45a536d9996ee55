// Predict: before a step is revealed, the class picks the balls that it expects to be heavy, or to borrow.
#pragma once

#include "app/features/lessons/quiz.h"
#include "app/view/toolbox.h"

#include <set>

namespace cannonball::app {

class Prediction : public QObject {
    Q_OBJECT

public:
    enum class Phase { Off, Guessing, Revealed };
    /// Nobody guesses at more balls than this.
    static constexpr std::size_t mostBalls = 5000;

    Prediction(Workspace& workspace, Toolbox& toolbox, QObject* parent = nullptr);

    Phase phase() const { return phase_; }
    QString heading() const { return quiz_->heading; }
    /// The question, and later the score.
    QString text() const;
    qint64 pickCount() const { return std::ssize(picks_); }
    bool picked(Site site) const { return picks_.contains(site); }

    void start(const Quiz& quiz);
    /// Picks a ball, or takes the pick back.
    void toggle(Site site);
    /// Rings the ball that the keyboard would pick.
    void pointAt(std::optional<Site> site);
    void reveal();
    /// Back from the answer to the picks.
    void guessAgain();
    /// Ends it, and leaves the view at the step that it has reached.
    void end();
    /// Ends it, and gives back the view from before.
    void cancel();

Q_SIGNALS:
    void changed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void enter(Phase phase);
    void conceal();
    void guardView();
    std::map<Site, Halo> verdicts() const;
    void changeView(const std::function<void(ViewState&)>& change, Motion motion);

    Workspace& workspace_;
    Toolbox& toolbox_;
    const Quiz* quiz_ = &heavyQuiz;
    Phase phase_ = Phase::Off;
    std::set<Site> picks_;
    std::optional<Site> pointed_;
    ViewState before_;
    Camera cameraBefore_;
    bool framedBefore_ = true;
    bool changingView_ = false;
};

} // namespace cannonball::app
