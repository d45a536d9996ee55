#include "app/look/styler.h"

#include "app/base/text.h"
#include "app/look/plates.h"
#include "app/look/proof.h"
#include "engine/checks/explanation.h"

#include "app/look/captions.h"
#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

// Balls shrink to leave room for the lines between them, and for their text.
constexpr float workingRadius = 0.3F;
constexpr float crowdRadius = 0.35F;
constexpr float dialRadius = 0.325F;
constexpr float cornerRadius = 0.4F;
// These are shares of the radius of a ball at work.
constexpr float actorSize = 1.18F;
constexpr float bystanderSize = 0.76F;
constexpr float finishedSize = 0.34F;

constexpr std::uint8_t bystanderFade = 165;
constexpr std::uint8_t finishedFade = 110;
constexpr std::uint8_t finaleFade = 60;
constexpr std::size_t mostBallsWithText = 300;
/// More actors than this would only hide each other.
constexpr std::size_t mostInFocus = 5000;

bool showsKappaTriangle(const ViewState& view) {
    return view.kappaTriangle && view.moment.step != Moment::result && view.focus &&
           view.selection.size() == 1 && view.spotlight.balls.empty() && view.marks.empty() &&
           view.channel == 0 && !view.painting;
}

Spotlight triangleOfKappa(const Coloring& run, Site site) {
    const Explanation facts = explain(run, run.stack().find(site));
    const auto& [u, t] = facts.triangle;
    return {.balls = {site, u.site, t.site},
            .halo = Halo::Related,
            .text = "sets κ = " + qString(facts.kappaSum) + " = " + grouped(facts.kappa)};
}

} // namespace

QRgb scaleColor(double share) {
    constexpr std::array<QRgb, 5> stops{0xfffbeea8, 0xfff7b267, 0xffe8695a, 0xffa83a7d, 0xff502b8a};
    const double at = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t stop = std::min(static_cast<std::size_t>(at), stops.size() - 2);
    return mixColors(stops[stop], stops[stop + 1], at - static_cast<double>(stop));
}

Styler::Styler(Stack stack, std::shared_ptr<const Coloring> coloring, ViewState view, Backdrop backdrop)
    : stack_(std::move(stack)), coloring_(std::move(coloring)), hasKappa_(coloring_ && coloring_->hasKappa()),
      view_(std::move(view)), backdrop_(backdrop) {
    view_.kappaTriangle = hasKappa_ && showsKappaTriangle(view_) && stack_.demandAt(*view_.focus) > 0;
    if (view_.kappaTriangle) {
        view_.spotlight = triangleOfKappa(*coloring_, *view_.focus);
    }
    if (coloring_ && coloring_->boundProof() != nullptr && view_.moment.step == 0 &&
        view_.spotlight.balls.empty() && !view_.painting) {
        view_.spotlight = proofSpotlight(*coloring_->boundProof());
    }
    lit_ = view_.spotlight.balls;
    view_.moment = coloring_ ? clamped(*coloring_, view_.moment) : Moment{};
    acting_ = coloring_ ? coloring_->actingBall(view_.moment) : noBall;
    classes_ = view_.moment.step >= 0 ? coloring_->classesAt(view_.moment) : Classes{};
    std::ranges::sort(lit_);
    for (int z = -1; z <= stack_.stacking().layers(); ++z) {
        const Point at = stack_.stacking().center({0, 0, z});
        layerOrigins_.push_back({at.x - view_.origin.x, at.y - view_.origin.y, at.z - view_.origin.z});
    }
    argues_ = argues(*this);
    readable_ = isCloseUp() || stack_.vertexCount() <= mostReadableBalls;
    settleDefaults();
    settleEdges();
    settleLayout();
    findScale();
}

void Styler::settleDefaults() {
    const int step = view_.moment.step;
    ended_ = coloring_ && finishedAt(*coloring_, view_.moment);
    // Where one step does it all, nobody finishes before anybody else.
    shrinks_ = view_.shrinkFinished && step >= 1 && step != Moment::result && coloring_->lastStep() > 1;
    gray_ = view_.markTexts.contains(Halo::Right) ||
            (step == Moment::input && view_.neutralInput && view_.colorBy == ColorBy::Base &&
             view_.numbers != Numbers::BaseColor);
    if (!ended_ || view_.channel > coloring_->colors()) {
        view_.channel = 0;
    }
    view_.dials = coloring_ && (step == Moment::result || (view_.dials && step >= 0));
    dial_ = view_.dials ? coloring_->colors() : 0;
    view_.pointedChannel = view_.pointedChannel <= dial_ ? view_.pointedChannel : 0;
    // Whatever else is singled out has the stage to itself.
    view_.focusOnStep = view_.focusOnStep && shrinks_ && step >= 2 && view_.channel == 0 &&
                        view_.marks.empty() && view_.colorBy != ColorBy::Values && !view_.painting &&
                        !isCloseUp() && (lit_.empty() || view_.kappaTriangle);
    const bool hasValues = coloring_ && view_.values && view_.values->coloring == coloring_;
    if ((view_.colorBy == ColorBy::Kappa && !hasKappa_) || (view_.colorBy == ColorBy::Values && !hasValues)) {
        view_.colorBy = ColorBy::Base;
    }
    if (view_.numbers == Numbers::Automatic || (view_.numbers == Numbers::Kappa && !hasKappa_)) {
        const Numbers usual = step >= 1 && !ended_ ? Numbers::Remaining : Numbers::Demand;
        const std::array byColor{usual, Numbers::Demand, Numbers::Kappa, Numbers::Remaining, Numbers::None};
        view_.numbers = byColor.at(static_cast<std::size_t>(view_.colorBy));
        labelsValues_ = view_.colorBy == ColorBy::Values;
    }
}

void Styler::settleEdges() {
    const int step = view_.moment.step;
    arrowGraph_ =
        step >= 1 && !coloring_->arrowsAt(view_.moment).empty() ? coloring_->graphAt(view_.moment) : 0;
    if (!hasKappa_) {
        view_.edges = Edges::None;
    } else if (view_.edges == Edges::Automatic) {
        // A close-up of a ball that this step finished shows the graph that it left.
        int graph = std::min(coloring_->graphAt(view_.moment), 3);
        const auto hasLeft = [&](Site site) {
            const BallId id = stack_.find(site);
            return id != noBall && coloring_->remaining(id, step - 1) > 0 &&
                   coloring_->remaining(id, step) == 0;
        };
        graph -= graph == step && step >= 2 && view_.spotlight.isolate && std::ranges::any_of(lit_, hasLeft)
                     ? 1
                     : 0;
        view_.edges = shrinks_ && graph > 0 ? static_cast<Edges>(graph) : Edges::None;
    }
}

void Styler::settleLayout() {
    const int step = view_.moment.step;
    if (argues_) {
        radius_ = workingRadius;
    } else if (shrinks_ || view_.edges != Edges::None || (step == Moment::result && readable_)) {
        radius_ = dial_ > 0 ? dialRadius : readable_ ? workingRadius : crowdRadius;
    }
    const auto explode = static_cast<float>(view_.explode);
    stretch_ = {1 + 0.35F * explode, 1 + 0.35F * explode, 1 + 3.2F * explode};
    if (view_.partLayers && explode == 0 && step >= 1 && stack_.stacking().layers() > 1) {
        stretch_ = isCloseUp() ? QVector3D(1.2F, 1.2F, 1.6F) : readableStretch(stack_);
        // Dials are read whole, so they may not overlap as balls may.
        if (dial_ > 0 && isCloseUp()) {
            stretch_ = {2.6F, 2.6F, 3};
        } else if (dial_ > 0 && stack_.vertexCount() > fewBalls && stretch_.x() >= 1.4F) {
            stretch_ *= QVector3D(1.35F, 1.35F, 1.2F);
        }
        radius_ = radius_ < 0.5F ? radius_ * std::pow(std::min(stretch_.x(), 1.4F), 0.88F) : radius_;
    }
    rests_ = readable_ && stretch_.z() > 1.3F;
}

bool Styler::isCloseUp() const {
    return (view_.spotlight.isolate && !view_.spotlight.balls.empty()) ||
           (view_.onlyNeighbors && !view_.selection.empty());
}

float Styler::largestRadius() const {
    return shrinks_ && stretch_.x() > 1 && radius_ < 0.5F ? radius_ * actorSize : radius_;
}

const Cast& Styler::cast() const {
    std::call_once(cast_->once,
                   [this] { cast_->cast = view_.focusOnStep ? castAt(*coloring_, view_.moment) : Cast(); });
    return cast_->cast;
}

QRgb Styler::arcColor(int palette) const {
    return colorOfHue(coloring_->hueOf(palette));
}

void Styler::findScale() {
    if (view_.colorBy == ColorBy::Base) {
        return;
    }
    std::optional<Demand> low;
    Demand high = 0;
    const std::span<const Demand> demands = stack_.demands();
    for (BallId id = 0; id < demands.size(); ++id) {
        // Remaining demand keeps the demands' scale, so that the colors drain as the steps go by.
        const std::optional<Demand> value =
            demands[id] > 0 ? quantity(id, demands[id], demands[id]) : std::nullopt;
        if (value) {
            high = low ? std::max(high, *value) : *value;
            low = std::min(low.value_or(*value), *value);
        }
    }
    scaleLow_ = view_.colorBy == ColorBy::Remaining ? 0 : low.value_or(0);
    scaleHigh_ = std::max(high, scaleLow_ + 1);
}

std::optional<Demand> Styler::quantity(BallId id, Demand demand, Demand remaining) const {
    switch (view_.colorBy) {
    case ColorBy::Kappa:
        return coloring_->kappa(id);
    case ColorBy::Remaining:
        return remaining;
    case ColorBy::Values:
        return view_.values->values.at(id);
    default:
        return demand;
    }
}

QVector3D Styler::position(Site site) const {
    const Point& layer =
        layerOrigins_[static_cast<unsigned>(std::clamp(site.z, -1, stack_.stacking().layers()) + 1)];
    return {static_cast<float>((layer.x + site.x + site.y / 2.0) * stretch_.x()),
            static_cast<float>((layer.y + site.y * rowSpacing) * stretch_.y()),
            static_cast<float>(layer.z * stretch_.z())};
}

DrawnBall Styler::ball(BallId id, const Ball& ball) const {
    DrawnBall drawn{.center = position(ball.site), .radius = radius_, .id = id};
    const Demand remaining = view_.moment.step >= 1 ? remainingAt(*coloring_, id, view_.moment) : ball.demand;
    if (showsStatus()) {
        drawn.bands = static_cast<std::uint8_t>(coloring_->status(id));
    }
    paint(drawn, ball, remaining);
    if (hasKappa_ && dial_ == 0 && view_.moment.step >= 2 && coloring_->remaining(id, 1) > 0 &&
        classes_.firstHue == 0) {
        drawn.worn = wornPalettes(id);
    }
    drawn.halo = halo(id, ball.site);
    stage(drawn, remaining);
    if (rests_) {
        drawn.center.setZ(drawn.center.z() + drawn.radius - largestRadius());
    }
    // Pointing moves nothing, so that the arc stays under the pointer.
    if (view_.pointedChannel > 0 && holds(id, view_.pointedChannel)) {
        drawn.halo = Halo::Lit;
        drawn.fade = 0;
    } else if (view_.pointedChannel > 0) {
        drawn.fade = std::max(drawn.fade, finishedFade);
    }
    if (!view_.flashed.empty() && std::ranges::binary_search(view_.flashed, ball.site)) {
        drawn.halo = drawn.halo == Halo::Selected ? drawn.halo : Halo::Missed;
        drawn.fade = 0;
        drawn.inFocus = drawn.inFocus || view_.moment.step >= 1;
    } else if (!view_.flashed.empty() && view_.moment.step >= 1) {
        drawn.fade = std::max(drawn.fade, finishedFade);
    }
    if ((dial_ > 0 || showsNames()) && drawn.radius > radius_ * finishedSize) {
        addDetails(drawn, ball.site);
    }
    return drawn;
}

void Styler::paint(DrawnBall& drawn, const Ball& ball, Demand remaining) const {
    switch (view_.numbers) {
    case Numbers::Demand:
        drawn.label = ball.demand;
        break;
    case Numbers::Kappa:
        drawn.label = coloring_->kappa(drawn.id);
        break;
    case Numbers::Remaining:
        drawn.label = remaining;
        break;
    case Numbers::BaseColor:
        drawn.label = baseColor(ball.site);
        break;
    default:
        break;
    }
    if (gray_) {
        drawn.color = neutralColor;
        return;
    }
    if (view_.colorBy == ColorBy::Base) {
        const auto kind =
            view_.moment.step >= 0 ? coloring_->classAt(drawn.id, view_.moment) : baseColor(ball.site);
        drawn.color = kind ? colorOfHue(classes_.firstHue + *kind) : neutralColor;
    } else if (const std::optional<Demand> value = quantity(drawn.id, ball.demand, remaining)) {
        const double share = static_cast<double>(*value - scaleLow_) / (scaleHigh_ - scaleLow_);
        // A slack is the more alarming the smaller it is.
        drawn.color = scaleColor(view_.colorBy == ColorBy::Values ? 1 - share : share);
        drawn.label = labelsValues_ && *value >= 0 ? *value : drawn.label;
    } else {
        drawn.color = neutralColor;
    }
}

std::uint8_t Styler::wornPalettes(BallId id) const {
    unsigned worn = 0;
    for (const Grant& grant : grantsAt(*coloring_, id, view_.moment)) {
        worn |= grant.step >= 2 ? 1U << coloring_->hueOf(grant.palette) : 0U;
    }
    return static_cast<std::uint8_t>(worn);
}

Halo Styler::halo(BallId id, Site site) const {
    if (!view_.marks.empty() && view_.marks.contains(site)) {
        return view_.marks.at(site);
    }
    const bool lit = !lit_.empty() && std::ranges::binary_search(lit_, site);
    if ((lit && view_.spotlight.halo == Halo::Failing) || leavesUnmet(id)) {
        return Halo::Failing;
    }
    if (!view_.selection.empty() && view_.selected(site)) {
        return Halo::Selected;
    }
    if (lit) {
        return view_.spotlight.halo;
    }
    return id == acting_ || (view_.channel > 0 && holds(id, view_.channel)) ? Halo::Lit : Halo::None;
}

bool Styler::leavesUnmet(BallId id) const {
    return ended_ && coloring_->mayBeImproper() && coloring_->remaining(id, coloring_->lastStep()) > 0;
}

bool Styler::holds(BallId id, Demand channel) const {
    return std::ranges::any_of(grantsAt(*coloring_, id, view_.moment), [&](const Grant& grant) {
        return coloring_->channels(grant).contains(channel);
    });
}

void Styler::setAside(DrawnBall& drawn) const {
    drawn = {.center = drawn.center,
             .radius = radius_ * finishedSize,
             .color = drawn.color,
             .id = drawn.id,
             .halo = drawn.halo,
             .fade = finishedFade};
}

void Styler::recedeFinished(DrawnBall& drawn, bool hasPart) const {
    const bool focusing = view_.focusOnStep && !cast().actors.empty();
    // In a close-up, under a dial and at the end, the finished balls are part of the story.
    if (hasPart) {
        drawn.radius *= 0.6F;
        drawn.label = view_.numbers == Numbers::Remaining ? noLabel : drawn.label;
    } else if (isCloseUp() || (readable_ && (dial_ > 0 || (ended_ && !focusing)))) {
        drawn.radius *= bystanderSize;
        drawn.fade = finaleFade;
    } else {
        setAside(drawn);
        drawn.fade = focusing && ringsActors() ? bystanderFade : drawn.fade;
    }
}

/// Brings a ball forward, or lets it step back, by its part in this moment.
void Styler::stage(DrawnBall& drawn, Demand remaining) const {
    const int step = view_.moment.step;
    const bool singled = drawn.halo != Halo::None;
    const bool corner = drawn.halo == Halo::Related;
    const bool focusing = view_.focusOnStep && !cast().actors.empty();
    const Role role = focusing ? cast().of(drawn.id) : Role::None;
    const bool valued = view_.colorBy == ColorBy::Values;
    if (!singled && (view_.channel > 0 || argues_ || (valued && !view_.values->values[drawn.id]))) {
        setAside(drawn);
    } else if (role == Role::Actor && ringsActors()) {
        drawn.radius = largestRadius();
        drawn.halo = singled ? drawn.halo : Halo::Lit;
    } else if (role == Role::Actor || (singled && !corner)) {
        drawn.radius = radius_;
    } else if (focusing && arrowGraph_ > 0 && coloring_->remaining(drawn.id, arrowGraph_) > 0) {
        drawn.radius *= bystanderSize; // Where the edges are arrows, the whole graph is the step's story.
    } else if (shrinks_ && remaining == 0 && !valued &&
               (step < 2 || focusing || coloring_->remaining(drawn.id, step - 1) == 0)) {
        recedeFinished(drawn, role == Role::Limiter || corner);
    } else if (focusing && role == Role::None && !corner) {
        drawn.radius *= bystanderSize;
        drawn.fade = bystanderFade;
        drawn.label = noLabel;
    } else if (view_.spotlight.isolate) {
        // A witness would be buried among neighbors of its own size.
        drawn.radius = std::min(radius_, crowdRadius) * bystanderSize;
    }
    if (singled && view_.kappaTriangle) {
        drawn.radius = std::min(drawn.radius, cornerRadius * stretch_.x());
    }
    drawn.inFocus = comesForward(drawn, role);
}

bool Styler::comesForward(const DrawnBall& drawn, Role role) const {
    if (role != Role::None && (readable_ || cast().actors.size() <= mostInFocus)) {
        return true;
    }
    if (drawn.halo != Halo::None && view_.selection.size() <= mostInFocus && view_.channel == 0) {
        return drawn.radius < 0.5F || view_.kappaTriangle;
    }
    // A plate over a dial would dull its arcs, and a few balls need no veil to show their depth.
    return dial_ > 0 && radius_ < 0.5F && stack_.vertexCount() <= fewBalls;
}

bool Styler::showsNames() const {
    constexpr std::size_t mostBallsWithNames = 1000;
    return view_.names && !stack_.labels().empty() &&
           (stack_.vertexCount() <= mostBallsWithNames || isCloseUp());
}

void Styler::addDetails(DrawnBall& drawn, Site site) const {
    BallDetails details{.dial = dial_,
                        .needle = view_.pointedChannel > 0 ? view_.pointedChannel : view_.channel};
    if (showsNames() && drawn.fade < bystanderFade) {
        details.above = shortLabel(stack_.labels().at(site));
    }
    if (dial_ > 0) {
        for (const Grant& grant : grantsAt(*coloring_, drawn.id, view_.moment)) {
            details.arcs.push_back({coloring_->channels(grant), arcColor(grant.palette)});
        }
    }
    if (view_.moment.step == Moment::result && (stack_.vertexCount() <= mostBallsWithText || isCloseUp())) {
        details.below = '{' + qString(toString(coloring_->channels(drawn.id))) + '}';
    }
    if (dial_ > 0 || !details.above.isEmpty()) {
        drawn.details = std::make_shared<const BallDetails>(std::move(details));
    }
}

} // namespace cannonball::app
