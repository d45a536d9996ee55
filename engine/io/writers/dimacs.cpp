#include "engine/io/writers/numbered_graph.h"
#include "engine/methods/method.h"

namespace cannonball {

// The format has no place for sites or channels, so they are comments. Some readers take comments only
// before the problem line.
void writeDimacs(TextWriter& out, const Subject& subject) {
    const NumberedGraph graph(subject);
    const Coloring* const coloring = subject.coloring;
    if (!subject.title.empty()) {
        out << "c title " << singleLine(subject.title) << '\n';
    }
    out << "c stacking " << subject.stack.stacking().letters() << '\n';
    if (coloring != nullptr) {
        out << "c method " << toString(coloring->method()) << "\nc colors " << coloring->colors() << '\n';
    }
    if (!subject.warning.empty()) {
        out << "c warning " << subject.warning << '\n';
    }
    subject.visitVertices([&](BallId id, const Ball& ball) {
        out << "c ball " << graph.number(id) << " site " << ball.site.x << ' ' << ball.site.y << ' '
            << ball.site.z;
        if (coloring != nullptr) {
            out << " channels " << coloring->channels(id);
        }
        out << '\n';
        for (const LabelField& field : labelFields(subject.stack.labels(), ball.site)) {
            if (!field.value.empty()) {
                out << "c " << field.key << ' ' << graph.number(id) << ' ' << singleLine(field.value) << '\n';
            }
        }
    });

    std::size_t edges = 0;
    graph.visitEdges([&](BallId, BallId) { ++edges; });
    out << "p edge " << subject.stack.vertexCount() << ' ' << edges << '\n';
    graph.visitEdges([&](BallId u, BallId v) { out << "e " << u << ' ' << v << '\n'; });
    subject.visitVertices(
        [&](BallId id, const Ball& ball) { out << "n " << graph.number(id) << ' ' << ball.demand << '\n'; });
}

} // namespace cannonball
