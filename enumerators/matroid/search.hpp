// Branch and bound over the minors, in doubles.
//
// The search only ever asks whether the optimal cost of a minor reaches some threshold, and hands
// each outcome of a test its share of that question. An unlikely outcome is so solved only as far
// as it matters. The answers stay in the diagram as bounds, which hold at every moment.
//
// Every minor tries its first element first. With that element for free, the bounds of its two
// outcomes bound the minor itself and every other test, which settles most of them unseen.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <limits>
#include <mbt/bounds.hpp>

#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/diagram.hpp"

namespace mbt::general {

class Search {
 public:
  struct OutOfWork {};
  static constexpr double kNoLimit = std::numeric_limits<double>::infinity();

  /// Work is counted in minors made and visited. Under a limit the search keeps to one thread, so
  /// that it ends in the same place each time, and throws OutOfWork there.
  explicit Search(Diagram& diagram, double most_work = kNoLimit)
      : diagram_(diagram), rounding_(diagram.system().size()), most_work_(most_work) {}

  Diagram& diagram() { return diagram_; }
  const tuned::Rounding& rounding() const { return rounding_; }

  /// Makes the bounds of a minor meet.
  void close(MinorId id);
  /// The same on all threads, which close() turns to once a minor has proved hard.
  void close_together(MinorId id);

  /// `listener` is called now and then during close_together(), while no thread is at work.
  void on_pause(std::function<void()> listener) { listener_ = std::move(listener); }

  /// True only if no optimal strategy starts with that test. The minor must be closed.
  bool rules_out(MinorId id, Slot slot);

  /// Lowers the upper bounds by following a policy through its `width` weightiest minors after each
  /// number of tests. It must test no loop, and of the bridges one with the least c/(1-p).
  void follow(const Policy& policy, std::size_t width);

  /// A strategy that costs at most the upper bound of the root, up to rounding.
  Strategy best_known_strategy();

  /// Counts work done elsewhere against the limit.
  void charge(std::uint64_t steps);

 private:
  class Worker;

  Diagram& diagram_;
  tuned::Rounding rounding_;
  double most_work_;
  std::uint64_t steps_ = 0;
  std::function<void()> listener_;
};

}  // namespace mbt::general
