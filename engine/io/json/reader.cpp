#include "engine/io/json/reader.h"

#include "engine/io/json_place.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"
#include "engine/support/errors.h"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/utf.hpp>
#include <charconv>
#include <utility>

namespace cannonball {
namespace {

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Whether it goes on a number, true, false or null, or a misspelling of one.
constexpr bool isWordCharacter(char c) {
    return c > ' ' && c != ',' && c != ']' && c != '}' && c != ':' && c != '"' && c != '[' && c != '{';
}

/// JSON's grammar for a number, of any size.
bool isJsonNumber(std::string_view token) {
    const auto take = [&](char one, char other) {
        const bool found = token.starts_with(one) || token.starts_with(other);
        token.remove_prefix(found ? 1 : 0);
        return found;
    };
    const auto takeDigits = [&] {
        const auto count = static_cast<std::size_t>(std::ranges::find_if_not(token, isDigit) - token.begin());
        token.remove_prefix(count);
        return count > 0;
    };
    take('-', '-');
    if ((!take('0', '0') && !takeDigits()) || (take('.', '.') && !takeDigits())) {
        return false;
    }
    if (take('e', 'E')) {
        take('+', '-');
        return takeDigits() && token.empty();
    }
    return token.empty();
}

/// Takes the four digits of a \u off the front, and the other half of a pair of surrogates.
boost::locale::utf::code_point takeCodePoint(std::string_view& text) {
    std::array<char16_t, 2> units{};
    for (char16_t& unit : units) {
        std::uint16_t value = 0;
        const std::string_view digits = text.substr(0, 4);
        if (std::from_chars(digits.data(), digits.data() + digits.size(), value, 16).ptr - digits.data() !=
            4) {
            return boost::locale::utf::illegal;
        }
        unit = value;
        text.remove_prefix(4);
        if ((unit & 0xFC00U) != 0xD800 || !text.starts_with("\\u")) {
            break;
        }
        text.remove_prefix(2);
    }
    auto first = units.begin();
    return boost::locale::utf::utf_traits<char16_t>::decode(first, units.end());
}

} // namespace

void JsonReader::refill() {
    constexpr std::size_t lookahead = 64;
    constexpr std::size_t pieceSize = 65536;
    const std::size_t spent = std::min(at_, kept_ - dropped_);
    buffer_.erase(0, spent);
    dropped_ += spent;
    at_ -= spent;
    while (buffer_.size() <= at_ + lookahead) {
        rest_ = rest_.empty() && more_ ? more_() : rest_;
        if (rest_.empty()) {
            safe_ = std::string::npos;
            return;
        }
        buffer_ += rest_.substr(0, pieceSize);
        rest_.remove_prefix(std::min(rest_.size(), pieceSize));
    }
    safe_ = buffer_.size() - lookahead;
}

char JsonReader::skipSpaces() {
    for (;; ++at_) {
        if (at_ >= safe_) {
            refill();
        }
        const char c = buffer_[at_];
        if (c == '\n' || c == '\r') {
            at_ += lineEndLength(buffer_, at_) - 1;
            line_ += at_ + 1 < buffer_.size() ? 1 : 0;
        } else if (c != ' ' && c != '\t') {
            return c;
        }
    }
}

/// Whether an item follows.
bool JsonReader::open(char opener, char closer, std::string_view shape) {
    if (peek() != opener) {
        const std::size_t start = line_;
        skip(); // What is no value at all has another cause.
        failAt(start, shape);
    }
    if (++depth_ > maxDepth) {
        fail("the JSON is nested deeper than the limit of " + std::to_string(maxDepth) + " levels");
    }
    ++at_;
    return peek() != closer || proceed(closer);
}

bool JsonReader::proceed(char closer) {
    const char c = peek();
    if (c != ',' && c != closer) {
        failSyntax();
    }
    ++at_;
    depth_ -= c == closer ? 1 : 0;
    return c == ',';
}

std::string JsonReader::key() {
    if (peek() != '"') {
        failSyntax();
    }
    std::string found = unescaped(quoted());
    if (peek() != ':') {
        failSyntax();
    }
    ++at_;
    return found;
}

/// Like quoted(), it is good until the reader moves on.
std::string_view JsonReader::word() {
    if (!isWordCharacter(peek())) {
        failSyntax();
    }
    const std::size_t start = offset();
    const std::size_t outer = std::exchange(kept_, std::min(kept_, start));
    while (isWordCharacter(buffer_[at_])) {
        if (++at_ >= safe_) {
            refill();
        }
    }
    kept_ = outer;
    return std::string_view(buffer_).substr(start - dropped_, offset() - start);
}

/// What stands between the quotes.
std::string_view JsonReader::quoted() {
    const std::size_t start = offset() + 1;
    const std::size_t outer = std::exchange(kept_, std::min(kept_, start));
    do {
        at_ = std::min(at_ + (buffer_[at_] == '\\' ? 2 : 1), buffer_.size());
        if (at_ >= safe_) {
            refill();
        }
        if (at_ == buffer_.size()) {
            fail("the file ends too early, inside quotes");
        }
        if (static_cast<unsigned char>(buffer_[at_]) < ' ') {
            fail(lineEndLength(buffer_, at_) > 0
                     ? "this is not valid JSON: a quote is not closed on this line"
                     : "this is not valid JSON: a tab or control character stands inside quotes");
        }
    } while (buffer_[at_] != '"');
    kept_ = outer;
    ++at_;
    return std::string_view(buffer_).substr(start - dropped_, offset() - 1 - start);
}

std::string JsonReader::unescaped(std::string_view spelled) const {
    std::string result;
    for (std::size_t at = spelled.find('\\'); at != std::string_view::npos; at = spelled.find('\\')) {
        const std::size_t kind = std::string_view("\"\\/bfnrtu").find(spelled[at + 1]);
        result += spelled.substr(0, at);
        spelled.remove_prefix(at + 2);
        const auto point = kind < 8    ? static_cast<unsigned char>("\"\\/\b\f\n\r\t"[kind])
                           : kind == 8 ? takeCodePoint(spelled)
                                       : boost::locale::utf::illegal;
        if (!boost::locale::utf::is_valid_codepoint(point)) {
            fail(R"(this is not valid JSON: a text holds a wrong escape; write a backslash as \\)");
        }
        boost::locale::utf::utf_traits<char>::encode(point, std::back_inserter(result));
    }
    return std::move(result.append(spelled));
}

std::int32_t JsonReader::whole(const Quantity& quantity) {
    const char first = peek();
    // Nearly every number is a few plain digits.
    const char* const digits = buffer_.data() + at_ + (first == '-' ? 1 : 0);
    std::int64_t value = 0;
    std::size_t count = 0;
    for (; count < 10 && isDigit(digits[count]); ++count) {
        value = value * 10 + (digits[count] - '0');
    }
    value = first == '-' ? -value : value;
    if (count > 0 && (count == 1 || digits[0] != '0') && !isWordCharacter(digits[count]) &&
        quantity.least <= value && value <= quantity.most) {
        at_ += count + (first == '-' ? 1 : 0);
        return static_cast<std::int32_t>(value);
    }
    if (const std::size_t start = line_; !isWordCharacter(first)) {
        skip();
        failAt(start, std::string(quantity.name) +
                          (first == '"' ? " is text in quotes; it must be a number" : " must be a number"));
    }
    const std::string_view token = word();
    const WholeNumber number = isJsonNumber(token) ? parseWhole(token, DecimalMark::Point) : WholeNumber{};
    if (!quantity.admits(number)) {
        fail(quantity.objection(number, token));
    }
    return static_cast<std::int32_t>(number.value);
}

std::string JsonReader::text(std::string_view key) {
    if (peek() == '"') {
        return unescaped(quoted());
    }
    if (const std::size_t start = line_; raw() != "null") {
        failAt(start, excerpt(key) + " must be text in double quotes");
    }
    return {};
}

std::string JsonReader::scalar() {
    if (peek() == '"') {
        return unescaped(quoted());
    }
    const std::string value = raw();
    return isJsonNumber(value) ? value : std::string();
}

std::string JsonReader::raw() {
    peek();
    kept_ = offset();
    skip();
    const std::size_t start = std::exchange(kept_, std::string::npos);
    return buffer_.substr(start - dropped_, offset() - start);
}

void JsonReader::skip() {
    const char c = peek();
    if (c == '[') {
        readList({}, [this] { skip(); });
    } else if (c == '{') {
        readObject({}, [this](const std::string&) { skip(); });
    } else if (c == '"') {
        unescaped(quoted());
    } else if (const std::string_view token = word();
               !isJsonNumber(token) && token != "true" && token != "false" && token != "null") {
        at_ -= token.size();
        failSyntax();
    }
}

void JsonReader::finish() {
    peek();
    if (const std::string_view rest = trimmed(std::string_view(buffer_).substr(at_, 64));
        !rest.empty() && rest != "\x1A") {
        fail("there is more text after the end of the JSON: " + excerpt(rest));
    }
}

void JsonReader::failSyntax() {
    const std::string_view rest = std::string_view(buffer_).substr(at_, 64);
    fail(rest.empty() ? "the file ends too early: a closing bracket is missing"
                      : "this is not valid JSON near " + excerpt(rest.substr(0, rest.find_first_of("\r\n"))) +
                            "; look for a missing or extra comma, colon, bracket or quote");
}

void JsonReader::failAt(std::size_t line, std::string_view cause) const {
    throw InputError(name_, line, std::string(cause));
}

namespace {

std::size_t lineInside(JsonReader& json, std::string_view pointer) {
    std::size_t line = json.line();
    const std::string_view step = pointer.substr(0, pointer.find('/', 1));
    const auto visit = [&](const std::string& key) {
        if ('/' + boost::replace_all_copy(boost::replace_all_copy(key, "~", "~0"), "/", "~1") == step) {
            line = lineInside(json, pointer.substr(step.size()));
        } else {
            json.skip();
        }
    };
    if (json.peek() == '{') {
        json.readObject({}, visit);
    } else if (std::size_t index = 0; json.peek() == '[') {
        json.readList({}, [&] { visit(std::to_string(index++)); });
    } else {
        json.skip();
    }
    return line;
}

} // namespace

std::size_t lineOfValue(std::string_view bytes, const std::string& pointer) {
    const DecodedText decoded(bytes, {});
    JsonReader json(decoded.text(), {});
    return lineInside(json, pointer);
}

} // namespace cannonball
