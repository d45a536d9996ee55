#include "app/features/lessons/lesson_handout.h"

#include "app/base/text.h"
#include "app/charts/bar_painter.h"
#include "app/charts/spectrum.h"
#include "app/figures/canvas.h"
#include "app/look/captions.h"

#include <QFontMetricsF>
#include <algorithm>

namespace cannonball::app {
namespace {

/// A ball, its demand and some of its channels. The rest of them go on in lines without the first two.
using ListedLine = std::array<QString, 3>;

constexpr double listedLineHeight = 17;
constexpr double listedColumnWidth = 333;
constexpr std::array<double, 3> listedTabs{0, 96, 152};
constexpr std::size_t listedLinesInColumn = 48;

std::vector<ListedLine> listedLines(const Coloring& coloring) {
    const Stack& stack = coloring.stack();
    const QFontMetricsF metrics(handoutFont(11));
    const double room = listedColumnWidth - listedTabs.back() - 16;
    std::vector<ListedLine> lines;
    std::size_t balls = 0;
    for (BallId id = 0; id < stack.size() && balls < mostBallsListed; ++id) {
        if (stack.demand(id) == 0) {
            continue;
        }
        ++balls;
        lines.push_back({qString(toString(stack.site(id))), grouped(stack.demand(id)), {}});
        if (const std::string& name = stack.label(id).name; !name.empty()) {
            lines.back()[2] = metrics.elidedText(printable(qString(name)), Qt::ElideRight, 0.8 * room) + ": ";
        }
        for (const QString& range : qString(toString(coloring.channels(id))).split(' ')) {
            if (metrics.horizontalAdvance(lines.back()[2] + range) > room) {
                lines.emplace_back();
            }
            lines.back()[2] += range + ' ';
        }
    }
    return lines;
}

Drawing listingDrawing(std::vector<ListedLine> lines) {
    return {.size = {2 * listedColumnWidth, listedLineHeight * (listedLinesInColumn + 1)},
            .paint = [lines = std::move(lines)](QPainter& painter) {
                const auto write = [&](const ListedLine& line, std::size_t column, std::size_t row) {
                    painter.setFont(handoutFont(11, row == 0));
                    for (std::size_t cell = 0; cell < line.size(); ++cell) {
                        painter.drawText(
                            QPointF(listedColumnWidth * static_cast<double>(column) + listedTabs.at(cell),
                                    listedLineHeight * (static_cast<double>(row) + 0.8)),
                            line.at(cell));
                    }
                };
                painter.setPen(QColor(Backdrop().ink));
                for (std::size_t i = 0; i < lines.size(); ++i) {
                    if (i % listedLinesInColumn == 0) {
                        write({"Ball", "Demand", "Channels"}, i / listedLinesInColumn, 0);
                    }
                    write(lines[i], i / listedLinesInColumn, i % listedLinesInColumn + 1);
                }
            }};
}

void addListing(Handout& handout, const Coloring& coloring, const QString& heading) {
    QString caption = describeStack(coloring.stack()) + '.';
    if (coloring.stack().vertexCount() > mostBallsListed) {
        caption += QString(" These are the first %1. File ▸ Export ▸ Coloring writes them all.")
                       .arg(grouped(mostBallsListed));
    }
    if (coloring.asPrinted()) {
        caption += " It was made as printed, so it may be improper.";
    }
    const std::vector<ListedLine> lines = listedLines(coloring);
    for (auto first = lines.begin(); first != lines.end();) {
        const auto last = std::ranges::next(first, 2 * listedLinesInColumn, lines.end());
        handout.pages.push_back({.heading = heading,
                                 .caption = caption,
                                 .figures = figuresAt(coloring, {Moment::result}),
                                 .charts = {listingDrawing({first, last})}});
        first = last;
    }
}

HandoutPage pageOfSlide(const Slide& slide) {
    HandoutPage page{slide.heading, slide.text, slide.figures,
                     composeStyled(std::make_shared<const Styler>(slide.styler({}))).picture, slide.camera};
    if (slide.bars) {
        page.charts.push_back(
            barDrawing(barChart(*slide.coloring, slide.stack.find(*slide.view.focus), slide.view.moment)));
    }
    if (slide.spectrum) {
        page.charts.push_back(spectrumDrawing(*slide.coloring, slide.view.moment));
    }
    return page;
}

} // namespace

Handout handoutOf(const Deck& deck, const Progress& progress) {
    Handout handout{.title = deck.title};
    // The colorings that are seen to hand out channels, each with the last page that shows it.
    std::vector<std::pair<const Coloring*, std::size_t>> shown;
    for (const Slide& slide : deck.slides) {
        progress.checkpoint(0);
        handout.pages.push_back(pageOfSlide(slide));
        if (slide.coloring && slide.view.moment.step >= 1) {
            std::erase_if(shown, [&](const auto& entry) { return entry.first == slide.coloring.get(); });
            shown.emplace_back(slide.coloring.get(), handout.pages.size());
        }
    }
    for (const auto& [coloring, page] : shown) {
        addListing(handout, *coloring,
                   shown.size() == 1 ? "The coloring" : QString("The coloring of page %1").arg(page));
    }
    return handout;
}

} // namespace cannonball::app
