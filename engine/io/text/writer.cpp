#include "engine/io/text/writer.h"

#include "engine/io/text/encoding.h"

#include <boost/algorithm/string/replace.hpp>
#include <cmath>
#include <ostream>

namespace cannonball {
namespace {

bool isControl(char c) {
    return static_cast<unsigned char>(c) < ' ';
}

} // namespace

TextWriter& TextWriter::operator<<(double number) {
    constexpr long long million = 1'000'000;
    const long long millionths = std::llround(number * million);
    const long long size = std::abs(millionths);
    *this << (millionths < 0 ? "-" : "") << size / million;
    // A leading 1 keeps the zeros, and its place is the point's.
    put(million + size % million);
    buffer_[used_ - 7] = '.';
    return *this;
}

TextWriter& TextWriter::put(long long number) {
    constexpr std::size_t longest = 20;
    if (capacity - used_ < longest) {
        finish();
    }
    char* const at = buffer_.data() + used_;
    used_ += static_cast<std::size_t>(std::to_chars(at, at + longest, number).ptr - at);
    return *this;
}

void TextWriter::writeThrough(std::string_view text) {
    out_.write(buffer_.data(), static_cast<std::streamsize>(used_));
    used_ = 0;
    if (!text.empty()) {
        out_.write(text.data(), static_cast<std::streamsize>(text.size()));
    }
}

std::string jsonString(std::string_view text) {
    std::string json = "\"";
    for (const char c : validUtf8(text)) {
        if (c == '"' || c == '\\') {
            json += {'\\', c};
        } else if (c == '\n') {
            json += "\\n";
        } else if (isControl(c)) {
            json += {'\\', 'u', '0', '0', "01"[c / 16], "0123456789abcdef"[c % 16]};
        } else {
            json += c;
        }
    }
    return json + '"';
}

std::string xmlText(std::string_view text) {
    std::string xml;
    for (const char c : validUtf8(text)) {
        if (c == '&' || c == '<' || c == '>') {
            xml += c == '&' ? "&amp;" : (c == '<' ? "&lt;" : "&gt;");
        } else {
            xml += isControl(c) && c != '\n' && c != '\t' ? ' ' : c;
        }
    }
    // XML has no way to write these two.
    boost::replace_all(xml, "\xEF\xBF\xBE", "\uFFFD");
    boost::replace_all(xml, "\xEF\xBF\xBF", "\uFFFD");
    return xml;
}

std::string singleLine(std::string_view text) {
    std::string line = validUtf8(text);
    for (char& c : line) {
        c = isControl(c) ? ' ' : c;
    }
    return line;
}

} // namespace cannonball
