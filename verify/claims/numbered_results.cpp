#include "verify/claims/numbered_results.hpp"

namespace mbt {

std::span<const NumberedResult> numbered_results() {
  static constexpr NumberedResult kNumbered[] = {
      {.result = PaperResult::Theorem1,
       .statement = "On partition matroids, $E[cost(ALG)] ≤ O(1) · E[cost(OPT)].$",
       .in_plain_words = "On partition matroids, the paper's algorithm makes at most a constant "
                         "times as many tests as the best strategy, on average.",
       .in_brief = "E[ALG] ≤ O(1) · E[OPT]",
       .measured_by = "approximation-ratio",
       .figure = "Its ratio to the best strategy reached"},
      {.result = PaperResult::Lemma1,
       .statement =
           "A pruning of an elementary strategy can be made elementary, at equal cost and utility.",
       .in_plain_words = "If a strategy looks only at the counts of outcomes so far, its prunings "
                         "need look at no more.",
       .in_brief = "prunings can be elementary",
       .measured_by = "elementary-pruning",
       .figure = "Cost and chance of success changed by"},
      {.result = PaperResult::Lemma2,
       .statement = "Pruning by least density is optimal, and $q_S$ is piecewise linear, monotone "
                    "and concave.",
       .in_plain_words = "The best pruning for each budget comes from cutting first where tests "
                         "gain least for their cost.",
       .in_brief = "greedy pruning is optimal",
       .measured_by = "optimal-pruning",
       .figure = "It fell short of the best pruning by"},
      {.result = PaperResult::Lemma3,
       .statement = "On any matroid, no strategy of at most $B$ tests finds a 1-certificate more "
                    "often than $OPT_1.$",
       .in_plain_words = "Within any number of tests, trying the likeliest useful element first "
                         "gives the best chance of a 1-certificate.",
       .in_brief = "OPT1 is best within B tests",
       .measured_by = "opt1-optimal",
       .figure = "Its least share of the best chance was",
       .symbolic_part = "all probabilities on small matroids"},
      {.result = PaperResult::Lemma4,
       .statement = "Within expected cost $B$, SteepestAscent finds a 0-certificate with chance $≥ "
                    "(1 − 1/e) · q^*(B/6).$",
       .in_plain_words = "The paper's search for a 0-certificate has at least $1 − 1/e$ of the "
                         "chance of any strategy with a sixth of its budget.",
       .in_brief = "ascent(B) ≥ (1−1/e) q*(B/6)",
       .measured_by = "steepest-ascent",
       .figure = "Its least share of that chance was"},
      {.result = PaperResult::Lemma5,
       .statement = "$μ_ℓ ≤ μ_{ℓ−1}/e + μ_ℓ^*$ for every phase $ℓ ≥ 1.$",
       .in_plain_words = "Each phase of the algorithm cuts its chance of being unfinished to $1/e$ "
                         "of what it was, plus the best strategy's chance of being unfinished.",
       .in_brief = "μ(l) ≤ μ(l−1)/e + μ*(l)",
       .measured_by = "latency",
       .figure = "The factor that a phase needed reached"},
      {.result = PaperResult::Lemma6,
       .statement =
           "On $k$-of-$n$ functions, the prunings of InsideOut have $q_{IO}(6B) ≥ q^*(B).$",
       .in_plain_words = "In one class, a pruning of InsideOut finds a 0-certificate as often as "
                         "any strategy, given 6 times the budget.",
       .in_brief = "q_IO(6B) ≥ q*(B)",
       .measured_by = "inside-out-6b",
       .figure = "The factor that it needed reached"},
      {.result = PaperResult::Lemma7,
       .statement = "An RC-pruning $S$ of pseudo-IO gives one $S″$ of IO with no less utility and "
                    "$E[acost(S″)] ≤ E[acost(S)] + 1.$",
       .in_plain_words = "Moving one misplaced element back into InsideOut's order adds at most 1 "
                         "to the cost, as the proof of Lemma 6 counts it.",
       .in_brief = "the surgery costs at most 1",
       .measured_by = "surgery",
       .figure = "The added cost reached",
       .symbolic_part = "its 14 cases by Z3, two as repaired"},
      {.result = PaperResult::Lemma8,
       .statement = "For each $M$, pruning the optimal evaluation of some $k$-of-$n$ function "
                    "loses a factor $M.$",
       .in_plain_words = "As a search for a 0-certificate, pruning the best strategy can be worse "
                         "than the best search by any factor.",
       .in_brief = "pruning OPT loses any factor",
       .measured_by = "evaluation-pruning-gap",
       .figure = "The least loss, over the factor promised, was"},
  };
  return kNumbered;
}

}  // namespace mbt
