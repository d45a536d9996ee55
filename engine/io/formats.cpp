#include "engine/io/formats.h"

#include "engine/io/files.h"
#include "engine/io/json_reader.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"

namespace cannonball {
namespace {

struct FormatName {
    std::string_view name;
    Format format;
};

constexpr std::array formatNames{FormatName{"cannonball", Format::Document},
                                 FormatName{"json", Format::Json},
                                 FormatName{"csv", Format::Csv},
                                 FormatName{"tsv", Format::Tsv},
                                 FormatName{"dimacs", Format::Dimacs},
                                 FormatName{"graphml", Format::GraphMl},
                                 FormatName{"xyz", Format::Xyz},
                                 FormatName{"col", Format::Dimacs},
                                 FormatName{"tab", Format::Tsv},
                                 FormatName{"extxyz", Format::Xyz}};

std::optional<Format> formatByExtension(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    return dot == std::string_view::npos ? std::nullopt : formatNamed(name.substr(dot + 1));
}

} // namespace

std::string_view toString(Format format) {
    return std::ranges::find(formatNames, format, &FormatName::format)->name;
}

std::optional<Format> formatNamed(std::string_view name) {
    const auto found = std::ranges::find(formatNames, lowercase(name), &FormatName::name);
    return found == formatNames.end() ? std::nullopt : std::optional(found->format);
}

std::optional<Format> formatOf(const std::filesystem::path& path) {
    return formatByExtension(displayName(path.filename()));
}

Input readInput(std::string_view bytes, const std::string& name, const ReadOptions& options) {
    const DecodedText decoded(bytes, name);
    JsonReader reader(decoded.text(), name, options.progress);
    if (reader.isColoring()) {
        return {documentFromColoring(reader), Format::Json};
    }
    return {documentFrom(reader), Format::Document};
}

} // namespace cannonball
