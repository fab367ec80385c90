#include "verify/claims/unchecked.hpp"

namespace mbt {

std::vector<Unchecked> unchecked_in_paper() {
  return {
      {"The polynomial running times in Theorem 1 and Lemmas 2, 3 and 4.",
       "They are about growth without bound, which no finite set of runs decides. The benchmarks "
       "time our implementation, and say nothing of the analysis."},
      {"The printed proofs as wholes.",
       "Only the steps listed here are checked, each within its scope. A formal proof establishes "
       "the result, and may take another route."},
      {"That the greedy loop of Algorithm 5 finds the best split of the budget, for every size.",
       "It is checked on instances. The formal model takes SteepestAscent to be any best split."},
      {"The rates of growth, such as O(1/ε) against Ω(1/ε²), of the gap families.",
       "The gaps are computed exactly for some members of each family. That they go on growing is "
       "not proved."},
      {"The lower bounds on goal values, and the appendix's conclusion that the submodular cover "
       "approach gives no constant factor.",
       "They follow from cited results (Deshpande et al., Bach et al., Allen et al.) about all "
       "goal functions, which this toolkit does not model."},
      {"Most steps of Theorem 1's proof on a constant f.",
       "The paper has every k at least 1, and a constant f needs no test."},
      {"That the reduction to one class still works when tests have costs.",
       "The paper remarks on it without an algorithm or a proof. Only its order by p/c is "
       "checked."},
      {"The NP-hardness of evaluating s-t connectivity, and which problems are open.",
       "The paper cites these, and a claim about complexity has no instance that could refute it."},
      {"The guarantees of earlier algorithms, such as the factor O(d² log d) of Ghuge et al.",
       "The paper cites them for comparison, and none of its proofs depends on them."},
  };
}

}  // namespace mbt
