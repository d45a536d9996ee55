#include "app/cli/frame/text.h"

#include <algorithm>
#include <fmt/format.h>

namespace cannonball::cli {
namespace {

std::size_t columnsOf(std::string_view utf8) {
    return static_cast<std::size_t>(std::ranges::count_if(utf8, [](char c) { return (c & 0xC0) != 0x80; }));
}

} // namespace

std::string printable(std::string_view text) {
    std::string result;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        const bool highControl = byte >= 0x80 && byte < 0xA0 && result.ends_with('\xC2');
        if (highControl) {
            result.pop_back();
        }
        result += highControl || byte < 0x20 || byte == 0x7F ? ' ' : c;
    }
    return result;
}

std::string wrapped(std::string_view lead, std::string_view text, std::size_t indent) {
    constexpr std::size_t width = 80;
    std::string lines(lead);
    std::size_t column = columnsOf(lead);
    bool lineHasWords = false;
    while (!text.empty()) {
        const std::string_view word = text.substr(0, text.find(' '));
        text.remove_prefix(std::min(text.size(), word.size() + 1));
        if (lineHasWords ? column + 1 + columnsOf(word) > width : column > 0 && column >= indent) {
            lines += '\n';
            column = 0;
            lineHasWords = false;
        }
        const std::size_t gap = lineHasWords ? 1 : indent - column;
        lines.append(gap, ' ').append(word);
        column += gap + columnsOf(word);
        lineHasWords = true;
    }
    return lines + '\n';
}

std::string synopsisOf(const Option& option) {
    if (option.isOperand()) {
        return option.name + (option.repeated ? "..." : "");
    }
    const std::string& name = option.shortName.empty() ? option.name : option.shortName;
    return option.value.empty() ? name : name + " " + option.value;
}

} // namespace cannonball::cli
