#include "app/features/methods/methods_panel.h"

#include "app/base/controls.h"
#include "app/base/icons.h"
#include "app/look/proof.h"
#include "app/look/vantage.h"
#include "app/shell/export_actions.h"

#include <QScrollArea>

namespace cannonball::app {
namespace {

ChartScale chartScaleOf(const Comparison& comparison) {
    ChartScale scale;
    for (const Method method : methods()) {
        if (const MethodResult* result = comparison.result(method); result != nullptr && result->coloring) {
            scale.omega = result->coloring->omega().back();
            // The line is that of the first method, which the others are measured against.
            scale.guarantee =
                scale.guarantee > 0 ? scale.guarantee : result->coloring->guarantee().value_or(0);
            scale.most = std::max({scale.most, scale.guarantee, result->coloring->colors()});
        }
    }
    return scale;
}

QString verdictOn(const Coloring& best) {
    const Proof& proof = *best.boundProof();
    if (best.colors() > best.lowerBound()) {
        return qString(best.verdict()).toHtmlEscaped();
    }
    if (best.colors() == 0) {
        return "There is no ball to color.";
    }
    const Demand excess = best.colors() - best.omega().back();
    return QString("<b>%1 is optimal%2</b>, by %3 %4.")
               .arg(grouped(best.colors()), excess > 0 ? ", " + grouped(excess) + " above ω" : "",
                    proof.kind == Proof::Kind::OddCycle ? "an" : "a", qString(toString(proof.kind))) +
           ("<br>" + qString(explain(proof, best.stack())).toHtmlEscaped());
}

QString proofInFull(const Coloring& best) {
    const Proof& proof = *best.boundProof();
    const std::string balls =
        proof.kind == Proof::Kind::Clique ? "" : " The balls are " + listBalls(proof) + '.';
    return "<p>" + qString(explain(proof, best.stack()) + balls).toHtmlEscaped();
}

QToolButton* framedButton(QToolButton* button) {
    button->setProperty("step", true);
    return button;
}

} // namespace

MethodsPanel::MethodsPanel(Workspace& workspace, ExportActions& exports)
    : workspace_(workspace), comparison_(new Comparison(workspace, this)), axis_(new ChartAxis),
      exports_(exports), grid_(new QGridLayout), verdict_(richLabel({.wraps = true})) {
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setWidgetResizable(true);
    scroller->setWidget(makeChart());
    addControls();
    setLayout(newColumn({{scroller, 1}, controls_}, tightBox));

    ticker_.setInterval(100);
    connect(&ticker_, &QTimer::timeout, this, &MethodsPanel::follow);
    connect(comparison_, &Comparison::changed, this, &MethodsPanel::follow);
    follow();
}

void MethodsPanel::addRow(Method method) {
    const Row row{new MethodBar(method), new QToolButton};
    row.save->setIcon(lineIcon("export"));
    row.save->setAccessibleName("Export the " + qString(toString(method)) + " coloring");
    row.save->setToolTip(row.save->accessibleName());
    QSizePolicy policy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    policy.setRetainSizeWhenHidden(true);
    row.save->setSizePolicy(policy);
    connect(row.bar, &QAbstractButton::clicked, this, [this, method] { choose(method); });
    connect(row.save, &QAbstractButton::clicked, this, [this, method] {
        if (const MethodResult* result = comparison_->result(method)) {
            exports_.exportColoring(result->coloring);
        }
    });
    const int place = grid_->rowCount();
    grid_->addWidget(row.bar, place, 0);
    grid_->addWidget(row.save, place, 1);
    rows_[method] = row;
}

QWidget* MethodsPanel::makeChart() {
    auto* chart = new QWidget;
    grid_->setColumnStretch(0, 1);
    grid_->addWidget(axis_, 0, 0);
    verdict_->setAccessibleName("Verdict");
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setContentsMargins(7, 2, 4, 0);
    chart->setLayout(newColumn({grid_, {verdict_, 1}}, {.margins = {3, 2, 3, 0}, .spacing = 0}));
    return chart;
}

void MethodsPanel::addControls() {
    proof_ = framedButton(
        toolButton("Show Proof", "Show the balls that need this many colors", [this] { showProof(); }));
    QToolButton* again =
        framedButton(toolButton("Run Again", "Compare the methods again, and search with this time limit",
                                [this] { comparison_->restart(); }));

    constexpr int hour = 3600;
    QSpinBox* limit =
        numberBox("Time limit", 1, hour, static_cast<int>(workspace_.solver().options().timeLimit.count()));
    limit->setSuffix(" s");
    limit->setToolTip("How long the method Best may search");
    connect(limit, &QSpinBox::valueChanged, this,
            [this](int seconds) { workspace_.solver().setTimeLimit(std::chrono::seconds(seconds)); });

    controls_ = newRow({proof_, again, limit}, {.margins = {8, 3, 6, 5}, .spacing = 4});
    controls_->addStretch();
}

void MethodsPanel::addButton(QAction* action) {
    controls_->addWidget(framedButton(buttonFor(action)));
}

void MethodsPanel::showEvent(QShowEvent* /*event*/) {
    comparison_->setWatched(true);
}

void MethodsPanel::hideEvent(QHideEvent* /*event*/) {
    comparison_->setWatched(false);
}

void MethodsPanel::follow() {
    const ChartScale scale = chartScaleOf(*comparison_);
    axis_->setScale(scale);
    for (const Method method : quickestFirst()) {
        if (!rows_.contains(method)) {
            addRow(method);
        }
    }
    for (const auto& [method, row] : rows_) {
        const MethodResult* result = comparison_->result(method);
        row.bar->setVisible(infoOf(method).listed);
        row.bar->setText(qString(infoOf(method).title));
        row.bar->present(result, scale, remarkFor(method));
        row.bar->setChecked(method == workspace_.solver().method());
        row.save->setVisible(infoOf(method).listed && result != nullptr && result->coloring);
    }
    const auto best = comparison_->proved() != nullptr ? comparison_->proved()->coloring : nullptr;
    verdict_->setText(best ? verdictOn(*best) : QString());
    verdict_->setToolTip(best ? proofInFull(*best) : QString());
    proof_->setEnabled(best && best->colors() > 0);
    if (!isVisible() || std::ranges::none_of(methods(), [this](Method method) {
            return improves(method) && comparison_->pending(method);
        })) {
        ticker_.stop();
    } else if (!ticker_.isActive()) {
        ticker_.start();
    }
}

QString MethodsPanel::remarkFor(Method method) const {
    if (const MethodResult* result = comparison_->result(method)) {
        return qString(result->brief);
    }
    if (!comparison_->pending(method)) {
        return "not run";
    }
    return (improves(method) ? comparison_->searchProgress() : QString()) + "…";
}

void MethodsPanel::choose(Method method) {
    const MethodResult* result = comparison_->result(method);
    // Only the search is worth keeping. The others are made anew, which leaves the as-printed switch in
    // force.
    if (improves(method) && result != nullptr) {
        workspace_.solver().adopt(result->coloring);
    } else {
        workspace_.solver().setMethod(method);
    }
}

void MethodsPanel::showProof() {
    if (comparison_->proved() == nullptr) {
        return;
    }
    const auto best = comparison_->proved()->coloring;
    choose(best->method());
    // Step 0 lights the proof by itself. In a large stack it takes a close-up to see it.
    constexpr std::size_t mostInFullView = 100;
    Spotlight closeUp = proofSpotlight(*best->boundProof());
    closeUp.isolate = true;
    workspace_.changeView(
        [&](ViewState& view) {
            view.moment = {0};
            view.select({});
            view.hiddenLayers.clear();
            view.slice = 0;
            view.spotlight = best->stack().vertexCount() > mostInFullView ? closeUp : Spotlight();
        },
        Motion::Glide);
    constexpr std::size_t mostToTurnFor = 150;
    const Picture& picture = *workspace_.shown().picture;
    const Camera camera = picture.balls.size() <= mostToTurnFor ? clearestView(picture, workspace_.camera())
                                                                : workspace_.camera();
    workspace_.fit(camera.yaw, camera.pitch);
}

} // namespace cannonball::app
