#include "app/cli/commands/commands.h"
#include "app/cli/frame/input.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "app/cli/frame/text.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"

#include <algorithm>
#include <fmt/format.h>

namespace cannonball::cli {
namespace {

constexpr int defaultShapeSize = 5;

Pattern givenPattern(const Arguments& arguments) {
    try {
        return parsePattern(arguments.text("--demand").value_or("1..30"), arguments.seed());
    } catch (const InputError& error) {
        throw UsageError("--demand: " + error.cause());
    }
}

/// --layers, or as many as the stacking spells out.
std::optional<int> givenLayers(const Arguments& arguments) {
    if (arguments.has("--layers")) {
        return arguments.integer("--layers", 1, maxLayers);
    }
    const auto stacking = givenStacking(arguments, 1);
    const bool spelledOut = stacking && stacking == givenStacking(arguments, 2);
    return spelledOut ? std::optional(stacking->layers()) : std::nullopt;
}

Stacking stackingToGenerate(const Arguments& arguments, int layers) {
    const Stacking stacking = givenStacking(arguments, layers).value_or(Stacking::fcc(layers));
    if (stacking.layers() < layers) {
        throw UsageError(fmt::format("--layers asks for {} layers, but the stacking has only {}", layers,
                                     stacking.layers()));
    }
    return Stacking(stacking.letters().substr(0, static_cast<std::size_t>(layers)));
}

Exit runGenerate(const Arguments& arguments) {
    const Shape shape = *shapeNamed(*arguments.text("SHAPE"));
    const std::optional<int> askedLayers = givenLayers(arguments);
    const bool pointed = shape == Shape::Pyramid || shape == Shape::SquarePyramid;
    const int size = arguments.integer("--size", 1, maxCoordinate)
                         .value_or(pointed ? askedLayers.value_or(defaultShapeSize) : defaultShapeSize);
    // A shape with more layers of its own than the limit is far past the limit on balls, and is refused for
    // that.
    const int layers = askedLayers.value_or(std::min(naturalLayers(shape, size), maxLayers));
    const Stacking stacking = stackingToGenerate(arguments, layers);
    const Pattern pattern = givenPattern(arguments);
    const Destination destination(arguments.text("--output"));
    const Format format = destination.stackFormat(arguments.text("--format"));

    Timings timings(arguments);
    timings.enter("generate");
    Document document{.title = fmt::format("A {} of size {}", toString(shape), size)};
    std::ranges::replace(document.title, '-', ' ');
    document.stack = Stack(stacking, applyPattern(pattern, stacking, shapeSites(shape, size, stacking)));
    timings.enter("write");
    destination.write(format, document);
    timings.report();

    if (layers > 2 && !arguments.has("--stacking") && !arguments.has("--arrangements")) {
        tell("stacked as fcc, the default; --stacking or --arrangements chooses another");
    }
    if (document.stack.layer(layers - 1).size() == 0) {
        tell(fmt::format("this shape has only {}; the ones above are empty",
                         counted(naturalLayers(shape, size), "layer")));
    }
    return Exit::Done;
}

} // namespace

Command generateCommand() {
    return {
        .name = "generate",
        .summary = "Make a stack of a given shape",
        .description =
            "Makes a stack with demands, and writes it as a document or in another format. The same "
            "options and seed give the same bytes.",
        .options =
            Options{
                {"SHAPE", "", "What to build.", namesOf(allShapes)},
                {"--size", "N", "The number of balls along an edge, or across a sphere. Default: 5."},
                {"--layers", "L",
                 "The number of layers. Default: as many as the stacking spells out, or else the whole "
                 "shape."},
                {.name = "--demand",
                 .value = "D",
                 .help =
                     "The demands. D is a number, a range LO..HI to draw from, hotspots (which keeps Step 2 "
                     "busy) or skeleton (Steps 3 and 4). The last two reach up to 30, or as in "
                     "skeleton:120. Default: 1..30.",
                 .suggestions = {"1..30", "hotspots", "skeleton"}},
                seedOption()} +
            stackingOptions() +
            Options{outputOption("Write to this file. Its extension picks the format."), stackFormatOption(),
                    timingsOption()},
        .examples = {{"cannonball-cli generate pyramid --size 6 --demand hotspots -o pile.cannonball",
                      "A triangular pyramid with a few very heavy balls."},
                     {"cannonball-cli generate block --size 100 --layers 100 --stacking hcp -o big.csv",
                      "A million balls, as a table."},
                     {"cannonball-cli generate sphere --demand skeleton | cannonball-cli color -",
                      "Generate and color in one go."}},
        .run = runGenerate};
}

} // namespace cannonball::cli
