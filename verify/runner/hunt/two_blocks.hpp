// Patterns for families that no small instance points to.
//
// Some rules go wrong only when a count, a probability and a cost are in proportion: say, when one
// part of a system almost surely fails, by many rare faults of which no few look promising, and the
// rule pays for another part first. On a dozen variables such an instance is harmless, so a climb
// never reaches it. Instead, the search tries every system of two blocks. A block is one variable,
// or 2m or 2m^2 equal ones of which one, two, all but one or all must be active. Its chance of the
// rarer outcome and its cost each follow a power of m.
#pragma once

#include "verify/runner/hunt/scaling.hpp"

namespace mbt::runner {

/// In the shape of the domain: two classes, one class with two kinds of variables, a graph or a
/// laminar matroid. Patterns with smaller members come first.
std::vector<Pattern> two_block_patterns(const Domain& domain);

}  // namespace mbt::runner
