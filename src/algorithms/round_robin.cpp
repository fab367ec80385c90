// The paper's RoundRobin of two lists. We chain all the tests in their order, mark the second test
// of each round, and cut the chain at the first start of a round that holds a certificate.
#include <algorithm>
#include <mbt/algorithms.hpp>

#include "src/core/unfolding.hpp"

namespace mbt {

Strategy round_robin(const Instance& instance, const std::vector<int>& first,
                     const std::vector<int>& second) {
  Strategy all_rounds;
  const auto prepend = [&](int variable, Strategy::Round round) {
    all_rounds.add_test(variable, all_rounds.root(), all_rounds.root(), round);
  };
  for (std::size_t i = std::max(first.size(), second.size()); i-- > 0;) {
    const bool has_first = i < first.size();
    if (i < second.size()) {
      prepend(second[i], has_first ? Strategy::Round::Inside : Strategy::Round::Start);
    }
    if (has_first) prepend(first[i], Strategy::Round::Start);
  }
  return stop_at_certificate(instance, all_rounds);
}

}  // namespace mbt
