// Figures in files, read back by programs that had no part in writing them.
#pragma once

#include "app/figures/figure.h"
#include "tests/app/figures/pictures.h"
#include "tests/support/paths.h"

#include <QPainter>
#include <QSvgRenderer>
#include <QXmlStreamReader>

namespace cannonball::test {

/// Every character that means something in XML, TeX or a format string.
inline const QString trickyText = "<b>R&D</b> 100% $5 #1 a_b ^ ~ \\input{x} %1 \"ü\" κ";

class FigureFiles : public testing::Test {
protected:
    QString path(const QString& name) const {
        return QString::fromStdU16String((folder / name.toStdU16String()).u16string());
    }
    QString contents(const QString& name) const {
        return QString::fromStdString(fileContents(folder / name.toStdU16String()));
    }
    /// At 96 pixels to the inch, on white. Poppler draws a PDF, after pdfLaTeX has made one of TikZ.
    QImage shown(const QString& name) const {
        if (name.endsWith(".svg")) {
            QSvgRenderer svg(path(name));
            QImage image(svg.defaultSize(), QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            svg.render(&painter);
            return image;
        }
        if (name.endsWith(".tex")) {
            outputOf("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "-jobname=tex",
                                  "-output-directory=" + path(""), path(name)});
            EXPECT_EQ(pdfFact("tex.pdf", "Pages"), "1");
            return shown("tex.pdf");
        }
        if (name.endsWith(".pdf")) {
            outputOf("pdftoppm", {"-r", "96", "-singlefile", path(name), path("page")});
            return QImage(path("page.ppm"));
        }
        return QImage(path(name));
    }

    std::string pdfFact(const QString& name, const QString& key) const {
        return ('\n' + outputOf("pdfinfo", {"-enc", "UTF-8", path(name)}))
            .section('\n' + key + ':', 1)
            .section('\n', 0, 0)
            .trimmed()
            .toStdString();
    }

    /// Without its white space, which a PDF does not store.
    QString pdfText(const QString& name, int page = 1) const {
        const QString number = QString::number(page);
        return outputOf("pdftotext", {"-raw", "-f", number, "-l", number, path(name), "-"})
            .simplified()
            .remove(' ');
    }

    /// The contents of all elements of one name.
    QStringList svgTexts(const QString& name, const QString& element = "text") const {
        QXmlStreamReader xml(contents(name));
        QStringList texts;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == element) {
                texts.append(xml.readElementText());
            }
        }
        EXPECT_FALSE(xml.hasError()) << xml.errorString().toStdString();
        return texts;
    }

    ScratchFolder folder;
};

} // namespace cannonball::test
