#include "app/shell/figure_dialog.h"

#include "app/base/controls.h"
#include "app/shell/preview.h"

#include <QCheckBox>
#include <QDialog>
#include <QFormLayout>

namespace cannonball::app {

std::optional<FigureStyle> askFigureStyle(QWidget& parent, const QString& title, const FigureStyle& style,
                                          const FigureRenderer& render) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(title);
    auto* form = new QFormLayout;
    form->setHorizontalSpacing(8);
    auto* preview = new PreviewLabel({520, 390});
    const auto addSide = [form](const QString& name, int value) {
        QSpinBox* box = numberBox(QString(name).remove('&'), 16, largestFigureSide, value);
        box->setSuffix(" px");
        box->setSingleStep(100);
        form->addRow(name, box);
        return box;
    };
    const auto addOption = [form](const QString& name, bool on) {
        auto* box = new QCheckBox(name);
        box->setChecked(on);
        form->addRow(box);
        return box;
    };
    QSpinBox* width = addSide("&Width", style.size.width());
    QSpinBox* height = addSide("&Height", style.size.height());
    QCheckBox* legend = addOption("&Legend", style.legend);
    QCheckBox* transparent = addOption("&Transparent background", style.transparent);
    QCheckBox* grayscale = addOption("&Grayscale, for print", style.grayscale);
    form->addRow(faintLabel("\nNext you choose the file and its\nformat: PNG, SVG, PDF or TikZ."));
    const auto chosen = [=] {
        return FigureStyle{{width->value(), height->value()},
                           transparent->isChecked(),
                           grayscale->isChecked(),
                           legend->isChecked()};
    };
    const auto follow = [=] {
        preview->draw([render, full = chosen()](QSize room, const Progress& progress) {
            // Large enough for the numbers to come out as they will in the file.
            FigureStyle smaller = full;
            smaller.size =
                full.size.boundedTo(full.size.scaled(room * 3, Qt::KeepAspectRatio)).expandedTo({1, 1});
            return render(smaller, progress).scaled(room, Qt::KeepAspectRatio, Qt::SmoothTransformation);
        });
    };
    for (QSpinBox* box : {width, height}) {
        QObject::connect(box, &QSpinBox::valueChanged, preview, follow);
    }
    for (QCheckBox* box : {legend, transparent, grayscale}) {
        QObject::connect(box, &QCheckBox::toggled, preview, follow);
    }
    auto* grid = new QGridLayout(&dialog);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->setHorizontalSpacing(16);
    grid->addLayout(form, 0, 0);
    grid->addWidget(preview, 0, 1);
    grid->addWidget(dialogButtons(dialog, "Export…"), 1, 0, 1, 2);
    follow();
    return dialog.exec() == QDialog::Accepted ? std::optional(chosen()) : std::nullopt;
}

} // namespace cannonball::app
