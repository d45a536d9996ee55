// Vectors and matrices of space, from Boost.QVM.
#pragma once

#include "engine/lattice/stacking.h"

#include <boost/qvm/mat.hpp>
#include <boost/qvm/mat_operations.hpp>
#include <boost/qvm/vec.hpp>
#include <boost/qvm/vec_mat_operations.hpp>
#include <boost/qvm/vec_operations.hpp>

namespace cannonball {

using Vector = boost::qvm::vec<double, 3>;
using Matrix = boost::qvm::mat<double, 3, 3>;

inline Vector toVector(const Point& point) {
    return {{point.x, point.y, point.z}};
}

inline Matrix outerProduct(const Vector& a, const Vector& b) {
    Matrix result{};
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < 3; ++column) {
            result.a[row][column] = a.a[row] * b.a[column];
        }
    }
    return result;
}

} // namespace cannonball
