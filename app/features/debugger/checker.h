// Keeps the checks of the workspace's run. They are those of the current run, or there are none.
#pragma once

#include "app/workspace/workspace.h"
#include "engine/lemmas/checks.h"

namespace cannonball::app {

/// Up to this many balls, checking takes less than a frame.
inline constexpr std::size_t instantCheckBalls = 3000;

class Checker : public QObject {
    Q_OBJECT

public:
    explicit Checker(Workspace& workspace);

    /// In the order of allClaims. Empty while they are being made, and without a run.
    const std::vector<Check>& checks() const { return checks_; }
    /// Null where checks() is empty.
    const Check* check(Claim claim) const;
    std::vector<Claim> failing() const;
    /// Why checks() is empty, as a sentence.
    QString excuse() const;

Q_SIGNALS:
    void changed();

private:
    void follow();
    void start();

    Workspace& workspace_;
    Job* job_;
    /// Lets a stroke of the brush end before a large stack is checked.
    QTimer pause_;
    std::vector<Check> checks_;
    QString error_;
};

} // namespace cannonball::app
