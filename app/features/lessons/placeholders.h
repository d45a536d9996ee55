// Placeholders put a run's numbers into a scene's text: "{kappa 1,1,1}" becomes the κ of ball (1, 1, 1).
#pragma once

#include "app/look/view_state.h"

#include <QStringList>

namespace cannonball::app {

/// What a text speaks of.
struct TextSubject {
    const Stack& stack;
    /// Null while there is none.
    const Coloring* coloring;
    /// The scene's own, not the one on show: the text must not change when the user looks around.
    const ViewState& view;
};

/// A placeholder without a value, such as the κ of a ball that was erased, becomes `missing`. Braces around
/// anything that is no placeholder stay as they are.
QString fillPlaceholders(const QString& text, const TextSubject& subject, const QString& missing = "?");

/// The same for a text with formulas, as HTML.
QString htmlOfText(const QString& text, const TextSubject& subject, const QString& missing = "?");

/// The first word in braces, outside the formulas, that looks like a placeholder and is none. Or empty.
QString unknownPlaceholder(const QString& text, const TextSubject& subject);

/// With a number of the usual length for each placeholder, to measure a text without its coloring.
QString roughlyFilled(QString text);

struct PlaceholderHelp {
    /// "{left x,y,z step}"
    QString form;
    QString meaning;
};

std::vector<PlaceholderHelp> placeholderHelp();

} // namespace cannonball::app
