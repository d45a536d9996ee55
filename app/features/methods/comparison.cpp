#include "app/features/methods/comparison.h"

#include "app/base/text.h"

namespace cannonball::app {

Comparison::Comparison(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace), stack_(workspace.stack()), quick_(new Job(this)),
      search_(new Job(this)) {
    connect(&workspace, &Workspace::coloringChanged, this, &Comparison::followSolver);
    followSolver();
}

void Comparison::setWatched(bool watched) {
    watched_ = watched;
    proceed();
}

void Comparison::restart() {
    forget();
    if (solverSearches()) {
        workspace_.solver().restart();
    }
    proceed();
}

const MethodResult* Comparison::result(Method method) const {
    const auto found = results_.find(method);
    return found != results_.end() ? &found->second : nullptr;
}

const MethodResult* Comparison::proved() const {
    const auto found = std::ranges::find_if(results_, [](const auto& entry) {
        return entry.second.coloring && entry.second.coloring->boundProof() != nullptr;
    });
    return found != results_.end() ? &found->second : nullptr;
}

bool Comparison::pending(Method method) const {
    return result(method) == nullptr && (quick_->running() || (improves(method) && search().running()));
}

QString Comparison::searchProgress() const {
    return search().progress().second;
}

void Comparison::followSolver() {
    if (workspace_.stack() != stack_) {
        forget();
    }
    for (const Method method : methods()) {
        if (std::exchange(sources_[method], &infoOf(method)) != &infoOf(method)) {
            results_.erase(method);
            quick_->abandon(); // It may be running the entry that has gone.
        }
    }
    // There is one search, not two: if it is the chosen method, its result is the one to compare.
    if (const Method method = workspace_.solver().method(); improves(method)) {
        search_->abandon();
        results_.erase(method);
        if (const auto& found = workspace_.coloring()) {
            results_[method] = {.method = method, .coloring = found, .time = found->searchTime()};
        }
    }
    proceed();
}

void Comparison::forget() {
    stack_ = workspace_.stack();
    results_.clear();
    quick_->abandon();
    search_->abandon();
    givenUp_ = false;
}

void Comparison::proceed() {
    // The methods take turns, so that each has the machine to itself while it is timed.
    const std::vector<Method> order = quickestFirst();
    const auto next =
        std::ranges::find_if(order, [this](Method method) { return result(method) == nullptr; });
    const bool idle = !quick_->running() && !search_->running();
    if (watched_ && !givenUp_ && idle && next != order.end() &&
        (!improves(*next) || *next != workspace_.solver().method())) {
        MethodOptions options = workspace_.solver().options();
        options.method = *next;
        options.asPrinted = false;
        (improves(*next) ? search_ : quick_)
            ->start(
                improves(*next) ? "Searching" : "Comparing the methods",
                [stack = stack_, options](const Progress& progress) {
                    MethodOptions watched = options;
                    watched.progress = progress;
                    return tryMethod(stack, watched);
                },
                [this](MethodResult done) {
                    const Method method = done.method;
                    results_[method] = std::move(done);
                    proceed();
                },
                [this](const std::exception& error) { fail(error); });
    }
    Q_EMIT changed();
}

void Comparison::fail(const std::exception& error) {
    givenUp_ = true;
    Q_EMIT changed();
    if (!isCanceled(error)) {
        Q_EMIT workspace_.problem("The methods could not be compared: " + qString(error.what()));
    }
}

} // namespace cannonball::app
