// The one way in to every coloring method.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/support/progress.h"

#include <array>
#include <chrono>
#include <memory>
#include <optional>
#include <string_view>

namespace cannonball {

inline constexpr std::array allMethods{Method::Paper, Method::Layered, Method::Bipartite, Method::ThreeColor,
                                       Method::Best};

/// The name in flags and files: "paper", "layered", "bipartite", "three-color" or "best".
std::string_view toString(Method method);
std::optional<Method> methodNamed(std::string_view name);

struct MethodOptions {
    Method method = Method::Paper;
    /// For Method::Paper.
    bool asPrinted = false;
    /// For Method::Best.
    std::chrono::duration<double> timeLimit{10};
    std::uint64_t seed = 1;
    /// 0 is one for each core.
    int threads = 0;
    /// A stop makes Method::Best return the best so far. The others throw Canceled.
    Progress progress;
};

/// A method that cannot color this input.
class NotApplicable : public InputError {
public:
    NotApplicable(const std::string& cause, std::vector<Site> witness)
        : InputError(cause), witness_(std::move(witness)) {}

    /// The odd cycle, in order, or the tetrahedron that is in the way. It may be empty.
    const std::vector<Site>& witness() const { return witness_; }

private:
    std::vector<Site> witness_;
};

/// Throws NotApplicable. Method::Paper gives a Run.
std::shared_ptr<const Coloring> color(const Stack& stack, const MethodOptions& options = {});

} // namespace cannonball
