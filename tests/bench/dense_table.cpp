#include "tests/bench/dense_table.hpp"

#include <algorithm>
#include <vector>

#include "enumerators/partition/search/model.hpp"

namespace mbt::bench {
namespace {

using tuned::StateId;

/// One class, as a digit of the index into the table: 0 once it is satisfied.
struct Digit {
  StateId first;
  StateId last;
  std::size_t stride;
  StateId state = tuned::kOneState;

  std::size_t offset_of(StateId of) const {
    return of == tuned::kOneState ? 0 : (of - first + 1) * stride;
  }
  /// False when it wraps around.
  bool step() {
    state = state == last ? tuned::kOneState : std::max(state + 1, first);
    return state != tuned::kOneState;
  }
};

}  // namespace

double dense_table_cost(const Instance& instance) {
  const tuned::Model model(instance, tuned::StateCounts(instance));
  std::vector<Digit> digits;
  std::size_t size = 1;
  StateId first = tuned::kFirstOpenState;
  for (const tuned::Model::Family& family : model.families()) {
    for (std::size_t copy = 0; copy < family.classes.members.size(); ++copy) {
      digits.push_back({first, family.root, size});
      size *= family.root - first + 2;
    }
    first = family.root + 1;
  }

  std::vector<double> costs(size);
  for (std::size_t index = 1; index < size; ++index) {
    for (Digit& digit : digits) {
      if (digit.step()) break;
    }
    double best = tuned::kInfinity;
    for (const Digit& digit : digits) {
      const double* const others = &costs[index - digit.offset_of(digit.state)];
      for (const tuned::Move& move : model.class_graph().moves(digit.state)) {
        const tuned::RoundedTest& test = model.odds()[move.test];
        const double on_zero =
            move.on_zero == tuned::kZeroState ? 0 : others[digit.offset_of(move.on_zero)];
        best =
            std::min(best, test.zero * on_zero + test.one * others[digit.offset_of(move.on_one)]);
      }
    }
    costs[index] = 1 + best;
  }
  return costs.back();
}

}  // namespace mbt::bench
