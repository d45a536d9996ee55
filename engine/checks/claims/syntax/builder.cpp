#include "engine/checks/claims/syntax/builder.h"

#include <algorithm>
#include <fmt/format.h>
#include <map>
#include <utility>

namespace cannonball::claims {
namespace {

template <class Item>
Item popped(std::vector<Item>& items) {
    const Item last = items.back();
    items.pop_back();
    return last;
}

Op infixNamed(std::string_view sign) {
    static const std::map<std::string_view, Op> signs{
        {"+", Op::Add},      {"-", Op::Subtract},      {"−", Op::Subtract}, {"*", Op::Multiply},
        {"×", Op::Multiply}, {"·", Op::Multiply},      {"/", Op::Divide},   {"<", Op::Less},
        {"<=", Op::AtMost},  {"≤", Op::AtMost},        {"==", Op::Equal},   {"=", Op::Equal},
        {"!=", Op::Unequal}, {"≠", Op::Unequal},       {">=", Op::AtLeast}, {"≥", Op::AtLeast},
        {">", Op::Greater},  {"implies", Op::Implies}, {"⇒", Op::Implies},  {"and", Op::And},
        {"or", Op::Or}};
    return signs.at(sign);
}

/// For what people bring along from other languages.
std::string adviceOn(std::string_view token) {
    static const std::map<std::string_view, std::string_view> ours{
        {"&&", "and"},       {"&", "and"},      {"||", "or"},      {"|", "or"},
        {"!", "not"},        {"=>", "implies"}, {"->", "implies"}, {"==>", "implies"},
        {"then", "implies"}, {"=<", "<="},      {"<>", "!="},      {"^", "*"},
        {"**", "*"},         {"AND", "and"},    {"OR", "or"},      {"IMPLIES", "implies"}};
    const auto found = ours.find(token);
    return found == ours.end() ? "" : fmt::format("; write it with “{}”", found->second);
}

} // namespace

std::string Builder::found(TextSpan token) const {
    if (token.begin == token.end) {
        return "the end";
    }
    const auto first = static_cast<unsigned char>(text_[token.begin]);
    const bool legible = first >= 0xC2 ? token.end - token.begin > 1 : first > ' ' && first < 0x7F;
    return legible ? tree_.quoted(token) + adviceOn(at(token)) : "a byte that is no text";
}

void Builder::missValue(TextSpan token) {
    tree_.fail(token, "expected a value, but found " + found(token));
}

void Builder::missColon(TextSpan token) {
    tree_.fail(token, "expected “:” after the set, but found " + found(token));
}

void Builder::missEnd(TextSpan token) {
    if (token.begin == token.end) {
        const TextSpan bracket = opened_.back().token;
        tree_.fail(token, "the bracket of " + tree_.quoted({bracket.begin, token.end}) + " is not closed");
    }
    tree_.fail(token, fmt::format("expected an operator or {}, but found {}",
                                  opened_.empty() ? "the end" : "a closing bracket", found(token)));
}

NodeId Builder::whole(std::string_view digits, TextSpan token) {
    // A node holds nine digits, so a longer number is a sum of products.
    constexpr std::size_t group = 9;
    const std::size_t head = digits.size() - std::min(digits.size(), group);
    const NodeId tail = tree_.add({.number = std::stoi(std::string(digits.substr(head))), .span = token});
    if (head == 0) {
        return tail;
    }
    const NodeId billion = tree_.add({.number = 1'000'000'000, .span = token});
    return joined(Op::Add, joined(Op::Multiply, whole(digits.substr(0, head), token), billion), tail);
}

void Builder::number(TextSpan token) {
    std::string digits(at(token));
    const std::size_t point = digits.find('.');
    if (point == std::string::npos) {
        operands_.push_back({whole(digits, token)});
        return;
    }
    digits.erase(point, 1);
    const NodeId top = whole(digits, token);
    operands_.push_back(
        {joined(Op::Divide, top, whole("1" + std::string(digits.size() - point, '0'), token))});
}

std::optional<std::uint8_t> Builder::variableNamed(std::string_view name) const {
    for (std::size_t i = variables_.size(); i-- > 0;) {
        if (variables_[i].name == name) {
            return static_cast<std::uint8_t>(i);
        }
    }
    return std::nullopt;
}

void Builder::owner(TextSpan token) {
    const auto variable = variableNamed(at(token));
    if (!variable || variables_[*variable].type != Type::Ball) {
        tree_.fail(token, fmt::format("{} is no ball here, as it would be in all({} in neighbors: …)",
                                      tree_.quoted(token), at(token)));
    }
    owner_ = token;
}

Node Builder::nodeFor(TextSpan token) {
    const Word* word = wordNamed(at(token));
    if (word == nullptr) {
        const std::string_view likely = likelyWord(at(token));
        tree_.fail(token, "there is no name " + tree_.quoted(token) +
                              (likely.empty() ? "" : fmt::format("; perhaps “{}”", likely)));
    }
    if (word->op == Op::Keyword) {
        missValue(token);
    }
    Node node{.op = word->op, .type = word->type, .number = word->number, .span = token, .name = token};
    if (const auto owner = std::exchange(owner_, std::nullopt)) {
        if (!word->isOfBall()) {
            tree_.fail(token, tree_.quoted(token) + " is no value of a ball");
        }
        node.owner = *variableNamed(at(*owner));
        node.span.begin = node.name.begin = owner->begin;
    }
    return node;
}

void Builder::name(TextSpan token) {
    if (const auto variable = owner_ ? std::nullopt : variableNamed(at(token))) {
        operands_.push_back({tree_.add({.op = Op::Variable,
                                        .type = variables_[*variable].type,
                                        .owner = *variable,
                                        .span = token,
                                        .name = token})});
        return;
    }
    const Node node = nodeFor(token);
    if (node.op >= Op::Neighbors) {
        tree_.fail(token, fmt::format("“{0}” is a set; go through it, as in count(u in {0}: …)", at(token)));
    }
    if (wordNamed(at(token))->isFunction()) {
        tree_.fail(token, fmt::format("“{0}” needs brackets: {0}(…)", at(token)));
    }
    operands_.push_back({tree_.add(node)});
}

void Builder::open(TextSpan token) {
    if (opened_.size() == deepestNesting) {
        tree_.fail(token,
                   fmt::format("this is nested too deeply: at most {} brackets and operators can be open",
                               deepestNesting));
    }
    opened_.push_back({token});
}

NodeId Builder::joined(Op op, NodeId left, NodeId right) {
    return tree_.add(
        {.op = op, .left = left, .right = right, .span = {tree_[left].span.begin, tree_[right].span.end}});
}

void Builder::applyPrefix(TextSpan /*end*/) {
    const TextSpan sign = popped(opened_).token;
    const NodeId operand = operands_.back().node;
    operands_.back() = {tree_.add({.op = at(sign) == "not" ? Op::Not : Op::Negate,
                                   .left = operand,
                                   .span = {sign.begin, tree_[operand].span.end}})};
}

void Builder::applyInfix(TextSpan /*end*/) {
    const NodeId right = popped(operands_).node;
    operands_.back() = {joined(infixNamed(at(popped(opened_).token)), operands_.back().node, right)};
}

void Builder::applyComparison(TextSpan /*end*/) {
    const Op op = infixNamed(at(popped(opened_).token));
    const NodeId right = popped(operands_).node;
    const auto [left, chain] = operands_.back();
    operands_.back() = {
        chain == noNode ? joined(op, left, right) : joined(Op::And, left, joined(op, chain, right)), right};
}

void Builder::closeBracket(TextSpan token) {
    const TextSpan bracket = popped(opened_).token;
    NodeId inner = operands_.back().node;
    if (at(bracket) != "(") {
        inner = tree_.add({.op = at(bracket) == "⌈" ? Op::Ceil : Op::Floor, .left = inner, .span = bracket});
    }
    tree_[inner].span = {bracket.begin, token.end};
    operands_.back() = {inner};
}

void Builder::openCall(TextSpan token) {
    const Node call = nodeFor(token);
    if (!wordNamed(at(token))->isFunction()) {
        tree_.fail(token, tree_.quoted(token) + " takes no brackets" +
                              (isBallValue(call.op) ? fmt::format("; a neighbor's is u.{}", at(token)) : ""));
    }
    open(token);
    opened_.back() = {token, call, operands_.size()};
}

void Builder::variable(TextSpan token) {
    Opened& opened = opened_.back();
    if (!isOverSet(opened.call.op) && opened.call.op != Op::Min && opened.call.op != Op::Max) {
        tree_.fail(opened.token, "only all, any, count, sum, min and max go through a set");
    }
    if (const Word* word = wordNamed(at(token)); word != nullptr && word->op == Op::Keyword) {
        tree_.fail(token, tree_.quoted(token) + " cannot name a variable");
    }
    if (variables_.size() > mostVariables) {
        tree_.fail(token,
                   fmt::format("this is nested too deeply: at most {} sets can be open", mostVariables));
    }
    opened.call.name = token;
    opened.overSet = true;
}

void Builder::set(TextSpan token) {
    const Word* word = wordNamed(at(token));
    if (word == nullptr || (word->op != Op::Neighbors && word->op != Op::Palettes)) {
        tree_.fail(token, "expected “neighbors” or “palettes”, but found " + found(token));
    }
    Node& call = opened_.back().call;
    call.set = word->op;
    call.owner = nodeFor(token).owner;
    call.variable = static_cast<std::uint8_t>(variables_.size());
    variables_.push_back({at(call.name), word->type});
}

NodeId Builder::overSet(Node call, std::span<const Operand> operands) {
    variables_.pop_back();
    if (!isOverSet(call.op)) {
        call.op = call.op == Op::Min ? Op::Least : Op::Most;
    }
    call.left = operands.back().node;
    call.right = operands.size() > 1 ? operands.front().node : noNode;
    return tree_.add(call);
}

NodeId Builder::called(Node call, std::span<const Operand> operands) {
    const std::string_view name = at(call.name);
    if (isOverSet(call.op)) {
        tree_.fail(call.span, fmt::format("“{0}” goes through a set, as in {0}(u in neighbors: …)", name));
    }
    const bool folds = call.op == Op::Min || call.op == Op::Max;
    const std::size_t wanted = folds || call.op == Op::Touches ? 2 : 1;
    if (folds ? operands.size() < wanted : operands.size() != wanted) {
        tree_.fail(call.span, fmt::format("“{}” takes {}{}", name, wanted == 1 ? "one value" : "two values",
                                          folds ? " or more, or a set" : ""));
    }
    call.left = operands.front().node;
    if (const Node first = tree_[call.left];
        isPaletteValue(call.op) && first.op == Op::Constant && first.number > 3) {
        tree_.fail(first.span, "a base color is 0, 1, 2 or 3");
    }
    for (const Operand& operand : operands.subspan(1)) {
        call.right = operand.node;
        call.left = tree_.add(call);
    }
    return wanted == 1 ? tree_.add(call) : call.left;
}

void Builder::closeCall(TextSpan token) {
    Opened opened = popped(opened_);
    opened.call.span.end = token.end;
    const auto operands = std::span(operands_).subspan(opened.operands);
    const NodeId node = opened.overSet ? overSet(opened.call, operands) : called(opened.call, operands);
    operands_.resize(opened.operands);
    operands_.push_back({node});
}

} // namespace cannonball::claims
