#include "app/cli/commands/claim_options.h"

#include "app/cli/frame/terminal.h"
#include "engine/io/saved_claims.h"
#include "engine/methods/method.h"
#include "engine/support/words.h"

#include <algorithm>

namespace cannonball::cli {
namespace {

std::vector<Expression> parsedClaims(const std::vector<std::string>& texts, const std::string& source) {
    std::vector<Expression> claims;
    claims.reserve(texts.size());
    for (const std::string& text : texts) {
        claims.push_back(parseClaim(text, source + "claim " + std::to_string(claims.size() + 1)));
    }
    return claims;
}

} // namespace

Option claimOption(std::string help) {
    return {.name = "--claim", .value = "EXPR", .help = std::move(help), .repeated = true};
}

std::vector<Expression> claimsFrom(const Arguments& arguments) {
    return parsedClaims(arguments.all("--claim"), "");
}

std::vector<Expression> claimsFrom(const Document& document, const std::string& file) {
    std::vector<std::string> texts;
    try {
        texts = savedClaims(document);
    } catch (const InputError& error) {
        // Before there were claims, anyone could use the key for anything.
        tell(file + ": " + error.cause() + ", so it is passed over");
    }
    return parsedClaims(texts, file + ": ");
}

std::vector<std::string> checkIds() {
    std::vector<std::string> ids;
    for (const Method method : methods()) {
        for (const CheckInfo& info : checksOf(method)) {
            ids.insert(ids.end(), std::ranges::count(ids, info.id) == 0 ? 1 : 0, info.id);
        }
    }
    return ids;
}

CheckInfo checkNamed(const std::string& id, const std::vector<CheckInfo>& infos) {
    const std::vector<std::string> ids = collected(infos, &CheckInfo::id);
    if (const std::size_t index = indexIn(ids, lowercase(id)); index < ids.size()) {
        return infos[index];
    }
    throw UsageError("there is no check \"" + id + "\" here; take " + listed(ids, "or"));
}

} // namespace cannonball::cli
