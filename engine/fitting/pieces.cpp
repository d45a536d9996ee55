#include "engine/fitting/pieces.h"

#include "engine/support/lists.h"

#include <algorithm>

namespace cannonball {
namespace {

struct Piece {
    /// Places in the list of points, ascending.
    std::vector<std::uint32_t> sources;
    std::size_t placed = 0;
    std::size_t contacts = 0;
    bool crowded = false;
};

std::vector<Piece> piecesOf(const Contacts& contacts, const LatticeFit& fit) {
    std::vector<Piece> pieces;
    std::vector<bool> seen(contacts.size());
    for (std::uint32_t start = 0; start < contacts.size(); ++start) {
        if (seen[start] || contacts.of(start).empty()) {
            continue;
        }
        Piece& piece = pieces.emplace_back();
        seen[start] = true;
        for (std::vector<std::uint32_t> open{start}; !open.empty();) {
            const std::uint32_t index = open.back();
            open.pop_back();
            piece.sources.push_back(contacts.source(index));
            piece.placed += fit.sites[contacts.source(index)] ? 1 : 0;
            piece.crowded = piece.crowded || contacts.isCrowded(index);
            for (const std::uint32_t partner : contacts.of(index)) {
                piece.contacts += partner < index ? 1 : 0;
                if (!seen[partner]) {
                    seen[partner] = true;
                    open.push_back(partner);
                }
            }
        }
        std::ranges::sort(piece.sources);
    }
    return pieces;
}

/// A run of layers for pieces that are stacked alike. An empty layer parts it from the next.
struct Shelf {
    int bottom = 0;
    std::string letters;
    int nextX = 0;
};

Shelf& shelfFor(std::vector<Shelf>& shelves, const std::string& letters) {
    for (Shelf& shelf : shelves) {
        if (&shelf == &shelves.back() && letters.starts_with(shelf.letters)) {
            shelf.letters = letters;
        }
        if (shelf.letters.starts_with(letters)) {
            return shelf;
        }
    }
    const Shelf& top = shelves.back();
    return shelves.emplace_back(Shelf{top.bottom + static_cast<int>(top.letters.size()) + 1, letters});
}

} // namespace

void addLoosePieces(LatticeFit& fit, std::span<const Point> points, const Contacts& contacts,
                    const std::function<LatticeFit(std::span<const Point>)>& fitPiece) {
    constexpr int gap = 3;
    const std::vector<Piece> pieces = piecesOf(contacts, fit);
    const auto main = std::ranges::max_element(pieces, {}, &Piece::placed);
    // Without a ring of contacts anywhere, these are molecules, whose bonds make no packing.
    if (main == pieces.end() || main->contacts < main->sources.size() ||
        main->placed * 4 < main->sources.size() * 3) {
        return;
    }
    std::vector<Shelf> shelves{{0, fit.stacking.letters()}};
    for (const auto& site : fit.sites) {
        shelves[0].nextX = std::max(shelves[0].nextX, site ? site->x + gap : 0);
    }
    for (const Piece& piece : pieces) {
        if (&piece == &*main || piece.crowded || piece.placed == piece.sources.size()) {
            continue;
        }
        const auto own = collected(piece.sources, [&](std::uint32_t source) { return points[source]; });
        const LatticeFit part = fitPiece(own);
        const auto placed =
            own.size() - static_cast<std::size_t>(std::ranges::count(part.sites, std::optional<Site>()));
        if (placed <= piece.placed || placed * 4 < own.size() * 3) {
            continue;
        }
        Shelf& shelf = shelfFor(shelves, part.stacking.letters());
        const int left = shelf.nextX;
        for (std::size_t index = 0; index < own.size(); ++index) {
            std::optional<Site>& site = fit.sites[piece.sources[index]];
            site = part.sites[index];
            if (site) {
                site = Site{site->x + left, site->y, site->z + shelf.bottom};
                shelf.nextX = std::max(shelf.nextX, site->x + gap);
            }
        }
        ++fit.movedPieces;
    }
    std::string letters;
    for (const Shelf& shelf : shelves) {
        letters += (letters.empty() ? "" : " ") + shelf.letters;
    }
    fit.stacking = filledStacking(letters);
}

} // namespace cannonball
