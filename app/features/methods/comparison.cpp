#include "app/features/methods/comparison.h"

#include "app/base/text.h"

namespace cannonball::app {

Comparison::Comparison(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace), stack_(workspace.stack()), quick_(new Job(this)),
      search_(new Job(this)) {
    connect(&workspace, &Workspace::coloringChanged, this, &Comparison::followSolver);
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

std::shared_ptr<const BestColoring> Comparison::best() const {
    const MethodResult* found = result(Method::Best);
    return found != nullptr ? std::dynamic_pointer_cast<const BestColoring>(found->coloring) : nullptr;
}

bool Comparison::pending(Method method) const {
    return result(method) == nullptr && (quick_->running() || (method == Method::Best && search().running()));
}

QString Comparison::searchProgress() const {
    return search().progress().second;
}

void Comparison::followSolver() {
    if (workspace_.stack() != stack_) {
        forget();
    }
    // There is one search, not two: if "best" is the chosen method, its result is the one to compare.
    if (solverSearches()) {
        search_->abandon();
        results_.erase(Method::Best);
        if (const auto found = std::dynamic_pointer_cast<const BestColoring>(workspace_.coloring())) {
            results_[Method::Best] = {.method = Method::Best, .coloring = found, .time = found->time()};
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
    const auto next =
        std::ranges::find_if(allMethods, [this](Method method) { return result(method) == nullptr; });
    const bool idle = !quick_->running() && !search_->running();
    if (watched_ && !givenUp_ && idle && next != allMethods.end() &&
        (*next != Method::Best || !solverSearches())) {
        MethodOptions options = workspace_.solver().options();
        options.method = *next;
        options.asPrinted = false;
        (*next == Method::Best ? search_ : quick_)
            ->start(
                *next == Method::Best ? "Searching" : "Comparing the methods",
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
    if (dynamic_cast<const Canceled*>(&error) == nullptr) {
        Q_EMIT workspace_.problem("The methods could not be compared: " + qString(error.what()));
    }
}

} // namespace cannonball::app
