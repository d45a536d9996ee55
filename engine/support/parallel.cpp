#include "engine/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace cannonball {
namespace {

std::size_t threadsFor(std::size_t blocks, int wanted) {
    if (wanted > 0) {
        return std::min(blocks, static_cast<std::size_t>(wanted));
    }
    constexpr std::size_t blocksWorthAThread = 12;
    static const std::size_t cores = std::thread::hardware_concurrency();
    return std::min(blocks / blocksWorthAThread, cores);
}

} // namespace

void forEachBlock(std::size_t items, int threads, const std::function<void(WorkBlock)>& work) {
    const std::size_t blocks = workBlockCount(items);
    const std::size_t workers = std::max<std::size_t>(threadsFor(blocks, threads), 1);
    // Neighboring blocks share cache lines and pages, so a thread claims several at a time.
    const std::size_t claim = std::max<std::size_t>(blocks / (8 * workers), 1);
    std::atomic<std::size_t> next = 0;
    std::atomic_flag failed;
    std::exception_ptr failure;
    const auto serve = [&]() noexcept {
        try {
            for (std::size_t first = next.fetch_add(claim); first < blocks; first = next.fetch_add(claim)) {
                for (std::size_t index = first; index < std::min(first + claim, blocks); ++index) {
                    work({index, static_cast<std::uint32_t>(index * workBlockSize),
                          static_cast<std::uint32_t>(std::min((index + 1) * workBlockSize, items))});
                }
            }
        } catch (...) {
            next = blocks;
            if (!failed.test_and_set()) {
                failure = std::current_exception();
            }
        }
    };
    std::vector<std::jthread> others;
    others.reserve(workers - 1);
    while (others.size() + 1 < workers) {
        try {
            others.emplace_back(serve);
        } catch (const std::system_error&) {
            break; // The threads that did start share the work.
        }
    }
    serve();
    others.clear();
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace cannonball
