// Plain text as LaTeX that prints it, with the default fonts and no packages.
#pragma once

#include <QString>

namespace cannonball::app {

/// A letter that pdfLaTeX cannot set becomes \cbletter{…}, which the document has to define.
QString texText(const QString& text);

} // namespace cannonball::app
