#include "app/features/files/examples.h"

#include "app/base/text.h"

#include <QDir>
#include <QFile>
#include <algorithm>

namespace cannonball::app {

QList<Example> examples() {
    QList<Example> all;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.cannonball"})) {
        const Document document = loadExample(file.completeBaseName());
        all.append({file.completeBaseName(), qString(document.title)});
    }
    std::ranges::sort(all, {}, [](const Example& example) {
        return std::pair(example.name != firstExample, example.title);
    });
    return all;
}

Document loadExample(const QString& name) {
    QFile file(":/examples/" + name + ".cannonball");
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError("there is no example named " + name.toStdString());
    }
    return readDocument(file.readAll().toStdString(), name.toStdString());
}

} // namespace cannonball::app
