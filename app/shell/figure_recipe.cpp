#include "app/shell/figure_recipe.h"

#include "app/base/text.h"
#include "app/charts/channel_chart.h"
#include "app/charts/spectrum.h"
#include "app/figures/canvas.h"
#include "app/figures/framing.h"
#include "app/figures/legend.h"
#include "app/look/captions.h"
#include "app/look/compose.h"

namespace cannonball::app {

FigureRecipe::FigureRecipe(Workspace& workspace)
    : styler_(workspace.styler()), view_(workspace.view()), camera_(workspace.camera()),
      framed_(workspace.framed()), title_(qString(workspace.document().contents().title)) {
    if (!workspace.solver().obstacle().empty()) {
        view_.spotlight = styler_->view().spotlight;
    }
    view_.ghosts = false;
    view_.pointedChannel = 0;
    view_.flashed.clear();
    if (title_.isEmpty()) {
        title_ = workspace.document().name();
    }
}

std::shared_ptr<const Styler> FigureRecipe::onPaper(const std::function<void(ViewState&)>& change) const {
    ViewState view = view_;
    change(view);
    return std::make_shared<const Styler>(styler_->stack(), styler_->coloring(), std::move(view), Backdrop());
}

QImage FigureRecipe::render(FigureKind kind, const FigureStyle& style, const Progress& progress) const {
    if (kind == FigureKind::Scene) {
        return renderFigure(figure(style), progress);
    }
    return kind == FigureKind::LayerMaps ? renderLayerMaps(layerMaps(style, progress), progress)
                                         : renderDrawing(chart(kind, style), style);
}

void FigureRecipe::save(FigureKind kind, const FigureStyle& style, const QString& path,
                        const Progress& progress) const {
    if (kind == FigureKind::Scene) {
        saveFigure(figure(style), path, progress);
    } else if (kind == FigureKind::LayerMaps) {
        saveLayerMaps(layerMaps(style, progress), path, progress);
    } else {
        saveDrawing(chart(kind, style), style, path);
    }
}

Drawing FigureRecipe::chart(FigureKind kind, const FigureStyle& style) const {
    if (!styler_->coloring()) {
        throw InputError("there is no coloring to chart");
    }
    const Coloring& coloring = *styler_->coloring();
    Drawing drawing;
    QString words;
    if (kind == FigureKind::Spectrum) {
        drawing = spectrumDrawing(coloring, view_.moment);
        words = Spectrum(coloring, view_.moment).sentence();
    } else {
        const ChannelChart channels(coloring, view_.moment, view_.selection);
        drawing = channels.drawing();
        words = channels.sentence();
    }
    drawing.title += ": " + title_;
    if (!style.legend && !coloring.asPrinted()) {
        return drawing;
    }
    words = headingAt(coloring, view_.moment) + (coloring.asPrinted() ? ", as printed. " : ". ") + words;
    const QRectF place = QFontMetricsF(figureFont(13))
                             .boundingRect(QRectF(10, drawing.size.height(), drawing.size.width() - 24, 0),
                                           Qt::TextWordWrap, words);
    drawing.size.setHeight(place.bottom() + 10);
    drawing.paint = [paint = drawing.paint, place, words](QPainter& painter) {
        painter.setPen(QColor(Backdrop().ink));
        painter.drawText(place.adjusted(0, 0, 4, 0), Qt::TextWordWrap | Qt::TextDontClip, words);
        paint(painter);
    };
    return drawing;
}

Figure FigureRecipe::figure(const FigureStyle& style) const {
    const StyledPicture shown = composeStyled(onPaper([&](ViewState& view) { view.legend = style.legend; }));
    const Camera camera =
        framed_ ? framedBesideLegend(camera_, *shown.picture, style.size, legendFont(style.size)) : camera_;
    return {shown.picture, camera, title_, style};
}

LayerMaps FigureRecipe::layerMaps(const FigureStyle& style, const Progress& progress) const {
    constexpr int mostMaps = 144;
    const auto styler = onPaper([&](ViewState& view) {
        view.legend = style.legend;
        view.explode = 0;
        view.partLayers = false;
    });
    const Stacking& stacking = styler->stack().stacking();
    const auto count = stacking.layers() - std::ssize(view_.hiddenLayers);
    if (count < 1 || count > mostMaps) {
        throw InputError(QString("a figure takes 1 to %1 layer maps, and %2 layers are shown")
                             .arg(mostMaps)
                             .arg(count)
                             .toStdString());
    }
    LayerMaps maps{.title = title_, .style = style};
    for (int z = 0; z < stacking.layers(); ++z) {
        progress.checkpoint(0);
        if (!view_.hiddenLayers.contains(z)) {
            const QString rule =
                z < 2 ? "" : QString(stacking.arrangement(z) == Arrangement::A ? " (a)" : " (b)");
            const QChar letter(stacking.letters()[static_cast<std::size_t>(z)]);
            maps.layers.push_back({QString("Layer %1: %2%3").arg(z).arg(letter).arg(rule),
                                   std::make_shared<const Picture>(composeLayer(*styler, z))});
        }
    }
    return maps;
}

} // namespace cannonball::app
