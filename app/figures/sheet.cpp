#include "app/figures/sheet.h"

#include "app/base/text.h"
#include "app/figures/painter_canvas.h"
#include "app/figures/svg_canvas.h"
#include "app/figures/tikz_canvas.h"
#include "engine/io/files.h"

#include <QBuffer>
#include <ostream>

namespace cannonball::app {
namespace {

void checkSheetSize(QSize size) {
    if (size.isEmpty() || size.width() > largestFigureSide || size.height() > largestFigureSide) {
        throw OutputError(QString("a figure's sides must be from 1 to %1 pixels, not %2 × %3")
                              .arg(grouped(largestFigureSide), grouped(size.width()), grouped(size.height()))
                              .toStdString());
    }
}

void drawSheet(const Sheet& sheet, Canvas& canvas) {
    if (!sheet.style.transparent) {
        // A PDF's page is rounded to whole points.
        QPainterPath page;
        page.addRect(QRectF(QPointF(), sheet.style.size + QSize(1, 1)));
        canvas.shape(page, QColor(canvas.toned(sheet.paper)), Qt::NoPen);
    }
    sheet.draw(canvas);
}

QByteArray pngOf(const Sheet& sheet) {
    QImage image = renderSheet(sheet);
    if (!sheet.title.isEmpty()) {
        image.setText("Title", printable(sheet.title));
    }
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        throw OutputError("there is not enough memory for a PNG of this size");
    }
    return buffer.data();
}

QByteArray sheetBytes(const Sheet& sheet, FigureFormat format) {
    const FigureStyle& style = sheet.style;
    checkSheetSize(style.size);
    if (format == FigureFormat::Svg) {
        SvgCanvas canvas(style.size, sheet.title, style.grayscale);
        drawSheet(sheet, canvas);
        return canvas.finish();
    }
    if (format == FigureFormat::Tikz) {
        TikzCanvas canvas(style.size, sheet.title, sheet.paper, style.grayscale);
        drawSheet(sheet, canvas);
        return canvas.finish();
    }
    if (format == FigureFormat::Pdf) {
        const QPageSize page(QSizeF(style.size) * 72 / 96, QPageSize::Point, "Figure", QPageSize::ExactMatch);
        return pdfOf(sheet.title, page, style.grayscale, 1,
                     [&](Canvas& canvas, std::size_t /*page*/) { drawSheet(sheet, canvas); });
    }
    return pngOf(sheet);
}

} // namespace

QImage renderSheet(const Sheet& sheet) {
    checkSheetSize(sheet.style.size);
    QImage image(sheet.style.size, QImage::Format_ARGB32_Premultiplied);
    if (image.isNull()) {
        throw OutputError("there is not enough memory for an image of this size");
    }
    image.fill(Qt::transparent);
    {
        ImageCanvas canvas(image, sheet.style.grayscale);
        drawSheet(sheet, canvas);
    }
    if (!sheet.style.transparent) {
        image.reinterpretAsFormat(QImage::Format_RGB32);
    }
    return image;
}

void saveSheet(const Sheet& sheet, const QString& path) {
    const std::optional<FigureFormat> format = figureFormatOf(path);
    QByteArray bytes;
    try {
        if (!format) {
            throw OutputError("a figure's name must end in .png, .svg, .pdf or .tex");
        }
        bytes = sheetBytes(sheet, *format);
    } catch (const OutputError& error) {
        throw OutputError(path.toStdString() + ": cannot be written: " + error.what());
    }
    saveBytes(bytes, path);
}

void saveBytes(const QByteArray& bytes, const QString& path) {
    writeFile(toPath(path), [&](std::ostream& out) { out.write(bytes.data(), bytes.size()); });
}

} // namespace cannonball::app
