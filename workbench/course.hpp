// A course is a strategy made ready to be followed from a given state of knowledge. The adviser and
// the printed plan both follow one, which is why they name the same tests.
#pragma once

#include <cstdint>

#include "workbench/answers.hpp"

namespace mbt::workbench {

/// Why a strategy is the one being followed.
enum class Reason {
  AskedFor,
  /// The strategy is optimal, and was quick to find.
  OptimumInReach,
  /// The classical rule for a single class is optimal at any size.
  OneClass,
  /// The optimum is out of reach, and proved bounds say how near to it the strategy is.
  NearOptimum,
  /// The strategy does without the tests that were skipped, as far as it can.
  AroundSkipped
};

/// What a report says about the strategy of a course.
struct StrategyNote {
  std::string label;
  Reason reason;
  /// For near-optimal, the bounds on the optimal cost of what was left when the course began.
  std::optional<CostBounds> bounds{};
  std::optional<Guarantee> guarantee{};
};

class Course {
 public:
  /// Follows `asked`, or without it the best strategy that is quick to find. That pick depends on
  /// the instance alone, never on the clock. `seed` fixes the strategy's coins, so that a course is
  /// deterministic. `instance` must outlive the course.
  Course(const Instance& instance, Assignment start, const std::optional<Choice>& asked,
         std::uint64_t seed);
  /// Follows the strategy that is best when the `skipped` tests are far dearer than all others.
  Course(const Instance& instance, Assignment start, const ElementSet& skipped);
  Course(const Course&) = delete;
  Course& operator=(const Course&) = delete;

  const Instance& instance() const { return instance_; }
  const Assignment& start() const { return start_; }
  const Remainder& remainder() const { return rest_; }
  const StrategyNote& note() const { return note_; }
  bool is_optimal() const;

  /// Runs the strategy from its start until it stops, taking from `known` the outcomes that are
  /// there and from `outcomes` the others. Returns `known` with the new outcomes added.
  Assignment run(Assignment known, const OutcomeSource& outcomes) const;
  /// The first test of that run whose outcome is not known, if there is one.
  std::optional<int> next_test(const Assignment& known) const;
  /// The strategy on the variables of remainder(), unless it has no graph or too large a one.
  std::optional<Strategy> graph() const;

 private:
  void prepare();
  void follow_near_optimal(const BoundsSettings& settings);

  const Instance& instance_;
  Assignment start_;
  std::uint64_t seed_ = 0;
  Remainder rest_;
  StrategyNote note_{};
  Walk walk_;
  std::function<Strategy()> build_graph_;
};

}  // namespace mbt::workbench
