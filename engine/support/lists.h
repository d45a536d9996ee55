// What C++20's ranges still lack.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace cannonball {

/// `map` of each item, in order. It may be a pointer to a member.
template <class Items, class Map>
auto collected(const Items& items, Map map) {
    std::vector<std::remove_cvref_t<decltype(std::invoke(map, *items.begin()))>> result;
    result.reserve(items.size());
    for (const auto& item : items) {
        result.push_back(std::invoke(map, item));
    }
    return result;
}

/// The place of the first item that equals `value`, or the number of items if none does.
template <class Items, class Value>
std::size_t indexIn(const Items& items, const Value& value) {
    return static_cast<std::size_t>(std::ranges::find(items, value) - items.begin());
}

} // namespace cannonball
