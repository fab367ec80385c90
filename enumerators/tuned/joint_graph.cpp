#include "enumerators/tuned/joint_graph.hpp"

#include <absl/container/flat_hash_map.h>

#include <mbt/limits.hpp>
#include <utility>

namespace mbt::tuned {
namespace {

class Builder {
 public:
  explicit Builder(const Model& model) : model_(model) {}

  StateGraph build() && {
    add(model_.root());
    return std::move(graph_);
  }

 private:
  StateId add(const JointState& state) {
    if (!is_open(state)) return state.empty() ? kOneState : kZeroState;
    if (const auto known = ids_.find(state); known != ids_.end()) return known->second;
    check_limits();
    const std::size_t first = pending_.size();
    for (std::size_t slot = 0; slot < state.size(); ++slot) {
      if (slot > 0 && state[slot] == state[slot - 1]) continue;
      for (const Move& move : model_.class_graph().moves(state[slot])) {
        const Odds& test = model_.odds()[move.test];
        const StateId on_zero = test.zero > 0 ? add(after(state, slot, move.on_zero)) : kOneState;
        const StateId on_one = test.one > 0 ? add(after(state, slot, move.on_one)) : kOneState;
        pending_.push_back({move.test, on_zero, on_one});
      }
    }
    for (std::size_t at = first; at < pending_.size(); ++at) graph_.add_move(pending_[at]);
    pending_.resize(first);
    return ids_[state] = graph_.add_state(model_.odds());
  }

  const Model& model_;
  StateGraph graph_;
  absl::flat_hash_map<JointState, StateId> ids_;
  /// The moves of the states on the current path, which wait for all that they lead to.
  std::vector<Move> pending_;
};

}  // namespace

StateGraph joint_graph(const Model& model) { return Builder(model).build(); }

}  // namespace mbt::tuned
