#include "engine/methods/paper/run.h"

#include "engine/methods/paper/fast/kernels.h"
#include "engine/methods/paper/steps.h"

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

std::shared_ptr<Run::Record> runPlainSteps(Stack stack, const RunOptions& options) {
    options.progress.checkpoint(0, "Step 0");
    const auto board = std::make_shared<paper::Board>(std::move(stack), options);
    board->omega = cliqueNumbers(board->stack);
    paper::computeBase(*board);
    options.progress.checkpoint(0.5, "Steps 1 to 4");
    paper::takeOwnPalette(*board);
    paper::borrowForVeryHeavy(*board);
    paper::borrowForDegreeFour(*board);
    paper::colorTheRest(*board);
    for (int step = 1; step <= 3; ++step) {
        const auto graph = board->graph(step);
        board->inNeed.at(static_cast<std::size_t>(step - 1)) =
            static_cast<std::size_t>(boost::distance(ballsIn(graph)));
    }
    return board;
}

std::shared_ptr<const Run::Record> runSteps(Stack stack, const RunOptions& options) {
    const auto run = stack.size() <= options.plainBalls ? runPlainSteps : paper::runKernels;
    const std::shared_ptr<Run::Record> record = run(std::move(stack), options);
    const auto widths = widthsAfter(*record, 4).highest;
    std::exclusive_scan(widths.begin(), widths.end(), record->offsets.begin(), Demand{0});
    options.progress.report(1);
    return record;
}

} // namespace

Demand guaranteeFor(const CliqueNumbers& omega) {
    const Demand k = (omega[2] + 2) / 3;
    return 4 * k + 3 * ((k + 1) / 2);
}

Run::Run(Stack stack, const RunOptions& options) : record_(runSteps(std::move(stack), options)) {}

const Stack& Run::stack() const {
    return record_->stack;
}

CliqueNumbers Run::omega() const {
    return record_->omega;
}

bool Run::asPrinted() const {
    return record_->asPrinted;
}

int Run::group(BallId id) const {
    return baseColor(stack().site(id));
}

Grants Run::grants(BallId id) const {
    return record_->grants(id);
}

Demand Run::remaining(BallId id, int step) const {
    return record_->remaining(id, step);
}

std::vector<Demand> Run::paletteWidths(int step) const {
    const auto widths = widthsAfter(*record_, step).highest;
    return {widths.begin(), widths.end()};
}

Demand Run::kappa(BallId id) const {
    return record_->kappa[id];
}

std::size_t Run::ballsInNeed(int step) const {
    if (step <= 0) {
        return stack().vertexCount();
    }
    return step >= 4 ? 0 : record_->inNeed.at(static_cast<std::size_t>(step - 1));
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
    return record_->brooksClass(id);
}

std::span<const Demand> Run::paletteOffsets() const {
    return record_->offsets;
}

} // namespace cannonball
