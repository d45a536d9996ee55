// Every method's result on the open stack. It works only while somebody looks, and never holds a result for
// an earlier stack.
#pragma once

#include "app/workspace/workspace.h"
#include "engine/methods/compare.h"

namespace cannonball::app {

inline bool improves(Method method) {
    return infoOf(method).pace == MethodInfo::Pace::Improving;
}

class Comparison : public QObject {
    Q_OBJECT

public:
    Comparison(Workspace& workspace, QObject* parent);

    void setWatched(bool watched);
    /// Forgets the results and starts over, as after a Cancel or with a new time limit.
    void restart();

    /// Null until the method has ended.
    const MethodResult* result(Method method) const;
    /// The result that has a proof of its bound, or null.
    const MethodResult* proved() const;
    /// Whether a result for this method is on its way.
    bool pending(Method method) const;
    /// The search's last words while it runs.
    QString searchProgress() const;

Q_SIGNALS:
    void changed();

private:
    void followSolver();
    void forget();
    void proceed();
    void fail(const std::exception& error);
    bool solverSearches() const { return improves(workspace_.solver().method()); }
    Job& search() const { return solverSearches() ? workspace_.solver().job() : *search_; }

    Workspace& workspace_;
    Stack stack_;
    std::map<Method, MethodResult> results_;
    /// The entry of the registry that each is from.
    std::map<Method, const MethodInfo*> sources_;
    Job* quick_;
    Job* search_;
    bool watched_ = false;
    /// Canceled or failed work waits for a restart or an edit.
    bool givenUp_ = false;
};

} // namespace cannonball::app
