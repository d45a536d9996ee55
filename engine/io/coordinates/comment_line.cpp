#include "engine/io/coordinates/comment_line.h"

#include "engine/io/text/lines.h"
#include "engine/io/text/numbers.h"
#include "engine/support/errors.h"

#include "engine/io/label_fields.h"
#include <algorithm>

namespace cannonball {
namespace {

/// Takes a word or a quoted text off the front. A key also ends at "=".
std::string takeCommentWord(std::string_view& line, bool isKey) {
    const std::size_t quote = line.empty() ? std::string_view::npos : std::string_view("\"'{[").find(line[0]);
    std::string_view ends = isKey ? " \t=" : " \t";
    if (quote != std::string_view::npos && !isKey) {
        ends = std::string_view("\"'}]").substr(quote, 1);
        line.remove_prefix(1);
    }
    std::string word;
    for (; !line.empty() && ends.find(line[0]) == std::string_view::npos; line.remove_prefix(1)) {
        line.remove_prefix(line[0] == '\\' && line.size() > 1 ? 1 : 0);
        word += line[0];
    }
    line.remove_prefix(!line.empty() && line[0] != '=' ? 1 : 0);
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    return word;
}

std::string_view takeProperty(std::string_view& list) {
    const std::string_view field = list.substr(0, list.find(':'));
    list.remove_prefix(std::min(field.size() + 1, list.size()));
    return field;
}

} // namespace

std::map<std::string, std::string> commentKeys(std::string_view line) {
    constexpr std::size_t mostKeys = 1000;
    std::map<std::string, std::string> keys;
    while (!line.empty() && keys.size() < mostKeys) {
        const std::string key = lowercase(takeCommentWord(line, true));
        if (line.starts_with('=')) {
            line.remove_prefix(std::min(line.find_first_not_of(" \t", 1), line.size()));
            keys.emplace(key, takeCommentWord(line, false));
        }
    }
    return keys;
}

AtomColumns atomColumns(std::string_view properties) {
    constexpr Quantity columnCount{"", 1, 10'000'000};
    AtomColumns columns{std::nullopt, 0, std::nullopt, 0};
    bool hasPosition = false;
    for (std::string_view rest = properties; !rest.empty();) {
        std::string name = lowercase(takeProperty(rest));
        while (rest.starts_with(':')) { // A name such as "my::q".
            rest.remove_prefix(1);
            name += "::" + lowercase(takeProperty(rest));
        }
        const std::string_view type = takeProperty(rest);
        const WholeNumber count = parseWhole(takeProperty(rest), DecimalMark::Point);
        if (type.size() != 1 || !columnCount.admits(count)) {
            throw InputError("Properties must list name:type:count for each column, but does not for " +
                             excerpt(name));
        }
        if ((name == "pos" || name == "positions" || name == "position") && count.value == 3) {
            columns.position = columns.width;
            hasPosition = true;
        } else if (name == "species" ||
                   (!columns.species && (name == "element" || name == "z" || name == "type"))) {
            columns.species = columns.width;
        } else if (name == "demand" || name == "demands") {
            if (count.value != 1) {
                throw InputError("Properties must give the demand one column, as in demand:I:1");
            }
            columns.demand = columns.width;
        } else if (const std::size_t key = indexIn(labelKeys, name); key < labelKeys.size()) {
            columns.labels.emplace_back(key, columns.width);
        }
        columns.width += static_cast<std::size_t>(count.value);
    }
    if (!hasPosition) {
        throw InputError("Properties lacks the coordinates, pos:R:3");
    }
    return columns;
}

} // namespace cannonball
