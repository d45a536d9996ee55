#include "engine/methods/method.h"

#include "engine/methods/best/best.h"
#include "engine/methods/simple/simple.h"
#include "engine/steps/run.h"

namespace cannonball {

std::string_view toString(Method method) {
    constexpr std::array<std::string_view, allMethods.size()> names{"paper", "layered", "bipartite",
                                                                    "three-color", "best"};
    return names.at(static_cast<std::size_t>(method));
}

std::optional<Method> methodNamed(std::string_view name) {
    for (const Method method : allMethods) {
        if (toString(method) == name) {
            return method;
        }
    }
    return std::nullopt;
}

std::shared_ptr<const Coloring> color(const Stack& stack, const MethodOptions& options) {
    switch (options.method) {
    case Method::Layered:
        return simple::colorByLayers(stack, options.progress);
    case Method::Bipartite:
        return simple::colorBipartite(stack, options.progress);
    case Method::ThreeColor:
        return simple::colorByThreeClasses(stack, options.progress);
    case Method::Best:
        return std::make_shared<BestColoring>(stack, options);
    case Method::Paper:
        break;
    }
    return std::make_shared<Run>(stack, RunOptions{options.asPrinted, options.threads, options.progress});
}

} // namespace cannonball
