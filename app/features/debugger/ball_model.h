// The balls as a table. It holds only their order, and reads each cell from the coloring when it is drawn.
#pragma once

#include "app/features/debugger/ball_query.h"
#include "app/workspace/workspace.h"

#include <QAbstractTableModel>

namespace cannonball::app {

class BallModel : public QAbstractTableModel {
public:
    explicit BallModel(Workspace& workspace, QObject* parent = nullptr);

    /// A table that nobody sees is empty, and costs nothing while painting.
    void setActive(bool active);
    /// As parseFilter() reads it.
    void setFilter(const QString& text);
    /// Column -1 puts the balls in order.
    void sort(int column, Qt::SortOrder order) override;

    /// "12 of 35 balls", or what is wrong with the filter. It changes only with a reset.
    QString summary() const;
    bool filterIsBad() const { return !error_.isEmpty(); }
    /// Empty while it is bad, and while nothing is listed.
    const BallFilter& filter() const { return filter_; }
    const std::vector<BallColumn>& columns() const { return columns_; }
    Site siteAt(int row) const;
    /// -1 for a site that is not listed.
    int rowOf(Site site) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    /// A row's header is the filter's number.
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void refresh();
    std::optional<BallQuery> currentQuery();

    Workspace& workspace_;
    Job* job_;
    bool active_ = false;
    QString filterText_;
    QString error_;
    std::optional<BallField> sortBy_;
    bool descending_ = false;
    /// What the listing is of.
    Stack stack_;
    std::shared_ptr<const Coloring> coloring_;
    std::vector<BallColumn> columns_;
    BallFilter filter_;
    BallListing listing_;
};

} // namespace cannonball::app
