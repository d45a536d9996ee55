#include "engine/checks/lenders.h"

#include <algorithm>

namespace cannonball {

Lenders::Lenders(const Around& around, Demand kappa, NeighborSet inG2) : array{} {
    const int own = baseColor(around.site);
    for (std::size_t i = 0; i < around.ids.size(); ++i) {
        const int palette = around.base(i);
        Lender& lender = (*this)[static_cast<std::size_t>(palette > own ? palette - 1 : palette)];
        lender.palette = palette;
        lender.free = lender.free && (inG2 & (1U << i)) == 0;
        if (around.demands[i] > lender.used) {
            lender.used = around.demands[i];
            lender.limit = around.ids[i];
        }
        lender.margin = kappa - lender.used;
    }
}

const Lender* Lenders::lender(int palette) const {
    const auto found = std::ranges::find(*this, palette, &Lender::palette);
    return found == end() ? nullptr : &*found;
}

const Lender* Lenders::lowestFree() const {
    const auto found = std::ranges::find(*this, true, &Lender::free);
    return found == end() ? nullptr : &*found;
}

Demand Lenders::spare() const {
    return at(0).spareCount() + at(1).spareCount() + at(2).spareCount();
}

Demand pooledSpare(const Lenders& a, const Lenders& b) {
    Demand total = 0;
    for (int palette = 0; palette < baseColorCount; ++palette) {
        const auto spareFor = [palette](const Lenders& lenders) {
            const Lender* lender = lenders.lender(palette);
            return lender != nullptr && lender->free && lender->margin > 0 ? lender->spare() : Range{};
        };
        const Range first = spareFor(a);
        const Range second = spareFor(b);
        total += first.size() + second.size() - std::max(commonPart(first, second).size(), 0);
    }
    return total;
}

} // namespace cannonball
