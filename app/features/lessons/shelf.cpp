#include "app/features/lessons/shelf.h"

#include <QFile>

namespace cannonball::app {

std::vector<QStringList> shippedLessonParts() {
    return {{"packing", "neighbors", "base-colors", "cliques"},
            {"bipartite", "three-color", "layered"},
            {"walkthrough", "degree-four", "brooks"},
            {"step2-gap", "step3-gap", "philadelphia", "local"}};
}

QStringList shippedLessonNames() {
    QStringList names;
    for (const QStringList& part : shippedLessonParts()) {
        names << part;
    }
    return names;
}

Document shippedLesson(const QString& name) {
    QFile file(":/lessons/" + name + ".cannonball");
    if (!shippedLessonNames().contains(name) || !file.open(QIODevice::ReadOnly)) {
        throw InputError(QString("there is no lesson \"%1\"; the lessons are %2")
                             .arg(name, shippedLessonNames().join(", "))
                             .toStdString());
    }
    return readDocument(file.readAll().toStdString(), name.toStdString());
}

} // namespace cannonball::app
