#include "engine/io/json_outline.h"

#include "engine/io/ball_list.h"
#include "engine/io/text/lines.h"

#include <array>

namespace cannonball {
namespace {

/// The place of the closing quote, or of what ends the string too early.
std::size_t endOfJsonString(std::string_view text, std::size_t open) {
    std::size_t at = open + 1;
    while (at < text.size() && text[at] != '"' && static_cast<unsigned char>(text[at]) >= ' ') {
        at += text[at] == '\\' ? 2 : 1;
    }
    return std::min(at, text.size());
}

class JsonOutline {
public:
    JsonOutline(std::string_view text, const std::string& name) : text_(text), name_(name) {}

    void check() {
        for (; at_ < text_.size(); ++at_) {
            const char c = text_[at_];
            if (c == ',') {
                countItem();
            } else if (c == '[' || c == '{') {
                open(c);
            } else if (c == ']' || c == '}') {
                close(c);
            } else if (c == '"') {
                skipString();
            }
        }
        if (depth_ > 0) {
            fail("the file ends too early: a closing " + std::string(1, levels_[depth_ - 1].closer) +
                 " is missing");
        }
    }

private:
    struct Level {
        char closer = 0;
        std::size_t commas = 0;
    };

    [[noreturn]] void fail(const std::string& cause) const {
        throw InputError(name_, lineAt(text_, at_), cause);
    }

    void countItem() {
        if (depth_ > 0 && ++levels_[depth_ - 1].commas >= maxBalls) {
            fail(depth_ == 2 ? tooManyBalls() : "a list is longer than the limit of " + grouped(maxBalls));
        }
    }

    void open(char bracket) {
        if (depth_ == maxJsonDepth) {
            fail("the JSON is nested deeper than the limit of " + std::to_string(maxJsonDepth) + " levels");
        }
        levels_[depth_++] = {bracket == '[' ? ']' : '}'};
    }

    void close(char bracket) {
        if (depth_ == 0 || levels_[depth_ - 1].closer != bracket) {
            fail("this is not valid JSON: a " + std::string(1, bracket) +
                 " does not match the bracket before it");
        }
        --depth_;
        if (const std::string_view rest = depth_ == 0 ? trimmed(text_.substr(at_ + 1)) : ""; !rest.empty()) {
            at_ = static_cast<std::size_t>(rest.data() - text_.data());
            fail("there is more text after the end of the JSON: " + excerpt(rest));
        }
    }

    void skipString() {
        at_ = endOfJsonString(text_, at_);
        if (at_ == text_.size()) {
            fail("the file ends too early, inside quotes");
        }
        if (text_[at_] != '"') {
            fail(lineEndLength(text_, at_) > 0
                     ? "this is not valid JSON: a quote is not closed on this line"
                     : "this is not valid JSON: a tab or control character stands inside quotes");
        }
    }

    std::string_view text_;
    const std::string& name_;
    std::size_t at_ = 0;
    std::size_t depth_ = 0;
    std::array<Level, maxJsonDepth> levels_;
};

} // namespace

void checkJsonOutline(std::string_view text, const std::string& name) {
    JsonOutline(text, name).check();
}

} // namespace cannonball
