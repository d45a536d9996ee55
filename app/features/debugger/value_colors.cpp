#include "app/features/debugger/value_colors.h"

namespace cannonball::app {

bool isInstant(const Stack& stack, std::int64_t cost) {
    constexpr std::int64_t audit = 100;
    return static_cast<std::int64_t>(stack.size()) * (audit + cost) <= 2'250'000;
}

ValueColors::ValueColors(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace), job_(new Job(this)) {
    connect(&workspace, &Workspace::coloringChanged, this, &ValueColors::update);
    connect(&workspace, &Workspace::viewChanged, this, [this] {
        const ViewState& view = workspace_.view();
        if (shown() && (view.colorBy != ColorBy::Values || view.values != values_)) {
            job_->abandon();
            measure_ = nullptr;
            values_.reset();
            Q_EMIT changed();
        }
    });
}

void ValueColors::show(Measure measure, std::int64_t cost) {
    measure_ = std::move(measure);
    cost_ = cost;
    update();
    Q_EMIT changed();
}

void ValueColors::hide() {
    if (shown()) {
        workspace_.changeView(
            [](ViewState& view) {
                view.colorBy = ColorBy::Base;
                view.values.reset();
            },
            Motion::Glide);
    }
}

void ValueColors::present(BallValues values) {
    values.coloring = values.values.empty() ? nullptr : workspace_.coloring();
    const Motion motion = values_ ? Motion::Cut : Motion::Glide;
    values_ = std::make_shared<const BallValues>(std::move(values));
    workspace_.changeView(
        [this](ViewState& view) {
            view.colorBy = ColorBy::Values;
            view.values = values_;
        },
        motion);
}

void ValueColors::update() {
    job_->abandon();
    if (!shown()) {
        return;
    }
    const auto coloring = workspace_.coloring();
    const bool instant = coloring && isInstant(coloring->stack(), cost_);
    present(instant ? measure_(*coloring, {}) : BallValues{});
    if (coloring && !instant) {
        job_->start(
            "Measuring",
            [coloring, measure = measure_](const Progress& progress) { return measure(*coloring, progress); },
            [this](BallValues values) { present(std::move(values)); },
            [this](const std::exception&) { hide(); });
    }
}

} // namespace cannonball::app
