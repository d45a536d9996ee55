#include "engine/io/coloring_json.h"
#include "engine/methods/paper/run.h"
#include "tests/engine/io/helpers.h"
#include "tests/support/property.h"

#include <set>

namespace cannonball::test {
namespace {

/// Dense, or scattered up to the limits, with empty sites and layers.
Stack arbitraryStack() {
    std::string letters(1, static_cast<char>('A' + anyOf(0, 2)));
    const int layers = anyOf(0, 9) == 0 ? anyOf(30, 40) : anyOf(1, 5);
    while (std::ssize(letters) < layers) {
        letters += static_cast<char>('A' + (letters.back() - 'A' + anyOf(1, 2)) % 3);
    }
    const int reach = anyOf(0, 3) == 0 ? maxCoordinate : 2;
    const int top = anyOf(0, 3) == 0 ? maxDemand : 9;
    std::vector<Ball> balls;
    std::set<Site> taken;
    for (int count = anyOf(1, 50); count > 0; --count) {
        const Site site{anyOf(-reach, reach), anyOf(-reach, reach), anyOf(0, layers - 1)};
        if (taken.insert(site).second) {
            balls.push_back({site, anyOf(balls.empty() ? 1 : 0, top)});
        }
    }
    return stackOf(letters, balls);
}

Stack withoutEmptySites(const Stack& stack) {
    std::vector<Ball> balls = stack.balls();
    std::erase_if(balls, [](const Ball& ball) { return ball.demand == 0; });
    return {stack.stacking(), balls};
}

std::string arbitraryText(bool oneLine) {
    std::vector<std::string> pieces{"\"", "\\", "'", "{", "]", " ", "=", "<&>", "ω", "🎱", "pbc=T", "a", "1"};
    if (!oneLine) {
        pieces.insert(pieces.end(), {"\n", "\r", "\t", std::string(1, '\0'), "\x1A"});
    }
    std::string text;
    for (const std::string& piece :
         *rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces))) {
        text += piece;
    }
    return text;
}

TEST(RoundTrip, Document) {
    expectProperty(100, [] {
        const Document document{arbitraryText(false),
                                arbitraryText(false),
                                arbitraryStack(),
                                {{"k" + arbitraryText(false), "[1, {}]"}}};
        const Document back = readInput(written(Format::Document, document), "-").document;
        RC_ASSERT(back.title == document.title && back.notes == document.notes);
        RC_ASSERT(bool(back.stack == document.stack && back.extras == document.extras));
    });
}

TEST(RoundTrip, TablesAndXyz) {
    expectProperty(100, [] {
        const Document document{arbitraryText(true), {}, arbitraryStack()};
        const Stack graph = withoutEmptySites(document.stack);
        for (const Format format : {Format::Csv, Format::Tsv, Format::Xyz}) {
            const Input bare = readInput(written(format, document), "-");
            const Input colored =
                readInput(written(format, cannonball::Run(document.stack), document.title), "-");
            RC_ASSERT(bool(bare.format == format && bare.notices.empty() && colored.notices.empty()));
            RC_ASSERT(bool(bare.document.stack == (format == Format::Xyz ? graph : document.stack)));
            RC_ASSERT(bool(colored.document.stack == graph));
            RC_ASSERT(format != Format::Xyz || colored.document.title == document.title);
        }
    });
}

TEST(RoundTrip, Coloring) {
    expectProperty(100, [] {
        const Stack stack = arbitraryStack();
        const cannonball::Run run(stack);
        const std::string json = written(Format::Json, run);
        RC_ASSERT(bool(readInput(json, "-").document.stack == withoutEmptySites(stack)));
        const ClaimedColoring claim = readColoring(json, "-");
        RC_ASSERT(verify(claim).proper());
        for (std::size_t index = 0; index < claim.balls().size(); ++index) {
            RC_ASSERT(std::ranges::equal(claim.channels(index),
                                         run.channels(stack.find(claim.balls()[index].site))));
        }
    });
}

/// The project does not read these two, so their edges are picked out of the text.
TEST(RoundTrip, EdgesOfDimacsAndGraphMl) {
    expectProperty(100, [] {
        const Document document{arbitraryText(false), {}, arbitraryStack()};
        const std::vector<Ball> balls = withoutEmptySites(document.stack).balls();
        std::string dimacs;
        std::string graphMl;
        std::size_t edges = 0;
        for (std::size_t u = 0; u < balls.size(); ++u) {
            for (std::size_t v = u + 1; v < balls.size(); ++v) {
                if (document.stack.stacking().touches(balls[u].site, balls[v].site)) {
                    dimacs += "e " + std::to_string(u + 1) + ' ' + std::to_string(v + 1) + '\n';
                    graphMl += "<edge source=\"n" + std::to_string(u + 1) + "\" target=\"n" +
                               std::to_string(v + 1) + "\"/>\n";
                    ++edges;
                }
            }
        }
        for (std::size_t v = 0; v < balls.size(); ++v) {
            dimacs += "n " + std::to_string(v + 1) + ' ' + std::to_string(balls[v].demand) + '\n';
        }
        const std::string problem =
            "\np edge " + std::to_string(balls.size()) + ' ' + std::to_string(edges) + '\n';
        RC_ASSERT(written(Format::Dimacs, document).ends_with(problem + dimacs));
        RC_ASSERT(
            written(Format::GraphMl, document).ends_with("</node>\n" + graphMl + "</graph>\n</graphml>\n"));
    });
}

} // namespace
} // namespace cannonball::test
