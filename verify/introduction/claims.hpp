// The claims of the introduction, the related work and appendix A: the classical results that the
// paper builds on, and the families on which the simpler approaches fail.
#pragma once

#include <mbt/claim.hpp>
#include <vector>

namespace mbt {

std::vector<Claim> introduction_claims();

namespace introduction {

Claim k_of_n_optimal();
Claim round_robin_2();
Claim read_once_depth_first();
Claim evaluation_pruning_gap();
Claim depth_first_gap();
Claim two_class_depth_first_gap();
Claim non_adaptive_gap();
Claim round_robin_d_gap();
Claim increasing_order_gap();
Claim decreasing_order_gap();
Claim hard_budget_gap();
Claim prophet_gap();
Claim cocircuit_footnote();
Claim k_of_n_every_step();
Claim running_example_optimum();
Claim running_example_frontier();
Claim evaluation_pruning_strategies();
Claim decreasing_order_padding();

}  // namespace introduction
}  // namespace mbt
