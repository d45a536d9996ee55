#include "app/python/core/bindings.h"
#include "engine/coloring/proof_check.h"
#include "engine/io/document.h"
#include "engine/methods/given/given.h"

namespace cannonball::python {
namespace {

using namespace py::literals;

/// Without a name, the method is the rule.
MethodOptions optionsFrom(const std::optional<std::string>& name, bool asPrinted, double seconds,
                          std::uint64_t seed, int threads) {
    const Method method = name ? oneNamed(methods(), *name, "method") : pythonRule();
    if (asPrinted && !infoOf(method).hasRepairs) {
        throw InputError(infoOf(method).inSentence() + " has no repairs, so it cannot run as printed");
    }
    return {method, asPrinted, std::chrono::duration<double>(seconds), seed, threads};
}

HeldColoring colorDocument(const Document& document, const MethodOptions& options) {
    HeldColoring held;
    interruptibly([&](const MethodOptions& with) { held.coloring = color(document.stack, with); }, options);
    return held;
}

/// `ranges` has those of each ball in turn, and `counts` says how many each has.
HeldColoring takeChannels(const Document& document, std::string_view counts, std::string_view ranges) {
    const auto sizes = unpacked<std::uint32_t>(counts);
    const auto all = unpacked<Range>(ranges);
    const auto claim = std::make_shared<ClaimedColoring>();
    claim->stacking = document.stack.stacking();
    std::span<const Range> rest = all;
    for (const Ball& ball : document.stack.balls()) {
        const std::size_t count = std::min<std::size_t>(sizes.at(claim->balls().size()), rest.size());
        claim->add(ball, rest.first(count));
        rest = rest.subspan(count);
    }
    return {givenColoring(document.stack, *claim), claim};
}

py::dict figuresOf(const HeldColoring& held) {
    const Coloring& coloring = *held.coloring;
    const Proof* const proof = coloring.boundProof();
    return py::dict("method"_a = toString(coloring.method()), "colors"_a = coloring.colors(),
                    "cliques"_a = coloring.omega(), "lower_bound"_a = coloring.lowerBound(),
                    "_searched"_a = infoOf(coloring.method()).pace == MethodInfo::Pace::Improving,
                    "guarantee"_a = coloring.guarantee(),
                    "proof"_a = proof != nullptr ? explain(*proof, coloring.stack()) : "");
}

py::list stepsOf(const HeldColoring& held) {
    py::list steps;
    for (const StepText& step : held.coloring->steps()) {
        steps.append(py::make_tuple(step.title, step.caption));
    }
    return steps;
}

py::dict ballAt(const HeldColoring& held, int x, int y, int z) {
    const Coloring& coloring = *held.coloring;
    const Site site{x, y, z};
    const BallId id = coloring.stack().find(site);
    if (id == noBall) {
        throw py::key_error(toString(site));
    }
    py::list channels;
    py::list grants;
    py::list hues;
    for (const Range& range : coloring.channels(id)) {
        channels.append(py::make_tuple(range.first, range.last));
    }
    for (const auto& [step, palette, indices] : coloring.grants(id)) {
        grants.append(py::make_tuple(step, palette, indices.first, indices.last));
        hues.append(coloring.hueOf(palette));
    }
    const Demand demand = coloring.stack().demand(id);
    const bool hasKappa = coloring.hasKappa() && demand > 0;
    return py::dict("site"_a = tupleOf(site), "demand"_a = demand, "base"_a = baseColor(site),
                    "kappa"_a = hasKappa ? std::optional(coloring.kappa(id)) : std::nullopt,
                    "channels"_a = channels, "grants"_a = grants, "hues"_a = hues);
}

py::bytes rangesOf(const HeldColoring& held) {
    std::vector<Demand> rows;
    for (BallId id = 0; id < held.coloring->stack().size(); ++id) {
        for (const Range& range : held.coloring->channels(id)) {
            rows.insert(rows.end(), {static_cast<Demand>(id), range.first, range.last});
        }
    }
    return packed(rows);
}

py::tuple verdictOn(const HeldColoring& held, std::size_t most) {
    const Stack& stack = held.coloring->stack();
    const Proof* const proof =
        held.claim && held.claim->proof ? &*held.claim->proof : held.coloring->boundProof();
    Verdict verdict;
    std::optional<std::string> onProof;
    interruptibly([&](const MethodOptions&) {
        verdict = held.claim ? verify(*held.claim, most) : verify(*held.coloring, most);
        if (proof != nullptr) {
            const auto [kind, fault] = checkProof(*proof, stack.stacking(), stack.balls());
            onProof = kind == ProofVerdict::Kind::Holds   ? "holds"
                      : kind == ProofVerdict::Kind::Fails ? "fails: " + fault
                                                          : "too large to check";
        }
    });
    py::list findings;
    for (const Finding& finding : verdict.findings) {
        findings.append(py::make_tuple(tuplesOf(finding.balls), finding.text));
    }
    return py::make_tuple(verdict.colors, verdict.findingCount, findings, onProof);
}

} // namespace

void bindColorings(py::module_& module) {
    py::class_<MethodOptions>(module, "Options").def(py::init(&optionsFrom));
    py::class_<HeldColoring>(module, "Coloring")
        .def("figures", &figuresOf)
        .def("steps", &stepsOf)
        .def("ball", &ballAt)
        .def("ranges", &rangesOf)
        .def("verify", &verdictOn);
    module.def("methods", &methodNames).def("color", &colorDocument).def("given", &takeChannels);
}

} // namespace cannonball::python
