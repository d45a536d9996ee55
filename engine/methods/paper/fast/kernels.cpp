// Most balls are light, and all that is kept of them is κ, from which their one grant follows. The rest is
// kept for the heavy balls only. G1, G2 and G3 are one graph on those, which Step 3 thins out.
#include "engine/methods/paper/fast/kernels.h"

#include "engine/graph/brooks.h"
#include "engine/graph/kernels/induced.h"
#include "engine/graph/procedures.h"
#include "engine/lattice/kernels/weigh.h"
#include "engine/lattice/strips.h"
#include "engine/support/parallel.h"

namespace cannonball::paper {
namespace {

using Vertex = LowDegreeGraph::Vertex;

/// The base color is a pair of parities, so a step to a neighbor flips the same bits of it everywhere.
constexpr auto colorFlips = [] {
    std::array<std::array<int, 12>, surroundingsCount> flips{};
    for (Surroundings surroundings = 0; surroundings < surroundingsCount; ++surroundings) {
        std::ranges::transform(neighborOffsets(surroundings), flips[surroundings].begin(), baseColor);
    }
    return flips;
}();

class Kernels final : public Run::Record {
public:
    Kernels(Stack input, const RunOptions& options)
        : Record(std::move(input), options), threads_(options.threads) {
        options.progress.checkpoint(0, "Step 0");
        const kernels::Weights weights = kernels::weighCliques(stack, kappa, threads_);
        omega = weights.omega;
        options.progress.checkpoint(0.2, "Step 1");
        std::ranges::copy(weights.withinKappa, widths[1].highest.begin());
        heavy_ = kernels::Selection(stack, kappa, threads_);
        graph_ = kernels::inducedGraph(stack, heavy_, threads_);
        options.progress.checkpoint(0.5, "Step 2");
        step2();
        options.progress.checkpoint(0.55, "Step 3");
        step3();
        options.progress.checkpoint(0.7, "Step 4");
        step4();
    }

    Grants grants(BallId id) const override {
        Grants all;
        const Demand own = ownColors(id);
        if (own > 0) {
            all.push_back({1, baseColor(stack.site(id)), {1, own}});
        }
        if (!heavy_.contains(id)) {
            return all;
        }
        const Vertex v = heavy_.numberOf(id);
        if (d2_[v] < stack.demand(id) - own) {
            addLoans(loans_[0], id, all);
        }
        if (d3_[v] < d2_[v]) {
            addLoans(loans_[1], id, all);
        }
        for (const auto& [palette, indices] : lastShares(v)) {
            if (indices.size() > 0) {
                all.push_back({4, baseColorCount + palette, indices});
            }
        }
        return all;
    }

    Demand remaining(BallId id, int step) const override {
        if (step <= 1 || !heavy_.contains(id)) {
            return stack.demand(id) - (step >= 1 ? ownColors(id) : 0);
        }
        const Vertex v = heavy_.numberOf(id);
        if (step <= 3) {
            return step == 2 ? d2_[v] : d3_[v];
        }
        const auto [first, second] = lastShares(v);
        return d3_[v] - first.indices.size() - second.indices.size();
    }

    int brooksClass(BallId id) const override { return classes_[heavy_.numberOf(id)]; }

private:
    struct Loan {
        BallId ball = noBall;
        Grant grant;
    };

    /// What a ball that wants to borrow sees of each base palette.
    struct Palettes {
        std::size_t own = 0;
        std::array<Demand, baseColorCount> used{};
        /// Bit c is set if the ball or a neighbor in G2 has base color c.
        unsigned taken = 0;
    };

    Demand ownColors(BallId id) const { return std::min(kappa[id], stack.demand(id)); }

    Palettes palettesAround(BallId id) const {
        const Strips& strips = *stack.layout().strips;
        const Site site = siteOf(strips.key(id));
        const std::array<int, 12>& flips = colorFlips[strips.surroundings(site.z)];
        const std::array<BallId, 12> neighbors = strips.neighbors(id);
        Palettes around{.own = static_cast<std::size_t>(baseColor(site)), .taken = 1U << baseColor(site)};
        for (std::size_t k = 0; k < neighbors.size(); ++k) {
            if (const BallId u = neighbors[k]; u != noBall) {
                const std::size_t c = around.own ^ static_cast<std::size_t>(flips[k]);
                around.used[c] = std::max(around.used[c], stack.layout().demands[u]);
                around.taken |= (heavy_.contains(u) ? 1U : 0U) << c;
            }
        }
        return around;
    }

    Demand lend(BallId id, int step, std::size_t palette, Demand after, Demand count) {
        if (count > 0) {
            loans_[static_cast<std::size_t>(step - 2)].push_back(
                {id, {step, static_cast<int>(palette), {after + 1, after + count}}});
            widths[static_cast<std::size_t>(step)].cover(static_cast<int>(palette), after + count);
        }
        return count;
    }

    static void addLoans(std::span<const Loan> loans, BallId id, Grants& all) {
        for (const Loan& loan : std::ranges::equal_range(loans, id, {}, &Loan::ball)) {
            all.push_back(loan.grant);
        }
    }

    void step2() {
        const std::span<const Demand> d = stack.demands();
        d2_.resize(heavy_.size());
        for (Vertex v = 0; v < heavy_.size(); ++v) {
            const BallId id = heavy_.ball(v);
            d2_[v] = d[id] - kappa[id];
            if (d2_[v] > kappa[id]) {
                d2_[v] -= borrowSpare(id);
            }
        }
    }

    /// Returns the number of colors that the ball got.
    Demand borrowSpare(BallId id) {
        veryHeavy.push_back(id);
        const Palettes around = palettesAround(id);
        Demand wanted = kappa[id];
        for (std::size_t c = 0; c < baseColorCount; ++c) {
            wanted -= c == around.own
                          ? 0
                          : lend(id, 2, c, around.used[c], std::min(wanted, kappa[id] - around.used[c]));
        }
        shortOfSpare += wanted > 0 ? 1 : 0;
        wanted -= asPrinted ? lend(id, 2, around.own == 0 ? 1 : 0, kappa[id], wanted) : 0;
        return kappa[id] - wanted;
    }

    void step3() {
        d3_.resize(d2_.size());
        std::ranges::copy(d2_, d3_.begin());
        std::vector<Vertex> borrowers;
        for (Vertex v = 0; v < graph_.size(); ++v) {
            if (graph_.degree(v) < 4) {
                continue;
            }
            const BallId id = heavy_.ball(v);
            const auto* rival = std::ranges::find(graph_.row(v), 0, [&](Vertex u) { return d3_[u]; });
            const bool beside = rival != graph_.row(v).end();
            besideBorrower += beside ? 1 : 0;
            degreeFour.push_back({id, beside && !asPrinted ? heavy_.ball(*rival) : noBall});
            if (!beside || asPrinted) {
                const Palettes around = palettesAround(id);
                const auto c = static_cast<std::size_t>(std::countr_one(around.taken));
                d3_[v] -= lend(id, 3, c, around.used.at(c), d2_[v]);
                borrowers.push_back(v);
            }
        }
        for (const Vertex v : borrowers) {
            graph_.isolate(v);
        }
        inNeed = {heavy_.size(), heavy_.size(), heavy_.size() - borrowers.size()};
    }

    std::array<Share, 2> lastShares(Vertex v) const {
        return procedure22(
            WithLoops{graph_}, v, [&](Vertex u) { return classes_[u]; }, [&](Vertex u) { return d3_[u]; });
    }

    void step4() {
        classes_ = brooksColoring(graph_);
        std::vector<PaletteWidths> ofBlock(workBlockCount(graph_.size()));
        forEachBlock(graph_.size(), threads_, [&](WorkBlock block) {
            PaletteWidths reached;
            for (Vertex v = block.begin; v < block.end; ++v) {
                // An empty second share ends where a neighbor's first share does, so it widens nothing.
                const auto [first, second] = lastShares(v);
                reached.cover(baseColorCount + first.palette, first.indices.last);
                reached.cover(baseColorCount + second.palette, second.indices.last);
            }
            ofBlock[block.index] = reached;
        });
        for (const PaletteWidths& part : ofBlock) {
            widths[4].cover(part);
        }
    }

    int threads_;
    /// It numbers the vertices of the graph, by which the rest is kept.
    kernels::Selection heavy_;
    LowDegreeGraph graph_;
    Buffer<Demand> d2_;
    Buffer<Demand> d3_;
    std::vector<std::uint8_t> classes_;
    /// Of Steps 2 and 3, in order.
    std::array<Buffer<Loan>, 2> loans_;
};

} // namespace

std::shared_ptr<Run::Record> runKernels(Stack stack, const RunOptions& options) {
    return std::make_shared<Kernels>(std::move(stack), options);
}

} // namespace cannonball::paper
