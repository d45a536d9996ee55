// A program written against the first release, with every header that docs/library.md listed then. It only
// ever grows: a line that stops compiling or passing is a broken promise.
#include <engine/coloring/coloring.h>
#include <engine/coloring/grant.h>
#include <engine/coloring/verifier.h>
#include <engine/io/coloring_json.h>
#include <engine/io/document.h>
#include <engine/io/files.h>
#include <engine/io/formats.h>
#include <engine/lattice/cliques.h>
#include <engine/lattice/site.h>
#include <engine/lattice/stack.h>
#include <engine/lattice/stacking.h>
#include <engine/lemmas/checks.h>
#include <engine/methods/method.h>
#include <engine/shapes/patterns.h>
#include <engine/shapes/shapes.h>
#include <engine/steps/run.h>
#include <engine/support/errors.h>
#include <engine/support/progress.h>

#include "tests/support/paths.h"

#include <gtest/gtest.h>
#include <sstream>

namespace {

using namespace cannonball;

template <class... Values>
constexpr bool countFromZero(Values... values) {
    int next = 0;
    return ((static_cast<int>(values) == next++) && ...);
}

static_assert(countFromZero(Method::Paper, Method::Layered, Method::Bipartite, Method::ThreeColor,
                            Method::Best));
static_assert(countFromZero(Format::Document, Format::Json, Format::Csv, Format::Tsv, Format::Dimacs,
                            Format::GraphMl, Format::Xyz));
static_assert(countFromZero(Status::Light, Status::Heavy, Status::VeryHeavy));
static_assert(countFromZero(Outcome::Vacuous, Outcome::Holds, Outcome::Repaired, Outcome::Fails));
static_assert(countFromZero(Flaw::None, Flaw::Shortfall, Flaw::SoftClash, Flaw::HardClash, Flaw::Broken));
static_assert(countFromZero(Claim::Fact21, Claim::Lemma41, Claim::VeryHeavyIsolated, Claim::Step2Spare,
                            Claim::Lemma42, Claim::Fact41, Claim::Lemma43, Claim::Lemma44,
                            Claim::Step3Disjoint, Claim::Brooks, Claim::Lemma21, Claim::Theorem11,
                            Claim::Proper));
static_assert(countFromZero(Finding::Kind::BadRange, Finding::Kind::RepeatedChannel, Finding::Kind::TooFew,
                            Finding::Kind::TooMany, Finding::Kind::Clash, Finding::Kind::WrongCount));
static_assert(countFromZero(Shape::Pyramid, Shape::SquarePyramid, Shape::Block, Shape::Hexagon,
                            Shape::Sphere));
static_assert(countFromZero(Pattern::Kind::Uniform, Pattern::Kind::Hotspots, Pattern::Kind::Skeleton));
static_assert(countFromZero(Arrangement::A, Arrangement::B));
static_assert(allClaims.size() == 13 && claimNamed("lemma-4.4") == Claim::Lemma44);
static_assert(textOf(Claim::Brooks).step == 3 && allClaims[1].id == "lemma-4.1");
static_assert(allMethods[4] == Method::Best && paletteCount == 7 && baseColor({1, 1, 0}) == 3);

Stack tetrahedron() {
    const std::vector<Ball> balls{{{0, 0, 0}, 1}, {{1, 0, 0}, 1}, {{0, 1, 0}, 2}, {{0, 0, 1}, 9}};
    return {Stacking("AB"), balls};
}

TEST(Released, Lattice) {
    const Stack stack = tetrahedron();
    EXPECT_EQ(Stacking::fromArrangements("ab"), Stacking::parse("abcb", 0));
    EXPECT_EQ(Stacking::hcp(3).arrangement(2), Arrangement::B);
    EXPECT_EQ(Stacking::fcc(4).shift(3), 3);
    EXPECT_TRUE(stack.stacking().touches({0, 0, 1}, {1, 0, 0}));
    EXPECT_DOUBLE_EQ(stack.stacking().center({0, 0, 1}).z, layerSpacing);
    EXPECT_EQ(stack.site(stack.find({0, 1, 0})), (Site{0, 1, 0}));
    EXPECT_EQ(stack.layer(0).size(), 3U);
    const std::array changes{SiteChange{{0, 0, 1}, std::nullopt}};
    EXPECT_EQ(stack.with(changes).vertexCount(), 3U);
    EXPECT_EQ(cliqueNumbers(stack), (CliqueNumbers{9, 11, 12, 13}));
    EXPECT_EQ(heaviestClique(stack, 2).size(), 2U);
    EXPECT_EQ(heaviestCliqueAt(stack, 0, 3), 12);
    EXPECT_EQ(neighborDemands(stack, 3)[0], 1);
    EXPECT_EQ(trianglesAt(stack.stacking(), {}).size() + tetrahedraAt(stack.stacking(), {}).size(), 32U);
    const std::vector<Ball> twice{{{}, 1}, {{}, 2}};
    EXPECT_THROW(Stack(Stacking(), twice), BallError);
}

TEST(Released, Shapes) {
    const Stacking stacking = Stacking::fcc(naturalLayers(Shape::Pyramid, 3));
    const std::vector<Site> sites = shapeSites(*shapeNamed("pyramid"), 3, stacking);
    EXPECT_EQ(sites.size(), shapeBallCount(allShapes[0], 3, stacking));
    EXPECT_EQ(applyPattern(parsePattern("7", 1), stacking, sites).back().demand, 7);
    EXPECT_EQ(applyPattern({Pattern::Kind::Uniform, 2, 2, 1}, stacking, sites).size(), 10U);
}

TEST(Released, Steps) {
    const cannonball::Run run(tetrahedron(), RunOptions{false, 1, {}});
    EXPECT_EQ(run.colors(), 13);
    EXPECT_EQ(run.guarantee(), guaranteeFor(run.omega()));
    EXPECT_EQ(toString(run.channels(3)), "2–4, 6, 9–13");
    EXPECT_EQ(run.kappa(3), 4);
    EXPECT_EQ(toString(run.status(3)), "very-heavy");
    EXPECT_EQ(run.grants(3).front(), (Grant{1, 3, {1, 4}}));
    EXPECT_EQ(run.remaining(3, 2), 1);
    EXPECT_EQ(run.ballsInNeed(3), run.veryHeavy().size());
    EXPECT_TRUE(run.degreeFour().empty());
    EXPECT_TRUE(run.brooksClass(3).has_value());
    EXPECT_EQ(run.paletteWidths(1), (std::vector<Demand>{1, 1, 2, 4, 0, 0, 0}));
    const auto [title, caption] = run.steps().at(1);
    EXPECT_EQ(title, "Own palette");
    EXPECT_FALSE(caption.empty());
}

TEST(Released, Methods) {
    const MethodOptions options{*methodNamed("best"), false, std::chrono::seconds(5), 1, 1, {}};
    const std::shared_ptr<const Coloring> best = color(tetrahedron(), options);
    EXPECT_EQ(toString(best->method()), "best");
    EXPECT_EQ(best->colors(), best->lowerBound());
    EXPECT_NE(std::dynamic_pointer_cast<const cannonball::Run>(color(tetrahedron())), nullptr);
    EXPECT_THROW(color(tetrahedron(), {.method = Method::Bipartite}), NotApplicable);
    std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(color(tetrahedron(), {.progress = {stop.get_token(), {}}}), Canceled);
}

/// A program's own coloring, which gives every ball the same channels.
class Careless final : public Coloring {
public:
    Method method() const override { return Method::Best; }
    const Stack& stack() const override { return stack_; }
    CliqueNumbers omega() const override { return cliqueNumbers(stack_); }
    std::optional<Demand> guarantee() const override { return std::nullopt; }
    std::vector<StepText> steps() const override { return {{"None", "Nothing."}, {"All", "Everything."}}; }
    int group(BallId) const override { return 0; }
    Grants grants(BallId id) const override { return {{1, 0, {1, stack_.demand(id)}}}; }
    std::vector<Demand> paletteWidths(int step) const override { return {step > 0 ? 9 : 0}; }
    int lastStep() const override { return 1; }

private:
    std::span<const Demand> paletteOffsets() const override { return offsets_; }

    Stack stack_ = tetrahedron();
    std::array<Demand, 1> offsets_{};
};

TEST(Released, Verifier) {
    const Verdict verdict = verify(Careless(), 2);
    EXPECT_EQ(verdict.findingCount, 6U);
    EXPECT_EQ(verdict.findings.at(1).kind, Finding::Kind::Clash);
    std::ostringstream out;
    writeColoring(out, Format::Json, Careless());
    EXPECT_FALSE(verify(readColoring(out.str(), "careless")).proper());
    Ranges ranges{{3, 4}, {1, 2}};
    merge(ranges);
    ClaimedColoring claimed;
    claimed.add({{}, 4}, {ranges.data(), ranges.size()});
    EXPECT_TRUE(verify(claimed).proper());
}

TEST(Released, Checks) {
    const cannonball::Run run(tetrahedron());
    const Transcript transcript(run);
    const std::vector<Check> checks = checkClaims(transcript);
    ASSERT_EQ(checks.size(), allClaims.size());
    for (std::size_t i = 0; i < checks.size(); ++i) {
        EXPECT_EQ(checks[i].claim, allClaims[i].claim);
        EXPECT_EQ(textOf(checks[i].claim).id, allClaims[i].id);
        EXPECT_NE(toString(checks[i].outcome), "fails");
    }
    const Check check = checkClaim(transcript, Claim::Fact21, {1, Site{0, 0, 1}, std::nullopt, {}});
    EXPECT_EQ(check.witnesses.at(0).balls.front(), (Site{0, 0, 1}));
    EXPECT_EQ(toString(check.witnesses.at(0).flaw), "none");
    EXPECT_EQ(slackByBall(transcript, Claim::Lemma44), std::vector<Demand>(4, noSlack));

    struct Inflated : Transcript {
        using Transcript::Transcript;
        Demand kappa(BallId id) const override { return Transcript::kappa(id) + 5; }
        Grants grants(BallId id) const override { return Transcript::grants(id); }
        Range channels(const Grant& grant) const override { return Transcript::channels(grant); }
        std::optional<int> brooksClass(BallId id) const override { return Transcript::brooksClass(id); }
    };
    EXPECT_EQ(checkClaim(Inflated(run), Claim::Fact21).outcome, Outcome::Fails);
}

TEST(Released, Files) {
    const test::ScratchFolder folder;
    const Document document{"Title", "Notes", tetrahedron(), {ExtraKey{"mine", "[1]"}}};
    writeFile(folder / "a.cannonball", [&](std::ostream& out) { writeDocument(out, document); });
    const std::string bytes = readFile(folder / "a.cannonball");
    EXPECT_EQ(readDocument(bytes, displayName("a.cannonball")).extras, document.extras);
    EXPECT_EQ(guessFormat(bytes, "a"), formatOf("a.cannonball"));

    std::ostringstream table;
    writeStack(table, *formatNamed("csv"), document);
    const Input input = readInput(table.str(), "a.csv");
    EXPECT_EQ(input.document.stack, document.stack);
    EXPECT_EQ(toString(input.format), "csv");
    const ReadOptions options{"hcp", std::nullopt, false, {}, {}, Columns{1, 0, std::nullopt, 2}};
    EXPECT_EQ(readInput("0,1,5\n", "b.csv", options).document.stack.demandAt({1, 0, 0}), 5);
    EXPECT_EQ(OffLatticeError("a.xyz", 3, "1 atom is off the lattice", 4).fitting(), 4U);
    try {
        readInput("x,y,z,demand\n0,0,0,many\n", "c.csv");
        ADD_FAILURE();
    } catch (const InputError& error) {
        EXPECT_EQ(error.file() + ":" + std::to_string(error.line()) + ": " + error.cause(), error.what());
    }
    EXPECT_THROW(writeFile(folder / "no" / "folder", [](std::ostream&) {}), OutputError);
}

} // namespace
