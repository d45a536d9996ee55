#include "engine/io/label_fields.h"

#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"
#include "engine/io/text/numbers.h"

#include <algorithm>
#include <charconv>
#include <fmt/format.h>

namespace cannonball {
namespace {

/// "MAR1", "Sept 2", "1-Dec"
bool looksLikeDate(const std::string& text) {
    constexpr std::string_view months =
        " january february march april may june july august september october "
        "november december";
    constexpr std::string_view filler = "0123456789 -/.,";
    const std::size_t first = std::min(text.find_first_not_of(filler), text.size());
    const std::string word = text.substr(first, text.find_last_not_of(filler) + 1 - first);
    return word.size() >= 3 && text.find_first_of(filler.substr(0, 10)) != std::string::npos &&
           months.find(' ' + word) != std::string_view::npos;
}

bool temptsSpreadsheets(std::string_view text) {
    text = trimmed(text.substr(std::min(text.find_first_not_of('\''), text.size())));
    if (text.empty()) {
        return false;
    }
    // A short whole number is shown just as it is spelled.
    if (text.find_first_not_of("0123456789") == std::string_view::npos) {
        return text.size() > 11 || (text.size() > 1 && text[0] == '0');
    }
    const std::string small = lowercase(text);
    const bool numeric = small.find_first_not_of("0123456789.,-/:%e ()$") == std::string::npos &&
                         small[0] != 'e' && small.find_first_of("0123456789") != std::string::npos;
    return std::string_view("=+-@").find(text[0]) != std::string_view::npos || numeric || small == "true" ||
           small == "false" || looksLikeDate(small);
}

} // namespace

std::vector<LabelField> labelFields(const Labels& labels, Site site) {
    std::vector<LabelField> fields;
    if (labels.empty()) {
        return fields;
    }
    const Label& label = labels.at(site);
    if (labels.hasNames()) {
        fields.push_back({labelKeys[0], true, label.name});
    }
    if (labels.hasIds()) {
        fields.push_back({labelKeys[1], true, label.id});
    }
    for (std::size_t axis = 0; axis < labels.givenCount(); ++axis) {
        fields.push_back({labelKeys[textLabelKeys + axis], false,
                          axis < label.given.size() ? fmt::format("{}", label.given[axis]) : ""});
    }
    return fields;
}

void setLabelField(Label& label, std::size_t key, std::string_view value) {
    if (key < textLabelKeys) {
        std::string& text = key == 0 ? label.name : label.id;
        text = validUtf8(value);
        std::ranges::replace(text, '\0', ' '); // JSON can hold it, but a table would not open again.
    } else if (const auto number = value.empty() ? std::nullopt : parseReal(value)) {
        label.given.resize(std::max(label.given.size(), key - textLabelKeys + 1));
        label.given[key - textLabelKeys] = *number;
    }
}

std::string spreadsheetText(std::string_view text) {
    return (temptsSpreadsheets(text) ? "'" : "") + std::string(text);
}

std::string_view withoutSpreadsheetMark(std::string_view text) {
    return text.substr(text.starts_with('\'') && temptsSpreadsheets(text) ? 1 : 0);
}

std::string percentEncoded(std::string_view text) {
    std::string word;
    // Programs do not agree on which characters beyond ASCII are spaces.
    for (const char c : text) {
        const bool plain = c > ' ' && c < 0x7F && c != '%' && c != '"' && c != '#' && text != "-";
        word += plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
    return word.empty() ? "-" : word;
}

std::string percentDecoded(std::string_view word) {
    std::string text;
    for (std::size_t at = 0; at < word.size() && word != "-"; ++at) {
        unsigned char byte = 0;
        const char* const digits = word.data() + at + 1;
        const bool escape = word[at] == '%' && at + 2 < word.size() &&
                            std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        text += escape ? static_cast<char>(byte) : word[at];
        at += escape ? 2 : 0;
    }
    return text;
}

} // namespace cannonball
