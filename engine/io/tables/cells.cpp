#include "engine/io/tables/cells.h"

#include "engine/io/text/lines.h"

#include <algorithm>
#include <optional>

namespace cannonball {
namespace {

/// Names with spaces around each. An earlier entry for a role beats a later one.
struct Synonyms {
    Role role;
    std::string_view names;
};

constexpr std::array headingSynonyms{
    Synonyms{Role::X, " x "},
    Synonyms{Role::Y, " y "},
    Synonyms{Role::Z, " z "},
    Synonyms{Role::Z, " layer layers level plane floor schicht ebene lage couche capa "},
    Synonyms{Role::Demand, " demand demands bedarf nachfrage demande demanda "},
    Synonyms{Role::Demand, " weight weights gewicht poids peso "},
    Synonyms{Role::Demand, " d w load multiplicity requirement calls "},
    Synonyms{Role::Demand, " channels colors colours count value "},
    Synonyms{Role::Stacking, " stacking stapelfolge "},
    Synonyms{Role::Stacking, " letter "}};

/// Other names for x, y and z. They count only together: a lone r may be a radius.
constexpr std::array<std::array<std::string_view, 3>, 4> axisSynonyms{
    {{"q", "r", ""}, {"i", "j", "k"}, {"col", "row", ""}, {"column", "row", ""}}};

constexpr std::string_view fillerWords = " coordinate coordinates coord coords koordinate pos position site "
                                         "index idx axial axis no nr number num of "
                                         "the cell ball grid hex lattice node vertex channel ";

bool isListed(std::string_view names, std::string_view word) {
    return names.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

/// In small letters, without a unit in brackets and without words that say nothing: "x" for "X-Coord. (m)".
std::vector<std::string> headingWords(std::string_view heading) {
    constexpr std::size_t longest = 60;
    std::vector<std::string> words;
    if (heading.size() > longest) {
        return words;
    }
    heading = heading.substr(0, heading.find_first_of("([", 1));
    std::string word;
    char before = ' ';
    for (const char c : std::string(heading) + ' ') {
        const bool parts = std::string_view(" \t\r\n_-.:#*'()[]").find(c) != std::string_view::npos;
        const bool hump = c >= 'A' && c <= 'Z' && before >= 'a' && before <= 'z';
        if ((parts || hump) && !word.empty()) {
            if (!isListed(fillerWords, lowercase(word))) {
                words.push_back(lowercase(word));
            }
            word.clear();
        }
        word.append(parts ? 0 : 1, c);
        before = c;
    }
    return words;
}

/// The place in headingSynonyms, if all the words agree on the role, as those of "layer z" do.
std::optional<std::size_t> synonymsOf(const std::vector<std::string>& words) {
    std::optional<std::size_t> best;
    for (const std::string& word : words) {
        const auto found =
            std::ranges::find_if(headingSynonyms, [&](const Synonyms& s) { return isListed(s.names, word); });
        if (found == headingSynonyms.end() || (best && headingSynonyms[*best].role != found->role)) {
            return std::nullopt;
        }
        best = std::min(best.value_or(headingSynonyms.size()),
                        static_cast<std::size_t>(found - headingSynonyms.begin()));
    }
    return best;
}

std::vector<std::size_t> columnsCalled(const std::vector<std::vector<std::string>>& headings,
                                       std::string_view name) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < headings.size(); ++column) {
        if (headings[column].size() == 1 && headings[column][0] == name) {
            columns.push_back(column);
        }
    }
    return columns;
}

} // namespace

WholeNumber numberIn(std::string_view cell, DecimalMark mark) {
    const WholeNumber number = parseWhole(cell, mark);
    if (number.kind != WholeNumber::Kind::Text || cell.empty()) {
        return number;
    }
    cell = cell.substr(0, cell.find(" #"));
    if (cell.starts_with("=\"") && cell.ends_with('"')) {
        cell = cell.substr(1);
        cell.remove_prefix(std::min(cell.find_first_not_of('"'), cell.size()));
        cell = cell.substr(0, cell.find_last_not_of('"') + 1);
    } else if (cell.starts_with('\'')) {
        cell = cell.substr(1, cell.find_last_not_of('\''));
    }
    return parseWhole(trimmed(cell), mark);
}

std::size_t countNumbers(const Record& record) {
    return static_cast<std::size_t>(std::ranges::count_if(record.cells, isNumber, &Cell::text));
}

std::size_t countFilled(const Record& record) {
    return static_cast<std::size_t>(
        std::ranges::count_if(record.cells, [](const Cell& c) { return !c.text.empty(); }));
}

bool looksLikeBall(const Record& record, char separator) {
    const std::size_t numbers = countNumbers(record);
    return numbers >= 2 && (numbers * 2 > countFilled(record) || (numbers >= 3 && separator != anySpace));
}

bool isTotal(std::string_view cell) {
    constexpr std::string_view labels =
        " total totals sum summe gesamt gesamtergebnis ergebnis mean average grand_total ";
    if (cell.size() < 3 || cell.size() > 16 || cell[0] <= '9' || cell.back() <= '9') {
        return false;
    }
    std::string label = lowercase(cell.substr(0, cell.find(':')));
    std::ranges::replace(label, ' ', '_');
    return isListed(labels, label);
}

Roles::Roles(const Record& headings) {
    std::vector<std::vector<std::string>> words;
    std::array<std::size_t, roleCount> ranks{};
    ranks.fill(headingSynonyms.size());
    for (std::size_t column = 0; column < headings.cells.size(); ++column) {
        words.push_back(headingWords(headings[column]));
        if (const auto rank = synonymsOf(words.back())) {
            const auto role = static_cast<std::size_t>(headingSynonyms[*rank].role);
            if (*rank < ranks[role]) {
                ranks[role] = *rank;
                columns_[role].clear();
            }
            if (*rank == ranks[role]) {
                columns_[role].push_back(column);
            }
        }
    }
    for (const auto& [x, y, z] : axisSynonyms) {
        if (!hasSites() && !columnsCalled(words, x).empty() && !columnsCalled(words, y).empty()) {
            columns_[0] = columnsCalled(words, x);
            columns_[1] = columnsCalled(words, y);
            countsRows_ = y == "row";
            columns_[2] = columns_[2].empty() ? columnsCalled(words, z) : columns_[2];
        }
    }
}

bool isPlaceholder(std::string_view heading) {
    const std::string stem = lowercase(heading.substr(0, heading.find_first_of(" .:_0123456789")));
    const bool numbered = !heading.empty() && heading.back() >= '0' && heading.back() <= '9';
    return heading.empty() ||
           (numbered && (stem.empty() || isListed(" v x var col column field unnamed spalte ", stem)));
}

} // namespace cannonball
