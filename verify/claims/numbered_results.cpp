#include "verify/claims/numbered_results.hpp"

namespace mbt {

std::span<const NumberedResult> numbered_results() {
  static constexpr NumberedResult kNumbered[] = {
      {.result = PaperResult::Theorem1,
       .statement = "On partition matroids, $E[cost(ALG)] ≤ O(1) · E[cost(OPT)].$",
       .in_brief = "E[ALG] ≤ O(1) · E[OPT]",
       .measured_by = "approximation-ratio",
       .figure = "ratio",
       .bound = "≤ 67"},
      {.result = PaperResult::Lemma1,
       .statement =
           "A pruning of an elementary strategy can be made elementary, at equal cost and utility.",
       .in_brief = "prunings can be elementary",
       .measured_by = "elementary-pruning",
       .figure = "change",
       .bound = "= 0"},
      {.result = PaperResult::Lemma2,
       .statement = "Pruning by least density is optimal, and $q_S$ is piecewise linear, monotone "
                    "and concave.",
       .in_brief = "greedy pruning is optimal",
       .measured_by = "optimal-pruning",
       .figure = "shortfall",
       .bound = "= 0"},
      {.result = PaperResult::Lemma3,
       .statement = "On any matroid, no strategy of at most $B$ tests finds a 1-certificate more "
                    "often than $OPT_1.$",
       .in_brief = "OPT1 is best within B tests",
       .measured_by = "opt1-optimal",
       .figure = "share",
       .bound = "= 1",
       .symbolic_part = "all probabilities on small matroids"},
      {.result = PaperResult::Lemma4,
       .statement = "Within expected cost $B$, SteepestAscent finds a 0-certificate with chance $≥ "
                    "(1 − 1/e) · q^*(B/6).$",
       .in_brief = "ascent(B) ≥ (1−1/e) q*(B/6)",
       .measured_by = "steepest-ascent",
       .figure = "share",
       .bound = "≥ 1−1/e"},
      {.result = PaperResult::Lemma5,
       .statement = "$μ_ℓ ≤ μ_{ℓ−1}/e + μ_ℓ^*$ for every phase $ℓ ≥ 1.$",
       .in_brief = "μ(l) ≤ μ(l−1)/e + μ*(l)",
       .measured_by = "latency",
       .figure = "weight",
       .bound = "≤ 1/e"},
      {.result = PaperResult::Lemma6,
       .statement =
           "On $k$-of-$n$ functions, the prunings of InsideOut have $q_{IO}(6B) ≥ q^*(B).$",
       .in_brief = "q_IO(6B) ≥ q*(B)",
       .measured_by = "inside-out-6b",
       .figure = "factor",
       .bound = "≤ 6"},
      {.result = PaperResult::Lemma7,
       .statement = "An RC-pruning $S$ of pseudo-IO gives one $S″$ of IO with no less utility and "
                    "$E[acost(S″)] ≤ E[acost(S)] + 1.$",
       .in_brief = "the surgery costs at most 1",
       .measured_by = "surgery",
       .figure = "added cost",
       .bound = "≤ 1",
       .symbolic_part = "its 14 cases by Z3, two as repaired"},
      {.result = PaperResult::Lemma8,
       .statement = "For each $M$, pruning the optimal evaluation of some $k$-of-$n$ function "
                    "loses a factor $M.$",
       .in_brief = "pruning OPT loses any factor",
       .measured_by = "evaluation-pruning-gap",
       .figure = "factor over $M$",
       .bound = "≥ 1"},
  };
  return kNumbered;
}

}  // namespace mbt
