// Text line by line, with any line ends, and the small things that readers do to its pieces.
#pragma once

#include "engine/support/words.h"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

/// The length of the line end at `at`: LF, CR, CR LF, or the CR CR LF of a file converted twice. 0 for none.
inline std::size_t lineEndLength(std::string_view text, std::size_t at) {
    if (at >= text.size() || (text[at] != '\n' && text[at] != '\r')) {
        return 0;
    }
    if (text[at] == '\n') {
        return 1;
    }
    const std::string_view rest = text.substr(at);
    return rest.starts_with("\r\n") ? 2 : (rest.starts_with("\r\r\n") ? 3 : 1);
}

class Lines {
public:
    explicit Lines(std::string_view text) : text_(text) {}

    /// Moves on to the next line. False at the end.
    bool next();
    std::string_view line() const { return line_; }
    /// From 1.
    std::size_t number() const { return number_; }
    /// Where the next line starts.
    std::size_t offset() const { return offset_; }

private:
    std::string_view text_;
    std::string_view line_;
    std::size_t offset_ = 0;
    std::size_t number_ = 0;
};

/// The line, from 1, that holds the byte at `offset`.
std::size_t lineAt(std::string_view text, std::size_t offset);

/// The length of the space, tab, line end, or no-break, thin or invisible space that `text` starts with.
std::size_t spaceLength(std::string_view text);

/// Without such spaces at either end.
std::string_view trimmed(std::string_view text);

/// The words between such spaces, and at most `most` of them.
void splitWords(std::string_view line, std::size_t most, std::vector<std::string_view>& words);

/// A piece of a file for a message: in quotes, short, and without control characters.
std::string excerpt(std::string_view text);

} // namespace cannonball
