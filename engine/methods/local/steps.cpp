#include "engine/lattice/kernels/stretch.h"
#include "engine/lattice/kernels/weigh.h"
#include "engine/methods/local/local_run.h"
#include "engine/support/parallel.h"

#include <numeric>

namespace cannonball::local {

LocalRun::LocalRun(Stack stack, const MethodOptions& options)
    : method_(options.method), stack_(std::move(stack)), kappa_(stack_.size()) {
    options.progress.checkpoint(0, "Step 0");
    omega_ = kernels::weighCliques(stack_, {}, options.threads).omega;
    {
        Buffer<Demand> thirds(stack_.size());
        const std::span<const Demand> demands = stack_.demands();
        forEachBlock(stack_.size(), options.threads, [&](WorkBlock block) {
            std::ranges::transform(demands.subspan(block.begin, block.end - block.begin),
                                   &thirds[block.begin], [](Demand demand) { return thirdOf(demand); });
        });
        k_ = thirdOf(kernels::weighCliques(stack_, thirds, kappa_, options.threads).omega[2]);
    }
    options.progress.checkpoint(0.4, "Steps 1 to 3");
    std::vector<Tally> ofBlock(workBlockCount(stack_.size()));
    forEachBlock(stack_.size(), options.threads,
                 [&](WorkBlock block) { ofBlock[block.index] = tally({block.begin, block.end}); });
    for (const Tally& part : ofBlock) {
        total_.add(part);
    }
    const std::vector<Demand> widths = paletteWidths(lastStep());
    std::exclusive_scan(widths.begin(), widths.end(), offsets_.begin(), Demand{0});
    options.progress.report(1);
}

template <class Take>
void LocalRun::takeOwn(BallId id, int color, Take take) const {
    const Demand demand = stack_.layout().demands[id];
    const Demand each = std::min(thirdOf(demand), kappa_[id]);
    for (int i = 0; i < 3; ++i) {
        take(Grant{1, 3 * color + i, {1, std::min(each, demand - i * each)}});
    }
}

template <class Take>
void LocalRun::takeMore(BallId id, int color, const Arrows& arrows, Take take) const {
    const Buffer<Demand>& demands = stack_.layout().demands;
    const std::array<BallId, 12> neighbors = stack_.layout().strips->neighbors(id);
    const Demand kappa = kappa_[id];
    Demand need = demands[id] - 3 * kappa;
    const auto offer = [&](int step, int palette, Demand after, Demand last) {
        if (const Demand count = std::min(need, last - after); count > 0) {
            take(Grant{step, palette, {after + 1, after + count}});
            need -= count;
        }
    };

    std::array<Demand, baseColorCount> used{};
    std::array<Demand, 12> excesses{};
    unsigned heavy = 0;
    for (std::size_t k = 0; k < neighbors.size(); ++k) {
        if (const BallId u = neighbors[k]; u != noBall) {
            Demand& most = used[static_cast<std::size_t>(color ^ arrows.colorChange[k])];
            most = std::max(most, thirdOf(demands[u]));
            excesses[k] = thirdOf(demands[u]) - kappa_[u];
            heavy |= (excesses[k] > 0 ? 1U : 0U) << k;
        }
    }
    for (int c = 0; c < baseColorCount; ++c) {
        if (c != color) {
            offer(2, basePalette(c, color), used[static_cast<std::size_t>(c)], kappa);
        }
    }

    const Demand highest = std::min(thirdOf(demands[id]) - kappa, halfOf(kappa));
    for (int c = 0; c < baseColorCount && need > 0; ++c) {
        for (int way = 0; way < 2 && c != color; ++way) {
            const NeighborSet blocking =
                arrows.blocking[static_cast<std::size_t>(c ^ color)][static_cast<std::size_t>(way)];
            Demand blocked = 0;
            forEachIn(static_cast<NeighborSet>(heavy & blocking),
                      [&](std::size_t k) { blocked = std::max(blocked, excesses[k]); });
            offer(3, extraPalette(c, way), blocked, highest);
        }
    }
}

Grants LocalRun::grants(BallId id) const {
    Grants all;
    const auto keep = [&](const Grant& grant) {
        if (grant.indices.size() > 0) {
            all.push_back(grant);
        }
    };
    const Site site = stack_.site(id);
    takeOwn(id, baseColor(site), keep);
    if (excess(id) > 0) {
        takeMore(id, baseColor(site), Arrows::of(stack_.stacking(), site.z), keep);
    }
    return all;
}

Demand LocalRun::remaining(BallId id, int step) const {
    const Demand left = step <= 0 ? stack_.demand(id) : std::max(stack_.demand(id) - 3 * kappa_[id], 0);
    return step <= 1 || left == 0 ? left : Coloring::remaining(id, step);
}

LocalRun::Tally LocalRun::tally(BallRange range) const {
    Tally sum;
    const auto cover = [&](const Grant& grant) {
        Demand& width =
            sum.widths[static_cast<std::size_t>(grant.step - 1)][static_cast<std::size_t>(grant.palette)];
        width = std::max(width, grant.indices.last);
    };
    const Buffer<Demand>& demands = stack_.layout().demands;
    constexpr BallId longest = 256;
    kernels::forEachStretch(*stack_.layout().strips, range, longest, [&](const kernels::Stretch& stretch) {
        const Site first = siteOf(stretch.key);
        const auto colorAt = [&](BallId along) { return baseColor(first) ^ static_cast<int>(along & 1U); };
        // The heavy balls are listed first, since a branch on each ball would be mispredicted too often.
        std::array<BallId, longest> heavy; // NOLINT(cppcoreguidelines-pro-type-member-init)
        std::size_t count = 0;
        for (BallId along = 0; along < stretch.length; ++along) {
            const BallId id = stretch.begin + along;
            takeOwn(id, colorAt(along), cover);
            heavy[count] = along;
            count += demands[id] > 3 * kappa_[id] ? 1U : 0U;
        }
        const Arrows& arrows = Arrows::of(stack_.stacking(), first.z);
        for (const BallId along : std::span(heavy).first(count)) {
            const BallId id = stretch.begin + along;
            unsigned steps = 0;
            takeMore(id, colorAt(along), arrows, [&](const Grant& grant) {
                cover(grant);
                steps |= 1U << grant.step;
            });
            sum.borrowers += (steps >> 2U) & 1U;
            sum.inNeed[1] += (steps >> 3U) & 1U;
            sum.veryHeavy += thirdOf(demands[id]) > 2 * kappa_[id] ? 1U : 0U;
        }
        sum.inNeed[0] += count;
    });
    return sum;
}

void LocalRun::Tally::add(const Tally& other) {
    for (std::size_t step = 0; step < widths.size(); ++step) {
        std::ranges::transform(widths[step], other.widths[step], widths[step].begin(), std::ranges::max);
    }
    std::ranges::transform(inNeed, other.inNeed, inNeed.begin(), std::plus{});
    borrowers += other.borrowers;
    veryHeavy += other.veryHeavy;
}

std::vector<Demand> LocalRun::paletteWidths(int step) const {
    std::vector<Demand> widths(basePalettes + extraPalettes);
    for (const Widths& reached :
         std::span(total_.widths).first(static_cast<std::size_t>(std::clamp(step, 0, 3)))) {
        std::ranges::transform(widths, reached, widths.begin(), std::ranges::max);
    }
    return widths;
}

} // namespace cannonball::local
