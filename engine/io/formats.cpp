#include "engine/io/formats.h"

#include "engine/io/coordinates/coordinates.h"
#include "engine/io/coordinates/xyz.h"
#include "engine/io/files.h"
#include "engine/io/json/stack_file.h"
#include "engine/io/tables/table.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"
#include "engine/io/writers/subject.h"

namespace cannonball {
namespace {

std::optional<Format> formatByExtension(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    return dot == std::string_view::npos ? std::nullopt : formatNamed(name.substr(dot + 1));
}

/// A title such as "{draft}" or "[2024]" may open a table.
bool looksLikeJson(std::string_view text) {
    text = trimmed(text);
    const std::string_view rest = trimmed(text.substr(text.empty() ? 0 : 1));
    if (text.starts_with('{')) {
        return rest.empty() || std::string_view("\"'}").find(rest[0]) != std::string_view::npos;
    }
    return text.starts_with('[') && (rest.starts_with('[') || rest.starts_with('{'));
}

bool looksLikeDimacs(std::string_view text) {
    Lines lines(text);
    while (lines.next() && (lines.line().starts_with("c ") || lines.line() == "c")) {
    }
    return lines.line().starts_with("p edge ") || lines.line().starts_with("p col ");
}

Format formatOfText(std::string_view text, const std::string& name) {
    const std::optional<Format> named = formatByExtension(name);
    if (looksLikeJson(text) || named == Format::Document || named == Format::Json) {
        return Format::Document;
    }
    const std::string_view start = trimmed(text).substr(0, 1000);
    if (looksLikeDimacs(text) ||
        (start.starts_with('<') && start.find("<graphml") != std::string_view::npos)) {
        throw InputError(name, 0,
                         "DIMACS and GraphML files are written but not read; open a document, a coloring, a "
                         "table or an XYZ file");
    }
    if (start.starts_with("<?xml") || lowercase(start.substr(0, 9)) == "<!doctype" ||
        lowercase(start.substr(0, 5)) == "<html") {
        throw InputError(
            name, 0,
            "this is XML or a web page, not a table; if it comes from a spreadsheet, save it as CSV");
    }
    if (named == Format::Csv || named == Format::Tsv) {
        return Format::Csv;
    }
    return named == Format::Xyz || looksLikeXyz(text) ? Format::Xyz : Format::Csv;
}

} // namespace

const std::vector<FormatRow>& allFormats() {
    using enum FormatRow::Holds;
    static const std::vector<FormatRow> rows{
        {Format::Document, "cannonball", "Cannonball document", {"cannonball"}, Stack, readJson, nullptr},
        {Format::Json,
         "json",
         "Coloring, which cannonball-cli can verify",
         {"json"},
         Coloring,
         readJson,
         writeJson},
        {Format::Csv, "csv", "Table", {"csv"}, Either, readTable, writeTable<','>},
        {Format::Tsv, "tsv", "Table with tabs", {"tsv", "tab"}, Either, readTable, writeTable<'\t'>},
        {Format::Dimacs, "dimacs", "DIMACS graph", {"col"}, Either, nullptr, writeDimacs},
        {Format::GraphMl, "graphml", "GraphML", {"graphml"}, Either, nullptr, writeGraphMl},
        {Format::Xyz, "xyz", "Extended XYZ", {"xyz", "extxyz"}, Either, readCoordinates, writeXyz}};
    return rows;
}

const FormatRow& rowOf(Format format) {
    return *std::ranges::find(allFormats(), format, &FormatRow::format);
}

std::vector<FormatRow> formatsFor(FormatRow::Holds content) {
    std::vector<FormatRow> rows = allFormats();
    std::erase_if(rows, [&](const FormatRow& row) {
        return row.holds != content && row.holds != FormatRow::Holds::Either;
    });
    return rows;
}

std::string_view toString(Format format) {
    return rowOf(format).name;
}

std::optional<Format> formatNamed(std::string_view name) {
    const auto found = std::ranges::find_if(allFormats(), [word = lowercase(name)](const FormatRow& row) {
        return row.name == word || std::ranges::count(row.extensions, word) > 0;
    });
    return found == allFormats().end() ? std::nullopt : std::optional(found->format);
}

std::optional<Format> formatOf(const std::filesystem::path& path) {
    return formatByExtension(displayName(path.filename()));
}

Format guessFormat(std::string_view bytes, const std::string& name) {
    return formatOfText(DecodedText(bytes, name).text(), name);
}

Input readInput(std::string_view bytes, const std::string& name, const ReadOptions& options) {
    const DecodedText decoded(bytes, name);
    Input input = rowOf(formatOfText(decoded.text(), name)).read(decoded.text(), name, options);
    if (decoded.codePage() && !(input.document.title + input.document.notes).empty()) {
        input.notices.push_back("The file is not UTF-8, so its title and notes are read as " +
                                *decoded.codePage() + ".");
    }
    return input;
}

Input readInput(InputFile& file, const ReadOptions& options) {
    return streamsAsJson(file) ? streamJson(file, options) : readInput(file.rest(), file.name(), options);
}

} // namespace cannonball
