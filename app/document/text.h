// Between the engine's UTF-8 and Qt's strings, and numbers in sentences.
#pragma once

#include <QLocale>
#include <QString>
#include <filesystem>
#include <string_view>

namespace cannonball::app {

inline QString qString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline std::filesystem::path toPath(const QString& path) {
    return path.toStdU16String();
}

/// "1,250", whatever the locale: the sentences around it are English.
inline QString grouped(qint64 number) {
    return QLocale(QLocale::English, QLocale::UnitedStates).toString(number);
}

/// "1 ball", "1,250 balls"
inline QString counted(qint64 number, const QString& noun) {
    return grouped(number) + ' ' + noun + (number == 1 ? "" : "s");
}

/// A message from the engine, which starts small and has no period, as a sentence.
inline QString sentence(QString text) {
    if (!text.isEmpty()) {
        text[0] = text[0].toUpper();
    }
    return text.isEmpty() || text.endsWith('.') ? text : text + '.';
}

} // namespace cannonball::app
