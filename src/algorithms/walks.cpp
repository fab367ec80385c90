#include "src/algorithms/walks.hpp"

#include <mbt/algorithms.hpp>

#include "src/algorithms/opt1.hpp"
#include "src/algorithms/test_log.hpp"

namespace mbt {

Assignment run_order(const Instance& instance, const std::vector<int>& order,
                     const OutcomeSource& outcomes) {
  TestLog log(instance, outcomes);
  for (auto next = order.begin(); next != order.end() && !log.has_certificate(); ++next) {
    check_limits();
    log.test(*next);
  }
  return log.known();
}

Assignment run_opt1(const Instance& instance, int budget, const OutcomeSource& outcomes) {
  TestLog log(instance, outcomes);
  const Opt1Walk walk(instance, TieOrder::EarlierFirst);
  Opt1Walk::State state = walk.start();
  for (int spent = 0; spent < budget && walk.next_test(state); ++spent) {
    check_limits();
    const bool active = log.test(*walk.next_test(state));
    state = walk.after(std::move(state), active);
  }
  return log.known();
}

}  // namespace mbt
