#include "app/figures/tex_text.h"

#include "app/figures/canvas.h"

#include <QHash>
#include <QStringList>

namespace cannonball::app {
namespace {

/// Adds what each of `letters` is called. `names` has a word for each, which goes into `form`.
void addTexNames(QHash<QChar, QString>& table, QStringView letters, const QString& names,
                 const QString& form) {
    const QStringList words = names.split(' ');
    for (qsizetype i = 0; i < letters.size(); ++i) {
        table.insert(letters[i], form.arg(words.at(i)));
    }
}

QHash<QChar, QString> texSymbols() {
    QHash<QChar, QString> table;
    addTexNames(table, u"{}&#%_", "{ } & # % _", "\\%1");
    addTexNames(
        table, u"\\^~<>|$\"`–—‘’“”…ßæÆœŒøØłŁı",
        "textbackslash textasciicircum textasciitilde textless textgreater textbar char36 char34 char18 "
        "textendash textemdash textquoteleft textquoteright textquotedblleft textquotedblright dots "
        "ss ae AE oe OE o O l L i",
        "{\\%1}");
    addTexNames(
        table, u"αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
        "upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega",
        "$\\%1$");
    addTexNames(
        table, u"·×≤≥≠≈±→←∈∞⌈⌉⌊⌋•",
        "cdot times leq geq neq approx pm rightarrow leftarrow in infty lceil rceil lfloor rfloor bullet",
        "$\\%1$");
    addTexNames(table, u"−₀₁₂₃₄₅₆₇₈₉²³′", "- _0 _1 _2 _3 _4 _5 _6 _7 _8 _9 ^2 ^3 '", "$%1$");
    // Braces keep two hyphens or apostrophes from merging into one sign.
    addTexNames(table, u"-'\u00a0\u202f", "-{} '{} ~ \\,", "%1");
    return table;
}

QHash<QChar, QString> texAccents() {
    QHash<QChar, QString> table;
    addTexNames(table, u"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
                "` ' ^ ~ = u . \" r H v c", "\\%1");
    return table;
}

QString texLetter(const QString& letter) {
    static const QHash<QChar, QString> symbols = texSymbols();
    static const QHash<QChar, QString> accents = texAccents();
    if (symbols.contains(letter[0])) {
        return symbols[letter[0]];
    }
    if (letter[0].unicode() < 128) {
        return letter;
    }
    const QString parts = letter.normalized(QString::NormalizationForm_D);
    if (parts.size() == 2 && parts[0].unicode() < 128 && parts[0].isLetter() && accents.contains(parts[1])) {
        return accents[parts[1]] + '{' + parts[0] + '}';
    }
    return "\\cbletter{" + letter + '}';
}

} // namespace

QString texText(const QString& text) {
    QString tex;
    for (const char32_t letter : printable(text).normalized(QString::NormalizationForm_C).toStdU32String()) {
        tex += texLetter(QString::fromUcs4(&letter, 1));
    }
    return tex;
}

} // namespace cannonball::app
