// Picks one of three values, usually the size of a suite, by the effort that the user asked for.
#pragma once

#include <mbt/claim.hpp>

namespace mbt {

template <typename T>
T by_effort(Effort effort, T quick, T standard, T deep) {
  if (effort == Effort::Quick) return quick;
  return effort == Effort::Standard ? standard : deep;
}

}  // namespace mbt
