// The registry of coloring methods, and the one way in to each. A method is a folder beside this file that
// gives a MethodInfo. Menus, flags, help and charts are made from that, and never ask which method they have.
#pragma once

#include "engine/checks/neighborhoods.h"
#include "engine/checks/shrink.h"

#include <array>
#include <chrono>
#include <memory>
#include <optional>
#include <string_view>

namespace cannonball {

struct MethodOptions {
    Method method = Method::Paper;
    /// For a method that has repairs.
    bool asPrinted = false;
    /// For a method that improves with time.
    std::chrono::duration<double> timeLimit{10};
    std::uint64_t seed = 1;
    /// 0 is one for each core.
    int threads = 0;
    /// A stop makes a method that improves with time return the best so far. The others throw Canceled.
    Progress progress;
};

/// A method that cannot color this input.
class NotApplicable : public InputError {
public:
    NotApplicable(const std::string& cause, std::vector<Site> witness, std::string brief = "does not apply")
        : InputError(cause), witness_(std::move(witness)), brief_(std::move(brief)) {}

    /// The odd cycle, in order, or the tetrahedron that is in the way. It may be empty.
    const std::vector<Site>& witness() const { return witness_; }
    /// The cause in a few words, for a chart.
    const std::string& brief() const { return brief_; }

private:
    std::vector<Site> witness_;
    std::string brief_;
};

struct MethodInfo {
    enum class Pace {
        Kernel,    ///< A few nanoseconds a ball.
        Linear,    ///< Ten times that.
        Unbounded, ///< It may take a while on any stack.
        Improving, ///< It goes on until the time limit or a stop, and then gives the best so far.
    };

    std::string name;  ///< In flags and files: "three-color".
    std::string title; ///< For people: "Three-color".
    std::string hint;  ///< After the title, in a menu: "11/6".
    std::function<std::shared_ptr<const Coloring>(const Stack&, const MethodOptions&)> color;
    Pace pace = Pace::Linear;
    /// Its own. checksOf() adds those that every method gets.
    std::vector<CheckInfo> checks;
    /// Whether one of them already judges the guarantee.
    bool checksGuarantee = false;
    /// Whether it can also run as printed, without them.
    bool hasRepairs = false;
    /// The most colors for each of ω that it can take on large demands, as a fraction, if that is known.
    std::optional<std::array<int, 2>> worstRatio;
    /// On multiples of this its steps never round.
    Demand evenDemand = 30;
    std::optional<NeighborhoodLemma> lemma;
    /// Whether people can choose it.
    bool listed = true;
    /// In a sentence, if that is not "the method" and its title.
    std::string phrase;

    std::string inSentence() const { return phrase.empty() ? "the method " + title : phrase; }
    std::string label() const { return hint.empty() ? title : title + " (" + hint + ")"; }
};

/// Puts a method in the registry, in the place of any that has its name. All of these are safe on any thread.
Method addMethod(MethodInfo info);
const MethodInfo& infoOf(Method method);
/// Those that are listed, in the order of the registry.
std::vector<Method> methods();
std::vector<std::string> methodNames();
std::string_view toString(Method method);
std::optional<Method> methodNamed(std::string_view name);

/// The methods that the enum names.
inline constexpr std::array allMethods{Method::Paper, Method::Layered, Method::Bipartite, Method::ThreeColor,
                                       Method::Best};

/// Throws NotApplicable. Method::Paper gives a Run.
std::shared_ptr<const Coloring> color(const Stack& stack, const MethodOptions& options = {});
/// The same, with null in place of NotApplicable.
std::shared_ptr<const Coloring> colorIfApplicable(const Stack& stack, const MethodOptions& options);

/// A method's own checks, then "guarantee" and "proper".
std::vector<CheckInfo> checksOf(Method method);

/// shrink(), by the method that made `coloring`.
Stack shrink(const Coloring& coloring, const Check& check, const ShrinkOptions& options = {});

} // namespace cannonball
