// What answer_for() asks of the solvers for one kind of instance, whose f is not constant.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "enumerators/common/answer.hpp"
#include "enumerators/common/best_so_far.hpp"

namespace mbt::bounds {

/// How much work a step may take. Each method counts that work in operations of its own and never
/// reads the clock, so the times given here are only typical.
enum class SolverEffort : std::uint8_t {
  /// Little beside a search for the optimum.
  Slight,
  /// About a second.
  Brief,
  /// A few seconds.
  Moderate,
  /// Some tens of seconds.
  Long,
  /// Until the method has nothing more to try, or a limit ends the work.
  Unlimited
};

/// A method hands each bound to `best` as soon as it is proved, so that a LimitError loses nothing.
class Method {
 public:
  virtual ~Method() = default;

  /// Whether finding the optimum is no more work than bounding it.
  virtual bool is_easy() const = 0;

  /// Whether a search without a limit is likely to end before long. A time limit is then better
  /// spent on that search than on bounds, since the search also tightens the bounds as it goes.
  virtual bool is_within_reach() const { return false; }

  /// The exact answer, or nothing if it takes more than `effort`.
  virtual std::optional<Answer> optimum(SolverEffort effort, BestSoFar& best) = 0;

  /// Tightens the bounds in rounds of growing work, from where the last call stopped, until they
  /// are close enough or the next round would take more than `effort`.
  virtual void narrow(SolverEffort effort, BestSoFar& best) = 0;

  /// Narrows the bounds that hold with a stated confidence, if the method has such bounds.
  virtual void sample(SolverEffort /*effort*/, BestSoFar& /*best*/) {}

  /// Takes a tenth of a second at most. Empty if the method has no estimates, or none so quickly.
  virtual std::optional<CostEstimates> estimates(const Policy& /*policy*/) { return {}; }
};

/// The solver that gives the exact optimum of an instance. choose_solver() in solve.cpp picks it.
enum class ExactSolverKind : std::uint8_t {
  /// The table over all states, in reference/plain.
  PlainTable,
  /// The theorems on one class and on a series of parallel classes, in partition/classical.
  Classical,
  /// The branch and bound over the states of all classes, in partition/search.
  PartitionSearch,
  /// The branch and bound over the minors of any matroid, in matroid/.
  MinorSearch
};

std::unique_ptr<Method> partition_method(std::shared_ptr<const Instance> instance,
                                         ExactSolverKind solver);
std::unique_ptr<Method> general_method(std::shared_ptr<const Instance> instance,
                                       std::uint64_t seed);

}  // namespace mbt::bounds
