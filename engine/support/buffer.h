// A Buffer is a vector whose new elements are left as they are, for large arrays that are about to be filled.
#pragma once

#include <boost/core/noinit_adaptor.hpp>
#include <memory>
#include <vector>

namespace cannonball {

template <class T>
using Buffer = std::vector<T, boost::noinit_adaptor<std::allocator<T>>>;

} // namespace cannonball
