#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/features/files/import/choices_page.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace cannonball::app {
namespace {

constexpr std::array columnRoles{"x", "y", "z", "Demand", "Name"};
constexpr std::size_t mostShownColumns = 200;

class TablePage : public ChoicesPage {
public:
    TablePage(const TablePreview& preview, const std::function<void()>& changed)
        : preview_(preview), width_(static_cast<int>(std::min(preview.headings.size(), mostShownColumns))) {
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins({});
        addColumnBoxes(*grid, changed);
        addCells(*grid);
        addStacking(*grid, changed);
        addGridBox(*grid, changed);
        markColumns();
    }

    void fill(ReadOptions& options) const override {
        options.grid = grid_->isChecked();
        if (columnsTouched_ && !options.grid) {
            options.columns = Columns{*column(0), *column(1), column(2), column(3),
                                      column(4) == preview_.nameColumn ? std::nullopt : column(4)};
        }
        if (!preview_.statesStacking) {
            const QString choice = stacking_->currentData().toString();
            (choice == "arrangements" ? options.arrangements : options.stacking) =
                (choice == "fcc" || choice == "hcp" ? choice : letters_->text().trimmed()).toStdString();
        }
    }

    bool awaitsConfirmation() const override {
        return !preview_.columns && !columnsTouched_ && !grid_->isChecked();
    }

    void confirmColumns() override {
        columnsTouched_ = true;
        markColumns();
    }

    void reflect(const Reading& reading) override {
        if (reading.input) {
            last_ = reading.input->document.stack.stacking();
            if (!letters_->isEnabled()) {
                letters_->setText(qString(last_.letters()));
                letters_->setCursorPosition(0);
            }
        }
        cells_->clearSelection();
        for (int row = 0; row < cells_->rowCount(); ++row) {
            if (preview_.rows[static_cast<std::size_t>(row)].line == reading.line) {
                cells_->setRangeSelected({row, 0, row, width_ - 1}, true);
                cells_->scrollToItem(cells_->item(row, 0));
            }
        }
    }

private:
    QString headingOf(int index) const {
        const QString heading = qString(preview_.headings[static_cast<std::size_t>(index)]).simplified();
        return heading.isEmpty() ? QString("Column %1").arg(index + 1) : heading.left(40);
    }

    std::optional<std::size_t> column(std::size_t role) const {
        const QVariant data = boxes_[role]->currentData();
        return data.isValid() ? std::optional<std::size_t>(data.toUInt()) : std::nullopt;
    }

    void addColumnBoxes(QGridLayout& grid, const std::function<void()>& changed) {
        const Columns columns = preview_.columns.value_or(preview_.guess);
        const std::array<std::optional<std::size_t>, 5> chosen{columns.x, columns.y, columns.z,
                                                               columns.demand, preview_.nameColumn};
        for (std::size_t role = 0; role < boxes_.size(); ++role) {
            QComboBox* box = boxes_[role] =
                comboBox(QString("Column of %1").arg(columnRoles[role]).toLower());
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            for (int index = 0; index < width_; ++index) {
                box->addItem(headingOf(index), index);
            }
            if (role >= 2 && (role < 4 || !preview_.nameColumn)) {
                box->addItem(std::array{"One layer", "All are 1", "None"}[role - 2]);
            }
            box->setCurrentIndex(
                std::min(static_cast<int>(chosen[role].value_or(mostShownColumns)), box->count() - 1));
            connect(box, &QComboBox::currentIndexChanged, this, [this, changed] {
                confirmColumns();
                changed();
            });
            QLabel* label = plainLabel(std::array{"&x", "&y", "&z, the layer", "&Demand", "&Name"}[role]);
            label->setBuddy(box);
            grid.addWidget(label, 0, static_cast<int>(role));
            grid.addWidget(box, 1, static_cast<int>(role));
            grid.setColumnStretch(static_cast<int>(role), 1);
        }
    }

    void addCells(QGridLayout& grid) {
        cells_ = new QTableWidget(static_cast<int>(preview_.rows.size()), width_);
        cells_->setAccessibleName("The first rows, by line");
        cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
        cells_->setSelectionMode(QAbstractItemView::NoSelection);
        cells_->setFocusPolicy(Qt::NoFocus);
        cells_->setWordWrap(false);
        cells_->horizontalHeader()->setHighlightSections(false);
        cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        cells_->verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
        cells_->horizontalHeader()->setMinimumSectionSize(9 * fontMetrics().averageCharWidth());
        cells_->horizontalHeader()->setStretchLastSection(true);
        for (int row = 0; row < cells_->rowCount(); ++row) {
            const TablePreview::Row& source = preview_.rows[static_cast<std::size_t>(row)];
            cells_->setVerticalHeaderItem(row, new QTableWidgetItem(QString::number(source.line)));
            for (int index = 0; index < width_; ++index) {
                auto* item = new QTableWidgetItem(qString(source.cells[static_cast<std::size_t>(index)]));
                item->setTextAlignment(Qt::AlignCenter);
                cells_->setItem(row, index, item);
            }
        }
        grid.addWidget(cells_, 2, 0, 1, 5);
        grid.setRowStretch(2, 1);
    }

    void addStacking(QGridLayout& grid, const std::function<void()>& changed) {
        if (preview_.statesStacking) {
            stacking_->addItem("As the table says");
            stacking_->setEnabled(false);
        } else {
            stacking_->addItem("fcc: all (a)", "fcc");
            stacking_->addItem("hcp: all (b)", "hcp");
            stacking_->addItem("Type letters", "letters");
            stacking_->addItem("Type a's and b's", "arrangements");
        }
        letters_->setAccessibleName("Letters of the stacking");
        letters_->setEnabled(false);
        connect(stacking_, &QComboBox::currentIndexChanged, this, [this, changed](int index) {
            letters_->setEnabled(index >= 2);
            if (index >= 2) {
                letters_->setText(qString(index == 2 ? last_.letters() : last_.arrangements()));
                letters_->setFocus();
                letters_->selectAll();
            }
            changed();
        });
        connect(letters_, &QLineEdit::textEdited, this, changed);
        QLabel* label = plainLabel("&Stacking");
        label->setBuddy(stacking_);
        grid.addWidget(label, 3, 0);
        grid.addWidget(stacking_, 4, 0);
        grid.addWidget(letters_, 4, 1, 1, 2);
    }

    void addGridBox(QGridLayout& grid, const std::function<void()>& changed) {
        grid_->setObjectName("grid");
        grid_->setToolTip("Each cell of the table is the demand of the ball in that row and column");
        connect(grid_, &QCheckBox::toggled, this, [this, changed](bool checked) {
            for (QComboBox* box : boxes_) {
                box->setEnabled(!checked);
            }
            markColumns();
            changed();
        });
        grid.addWidget(grid_, 4, 3, 1, 2, Qt::AlignRight);
    }

    /// Fades the columns that are not used, and names the role of each one whose heading does not.
    void markColumns() {
        for (int index = 0; index < width_; ++index) {
            QString role;
            for (std::size_t each = 0; each < boxes_.size(); ++each) {
                role = column(each) == static_cast<std::size_t>(index) ? QString(columnRoles[each]).toLower()
                                                                       : role;
            }
            role = grid_->isChecked() ? QString("x = %1").arg(index) : role;
            const QString heading = grid_->isChecked() ? role : headingOf(index);
            const bool plain = role.isEmpty() || heading.toLower() == role;
            cells_->setHorizontalHeaderItem(index,
                                            new QTableWidgetItem(plain ? heading : heading + " → " + role));
            for (int row = 0; row < cells_->rowCount(); ++row) {
                cells_->item(row, index)
                    ->setForeground(role.isEmpty() ? palette().placeholderText() : palette().text());
            }
        }
        cells_->resizeColumnsToContents();
    }

    TablePreview preview_;
    int width_;
    std::array<QComboBox*, columnRoles.size()> boxes_{};
    QCheckBox* grid_ = new QCheckBox("&Grid of demands");
    bool columnsTouched_ = false;
    QTableWidget* cells_ = nullptr;
    QComboBox* stacking_ = comboBox("Stacking");
    QLineEdit* letters_ = new QLineEdit;
    Stacking last_;
};

} // namespace

ChoicesPage* makeTablePage(const TablePreview& preview, const std::function<void()>& changed) {
    return new TablePage(preview, changed);
}

} // namespace cannonball::app
