#include "app/features/debugger/witness_tour.h"

#include "app/base/text.h"
#include "app/look/cast.h"
#include "app/look/compose.h"
#include "app/look/vantage.h"

namespace cannonball::app {
namespace {

Spotlight spotlightOn(const Check& check, const Witness& witness, bool isolate) {
    const QString title = qString(check.info.title);
    const bool named = witness.flaw != Flaw::None && witness.flaw != Flaw::Broken;
    const QString flaw = named ? ": a " + qString(toString(witness.flaw)).replace('-', ' ') : "";
    switch (check.outcome) {
    case Outcome::Fails:
        return {witness.balls, Halo::Failing, isolate, title + " fails here" + flaw};
    case Outcome::Repaired:
        return {witness.balls, Halo::Missed, isolate, title + " would fail here as printed" + flaw};
    default:
        return {witness.balls, Halo::Lit, isolate, "witness of " + title};
    }
}

BallValues slackValues(const Coloring& run, const CheckInfo& claim, const Progress& progress) {
    BallValues slacks{"Slack of " + qString(claim.title)};
    slacks.values.reserve(run.stack().size());
    for (const Demand slack : slackByBall(Transcript(run), claim, progress)) {
        slacks.values.push_back(slack == noSlack ? std::nullopt : std::optional(slack));
    }
    return slacks;
}

} // namespace

WitnessTour::WitnessTour(Workspace& workspace, Checker& checker)
    : QObject(&workspace), workspace_(workspace), checker_(checker),
      colors_(new ValueColors(workspace, this)), shrinkJob_(new Job(this)) {
    connect(&checker, &Checker::changed, this, &WitnessTour::followChecks);
    connect(&checker, &Checker::aboutToRelist, this, &WitnessTour::close);
    connect(&workspace, &Workspace::viewChanged, this, &WitnessTour::followView);
    connect(colors_, &ValueColors::changed, this, &WitnessTour::changed);
    connect(shrinkJob_, &Job::runningChanged, this, &WitnessTour::changed);
    workspace.document().onLoad(this, [this] { close(); });
}

const Check* WitnessTour::check() const {
    return claim_ ? checker_.check(*claim_) : nullptr;
}

void WitnessTour::open(Claim claim) {
    if (checker_.check(claim) == nullptr) {
        return;
    }
    shrinkJob_->abandon();
    claim_ = claim;
    visit(0);
    if (colorsBySlack()) {
        showSlacks();
    }
}

void WitnessTour::walk(bool onward) {
    if (const std::size_t count = check() != nullptr ? check()->witnesses.size() : 0; count > 0) {
        visit(position_ ? (*position_ + (onward ? 1 : count - 1)) % count : 0);
    }
}

void WitnessTour::visit(std::size_t position) {
    const bool found = position < check()->witnesses.size();
    position_ = found ? std::optional(position) : std::nullopt;
    balls_ = found ? check()->witnesses[position].balls : std::vector<Site>();
    light(
        [this](ViewState& view) {
            view.moment = clamped(*workspace_.coloring(), {check()->info.step});
            view.channel = 0;
            if (!balls_.empty()) {
                Site ball = balls_.front();
                if (check()->info.id == "proper" && check()->outcome == Outcome::Fails) {
                    std::tie(view.moment, ball) = causeOfFault(*workspace_.coloring(), balls_);
                }
                view.select({ball});
                view.currentLayer = ball.z;
            }
        },
        Motion::Glide);
    Camera camera = workspace_.camera();
    if (spotlight_.isolate) {
        // From straight above, layers hide each other.
        camera = camera.pitch < fromTop.pitch ? camera : firstCamera(workspace_.stack());
        camera = clearestView(composePicture(*workspace_.styler()), camera);
    }
    workspace_.fit(camera.yaw, camera.pitch);
}

void WitnessTour::light(const std::function<void(ViewState&)>& also, Motion motion) {
    const Spotlight before = std::exchange(
        spotlight_,
        position_ ? spotlightOn(*check(), check()->witnesses[*position_], !colorsBySlack()) : Spotlight{});
    workspace_.changeView(
        [&](ViewState& view) {
            if (position_ || view.spotlight == before) {
                view.spotlight = spotlight_;
            }
            if (also) {
                also(view);
            }
        },
        motion);
    Q_EMIT changed();
}

void WitnessTour::close() {
    if (!claim_) {
        return;
    }
    const bool closeUp = spotlight_.isolate && workspace_.view().spotlight == spotlight_;
    claim_.reset();
    position_.reset();
    shrinkJob_->abandon();
    colors_->hide();
    light();
    if (closeUp) {
        workspace_.fit();
    }
}

void WitnessTour::followChecks() {
    shrinkJob_->abandon();
    if (!claim_) {
        return;
    }
    position_.reset();
    if (const Check* now = check()) {
        const auto same = std::ranges::find(now->witnesses, balls_, &Witness::balls);
        if (same != now->witnesses.end()) {
            position_ = static_cast<std::size_t>(same - now->witnesses.begin());
        }
    }
    light();
}

void WitnessTour::followView() {
    if (position_ && workspace_.view().spotlight != spotlight_) {
        close();
    }
}

void WitnessTour::setColorsBySlack(bool on) {
    if (!claim_) {
        return;
    }
    if (on) {
        showSlacks();
    } else {
        colors_->hide();
    }
    light({}, Motion::Glide);
    workspace_.fit();
}

void WitnessTour::showSlacks() {
    const auto measure = [claim = checker_.info(*claim_)](const Coloring& run, const Progress& progress) {
        return slackValues(run, claim, progress);
    };
    colors_->show(measure, checker_.cost());
}

void WitnessTour::shrink() {
    if (!position_) {
        return;
    }
    shrinkJob_->start(
        "Shrinking",
        [run = workspace_.coloring(), chosen = *check(), position = *position_](const Progress& progress) {
            return cannonball::shrink(*run, chosen, {position, progress});
        },
        [this](const Stack& small) { adoptShrunk(small); },
        [this](const std::exception& error) {
            if (!isCanceled(error)) {
                Q_EMIT workspace_.problem("The stack could not be shrunk: " + qString(error.what()) + ".");
            }
        });
}

void WitnessTour::adoptShrunk(const Stack& small) {
    if (small == workspace_.stack()) {
        Q_EMIT workspace_.notice("This is as small as it gets: no ball can go and no demand can drop.");
        return;
    }
    const auto before = static_cast<qint64>(workspace_.stack().vertexCount());
    workspace_.document().replaceStack("Shrink", small);
    if (check() != nullptr) {
        visit(position_.value_or(0));
    }
    Q_EMIT workspace_.notice(QString("Shrunk from %1 to %2. Undo (Ctrl+Z) brings the stack back.")
                                 .arg(counted(before, "ball"), grouped(small.vertexCount())));
}

} // namespace cannonball::app
