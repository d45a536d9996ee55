#include "app/features/debugger/checker.h"

#include "app/base/text.h"

namespace cannonball::app {
namespace {

std::vector<Check> judged(const Coloring& run, std::span<const CheckInfo> infos, const Progress& progress) {
    return runChecks(Transcript(run), infos, {.witnesses = 200, .progress = progress});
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
    if (std::vector<CheckInfo> now = checksOf(workspace_.solver().method());
        !std::ranges::equal(now, infos_, {}, &CheckInfo::id, &CheckInfo::id)) {
        Q_EMIT aboutToRelist();
        infos_ = std::move(now);
        Q_EMIT relisted();
    }
    if (const auto run = workspace_.coloring(); run && run->stack().size() <= instantCheckBalls) {
        checks_ = judged(*run, infos_, {});
    } else if (run) {
        pause_.start(run->stack().size() <= instantBalls ? 0 : 300);
    }
    Q_EMIT changed();
}

void Checker::start() {
    job_->start(
        {},
        [run = workspace_.coloring(), infos = infos_](const Progress& progress) {
            return judged(*run, infos, progress);
        },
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
