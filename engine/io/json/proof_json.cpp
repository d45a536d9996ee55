#include "engine/io/json/proof_json.h"

#include "engine/io/ball_list.h"
#include "engine/io/text/lines.h"

#include <algorithm>
#include <set>

namespace cannonball {
namespace {

/// In the order of Proof::Kind.
constexpr std::array<std::string_view, 4> proofKinds{"clique", "odd-cycle", "weighting", "refutation"};
constexpr std::int64_t greatestProofNumber = 2'000'000'000;

Proof::Kind readProofKind(JsonReader& json) {
    const std::string kind = json.text("kind");
    const std::size_t index = indexIn(proofKinds, kind);
    if (index == proofKinds.size()) {
        json.fail("the proof's kind is " + excerpt(kind) +
                  "; use clique, odd-cycle, weighting or refutation");
    }
    return static_cast<Proof::Kind>(index);
}

void readProofBalls(JsonReader& json, Proof& proof) {
    constexpr std::string_view shape = "a proof's \"balls\" must be a list of [x, y, z, weight]";
    std::array quantities = ballQuantities;
    quantities.back() = {"a weight", -greatestProofNumber, greatestProofNumber};
    json.readList(shape, [&] {
        const auto [x, y, z, weight] = json.wholes(quantities, shape);
        proof.balls.push_back({x, y, z});
        proof.weights.push_back(weight);
    });
}

} // namespace

void writeProof(TextWriter& out, const Proof& proof) {
    out << R"({"kind": ")" << proofKinds.at(static_cast<std::size_t>(proof.kind)) << '"';
    if (proof.kind != Proof::Kind::Refutation) {
        out << R"(, "capacity": )" << proof.capacity;
    }
    out << R"(, "balls": [)";
    for (std::size_t i = 0; i < proof.balls.size(); ++i) {
        const Site site = proof.balls[i];
        out << (i == 0 ? "[" : ", [") << site.x << ',' << site.y << ',' << site.z << ','
            << (proof.weights.empty() ? 1 : proof.weights[i]) << ']';
    }
    out << "]}";
}

Proof readProof(JsonReader& json, Demand bound) {
    Proof proof{.bound = bound};
    const std::size_t line = json.line();
    std::set<std::string> seen;
    json.readObject("\"proof\" must be an object with kind, capacity and balls", [&](const std::string& key) {
        if (!seen.insert(key).second) {
            json.fail("the proof has the key " + excerpt(key) + " twice");
        }
        if (key == "kind") {
            proof.kind = readProofKind(json);
        } else if (key == "capacity") {
            proof.capacity = json.whole({"the capacity", -greatestProofNumber, greatestProofNumber});
        } else if (key == "balls") {
            readProofBalls(json, proof);
        } else {
            json.skip();
        }
    });
    if (proof.kind == Proof::Kind::Refutation) {
        proof.weights.clear();
        seen.insert("capacity");
    }
    for (const char* key : {"kind", "capacity", "balls"}) {
        if (!seen.contains(key)) {
            json.failAt(line, "the proof lacks the key " + excerpt(key));
        }
    }
    return proof;
}

} // namespace cannonball
