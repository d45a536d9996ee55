// The user's own claims, for each command that takes some.
#pragma once

#include "app/cli/frame/arguments.h"
#include "engine/checks/claims/expression.h"
#include "engine/io/document.h"

namespace cannonball::cli {

/// --claim, which may be repeated.
Option claimOption(std::string help);

/// Those of --claim. Throws ExpressionError.
std::vector<Expression> claimsFrom(const Arguments& arguments);

/// Those that a document keeps. Throws ExpressionError, which names `file`.
std::vector<Expression> claimsFrom(const Document& document, const std::string& file);

/// The ids of every method's checks.
std::vector<std::string> checkIds();

/// Throws UsageError, with the ids that there are.
CheckInfo checkNamed(const std::string& id, const std::vector<CheckInfo>& infos);

} // namespace cannonball::cli
