#include "engine/io/saved_claims.h"

#include "engine/io/text/writer.h"

#include <algorithm>

namespace cannonball {

std::optional<std::string> claimsAsJson(const std::vector<std::string>& claims) {
    std::string json;
    for (const std::string& claim : claims) {
        json += (json.empty() ? "[\n " : ",\n ") + jsonString(claim);
    }
    return json.empty() ? std::nullopt : std::optional(json + "\n]");
}

} // namespace cannonball
