// The released path of the paper's method.
#pragma once

#include "engine/methods/paper/run.h"
