#include "app/shell/save_dialog.h"

#include "app/shell/recent_files.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <algorithm>

namespace cannonball::app {
namespace {

/// Each with its dot.
QStringList extensionsIn(const QString& filter) {
    return filter.section('(', -1).remove('*').remove(')').split(' ', Qt::SkipEmptyParts);
}

bool mayReplace(QWidget& parent, const QString& path) {
    QMessageBox box(QMessageBox::Question, "Replace the File?",
                    QFileInfo(path).fileName() + " already exists. Replace it?",
                    QMessageBox::Yes | QMessageBox::No, &parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

/// The length of the extension of `filter` that `path` ends in, or 0.
qsizetype endingOf(const QString& path, const QString& filter) {
    const QStringList extensions = extensionsIn(filter);
    const auto found = std::ranges::find_if(
        extensions, [&](const QString& extension) { return path.endsWith(extension, Qt::CaseInsensitive); });
    return found != extensions.end() ? found->size() : 0;
}

/// A typed extension chooses the format. Without one, the filter does.
QString completed(QString path, const QStringList& filters, const QString& chosen) {
    if (endingOf(path, chosen) > 0) {
        return path;
    }
    const QString extension = extensionsIn(chosen).front();
    for (const QString& filter : filters) {
        // One format's extension may be the end of another's, as .graphml is.
        if (const qsizetype length = endingOf(path, filter); length > 0) {
            return extension.endsWith(path.right(length), Qt::CaseInsensitive)
                       ? path.chopped(length) + extension
                       : path;
        }
    }
    return (path.endsWith('.') ? path.chopped(1) : path) + extension;
}

} // namespace

// GNOME's dialog does not change the extension with the filter, and does not know of one that Qt adds for it.
// So among several formats the suggested name has no extension, and names are completed and confirmed here.
QString askWhereToSave(QWidget& parent, const QString& title, QString name, const QStringList& filters) {
    name.replace(QRegularExpression(R"([/\\:*?"<>|\x00-\x1f])"), "-");
    // Qt's dialog would take what follows a dot for an extension, and replace it.
    name = filters.size() == 1 ? name + extensionsIn(filters.front()).front() : name.replace('.', '_');
    // The same question starts at the format that was chosen last.
    const QByteArray memory = filters.join(';').toUtf8();
    QString filter = filters.value(parent.property(memory).toInt());
    for (QString folder = lastFolder();;) {
        QFileDialog dialog(&parent, title, folder);
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setNameFilters(filters);
        dialog.selectNameFilter(filter);
        dialog.selectFile(name);
        if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
            return {};
        }
        filter = filters.contains(dialog.selectedNameFilter()) ? dialog.selectedNameFilter() : filter;
        const QString typed = dialog.selectedFiles().front();
        QString path = completed(typed, filters, filter);
        if (path == typed || !QFileInfo::exists(path) || mayReplace(parent, path)) {
            rememberFolderOf(path);
            parent.setProperty(memory, filters.indexOf(filter));
            return path;
        }
        folder = QFileInfo(typed).path();
        name = QFileInfo(typed).fileName();
    }
}

} // namespace cannonball::app
