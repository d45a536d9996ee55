// Boost's write_graphml formats through the stream's locale and a map of all properties, so it is not used.
#include "engine/io/writers/numbered_graph.h"
#include "engine/methods/method.h"

namespace cannonball {
namespace {

/// Gephi takes x, y and z for the place in its drawing, so for it the site has other keys.
std::array<std::string_view, 3> siteKeys(bool forGephi) {
    using Keys = std::array<std::string_view, 3>;
    return forGephi ? Keys{"site_x", "site_y", "site_z"} : Keys{"x", "y", "z"};
}

void declareGraphMlKeys(TextWriter& out, const Subject& subject, bool forGephi) {
    const auto declare = [&](std::string_view owner, std::string_view type,
                             std::initializer_list<std::string_view> keys) {
        for (const std::string_view key : keys) {
            out << R"(<key id=")" << key << R"(" for=")" << owner << R"(" attr.name=")" << key
                << R"(" attr.type=")" << type << "\"/>\n";
        }
    };
    declare("graph", "string", {"title", "stacking"});
    const auto [x, y, z] = siteKeys(forGephi);
    declare("node", "int", {x, y, z, "demand"});
    declare("node", "double", {"center_x", "center_y", "center_z"});
    if (subject.coloring != nullptr) {
        declare("graph", "string", {"method"});
        declare("graph", "int", {"colors", "omega", "guarantee", "lower_bound"});
        declare("node", "string", {"channels"});
    }
    if (subject.run != nullptr) {
        declare("node", "int", {"base", "kappa", "d1", "d2", "d3"});
        declare("node", "string", {"status"});
    }
    if (!subject.warning.empty()) {
        declare("graph", "string", {"warning"});
    }
    for (const LabelField& field : labelFields(subject.stack.labels())) {
        declare("node", field.isText ? "string" : "double", {field.key});
    }
    if (forGephi) {
        declare("node", "double", {"x", "y"});
        declare("node", "string", {"label", "color"});
    }
}

template <class Value>
void writeDatum(TextWriter& out, std::string_view key, const Value& value) {
    out << R"(<data key=")" << key << "\">" << value << "</data>";
}

void writeGraphData(TextWriter& out, const Subject& subject) {
    if (!subject.title.empty()) {
        writeDatum(out, "title", xmlText(subject.title));
    }
    writeDatum(out, "stacking", subject.stack.stacking().letters());
    if (const Coloring* const coloring = subject.coloring) {
        writeDatum(out, "method", toString(coloring->method()));
        writeDatum(out, "colors", coloring->colors());
        writeDatum(out, "omega", coloring->omega().back());
        if (const auto guarantee = coloring->guarantee()) {
            writeDatum(out, "guarantee", *guarantee);
        }
        writeDatum(out, "lower_bound", coloring->lowerBound());
    }
    if (!subject.warning.empty()) {
        writeDatum(out, "warning", subject.warning);
    }
    out << '\n';
}

/// Seen from above, with each layer a little aside, so that no ball hides another. A node's radius is 10.
void writeGephiLook(TextWriter& out, const Subject& subject, BallId id, const Ball& ball) {
    constexpr double diameter = 150;
    const Point center = subject.stack.stacking().center(ball.site);
    writeDatum(out, "x", diameter * (center.x + 0.0707 * ball.site.z));
    writeDatum(out, "y", diameter * (center.y + 0.0314 * ball.site.z));
    const std::string& name = subject.stack.labels().at(ball.site).name;
    writeDatum(out, "label", name.empty() ? toString(ball.site) : xmlText(name));
    writeDatum(out, "color", groupColors.at(static_cast<std::size_t>(subject.group(id, ball))).hex);
}

void writeNodeData(TextWriter& out, const Subject& subject, BallId id, const Ball& ball, bool forGephi) {
    const Point center = subject.stack.stacking().center(ball.site);
    const auto [x, y, z] = siteKeys(forGephi);
    writeDatum(out, x, ball.site.x);
    writeDatum(out, y, ball.site.y);
    writeDatum(out, z, ball.site.z);
    writeDatum(out, "demand", ball.demand);
    writeDatum(out, "center_x", center.x);
    writeDatum(out, "center_y", center.y);
    writeDatum(out, "center_z", center.z);
    if (subject.coloring != nullptr) {
        writeDatum(out, "channels", subject.coloring->channels(id));
    }
    if (const Coloring* const run = subject.run) {
        writeDatum(out, "base", baseColor(ball.site));
        writeDatum(out, "kappa", run->kappa(id));
        writeDatum(out, "status", toString(run->status(id)));
        writeDatum(out, "d1", run->remaining(id, 1));
        writeDatum(out, "d2", run->remaining(id, 2));
        writeDatum(out, "d3", run->remaining(id, 3));
    }
    for (const LabelField& field : labelFields(subject.stack.labels(), ball.site)) {
        if (!field.value.empty()) {
            writeDatum(out, field.key, xmlText(field.value));
        }
    }
    if (forGephi) {
        writeGephiLook(out, subject, id, ball);
    }
}

void writeGraph(TextWriter& out, const Subject& subject, bool forGephi) {
    const NumberedGraph graph(subject);
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
           "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    declareGraphMlKeys(out, subject, forGephi);
    out << "<graph id=\"G\" edgedefault=\"undirected\">\n";
    writeGraphData(out, subject);
    subject.visitVertices([&](BallId id, const Ball& ball) {
        out << R"(<node id="n)" << graph.number(id) << "\">";
        writeNodeData(out, subject, id, ball, forGephi);
        out << "</node>\n";
    });
    graph.visitEdges(
        [&](BallId u, BallId v) { out << R"(<edge source="n)" << u << R"(" target="n)" << v << "\"/>\n"; });
    out << "</graph>\n</graphml>\n";
}

} // namespace

void writeGraphMl(TextWriter& out, const Subject& subject) {
    writeGraph(out, subject, false);
}

void writeGephi(TextWriter& out, const Subject& subject) {
    writeGraph(out, subject, true);
}

} // namespace cannonball
