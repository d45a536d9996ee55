#include "app/cli/frame/help.h"

#include "app/cli/frame/text.h"

#include <array>
#include <boost/locale/utf.hpp>
#include <fmt/format.h>

namespace cannonball::cli {
namespace {

constexpr std::array exitMeanings{
    "Done.", "A check failed: an improper coloring, or a claim that fails.",
    "Bad input or usage, or the output could not be written. No partial file is left."};

std::string usageOf(const Program& program, const Command& command) {
    std::string usage = program.name + " " + command.name;
    bool hasOptional = false;
    for (const Option& option : command.options) {
        if (option.isOperand() || option.required) {
            usage += " " + synopsisOf(option);
        } else {
            hasOptional = true;
        }
    }
    return usage + (hasOptional ? " [OPTIONS]" : "");
}

/// "-o, --output OUT"
std::string headingOf(const Option& option) {
    if (option.shortName.empty()) {
        return synopsisOf(option);
    }
    return option.shortName + ", " + option.name + (option.value.empty() ? "" : " " + option.value);
}

std::string explanationOf(const Option& option) {
    if (option.choices.empty()) {
        return option.help;
    }
    return fmt::format("{} {} is {}.", option.help, option.placeholder(), listed(option.choices, "or"));
}

std::string examplesHelp(const std::vector<Example>& examples) {
    std::string help = "\nExamples:\n";
    for (const Example& example : examples) {
        help += wrapped("  " + example.line, example.effect, 6);
    }
    return help;
}

/// A line of roff that shows `text` as it is. Only ASCII is safe with every formatter.
std::string roffLine(std::string_view text) {
    std::string line = "\\&";
    for (auto at = text.begin(); at != text.end();) {
        const auto code = boost::locale::utf::utf_traits<char>::decode(at, text.end());
        if (code >= 0x80) {
            line += fmt::format("\\[u{:04X}]", code);
        } else if (code == '\\') {
            line += "\\e";
        } else if (code == '\'') {
            line += "\\(aq";
        } else {
            line += code == '-' ? "\\-" : std::string(1, static_cast<char>(code));
        }
    }
    return line + '\n';
}

std::string roffEntry(std::string_view heading, std::string_view text) {
    return ".TP\n.B\n" + roffLine(heading) + roffLine(text);
}

std::string roffExamples(const std::vector<Example>& examples) {
    std::string roff;
    for (const Example& example : examples) {
        roff += roffEntry(example.line, example.effect);
    }
    return roff;
}

} // namespace

std::string programHelp(const Program& program) {
    std::string help = fmt::format("Usage: {} COMMAND [ARGUMENTS]\n\n{}\nCommands:\n", program.name,
                                   wrapped("", program.description, 0));
    for (const Command& command : program.commands) {
        help += wrapped("  " + command.name, command.summary, 14);
    }
    help += "\nOptions:\n" + wrapped("  -h, --help", "Show this help, or after a command, its own", 14) +
            wrapped("  --version", "Show the version", 14) + examplesHelp(program.examples) +
            "\nExit status:\n";
    for (std::size_t status = 0; status < exitMeanings.size(); ++status) {
        help += wrapped(fmt::format("  {}", status), exitMeanings.at(status), 5);
    }
    return help;
}

std::string commandHelp(const Program& program, const Command& command) {
    std::string help =
        fmt::format("Usage: {}\n\n{}\n", usageOf(program, command), wrapped("", command.description, 0));
    for (const Option& option : command.options) {
        help += wrapped("  " + headingOf(option) + " ", explanationOf(option), 26);
    }
    return help + examplesHelp(command.examples);
}

std::string manPage(const Program& program) {
    std::string roff = fmt::format(
        ".TH CANNONBALL\\-CLI 1 \"\" \"Cannonball {}\"\n.nh\n.ad l\n.SH NAME\n{} \\- {}\n.SH SYNOPSIS\n",
        program.version, program.name, program.summary);
    for (const Command& command : program.commands) {
        roff += roffLine(usageOf(program, command)) + ".br\n";
    }
    roff += roffLine(program.name + " [COMMAND] --help") + ".br\n" + roffLine(program.name + " --version") +
            ".SH DESCRIPTION\n" + roffLine(program.description) + ".SH COMMANDS\n";
    for (const Command& command : program.commands) {
        roff += ".SS " + command.name + "\n" + roffLine(command.description);
        for (const Option& option : command.options) {
            roff += roffEntry(headingOf(option), explanationOf(option));
        }
        roff += ".PP\nExamples:\n.RS\n" + roffExamples(command.examples) + ".RE\n";
    }
    roff += ".SH EXIT STATUS\n";
    for (std::size_t status = 0; status < exitMeanings.size(); ++status) {
        roff += roffEntry(std::to_string(status), exitMeanings.at(status));
    }
    return roff + ".SH EXAMPLES\n" + roffExamples(program.examples) + ".SH SEE ALSO\n.BR cannonball (1)\n";
}

} // namespace cannonball::cli
