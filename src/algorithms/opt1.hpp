// OPT1 one test at a time, so that it can be followed on real outcomes or branched into a graph.
#pragma once

#include <compare>
#include <mbt/strategy.hpp>
#include <optional>
#include <vector>

namespace mbt {

class Opt1Walk {
 public:
  /// All that the rest of the walk depends on.
  struct State {
    /// The place of the next test in the order by decreasing probability.
    int position = 0;
    /// The active variables found so far, the paper's S. On a partition matroid we keep only the
    /// class of each, and forget classes with no variable ahead, so that more states are equal.
    std::vector<int> found{};

    auto operator<=>(const State&) const = default;
  };

  Opt1Walk(const Instance& instance, TieOrder ties);

  State start() const;
  /// Empty when S is a basis or the list is used up.
  std::optional<int> next_test(const State& state) const;
  State after(State state, bool active) const;

 private:
  bool extends(const std::vector<int>& found, int variable) const;
  State skip_dependent(State state) const;

  const Instance& instance_;
  std::vector<int> order_;
  std::vector<int> last_position_of_class_;
};

}  // namespace mbt
