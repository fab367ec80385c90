// Random instances of a claim's domain, for fuzzing and for suites.
//
// Uniformly random instances seldom break anything, so these lean toward what does: probabilities
// at 0, 1/2 and 1 and just beside them, ties, k = 1 and k = n, one odd variable among many equal
// ones, many classes, loops and parallel elements, and sizes large enough to be binding.
#pragma once

#include <cstdint>
#include <mbt/claim.hpp>

namespace mbt {

/// Pure and thread-safe: the same arguments give the same instance. Domain::adjust is applied.
Instance draw_instance(const Domain& domain, std::uint64_t seed, std::uint64_t index);

/// Appends the instances with the indices 0 to `count - 1`.
void add_drawn_instances(Suite& suite, const Domain& domain, std::uint64_t seed, std::size_t count);

}  // namespace mbt
