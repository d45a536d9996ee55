#include "engine/io/formats.h"
#include "engine/io/writers/subject.h"

namespace cannonball {
namespace {

void writeSubject(std::ostream& stream, Format format, const Subject& subject) {
    const FormatRow& row = rowOf(format);
    if (row.write == nullptr || (row.holds == FormatRow::Holds::Coloring && subject.coloring == nullptr)) {
        throw std::invalid_argument("the format " + row.name + " cannot hold " +
                                    (subject.coloring != nullptr ? "a coloring" : "a bare stack"));
    }
    TextWriter out(stream);
    row.write(out, subject);
    out.finish();
}

std::string_view warningOn(const Coloring& coloring) {
    if (coloring.asPrinted()) {
        return "colored as printed without the repairs: may be improper";
    }
    return coloring.mayBeImproper() && !verify(coloring, 0).proper() ? "this coloring is improper" : "";
}

} // namespace

void writeStack(std::ostream& out, Format format, const Document& document, const Progress& progress) {
    if (format == Format::Document) {
        writeDocument(out, document, progress);
    } else {
        writeSubject(out, format, {document.stack, nullptr, nullptr, document.title, progress});
    }
}

void writeColoring(std::ostream& out, Format format, const Coloring& coloring, const std::string& title,
                   const Progress& progress) {
    writeSubject(out, format,
                 {coloring.stack(), &coloring, coloring.hasKappa() ? &coloring : nullptr, title, progress,
                  warningOn(coloring)});
}

} // namespace cannonball
