#include "enumerators/partition/search/joint_graph.hpp"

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
    JointMoves moves = model_.moves(state);
    for (auto& [slot, move] : moves) {
      const RoundedTest& test = model_.odds()[move.test];
      move.on_zero = test.zero > 0 ? add(after(state, slot, move.on_zero)) : kOneState;
      move.on_one = test.one > 0 ? add(after(state, slot, move.on_one)) : kOneState;
    }
    for (const JointMove& joint : moves) graph_.add_move(joint.move);
    return ids_[state] = graph_.add_state(model_.odds());
  }

  const Model& model_;
  StateGraph graph_;
  absl::flat_hash_map<JointState, StateId, ByBytes, ByBytes> ids_;
};

}  // namespace

StateGraph joint_graph(const Model& model) { return Builder(model).build(); }

}  // namespace mbt::tuned
