// The offer of the walkthrough on a first start: one line above the view, which asks for nothing.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

/// Does nothing on a later start, or for a script. The line stays until it is answered or withdrawn.
void offerWalkthrough(Shell& shell, const std::function<void()>& accept);
void withdrawOffer(Shell& shell);

} // namespace cannonball::app
