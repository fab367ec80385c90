// The instances on which the claims about least-price bite, and the domains for drawing more.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt::paper {

Domain costly_partitions();
Domain costly_classes();

/// Built instances that come near the bounds on least-price or break a mutant, then drawn partition
/// matroids, then a few drawn matroids of other kinds.
Suite least_price_suite(Effort effort, std::uint64_t seed);

/// The same and one larger instance, whose optimal cost is quick to find but not its strategy.
Suite least_price_ratio_suite(Effort effort, std::uint64_t seed);

/// Single classes: built ones on which simpler rules for costs fail, and then drawn ones.
Suite attempts_suite(Effort effort, std::uint64_t seed);

}  // namespace mbt::paper
