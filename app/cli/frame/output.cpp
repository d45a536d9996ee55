#include "app/cli/frame/output.h"

#include "app/cli/frame/input.h"
#include "app/cli/frame/terminal.h"
#include "engine/io/files.h"

#include <array>
#include <ostream>

namespace cannonball::cli {
namespace {

Option formatOption(Format first, std::string help) {
    return {
        "--format", "F", std::move(help),
        namesOf(std::array{first, Format::Csv, Format::Tsv, Format::Dimacs, Format::GraphMl, Format::Xyz})};
}

/// Starts a write and calls it off. Not for a pipe, whose reader would take that for the end.
void tryToCreate(const std::filesystem::path& path) {
    std::error_code ignored;
    if (std::filesystem::is_other(path, ignored)) {
        return;
    }
    try {
        writeFile(path, [](std::ostream&) { throw Canceled(); });
    } catch (const Canceled&) {
        return;
    }
}

} // namespace

void printResult(std::string_view text) {
    writeStandardOutput([&](std::ostream& out) { out << text; });
}

Option outputOption(std::string help) {
    return {.name = "--output", .value = "OUT", .help = std::move(help), .shortName = "-o"};
}

Option stackFormatOption() {
    return formatOption(Format::Document, "The format to write, whatever the extension.");
}

Option coloringFormatOption() {
    return formatOption(Format::Json, "Write the coloring itself in this format, whatever the extension.");
}

Destination::Destination(const std::optional<std::string>& name) : file_(name == "-" ? std::nullopt : name) {
    if (file_) {
        tryToCreate(pathOf(*file_));
    }
}

std::optional<Format> Destination::chosenFormat(const std::optional<std::string>& named) const {
    if (named) {
        return formatNamed(*named);
    }
    if (!file_ || !pathOf(*file_).has_extension()) {
        return std::nullopt;
    }
    const std::optional<Format> format = formatOf(pathOf(*file_));
    if (!format) {
        throw UsageError(*file_ + ": the extension names no format; use .cannonball for a stack, .json for a "
                                  "coloring, .csv, .tsv, .col, .graphml or .xyz for either");
    }
    return format;
}

Format Destination::stackFormat(const std::optional<std::string>& named) const {
    const Format format = chosenFormat(named).value_or(Format::Document);
    return format == Format::Json ? Format::Document : format; // A document is JSON too.
}

Format Destination::coloringFormat(const std::optional<std::string>& named) const {
    const Format format = chosenFormat(named).value_or(Format::Json);
    if (format == Format::Document) {
        throw UsageError(file_.value_or("-") +
                         ": a document holds no coloring; use .json, .csv, .tsv, .col, .graphml or .xyz");
    }
    return format;
}

void Destination::write(const std::function<void(std::ostream&)>& fill) const {
    if (file_) {
        writeFile(pathOf(*file_), fill);
    } else {
        writeStandardOutput(fill);
    }
}

void Destination::write(Format format, const Document& document) const {
    writeWithProgress(
        [&](std::ostream& out, const Progress& progress) { writeStack(out, format, document, progress); });
}

void Destination::write(Format format, const Coloring& coloring, const std::string& title) const {
    writeWithProgress([&](std::ostream& out, const Progress& progress) {
        writeColoring(out, format, coloring, title, progress);
    });
}

void Destination::writeWithProgress(const std::function<void(std::ostream&, const Progress&)>& fill) const {
    ProgressLine line("Writing");
    // What goes to standard output may end up on the same terminal, also at the far end of a pipe.
    write([&](std::ostream& out) { fill(out, file_ ? line.progress() : Progress()); });
}

} // namespace cannonball::cli
