// A Command describes itself as data. The parser, --help, the man page and shell completion all follow from
// it.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace cannonball::cli {

class Arguments;

enum class Exit { Done = 0, CheckFailed = 1, BadInput = 2 };

struct Option {
    /// "--seed", or for an operand its placeholder, "FILE".
    std::string name;
    /// The placeholder of an option's value, "N". A switch has none.
    std::string value;
    /// A sentence or two.
    std::string help;
    /// If there are any, the value must be one of them, in any case.
    std::vector<std::string> choices;
    /// Values for shell completion to offer, where others are allowed too.
    std::vector<std::string> suggestions;
    /// "-o"
    std::string shortName;
    /// Operands always are.
    bool required = false;
    /// Every value counts. Otherwise the last one does.
    bool repeated = false;

    bool isOperand() const { return !name.starts_with('-'); }
    const std::string& placeholder() const { return isOperand() ? name : value; }
    bool takesPath() const {
        return placeholder() == "IN" || placeholder() == "OUT" || placeholder().ends_with("FILE") ||
               placeholder() == "RULE.py";
    }
};
using Options = std::vector<Option>;

inline Options operator+(Options first, const Options& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

struct Example {
    /// A whole command line.
    std::string line;
    std::string effect;
};

struct Command {
    std::string name;
    /// For the list of commands: a few words, without a full stop.
    std::string summary;
    /// A paragraph.
    std::string description;
    Options options;
    std::vector<Example> examples;
    /// Whatever it throws becomes one message and Exit::BadInput.
    std::function<Exit(const Arguments&)> run;
};

/// The program as a whole.
struct Program {
    std::string name;
    std::string version;
    std::string summary;
    std::string description;
    std::vector<Example> examples;
    std::vector<Command> commands;
};

} // namespace cannonball::cli
