#include "engine/io/plain_list.h"

#include "engine/io/ball_list.h"

namespace cannonball {
namespace {

class PlainScanner {
public:
    explicit PlainScanner(std::string_view text) : text_(text) {}

    std::size_t offset() const { return at_; }

    /// Moves past the top-level key "balls" and its colon.
    bool findList() {
        constexpr std::string_view key = "\"balls\"";
        for (std::ptrdiff_t depth = 0; at_ < text_.size();) {
            const char c = text_[at_];
            if (c != '"') {
                depth += (c == '[' || c == '{' ? 1 : 0) - (c == ']' || c == '}' ? 1 : 0);
                ++at_;
                continue;
            }
            const bool isKey = depth == 1 && text_.substr(at_).starts_with(key);
            for (++at_; at_ < text_.size() && text_[at_] != '"';) {
                at_ += text_[at_] == '\\' ? 2 : 1;
            }
            ++at_;
            if (isKey && take(':')) {
                return true;
            }
        }
        return false;
    }

    bool take(char wanted) {
        const bool found = peek() == wanted;
        at_ += found ? 1 : 0;
        return found;
    }

    bool takeBall(Ball& ball) {
        return take('[') && takeNumber(ball.site.x) && take(',') && takeNumber(ball.site.y) && take(',') &&
               takeNumber(ball.site.z) && take(',') && takeNumber(ball.demand) && take(']');
    }

private:
    /// Skips spaces. Gives 0 at the end.
    char peek() {
        for (; at_ < text_.size(); ++at_) {
            if (const char c = text_[at_]; c > ' ' || (c != ' ' && c != '\n' && c != '\r' && c != '\t')) {
                return c;
            }
        }
        return 0;
    }

    /// The limits are left to the Stack.
    bool takeNumber(std::int32_t& number) {
        constexpr std::size_t mostDigits = 9;
        const bool negative = take('-');
        const std::size_t start = at_;
        const std::size_t end = std::min(text_.size(), start + mostDigits);
        std::int32_t size = 0;
        for (; at_ < end && text_[at_] >= '0' && text_[at_] <= '9'; ++at_) {
            size = size * 10 + (text_[at_] - '0');
        }
        number = negative ? -size : size;
        return at_ > start && (at_ == start + 1 || text_[start] != '0');
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

} // namespace

std::optional<PlainList> takePlainList(std::string_view text, const Progress& progress) {
    PlainScanner scanner(text);
    if (!scanner.findList() || !scanner.take('[')) {
        return std::nullopt;
    }
    const std::size_t start = scanner.offset();
    PlainList list;
    do {
        if (list.balls.size() % progressStride == 0) {
            progress.checkpoint(static_cast<double>(scanner.offset()) / static_cast<double>(text.size()),
                                "Reading");
        }
        Ball ball;
        if (!scanner.takeBall(ball) || list.balls.size() == maxBalls) {
            return std::nullopt;
        }
        if (list.balls.empty()) {
            list.balls.reserve(mostListedBalls(text));
        }
        list.balls.push_back(ball);
    } while (scanner.take(','));
    if (!scanner.take(']')) {
        return std::nullopt;
    }
    list.rest = std::string(text.substr(0, start)).append(text.substr(scanner.offset() - 1));
    return list;
}

} // namespace cannonball
