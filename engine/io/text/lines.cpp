#include "engine/io/text/lines.h"

#include "engine/io/text/encoding.h"

#include <array>

namespace cannonball {
namespace {

constexpr std::array<std::string_view, 7> unusualSpaces{"\u00A0", "\u2007", "\u2009", "\u200B",
                                                        "\u202F", "\u3000", "\uFEFF"};

bool isPlainSpace(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

std::size_t trailingSpaceLength(std::string_view text) {
    if (text.empty() || static_cast<unsigned char>(text.back()) < 0x80) {
        return !text.empty() && isPlainSpace(text.back()) ? 1 : 0;
    }
    for (const std::string_view space : unusualSpaces) {
        if (text.ends_with(space)) {
            return space.size();
        }
    }
    return 0;
}

} // namespace

bool Lines::next() {
    if (offset_ >= text_.size()) {
        return false;
    }
    std::size_t end = offset_;
    while (end < text_.size() && text_[end] != '\n' && text_[end] != '\r') {
        ++end;
    }
    line_ = text_.substr(offset_, end - offset_);
    offset_ = end + lineEndLength(text_, end);
    ++number_;
    return true;
}

std::size_t lineAt(std::string_view text, std::size_t offset) {
    Lines lines(text);
    while (lines.next() && lines.offset() <= offset) {
    }
    return lines.number() == 0 ? 1 : lines.number();
}

std::size_t spaceLength(std::string_view text) {
    if (text.empty() || static_cast<unsigned char>(text[0]) < 0x80) {
        return !text.empty() && isPlainSpace(text[0]) ? 1 : 0;
    }
    for (const std::string_view space : unusualSpaces) {
        if (text.starts_with(space)) {
            return space.size();
        }
    }
    return 0;
}

std::string_view trimmed(std::string_view text) {
    while (const std::size_t length = spaceLength(text)) {
        text.remove_prefix(length);
    }
    while (const std::size_t length = trailingSpaceLength(text)) {
        text.remove_suffix(length);
    }
    return text;
}

void splitWords(std::string_view line, std::size_t most, std::vector<std::string_view>& words) {
    words.clear();
    for (line = trimmed(line); !line.empty() && words.size() < most;) {
        std::size_t length = 1;
        while (length < line.size() && line[length] != ' ' && line[length] != '\t' &&
               spaceLength(line.substr(length)) == 0) {
            ++length;
        }
        words.push_back(line.substr(0, length));
        line = trimmed(line.substr(length));
    }
}

std::string excerpt(std::string_view text) {
    constexpr int longest = 40;
    std::string result = "\"";
    for (int characters = 0; !text.empty() && characters < longest; ++characters) {
        const std::size_t length = characterLength(text);
        const bool control = length == 0 || static_cast<unsigned char>(text[0]) < ' ' || text[0] == '\x7F' ||
                             (text[0] == '\xC2' && static_cast<unsigned char>(text[1]) < 0xA0);
        result += control ? " " : text.substr(0, length);
        text.remove_prefix(length == 0 ? 1 : length);
    }
    return result + (text.empty() ? "\"" : "...\"");
}

} // namespace cannonball
