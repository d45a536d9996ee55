#include "engine/io/formats.h"
#include "engine/io/writers/subject.h"

namespace cannonball {
namespace {

void writeSubject(std::ostream& stream, Format format, const Subject& subject) {
    TextWriter out(stream);
    switch (format) {
    case Format::Document:
        throw std::invalid_argument("a document has no place for a coloring");
    case Format::Json:
        writeJson(out, subject);
        break;
    case Format::Csv:
    case Format::Tsv:
        writeTable(out, subject, format == Format::Csv ? ',' : '\t');
        break;
    case Format::Dimacs:
        writeDimacs(out, subject);
        break;
    case Format::GraphMl:
        writeGraphMl(out, subject);
        break;
    case Format::Xyz:
        writeXyz(out, subject);
        break;
    }
    out.finish();
}

} // namespace

void writeStack(std::ostream& out, Format format, const Document& document, const Progress& progress) {
    if (format == Format::Json) {
        throw std::invalid_argument("the format json needs a coloring");
    }
    if (format == Format::Document) {
        writeDocument(out, document, progress);
    } else {
        writeSubject(out, format, {document.stack, nullptr, nullptr, document.title, progress});
    }
}

void writeColoring(std::ostream& out, Format format, const Coloring& coloring, const std::string& title,
                   const Progress& progress) {
    writeSubject(out, format,
                 {coloring.stack(), &coloring, coloring.hasKappa() ? &coloring : nullptr, title, progress});
}

} // namespace cannonball
