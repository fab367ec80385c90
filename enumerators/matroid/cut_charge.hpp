// The second term of the lower bound in docs/networks.md: what every strategy pays on the inputs
// that leave a network in three or more pieces.
//
// There each inactive edge that is tested is charged c/(1-p), its weight, and a strategy must test
// all of some failed cut. Two failures in a series chain are charged more, since the first of them
// had to be found without knowing that a second would follow. The term is the expectation of the
// least such charge on any failed cut.
//
// A sweep finds it. A state holds the partition of the boundary by the active edges, and the weight
// of the inactive edges between each two blocks. A block that closes is a failed cut; its edges are
// then handed to a neighbour. Invariant: no failed cut of the input is charged less than the least
// of the cuts that were recorded and the cuts that the state still leads to. So the result is never
// too high, and it stays a lower bound when unlikely states forget weights or are dropped.
#pragma once

#include "enumerators/matroid/system.hpp"

namespace mbt::general {

/// A lower bound on that expectation in units of the largest cost, with its own rounding taken off.
/// The system must be a network. A unit of work is about a microsecond.
double cut_charge(const System& system, double most_work);

}  // namespace mbt::general
