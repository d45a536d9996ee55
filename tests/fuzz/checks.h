// What must hold for any bytes: they are refused with one clean line, or they give a stack that survives a
// save.
#pragma once

#include "engine/io/formats.h"
#include "engine/io/text/encoding.h"

#include <cstdlib>
#include <iostream>
#include <sstream>

namespace cannonball::fuzz {

inline void require(bool condition, std::string_view what) {
    if (!condition) {
        std::cerr << "Failed: " << what << '\n';
        std::abort();
    }
}

inline std::string_view asBytes(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), size};
}

inline void checkMessage(const std::string& text) {
    require(validUtf8(text) == text && text.find_first_of("\r\n\x1B") == std::string::npos &&
                text.size() < 1000,
            text);
}

/// The stack as it comes back from a file of this format.
inline Document savedAs(Format format, const Document& document) {
    std::ostringstream out;
    writeStack(out, format, document);
    return readInput(out.str(), "saved").document;
}

inline void checkInput(std::string_view bytes, const std::string& name, const ReadOptions& options = {}) {
    Input input;
    try {
        input = readInput(bytes, name, options);
    } catch (const InputError& error) {
        checkMessage(error.what());
        return;
    }
    for (const std::string& notice : input.notices) {
        checkMessage(notice);
    }
    const Document& document = input.document;
    const Document saved = savedAs(Format::Document, document);
    require(saved.stack == document.stack && saved.extras == document.extras, "the document comes back");
    require(saved.stack.labels() == document.stack.labels() || input.format == Format::Document,
            "its labels come back");
    require(saved.title == document.title && saved.notes == document.notes, "its text comes back");
    require(document.stack.size() == 0 || savedAs(Format::Csv, document).stack == document.stack,
            "the table comes back");
    require(savedAs(Format::Xyz, document).stack.vertexCount() == document.stack.vertexCount(),
            "the atoms come back");
}

} // namespace cannonball::fuzz
