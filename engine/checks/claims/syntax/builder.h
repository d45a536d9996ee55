// The grammar tells a Builder of each token, and of each place where an operand ends. The Builder looks up
// the names, makes the nodes, and words the errors.
#pragma once

#include "engine/checks/claims/syntax/tree.h"
#include "engine/checks/claims/syntax/vocabulary.h"

#include <optional>

namespace cannonball::claims {

class Builder {
public:
    explicit Builder(std::string_view text) : text_(text), tree_(text) {}

    std::string_view text() const { return text_; }

    void number(TextSpan token);
    /// The u of u.d1.
    void owner(TextSpan token);
    void name(TextSpan token);

    /// An operator or a bracket, which waits for one of the next four.
    void open(TextSpan token);
    void applyPrefix(TextSpan);
    void applyInfix(TextSpan);
    void applyComparison(TextSpan);
    void closeBracket(TextSpan token);

    void openCall(TextSpan token);
    void variable(TextSpan token);
    void set(TextSpan token);
    void closeCall(TextSpan token);

    /// Each of these fails at the token that stands in place of what is missing.
    void missValue(TextSpan token);
    void missColon(TextSpan token);
    void missEnd(TextSpan token);

    Syntax finish() && { return std::move(tree_).finish(); }

private:
    struct Opened {
        TextSpan token;
        /// For a call: its node so far, and the operands that came before it.
        Node call;
        std::size_t operands = 0;
        bool overSet = false;
    };
    struct Operand {
        NodeId node = noNode;
        /// In a < b, the b with which a < b < c goes on.
        NodeId chain = noNode;
    };
    struct Variable {
        std::string_view name;
        Type type = Type::Ball;
    };

    std::string_view at(TextSpan span) const { return text_.substr(span.begin, span.end - span.begin); }
    std::string found(TextSpan token) const;
    std::optional<std::uint8_t> variableNamed(std::string_view name) const;
    /// A word's node, with the owner that came before it.
    Node nodeFor(TextSpan token);
    NodeId whole(std::string_view digits, TextSpan token);
    NodeId joined(Op op, NodeId left, NodeId right);
    NodeId overSet(Node call, std::span<const Operand> operands);
    NodeId called(Node call, std::span<const Operand> operands);

    std::string_view text_;
    Tree tree_;
    std::vector<Opened> opened_;
    std::vector<Operand> operands_;
    std::vector<Variable> variables_{{"v"}};
    std::optional<TextSpan> owner_;
};

} // namespace cannonball::claims
