#include "app/features/debugger/checker.h"

#include "app/base/text.h"
#include "app/features/debugger/value_colors.h"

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
    connect(&workspace.document().history(), &QUndoStack::indexChanged, this, [this] {
        if (claimsDiffer()) {
            follow();
        }
    });
    follow();
}

std::optional<std::size_t> Checker::ownAt(Claim claim) const {
    const std::size_t own = static_cast<std::size_t>(claim) - static_cast<std::size_t>(placeOf(0));
    return own < own_.size() ? std::optional(own) : std::nullopt;
}

QString Checker::errorOf(Claim claim) const {
    const auto own = ownAt(claim);
    return own ? own_[*own].error : QString();
}

std::int64_t Checker::cost() const {
    std::int64_t cost = 50 * static_cast<std::int64_t>(infos_.size());
    for (const OwnClaim& claim : own_) {
        cost += claim.expression ? claim.expression->cost() : 0;
    }
    return cost;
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

bool Checker::claimsDiffer() const {
    return !std::ranges::equal(claimTexts(workspace_.document().contents()), own_, {}, {}, &OwnClaim::text);
}

void Checker::relist() {
    std::vector<CheckInfo> builtIn = checksOf(workspace_.solver().method());
    if (!claimsDiffer() && std::ranges::equal(builtIn, std::span(infos_).first(infos_.size() - own_.size()),
                                              {}, &CheckInfo::id, &CheckInfo::id)) {
        return;
    }
    Q_EMIT aboutToRelist();
    infos_ = std::move(builtIn);
    own_.clear();
    for (const std::string& text : claimTexts(workspace_.document().contents())) {
        own_.emplace_back(text);
        infos_.push_back(own_.back().check(own_.size()));
    }
    Q_EMIT relisted();
}

void Checker::follow() {
    job_->abandon();
    pause_.stop();
    checks_.clear();
    error_.clear();
    relist();
    if (const auto run = workspace_.coloring(); run && isInstant(run->stack(), cost())) {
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
