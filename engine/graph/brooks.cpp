#include "engine/graph/brooks.h"

#include <algorithm>
#include <bit>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <optional>
#include <ranges>
#include <stdexcept>

namespace cannonball {
namespace {

/// Boost's own marks take four bytes each.
struct SearchMark {
    std::uint8_t shade = 0;
    friend bool operator==(SearchMark, SearchMark) = default;
};

} // namespace
} // namespace cannonball

template <>
struct boost::color_traits<cannonball::SearchMark> {
    static cannonball::SearchMark white() { return {0}; }
    static cannonball::SearchMark gray() { return {1}; }
    static cannonball::SearchMark black() { return {2}; }
};

namespace cannonball {
namespace {

using Node = LowDegreeGraph::Vertex;
using Classes = std::vector<std::uint8_t>;

constexpr std::uint8_t noClass = 3;

/// Breadth-first searches, each of which leaves out what the earlier ones reached.
class Searcher {
public:
    explicit Searcher(const LowDegreeGraph& graph) : graph_(graph), marks_(graph.size(), Marks::white()) {
        queue_.order.reserve(graph.size());
    }

    bool reached(Node v) const { return marks_[v] != Marks::white(); }
    void leaveOut(Node v, bool out = true) { marks_[v] = out ? Marks::black() : Marks::white(); }

    /// The roots, and then the others, each later than a neighbor. Valid until the next search.
    std::span<const Node> from(std::span<const Node> roots) {
        queue_.order.clear();
        queue_.head = 0;
        boost::breadth_first_visit(graph_, roots.begin(), roots.end(), queue_, boost::default_bfs_visitor(),
                                   marks_.data());
        return queue_.order;
    }
    std::span<const Node> from(Node root) { return from({&root, 1}); }

private:
    using Marks = boost::color_traits<SearchMark>;

    /// Keeps what it has served.
    struct Queue {
        Buffer<Node> order;
        std::size_t head = 0;

        void push(Node v) { order.push_back(v); }
        void pop() { ++head; }
        Node top() const { return order[head]; }
        bool empty() const { return head == order.size(); }
    };

    const LowDegreeGraph& graph_;
    std::vector<SearchMark> marks_;
    Queue queue_;
};

/// The lowest class that no neighbor has. `v` has no class yet, or else three neighbors.
std::uint8_t freeClass(const LowDegreeGraph& graph, Node v, const Classes& classes) {
    const auto [a, b, c, spare] = graph.row(v);
    return static_cast<std::uint8_t>(
        std::countr_one((1U << classes[a]) | (1U << classes[b]) | (1U << classes[c])));
}

/// Greedily, from the last to the first. In breadth-first order all but the roots still have a neighbor
/// without a class at their turn, so one of three is free.
void colorBackward(const LowDegreeGraph& graph, std::span<const Node> order, Classes& classes) {
    for (const Node v : order | std::views::reverse) {
        classes[v] = freeClass(graph, v, classes);
    }
}

std::optional<Node> cutVertexOf(const LowDegreeGraph& graph) {
    std::vector<Node> cuts;
    boost::articulation_points(graph, std::back_inserter(cuts),
                               boost::vertex_index_map(boost::typed_identity_property_map<Node>()));
    return cuts.empty() ? std::nullopt : std::optional(cuts.front());
}

/// Without the cut vertex the graph falls into pieces, and one of them holds just one of its three neighbors.
/// Swapping two classes in that piece makes two of the neighbors agree, which frees a class.
Classes colorAroundCut(const LowDegreeGraph& graph, Node cut) {
    Classes classes(graph.size(), noClass);
    colorBackward(graph, Searcher(graph).from(cut).subspan(1), classes);

    const std::span<const Node> around = graph.neighbors(cut);
    for (std::size_t i = 0; i < 3; ++i) {
        Searcher searcher(graph);
        searcher.leaveOut(cut);
        const std::span<const Node> piece = searcher.from(around[i]);
        if (!searcher.reached(around[(i + 1) % 3]) && !searcher.reached(around[(i + 2) % 3])) {
            const std::uint8_t own = classes[around[i]];
            const std::uint8_t other = classes[around[(i + 1) % 3]];
            for (const Node v : piece) {
                if (classes[v] == own || classes[v] == other) {
                    classes[v] = classes[v] == own ? other : own;
                }
            }
            break;
        }
    }
    colorBackward(graph, {&cut, 1}, classes);
    return classes;
}

/// A vertex with two neighbors that are not adjacent.
struct Fork {
    Node root;
    Node left;
    Node right;
};

/// In a 2-connected graph, one of these leaves the rest connected when its two neighbors go. If the graph
/// without vertex 0 is still 2-connected, any fork with 0 as a neighbor does. If not, 0 has a neighbor inside
/// each of two end blocks, and those two do.
std::vector<Fork> lovaszForks(const LowDegreeGraph& graph) {
    std::vector<Fork> forks;
    const std::span<const Node> around = graph.neighbors(0);
    for (const Node root : around) {
        for (const Node far : graph.neighbors(root)) {
            if (forks.empty() && far != 0 && !graph.adjacent(0, far)) {
                forks.push_back({root, 0, far});
            }
        }
    }
    for (std::size_t i = 0; i < 3; ++i) {
        if (!graph.adjacent(around[i], around[(i + 1) % 3])) {
            forks.push_back({0, around[i], around[(i + 1) % 3]});
        }
    }
    return forks;
}

/// The fork's two neighbors share a class, so its root, which comes last, sees only two.
Classes colorFromFork(const LowDegreeGraph& graph) {
    for (const Fork& fork : lovaszForks(graph)) {
        Searcher searcher(graph);
        searcher.leaveOut(fork.left);
        searcher.leaveOut(fork.right);
        const std::span<const Node> order = searcher.from(fork.root);
        if (order.size() + 2 == graph.size()) {
            Classes classes(graph.size(), noClass);
            classes[fork.left] = classes[fork.right] = 0;
            colorBackward(graph, order, classes);
            return classes;
        }
    }
    throw std::invalid_argument("Brooks' theorem does not cover K4, which needs 4 colors");
}

/// `places` is scratch, with room for every vertex.
void colorRegularComponent(const LowDegreeGraph& graph, std::span<const Node> members, std::span<Node> places,
                           Classes& classes) {
    for (Node place = 0; place < members.size(); ++place) {
        places[members[place]] = place;
    }
    Buffer<LowDegreeGraph::Row> rows(members.size());
    for (Node place = 0; place < members.size(); ++place) {
        std::ranges::transform(graph.row(members[place]), rows[place].begin(),
                               [&](Node v) { return places[v]; });
    }
    const LowDegreeGraph component(std::move(rows));
    const std::optional<Node> cut = cutVertexOf(component);
    const Classes own = cut ? colorAroundCut(component, *cut) : colorFromFork(component);
    for (Node place = 0; place < members.size(); ++place) {
        classes[members[place]] = own[place];
    }
}

} // namespace

std::vector<std::uint8_t> brooksColoring(const LowDegreeGraph& graph) {
    // A vertex of degree 2 or less always finds a class free, so these come last, and the search starts next
    // to all of them at once. That keeps it shallow, and a change in one place leaves far classes as they
    // were.
    Searcher searcher(graph);
    std::size_t degreeThree = 0;
    for (Node v = 0; v < graph.size(); ++v) {
        const LowDegreeGraph::Row& row = graph.row(v);
        if (row[3] != v) {
            throw std::invalid_argument("Brooks' theorem gives 3 colors only up to degree 3");
        }
        searcher.leaveOut(v, row[2] == v);
        degreeThree += row[2] != v ? 1U : 0U;
    }
    Buffer<Node> roots(degreeThree + 1);
    std::size_t rootCount = 0;
    for (Node v = 0; v < graph.size(); ++v) {
        const auto [a, b, c, spare] = graph.row(v);
        const int lowNeighbors =
            int{searcher.reached(a)} + int{searcher.reached(b)} + int{searcher.reached(c)};
        roots[rootCount] = v;
        rootCount += std::size_t{c != v} & std::size_t{lowNeighbors > 0};
    }
    Classes classes(graph.size(), noClass);
    const std::span<const Node> order = searcher.from({roots.data(), rootCount});
    colorBackward(graph, order, classes);

    // What the search did not reach is 3-regular.
    if (order.size() < degreeThree) {
        Buffer<Node> places(graph.size());
        for (Node v = 0; v < graph.size(); ++v) {
            if (!searcher.reached(v)) {
                colorRegularComponent(graph, searcher.from(v), places, classes);
            }
        }
    }
    // Now those of low degree. The others can only move to a lower class, and not skipping them is quicker.
    for (Node v = 0; v < graph.size(); ++v) {
        classes[v] = freeClass(graph, v, classes);
    }
    return classes;
}

} // namespace cannonball
