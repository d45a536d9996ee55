#include "engine/io/text/encoding.h"

#include "engine/io/text/lines.h"
#include "engine/support/errors.h"
#include "engine/support/platform.h"

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>
#include <cstdint>
#include <cstring>
#include <memory>
#include <uchardet/uchardet.h>
#include <zlib.h>

namespace cannonball {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view start;
    const char* meaning;
};

constexpr const char* workbookAdvice =
    "this is a spreadsheet workbook or another archive, not text; in Excel or LibreOffice choose File > Save "
    "As, pick the type CSV, and open that file";
constexpr const char* archiveAdvice = "this file is compressed; unpack it first";

constexpr std::array binarySignatures{
    Signature{"PK\x03\x04", workbookAdvice},
    Signature{"\xD0\xCF\x11\xE0", workbookAdvice},

    Signature{"\xFD\x37zXZ", archiveAdvice},
    Signature{"\x28\xB5\x2F\xFD", archiveAdvice},
    Signature{"%PDF-", "this is a PDF file, not a stack of balls"},
    Signature{"\x89PNG", "this is a picture, not a stack of balls"},
    Signature{"\x93NUMPY", "this is a binary NumPy array; save it with numpy.savetxt"}};

// UTF-32LE comes first because its mark starts with that of UTF-16LE.
constexpr std::array wideMarks{Signature{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                               Signature{"\0\0\xFE\xFF"sv, "UTF-32BE"}, Signature{"\xFF\xFE", "UTF-16LE"},
                               Signature{"\xFE\xFF", "UTF-16BE"}};
constexpr std::string_view gzipMark = "\x1F\x8B";
constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

bool isHighByte(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

/// Without a mark, UTF-16 shows in the zero byte of each digit.
const char* wideEncodingOf(std::string_view bytes) {
    for (const Signature& mark : wideMarks) {
        if (bytes.starts_with(mark.start)) {
            return mark.meaning;
        }
    }
    const std::string_view head = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i) {
        zeros[i % 2] += head[i] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) * 4 <= head.size()) {
        return nullptr;
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// Empty where there is too little to go by: on a few accents or dashes, a detector does worse than
/// assuming Western Europe.
std::string detectedCodePage(std::string_view bytes) {
    constexpr std::size_t sampleSize = 65536;
    std::string sample;
    for (Lines lines(bytes); sample.size() < sampleSize && lines.next();) {
        // The keys and numbers around the words would only mislead the detector.
        const std::string_view line = lines.line();
        const auto first = std::ranges::find_if(line, isHighByte);
        if (first != line.end()) {
            const auto last = std::find_if(line.rbegin(), line.rend(), isHighByte).base();
            sample.append(std::string_view(first, last == line.end() ? last : last + 1).substr(0, sampleSize))
                .push_back('\n');
        }
    }
    const bool hasWords = !std::ranges::search_n(sample, 3, true, {}, isHighByte).empty();
    const auto accents =
        std::ranges::count_if(sample, [](char c) { return static_cast<unsigned char>(c) >= 0xC0; });
    if (!hasWords && accents < 24) {
        return {};
    }
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    const std::string found = uchardet_get_charset(detector.get());
    return found == "ISO-8859-1" || found.starts_with("UTF") ? std::string() : found;
}

/// A gzip file may have several members, one after another.
std::string gunzipped(std::string_view bytes, const std::string& name) {
    constexpr std::size_t limit = 0xFFFF'FFFF;
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, int (*)(z_streamp)> closer(&stream, inflateEnd);
    std::string text;
    std::array<char, 65536> piece{};
    for (int status = Z_OK; status != Z_STREAM_END || bytes.starts_with(gzipMark);) {
        if (status == Z_STREAM_END) {
            inflateReset(&stream);
        }
        const auto offered = static_cast<uInt>(std::min(bytes.size(), piece.size()));
        stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
        stream.avail_in = offered;
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = static_cast<uInt>(piece.size());
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) {
            throw InputError(
                name, 0,
                "this file is compressed with gzip, and is damaged or cut short, so it cannot be unpacked");
        }
        bytes.remove_prefix(offered - stream.avail_in);
        text.append(piece.data(), piece.size() - stream.avail_out);
        if (text.size() > limit - piece.size()) {
            throw InputError(name, 0, "it unpacks to more than the limit of 4 GiB; unpack it first");
        }
    }
    return text;
}

} // namespace

DecodedText::DecodedText(std::string_view bytes, const std::string& name) : text_(bytes) {
    if (bytes.starts_with(gzipMark)) {
        converted_ = gunzipped(bytes, name);
        text_ = bytes = converted_;
    }
    for (const Signature& signature : binarySignatures) {
        if (bytes.starts_with(signature.start)) {
            throw InputError(name, 0, signature.meaning);
        }
    }
    if (const char* wide = wideEncodingOf(bytes)) {
        auto converted = platform::convertToUtf8(bytes, wide);
        if (!converted) {
            throw InputError(name, 0, std::string("this is not text, or it is damaged ") + wide);
        }
        converted_ = std::move(*converted);
        text_ = converted_;
    }
    const bool marked = text_.starts_with(utf8Mark);
    while (text_.starts_with(utf8Mark)) {
        text_.remove_prefix(utf8Mark.size());
    }
    if (text_.ends_with('\x1A')) { // The end-of-file mark of DOS.
        text_.remove_suffix(1);
    }
    if (const std::size_t zero = text_.find('\0'); zero != std::string_view::npos) {
        throw InputError(name, lineAt(text_, zero), "this is not a text file: it holds a zero byte");
    }
    const std::size_t valid = validUtf8Length(text_);
    if (valid == text_.size()) {
        return;
    }
    if (!marked) {
        for (const std::string& page :
             {detectedCodePage(text_), std::string("WINDOWS-1252"), std::string("ISO-8859-1")}) {
            if (auto converted = page.empty() ? std::nullopt : platform::convertToUtf8(text_, page)) {
                converted_ = std::move(*converted);
                text_ = converted_;
                codePage_ = page;
                return;
            }
        }
    }
    throw InputError(name, lineAt(text_, valid), "the text is not valid UTF-8; save the file again as UTF-8");
}

std::size_t characterLength(std::string_view text) {
    namespace utf = boost::locale::utf;
    auto end = text.begin();
    const utf::code_point point = utf::utf_traits<char>::decode(end, text.end());
    return utf::is_valid_codepoint(point) ? static_cast<std::size_t>(end - text.begin()) : 0;
}

std::size_t validUtf8Length(std::string_view text) {
    std::size_t at = 0;
    while (at < text.size()) {
        if (std::uint64_t word = 0; at + sizeof word <= text.size()) {
            std::memcpy(&word, text.data() + at, sizeof word);
            if ((word & 0x8080'8080'8080'8080U) == 0) {
                at += sizeof word;
                continue;
            }
        }
        const std::size_t length = characterLength(text.substr(at));
        if (length == 0) {
            break;
        }
        at += length;
    }
    return at;
}

std::string validUtf8(std::string_view text) {
    std::string result;
    for (;;) {
        const std::size_t valid = validUtf8Length(text);
        result += text.substr(0, valid);
        if (valid == text.size()) {
            return result;
        }
        result += "\uFFFD";
        text.remove_prefix(valid + 1);
    }
}

} // namespace cannonball
