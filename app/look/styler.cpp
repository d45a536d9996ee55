#include "app/look/styler.h"

#include "app/base/text.h"
#include "app/look/proof.h"
#include "engine/checks/explanation.h"

#include <algorithm>

namespace cannonball::app {
namespace {

constexpr float workingRadius = 0.35F;
constexpr float arguingRadius = 0.3F;
constexpr float finishedRadius = 0.17F;
constexpr float finaleRadius = 0.27F;
constexpr std::uint8_t finishedFade = 130;
constexpr std::uint8_t finaleFade = 60;

void setAside(DrawnBall& look) {
    look.radius = finishedRadius;
    look.fade = finishedFade;
    look.bands = 0;
    look.worn = 0;
    look.label = noLabel;
}

bool showsKappaTriangle(const ViewState& view) {
    return view.kappaTriangle && view.focus && view.selection.size() == 1 && view.spotlight.balls.empty() &&
           view.marks.empty() && view.channel == 0 && !view.painting;
}

Spotlight triangleOfKappa(const Coloring& run, Site site) {
    const Explanation facts = explain(run, run.stack().find(site));
    const auto& [u, t] = facts.triangle;
    return {.balls = {site, u.site, t.site},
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
    settleDefaults();
    findScale();
}

void Styler::settleDefaults() {
    const int step = view_.moment.step;
    const bool ended = coloring_ && finishedAt(*coloring_, view_.moment);
    // Where one step does it all, nobody finishes before anybody else.
    shrinks_ = view_.shrinkFinished && step >= 1 && coloring_->lastStep() > 1;
    if (!ended || view_.channel > coloring_->colors()) {
        view_.channel = 0;
    }
    const bool hasValues = coloring_ && view_.values && view_.values->coloring == coloring_;
    if ((view_.colorBy == ColorBy::Kappa && !hasKappa_) || (view_.colorBy == ColorBy::Values && !hasValues)) {
        view_.colorBy = ColorBy::Base;
    }
    if (view_.numbers == Numbers::Automatic || (view_.numbers == Numbers::Kappa && !hasKappa_)) {
        const Numbers usual = step >= 1 && !ended ? Numbers::Remaining : Numbers::Demand;
        const std::array byColor{usual, Numbers::Demand, Numbers::Kappa, Numbers::Remaining, Numbers::None};
        view_.numbers = byColor.at(static_cast<std::size_t>(view_.colorBy));
        labelsValues_ = view_.colorBy == ColorBy::Values;
    }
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
    const double across = spread();
    const double upward = 1 + 3.2 * view_.explode;
    return {static_cast<float>((layer.x + site.x + site.y / 2.0) * across),
            static_cast<float>((layer.y + site.y * rowSpacing) * across),
            static_cast<float>(layer.z * upward)};
}

DrawnBall Styler::ball(BallId id, const Ball& ball) const {
    DrawnBall look{.center = position(ball.site), .id = id};
    const Demand remaining = view_.moment.step >= 1 ? remainingAt(*coloring_, id, view_.moment) : ball.demand;
    if (showsStatus()) {
        look.bands = static_cast<std::uint8_t>(coloring_->status(id));
    }
    if (shrinks_ || view_.edges != Edges::None) {
        look.radius = workingRadius; // Leaves room for the lines between the balls.
    }
    if (argues(*this)) {
        look.radius = arguingRadius;
    }
    paint(look, ball, remaining);
    if (hasKappa_ && view_.moment.step >= 2 && coloring_->remaining(id, 1) > 0 && classes_.firstHue == 0) {
        look.worn = wornPalettes(id);
    }
    look.halo = halo(id, ball.site);
    if (look.halo == Halo::None) {
        recede(look, remaining);
        // A witness would be buried among neighbors of its own size.
        look.radius = view_.spotlight.isolate ? std::min(look.radius, finaleRadius) : look.radius;
    } else if (look.halo == Halo::Lit && view_.kappaTriangle) {
        recede(look, remaining); // A finished corner stays small, which leaves room for its arrow.
        look.fade = 0;
    }
    return look;
}

void Styler::paint(DrawnBall& look, const Ball& ball, Demand remaining) const {
    switch (view_.numbers) {
    case Numbers::Demand:
        look.label = ball.demand;
        break;
    case Numbers::Kappa:
        look.label = coloring_->kappa(look.id);
        break;
    case Numbers::Remaining:
        look.label = remaining;
        break;
    case Numbers::BaseColor:
        look.label = baseColor(ball.site);
        break;
    default:
        break;
    }
    if (showsVerdicts()) {
        look.color = neutralColor;
        return;
    }
    if (view_.colorBy == ColorBy::Base) {
        const auto kind =
            view_.moment.step >= 0 ? coloring_->classAt(look.id, view_.moment) : baseColor(ball.site);
        look.color = kind ? paletteColors.at(static_cast<unsigned>(classes_.firstHue + *kind)) : neutralColor;
    } else if (const std::optional<Demand> value = quantity(look.id, ball.demand, remaining)) {
        const double share = static_cast<double>(*value - scaleLow_) / (scaleHigh_ - scaleLow_);
        // A slack is the more alarming the smaller it is.
        look.color = scaleColor(view_.colorBy == ColorBy::Values ? 1 - share : share);
        look.label = labelsValues_ && *value >= 0 ? *value : look.label;
    } else {
        look.color = neutralColor;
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
    if (lit && view_.spotlight.halo == Halo::Failing) {
        return Halo::Failing;
    }
    if (!view_.selection.empty() && view_.selected(site)) {
        return Halo::Selected;
    }
    if (lit) {
        return view_.spotlight.halo;
    }
    const auto holds = [this](Range range) { return range.contains(view_.channel); };
    const bool holder = view_.channel > 0 && std::ranges::any_of(coloring_->channels(id), holds);
    return holder || id == acting_ ? Halo::Lit : Halo::None;
}

/// Lets a ball that has no part in this moment step back, so that the others show inside the stack.
void Styler::recede(DrawnBall& look, Demand remaining) const {
    if (view_.channel > 0 || argues(*this)) {
        setAside(look);
        return;
    }
    if (view_.colorBy == ColorBy::Values) {
        if (!view_.values->values[look.id]) {
            setAside(look);
        }
        return;
    }
    const int step = view_.moment.step;
    if (!shrinks_ || remaining > 0 ||
        (step >= 2 && coloring_->remaining(look.id, std::min(step, coloring_->lastStep()) - 1) > 0)) {
        return;
    }
    // In a close-up, and at the end, the finished balls are part of the story.
    if (view_.spotlight.isolate || view_.onlyNeighbors || finishedAt(*coloring_, view_.moment)) {
        look.radius = finaleRadius;
        look.fade = finaleFade;
    } else {
        setAside(look);
    }
}

} // namespace cannonball::app
