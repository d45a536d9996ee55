#include "app/features/lessons/inline_math.h"

#include <gtest/gtest.h>

namespace cannonball::test {
namespace {

using namespace app;

/// Without the italics, and with ordinary spaces.
std::string typeset(const QString& text) {
    const auto fill = [](QString plain) { return plain.replace("{colors}", "$7$").replace("{omega}", "26"); };
    return htmlWithMath(text, fill).remove("<i>").remove("</i>").replace(QChar::Nbsp, ' ').toStdString();
}

TEST(InlineMath, SetsWhatALecturerTypes) {
    EXPECT_EQ(htmlWithMath("$d(v)$"), "<i>d</i>(<i>v</i>)");
    for (const auto& [typed, shown] : std::vector<std::pair<QString, std::string>>{
             {"So $|f(v)|=d(v)$.", "So |f(v)| = d(v)."},
             {R"($\kappa(v)\le\left\lceil\omega_3/3\right\rceil$)", "κ(v) ≤ ⌈ω<sub>3</sub>/3⌉"},
             {R"($\frac{11}{6}\omega+O(1)$)", "<sup>11</sup>⁄<sub>6</sub>ω + O(1)"},
             {R"($\frac{a+b}{2c}$, $\frac{\omega_3}3 x$)", "(a + b)/(2c), (ω<sub>3</sub>/3)x"},
             {R"($x^{n-1} - -1$, $2^{k_1}$)", "x<sup>n−1</sup> − −1, 2<sup>k_1</sup>"},
             {R"($f(u)\cap f(v)=\emptyset$)", "f(u) ∩ f(v) = ∅"},
             {R"($\{1,\dots,N\}\subseteq\mathbb{N}$)", "{1, …, N} ⊆ ℕ"},
             {R"($$ \min(d,\kappa) < \deg v \bmod 2 $$)", "min(d, κ) &lt; deg v mod 2"},
             {R"($\text{colors} = {colors} \ge \frac{{omega}}{2}$)",
              "colors = $7$ ≥ <sup>26</sup>⁄<sub>2</sub>"},
         }) {
        EXPECT_EQ(typeset(typed), shown);
    }
}

TEST(InlineMath, LeavesAllElseAsText) {
    EXPECT_EQ(typeset("from $5 to $6, or $7-$8"), "from $5 to $6, or $7-$8");
    EXPECT_EQ(typeset("$5 for $x$"), "$5 for x");
    EXPECT_EQ(typeset(R"(\$x\$ {colors} a_b)"), "$x$ $7$ a_b");
    EXPECT_EQ(typeset(R"(<b>$\text{<b>}\unknown{<b>}$)"), R"(&lt;b&gt;&lt;b&gt;\unknown{&lt;b&gt;})");
}

TEST(InlineMath, GetsThroughBrokenFormulas) {
    EXPECT_EQ(typeset(R"($x^$ $}y{$ $\text{z$ $\frac$)"), "x<sup></sup> }y z /");
    EXPECT_TRUE(typeset('$' + QString(100'000, '{') + "x$").ends_with("x"));
}

} // namespace
} // namespace cannonball::test
