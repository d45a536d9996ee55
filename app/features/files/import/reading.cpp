#include "app/features/files/import/reading.h"

namespace cannonball::app {
namespace {

std::string withLine(std::size_t line, const std::string& cause) {
    return line == 0 ? cause : "Line " + std::to_string(line) + ": " + cause;
}

} // namespace

ImportChoices findImportChoices(std::string_view bytes, const std::string& name, const Progress& progress) {
    try {
        switch (guessFormat(bytes, name)) {
        case Format::Csv:
            return previewTable(bytes, name);
        case Format::Xyz:
            return previewCoordinates(bytes, name, progress);
        default:
            return {};
        }
    } catch (const InputError&) {
        return {}; // The reading will meet the same fault, and report it.
    }
}

Reading attemptReading(std::string_view bytes, const std::string& name, const ReadOptions& options) {
    try {
        return {readInput(bytes, name, options)};
    } catch (const OffLatticeError& error) {
        return {std::nullopt, error.finding(), error.line(), error.fitting()};
    } catch (const InputError& error) {
        return {std::nullopt, withLine(error.line(), error.cause()), error.line()};
    }
}

} // namespace cannonball::app
