// A scene's words may hold simple formulas between dollar signs, as in LaTeX: "$|f(v)| = d(v)$". They become
// the little HTML that a label, a handout and a browser all show alike.
#pragma once

#include <QString>
#include <functional>

namespace cannonball::app {

/// Fills the placeholders of some plain text. What it returns is never read as a formula.
using TextFiller = std::function<QString(const QString&)>;

/// The only tags are i, sub, sup and br. All else that `text` holds stays text, a command that is not known
/// too.
QString htmlWithMath(const QString& text, const TextFiller& fill = {});

/// `text` with its dollar signs marked as no more than that.
QString withoutMath(QString text);

/// No line breaks in the middle of "9 + 4 = 13" or "ω/3".
QString withWholeFormulas(QString html);

/// For where there can be no HTML.
QString plainOf(const QString& html);

} // namespace cannonball::app
