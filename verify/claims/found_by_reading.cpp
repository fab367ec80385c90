#include "verify/claims/found_by_reading.hpp"

namespace mbt {

std::vector<ReadingFinding> found_by_reading() {
  return {
      {PaperResult::Lemma7,
       "Proof of Lemma 7",
       {.paper_says = "The induction hypothesis is the lemma itself, which bounds the amortized "
                      "cost and the utility on average over all variables.",
        .what_happens =
            "The cases fix x_b1 and x_b2, and then apply the hypothesis to a subinstance in which "
            "x_b2 is still to be tested. A bound on average need not hold for each value of x_b2.",
        .repair = "State the hypothesis for each value of the first variable of the other list. "
                  "The cases prove that stronger form too, since they fix x_b1.",
        .survives_if = {"surgery"},
        .title = "The induction hypothesis is too weak for its use"}},
      {PaperResult::Theorem1,
       "Proof of Theorem 1",
       {.paper_says = "From Gamma <= (2/e) Gamma + 2 E[OPT] - 1 it follows that Gamma is bounded.",
        .what_happens = "That subtracts the infinite series Gamma from both sides, and nothing has "
                        "shown it to be finite.",
        .repair = "Once 2^l >= n, OPT1 runs to its end and f is known. So mu_l = 0 from there on, "
                  "and the sum is finite.",
        .survives_if = {"gamma-bound"},
        .weight = Finding::Weight::OmittedArgument,
        .title = "Gamma is not shown to be finite"}},
      {PaperResult::Lemma4,
       "Proof of Lemma 4, (6)",
       {.paper_says = "The second inequality of (6) follows by Lemma 6.",
        .what_happens = "Lemma 6 is about a strategy for one class. OPT also tests other classes, "
                        "and its steps in class j depend on what it sees there.",
        .repair = "Replace each test outside class j by a coin of the same bias. That is a "
                  "randomized strategy for class j alone, with the same cost there and the same "
                  "chance of a 0-certificate, and Lemma 6 applies to it.",
        .survives_if = {"steepest-ascent"},
        .weight = Finding::Weight::OmittedArgument,
        .title = "Lemma 6 is applied to a strategy on several classes"}},
      {PaperResult::Lemma8,
       "Lemma 8",
       {.paper_says = "There is a strategy R that every pruning of S misses by a factor M, in "
                      "utility and in cost.",
        .what_happens = "The strategy that stops at once has cost 0 and utility 0, and meets both "
                        "inequalities on any instance.",
        .repair = "Ask that R has positive cost and utility, as the R of the proof has.",
        .survives_if = {"evaluation-pruning-gap"},
        .weight = Finding::Weight::Minor,
        .title = "The statement is met by doing nothing"}},
  };
}

}  // namespace mbt
