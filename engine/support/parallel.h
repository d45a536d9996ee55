// Work on many items, shared among threads. The blocks are the same on any number of threads, so a result
// that is put together block by block is the same too.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace cannonball {

/// The items `begin` up to, but not including, `end`.
struct WorkBlock {
    std::size_t index = 0;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

inline constexpr std::size_t workBlockSize = 4096;

constexpr std::size_t workBlockCount(std::size_t items) {
    return (items + workBlockSize - 1) / workBlockSize;
}

/// Calls `work` once for each block, on up to `threads` threads. 0 is one for each core, or fewer where the
/// work would not pay for starting them. If calls throw, one of the exceptions is passed on.
void forEachBlock(std::size_t items, int threads, const std::function<void(WorkBlock)>& work);

} // namespace cannonball
