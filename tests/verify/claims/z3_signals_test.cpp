#include <gtest/gtest.h>

#include <atomic>
#include <csignal>
#include <thread>

#include "verify/claims/lemma7_surgery/z3_reals.hpp"

namespace mbt::paper {
namespace {

auto handler_of_ctrl_c() {
  struct sigaction action {};
  sigaction(SIGINT, nullptr, &action);
  return action.sa_handler;
}

TEST(Z3, LeavesCtrlCToUsWhileTwoThreadsProve) {
  const auto ours = handler_of_ctrl_c();
  std::atomic<int> proving = 2;
  const auto prove = [&] {
    Z3Reals solver;
    for (int round = 0; round < 20; ++round) {
      EXPECT_FALSE(solver.satisfy("(declare-const x Real) (assert (< (* x x) 0))", {"x"}));
    }
    --proving;
  };
  std::thread first(prove);
  std::thread second(prove);
  bool was_taken = false;
  while (proving > 0) was_taken = was_taken || handler_of_ctrl_c() != ours;
  first.join();
  second.join();
  EXPECT_FALSE(was_taken);
}

}  // namespace
}  // namespace mbt::paper
