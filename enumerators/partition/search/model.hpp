// A partition matroid as the tuned solvers see it: one graph of states for each family of equal
// classes, and the state of the whole as the multiset of the states of its open classes.
#pragma once

#include <absl/container/inlined_vector.h>
#include <absl/hash/hash.h>
#include <absl/strings/string_view.h>

#include <mbt/instance.hpp>
#include <vector>

#include "enumerators/common/rounding.hpp"
#include "enumerators/partition/search/state_graph.hpp"
#include "enumerators/reference/plain/symmetry.hpp"

namespace mbt::tuned {

/// The states of the undecided classes, in increasing order. A 0-certificate is written
/// {kZeroState}, and a 1-certificate {}.
using JointState = absl::InlinedVector<StateId, 6>;

/// Hashes and compares joint states as bytes, which is much faster than entry by entry.
struct ByBytes {
  static absl::string_view bytes_of(const JointState& state) {
    return {reinterpret_cast<const char*>(state.data()), state.size() * sizeof(StateId)};
  }
  std::size_t operator()(const JointState& state) const {
    return absl::Hash<absl::string_view>()(bytes_of(state));
  }
  bool operator()(const JointState& a, const JointState& b) const {
    return bytes_of(a) == bytes_of(b);
  }
};

inline bool is_open(const JointState& state) { return !state.empty() && state[0] != kZeroState; }

/// A move of the class in `slot` of a joint state.
struct JointMove {
  std::uint32_t slot;
  Move move;
};

using JointMoves = absl::InlinedVector<JointMove, 1>;

/// The joint state that results when the class in `slot` of `state` moves to `next`.
JointState after(JointState state, std::size_t slot, StateId next);

/// The families of equal classes with k > 0, and how many states and moves they have. These are
/// counted without being listed, which is quick at any size.
struct StateCounts {
  explicit StateCounts(const Instance& instance);

  std::vector<plain::ClassFamily> families;
  std::size_t classes = 0;
  /// The states and the moves of one class of each family, summed over the families.
  double class_states = 0;
  double class_moves = 0;
  /// The number of joint states. It is exact up to 10^15, and a lower bound beyond.
  double joint_states;
  double moves_per_joint_state = 0;
};

/// Throws LimitError, with advice on what would fit, unless the memory holds so many states.
void require_room(double states, double bytes_per_state);

class Model {
 public:
  struct Family {
    plain::ClassFamily classes;
    /// The g-th set of equal variables, in any class of the family, has the TestId first_test + g.
    TestId first_test;
    /// The state in which nothing is tested. The family's states end here, and start after the root
    /// of the previous family.
    StateId root;
  };

  /// The caller has made sure that the class states fit. `instance` must outlive the model.
  Model(const Instance& instance, StateCounts sizes);

  const Instance& instance() const { return instance_; }
  const std::vector<Family>& families() const { return families_; }
  /// The graphs of all families in one StateGraph. They share only the two certificate states.
  const StateGraph& class_graph() const { return graph_; }
  JointState root() const;
  /// The moves of a joint state. If equal classes are in equal states, only the first of them
  /// moves.
  JointMoves moves(const JointState& state) const;
  double joint_states() const { return joint_states_; }

  /// Each test exactly and in doubles. Both lists are indexed by TestId.
  const std::vector<const Variable*>& tests() const { return tests_; }
  const std::vector<RoundedTest>& odds() const { return odds_; }

  /// The largest cost. Costs and prices in doubles are multiples of it.
  const Rational& cost_unit() const { return cost_unit_; }
  const Rounding& rounding() const { return rounding_; }

  /// An estimate of the price below which no test is worth making. Grids of prices start there.
  /// A wrong one would cost time, but not change an answer.
  double price_floor() const;

 private:
  void add_tests(const std::vector<plain::ClassFamily>& families);
  StateId add_class_states(const plain::ClassFamily& family, TestId first_test);

  const Instance& instance_;
  double joint_states_;
  Rounding rounding_;
  std::vector<Family> families_;
  std::vector<const Variable*> tests_;
  std::vector<RoundedTest> odds_;
  Rational cost_unit_;
  StateGraph graph_;
};

}  // namespace mbt::tuned
