#include "app/cli/frame/output.h"

#include "app/cli/frame/input.h"
#include "app/cli/frame/terminal.h"
#include "engine/io/files.h"
#include "engine/support/words.h"

#include <algorithm>
#include <ostream>

namespace cannonball::cli {
namespace {

using Holds = FormatRow::Holds;

Option formatOption(Holds content, std::string help) {
    return {"--format", "F", std::move(help), collected(formatsFor(content), &FormatRow::name)};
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

std::string extensionsFor(Holds content) {
    const auto usual = [](const FormatRow& row) { return '.' + row.extensions.front(); };
    return listed(collected(formatsFor(content), usual), "or");
}

Option stackFormatOption() {
    return formatOption(Holds::Stack, "The format to write, whatever the extension.");
}

Option coloringFormatOption() {
    return formatOption(Holds::Coloring, "Write the coloring itself in this format, whatever the extension.");
}

Destination::Destination(const std::optional<std::string>& name) : file_(name == "-" ? std::nullopt : name) {
    if (file_) {
        tryToCreate(pathOf(*file_));
    }
}

Format Destination::chosenFormat(const std::optional<std::string>& named, Holds content) const {
    const std::vector<FormatRow> rows = formatsFor(content);
    if (named || !file_ || !pathOf(*file_).has_extension()) {
        return named ? *formatNamed(*named) : rows.front().format;
    }
    const std::optional<Format> format = formatOf(pathOf(*file_));
    if (format == Format::Json && content == Holds::Stack) {
        return Format::Document; // A document is JSON too.
    }
    if (!format || std::ranges::count(rows, *format, &FormatRow::format) == 0) {
        throw UsageError(*file_ +
                         (format == Format::Document ? ": a document holds no coloring"
                                                     : ": the extension names no format to write") +
                         "; use " + extensionsFor(content));
    }
    return *format;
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
