// The optimal cost of a minor, by branch and bound in doubles.
//
// The search only asks whether the optimal cost of a minor reaches some threshold. For each test it
// splits that question between the two outcomes, so an unlikely outcome is solved only as far as it
// matters. Every minor tries its first element first. The bounds on those two outcomes then bound
// the minor and each of its other tests, and settle most of these without making their minors.
//
// Invariant: every bound in the diagram is true, up to rounding. An upper bound is only lowered to
// the cost of a test with the upper bounds of its outcomes. A lower bound is only raised by a bound
// of docs/networks.md, or to the least bound on any test that dominance leaves. So the search may
// be stopped at any moment, and it ends because each question narrows the bounds on some minor.
//
// All threads ask the same questions of the same diagram; diagram.hpp says what they may
// assume. None waits for another. A thread that finds a minor marked busy turns to another test or
// outcome first, and usually finds the answer stored when it comes back. If not, it searches that
// minor too, so the marks affect only the speed.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <limits>
#include <mbt/bounds.hpp>

#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/diagram.hpp"

namespace mbt::general {

class MinorSearch {
 public:
  struct OutOfWork {};
  static constexpr double kNoLimit = std::numeric_limits<double>::infinity();

  /// Work is counted in minors made and visited. If `most_work` is finite, the search throws
  /// OutOfWork past it, and uses one thread, so that it stops in the same place in every run.
  explicit MinorSearch(MinorDiagram& diagram, double most_work = kNoLimit)
      : diagram_(diagram), rounding_(diagram.system().size()), most_work_(most_work) {}

  MinorDiagram& diagram() { return diagram_; }
  const tuned::Rounding& rounding() const { return rounding_; }

  /// Closes a minor: searches until its lower bound has reached its upper bound.
  void close(MinorId id);
  /// The same on all threads from the start; close() calls them in only if the minor proves hard.
  void close_together(MinorId id);

  /// `listener` is called now and then during a search on all threads, while none is at work.
  void on_pause(std::function<void()> listener) { listener_ = std::move(listener); }

  /// True only if no optimal strategy starts with that test. The minor must be closed.
  bool rules_out(MinorId id, Slot slot);

  /// Lowers the upper bounds by following a policy. After each number of tests it goes on from the
  /// `width` minors with the largest chance times gap. The policy must never test a loop, nor a
  /// bridge of the whole matroid while one of smaller c/(1-p) is untested.
  void follow(const Policy& policy, std::size_t width);

  /// A strategy that costs at most the upper bound of the root, up to rounding.
  Strategy best_known_strategy();

  /// Counts steps that the caller has made against `most_work`.
  void charge(std::uint64_t steps);

 private:
  class Worker;
  /// A question to the diagram, which any thread may start again from the top.
  using Question = std::function<void(Worker&)>;

  void answer(const Question& question);
  void answer_together(const Question& question);

  MinorDiagram& diagram_;
  tuned::Rounding rounding_;
  double most_work_;
  std::uint64_t steps_ = 0;
  std::function<void()> listener_;
};

}  // namespace mbt::general
