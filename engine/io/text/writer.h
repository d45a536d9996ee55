// Text on its way into a stream, in large pieces. Numbers never follow the stream's locale.
#pragma once

#include <charconv>
#include <concepts>
#include <cstring>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

class TextWriter {
public:
    explicit TextWriter(std::ostream& out) : out_(out), buffer_(capacity) {}

    TextWriter& operator<<(std::string_view text) {
        if (text.size() > capacity - used_) {
            writeThrough(text);
        } else if (!text.empty()) {
            std::memcpy(buffer_.data() + used_, text.data(), text.size());
            used_ += text.size();
        }
        return *this;
    }

    TextWriter& operator<<(char c) { return *this << std::string_view(&c, 1); }

    template <std::integral Number>
    TextWriter& operator<<(Number number) {
        return put(static_cast<long long>(number));
    }

    /// With six decimals.
    TextWriter& operator<<(double number);

    /// Must be called at the end: a destructor could not report a failure.
    void finish() { writeThrough({}); }

private:
    static constexpr std::size_t capacity = 65536;

    TextWriter& put(long long number);
    void writeThrough(std::string_view text);

    std::ostream& out_;
    std::vector<char> buffer_;
    std::size_t used_ = 0;
};

/// A JSON string, quotes included.
std::string jsonString(std::string_view text);

/// For the content of an XML element.
std::string xmlText(std::string_view text);

/// With spaces for line ends and the other control characters.
std::string singleLine(std::string_view text);

} // namespace cannonball
