#include "app/features/lessons/inline_math.h"

#include <QHash>
#include <QRegularExpression>
#include <QTextDocumentFragment>

namespace cannonball::app {
namespace {

const QHash<QString, QString>& mathSymbols() {
    static const QHash<QString, QString> symbols = [] {
        const QStringList words =
            QString(
                "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ "
                "iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ "
                "chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ "
                "Psi Ψ Omega Ω le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ lt < gt > approx ≈ "
                "equiv ≡ sim ∼ in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ to → rightarrow → "
                "leftarrow ← mapsto ↦ Rightarrow ⇒ implies ⇒ Leftrightarrow ⇔ iff ⇔ mid ∣ cdot · times × "
                "pm ± cup ∪ cap ∩ setminus ∖ land ∧ wedge ∧ lor ∨ vee ∨ neg ¬ lceil ⌈ rceil ⌉ lfloor ⌊ "
                "rfloor ⌋ langle ⟨ rangle ⟩ lvert | rvert | vert | | ‖ emptyset ∅ varnothing ∅ infty ∞ "
                "forall ∀ exists ∃ sum ∑ prod ∏ dots … ldots … cdots ⋯ ell ℓ colon : circ ∘ { { } } $ $ "
                "% % & & # # _ _")
                .split(' ');
        QHash<QString, QString> table;
        for (qsizetype i = 0; i < words.size(); i += 2) {
            table[words[i]] = words[i + 1];
        }
        return table;
    }();
    return symbols;
}

QString plainHtml(const QString& text) {
    return text.toHtmlEscaped().replace("  ", " \u00a0").replace('\n', "<br>");
}

QString bracketed(const QString& html) {
    static const QRegularExpression sign("[ \u00a0/⁄]");
    return QString(html).remove("</").contains(sign) ? '(' + html + ')' : html;
}

class Formula {
public:
    Formula(QString source, TextFiller fill) : source_(std::move(source)), fill_(std::move(fill)) {}

    QString html() { return row().replace("</i><i>", "").trimmed(); }

private:
    /// Braces deeper than this stay text, so that no file can use up the call stack.
    static constexpr int deepest = 30;

    QChar peek() {
        while (at_ < source_.size() && source_[at_].isSpace()) {
            ++at_;
        }
        return at_ < source_.size() ? source_[at_] : QChar();
    }
    bool ended() {
        peek();
        return at_ == source_.size();
    }
    bool operandNext() { return peek().isLetterOrNumber() || peek() == '(' || greekNext(); }
    bool greekNext() const {
        static const QRegularExpression command(R"(\G\\([A-Za-z]+))");
        return mathSymbols().value(command.match(source_, at_).captured(1), " ").front().isLetter();
    }

    QString row() {
        QString html;
        afterOperand_ = false;
        while (!ended() && (peek() != '}' || depth_ == 0)) {
            html += placeholder();
            html += ended() || (peek() == '}' && depth_ > 0) ? QString() : argument();
        }
        at_ = std::min(at_ + 1, source_.size());
        afterOperand_ = true;
        return html;
    }

    /// Only braces that are no command's argument can be one, so that \text{colors} stays a word.
    QString placeholder() {
        QString html;
        while (peek() == '{') {
            const QString braces =
                source_.mid(at_, std::max(source_.indexOf('}', at_) - at_ + 1, qsizetype{0}));
            const QString value = braces.count('{') == 1 ? fill_(braces) : braces;
            if (value == braces) {
                break;
            }
            html += plainHtml(value);
            at_ += braces.size();
            afterOperand_ = true;
        }
        return html;
    }

    QString argument() {
        if (ended()) {
            return {};
        }
        const QChar letter = source_[at_++];
        if (depth_ == deepest) {
            return plainHtml(letter);
        }
        ++depth_;
        const QString html = letter == '{'                    ? row()
                             : letter == '\\'                 ? command()
                             : letter == '_' || letter == '^' ? script(letter)
                                                              : symbol(letter);
        --depth_;
        return html;
    }

    /// Qt cannot set a script within a script.
    QString script(QChar kind) {
        const bool inner = std::exchange(inScript_, true);
        afterOperand_ = false;
        const QString html = argument();
        inScript_ = inner;
        afterOperand_ = true;
        if (inner) {
            return kind + (plainOf(html).size() > 1 ? '(' + html + ')' : html);
        }
        return QString("<%1>%2</%1>").arg(kind == '_' ? "sub" : "sup", html);
    }

    QString symbol(QChar letter) {
        letter = letter == '-' ? u'−' : letter == '\'' ? u'′' : letter == '~' ? u'\u00a0' : letter.unicode();
        const QString html = QString(letter).toHtmlEscaped();
        const bool relation = QStringView(u"=<>≤≥≠≈≡∼∈∉⊂⊆⊃⊇→←↦⇒⇔∣").contains(letter);
        const bool sign = QStringView(u"+−±×·∪∩∖∧∨").contains(letter);
        const bool opens = QStringView(u"([{⌈⌊⟨,;:/").contains(letter);
        const bool joins = std::exchange(afterOperand_, !relation && !sign && !opens);
        if (!inScript_ && (relation || (sign && joins))) {
            return (joins ? "\u00a0" : "") + html + (relation ? " " : "\u00a0");
        }
        if (!inScript_ && QStringView(u",;:").contains(letter) && peek() != '=') {
            return html + ' ';
        }
        return letter.isLetter() && letter.script() == QChar::Script_Latin ? "<i>" + html + "</i>" : html;
    }

    /// An argument as it was typed.
    QString word() {
        const bool braced = peek() == '{';
        const qsizetype close = braced ? source_.indexOf('}', at_) : at_ + 1;
        const qsizetype end = close < 0 ? source_.size() : close;
        const QString text = source_.mid(at_, end - at_).mid(braced ? 1 : 0);
        at_ = std::min(braced ? end + 1 : end, source_.size());
        afterOperand_ = true;
        return text;
    }

    /// Short parts stand above and below a slash; longer ones stay on the line, where they can be read.
    QString fraction() {
        static const QRegularExpression small("^(?:[\\w]|</?i>){1,6}$",
                                              QRegularExpression::UseUnicodePropertiesOption);
        const QString top = argument();
        const QString bottom = argument();
        if (!inScript_ && small.match(top).hasMatch() && small.match(bottom).hasMatch()) {
            return QString("<sup>%1</sup>⁄<sub>%2</sub>").arg(top, bottom);
        }
        const bool product = plainOf(bottom).size() > 1 && plainOf(bottom).toInt() == 0;
        const QString html = bracketed(top) + '/' + (product ? '(' + bottom + ')' : bottom);
        return operandNext() || peek() == '^' ? '(' + html + ')' : html;
    }

    QString command() {
        static const QRegularExpression form(R"(\G(?:[A-Za-z]+|.))");
        const QString name = form.match(source_, at_).captured();
        at_ += name.size();
        const auto among = [&](const char* names) { return QString(names).split('|').contains(name); };
        if (mathSymbols().contains(name)) {
            return symbol(mathSymbols()[name].front());
        }
        if (among("frac|tfrac|dfrac")) {
            return fraction();
        }
        if (among("text|textrm|mathrm|operatorname|mbox")) {
            return plainHtml(word());
        }
        if (among("min|max|deg|log|ln|gcd|lim|inf|sup|mod|bmod")) {
            const QString before = afterOperand_ && name.endsWith("mod") ? "\u00a0" : "";
            afterOperand_ = false;
            return before + (name == "bmod" ? "mod" : name) +
                   (operandNext() && peek() != '(' ? "\u00a0" : "");
        }
        if (name == "mathbb") {
            return plainHtml(word()).replace('N', "ℕ").replace('Z', "ℤ").replace('Q', "ℚ").replace('R', "ℝ");
        }
        if (name == "sqrt") {
            const QString root = argument();
            return "√" + (plainOf(root).size() > 1 ? '(' + root + ')' : root);
        }
        if (among(" |,|;|:|quad|qquad")) {
            return "\u00a0";
        }
        if (among("left|right|big|Big|bigl|bigr|Bigl|Bigr|!|displaystyle|limits|mathit|mathbf|mathcal")) {
            return {};
        }
        return plainHtml('\\' + name + (peek() == '{' ? '{' + word() + '}' : QString(" ")));
    }

    QString source_;
    TextFiller fill_;
    qsizetype at_ = 0;
    int depth_ = 0;
    bool inScript_ = false;
    /// Tells a minus between two things from one in front.
    bool afterOperand_ = false;
};

} // namespace

QString htmlWithMath(const QString& text, const TextFiller& fill) {
    static const QRegularExpression pair(R"((?<!\\)(\$\$?)((?:\\\$|[^$])++)\1(?![0-9]))");
    const TextFiller filled = fill ? fill : [](const QString& plain) { return plain; };
    const auto words = [&](QString plain) { return plainHtml(filled(plain.replace("\\$", "$"))); };
    QString html;
    qsizetype done = 0;
    for (QRegularExpressionMatch match = pair.match(text); match.hasMatch();) {
        const QString source = match.captured(2);
        // In "from $5 to $x$" the first dollar sign is a price's.
        if (source.back().isSpace() && !source.front().isSpace()) {
            match = pair.match(text, match.capturedEnd(2));
            continue;
        }
        html += words(text.mid(done, match.capturedStart() - done)) + Formula(source, filled).html();
        done = match.capturedEnd();
        match = pair.match(text, done);
    }
    return html + words(text.mid(done));
}

QString withoutMath(QString text) {
    return text.replace('$', "\\$");
}

QString withWholeFormulas(QString html) {
    static const QRegularExpression sign(" ([+−=≤]) ");
    static const QRegularExpression over("/(?=[0-9])");
    return html.replace(sign, "\u00a0\\1\u00a0").replace(over, "/\u2060");
}

QString plainOf(const QString& html) {
    return QTextDocumentFragment::fromHtml(html).toPlainText();
}

} // namespace cannonball::app
