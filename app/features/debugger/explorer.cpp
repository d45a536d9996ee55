#include "app/features/debugger/explorer.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/figures/flat_ball.h"
#include "engine/checks/neighborhoods.h"
#include "engine/coloring/phrases.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>

namespace cannonball::app {
namespace {

constexpr QSize cardSize{152, 172};
/// Pixels for a diameter across and in depth, and between layers.
constexpr double cardAcross = 60;
constexpr double cardDeep = 24;
constexpr double cardApart = 59;

bool isAmong(Site site, const NeighborhoodCase& found) {
    return std::ranges::find(found.neighbors, site) != found.neighbors.end();
}

/// The three layers, pulled apart and seen from a little above. Every site has its base color.
void paintNeighborhood(QPainter& painter, const Stacking& stacking, const NeighborhoodCase& found,
                       const std::vector<Site>& marked, const Backdrop& backdrop) {
    const Point middle = stacking.center(neighborhoodCenter);
    const auto place = [&](Site site) {
        const Point at = stacking.center(site);
        return QPointF(cardSize.width() / 2.0 + cardAcross * (at.x - middle.x),
                       cardSize.height() / 2.0 - cardDeep * (at.y - middle.y) -
                           cardApart * (site.z - neighborhoodCenter.z));
    };
    const auto sites = stacking.neighbors(neighborhoodCenter);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(mixColors(backdrop.ink, backdrop.paper, 0.93)));
    for (int z = 0; z < stacking.layers(); ++z) {
        const double reach = z == neighborhoodCenter.z ? 1.2 : 0.8;
        painter.drawEllipse(place(neighborhoodCenter) - QPointF(0, cardApart * (z - neighborhoodCenter.z)),
                            cardAcross * reach, cardDeep * reach);
    }
    const auto paintSite = [&](Site site, double radius, DrawnBall look) {
        look.color = colorOfHue(baseColor(site));
        look.label = baseColor(site);
        paintBall(painter, place(site), radius, look, backdrop);
    };
    for (const Site site : sites) {
        if (!isAmong(site, found)) {
            const bool lit = std::ranges::count(marked, site) > 0;
            paintSite(site, lit ? 6 : 4.5, {.halo = lit ? Halo::Lit : Halo::None, .fade = 40});
        }
    }
    for (const Site site : found.neighbors) {
        paintRod(painter, place(neighborhoodCenter), place(site), 1.3,
                 mixColors(backdrop.ink, backdrop.paper, 0.25), false);
        paintSite(site, 12, {});
    }
    paintSite(neighborhoodCenter, 12, {.halo = Halo::Selected});
}

/// With demands 21 and 3, the center and its chosen neighbors are heavy, and the rest are light.
Stack stackShowing(const Stacking& stacking, const NeighborhoodCase& found) {
    std::vector<Ball> balls{{neighborhoodCenter, 21}};
    for (const Site site : stacking.neighbors(neighborhoodCenter)) {
        balls.push_back({site, isAmong(site, found) ? 21 : 3});
    }
    return {stacking, balls};
}

QString tallyText(const std::map<std::string, int>& kinds, std::size_t cases, int degree) {
    if (cases == 0) {
        return QString("Among any %1 of the 12 neighbors, two touch. So no heavy ball has degree %1.")
            .arg(degree);
    }
    std::vector<std::string> parts;
    parts.reserve(kinds.size());
    for (const auto& [kind, count] : kinds) {
        parts.push_back(std::to_string(count) + ' ' + kind);
    }
    return QString("There are %1 ways to choose %2 so that no two touch: %3.")
        .arg(cases)
        .arg(degree > 0 ? counted(degree, "neighbor") : "neighbors", qString(cannonball::listed(parts)));
}

class Explorer : public QDialog {
public:
    Explorer(Shell& shell, Method method)
        : QDialog(shell.window), shell_(shell), method_(method), lemma_(*infoOf(method).lemma),
          arrangement_(new QTabBar), degree_(numberBox("Degree", 0, 5, lemma_.degree.value_or(0))),
          cards_(new QListWidget), tally_(headingLabel({}, {.objectName = "explorerTally", .wraps = true})) {
        setObjectName("explorer-" + qString(toString(method)));
        setWindowTitle(qString(lemma_.title) + " Explorer");
        QLabel* intro =
            plainLabel(qString(lemma_.intro) + " Each picture shows the three layers around a ball of base "
                                               "color 0, and the numbers are base colors.",
                       {.wraps = true});
        degree_->setSpecialValueText("any");
        arrangement_->setAccessibleName("Arrangement");
        arrangement_->setExpanding(false);
        arrangement_->addTab("Arrangement (a), as in fcc");
        arrangement_->addTab("Arrangement (b), as in hcp");
        cards_->setAccessibleName("Neighborhoods");
        cards_->setViewMode(QListView::IconMode);
        cards_->setMovement(QListView::Static);
        cards_->setResizeMode(QListView::Adjust);
        cards_->setIconSize(cardSize);
        cards_->setSpacing(6);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        open_ = buttons->addButton("Open in the 3D View", QDialogButtonBox::ActionRole);
        open_->setObjectName("openNeighborhood");
        for (QAbstractButton* button : buttons->buttons()) {
            static_cast<QPushButton*>(button)->setAutoDefault(false);
        }
        QBoxLayout* choices = newRow({{arrangement_, 1}, faintLabel("Degree"), degree_});
        setLayout(newColumn({intro, choices, tally_, {cards_, 1}, buttons}));
        resize(890, 590);
        connect(arrangement_, &QTabBar::currentChanged, this, [this] { list(); });
        connect(degree_, &QSpinBox::valueChanged, this, [this] { list(); });
        connect(shell.workspace, &Workspace::backdropChanged, this, [this] { list(); });
        connect(cards_, &QListWidget::itemDoubleClicked, this, [this] { openChosen(); });
        connect(open_, &QPushButton::clicked, this, [this] { openChosen(); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        list();
    }

private:
    Arrangement arrangement() const {
        return arrangement_->currentIndex() == 0 ? Arrangement::A : Arrangement::B;
    }

    void list() {
        cases_.clear();
        for (int degree = 0; degree <= degree_->maximum(); ++degree) {
            if (degree_->value() == 0 || degree_->value() == degree) {
                std::ranges::move(neighborhoods(arrangement(), degree), std::back_inserter(cases_));
            }
        }
        std::map<std::string, int> kinds;
        cards_->clear();
        for (const NeighborhoodCase& found : cases_) {
            const NeighborhoodLemma::Verdict verdict = lemma_.judge(threeLayers(arrangement()), found);
            ++kinds[verdict.kind];
            QPixmap card(cardSize * devicePixelRatioF());
            card.setDevicePixelRatio(devicePixelRatioF());
            card.fill(Qt::transparent);
            QPainter painter(&card);
            painter.setRenderHint(QPainter::Antialiasing);
            paintNeighborhood(painter, threeLayers(arrangement()), found, verdict.marked,
                              shell_.workspace->backdrop());
            painter.end();
            QIcon icon(card);
            icon.addPixmap(card, QIcon::Selected);
            QStringList names;
            for (const Site site : found.neighbors) {
                names << qString(toString(site));
            }
            auto* item = new QListWidgetItem(icon, qString(verdict.text), cards_);
            item->setToolTip("Around " + qString(toString(neighborhoodCenter)) + ": " + names.join(", "));
            item->setData(Qt::AccessibleDescriptionRole, item->toolTip());
        }
        cards_->setCurrentRow(0);
        open_->setEnabled(!cases_.empty());
        tally_->setText(tallyText(kinds, cases_.size(), degree_->value()));
    }

    void openChosen() {
        if (cards_->currentRow() < 0 || !shell_.mayDiscard()) {
            return;
        }
        Workspace& workspace = *shell_.workspace;
        const NeighborhoodCase& found = cases_.at(static_cast<std::size_t>(cards_->currentRow()));
        workspace.solver().setMethod(method_);
        workspace.document().load({.title = "A neighborhood of " + lemma_.title,
                                   .stack = stackShowing(threeLayers(arrangement()), found)},
                                  "neighborhood");
        workspace.goTo({lemma_.step});
        workspace.select(neighborhoodCenter);
        accept();
    }

    Shell& shell_;
    Method method_;
    const NeighborhoodLemma& lemma_;
    QTabBar* arrangement_;
    QSpinBox* degree_;
    QListWidget* cards_;
    QLabel* tally_;
    QPushButton* open_ = nullptr;
    std::vector<NeighborhoodCase> cases_;
};

} // namespace

void showExplorer(Shell& shell, Method method) {
    auto* explorer = shell.window->findChild<QDialog*>("explorer-" + qString(toString(method)));
    bringToFront(explorer != nullptr ? *explorer : *new Explorer(shell, method));
}

} // namespace cannonball::app
