// The preview of a table or of coordinates, where the user settles what the file leaves open.
#pragma once

#include "engine/io/formats.h"

#include <QString>
#include <optional>
#include <string>

class QWidget;

namespace cannonball::app {

/// Shows the preview and waits. Gives nothing if the user cancels. Errors show in the preview, so any bytes
/// will do. `name` is the file's name, which also helps to tell its format.
std::optional<Input> importInteractively(QWidget* parent, const std::string& bytes, const QString& name);

} // namespace cannonball::app
