#include "engine/io/json/labels.h"
#include "engine/io/json/proof_json.h"
#include "engine/io/json/stack_file.h"
#include "engine/io/writers/subject.h"
#include "engine/methods/method.h"

namespace cannonball {
namespace {

void writeJsonHead(TextWriter& out, const Coloring& coloring, std::string_view warning) {
    out << "{\n\"format\": " << jsonString(coloringFormat) << ",\n\"version\": " << formatVersion;
    out << ",\n\"stacking\": " << jsonString(coloring.stack().stacking().letters());
    out << ",\n\"method\": " << jsonString(toString(coloring.method()));
    if (coloring.asPrinted()) {
        out << ",\n\"as_printed\": true";
    }
    if (!warning.empty()) {
        out << ",\n\"warning\": " << jsonString(warning);
    }
    const CliqueNumbers omega = coloring.omega();
    out << ",\n\"colors\": " << coloring.colors();
    out << ",\n\"omega\": [" << omega[0] << ", " << omega[1] << ", " << omega[2] << ", " << omega[3] << ']';
    const auto guarantee = coloring.guarantee();
    out << ",\n\"guarantee\": " << (guarantee ? std::to_string(*guarantee) : "null");
    out << ",\n\"lower_bound\": " << coloring.lowerBound();
    if (const Proof* proof = coloring.boundProof()) {
        out << ",\n\"proof\": ";
        writeProof(out, *proof);
    }
}

void writeJsonSteps(TextWriter& out, const Coloring& run, BallId id, const Ball& ball) {
    out << R"(,"base":)" << baseColor(ball.site) << R"(,"kappa":)" << run.kappa(id) << R"(,"status":")"
        << toString(run.status(id)) << R"(","remaining":[)" << run.remaining(id, 1) << ','
        << run.remaining(id, 2) << ',' << run.remaining(id, 3) << R"(],"grants":[)";
    std::string_view comma;
    for (const Grant& grant : run.grants(id)) {
        out << std::exchange(comma, ",") << R"({"step":)" << grant.step << R"(,"palette":)" << grant.palette
            << R"(,"first":)" << grant.indices.first << R"(,"last":)" << grant.indices.last << '}';
    }
    out << ']';
}

} // namespace

void writeJson(TextWriter& out, const Subject& subject) {
    writeJsonHead(out, *subject.coloring, subject.warning);
    out << ",\n\"balls\": [";
    std::string_view lineEnd = "\n";
    subject.visitVertices([&](BallId id, const Ball& ball) {
        out << std::exchange(lineEnd, ",\n") << R"({"x":)" << ball.site.x << R"(,"y":)" << ball.site.y
            << R"(,"z":)" << ball.site.z << R"(,"demand":)" << ball.demand << R"(,"channels":[)";
        std::string_view comma;
        for (const Range& range : subject.coloring->channels(id)) {
            out << std::exchange(comma, ",") << '[' << range.first << ',' << range.last << ']';
        }
        out << ']';
        if (subject.run != nullptr) {
            writeJsonSteps(out, *subject.run, id, ball);
        }
        writeJsonLabel(out, subject.stack, ball.site);
        out << '}';
    });
    out << "\n]\n}\n";
}

} // namespace cannonball
