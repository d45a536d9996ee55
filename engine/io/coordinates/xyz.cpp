#include "engine/io/coordinates/xyz.h"

#include "engine/io/ball_list.h"
#include "engine/io/coordinates/comment_line.h"
#include "engine/io/text/lines.h"

#include "engine/io/label_fields.h"
#include <cmath>
#include <fmt/format.h>
#include <unordered_map>

namespace cannonball {
namespace {

bool nextFilledLine(Lines& lines) {
    while (lines.next()) {
        if (!trimmed(lines.line()).empty()) {
            return true;
        }
    }
    return false;
}

/// The line that starts a frame: a number, perhaps with a word such as "atoms" after it.
std::optional<WholeNumber> atomCount(std::string_view line) {
    std::vector<std::string_view> words;
    splitWords(line, 2, words);
    const bool isCount = !words.empty() &&
                         words[0].find_first_not_of("0123456789") == std::string_view::npos &&
                         (words.size() == 1 || !parseReal(words[1]));
    return isCount ? std::optional(parseWhole(words[0], DecimalMark::Point)) : std::nullopt;
}

/// The columns of a plain file, if this line is an atom's: three numbers, with or without a species before
/// them. Tinker puts the atom's number before that.
std::optional<AtomColumns> plainColumns(std::string_view line) {
    std::vector<std::string_view> words;
    splitWords(line, 5, words);
    const auto hasPointAt = [&](std::size_t first) {
        return words.size() >= first + 3 && parseReal(words[first]) && parseReal(words[first + 1]) &&
               parseReal(words[first + 2]);
    };
    if (hasPointAt(1)) {
        return AtomColumns{};
    }
    if (hasPointAt(2) && atomCount(line)) {
        return AtomColumns{1, 2, std::nullopt, 5};
    }
    return words.size() == 3 && hasPointAt(0) ? std::optional(AtomColumns{std::nullopt, 0, std::nullopt, 3})
                                              : std::nullopt;
}

/// Whether both are atoms, and are written the same way.
bool areLikeAtoms(std::string_view a, std::string_view b) {
    const auto startsWithDigit = [](std::string_view line) { return trimmed(line)[0] <= '9'; };
    const auto first = plainColumns(a);
    const auto second = plainColumns(b);
    return first && second && first->width == second->width && startsWithDigit(a) == startsWithDigit(b);
}

/// Three columns could also be x, y and demand, or four with a name. A demand has no fraction.
bool looksLikePoints(std::string_view text) {
    std::array<bool, 3> fractions{};
    std::vector<std::string_view> words;
    for (Lines lines(text); nextFilledLine(lines) && lines.number() <= 100;) {
        if (trimmed(lines.line()).starts_with('#')) {
            continue;
        }
        splitWords(lines.line(), 5, words);
        if (words.size() < 3 || words.size() > (parseReal(words[0]) ? 3U : 4U) ||
            !plainColumns(lines.line())) {
            return false;
        }
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const double value = parseReal(words[words.size() - 3 + axis]).value_or(0);
            fractions[axis] = fractions[axis] || value != std::floor(value);
        }
    }
    return fractions[2] && (fractions[0] || fractions[1]);
}

class XyzReader {
public:
    XyzReader(std::string_view text, const std::string& name, const Progress& progress)
        : text_(text), name_(name), progress_(progress), lines_(text) {}

    Atoms read() {
        bool found = nextFilledLine(lines_);
        while (found && trimmed(lines_.line()).starts_with('#')) {
            found = nextFilledLine(lines_);
        }
        if (!found) {
            throw InputError(name_, 0, "the file is empty");
        }
        if (const auto count = atomCount(lines_.line())) {
            readFrame(*count);
        } else if (plainColumns(lines_.line())) {
            do { // A bare list of points, without the two lines above it.
                readAtom();
            } while (nextFilledLine(lines_));
        } else {
            fail("an XYZ file starts with the number of atoms, but this one starts with " +
                 excerpt(lines_.line()));
        }
        return std::move(atoms_);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        throw InputError(name_, lines_.number(), cause);
    }

    void readFrame(const WholeNumber& announced) {
        if (announced.kind != WholeNumber::Kind::Whole ||
            announced.value > static_cast<std::int64_t>(maxBalls)) {
            fail(tooManyBalls());
        }
        const auto count = static_cast<std::size_t>(announced.value);
        const std::string promise = fmt::format("line {} announces {} atoms", lines_.number(), count);
        if (lacksCommentLine(count)) {
            atoms_.notices.emplace_back(
                "The file has no comment line, so the line after the count is read as an atom.");
        } else if (lines_.next()) {
            readComment();
        }
        while (atoms_.positions.size() < count) {
            if (!nextFilledLine(lines_)) {
                fail(fmt::format("the file ends too early: {}, and {} follow the comment line", promise,
                                 atoms_.positions.size()));
            }
            readAtom();
        }
        const std::string_view last = lines_.line();
        if (!nextFilledLine(lines_)) {
            return;
        }
        if (atomCount(lines_.line())) {
            atoms_.notices.emplace_back("The file has several frames; only the first is read.");
        } else if ((count == 0 ? plainColumns(lines_.line()).has_value()
                               : areLikeAtoms(last, lines_.line())) &&
                   !trimmed(lines_.line()).starts_with("VEC")) {
            fail(promise + ", but more follow");
        } else {
            atoms_.notices.push_back(
                fmt::format("What follows the atoms, from line {} on, is left out.", lines_.number()));
        }
    }

    /// A comment may look like an atom too, but then one line more follows.
    bool lacksCommentLine(std::size_t count) const {
        Lines ahead = lines_;
        if (!ahead.next() || !plainColumns(ahead.line())) {
            return false;
        }
        const std::string_view first = ahead.line();
        std::size_t found = 1;
        while (found <= count && nextFilledLine(ahead) && areLikeAtoms(first, ahead.line())) {
            ++found;
        }
        return found == count &&
               (count > 1 || !plainColumns(ahead.line()) || ahead.line().data() == first.data());
    }

    void readComment() {
        std::map<std::string, std::string> keys = commentKeys(lines_.line());
        if (keys["properties"].find(':') != std::string::npos) {
            try {
                columns_ = atomColumns(keys["properties"]);
            } catch (const InputError& error) {
                fail(error.cause());
            }
            declared_ = true;
        }
        if (columns_ && columns_->demand) {
            atoms_.demands.emplace();
        }
        if (keys.contains("pbc") ? keys["pbc"].find_first_of("Tt1") != std::string::npos
                                 : keys.contains("lattice")) {
            atoms_.notices.emplace_back(
                "The periodic boundaries are ignored: balls on opposite faces do not touch.");
        }
        atoms_.title = keys["title"];
        atoms_.stacking = keys["stacking"];
    }

    void readAtom() {
        if (atoms_.positions.size() % progressStride == 0) {
            progress_.checkpoint(
                0.3 * static_cast<double>(lines_.offset()) / static_cast<double>(text_.size()), "Reading");
        }
        if (atoms_.positions.size() == maxBalls) {
            fail(tooManyBalls());
        }
        if (!columns_) {
            columns_ = plainColumns(lines_.line()).value_or(AtomColumns{});
        }
        splitWords(lines_.line(), columns_->width + 1, words_);
        if (words_.size() < columns_->width) {
            fail(fmt::format("the line is short: an atom needs {} values, and {} has {}", columns_->width,
                             excerpt(trimmed(lines_.line())), words_.size()));
        }
        if (words_.size() > columns_->width && (declared_ || !columns_->species) &&
            !words_.back().starts_with('#')) {
            fail(fmt::format("the line has more than the {} values of {}", columns_->width,
                             declared_ ? "Properties" : "the first atom"));
        }
        if (words_.size() > columns_->width && atoms_.positions.empty() && !declared_) {
            atoms_.notices.emplace_back("The values after the coordinates have no names and are not used.");
        }
        atoms_.positions.push_back({coordinate(0), coordinate(1), coordinate(2)});
        atoms_.lines.push_back(static_cast<std::uint32_t>(lines_.number()));
        addSpecies(columns_->species ? words_[*columns_->species] : "X");
        if (!columns_->labels.empty() && !atoms_.stacking.empty()) { // Only our own files encode names so.
            Label& label = atoms_.labels.emplace_back();
            for (const auto& [key, column] : columns_->labels) {
                setLabelField(label, key, percentDecoded(words_[column]));
            }
        }
        if (columns_->demand) {
            const std::string_view word = words_[*columns_->demand];
            const WholeNumber demand = parseWhole(
                word, word.find('.') != std::string_view::npos ? DecimalMark::Point : DecimalMark::Unknown);
            if (!demandQuantity.admits(demand)) {
                fail(demandQuantity.objection(demand, word));
            }
            atoms_.demands->push_back(static_cast<Demand>(demand.value));
        }
    }

    double coordinate(std::size_t axis) const {
        const std::string_view word = words_[columns_->position + axis];
        const auto value = parseReal(word);
        if (!value) {
            fail(fmt::format("{} is {}, which is not a finite number", "xyz"[axis], excerpt(word)));
        }
        return *value;
    }

    void addSpecies(std::string_view word) {
        const auto [entry, added] =
            speciesPlaces_.try_emplace(word, static_cast<std::uint32_t>(speciesPlaces_.size()));
        if (added) {
            atoms_.speciesNames.emplace_back(word);
        }
        atoms_.species.push_back(entry->second);
    }

    std::string_view text_;
    const std::string& name_;
    const Progress& progress_;
    Lines lines_;
    std::optional<AtomColumns> columns_;
    /// Whether the columns come from Properties.
    bool declared_ = false;
    std::vector<std::string_view> words_;
    std::unordered_map<std::string_view, std::uint32_t> speciesPlaces_;
    Atoms atoms_;
};

} // namespace

bool looksLikeXyz(std::string_view text) {
    Lines lines(text);
    if (!nextFilledLine(lines) || !atomCount(lines.line())) {
        return looksLikePoints(text);
    }
    const bool titled = trimmed(lines.line()).find_first_of(" \t") != std::string_view::npos;
    if (!lines.next()) {
        return false;
    }
    if (titled) { // As Tinker writes it.
        const auto columns = nextFilledLine(lines) ? plainColumns(lines.line()) : std::nullopt;
        return columns && columns->position == 2 && lines.line().find('.') != std::string_view::npos;
    }
    if (commentKeys(lines.line()).contains("properties")) {
        return true;
    }
    // Below a title such as "2024" a table has only whole numbers.
    return nextFilledLine(lines) && plainColumns(lines.line()) &&
           (lines.line().find('.') != std::string_view::npos || trimmed(lines.line())[0] > '9');
}

Atoms readAtoms(std::string_view text, const std::string& name, const Progress& progress) {
    return XyzReader(text, name, progress).read();
}

} // namespace cannonball
