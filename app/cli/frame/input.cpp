#include "app/cli/frame/input.h"

#include "app/cli/frame/terminal.h"

#include <fmt/format.h>

namespace cannonball::cli {
namespace {

/// Calls `take(key, value)` for each pair of "a=1,b=2".
void forEachAssignment(const Arguments& arguments, const std::string& option,
                       const std::function<void(const std::string&, std::string_view)>& take) {
    for (const std::string& list : arguments.all(option)) {
        for (std::size_t start = 0; start <= list.size();) {
            const std::string pair = list.substr(start, list.find(',', start) - start);
            start += pair.size() + 1;
            const std::size_t equals = pair.find('=');
            if (equals == 0 || equals == std::string::npos) {
                throw UsageError(fmt::format("{} takes pairs NAME=NUMBER, not \"{}\"", option, pair));
            }
            take(pair.substr(0, equals), std::string_view(pair).substr(equals + 1));
        }
    }
}

Columns givenColumns(const Arguments& arguments) {
    std::map<std::string, std::optional<std::size_t>> places{{"x", {}}, {"y", {}}, {"z", {}}, {"demand", {}}};
    forEachAssignment(arguments, "--columns", [&](const std::string& name, std::string_view number) {
        if (!places.contains(name)) {
            throw UsageError(fmt::format("--columns names x, y, z and demand, not \"{}\"", name));
        }
        places[name] = static_cast<std::size_t>(parseInteger(number, "--columns " + name, 1, 16'384) - 1);
    });
    if (!places["x"] || !places["y"]) {
        throw UsageError("--columns needs at least x and y");
    }
    return {*places["x"], *places["y"], places["z"], places["demand"]};
}

ReadOptions readOptionsFrom(const Arguments& arguments) {
    givenStacking(arguments, 1); // A mistake in it is the command line's, not the file's.
    ReadOptions options{arguments.text("--stacking"), arguments.text("--arrangements"),
                        arguments.has("--drop-off-lattice")};
    forEachAssignment(arguments, "--species", [&](const std::string& name, std::string_view demand) {
        options.speciesDemands[name] = parseInteger(demand, "--species " + name, 0, maxDemand);
    });
    if (arguments.has("--columns")) {
        options.columns = givenColumns(arguments);
    }
    return options;
}

} // namespace

std::filesystem::path pathOf(std::string_view argument) {
    return std::u8string(argument.begin(), argument.end());
}

std::string inputName(const std::string& file) {
    return file == "-" ? "standard input" : file;
}

InputFile openInput(const std::string& file) {
    if (file.empty()) {
        throw InputError("the name of the input file is empty");
    }
    return file == "-" ? InputFile::standardInput() : InputFile(pathOf(file));
}

Option fileOperand() {
    return {"FILE", "", "A document, a coloring, a table or XYZ coordinates; - is standard input."};
}

Options stackingOptions() {
    return {{.name = "--stacking",
             .value = "S",
             .help =
                 "How to stack where the input does not say. S is fcc, hcp, or a letter A, B or C for each "
                 "layer. Default: fcc.",
             .suggestions = {"fcc", "hcp"}},
            {"--arrangements", "AB", "The stacking as an a or a b for each layer from the third on."}};
}

Options inputOptions() {
    return stackingOptions() +
           Options{
               {"--columns", "LIST",
                "The columns of a table, in place of its header. They count from 1: x=2,y=3,z=4,demand=6."},
               {.name = "--species",
                .value = "LIST",
                .help = "The demands of coordinates without a demand column. Au=3,Ag=5 leaves 1 for every "
                        "other species.",
                .repeated = true},
               {"--drop-off-lattice", "",
                "Keep the coordinates that fit a close packing, instead of refusing the file."}};
}

std::optional<Stacking> givenStacking(const Arguments& arguments, int layers) {
    const auto letters = arguments.text("--stacking");
    const auto arrangements = arguments.text("--arrangements");
    if (letters && arrangements) {
        throw UsageError("give --stacking or --arrangements, not both");
    }
    try {
        if (letters) {
            return Stacking::parse(*letters, layers);
        }
        return arrangements ? std::optional(Stacking::fromArrangements(*arrangements)) : std::nullopt;
    } catch (const InputError& error) {
        throw UsageError((letters ? "--stacking: " : "--arrangements: ") + error.cause());
    }
}

Input loadInput(const Arguments& arguments, const std::string& file,
                const std::function<void()>& onBallsListed) {
    ReadOptions options = readOptionsFrom(arguments);
    const std::string name = inputName(file);
    Input input = [&] {
        ProgressLine line("Reading " + name);
        options.progress.listener = [&, shown = line.progress()](double share, std::string_view text) {
            if (onBallsListed && text == buildingTheStack) {
                onBallsListed();
            }
            shown.report(share, text);
        };
        InputFile source = openInput(file);
        return readInput(source, options);
    }();
    for (const std::string& notice : input.notices) {
        tell(fmt::format("{}: {}", name, notice));
    }
    return input;
}

} // namespace cannonball::cli
