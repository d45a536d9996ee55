// The only file that includes CLI11. It splits the words; their values stay text.
#include "app/cli/frame/arguments.h"
#include "app/cli/frame/text.h"

#include "app/cli/frame/terminal.h"
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

namespace cannonball::cli {
namespace {

void declare(CLI::App& parser, const Option& option) {
    const std::string names = option.shortName.empty() ? option.name : option.shortName + "," + option.name;
    if (option.placeholder().empty()) {
        parser.add_flag(names)->disable_flag_override();
        return;
    }
    CLI::Option* declared = parser.add_option(names)->take_all();
    if (option.isOperand() && option.repeated) {
        declared->expected(-1)->allow_extra_args();
    }
}

std::string chosen(const Option& option, const std::string& typed) {
    for (const std::string& choice : option.choices) {
        if (CLI::detail::to_lower(typed) == CLI::detail::to_lower(choice)) {
            return choice;
        }
    }
    throw UsageError(option.name + " is " + listed(option.choices, "or") + ", not \"" + typed + "\"");
}

/// Plainer words for what CLI11 objects to.
std::optional<std::string> misuseIn(const Command& command, std::span<const std::string> words) {
    for (const Option& option : command.options) {
        const std::string joined = option.name + "=";
        if (option.placeholder().empty()) {
            if (std::ranges::any_of(words,
                                    [&](const std::string& word) { return word.starts_with(joined); })) {
                return option.name + " takes no value";
            }
        } else if (!option.isOperand() && (words.back() == option.name || words.back() == joined ||
                                           words.back() == option.shortName)) {
            return option.name + " needs a value, " + option.value;
        }
    }
    return std::nullopt;
}

void refuseLeftovers(const Command& command, const std::vector<std::string>& leftovers) {
    for (const std::string& word : leftovers) {
        if (word == "--") {
            continue;
        }
        throw UsageError(word.size() > 1 && word.starts_with('-')
                             ? command.name + " has no option " + word
                             : "\"" + word + "\" is one argument too many for " + command.name);
    }
}

} // namespace

std::optional<Arguments> parseArguments(const Command& command, std::span<const std::string> words) {
    CLI::App parser;
    parser.allow_extras();
    for (const Option& option : command.options) {
        declare(parser, option);
    }
    try {
        parser.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    } catch (const CLI::CallForHelp&) {
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw UsageError(misuseIn(command, words).value_or(error.what()));
    }
    refuseLeftovers(command, parser.remaining());

    Arguments arguments;
    for (const Option& option : command.options) {
        std::vector<std::string> values = parser.get_option(option.name)->results();
        if (!option.choices.empty()) {
            for (std::string& value : values) {
                value = chosen(option, value);
            }
        }
        if (!option.repeated && std::ranges::adjacent_find(values, std::not_equal_to()) != values.end()) {
            tell(option.name + " is given more than once; only the last counts, \"" + values.back() + "\".");
        }
        if (!values.empty()) {
            arguments.set(option.name, std::move(values));
        } else if (option.required || option.isOperand()) {
            throw UsageError(command.name + " needs " + synopsisOf(option));
        }
    }
    return arguments;
}

} // namespace cannonball::cli
