#include "engine/checks/claims/syntax/syntax.h"

#include <algorithm>

namespace cannonball {
namespace {

bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

std::size_t charactersIn(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter));
}

std::string pointerAt(std::string_view text, TextSpan place) {
    constexpr std::size_t reach = 60;
    const auto wholeCharacter = [text](std::size_t at) {
        while (at < text.size() && !startsCharacter(text[at])) {
            ++at;
        }
        return std::min(at, text.size());
    };
    const std::size_t from =
        std::min(wholeCharacter(place.begin - std::min(place.begin, reach)), place.begin);
    const std::size_t to = wholeCharacter(place.begin + reach);
    const std::string before = (from > 0 ? "…" : "") + std::string(text.substr(from, place.begin - from));
    const std::size_t carets = charactersIn(text.substr(place.begin, std::min(place.end, to) - place.begin));
    std::string line = before + std::string(text.substr(place.begin, to - place.begin));
    std::ranges::replace_if(line, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return line + (to < text.size() ? "…\n" : "\n") + std::string(charactersIn(before), ' ') +
           std::string(std::max<std::size_t>(carets, 1), '^');
}

} // namespace

ExpressionError::ExpressionError(std::string_view text, TextSpan place, const std::string& reason,
                                 const std::string& name)
    : InputError(name, 0,
                 "column " + std::to_string(charactersIn(text.substr(0, place.begin)) + 1) + ": " + reason),
      place_(place), reason_(reason), pointer_(pointerAt(text, place)) {}

} // namespace cannonball
