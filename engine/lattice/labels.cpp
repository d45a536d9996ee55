#include "engine/lattice/labels.h"

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace cannonball {

std::string Label::givenText() const {
    return given.empty() ? std::string() : fmt::format("({})", fmt::join(given, ", "));
}

Labels::Labels(std::vector<Entry> entries) {
    std::erase_if(entries, [](const Entry& entry) { return entry.label.empty(); });
    if (!std::ranges::is_sorted(entries, {}, &Entry::site)) {
        std::ranges::stable_sort(entries, {}, &Entry::site);
    }
    for (const auto& [site, label] : entries) {
        hasNames_ = hasNames_ || !label.name.empty();
        hasIds_ = hasIds_ || !label.id.empty();
        givenCount_ = std::max(givenCount_, label.given.size());
    }
    if (!entries.empty()) {
        entries_ = std::make_shared<const std::vector<Entry>>(std::move(entries));
    }
}

const Label& Labels::at(Site site) const {
    static const Label none;
    const std::span<const Entry> entries = all();
    const auto found = std::ranges::lower_bound(entries, site, {}, &Entry::site);
    return found != entries.end() && found->site == site ? found->label : none;
}

bool operator==(const Labels& a, const Labels& b) {
    return a.entries_ == b.entries_ || std::ranges::equal(a.all(), b.all());
}

} // namespace cannonball
