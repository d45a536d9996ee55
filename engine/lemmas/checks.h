// The released path of the paper's checks.
#pragma once

#include "engine/methods/paper/claim.h"
