#include "engine/edits/layers.h"

#include "engine/support/lists.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace cannonball {
namespace {

bool withinLimits(Site site) {
    return std::abs(site.x) <= maxCoordinate && std::abs(site.y) <= maxCoordinate;
}

std::vector<Site> occupiedSites(const Stack& stack, int z) {
    std::vector<Site> sites;
    for (const Ball& ball : stack.balls(stack.layer(z))) {
        if (ball.demand > 0) {
            sites.push_back(ball.site);
        }
    }
    return sites;
}

/// The sites of layer z that touch `sites`, in order, each once for every contact.
std::vector<Site> contactsInLayer(const Stacking& stacking, const std::vector<Site>& sites, int z) {
    std::vector<Site> contacts;
    for (const Site site : sites) {
        for (const Site neighbor : stacking.neighbors(site)) {
            if (neighbor.z == z && withinLimits(neighbor)) {
                contacts.push_back(neighbor);
            }
        }
    }
    std::ranges::sort(contacts);
    return contacts;
}

std::vector<Site> starterPatch(int z) {
    constexpr int reach = 2;
    std::vector<Site> sites;
    for (int y = -reach; y <= reach; ++y) {
        for (int x = std::max(-reach, -reach - y); x <= std::min(reach, reach - y); ++x) {
            sites.push_back({x, y, z});
        }
    }
    return sites;
}

/// The hollows of layer z between three of the balls `below`. Where they form none, as on the tip of a
/// pyramid, each ball gets one on its shoulder, on the side that keeps the stack upright.
std::vector<Site> restingSites(const Stacking& stacking, const std::vector<Site>& below, int z) {
    if (below.empty()) {
        return starterPatch(z);
    }
    const std::vector<Site> contacts = contactsInLayer(stacking, below, z);
    std::vector<Site> sites;
    for (std::size_t i = 2; i < contacts.size(); ++i) {
        if (contacts[i] == contacts[i - 2]) {
            sites.push_back(contacts[i]);
        }
    }
    if (sites.empty()) {
        // The three hollows around a ball lie 120° apart; taking them in turn goes round in a spiral.
        const int back = -stacking.rise(z);
        for (const Site site : below) {
            sites.push_back({site.x + (z % 3 == 1 ? back : 0), site.y + (z % 3 == 2 ? back : 0), z});
        }
    }
    return sites;
}

/// Three steps of the shift make one site, so whole sites take up all but a third of p + q.
Restack sliding(const Stacking& before, const Stacking& after, const std::vector<int>& sources) {
    Restack restack{after, {}};
    for (int z = 0; z < after.layers(); ++z) {
        const int from = sources[static_cast<std::size_t>(z)];
        if (from >= before.layers()) {
            restack.layers.emplace_back();
        } else {
            restack.layers.push_back(
                {from, static_cast<int>(std::lround((before.shift(from) - after.shift(z)) / 3.0))});
        }
    }
    return restack;
}

std::vector<int> firstLayers(int count) {
    std::vector<int> layers(static_cast<std::size_t>(count));
    std::iota(layers.begin(), layers.end(), 0);
    return layers;
}

/// A stacking of `layers` layers that starts as `like` does, and goes on by `arrangements`.
Stacking arranged(const Stacking& like, int layers, std::string_view arrangements) {
    std::string letters = like.letters().substr(0, 1);
    int rise = like.layers() > 1 ? like.rise(1) : 1;
    for (int z = 1; z < layers; ++z) {
        if (z >= 2 && arrangements[static_cast<std::size_t>(z - 2)] == 'b') {
            rise = -rise;
        }
        letters += static_cast<char>('A' + (letters.back() - 'A' + rise + 3) % 3);
    }
    return Stacking(letters);
}

/// The arrangements with one more, next to layer z and like it.
std::string withOneMore(const Stacking& stacking, int z) {
    std::string arrangements = stacking.arrangements();
    const auto at = static_cast<std::size_t>(std::max(z - 2, 0));
    return arrangements.insert(at, 1, arrangements.empty() ? 'a' : arrangements[at]);
}

} // namespace

Edit changeStacking(const Stack& stack, const Stacking& stacking, Demand demand) {
    if (stacking == stack.stacking()) {
        return {};
    }
    Edit edit{sliding(stack.stacking(), stacking, firstLayers(stacking.layers())), {}};
    const int oldLayers = stack.stacking().layers();
    if (stacking.layers() > oldLayers) {
        std::vector<Site> below = occupiedSites(stack, oldLayers - 1);
        for (Site& site : below) {
            site = *edit.restack->moved(site);
        }
        for (int z = oldLayers; z < stacking.layers(); ++z) {
            below = restingSites(stacking, below, z);
            if (stack.size() + edit.sites.size() + below.size() > maxBalls) {
                throw InputError("the new layers would pass the limit of 20 million balls");
            }
            for (const Site site : below) {
                edit.sites.push_back({site, demand});
            }
        }
    }
    return edit;
}

Edit arrangeAll(const Stack& stack, Arrangement arrangement) {
    const Stacking& stacking = stack.stacking();
    const std::string all(stacking.arrangements().size(), arrangement == Arrangement::A ? 'a' : 'b');
    return changeStacking(stack, arranged(stacking, stacking.layers(), all), 0);
}

Edit flipLayer(const Stack& stack, int z) {
    const Stacking& stacking = stack.stacking();
    if (z < 2 || z >= stacking.layers()) {
        throw InputError("only the layers from the third on have an arrangement");
    }
    std::string arrangements = stacking.arrangements();
    char& letter = arrangements[static_cast<std::size_t>(z - 2)];
    letter = letter == 'a' ? 'b' : 'a';
    return changeStacking(stack, arranged(stacking, stacking.layers(), arrangements), 0);
}

Edit addLayer(const Stack& stack, Demand demand) {
    const Stacking& stacking = stack.stacking();
    const int layers = stacking.layers();
    return changeStacking(stack, arranged(stacking, layers + 1, withOneMore(stacking, layers - 1)), demand);
}

Edit removeLayer(const Stack& stack, int z) {
    const Stacking& stacking = stack.stacking();
    if (stacking.layers() == 1) {
        return {Restack{stacking, {LayerSource{}}}, {}};
    }
    if (z == 0) { // The rest keep their hollows, so nothing slides.
        Restack restack{Stacking(stacking.letters().substr(1)), {}};
        for (int from = 1; from < stacking.layers(); ++from) {
            restack.layers.push_back({from, 0});
        }
        return {restack, {}};
    }
    std::string arrangements = stacking.arrangements();
    arrangements.erase(static_cast<std::size_t>(std::max(z - 2, 0)), 1);
    std::vector<int> sources = firstLayers(stacking.layers());
    std::erase(sources, z);
    return {sliding(stacking, arranged(stacking, stacking.layers() - 1, arrangements), sources), {}};
}

Edit duplicateLayer(const Stack& stack, int z) {
    const Stacking& stacking = stack.stacking();
    std::vector<int> sources = firstLayers(stacking.layers());
    sources.insert(sources.begin() + z, z);
    return {sliding(stacking, arranged(stacking, stacking.layers() + 1, withOneMore(stacking, z)), sources),
            {}};
}

std::vector<Site> layerSites(const Stack& stack, int z) {
    const std::vector<Site> sites = collected(stack.balls(stack.layer(z)), &Ball::site);
    return sites.empty() ? restingSites(stack.stacking(), occupiedSites(stack, z - 1), z) : sites;
}

std::vector<Site> vacancies(const Stack& stack, int z) {
    std::vector<Site> sites;
    const auto offer = [&](Site site) {
        if (site.z == z && withinLimits(site)) {
            sites.push_back(site);
        }
    };
    for (BallId id = stack.layer(std::max(z - 1, 0)).begin; id < stack.layer(z).end; ++id) {
        if (stack.demand(id) == 0) {
            offer(stack.site(id));
            continue;
        }
        const std::array<BallId, 12> neighbors = stack.neighbors(id);
        if (std::ranges::find(neighbors, noBall) != neighbors.end()) {
            const std::array<Site, 12> around = stack.stacking().neighbors(stack.site(id));
            for (std::size_t i = 0; i < around.size(); ++i) {
                if (neighbors[i] == noBall) {
                    offer(around[i]);
                }
            }
        }
    }
    std::ranges::sort(sites);
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
    return sites.empty() && stack.layer(z).size() == 0 ? starterPatch(z) : sites;
}

} // namespace cannonball
