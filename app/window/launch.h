// What the window does with its command line.
#pragma once

#include "app/window/launch_options.h"
#include "app/window/main_window.h"

namespace cannonball::app {

/// Opens the file, the lesson or the first example, and sets the view. Throws InputError.
void applyLaunchOptions(MainWindow& window, const LaunchOptions& options);

/// Writes the screenshot and the figure that were asked for. Throws InputError and OutputError.
void writeLaunchOutput(MainWindow& window, const LaunchOptions& options);

} // namespace cannonball::app
