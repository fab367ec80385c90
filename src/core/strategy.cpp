#include <fmt/format.h>

#include <mbt/limits.hpp>
#include <mbt/strategy.hpp>

namespace mbt {
namespace {

void require_node(const Strategy& strategy, NodeId id) {
  if (id >= 0 && id < strategy.size()) return;
  throw InputError(fmt::format("the strategy has no node {}; add children before parents", id));
}

}  // namespace

Strategy::Strategy() : nodes_{{Kind::Stop, Round::Start, -1, kStop, kStop}} {}

NodeId Strategy::add_test(int variable, NodeId on_zero, NodeId on_one, Round round) {
  require_node(*this, on_zero);
  require_node(*this, on_one);
  nodes_.push_back({Kind::Test, round, variable, on_zero, on_one});
  return root_ = size() - 1;
}

NodeId Strategy::add_coin(const Rational& heads_probability, NodeId on_tails, NodeId on_heads) {
  require_node(*this, on_tails);
  require_node(*this, on_heads);
  if (heads_probability < 0 || heads_probability > 1) {
    throw InputError(fmt::format("a coin has probability {}, but must have one from 0 to 1",
                                 to_display(heads_probability)));
  }
  if (heads_probability == 0) return root_ = on_tails;
  if (heads_probability == 1) return root_ = on_heads;
  nodes_.push_back({Kind::Coin, Round::Start, static_cast<int>(coins_.size()), on_tails, on_heads});
  coins_.push_back(heads_probability);
  return root_ = size() - 1;
}

NodeId Strategy::add_copy(const Strategy& other, NodeId then, const std::vector<int>& rename) {
  require_node(*this, then);
  const NodeId other_root = other.root();
  std::vector<bool> used(other_root + 1);
  used[other_root] = true;
  for (NodeId id = other_root; id > kStop; --id) {
    if (used[id]) used[other.node(id).on_zero] = used[other.node(id).on_one] = true;
  }
  std::vector<NodeId> copy_of(other_root + 1, then);
  for (NodeId id = kStop + 1; id <= other_root; ++id) {
    if (!used[id]) continue;
    const Node original = other.node(id);
    const NodeId on_zero = copy_of[original.on_zero];
    const NodeId on_one = copy_of[original.on_one];
    if (original.kind == Kind::Coin) {
      copy_of[id] = add_coin(other.heads_probability(id), on_zero, on_one);
    } else {
      const int variable = rename.empty() ? original.variable : rename.at(original.variable);
      copy_of[id] = add_test(variable, on_zero, on_one, original.round);
    }
  }
  return root_ = copy_of[other_root];
}

void Strategy::set_root(NodeId root) {
  require_node(*this, root);
  root_ = root;
}

const Rational& Strategy::heads_probability(NodeId coin) const {
  return coins_.at(node(coin).variable);
}

Strategy Strategy::trimmed() const {
  Strategy copy;
  copy.add_copy(*this);
  return copy;
}

Strategy flatten(const Mixture& mixture) {
  Strategy flat;
  Rational total = 0;
  for (const auto& [weight, strategy] : mixture) {
    if (weight < 0) throw InputError("a mixture has the negative weight " + to_display(weight));
    if (weight == 0) continue;
    total += weight;
    const NodeId earlier = flat.root();
    flat.add_coin(weight / total, earlier, flat.add_copy(strategy));
  }
  if (total != 1) {
    throw InputError("the weights of a mixture add up to " + to_display(total) + ", not to 1");
  }
  return flat;
}

Assignment run(const Instance& instance, const Strategy& strategy, const OutcomeSource& outcomes,
               const CoinSource& coins) {
  Assignment known = nothing_known(instance);
  for (NodeId id = strategy.root(); id != Strategy::kStop;) {
    const Strategy::Node& node = strategy.node(id);
    if (node.kind == Strategy::Kind::Coin) {
      id = coins(strategy.heads_probability(id)) ? node.on_one : node.on_zero;
      continue;
    }
    const bool exists = node.variable >= 0 && node.variable < instance.size();
    if (!exists || known[node.variable] != Value::Unknown) validate(instance, strategy);
    const bool active = outcomes(node.variable);
    known[node.variable] = active ? Value::One : Value::Zero;
    id = active ? node.on_one : node.on_zero;
  }
  return known;
}

}  // namespace mbt
