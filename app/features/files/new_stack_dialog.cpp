#include "app/features/files/new_stack_dialog.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/shell/pattern_editor.h"
#include "app/shell/preview.h"

#include <QDialog>
#include <QLineEdit>

namespace cannonball::app {
namespace {

/// The same shape with few enough balls to be drawn at every keystroke.
StackRecipe miniature(StackRecipe recipe) {
    constexpr std::size_t mostPreviewed = 20'000;
    while (shapeBallCount(recipe.shape, recipe.size, recipe.stacking) > mostPreviewed) {
        recipe.size = (recipe.size * 3 + 1) / 4;
        const auto layers = static_cast<std::size_t>((recipe.stacking.layers() * 3 + 1) / 4);
        recipe.stacking = Stacking(recipe.stacking.letters().substr(0, layers));
    }
    return recipe;
}

class NewStackDialog : public QDialog {
public:
    NewStackDialog(QWidget& parent, const Backdrop& backdrop);

    /// Throws InputError.
    StackRecipe recipe() const;

private:
    Shape shape() const { return allShapes.at(static_cast<std::size_t>(shape_->currentIndex())); }
    bool byLetters() const { return arrangement_->currentIndex() == 2; }
    void followShape();
    void follow();

    Backdrop backdrop_;
    QComboBox* shape_ =
        comboBox("Shape", {"Triangular pyramid", "Square pyramid", "Block", "Hexagon", "Sphere"});
    QSpinBox* size_ = numberBox("Size", 1, maxCoordinate, 5);
    QSpinBox* layers_ = numberBox("Layers", 1, maxLayers, 5);
    QComboBox* arrangement_ =
        comboBox("Stacking", {"All (a): cubic, fcc", "All (b): hexagonal, hcp", "These letters"});
    QLineEdit* letters_ = new QLineEdit;
    PatternEditor* pattern_ = nullptr;
    PreviewLabel* preview_ = new PreviewLabel({380, 320});
    QLabel* count_ = faintLabel();
    QDialogButtonBox* buttons_ = dialogButtons(*this, "Create");
};

NewStackDialog::NewStackDialog(QWidget& parent, const Backdrop& backdrop)
    : QDialog(&parent), backdrop_(backdrop) {
    setWindowTitle("New Stack");
    letters_->setAccessibleName("Letters");
    size_->setToolTip("The number of balls along an edge, or across a sphere");
    letters_->setToolTip("A letter A, B or C for each layer, from the bottom up, and none twice in a row");
    auto* form = new QFormLayout;
    form->setHorizontalSpacing(8);
    form->addRow("&Shape", shape_);
    form->addRow("Si&ze", size_);
    form->addRow("&Layers", layers_);
    form->addRow("S&tacking", arrangement_);
    form->addRow("Lette&rs", letters_);
    pattern_ = new PatternEditor(*form);
    auto* grid = new QGridLayout(this);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->setHorizontalSpacing(16);
    grid->addLayout(form, 0, 0);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(count_, 1, 1, Qt::AlignHCenter);
    grid->addWidget(buttons_, 2, 0, 1, 2);

    size_->setKeyboardTracking(true);
    layers_->setKeyboardTracking(true);
    connect(shape_, &QComboBox::currentIndexChanged, this, &NewStackDialog::followShape);
    connect(size_, &QSpinBox::valueChanged, this, &NewStackDialog::followShape);
    connect(layers_, &QSpinBox::valueChanged, this, &NewStackDialog::follow);
    connect(arrangement_, &QComboBox::currentIndexChanged, this, &NewStackDialog::follow);
    connect(letters_, &QLineEdit::textEdited, this, [this] {
        const QSignalBlocker silence(arrangement_);
        arrangement_->setCurrentIndex(2);
        follow();
    });
    connect(pattern_, &PatternEditor::changed, this, &NewStackDialog::follow);
    followShape();
}

StackRecipe NewStackDialog::recipe() const {
    const QString named = arrangement_->currentIndex() == 0 ? "fcc" : "hcp";
    const QString stacking = byLetters() ? letters_->text().remove(' ') : named;
    return {shape(), size_->value(), Stacking::parse(stacking.toStdString(), layers_->value()),
            pattern_->pattern()};
}

void NewStackDialog::followShape() {
    const QSignalBlocker silence(layers_);
    layers_->setValue(naturalLayers(shape(), size_->value()));
    follow();
}

void NewStackDialog::follow() {
    layers_->setEnabled(!byLetters());
    try {
        const StackRecipe whole = recipe();
        const QSignalBlocker silence(layers_);
        layers_->setValue(whole.stacking.layers());
        if (!byLetters()) {
            letters_->setText(qString(whole.stacking.letters()));
        }
        const StackRecipe small = miniature(whole);
        const bool reduced = small.size != whole.size || small.stacking != whole.stacking;
        count_->setText(counted(shapeBallCount(whole.shape, whole.size, whole.stacking), "ball") +
                        (reduced ? "; the preview has fewer" : ""));
        preview_->draw([small, backdrop = backdrop_](QSize size, const Progress& progress) {
            return drawStack(small.make(), backdrop, size, progress);
        });
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(true);
    } catch (const InputError& error) {
        preview_->say(sentence(qString(error.what())));
        count_->clear();
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
    }
}

} // namespace

std::optional<StackRecipe> askForNewStack(QWidget& parent, const Backdrop& backdrop) {
    NewStackDialog dialog(parent, backdrop);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.recipe()) : std::nullopt;
}

} // namespace cannonball::app
