#include "engine/io/json_place.h"

#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"

#include <simdjson.h>

namespace cannonball {

std::size_t lineOfValue(std::string_view bytes, std::string pointer) {
    const DecodedText decoded(bytes, {});
    const simdjson::padded_string text(decoded.text());
    simdjson::ondemand::parser parser;
    for (; pointer.starts_with('/'); pointer.resize(pointer.rfind('/'))) {
        simdjson::ondemand::document document;
        simdjson::ondemand::value value;
        if (parser.iterate(text).get(document) == simdjson::SUCCESS &&
            document.at_pointer(pointer).get(value) == simdjson::SUCCESS) {
            return lineAt(decoded.text(),
                          static_cast<std::size_t>(value.raw_json_token().data() - text.data()));
        }
    }
    return 0;
}

} // namespace cannonball
