#include "engine/steps/run.h"

#include "engine/steps/steps.h"

#include <algorithm>
#include <numeric>

namespace cannonball {
namespace {

PaletteWidths widthsAfter(const Run::Record& record, int step) {
    PaletteWidths widths;
    for (int earlier = 1; earlier <= std::min(step, 4); ++earlier) {
        widths.cover(record.widths[static_cast<std::size_t>(earlier)]);
    }
    return widths;
}

std::shared_ptr<const Run::Record> runSteps(Stack stack, const RunOptions& options) {
    auto record =
        std::make_shared<Run::Record>(Run::Record{std::move(stack), options.asPrinted, options.threads});
    options.progress.checkpoint(0, "Step 0");
    steps::computeBase(*record);
    options.progress.checkpoint(0.2, "Step 1");
    LowDegreeGraph g1 = steps::takeOwnPalette(*record);
    options.progress.checkpoint(0.5, "Step 2");
    steps::borrowForVeryHeavy(*record);
    options.progress.checkpoint(0.55, "Step 3");
    const LowDegreeGraph g3 = steps::borrowForDegreeFour(*record, std::move(g1));
    options.progress.checkpoint(0.7, "Step 4");
    steps::colorTheRest(*record, g3);

    const auto widths = widthsAfter(*record, 4).highest;
    std::exclusive_scan(widths.begin(), widths.end(), record->offsets.begin(), Demand{0});
    options.progress.report(1);
    return record;
}

void addLoans(std::span<const Loan> loans, int step, BallId id, Grants& grants) {
    for (auto loan = std::ranges::lower_bound(loans, id, {}, &Loan::ball);
         loan != loans.end() && loan->ball == id; ++loan) {
        grants.push_back({step, loan->palette, loan->indices});
    }
}

} // namespace

std::string_view toString(Status status) {
    constexpr std::array<std::string_view, 3> names{"light", "heavy", "very-heavy"};
    return names.at(static_cast<std::size_t>(status));
}

Demand guaranteeFor(const CliqueNumbers& omega) {
    const Demand k = (omega[2] + 2) / 3;
    return 4 * k + 3 * ((k + 1) / 2);
}

Run::Run(Stack stack, const RunOptions& options) : record_(runSteps(std::move(stack), options)) {}

const Stack& Run::stack() const {
    return record_->stack;
}

CliqueNumbers Run::omega() const {
    return record_->weights.omega;
}

bool Run::asPrinted() const {
    return record_->asPrinted;
}

std::vector<StepText> Run::steps() const {
    return steps::describe(*this, *record_);
}

int Run::group(BallId id) const {
    return baseColor(stack().site(id));
}

Grants Run::grants(BallId id) const {
    Grants grants;
    if (stack().demand(id) > 0) {
        grants.push_back(steps::ownGrant(*record_, id));
    }
    if (status(id) == Status::Light) {
        return grants;
    }
    if (status(id) == Status::VeryHeavy) {
        addLoans(record_->veryHeavyLoans, 2, id, grants);
    }
    if (const steps::Vertex v = record_->heavy.numberOf(id); record_->need[v] == 0) {
        addLoans(record_->degreeFourLoans, 3, id, grants);
    } else {
        steps::addLastGrants(*record_, v, grants);
    }
    return grants;
}

Demand Run::remaining(BallId id, int step) const {
    const Demand demand = stack().demand(id);
    if (step <= 0) {
        return demand;
    }
    if (step >= 4 || status(id) == Status::Light) {
        return 0;
    }
    // Only a very heavy ball gains in Step 2, and it has no neighbor in G2, so it gains nothing in Step 3.
    const bool gained = step == 3 || (step == 2 && status(id) == Status::VeryHeavy);
    return gained ? record_->need[record_->heavy.numberOf(id)] : demand - kappa(id);
}

std::vector<Demand> Run::paletteWidths(int step) const {
    const auto widths = widthsAfter(*record_, step).highest;
    return {widths.begin(), widths.end()};
}

Demand Run::kappa(BallId id) const {
    return record_->kappa[id];
}

Status Run::status(BallId id) const {
    return steps::statusOf(stack().demand(id), kappa(id));
}

std::size_t Run::ballsInNeed(int step) const {
    if (step <= 0) {
        return stack().vertexCount();
    }
    if (step >= 4) {
        return 0;
    }
    return record_->heavy.size() - (step == 3 ? record_->degreeFourLoans.size() : 0);
}

std::span<const BallId> Run::veryHeavy() const {
    return record_->veryHeavy;
}

std::span<const DegreeFourTurn> Run::degreeFour() const {
    return record_->degreeFour;
}

std::optional<int> Run::brooksClass(BallId id) const {
    if (remaining(id, 3) == 0) {
        return std::nullopt;
    }
    return record_->classes[record_->heavy.numberOf(id)];
}

std::span<const Demand> Run::paletteOffsets() const {
    return record_->offsets;
}

} // namespace cannonball
