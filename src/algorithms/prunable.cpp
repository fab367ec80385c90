#include "src/algorithms/prunable.hpp"

#include <tuple>

namespace mbt {

Prunable::Prunable(const Instance& instance, const Strategy& strategy,
                   const PruningSettings& settings)
    : instance_(instance),
      strategy_(strategy),
      settings_(settings),
      situations_(unfold(instance, strategy)) {}

const Rational& Prunable::probability_of_one(int i) const {
  return mbt::probability_of_one(instance_, strategy_, situations_[i].node);
}

const Rational& Prunable::cost(int i) const {
  static const Rational kFree = 0;
  const Strategy::Node& node = strategy_.node(situations_[i].node);
  return node.kind == Strategy::Kind::Test ? instance_.variable(node.variable).cost : kFree;
}

bool Prunable::has_utility(int i) const {
  const Certificate held = situations_[i].held;
  return (held == Certificate::Zero && settings_.goal != Goal::OneCertificate) ||
         (held == Certificate::One && settings_.goal != Goal::ZeroCertificate);
}

bool Prunable::may_stop(int i) const {
  const Strategy::Node& node = strategy_.node(situations_[i].node);
  return node.kind == Strategy::Kind::Test &&
         (settings_.stop_at == StopAt::AnyTest || node.round == Strategy::Round::Start ||
          situations_[i].tests_done == 0);
}

bool Prunable::pruned_before(int left, int right) const {
  const auto place = [&](int i) {
    return std::tuple(-situations_[i].tests_done, situations_[i].zeros_seen, -i);
  };
  return settings_.ties == TieOrder::EarlierFirst ? place(left) < place(right)
                                                  : place(right) < place(left);
}

std::vector<bool> Prunable::reached(const std::function<bool(int)>& stops) const {
  std::vector<bool> positive(size());
  positive[0] = true;
  for (int i = 0; i < size(); ++i) {
    if (!positive[i] || is_leaf(i) || stops(i)) continue;
    const Rational& p = probability_of_one(i);
    if (p != 0) positive[situations_[i].on_one] = true;
    if (p != 1) positive[situations_[i].on_zero] = true;
  }
  return positive;
}

Strategy Prunable::pruned(const Stops& stops) const {
  const auto stop_probability = [&](int i) -> Rational {
    const auto stop = stops.find(i);
    return stop == stops.end() ? 0 : stop->second;
  };
  const std::vector<bool> positive = reached([&](int i) { return stop_probability(i) == 1; });
  return refold(strategy_, situations_, [&](int i) -> Rational {
    return !stops.empty() && !positive[i] && may_stop(i) ? 1 : stop_probability(i);
  });
}

}  // namespace mbt
