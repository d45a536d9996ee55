#include "engine/io/formats.h"

#include "engine/io/coordinates/coordinates.h"
#include "engine/io/coordinates/xyz.h"
#include "engine/io/files.h"
#include "engine/io/foreign.h"
#include "engine/io/json/hex_json.h"
#include "engine/io/json/stack_file.h"
#include "engine/io/tables/table.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"
#include "engine/io/writers/subject.h"

namespace cannonball {
namespace {

/// The longest that fits, since one may have two parts.
std::optional<Format> formatByExtension(std::string_view name) {
    for (std::size_t dot = name.find('.'); dot != std::string_view::npos; dot = name.find('.', dot + 1)) {
        if (const auto format = formatNamed(name.substr(dot + 1));
            format && !lowercase(name).ends_with(".gephi")) {
            return format;
        }
    }
    return std::nullopt;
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

Format formatOfText(std::string_view text, const std::string& name) {
    const std::optional<Format> named =
        formatByExtension(name.substr(0, name.size() - (lowercase(name).ends_with(".gz") ? 3 : 0)));
    if (looksLikeJson(text) || named == Format::Document || named == Format::Json ||
        named == Format::HexJson) {
        return named == Format::HexJson || looksLikeHexJson(text) ? Format::HexJson : Format::Document;
    }
    refuseForeign(text, name);
    if (named == Format::Csv || named == Format::Tsv) {
        return Format::Csv;
    }
    return named == Format::Xyz || looksLikeXyz(text) ? Format::Xyz : Format::Csv;
}

void noteUnusedOptions(Input& input, const ReadOptions& options) {
    const bool table = input.format == Format::Csv || input.format == Format::Tsv;
    const bool atoms = input.format == Format::Xyz;
    for (const auto& [flag, unused] :
         {std::pair{"--layout", options.layout && !table && input.format != Format::HexJson &&
                                    !(atoms && options.layout == HexLayout::Cartesian)},
          {"--grid", options.grid && !table},
          {"--columns", options.columns && !table},
          {"--only", !options.only.empty() && !atoms},
          {"--species", !options.speciesDemands.empty() && !atoms}}) {
        if (unused) {
            input.notices.push_back(std::string(flag) +
                                    " does not apply to this kind of file, and is not used.");
        }
    }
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
        {Format::Xyz, "xyz", "Extended XYZ", {"xyz", "extxyz"}, Either, readCoordinates, writeXyz},
        {Format::Gephi, "gephi", "GraphML for Gephi", {"gephi.graphml"}, Either, nullptr, writeGephi},
        {Format::HexJson, "hexjson", "HexJSON", {"hexjson"}, Nothing, readHexJson, nullptr}};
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
    Format format = formatOfText(decoded.text(), name);
    if (format == Format::Xyz && (options.grid || options.columns) &&
        formatByExtension(name) != Format::Xyz) {
        format = Format::Csv;
    }
    Input input = rowOf(format).read(decoded.text(), name, options);
    const auto beyondAscii = [](const Labels::Entry& entry) {
        return std::ranges::any_of(entry.label.name + entry.label.id,
                                   [](unsigned char c) { return c > 0x7F; });
    };
    if (decoded.codePage()) {
        const bool named = std::ranges::any_of(input.document.stack.labels().all(), beyondAscii);
        if (named || !(input.document.title + input.document.notes).empty()) {
            input.notices.push_back(std::string("The file is not UTF-8, so its ") +
                                    (named ? "names" : "title and notes") + " are read as " +
                                    *decoded.codePage() + ".");
        }
    }
    noteUnusedOptions(input, options);
    return input;
}

Input readInput(InputFile& file, const ReadOptions& options) {
    if (!streamsAsJson(file) ||
        formatOfText(file.piece().substr(file.piece().find('{')), file.name()) != Format::Document) {
        return readInput(file.rest(), file.name(), options);
    }
    Input input = streamJson(file, options);
    noteUnusedOptions(input, options);
    return input;
}

} // namespace cannonball
