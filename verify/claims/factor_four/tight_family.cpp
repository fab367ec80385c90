#include "verify/claims/factor_four/tight_family.hpp"

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "verify/claims/common/instances.hpp"

namespace mbt::paper {

Instance tight_member(int pairs) {
  const Rational little = fraction(1, 1'000'000);
  return one_class(1, {{0, pairs}, {fraction(1, 2) + little, pairs}, {1 - little}});
}

std::vector<Exhibit> tight_family_exhibits() {
  constexpr int kMostPairs = 10;
  Chart chart{.x = {"pairs t"},
              .y = {"least factor that works"},
              .series = {{"InsideOut", {}}, {"4", {{1, 4}, {kMostPairs, 4}}, Chart::Role::Bound}}};
  for (int pairs = 1; pairs <= kMostPairs; ++pairs) {
    const Instance member = tight_member(pairs);
    const Curve pruned = pruning_function(member, inside_out(member));
    chart.series.front().points.push_back({pairs, budget_factor(pruned, frontier(member))->value});
  }
  const Instance small = tight_member(2);
  return {
      {"The factor 4 is tight",
       "An OR of t variables with p = 0, t just above 1/2, and one just below 1.",
       std::move(chart)},
      {"The tight family at t = 2",
       "The best strategy nearly always stops after one test. InsideOut pays two tests a round, "
       "and each round ends the run only half of the time.",
       StrategyPictures{small,
                        {{"the best strategy", fixed_order(small, decreasing_order(small))},
                         {"InsideOut", inside_out(small)}}}}};
}

}  // namespace mbt::paper
