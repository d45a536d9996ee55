// Keeps a coloring of the open stack, by the chosen method. It is the current stack's coloring or none at
// all.
#pragma once

#include "app/base/job.h"
#include "engine/methods/method.h"

namespace cannonball::app {

class Solver : public QObject {
    Q_OBJECT

public:
    explicit Solver(QObject* parent = nullptr);

    void setStack(const Stack& stack);
    void setMethod(Method method);
    void setAsPrinted(bool asPrinted);
    /// For a method that improves with time. It applies from the next search on.
    void setTimeLimit(std::chrono::duration<double> limit) { options_.timeLimit = limit; }
    /// Takes a coloring that was made elsewhere, and its method. Ignored unless it is of the current stack.
    /// A method that is not listed, such as that of a givenColoring(), lasts only until the next restart.
    void adopt(std::shared_ptr<const Coloring> coloring);
    /// Colors again, as after a Cancel.
    void restart();

    const MethodOptions& options() const { return options_; }
    Method method() const { return options_.method; }
    const MethodInfo& info() const { return infoOf(method()); }
    /// The switch. It has an effect only on a method that has repairs.
    bool asPrinted() const { return options_.asPrinted; }

    /// Null while one is being made, and where there is a refusal().
    const std::shared_ptr<const Coloring>& coloring() const { return coloring_; }
    /// Why there will be no coloring, as a sentence, or empty.
    QString refusal() const { return refusal_; }
    /// The odd cycle or the tetrahedron behind the refusal.
    const std::vector<Site>& obstacle() const { return obstacle_; }
    Job& job() { return *job_; }

Q_SIGNALS:
    void changed();
    /// Just before changed(), with what is behind a refusal().
    void refused(const std::exception& error);

private:
    void accept(std::shared_ptr<const Coloring> coloring);
    void refuse(const std::exception& error);

    Stack stack_;
    MethodOptions options_;
    /// The one that was chosen before a coloring was adopted.
    Method earlier_ = Method::Paper;
    std::shared_ptr<const Coloring> coloring_;
    QString refusal_;
    std::vector<Site> obstacle_;
    Job* job_;
};

} // namespace cannonball::app
