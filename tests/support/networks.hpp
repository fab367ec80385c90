// Networks for tests and benchmarks.
#pragma once

#include <cstdint>
#include <mbt/instance.hpp>

namespace mbt::test {

Matroid ring(int edges);
Matroid grid(int rows, int columns);
Matroid complete_graph(int vertices);
Matroid petersen();

/// p from 0.70 to 0.99 in hundredths, and whole costs from 1 to 20.
Instance reliable(const Matroid& matroid, std::uint64_t seed);

}  // namespace mbt::test
