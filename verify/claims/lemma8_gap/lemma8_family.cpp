#include "verify/claims/lemma8_gap/lemma8_family.hpp"

#include <vector>

#include "verify/claims/common/instances.hpp"

namespace mbt::paper {
namespace {

/// Adds a chain of tests, and returns its nodes. From node i it tests the variables i to m until
/// one is inactive.
std::vector<NodeId> add_searches(Strategy& strategy, int m) {
  std::vector<NodeId> from(m + 2, Strategy::kStop);
  for (int variable = m; variable >= 1; --variable) {
    from[variable] = strategy.add_test(variable, Strategy::kStop, from[variable + 1]);
  }
  return from;
}

}  // namespace

Instance lemma8_instance(int m) {
  return one_class(m, {{1 - fraction(1, m)}, {1 - fraction(1, m * m), m}});
}

Members lemma8_members() {
  return {.number = "M",
          .instance = [](int factor) { return lemma8_instance(inverse_epsilon(factor)); },
          .quick = {1, 2},
          .standard = {4, 8},
          .deep = {16},
          .remark = "epsilon is 1/(8M)"};
}

Strategy lemma8_r(int m) {
  Strategy strategy;
  const std::vector<NodeId> search_from = add_searches(strategy, m);
  strategy.add_test(0, search_from[1], Strategy::kStop);
  return strategy;
}

Strategy lemma8_s(int m, int ones, AfterFirstZero after_first_zero) {
  Strategy strategy;
  const std::vector<NodeId> search_from = add_searches(strategy, m);
  NodeId next = Strategy::kStop;
  for (int variable = ones; variable >= 1; --variable) {
    const NodeId on_zero = after_first_zero == AfterFirstZero::Stop
                               ? Strategy::kStop
                               : strategy.add_test(0, Strategy::kStop, search_from[variable + 1]);
    next = strategy.add_test(variable, on_zero, next);
  }
  return strategy;
}

}  // namespace mbt::paper
