// The user's own claims, which the document keeps.
#pragma once

#include "app/document/open_document.h"
#include "engine/checks/claims/expression.h"

namespace cannonball::app {

struct OwnClaim {
    explicit OwnClaim(std::string written);

    /// One that cannot be read has no cases.
    CheckInfo check(std::size_t number) const;

    std::string text;
    /// None for a claim from a file that cannot be read. It stays in the document, to be mended.
    std::optional<Expression> expression;
    QString error;
};

/// None if the document's key holds something else.
std::vector<std::string> claimTexts(const Document& document);

/// As one edit. `verb` completes "Undo …". Throws InputError if there are too many, or if it would overwrite
/// something else.
void setClaimTexts(OpenDocument& document, const QString& verb, const std::vector<std::string>& texts);

} // namespace cannonball::app
