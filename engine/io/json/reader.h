// JSON, read value by value, with a line and a cause for every fault. It holds one small piece of the text at
// a time, which simdjson cannot do; docs/performance.md compares the two.
#pragma once

#include "engine/io/text/numbers.h"

#include <array>
#include <functional>
#include <string>
#include <string_view>

namespace cannonball {

/// Each member takes the next value, and throws InputError. `shape` is the message for one of another kind.
class JsonReader {
public:
    static constexpr std::size_t maxDepth = 200;

    /// `text` is UTF-8, starts on `line`, and must outlive the reader. It goes on with the pieces that `more`
    /// gives, up to an empty one.
    JsonReader(std::string_view text, std::string name, std::size_t line = 1,
               std::function<std::string_view()> more = {})
        : rest_(text), more_(std::move(more)), name_(std::move(name)), line_(line) {}

    /// `visit()` must take the item.
    template <class Visit>
    void readList(std::string_view shape, const Visit& visit) {
        for (bool more = open('[', ']', shape); more; more = proceed(']')) {
            visit();
        }
    }

    /// `visit(key)` must take the key's value.
    template <class Visit>
    void readObject(std::string_view shape, const Visit& visit) {
        for (bool more = open('{', '}', shape); more; more = proceed('}')) {
            visit(key());
        }
    }

    /// A list of exactly one number for each quantity.
    template <std::size_t size>
    std::array<std::int32_t, size> wholes(const std::array<Quantity, size>& quantities,
                                          std::string_view shape) {
        const std::size_t start = line();
        std::array<std::int32_t, size> numbers{};
        std::size_t count = 0;
        readList(shape, [&] {
            if (count == size) {
                failAt(start, shape);
            }
            numbers[count] = whole(quantities[count]);
            ++count;
        });
        if (count < size) {
            failAt(start, shape);
        }
        return numbers;
    }

    /// In any spelling that is exact: 25, 25.0 or 2.5e1.
    std::int32_t whole(const Quantity& quantity);
    /// null is the empty text. `key` is for the message.
    std::string text(std::string_view key);
    /// A text, or a number as the file spells it. Any other value is the empty text.
    std::string scalar();
    /// A value of any kind, as the file spells it.
    std::string raw();
    void skip();
    /// Refuses whatever follows.
    void finish();

    /// The first character of the next value, or 0 at the end.
    char peek() { return at_ < safe_ && buffer_[at_] > ' ' ? buffer_[at_] : skipSpaces(); }
    /// Where the next value starts.
    std::size_t line() {
        peek();
        return line_;
    }
    /// The number of bytes read.
    std::size_t offset() const { return dropped_ + at_; }
    const std::string& name() const { return name_; }

    /// On the line that has been reached.
    [[noreturn]] void fail(std::string_view cause) const { failAt(line_, cause); }
    [[noreturn]] void failAt(std::size_t line, std::string_view cause) const;

private:
    void refill();
    char skipSpaces();
    bool open(char opener, char closer, std::string_view shape);
    bool proceed(char closer);
    std::string key();
    std::string_view word();
    std::string_view quoted();
    std::string unescaped(std::string_view spelled) const;
    [[noreturn]] void failSyntax();

    std::string_view rest_;
    std::function<std::string_view()> more_;
    std::string name_;
    std::size_t line_;
    std::size_t depth_ = 0;

    std::string buffer_;
    std::size_t at_ = 0;
    /// Before this place, the buffer also holds the next 64 bytes or the end of the text.
    std::size_t safe_ = 0;
    /// How much of the text went before the buffer.
    std::size_t dropped_ = 0;
    /// The offset from which the buffer must keep the text, for a value that is being taken whole.
    std::size_t kept_ = std::string::npos;
};

} // namespace cannonball
