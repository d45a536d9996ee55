#include "app/features/debugger/checker.h"

#include "app/base/text.h"

namespace cannonball::app {
namespace {

std::vector<Check> checksOf(const Run& run, const Progress& progress) {
    return checkClaims(Transcript(run), {.witnesses = 200, .progress = progress});
}

} // namespace

Checker::Checker(Workspace& workspace) : QObject(&workspace), workspace_(workspace), job_(new Job(this)) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Checker::start);
    connect(&workspace, &Workspace::coloringChanged, this, &Checker::follow);
    follow();
}

const Check* Checker::check(Claim claim) const {
    return checks_.empty() ? nullptr : &checks_.at(static_cast<std::size_t>(claim));
}

std::vector<Claim> Checker::failing() const {
    std::vector<Claim> claims;
    for (const Check& check : checks_) {
        if (check.outcome == Outcome::Fails) {
            claims.push_back(check.claim);
        }
    }
    return claims;
}

QString Checker::excuse() const {
    if (workspace_.solver().method() != Method::Paper) {
        return "The checks are about the paper's method.";
    }
    if (!workspace_.solver().refusal().isEmpty()) {
        return workspace_.solver().refusal();
    }
    return error_.isEmpty() ? "Checking…" : error_;
}

void Checker::follow() {
    job_->abandon();
    pause_.stop();
    checks_.clear();
    error_.clear();
    if (const auto run = workspace_.run(); run && run->stack().size() <= instantCheckBalls) {
        checks_ = checksOf(*run, {});
    } else if (run) {
        pause_.start(run->stack().size() <= instantBalls ? 0 : 300);
    }
    Q_EMIT changed();
}

void Checker::start() {
    job_->start(
        {}, [run = workspace_.run()](const Progress& progress) { return checksOf(*run, progress); },
        [this](std::vector<Check> checks) {
            checks_ = std::move(checks);
            Q_EMIT changed();
        },
        [this](const std::exception& error) {
            error_ = "The checks could not be made: " + qString(error.what()) + ".";
            Q_EMIT changed();
        });
}

} // namespace cannonball::app
