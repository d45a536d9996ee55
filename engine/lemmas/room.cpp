#include "engine/lemmas/room.h"

#include <algorithm>

namespace cannonball {

Room::Room(const Around& around, Demand kappa, NeighborSet inG2) {
    const int own = baseColor(around.site);
    for (std::size_t i = 0; i < around.ids.size(); ++i) {
        const int palette = around.base(i);
        Lender& lender = lenders[static_cast<std::size_t>(palette > own ? palette - 1 : palette)];
        lender.palette = palette;
        lender.free = lender.free && (inG2 & (1U << i)) == 0;
        if (around.demands[i] > lender.used) {
            lender.used = around.demands[i];
            lender.limit = around.ids[i];
        }
        lender.margin = kappa - lender.used;
    }
}

const Lender* Room::lender(int palette) const {
    const auto found = std::ranges::find(lenders, palette, &Lender::palette);
    return found == lenders.end() ? nullptr : &*found;
}

const Lender* Room::lowestFree() const {
    const auto found = std::ranges::find(lenders, true, &Lender::free);
    return found == lenders.end() ? nullptr : &*found;
}

Demand Room::spare() const {
    return lenders[0].spareCount() + lenders[1].spareCount() + lenders[2].spareCount();
}

Demand pooledSpare(const Room& a, const Room& b) {
    Demand total = 0;
    for (int palette = 0; palette < baseColorCount; ++palette) {
        const auto spareFor = [palette](const Room& room) {
            const Lender* lender = room.lender(palette);
            return lender != nullptr && lender->free && lender->margin > 0 ? lender->spare() : Range{};
        };
        const Range first = spareFor(a);
        const Range second = spareFor(b);
        total += first.size() + second.size() - std::max(commonPart(first, second).size(), 0);
    }
    return total;
}

} // namespace cannonball
