#include "app/features/files/import/reading.h"

#include "engine/io/cell_list.h"
#include "engine/io/text/encoding.h"

namespace cannonball::app {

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
        const std::string place = error.line() == 0 ? "" : "Line " + std::to_string(error.line()) + ": ";
        return {std::nullopt, place + error.cause(), error.line()};
    }
}

void addCandidates(Reading& reading, std::string_view bytes, const std::string& name, ReadOptions options) {
    constexpr std::size_t sampleBytes = 100'000;
    const DecodedText decoded(bytes, name);
    std::string_view text = decoded.text();
    reading.sampled = text.size() > sampleBytes;
    text = reading.sampled ? text.substr(0, text.find_last_of("\r\n", sampleBytes)) : text;
    for (std::size_t index = 0; index < layoutNames.size(); ++index) {
        options.layout = static_cast<HexLayout>(index);
        const auto input = attemptReading(text, name, options).input;
        const Stack stack = input ? input->document.stack : Stack();
        reading.candidates.push_back({*options.layout, stack, countContacts(stack)});
    }
}

} // namespace cannonball::app
