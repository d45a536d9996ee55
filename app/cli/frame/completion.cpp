#include "app/cli/frame/completion.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace cannonball::cli {
namespace {

std::string offeredValues(const Option& option) {
    return fmt::to_string(fmt::join(option.choices.empty() ? option.suggestions : option.choices, " "));
}

std::string firstSentence(const std::string& help) {
    const std::size_t stop = help.find(". ");
    return help.substr(0, stop == std::string::npos && help.ends_with('.') ? help.size() - 1 : stop);
}

/// For the inside of single quotes, in zsh and fish alike. Each of `special` gets a backslash.
std::string shellText(std::string_view text, std::string_view special = {}) {
    std::string result;
    for (const char c : text) {
        if (special.find(c) != std::string_view::npos) {
            result += '\\';
        }
        result += c == '\'' ? "'\\''" : std::string(1, c);
    }
    return result;
}

/// The arguments of compgen for a value.
std::string bashAction(const Option& option) {
    return option.takesPath() ? "(-f)" : fmt::format("(-W '{}')", offeredValues(option));
}

std::string bashCase(const Command& command) {
    std::string flags = "--help";
    std::string values;
    std::string operand = "(-W '')";
    for (const Option& option : command.options) {
        if (option.isOperand()) {
            operand = bashAction(option);
            continue;
        }
        flags += " " + option.name;
        if (!option.value.empty()) {
            values += fmt::format("        {}{}{}) offer={} ;;\n", option.shortName,
                                  option.shortName.empty() ? "" : "|", option.name, bashAction(option));
        }
    }
    return fmt::format("    {})\n        case $previous in\n{}"
                       "        *) if [[ $word == -* ]]; then offer=(-W '{}'); else offer={}; fi ;;\n"
                       "        esac ;;\n",
                       command.name, values, flags, operand);
}

std::string zshSpecification(const Option& option) {
    const std::string offered = offeredValues(option);
    const std::string action = offered.empty() ? " " : "(" + offered + ")";
    const std::string value =
        fmt::format(":{}:{}", shellText(option.placeholder(), ":"), option.takesPath() ? "_files" : action);
    const std::string_view repeat = option.repeated ? "*" : "";
    if (option.isOperand()) {
        return fmt::format("'{}{}'", repeat, value);
    }
    return fmt::format("'{}'{}'[{}]{}'", repeat,
                       option.shortName.empty() ? option.name
                                                : "{" + option.shortName + "," + option.name + "}",
                       shellText(firstSentence(option.help), "[]:"), option.value.empty() ? "" : value);
}

std::string fishArguments(const Option& option) {
    std::string words;
    if (!option.isOperand()) {
        words += fmt::format(" -l {} -d '{}'", option.name.substr(2), shellText(firstSentence(option.help)));
        words += option.shortName.empty() ? "" : " -s " + option.shortName.substr(1);
        words += option.value.empty() ? "" : " -r";
    }
    if (option.takesPath()) {
        return words + " -F";
    }
    return option.placeholder().empty() ? words : fmt::format("{} -f -a '{}'", words, offeredValues(option));
}

} // namespace

std::string bashCompletion(const Program& program) {
    std::string names;
    std::string cases;
    for (const Command& command : program.commands) {
        names += command.name + " ";
        cases += bashCase(command);
    }
    return fmt::format(R"sh(# bash completion for {0}
_cannonball_cli() {{
    local word=$2 previous=$3 offer=(-W '')
    [[ $previous == = ]] && previous=${{COMP_WORDS[COMP_CWORD - 2]}}
    case ${{COMP_WORDS[1]}} in
{2}    esac
    ((COMP_CWORD == 1)) && offer=(-W '{1}--help --version')
    if [[ ${{offer[0]}} == -f ]]; then
        compopt -o default 2>/dev/null
        COMPREPLY=()
    else
        COMPREPLY=($(compgen "${{offer[@]}}" -- "$word"))
    fi
}}
complete -F _cannonball_cli {0}
)sh",
                       program.name, names, cases);
}

std::string zshCompletion(const Program& program) {
    std::string summaries;
    std::string cases;
    for (const Command& command : program.commands) {
        summaries += fmt::format("    '{}:{}'\n", command.name, shellText(command.summary));
        cases += command.name + ") _arguments '--help[Show the help]'";
        for (const Option& option : command.options) {
            cases += " \\\n    " + zshSpecification(option);
        }
        cases += " ;;\n";
    }
    return fmt::format(R"sh(#compdef {0}
local -a subcommands=(
{1})
if ((CURRENT == 2)); then
    _describe command subcommands || compadd -- --help --version
    return
fi
shift words
((CURRENT--))
case $words[1] in
{2}esac
)sh",
                       program.name, summaries, cases);
}

std::string fishCompletion(const Program& program) {
    std::string script =
        fmt::format("complete -c {0} -f\ncomplete -c {0} -l help -d 'Show the help'\n"
                    "complete -c {0} -n __fish_use_subcommand -l version -d 'Show the version'\n",
                    program.name);
    for (const Command& command : program.commands) {
        script += fmt::format("complete -c {} -n __fish_use_subcommand -a {} -d '{}'\n", program.name,
                              command.name, shellText(command.summary));
        for (const Option& option : command.options) {
            script += fmt::format("complete -c {} -n '__fish_seen_subcommand_from {}'{}\n", program.name,
                                  command.name, fishArguments(option));
        }
    }
    return script;
}

} // namespace cannonball::cli
