// What the parts of the module share.
#pragma once

#include "engine/coloring/verifier.h"
#include "engine/methods/method.h"
#include "engine/support/words.h"

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

namespace cannonball::python {

namespace py = pybind11;

inline py::tuple tupleOf(Site site) {
    return py::make_tuple(site.x, site.y, site.z);
}

inline py::list tuplesOf(const std::vector<Site>& sites) {
    py::list list;
    for (const Site site : sites) {
        list.append(tupleOf(site));
    }
    return list;
}

template <class Item>
py::bytes packed(const std::vector<Item>& items) {
    return {reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item)};
}

template <class Item>
std::vector<Item> unpacked(std::string_view bytes) {
    std::vector<Item> items(bytes.size() / sizeof(Item));
    std::copy_n(bytes.begin(), items.size() * sizeof(Item), reinterpret_cast<char*>(items.data()));
    return items;
}

/// The one of `all` that has this name. Throws InputError, which lists them.
template <class All>
auto oneNamed(const All& all, const std::string& name, const std::string& what) {
    if (const auto one = valueNamed(all, name)) {
        return *one;
    }
    throw InputError(fmt::format("\"{}\" is no {}; there are {}", name, what, fmt::join(namesOf(all), ", ")));
}

struct HeldColoring {
    std::shared_ptr<const Coloring> coloring;
    /// For given channels: as they came, with the faults that a Coloring cannot hold.
    std::shared_ptr<const ClaimedColoring> claim;
};

/// The method that hands the board to cannonball._rules.
Method pythonRule();

/// Runs `work` without the GIL, and stops it on Ctrl+C. A rule's work stays on this thread, so that the
/// KeyboardInterrupt is raised in the rule.
void interruptibly(const std::function<void(const MethodOptions&)>& work, MethodOptions options = {});

void bindStacks(py::module_& module);
void bindColorings(py::module_& module);
void bindChecks(py::module_& module);

} // namespace cannonball::python
