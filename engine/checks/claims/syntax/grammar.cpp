// The grammar, in Boost.Spirit X3. It never goes back behind a token that it has told the Builder of, and
// where nothing fits it ends in one of the Builder's errors.
#include "engine/checks/claims/syntax/builder.h"
#include "engine/support/words.h"

#include <boost/spirit/home/x3.hpp>

namespace cannonball::claims {
namespace grammar {

namespace x3 = boost::spirit::x3;
using x3::char_;
using x3::eps;
using x3::lit;

struct Tell {
    void (Builder::*event)(TextSpan);

    template <class Context>
    void operator()(const Context& context) const {
        Builder& builder = x3::get<Builder>(context);
        const auto offset = [&](const char* at) {
            return static_cast<std::size_t>(at - builder.text().data());
        };
        (builder.*event)({offset(x3::_attr(context).begin()), offset(x3::_attr(context).end())});
    }
};

/// Each is a rule without an attribute, which keeps the types that X3 builds small.
template <class Name>
using Rule = x3::rule<Name>;
const Rule<class Blanks> blanks;
const Rule<class Letter> letter;
const Rule<class Name> word;
const Rule<class Stray> stray;
const Rule<class Owner> owner;
const Rule<class Members> members;
const Rule<class Call> call;
const Rule<class Primary> primary;
const Rule<class Factor> factor;
const Rule<class Product> product;
const Rule<class Sum> sum;
const Rule<class Comparison> comparison;
const Rule<class Negation> negation;
const Rule<class Conjunction> conjunction;
const Rule<class Disjunction> disjunction;
const Rule<class Implication> implication;

template <class Parser>
auto token(const Parser& parser, void (Builder::*event)(TextSpan)) {
    return x3::omit[x3::raw[parser][Tell{event}]] >> blanks;
}
auto tell(void (Builder::*event)(TextSpan)) {
    return token(eps, event);
}
auto keyword(const char* name) {
    return lit(name) >> !(letter | char_('0', '9'));
}
template <class Sign, class Operand>
auto infix(const Sign& sign, const Operand& operand,
           void (Builder::*event)(TextSpan) = &Builder::applyInfix) {
    return token(sign, &Builder::open) >> operand >> tell(event);
}
auto closing(const char* bracket, void (Builder::*event)(TextSpan)) {
    return token(lit(bracket), event) | token(stray, &Builder::missEnd);
}
auto bracketed(const char* open, const char* close) {
    return token(lit(open), &Builder::open) >> implication >> closing(close, &Builder::closeBracket);
}

const auto digits = +char_('0', '9');
const auto minus = (lit('-') >> !lit('>')) | "−";
const auto comparator = !(lit("=>") | "==>" | "=<" | "<>") >>
                        (lit("<=") | ">=" | "==" | "!=" | '<' | '>' | '=' | "≤" | "≥" | "≠");

const auto blanks_def = *(lit(' ') | '\t' | '\n' | '\r' | "\u00A0");
const auto letter_def = char_('a', 'z') | char_('A', 'Z') | '_' | "κ" | "ω";
const auto word_def = letter >> *(letter | char_('0', '9'));
/// Whatever stands where something else should: a word, a number, an operator, one character, or the end.
const auto stray_def =
    word | digits | +char_("&|!=<>*^-") | (char_ >> x3::repeat(0, 3)[char_('\x80', '\xBF')]) | eps;

const auto owner_def = token(word >> &lit('.'), &Builder::owner) >> '.' >> blanks;
const auto members_def = &(word >> blanks >> keyword("in")) >> token(word, &Builder::variable) >>
                         "in" >> blanks >> -owner >> token(stray, &Builder::set) >>
                         -(keyword("where") >> blanks >> implication) >>
                         (lit(':') | token(stray, &Builder::missColon)) >> blanks >> implication;
const auto call_def = token(word >> &(blanks >> '('), &Builder::openCall) >> '(' >> blanks >>
                      (members | implication % (',' >> blanks)) >> closing(")", &Builder::closeCall);
const auto primary_def = token((digits >> -('.' >> digits)) | ('.' >> digits), &Builder::number) |
                         bracketed("(", ")") | bracketed("⌈", "⌉") | bracketed("⌊", "⌋") |
                         (-owner >> (call | token(word, &Builder::name) | token(stray, &Builder::missValue)));
const auto factor_def = infix(minus, factor, &Builder::applyPrefix) | primary;
const auto product_def = factor >> *infix((lit('*') >> !lit('*')) | '/' | "×" | "·", factor);
const auto sum_def = product >> *infix('+' | minus, product);
const auto comparison_def = sum >> *infix(comparator, sum, &Builder::applyComparison);
const auto negation_def = infix(keyword("not"), negation, &Builder::applyPrefix) | comparison;
const auto conjunction_def = negation >> *infix(keyword("and"), negation);
const auto disjunction_def = conjunction >> *infix(keyword("or"), conjunction);
const auto implication_def = disjunction >> -infix(keyword("implies") | "⇒", implication);

BOOST_SPIRIT_DEFINE(blanks, letter, word, stray, owner, members, call, primary, factor, product, sum,
                    comparison, negation, conjunction, disjunction, implication)

const auto expression = blanks >> implication >> (x3::eoi | token(stray, &Builder::missEnd));

} // namespace grammar

Syntax parse(std::string_view text) {
    if (text.size() > mostCharacters) {
        throw ExpressionError(text, {mostCharacters, text.size()},
                              "this is too long: the limit is " + counted(mostCharacters, "byte"));
    }
    Builder builder(text);
    const char* first = text.data();
    grammar::x3::parse(first, first + text.size(),
                       grammar::x3::with<Builder>(std::ref(builder))[grammar::expression]);
    return std::move(builder).finish();
}

} // namespace cannonball::claims
