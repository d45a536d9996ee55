// Colors the balls by a number that is measured on the coloring, and keeps them so through edits, until
// something else colors them.
#pragma once

#include "app/workspace/workspace.h"

namespace cannonball::app {

/// Whether it takes less than a frame to judge every ball at this Expression::cost().
bool isInstant(const Stack& stack, std::int64_t cost);

class ValueColors : public QObject {
    Q_OBJECT

public:
    /// It may run on any thread, and need not set BallValues::coloring.
    using Measure = std::function<BallValues(const Coloring&, const Progress&)>;

    ValueColors(Workspace& workspace, QObject* parent);

    void show(Measure measure, std::int64_t cost);
    void hide();
    bool shown() const { return measure_ != nullptr; }

Q_SIGNALS:
    /// Of shown().
    void changed();

private:
    void update();
    void present(BallValues values);

    Workspace& workspace_;
    Job* job_;
    Measure measure_;
    std::int64_t cost_ = 0;
    /// What this has put into the view.
    std::shared_ptr<const BallValues> values_;
};

} // namespace cannonball::app
