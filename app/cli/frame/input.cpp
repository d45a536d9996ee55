#include "app/cli/frame/input.h"

#include "app/cli/frame/terminal.h"

#include "engine/io/read_flags.h"
#include "engine/io/stackings.h"
#include <fmt/format.h>

namespace cannonball::cli {
namespace {

ReadOptions givenReadOptions(const Arguments& arguments) {
    try {
        return readOptionsFrom([&](const std::string& flag) { return arguments.all(flag); });
    } catch (const InputError& error) {
        throw UsageError(error.cause());
    }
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
    return {"FILE", "", "A document, a coloring, a table, HexJSON or XYZ coordinates; - is standard input."};
}

Options stackingOptions() {
    Options options = inputOptions();
    options.resize(2);
    return options;
}

Options inputOptions() {
    Options options;
    for (const auto& [name, value, help, suggestions, repeated] : readFlags()) {
        options.push_back(
            {.name = name, .value = value, .help = help, .suggestions = suggestions, .repeated = repeated});
    }
    return options;
}

std::optional<Stacking> givenStacking(const Arguments& arguments, int layers) {
    return chosenStacking(givenReadOptions(arguments), layers);
}

Input loadInput(const Arguments& arguments, const std::string& file,
                const std::function<void()>& onBallsListed) {
    ReadOptions options = givenReadOptions(arguments);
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
