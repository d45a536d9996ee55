#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/features/files/import/choices_page.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QTableWidget>

namespace cannonball::app {
namespace {

/// More than there are elements. A file that has more gives each atom a name, and those keep demand 1.
constexpr std::size_t mostShownSpecies = 200;

class SpeciesPage : public ChoicesPage {
public:
    SpeciesPage(const CoordinatesPreview& preview, const std::function<void()>& changed) {
        const auto rows = static_cast<int>(std::min(preview.species.size(), mostShownSpecies));
        auto* table = new QTableWidget(rows, 3);
        table->setAccessibleName("Species");
        table->setHorizontalHeaderLabels({"Species", "Atoms", "Demand"});
        table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        table->horizontalHeader()->setHighlightSections(false);
        table->verticalHeader()->hide();
        table->setEditTriggers(QAbstractItemView::NoEditTriggers);
        table->setSelectionMode(QAbstractItemView::NoSelection);
        table->setFocusPolicy(Qt::NoFocus);
        table->setTabKeyNavigation(false);
        for (int row = 0; row < rows; ++row) {
            const CoordinatesPreview::Species& species = preview.species[static_cast<std::size_t>(row)];
            const QString name = qString(species.name).left(40);
            auto* check = new QCheckBox(QString(name).replace('&', "&&"));
            check->setAccessibleName("Read " + name);
            check->setChecked(true);
            check->setStyleSheet("margin-left: 12px");
            connect(check, &QCheckBox::toggled, this, [this, changed] {
                lockTheLastSpecies();
                changed();
            });
            table->setCellWidget(row, 0, check);
            checks_.emplace_back(species.name, check);
            const QStringList texts{"", grouped(species.atoms), preview.statesDemands ? "From the file" : ""};
            for (int column = 0; column < texts.size(); ++column) {
                table->setItem(row, column, new QTableWidgetItem(texts[column]));
                table->item(row, column)->setTextAlignment(Qt::AlignCenter);
            }
            if (!preview.statesDemands) {
                QSpinBox* box = numberBox("Demand of " + name, 0, maxDemand, 1);
                box->setAlignment(Qt::AlignCenter);
                connect(box, &QSpinBox::valueChanged, this, changed);
                table->setCellWidget(row, 2, box);
                demands_.emplace_back(species.name, box);
            }
        }
        setLayout(newColumn({table}, {.margins = {}}));
        lockTheLastSpecies();
    }

    void fill(ReadOptions& options) const override {
        for (const auto& [species, box] : demands_) {
            options.speciesDemands[species] = box->value();
        }
        if (const auto species = ticked(); species.size() < checks_.size()) {
            options.only = species;
        }
    }

private:
    std::vector<std::string> ticked() const {
        std::vector<std::string> names;
        for (const auto& [species, check] : checks_) {
            if (check->isChecked()) {
                names.push_back(species);
            }
        }
        return names;
    }

    void lockTheLastSpecies() {
        const bool several = ticked().size() > 1;
        for (const auto& [species, check] : checks_) {
            check->setEnabled(several || !check->isChecked());
        }
    }

    std::vector<std::pair<std::string, QCheckBox*>> checks_;
    std::vector<std::pair<std::string, QSpinBox*>> demands_;
};

} // namespace

ChoicesPage* makeSpeciesPage(const CoordinatesPreview& preview, const std::function<void()>& changed) {
    return new SpeciesPage(preview, changed);
}

} // namespace cannonball::app
