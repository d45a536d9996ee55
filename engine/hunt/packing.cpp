#include "engine/hunt/packing.h"

#include <algorithm>
#include <numeric>

namespace cannonball::hunting {

using search::Vertex;
using search::Vertices;

Packing::Packing(const search::DemandGraph& patch, Vertices twins, Demand omega, Demand top,
                 search::Dice& dice)
    : twins_(std::move(twins)), omega_(omega), top_(top), dice_(dice), cliquesAt_(patch.size()),
      demands_(patch.size()) {
    visitCliques(patch, [&](std::span<const Vertex> clique) {
        for (const Vertex v : clique) {
            cliquesAt_[v].emplace_back(clique.begin(), clique.end());
        }
    });
    fill();
}

void Packing::shake() {
    Vertex v = dice_.below(demands_.size());
    for (std::size_t turn = 0; turn < demands_.size() && demands_[v] == top_; ++turn) {
        v = dice_.below(demands_.size());
    }
    add(v, dice_.between(std::min(1, top_ - demands_[v]), top_ - demands_[v]));
    for (const Vertices& clique : cliquesAt_[v]) {
        while (overfull(clique)) {
            Vertices others = clique;
            std::erase_if(others, [&](Vertex u) {
                return demands_[u] == 0 || u == v || twins_[u] == v || twins_[v] == u;
            });
            add(others.empty() ? v : others[dice_.below(others.size())], -1);
        }
    }
    fill();
}

void Packing::add(Vertex v, Demand more) {
    demands_[v] += more;
    for (Vertex twin = twins_[v]; twin != v; twin = twins_[twin]) {
        demands_[twin] += more;
    }
}

void Packing::fill() {
    Vertices open(demands_.size());
    std::iota(open.begin(), open.end(), Vertex{0});
    while (!open.empty()) {
        Vertex& v = open[dice_.below(open.size())];
        add(v, 1);
        if (demands_[v] > top_ ||
            std::ranges::any_of(cliquesAt_[v], [&](const Vertices& clique) { return overfull(clique); })) {
            add(v, -1);
            v = open.back();
            open.pop_back();
        }
    }
}

} // namespace cannonball::hunting
