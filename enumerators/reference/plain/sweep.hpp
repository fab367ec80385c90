// The loop of every dynamic program over a state space.
#pragma once

#include <mbt/limits.hpp>
#include <string>
#include <utility>

#include "enumerators/reference/plain/state_space.hpp"
#include "src/core/progress.hpp"

namespace mbt::plain {

/// Visits each state without a certificate, after all states that it leads to. It checks the limits
/// and reports its progress.
template <typename Visit>
void sweep(const StateSpace& space, std::string task, const Visit& visit) {
  constexpr StateId kBatch = 256;
  Progress progress(std::move(task), space.size());
  for (StateId state = kFirstOpenState; state < space.size(); ++state) {
    check_limits();
    visit(state);
    if (state % kBatch == 0) progress.advance(kBatch);
  }
}

}  // namespace mbt::plain
