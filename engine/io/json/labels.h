// The balls' labels in JSON: as keys of a coloring's balls, and as a list beside a stack.
#pragma once

#include "engine/io/json/reader.h"
#include "engine/io/text/writer.h"
#include "engine/lattice/stack.h"

namespace cannonball {

/// The key of that list.
inline constexpr std::string_view labelsKey = "ball_labels";

/// `,"name":"North","given_x":3` and so on, for the fields that this ball has.
void writeJsonLabel(TextWriter& out, const Stack& stack, Site site);
/// Takes the value into `label` if `key` is one of its fields, and else skips it.
void readJsonLabel(JsonReader& json, const std::string& key, Label& label);

/// Whether a ball has a label. Those of erased balls do not count, and are not written.
bool hasLabels(const Stack& stack);
void writeLabelList(TextWriter& out, const Stack& stack);
Labels readLabelList(JsonReader& json);

} // namespace cannonball
