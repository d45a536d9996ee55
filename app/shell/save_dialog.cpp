#include "app/shell/save_dialog.h"

#include "app/shell/recent_files.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <algorithm>

namespace cannonball::app {
namespace {

QString extensionIn(const QString& filter) {
    return filter.section("*.", 1).section(')', 0, 0).section(' ', 0, 0);
}

bool mayReplace(QWidget& parent, const QString& path) {
    QMessageBox box(QMessageBox::Question, "Replace the File?",
                    QFileInfo(path).fileName() + " already exists. Replace it?",
                    QMessageBox::Yes | QMessageBox::No, &parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

} // namespace

QString askWhereToSave(QWidget& parent, const QString& title, QString name, const QStringList& filters) {
    name.replace(QRegularExpression(R"([/\\:*?"<>|\x00-\x1f])"), "-");
    QFileDialog dialog(&parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(extensionIn(filters.front()));
    dialog.selectFile(name + '.' + dialog.defaultSuffix());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&dialog](const QString& filter) { dialog.setDefaultSuffix(extensionIn(filter)); });
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString path = dialog.selectedFiles().value(0);
    const auto fits = [&path](const QString& filter) {
        return path.endsWith('.' + extensionIn(filter), Qt::CaseInsensitive);
    };
    if (std::ranges::none_of(filters, fits)) {
        // The dialog took the end of a name such as "run 1.5" for an extension, and so asked about another
        // file.
        path += '.' + dialog.defaultSuffix();
        if (QFileInfo::exists(path) && !mayReplace(parent, path)) {
            return {};
        }
    }
    rememberFolderOf(path);
    return path;
}

} // namespace cannonball::app
