// Where a result goes: to a file, which appears whole or not at all, or to standard output.
#pragma once

#include "app/cli/frame/arguments.h"
#include "engine/io/formats.h"

namespace cannonball::cli {

/// To standard output. Throws OutputError for a closed pipe or a full disk.
void printResult(std::string_view text);

/// -o, or --output, which is its name in Arguments.
Option outputOption(std::string help);

/// ".json, .csv or .xyz"
std::string extensionsFor(FormatRow::Holds content);

/// --format, with the formats that hold a stack or those that hold a coloring.
Option stackFormatOption();
Option coloringFormatOption();

class Destination {
public:
    /// No name, or "-", is standard output. Throws OutputError at once for a file that cannot be created, so
    /// that no long work is done in vain.
    explicit Destination(const std::optional<std::string>& name);

    /// `named` is the value of --format. Without it the extension decides, and without an extension it is a
    /// document, or the coloring's JSON. Both throw UsageError.
    Format stackFormat(const std::optional<std::string>& named = {}) const {
        return chosenFormat(named, FormatRow::Holds::Stack);
    }
    Format coloringFormat(const std::optional<std::string>& named = {}) const {
        return chosenFormat(named, FormatRow::Holds::Coloring);
    }

    /// These throw OutputError.
    void write(const std::function<void(std::ostream&)>& fill) const;
    void write(Format format, const Document& document) const;
    void write(Format format, const Coloring& coloring, const std::string& title) const;

private:
    Format chosenFormat(const std::optional<std::string>& named, FormatRow::Holds content) const;
    void writeWithProgress(const std::function<void(std::ostream&, const Progress&)>& fill) const;

    std::optional<std::string> file_;
};

} // namespace cannonball::cli
