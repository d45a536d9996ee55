#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/features/files/import/choices_page.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QPainter>
#include <QPolygonF>

namespace cannonball::app {
namespace {

constexpr QSize mapSize(96, 84);
/// In the order of layoutNames. Mirror images of a map differ only in this.
constexpr std::array layoutTraits{"slanted rows",     "odd rows right",    "even rows right",
                                  "odd cols shifted", "even cols shifted", "x in half cells",
                                  "y in half cells",  "true positions"};
static_assert(layoutTraits.size() == layoutNames.size());

/// Where the file's author drew the cell, with y upward.
QPointF mapPlace(HexLayout layout, const Stack& stack, BallId id) {
    if (layout == HexLayout::Cartesian) {
        return {stack.label(id).given.at(0), stack.label(id).given.at(1)};
    }
    const Site site = stack.site(id);
    return hasColumns(layout) ? QPointF(site.x * rowSpacing, site.y + site.x / 2.0)
                              : QPointF(site.x + site.y / 2.0, site.y * rowSpacing);
}

/// The fullest layer, or all points in space from above, with a line for each contact. The
/// file's lowest row stands out, which tells a map from its mirror image.
QPixmap smallMap(const LayoutCandidate& candidate, bool downward, const QWidget& owner) {
    QPixmap map(mapSize * owner.devicePixelRatioF());
    map.setDevicePixelRatio(owner.devicePixelRatioF());
    map.fill(Qt::transparent);
    const Stack& stack = candidate.stack;
    const bool inSpace = candidate.layout == HexLayout::Cartesian;
    BallRange shown{0, inSpace ? static_cast<BallId>(stack.size()) : 0};
    for (int z = 0; z < stack.stacking().layers(); ++z) {
        shown = stack.layer(z).size() > shown.size() ? stack.layer(z) : shown;
    }
    QPolygonF centers;
    QList<QLineF> contacts;
    double diameter = 0;
    std::vector<double> rows;
    for (BallId id = shown.begin; id < shown.end; ++id) {
        centers << mapPlace(candidate.layout, stack, id);
        const auto& given = stack.label(id).given;
        rows.push_back(given.size() > 1 ? given[1] : stack.site(id).y);
        for (const BallId neighbor : stack.neighbors(id)) {
            if (neighbor >= shown.begin && neighbor < id) {
                contacts << QLineF(centers.back(), centers[neighbor - shown.begin]);
                diameter = std::max(diameter, contacts.back().length());
            }
        }
    }
    const double radius = diameter > 0 ? diameter / 2 : 0.5;
    const QRectF box = centers.boundingRect().adjusted(-radius, -radius, radius, radius);
    const double scale = std::min(mapSize.width() / box.width(), mapSize.height() / box.height());
    QPainter painter(&map);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(mapSize.width() / 2.0, mapSize.height() / 2.0);
    painter.scale(scale, downward ? scale : -scale);
    painter.translate(-box.center());
    painter.setPen(Qt::NoPen);
    const double lowest = rows.empty() ? 0 : std::ranges::min(rows);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        painter.setBrush(QColor(rows[i] == lowest ? 0xe69f00 : 0x56b4e9));
        painter.drawEllipse(centers[static_cast<qsizetype>(i)], 0.94 * radius, 0.94 * radius);
    }
    // On cells of a few pixels the lines would hide the map's shape.
    if (radius * scale > 3) {
        painter.setPen(QPen(QColor(0x12384f), 1 / scale));
        painter.drawLines(contacts);
    }
    return map;
}

class LayoutPage : public ChoicesPage {
public:
    LayoutPage(const TablePreview& preview, const std::function<void()>& changed) {
        downward_->setChecked(true);
        connect(downward_, &QCheckBox::toggled, this, &LayoutPage::showCandidates);
        QBoxLayout* row = newRow({}, {.spacing = 4});
        for (const std::string_view name : layoutNames) {
            auto* button = new QToolButton;
            button->setObjectName(qString(name));
            button->setCheckable(true);
            button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
            button->setIconSize(mapSize);
            button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            button->setStyleSheet(
                "QToolButton { border: 2px solid transparent; border-radius: 6px; padding: 2px }"
                "QToolButton:hover { background: palette(base) }"
                "QToolButton:focus:!checked { border: 2px dotted palette(mid) }"
                "QToolButton:checked { border-color: palette(highlight); background: palette(base) }");
            buttons_.addButton(button, row->count());
            row->addWidget(button, 1);
        }
        if (preview.layout || !preview.countsRows) {
            buttons_.button(static_cast<int>(preview.layout.value_or(HexLayout::Axial)))->setChecked(true);
        }
        connect(&buttons_, &QButtonGroup::idClicked, this, [this, changed](int id) {
            chosen_ = static_cast<HexLayout>(id);
            changed();
        });
        label_->setBuddy(buttons_.checkedButton() != nullptr ? buttons_.checkedButton() : buttons_.button(0));
        setLayout(newColumn({newRow({{label_, 1}, downward_}), row}, {.margins = {}}));
        reflect({});
    }

    void fill(ReadOptions& options) const override { options.layout = chosen_; }

    void reflect(const Reading& reading) override {
        label_->setText(QString("&Layout: which is your map? The cells of the lowest y are orange.") +
                        (reading.sampled ? " These show its first rows." : ""));
        candidates_ = reading.candidates;
        showCandidates();
    }

private:
    void showCandidates() {
        for (std::size_t index = 0; index < layoutNames.size(); ++index) {
            const LayoutCandidate candidate =
                index < candidates_.size() ? candidates_[index] : LayoutCandidate();
            QAbstractButton* button = buttons_.button(static_cast<int>(index));
            const bool fits = candidate.stack.size() > 0;
            button->setText(button->objectName() + '\n' + layoutTraits.at(index) + '\n' +
                            (fits                  ? counted(candidate.contacts, "contact")
                             : candidates_.empty() ? ""
                                                   : "does not fit"));
            button->setIcon(smallMap(candidate, downward_->isChecked(), *this));
        }
    }

    std::vector<LayoutCandidate> candidates_;
    QCheckBox* downward_ = new QCheckBox("Draw these with y do&wnward (the window draws it upward)");
    std::optional<HexLayout> chosen_;
    QLabel* label_ = plainLabel();
    QButtonGroup buttons_;
};

} // namespace

ChoicesPage* makeLayoutPage(const TablePreview& preview, const std::function<void()>& changed) {
    return new LayoutPage(preview, changed);
}

} // namespace cannonball::app
