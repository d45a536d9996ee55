// A Buffer is a vector for large arrays that are about to be filled. Its new elements are left as they are,
// and it asks for large pages, because first touching the memory can cost more than all the work on it.
#pragma once

#include <boost/core/noinit_adaptor.hpp>
#include <cstddef>
#include <vector>

namespace cannonball {
namespace detail {

void* allocateBuffer(std::size_t bytes);
void freeBuffer(void* memory, std::size_t bytes) noexcept;

template <class T>
struct BufferAllocator {
    using value_type = T;

    BufferAllocator() = default;
    template <class U>
    BufferAllocator(const BufferAllocator<U>& /*other*/) {}

    T* allocate(std::size_t count) {
        static_assert(alignof(T) <= alignof(std::max_align_t));
        return static_cast<T*>(allocateBuffer(count * sizeof(T)));
    }
    void deallocate(T* memory, std::size_t count) noexcept { freeBuffer(memory, count * sizeof(T)); }
    friend bool operator==(const BufferAllocator&, const BufferAllocator&) = default;
};

} // namespace detail

template <class T>
using Buffer = std::vector<T, boost::noinit_adaptor<detail::BufferAllocator<T>>>;

} // namespace cannonball
