#include "verify/introduction/claims.hpp"

namespace mbt {

std::vector<Claim> introduction_claims() {
  return {
      introduction::k_of_n_optimal(),
      introduction::round_robin_2(),
      introduction::read_once_depth_first(),
      introduction::evaluation_pruning_gap(),
      introduction::depth_first_gap(),
      introduction::two_class_depth_first_gap(),
      introduction::non_adaptive_gap(),
      introduction::round_robin_d_gap(),
      introduction::increasing_order_gap(),
      introduction::decreasing_order_gap(),
      introduction::hard_budget_gap(),
      introduction::prophet_gap(),
      introduction::cocircuit_footnote(),
      introduction::k_of_n_every_step(),
      introduction::running_example_optimum(),
      introduction::running_example_frontier(),
      introduction::evaluation_pruning_strategies(),
      introduction::decreasing_order_padding(),
  };
}

}  // namespace mbt
