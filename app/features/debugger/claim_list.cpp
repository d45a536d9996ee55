#include "app/features/debugger/claim_list.h"

#include "app/base/text.h"
#include "engine/io/saved_claims.h"

namespace cannonball::app {

OwnClaim::OwnClaim(std::string written) : text(std::move(written)) {
    try {
        expression = parseClaim(text);
    } catch (const ExpressionError& fault) {
        error = sentence(qString(fault.what()));
    }
}

CheckInfo OwnClaim::check(std::size_t number) const {
    CheckInfo info = claimCheck(expression ? *expression : parseClaim("false implies true"), number);
    info.statement = expression ? info.statement : qString(text).left(200).toStdString();
    return info;
}

std::vector<std::string> claimTexts(const Document& document) {
    try {
        return savedClaims(document);
    } catch (const InputError&) {
        return {};
    }
}

void setClaimTexts(OpenDocument& document, const QString& verb, const std::vector<std::string>& texts) {
    try {
        savedClaims(document.contents());
    } catch (const InputError& error) {
        throw InputError("this document keeps something else where the claims would go: " + error.cause());
    }
    if (texts.size() > mostSavedClaims) {
        throw InputError("a document keeps at most " + cannonball::counted(mostSavedClaims, "claim") +
                         "; remove one first");
    }
    document.record(verb, [&document, other = std::optional<std::string>(claimsAsJson(texts))](bool) mutable {
        const std::vector<ExtraKey>& extras = document.contents().extras;
        const auto now = std::ranges::find(extras, claimsKey, &ExtraKey::key);
        document.setExtra(
            std::string(claimsKey),
            std::exchange(other, now == extras.end() ? std::nullopt : std::optional(now->json)));
    });
}

} // namespace cannonball::app
