#include "engine/io/tables/records.h"

#include "engine/io/text/lines.h"
#include "engine/support/errors.h"

#include <algorithm>

namespace cannonball {
namespace {

bool isSpreadsheetError(std::string_view cell) {
    return cell == "#N/A" || cell == "#NV" ||
           (cell.size() > 3 && cell[1] >= 'A' && cell[1] <= 'Z' && cell[2] >= 'A' && cell[2] <= 'Z' &&
            cell.find(' ') == std::string_view::npos && (cell.ends_with('!') || cell.ends_with('?')));
}

bool startsAsComment(std::string_view text) {
    return text.starts_with('#') || text.starts_with('%') || text.starts_with("//");
}

} // namespace

std::string Cell::unescaped() const {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        at += quoted && text.substr(at, 2) == "\"\"" ? 1 : 0;
        plain += text[at];
    }
    return plain;
}

std::size_t Record::width() const {
    std::size_t count = cells.size();
    while (count > 0 && cells[count - 1].text.empty()) {
        --count;
    }
    return count;
}

bool Record::isComment() const {
    const std::string_view first = (*this)[0];
    return startsAsComment(first) && !isSpreadsheetError(first);
}

std::string_view uncommented(std::string_view text) {
    text = trimmed(text);
    return trimmed(text.substr(std::min(text.find_first_not_of("#%/"), text.size())));
}

bool Records::next(Record& record) {
    while (at_ < text_.size()) {
        readRecord(record);
        if (record.width() > 0) {
            return true;
        }
    }
    return false;
}

void Records::readRecord(Record& record) {
    const std::size_t start = at_;
    record.line = line_;
    record.cells.clear();
    const bool inComment = startsAsComment(text_.substr(skipPadding(at_)));
    for (bool more = true; more;) {
        at_ = skipPadding(at_);
        if (record.cells.size() == maxColumns) {
            throw InputError(name_, line_, "the row has more cells than the limit of " + grouped(maxColumns));
        }
        record.cells.push_back(at_ < text_.size() && text_[at_] == '"' ? quotedCell(inComment) : plainCell());
        at_ = skipPadding(at_);
        more = at_ < text_.size() && lineEndLength(text_, at_) == 0;
        at_ += more && separator_ != anySpace ? 1 : 0;
    }
    record.text = text_.substr(start, at_ - start);
    at_ += lineEndLength(text_, at_);
    ++line_;
}

bool Records::isPadding(std::size_t at) const {
    return at < text_.size() && (text_[at] == ' ' || (text_[at] == '\t' && separator_ != '\t'));
}

std::size_t Records::skipPadding(std::size_t at) const {
    while (isPadding(at)) {
        ++at;
    }
    return at;
}

bool Records::endsCell(std::size_t at) const {
    if (at >= text_.size()) {
        return true;
    }
    const char c = text_[at];
    return c == separator_ || c == '\n' || c == '\r' || (c == '\t' && separator_ == anySpace);
}

Cell Records::plainCell() {
    const std::size_t start = at_;
    while (!endsCell(at_)) {
        ++at_;
    }
    return {trimmed(text_.substr(start, at_ - start))};
}

// Quotes that do not enclose a whole cell are a title's or a comment's, and stay text. But they must not
// swallow the rows below.
Cell Records::quotedCell(bool inComment) {
    std::size_t lineEnds = 0;
    bool stray = false;
    for (std::size_t at = at_ + 1; at < text_.size(); ++at) {
        if (const std::size_t length = lineEndLength(text_, at); length > 0) {
            if (stray || inComment) {
                break;
            }
            ++lineEnds;
            at += length - 1;
        } else if (text_[at] != '"') {
            continue;
        } else if (endsCell(separator_ == anySpace ? at + 1 : skipPadding(at + 1))) {
            const Cell cell{trimmed(text_.substr(at_ + 1, at - at_ - 1)), true};
            at_ = at + 1;
            line_ += lineEnds;
            return cell;
        } else if (text_[at + 1] == '"' && text_[at - 1] != '\\') {
            ++at;
        } else if (lineEnds > 0) {
            break;
        } else {
            stray = true;
        }
    }
    if (lineEnds > 0 || !(stray || inComment)) {
        throw InputError(name_, line_, "a quote opens a cell and is not closed at the end of one");
    }
    return plainCell();
}

} // namespace cannonball
