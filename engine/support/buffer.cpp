#include "engine/support/buffer.h"

#include "engine/support/platform.h"

#include <new>

namespace cannonball::detail {
namespace {

constexpr std::size_t largePage = std::size_t{2} << 20;

constexpr bool fillsLargePages(std::size_t bytes) {
    return bytes >= largePage / 2;
}

} // namespace

void* allocateBuffer(std::size_t bytes) {
    if (!fillsLargePages(bytes)) {
        return ::operator new(bytes);
    }
    const std::size_t whole = (bytes + largePage - 1) / largePage * largePage;
    void* const memory = ::operator new(whole, std::align_val_t{largePage});
    platform::preferLargePages(memory, whole);
    return memory;
}

void freeBuffer(void* memory, std::size_t bytes) noexcept {
    if (fillsLargePages(bytes)) {
        ::operator delete(memory, std::align_val_t{largePage});
    } else {
        ::operator delete(memory);
    }
}

} // namespace cannonball::detail
