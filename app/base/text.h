// Between the engine's UTF-8 and Qt's strings, and numbers in sentences.
#pragma once

#include "engine/support/words.h"

#include <QString>
#include <filesystem>
#include <new>
#include <string_view>

namespace cannonball::app {

inline QString qString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline std::filesystem::path toPath(const QString& path) {
    return path.toStdU16String();
}

QString grouped(std::integral auto number) {
    return qString(cannonball::grouped(number));
}

QString counted(std::integral auto number, const QString& noun) {
    return qString(cannonball::counted(number, noun.toStdString()));
}

/// A message from the engine, which starts small and has no period, as a sentence.
inline QString sentence(QString text) {
    if (!text.isEmpty()) {
        text[0] = text[0].toUpper();
    }
    return text.isEmpty() || text.endsWith('.') ? text : text + '.';
}

/// What went wrong, in the form of such a message.
inline QString causeOf(const std::exception& error) {
    return dynamic_cast<const std::bad_alloc*>(&error) != nullptr ? "there is not enough memory"
                                                                  : qString(error.what());
}

} // namespace cannonball::app
