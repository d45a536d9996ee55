// Keeps the checks of the workspace's coloring. They are those of the current one, or there are none.
#pragma once

#include "app/features/debugger/claim_list.h"
#include "app/workspace/workspace.h"
#include "engine/checks/checks.h"

namespace cannonball::app {

class Checker : public QObject {
    Q_OBJECT

public:
    explicit Checker(Workspace& workspace);

    /// What is checked under the chosen method, and then the user's claims. A Claim is a place in this list.
    const std::vector<CheckInfo>& infos() const { return infos_; }
    const CheckInfo& info(Claim claim) const { return infos_.at(static_cast<std::size_t>(claim)); }
    const std::vector<OwnClaim>& ownClaims() const { return own_; }
    /// The place in infos() of one of those, and back.
    Claim placeOf(std::size_t own) const { return static_cast<Claim>(infos_.size() - own_.size() + own); }
    std::optional<std::size_t> ownAt(Claim claim) const;
    /// Why it is not judged, if it is a claim from a file that cannot be read.
    QString errorOf(Claim claim) const;
    /// Of all the checks, as Expression::cost() counts.
    std::int64_t cost() const;
    /// In the order of infos(). Empty while they are being made, and without a coloring.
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
    bool claimsDiffer() const;
    void relist();
    void follow();
    void start();

    Workspace& workspace_;
    Job* job_;
    /// Lets a stroke of the brush end before a large stack is checked.
    QTimer pause_;
    std::vector<OwnClaim> own_;
    std::vector<CheckInfo> infos_;
    std::vector<Check> checks_;
    QString error_;
};

} // namespace cannonball::app
