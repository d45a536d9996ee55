#include "app/cli/frame/arguments.h"

#include "app/cli/frame/text.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace cannonball::cli {

std::optional<std::string> Arguments::text(const std::string& name) const {
    return has(name) ? std::optional(values_.at(name).back()) : std::nullopt;
}

std::vector<std::string> Arguments::all(const std::string& name) const {
    return has(name) ? values_.at(name) : std::vector<std::string>();
}

std::optional<int> Arguments::integer(const std::string& name, int lowest, int highest) const {
    if (!has(name)) {
        return std::nullopt;
    }
    const auto value = wholeTextAs<int>(*text(name));
    if (!value || *value < lowest || *value > highest) {
        throw UsageError(fmt::format("{} takes a whole number from {} to the limit of {}, not \"{}\"", name,
                                     grouped(lowest), grouped(highest), *text(name)));
    }
    return value;
}

std::optional<std::chrono::duration<double>> Arguments::seconds(const std::string& name) const {
    if (!has(name)) {
        return std::nullopt;
    }
    const auto value = wholeTextAs<double>(*text(name));
    if (!value || std::isnan(*value) || *value < 0) {
        throw UsageError(
            fmt::format("{} takes a number of seconds, such as 10 or 0.5, not \"{}\"", name, *text(name)));
    }
    // Some 30 years. Much more would overflow a clock's nanoseconds.
    return std::chrono::duration<double>(std::min(*value, 1e9));
}

std::uint64_t Arguments::seed() const {
    const std::string typed = text("--seed").value_or("1");
    const auto value = wholeTextAs<std::uint64_t>(typed);
    if (!value) {
        throw UsageError(fmt::format("--seed takes a whole number from 0 to 2^64 - 1, not \"{}\"", typed));
    }
    return *value;
}

Option seedOption() {
    return {"--seed", "N", "The seed of the random choices. Default: 1."};
}

} // namespace cannonball::cli
