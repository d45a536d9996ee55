// The light and the dark look of the widgets.
#pragma once

namespace cannonball::app {

/// What the user chose last, or else what the desktop is.
bool prefersDarkTheme();
void rememberTheme(bool dark);

/// Sets the whole application's style, palette and font.
void applyTheme(bool dark);

} // namespace cannonball::app
