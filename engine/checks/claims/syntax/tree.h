// A Tree takes the nodes of an expression from the leaves up, and refuses one of the wrong type, or one whose
// cost or numbers could pass a limit at any ball of any stack.
#pragma once

#include "engine/checks/claims/syntax/syntax.h"

namespace cannonball::claims {

class Tree {
public:
    explicit Tree(std::string_view text) : syntax_{std::string(text)} {}

    /// Sets the node's type, where its operator decides it.
    NodeId add(Node node);
    Node& operator[](NodeId id) { return syntax_.nodes[id]; }
    Syntax finish() &&;

    [[noreturn]] void fail(TextSpan place, const std::string& reason) const;
    /// The text in quotation marks, shortened if it is long.
    std::string quoted(TextSpan span) const;

private:
    /// Bounds on the operations, and on the bits above and below the fraction bar.
    struct Size {
        std::int64_t cost = 0;
        std::int64_t top = 0;
        std::int64_t bottom = 0;
    };

    void expect(NodeId id, Type type) const;
    Type typeOf(const Node& node) const;
    Size sizeOf(const Node& node) const;

    Syntax syntax_;
    std::vector<Size> sizes_;
};

} // namespace cannonball::claims
