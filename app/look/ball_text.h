// What the inspector says, as HTML with links.
#pragma once

#include "app/look/colors.h"
#include "engine/coloring/moment.h"
#include "engine/io/document.h"

#include <QString>

namespace cannonball::app {

/// Plain text as HTML, with a link for each "(x, y, z)".
QString linked(const QString& text);
QString ballLink(Site site);
/// A link to each range's first channel.
QString channelLinks(const Ranges& channels);

/// The text above a ball's palette bars, and the text below them.
struct BallText {
    QString lead;
    QString details;
};

/// Needs a ball of positive demand. Grants that come after `moment` are faint.
BallText ballText(const Coloring& coloring, BallId id, Moment moment, const Backdrop& backdrop);

/// The whole coloring, and the balls that are worth a look.
QString overviewText(const Coloring& coloring, const Backdrop& backdrop);

/// The document's title and notes.
QString notesText(const Document& document);

} // namespace cannonball::app
