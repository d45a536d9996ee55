#include "engine/io/saved_claims.h"

#include "engine/io/json/reader.h"
#include "engine/io/text/writer.h"

#include <algorithm>

namespace cannonball {

std::vector<std::string> savedClaims(const Document& document) {
    std::vector<std::string> claims;
    const auto extra = std::ranges::find(document.extras, claimsKey, &ExtraKey::key);
    if (extra == document.extras.end()) {
        return claims;
    }
    const std::string shape =
        "\"claims\" must be a list of at most " + std::to_string(mostSavedClaims) + " texts";
    JsonReader json(extra->json, {}, 0);
    if (json.peek() != '[') {
        throw InputError(shape);
    }
    json.readList(shape, [&] {
        if (json.peek() != '"' || claims.size() == mostSavedClaims) {
            throw InputError(shape);
        }
        claims.push_back(json.text(claimsKey));
    });
    return claims;
}

std::optional<std::string> claimsAsJson(const std::vector<std::string>& claims) {
    std::string json;
    for (const std::string& claim : claims) {
        json += (json.empty() ? "[\n " : ",\n ") + jsonString(claim);
    }
    return json.empty() ? std::nullopt : std::optional(json + "\n]");
}

} // namespace cannonball
