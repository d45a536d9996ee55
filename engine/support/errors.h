// What the engine throws. Every what() is a whole message, fit to show to a user.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace cannonball {

/// Input that is broken, ambiguous or past a limit. Reads "file:line: cause", less what is not known.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& cause) : InputError({}, 0, cause) {}
    InputError(const std::string& file, std::size_t line, const std::string& cause);

    const std::string& file() const { return file_; }
    /// From 1, or 0 where no single line is at fault.
    std::size_t line() const { return line_; }
    const std::string& cause() const { return cause_; }

private:
    std::string file_;
    std::size_t line_;
    std::string cause_;
};

/// A file that could not be written. Whatever stood at its path is unchanged.
class OutputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Work that was stopped through its Progress.
class Canceled : public std::runtime_error {
public:
    Canceled() : std::runtime_error("canceled") {}
};

} // namespace cannonball
