#include "engine/checks/claims/syntax/tree.h"

#include "engine/support/words.h"

#include <algorithm>
#include <bit>

namespace cannonball::claims {

NodeId Tree::add(Node node) {
    node.type = typeOf(node);
    const Size size = sizeOf(node);
    if (std::max(size.top, size.bottom) > mostBits) {
        fail(node.span, "the numbers here could grow too large: the limit is " + counted(mostBits, "bit"));
    }
    if (size.cost > highestCost) {
        fail(node.span, "this costs too much: up to " + counted(size.cost, "operation") +
                            " at one ball, and the limit is " + grouped(highestCost));
    }
    syntax_.nodes.push_back(node);
    sizes_.push_back(size);
    return sizes_.size() - 1;
}

Syntax Tree::finish() && {
    if (syntax_.nodes.back().type == Type::Ball) {
        expect(sizes_.size() - 1, Type::Number);
    }
    syntax_.cost = sizes_.back().cost;
    return std::move(syntax_);
}

void Tree::fail(TextSpan place, const std::string& reason) const {
    throw ExpressionError(syntax_.text, place, reason);
}

std::string Tree::quoted(TextSpan span) const {
    const std::string_view text = syntax_.at(span);
    const std::size_t cut = std::min(text.find_first_of(" ()", 24), text.size());
    return "“" + std::string(text.substr(0, cut)) + (cut < text.size() ? "…”" : "”");
}

void Tree::expect(NodeId id, Type type) const {
    if (id == noNode || syntax_.nodes[id].type == type) {
        return;
    }
    const Node& node = syntax_.nodes[id];
    std::string reason = " is no ball, such as u in all(u in neighbors: …)";
    if (node.type == Type::Ball) {
        reason = " is a ball; take one of its values, as in " + std::string(syntax_.at(node.name)) + ".d";
    } else if (type == Type::Truth) {
        reason = " is a number; compare it with something, as in d1 > 0";
    } else if (type == Type::Number) {
        reason = " is true or false, and a number is needed here";
    }
    fail(node.span, quoted(node.span) + reason);
}

Type Tree::typeOf(const Node& node) const {
    Type operands = Type::Number;
    if (isComparison(node.op)) {
        const bool orders = node.op != Op::Equal && node.op != Op::Unequal;
        const Type left = syntax_.nodes[node.left].type;
        operands =
            left == syntax_.nodes[node.right].type && (!orders || left != Type::Truth) ? left : operands;
    } else if (node.op >= Op::Not && node.op <= Op::Count) {
        operands = Type::Truth;
    } else if (node.op == Op::Touches) {
        operands = Type::Ball;
    }
    expect(node.left, operands);
    expect(node.right, isOverSet(node.op) ? Type::Truth : operands);
    return node.op >= Op::Less && node.op <= Op::Any ? Type::Truth : node.type;
}

Tree::Size Tree::sizeOf(const Node& node) const {
    const Size a = node.left == noNode ? Size{} : sizes_[node.left];
    const Size b = node.right == noNode ? Size{} : sizes_[node.right];
    const std::int64_t members = node.set == Op::Neighbors ? 12 : 3;
    Size size{1 + a.cost + b.cost, std::max(a.top, b.top), std::max(a.bottom, b.bottom)};
    if (isOverSet(node.op)) {
        size.cost *= members;
    }
    switch (node.op) {
    case Op::Constant:
        size.top = static_cast<std::int64_t>(std::bit_width(static_cast<unsigned>(node.number)));
        break;
    case Op::Add:
    case Op::Subtract:
        size = {size.cost, std::max(a.top + b.bottom, b.top + a.bottom) + 1, a.bottom + b.bottom};
        break;
    case Op::Multiply:
        size = {size.cost, a.top + b.top, a.bottom + b.bottom};
        break;
    case Op::Divide:
        size = {size.cost, a.top + b.bottom, a.bottom + b.top};
        break;
    case Op::Sum:
        size = {size.cost, a.top + (members - 1) * a.bottom + 4, members * a.bottom};
        break;
    case Op::Count:
        size.top = 4;
        break;
    case Op::Degree:
    case Op::Used:
    case Op::Spare:
    case Op::Free:
    case Op::Touches:
        size = {size.cost + 12, 24, 0};
        break;
    default:
        size.top = node.left == noNode ? 24 : size.top;
    }
    // Numbers beyond a machine word take far longer.
    size.cost += (size.top + size.bottom) / 64 * (isOverSet(node.op) ? 4 * members : 4);
    return node.type == Type::Truth ? Size{size.cost} : size;
}

} // namespace cannonball::claims
