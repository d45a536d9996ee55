#include "engine/support/errors.h"

namespace cannonball {
namespace {

std::string locatedMessage(const std::string& file, std::size_t line, const std::string& cause) {
    if (file.empty()) {
        return line == 0 ? cause : "line " + std::to_string(line) + ": " + cause;
    }
    return file + (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause;
}

} // namespace

InputError::InputError(const std::string& file, std::size_t line, const std::string& cause)
    : std::runtime_error(locatedMessage(file, line, cause)), file_(file), line_(line), cause_(cause) {}

} // namespace cannonball
