#include "app/document/solver.h"

#include "app/base/text.h"

namespace cannonball::app {

Solver::Solver(QObject* parent) : QObject(parent), coloring_(color(stack_)), job_(new Job(this)) {}

void Solver::setStack(const Stack& stack) {
    stack_ = stack;
    restart();
}

void Solver::setMethod(Method method) {
    if (std::exchange(options_.method, method) != method) {
        restart();
    }
}

void Solver::setAsPrinted(bool asPrinted) {
    if (std::exchange(options_.asPrinted, asPrinted) != asPrinted) {
        restart();
    }
}

void Solver::adopt(std::shared_ptr<const Coloring> coloring) {
    if (coloring && coloring->stack() == stack_) {
        job_->abandon();
        earlier_ = info().listed ? method() : earlier_;
        options_.method = coloring->method();
        options_.asPrinted = coloring->asPrinted();
        accept(std::move(coloring));
    }
}

void Solver::restart() {
    if (!info().listed) {
        options_.method = infoOf(earlier_).listed ? earlier_ : Method::Paper;
    }
    MethodOptions options = options_;
    options.asPrinted = options.asPrinted && info().hasRepairs;
    using Pace = MethodInfo::Pace;
    const bool searches = info().pace > Pace::Linear;
    constexpr std::size_t slowerBy = 10;
    if (!searches && stack_.size() * (info().pace == Pace::Kernel ? 1 : slowerBy) <= instantBalls) {
        job_->abandon();
        std::shared_ptr<const Coloring> coloring;
        try {
            coloring = color(stack_, options);
        } catch (const std::exception& error) {
            refuse(error);
            return;
        }
        accept(std::move(coloring));
        return;
    }
    job_->start(
        info().pace == Pace::Improving ? "Searching" : "Coloring",
        [stack = stack_, options](const Progress& progress) {
            MethodOptions watched = options;
            watched.progress = progress;
            return color(stack, watched);
        },
        [this](std::shared_ptr<const Coloring> coloring) { accept(std::move(coloring)); },
        [this](const std::exception& error) { refuse(error); });
    accept(nullptr);
}

void Solver::accept(std::shared_ptr<const Coloring> coloring) {
    coloring_ = std::move(coloring);
    refusal_.clear();
    obstacle_.clear();
    Q_EMIT changed();
}

void Solver::refuse(const std::exception& error) {
    const auto* refusal = dynamic_cast<const NotApplicable*>(&error);
    coloring_.reset();
    refusal_ = isCanceled(error) ? "The coloring was canceled. Steps ▸ Color Again restarts it."
                                 : sentence(causeOf(error));
    obstacle_ = refusal != nullptr ? refusal->witness() : std::vector<Site>();
    Q_EMIT refused(error);
    Q_EMIT changed();
}

} // namespace cannonball::app
