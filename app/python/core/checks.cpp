#include "app/python/core/bindings.h"
#include "engine/checks/report.h"
#include "engine/hunt/counterexample.h"
#include "engine/hunt/hunt.h"

#include <limits>

namespace cannonball::python {
namespace {

/// A check of the method by its id, or else a claim.
CheckInfo checkNamed(Method method, const std::string& text) {
    const std::vector<CheckInfo> own = checksOf(method);
    const auto found = std::ranges::find(own, text, &CheckInfo::id);
    return found != own.end() ? *found : claimCheck(parseClaim(text));
}

/// Without `only`, all the checks of its method.
std::string checksOn(const HeldColoring& held, const std::optional<std::string>& only,
                     std::size_t witnesses) {
    const Coloring& run = *held.coloring;
    const auto infos = only ? std::vector{checkNamed(run.method(), *only)} : checksOf(run.method());
    std::vector<Check> checks;
    interruptibly([&](const MethodOptions& with) {
        checks = runChecks(Transcript(run), infos, {.witnesses = witnesses, .progress = with.progress});
    });
    return checksAsJson(checks, run.asPrinted());
}

py::bytes valuesOn(const HeldColoring& held, const std::string& text) {
    std::vector<double> values;
    interruptibly([&](const MethodOptions& with) {
        for (const std::optional<double>& value : valuesOf(Expression(text), *held.coloring, with.progress)) {
            values.push_back(value.value_or(std::numeric_limits<double>::quiet_NaN()));
        }
    });
    return packed(values);
}

Document shrunk(const HeldColoring& held, const std::string& text) {
    const Coloring& run = *held.coloring;
    Document small;
    interruptibly(
        [&](const MethodOptions& with) {
            const Check check = runCheck(Transcript(run), checkNamed(run.method(), text),
                                         {.witnesses = 1, .progress = with.progress});
            small.stack = shrink(run, check, {.progress = with.progress});
        },
        {run.method()});
    return small;
}

py::tuple refute(const std::string& text, const MethodOptions& options) {
    const CheckInfo check = checkNamed(options.method, text);
    CounterexampleHunt result;
    interruptibly(
        [&](const MethodOptions& with) {
            result = check.id == text ? findCounterexample(check, {with})
                                      : findCounterexample(parseClaim(text), {with});
        },
        options);
    return py::make_tuple(result.found ? std::optional(result.toDocument()) : std::nullopt, result.tried,
                          result.met, result.summary());
}

Document worstCase(const std::string& name, const MethodOptions& options) {
    const HuntGoal goal = oneNamed(allHuntGoals, name, "goal");
    Document worst;
    interruptibly(
        [&](const MethodOptions& with) {
            worst = hunt({.goal = goal,
                          .timeLimit = with.timeLimit,
                          .seed = with.seed,
                          .threads = with.threads,
                          .progress = with.progress,
                          .method = with.method})
                        .worst.toDocument();
        },
        options);
    return worst;
}

} // namespace

void bindChecks(py::module_& module) {
    module.def("checks", &checksOn).def("values", &valuesOn).def("shrink", &shrunk);
    module.def("refute", &refute).def("worst_case", &worstCase);
}

} // namespace cannonball::python
