#include "engine/io/tables/stacking_source.h"

#include "engine/io/stackings.h"
#include "engine/io/tables/cells.h"
#include "engine/io/text/lines.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

constexpr std::string_view stackingLetters = "ABCabc";

/// Nothing for a remark that only starts with the word.
std::string_view statedStacking(const Record& record) {
    const std::string_view text = statedValue(record, "stacking");
    const bool named = text.size() == 3 && (lowercase(text) == "fcc" || lowercase(text) == "hcp");
    return named || text.find_first_not_of(stackingLetters) == std::string_view::npos ? text
                                                                                      : std::string_view();
}

} // namespace

StackingSource::StackingSource(const TableHead& head, const std::string& name) : name_(name) {
    for (const Record& record : head.preamble) {
        if (const std::string_view stated = statedStacking(record); !stated.empty()) {
            whole_ = stated;
            line_ = record.line;
        }
    }
    if (head.header) {
        const Roles roles(*head.header);
        const auto& columns = roles[Role::Stacking];
        // A column "letter" of other letters is a label.
        const auto holdsLetters = [&](const Record& row) {
            return row[columns[0]].size() <= 1 &&
                   row[columns[0]].find_first_not_of(stackingLetters) == std::string_view::npos;
        };
        if (!columns.empty() && (lowercase((*head.header)[columns[0]]) != "letter" ||
                                 std::ranges::all_of(head.rows, holdsLetters))) {
            column_ = columns[0];
        }
    }
}

void StackingSource::read(const Record& row, int z) {
    const std::string_view cell = column_ ? row[*column_] : std::string_view();
    if (cell.empty() || cell == whole_ || cell == "NA" || cell == "NaN") {
        return;
    }
    if (cell.size() > 1) {
        if (!whole_.empty() && lowercase(cell) != lowercase(whole_)) {
            throw InputError(name_, row.line,
                             fmt::format("the stacking is {} here and {} on line {}", excerpt(cell),
                                         excerpt(whole_), line_));
        }
        line_ = whole_.empty() ? row.line : line_;
        whole_ = cell;
        return;
    }
    const auto layer = static_cast<std::size_t>(z);
    const std::size_t letter = stackingLetters.find(cell[0]);
    if (letter == std::string_view::npos) {
        throw InputError(name_, row.line,
                         "the layer's letter is " + excerpt(cell) + "; it must be A, B or C");
    }
    letters_.resize(std::max(letters_.size(), layer + 1), ' ');
    const char capital = stackingLetters[letter % 3];
    if (letters_[layer] != ' ' && letters_[layer] != capital) {
        throw InputError(
            name_, row.line,
            fmt::format("layer {} has the letter {} here and {} further up", z, capital, letters_[layer]));
    }
    if ((layer > 0 && letters_[layer - 1] == capital) || letters_[layer + 1] == capital) {
        throw InputError(name_, row.line,
                         fmt::format("layer {} has the letter {}, as the layer next to it has", z, capital));
    }
    letters_[layer] = capital;
}

bool StackingSource::isStatedIn(const std::vector<Record>& rows) const {
    return !whole_.empty() ||
           (column_ && std::ranges::any_of(rows, [&](const Record& row) { return !row[*column_].empty(); }));
}

Stacking StackingSource::result(int layers, const ReadOptions& options,
                                std::vector<std::string>& notices) const {
    if (whole_.empty() && letters_.empty()) {
        if (const auto chosen = chosenStacking(options, layers)) {
            return *chosen;
        }
        if (layers > 2) {
            notices.emplace_back(
                "The table does not say how its layers are stacked, so they are taken as fcc (ABCABC).");
        }
        return Stacking::fcc(layers);
    }
    Stacking stacking;
    try {
        stacking = whole_.empty() ? filledStacking(letters_) : Stacking::parse(whole_, layers);
    } catch (const InputError& error) {
        throw InputError(name_, line_, error.cause());
    }
    for (std::size_t z = 0; z < std::min(letters_.size(), stacking.letters().size()); ++z) {
        if (letters_[z] != ' ' && letters_[z] != stacking.letters()[z]) {
            throw InputError(name_, line_,
                             fmt::format("the stacking is {}, but a row gives layer {} the letter {}",
                                         excerpt(whole_), z, letters_[z]));
        }
    }
    noteUnusedStacking(stacking, options, notices);
    return stacking;
}

} // namespace cannonball
