// Bytes become UTF-8 text here, for every reader.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace cannonball {

/// A file's text without its byte-order mark. It points into the bytes unless they had to be converted.
class DecodedText {
public:
    /// Takes UTF-8, UTF-16, UTF-32 and legacy code pages, also inside gzip. Throws InputError for what is not
    /// text.
    DecodedText(std::string_view bytes, const std::string& name);
    DecodedText(const DecodedText&) = delete;
    DecodedText& operator=(const DecodedText&) = delete;

    std::string_view text() const { return text_; }
    /// For a file that is not Unicode, the code page that was guessed.
    const std::optional<std::string>& codePage() const { return codePage_; }

private:
    std::string converted_;
    std::string_view text_;
    std::optional<std::string> codePage_;
};

/// The number of bytes of the UTF-8 character that `text` starts with, or 0 if it starts with none.
std::size_t characterLength(std::string_view text);

/// How many bytes at its start are UTF-8.
std::size_t validUtf8Length(std::string_view text);

/// `text` with U+FFFD for each byte that is not UTF-8.
std::string validUtf8(std::string_view text);

} // namespace cannonball
