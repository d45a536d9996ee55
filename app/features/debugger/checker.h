// Keeps the checks of the workspace's coloring. They are those of the current one, or there are none.
#pragma once

#include "app/workspace/workspace.h"
#include "engine/checks/checks.h"

namespace cannonball::app {

/// Up to this many balls, checking takes less than a frame.
inline constexpr std::size_t instantCheckBalls = 3000;

class Checker : public QObject {
    Q_OBJECT

public:
    explicit Checker(Workspace& workspace);

    /// What is checked under the chosen method. A Claim is a place in this list.
    const std::vector<CheckInfo>& infos() const { return infos_; }
    const CheckInfo& info(Claim claim) const { return infos_.at(static_cast<std::size_t>(claim)); }
    /// In the same order. Empty while they are being made, and without a coloring.
    const std::vector<Check>& checks() const { return checks_; }
    /// Null where checks() is empty.
    const Check* check(Claim claim) const;
    std::vector<Claim> failing() const;
    /// Why checks() is empty, as a sentence.
    QString excuse() const;

Q_SIGNALS:
    void changed();
    /// Around a change of infos().
    void aboutToRelist();
    void relisted();

private:
    void follow();
    void start();

    Workspace& workspace_;
    Job* job_;
    /// Lets a stroke of the brush end before a large stack is checked.
    QTimer pause_;
    std::vector<CheckInfo> infos_;
    std::vector<Check> checks_;
    QString error_;
};

} // namespace cannonball::app
