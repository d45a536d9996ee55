#include "engine/methods/method.h"

#include "engine/checks/common.h"
#include "engine/support/words.h"

#include <deque>
#include <mutex>

namespace cannonball {

// Declares the function that a method's folder defines, and calls it.
#define CANNONBALL_METHOD(describe)                                                                          \
    [] {                                                                                                     \
        extern MethodInfo describe();                                                                        \
        return describe();                                                                                   \
    }()

/// The first five are in the order of the enum.
static std::deque<MethodInfo> builtInMethods() {
    return {
        CANNONBALL_METHOD(paperMethod),      //
        CANNONBALL_METHOD(layeredMethod),    //
        CANNONBALL_METHOD(bipartiteMethod),  //
        CANNONBALL_METHOD(threeColorMethod), //
        CANNONBALL_METHOD(bestMethod),       //
        CANNONBALL_METHOD(localMethod),      //
    };
}

namespace {

struct Registry {
    std::mutex mutex;
    /// An entry that is replaced stays, because work on another thread may be using it.
    std::deque<MethodInfo> kept = builtInMethods();
    std::vector<const MethodInfo*> entries = collected(kept, [](const MethodInfo& info) { return &info; });
};

Registry& theRegistry() {
    static Registry all;
    return all;
}

} // namespace

Method addMethod(MethodInfo info) {
    Registry& all = theRegistry();
    const std::scoped_lock lock(all.mutex);
    const std::size_t place = indexIn(collected(all.entries, &MethodInfo::name), info.name);
    all.entries.resize(std::max(all.entries.size(), place + 1));
    all.entries[place] = &all.kept.emplace_back(std::move(info));
    return static_cast<Method>(place);
}

const MethodInfo& infoOf(Method method) {
    Registry& all = theRegistry();
    const std::scoped_lock lock(all.mutex);
    return *all.entries.at(static_cast<std::size_t>(method));
}

std::vector<Method> methods() {
    Registry& all = theRegistry();
    const std::scoped_lock lock(all.mutex);
    std::vector<Method> listed;
    for (std::size_t place = 0; place < all.entries.size(); ++place) {
        if (all.entries[place]->listed) {
            listed.push_back(static_cast<Method>(place));
        }
    }
    return listed;
}

std::vector<std::string> methodNames() {
    return namesOf(methods());
}

std::string_view toString(Method method) {
    return infoOf(method).name;
}

std::optional<Method> methodNamed(std::string_view name) {
    return valueNamed(methods(), name);
}

std::shared_ptr<const Coloring> color(const Stack& stack, const MethodOptions& options) {
    return infoOf(options.method).color(stack, options);
}

std::shared_ptr<const Coloring> colorIfApplicable(const Stack& stack, const MethodOptions& options) {
    try {
        return color(stack, options);
    } catch (const NotApplicable&) {
        return nullptr;
    }
}

std::vector<CheckInfo> checksOf(Method method) {
    const MethodInfo& info = infoOf(method);
    std::vector<CheckInfo> checks = info.checks;
    if (!info.checksGuarantee) {
        checks.push_back(guaranteeCheck());
    }
    checks.push_back(properCheck());
    return checks;
}

Stack shrink(const Coloring& coloring, const Check& check, const ShrinkOptions& options) {
    // There are hundreds of trials, so none may search for long.
    const MethodOptions again{coloring.method(),
                              coloring.asPrinted(),
                              std::chrono::milliseconds(100),
                              1,
                              0,
                              {.stop = options.progress.stop}};
    const auto recolor = [&](const Stack& trial) { return colorIfApplicable(trial, again); };
    return shrink(coloring.stack(), check, recolor, options);
}

} // namespace cannonball
