// Arguments are what was typed after a command's name. Numbers are always decimal and never follow the
// locale.
#pragma once

#include "app/cli/frame/command.h"

#include <chrono>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <stdexcept>
#include <string_view>

namespace cannonball::cli {

/// A command line that makes no sense. Its message is followed by a pointer to --help.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Values are looked up by Option::name. The typed accessors throw UsageError.
class Arguments {
public:
    void set(const std::string& name, std::vector<std::string> values) { values_[name] = std::move(values); }

    bool has(const std::string& name) const { return values_.contains(name); }
    /// A choice comes back as Option::choices spells it.
    std::optional<std::string> text(const std::string& name) const;
    std::vector<std::string> all(const std::string& name) const;
    std::optional<int> integer(const std::string& name, int lowest, int highest) const;
    std::optional<std::chrono::duration<double>> seconds(const std::string& name) const;
    /// --seed, or 1.
    std::uint64_t seed() const;

private:
    std::map<std::string, std::vector<std::string>> values_;
};

/// The option behind Arguments::seed().
Option seedOption();

/// Sorts `words` into the command's options, and checks them. Nothing if they ask for --help.
std::optional<Arguments> parseArguments(const Command& command, std::span<const std::string> words);

} // namespace cannonball::cli
