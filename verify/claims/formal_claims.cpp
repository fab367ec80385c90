#include "verify/claims/formal_claims.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <mutex>
#include <set>

#include "verify/coq_driver/statement_text.hpp"

namespace mbt::paper {
namespace {

struct FormalResult {
  std::string id;
  std::optional<PaperResult> result;
  std::string number;
  /// The theorems that the claim needs. Their statements must all be in one file.
  std::vector<formal::Theorem> theorems;
  std::string statement;
  /// How the proof goes, where that differs from the paper.
  std::string route;
  Claim::Origin origin = Claim::Origin::Paper;
};

/// A statement of CostSteps.v, proved in the given file of AnyCosts/.
formal::Theorem cost_step(const std::string& statement, const std::string& file) {
  return {statement, "AnyCosts." + file, "CostSteps", "CostModel"};
}

formal::Theorem cost_theorem(const std::string& statement) {
  return {statement, "AnyCosts.Ratios", "CostStatements", "CostModel"};
}

std::vector<FormalResult> formal_results_of_paper() {
  return {
      {"formal-theorem-1",
       PaperResult::Theorem1,
       "Theorem 1",
       {{"theorem_1", "Theorem1"}},
       "On every partition matroid ALG finds a certificate, at an expected cost of at most 67 "
       "times that of any strategy that does. The paper says only O(1): 67 is our reading of its "
       "proof, not the paper's own figure.",
       "Each phase is charged to the runs that start it, and Lemma 5 is used in its sharper form."},
      {"formal-lemma-1",
       PaperResult::Lemma1,
       "Lemma 1",
       {{"lemma_1", "Lemma1"}},
       "Every pruning of an elementary strategy has an elementary one of the same expected cost "
       "and utility.",
       "The argument is geometric: in each direction, an elementary pruning goes farthest."},
      {"formal-lemma-2",
       PaperResult::Lemma2,
       "Lemma 2",
       {{"lemma_2", "Lemma2"}},
       "The best utility of a pruning is piecewise linear, monotone and concave in the budget, and "
       "the two pruning procedures compute it.",
       "The listings' strategy stays the best at a price that only rises."},
      {"formal-lemma-3",
       PaperResult::Lemma3,
       "Lemma 3",
       {{"lemma_3", "Lemma3"}},
       "On every matroid and from every partial assignment, no strategy of at most B tests finds a "
       "1-certificate more often than OPT1.",
       "One exchange inequality replaces the paper's cases."},
      {"formal-lemma-4",
       PaperResult::Lemma4,
       "Lemma 4",
       {{"lemma_4", "Lemma4"}},
       "SteepestAscent keeps to its budget B, and finds a 0-certificate at least 1 - 1/e times as "
       "often as any strategy of expected cost B/6.",
       "It follows from the same bound with B/4."},
      {"formal-lemma-5",
       PaperResult::Lemma5,
       "Lemma 5",
       {{"lemma_5", "Lemma5"}},
       "ALG is unfinished after phase l with a chance of at most 1/e times that of the phase "
       "before, plus the chance that OPT costs at least 2^l.",
       "It follows from the sharper form."},
      {"formal-lemma-6",
       PaperResult::Lemma6,
       "Lemma 6",
       {{"lemma_6", "Lemma6"}},
       "Whatever chance of a 0-certificate a strategy has on a k-of-n function, a pruning of "
       "InsideOut has at 6 times its expected cost.",
       "It follows from the factor 4, and needs neither Lemma 7 nor amortized cost."},
      {"formal-lemma-7",
       PaperResult::Lemma7,
       "Lemma 7",
       {{"lemma_7", "Lemma7"}},
       "An RC-pruning of a pseudo-IO strategy is matched in utility by one of InsideOut, at one "
       "more unit of amortized cost.",
       "In price form, one exchange inequality replaces the 14 cases."},
      {"formal-lemma-8",
       PaperResult::Lemma8,
       "Lemma 8",
       {{"lemma_8", "Lemma8"}},
       "Pruning the optimal evaluation strategy can lose any factor, in utility and in cost.",
       "The family is the paper's with rarer zeros, and covers every optimal strategy."},
  };
}

std::vector<FormalResult> formal_results_of_ours() {
  return {
      {"formal-lemma-6-tight",
       PaperResult::Lemma6,
       "Lemma 6 with 4",
       {{"lemma_6_four", "Lemma6"}, {"lemma_6_tight", "Lemma6"}},
       "Lemma 6 holds with 4 in place of 6, and with no smaller constant.",
       "Seeing one variable for free is worth at most two rounds to InsideOut.",
       Claim::Origin::Ours},
      {"formal-ratio-48",
       PaperResult::Theorem1,
       "Theorem 1 with 48",
       {{"lemma_4_four", "Lemma4"}, {"lemma_5_sharp", "Lemma5"}, {"theorem_1_48", "Theorem1"}},
       "Lemma 4 holds with B/4, and Lemma 5 in a sharper form. With SteepestAscent's budget at "
       "4 * 2^l, ALG costs at most 48 times the optimum.",
       "These follow from the factor 4.",
       Claim::Origin::Ours},
      {"formal-least-price",
       std::nullopt,
       "",
       {cost_step("least_price_on_matroids", "LeastPrice"),
        cost_step("least_price_on_partitions", "LeastPrice")},
       "On any matroid and with any costs, least-price evaluates f within 1 + 4 alpha times the "
       "optimum, if each attempt has at most alpha times the least price. On a partition matroid "
       "the least price within one class is enough. The remark on hardness stays on paper.",
       "One potential pays for the greedy steps, and another for the attempts.",
       Claim::Origin::Ours},
      {"formal-attempts-lists",
       std::nullopt,
       "",
       {cost_step("lemma_a", "Lists"), cost_step("lemma_b", "Lists"),
        cost_step("attempts_lists", "ListAttempts")},
       "Wherever least-price runs an attempt, the cheapest one that follows fixed lists has at "
       "most gamma times the least price. Its running time stays on paper.",
       "Testing a variable out of turn gains at most gamma times its cost.",
       Claim::Origin::Ours},
      {"formal-attempts-blocks",
       std::nullopt,
       "",
       {cost_step("attempts_blocks", "BlockAttempts"), cost_step("family_size", "FamilySize")},
       "Wherever least-price runs an attempt, the cheapest one that tests in blocks has at most "
       "gamma (1 + 2 (L + 1) / M) times the least price. Its blocks come from at most "
       "n (log2 n + 2) C(L + M, L) sets. Its running time stays on paper.",
       "A block strategy can follow a list strategy, by rounding up what that has tested.",
       Claim::Origin::Ours},
      {"formal-any-costs",
       std::nullopt,
       "",
       {cost_theorem("ratio_5"), cost_theorem("ratio_9"), cost_theorem("ratio_17"),
        cost_theorem("ratio_5_plus_epsilon")},
       "On partition matroids with any costs, least-price is within 5 times the optimum with all "
       "attempts, within 9 with lists, and within 17 or 5 + epsilon with blocks from a family of "
       "polynomial size. Running times and the remark on hardness stay on paper.",
       "Each ratio is 1 + 4 alpha for its kind of attempt.",
       Claim::Origin::Ours},
  };
}

std::vector<FormalResult> formal_results() {
  std::vector<FormalResult> all = formal_results_of_paper();
  for (FormalResult& ours : formal_results_of_ours()) all.push_back(std::move(ours));
  return all;
}

struct Judged {
  formal::Sources sources;
  std::string coq_version{};
  std::map<std::string, formal::Judgement> by_statement{};
};

/// Coq runs once for all the claims, and again only if the sources have changed.
Judged judge_current_sources() {
  static std::mutex mutex;
  static std::optional<Judged> last;
  const std::scoped_lock lock(mutex);
  Judged judged{formal::current_sources()};
  if (last && last->sources == judged.sources) return *last;
  const std::vector<formal::Theorem> theorems = formal_theorems();
  const formal::CheckedProofs proofs(judged.sources, theorems, formal::cache_folder());
  judged.coq_version = proofs.coq_version();
  for (const formal::Theorem& theorem : theorems) {
    judged.by_statement[theorem.statement] = proofs.judge(theorem);
  }
  return last.emplace(std::move(judged));
}

/// A rejected proof does not refute its statement. So this throws LimitError, which makes the
/// verdict `incomplete`.
Outcome check_formally(const FormalResult& result, const Case& given) {
  if (given.instance.size() > 0) {
    throw InputError(result.id + " is a proof for all sizes, and takes no instance");
  }
  const Judged judged = judge_current_sources();
  Outcome outcome;
  for (const formal::Theorem& theorem : result.theorems) {
    if (const auto& fault = judged.by_statement.at(theorem.statement).fault) {
      throw LimitError(fmt::format("{} is not proved: {}", theorem.statement, *fault));
    }
    outcome.count_case(true);
  }
  return outcome;
}

std::vector<Exhibit> formal_exhibits(const FormalResult& result) {
  const Judged judged = judge_current_sources();
  std::vector<std::string> statements;
  std::set<std::string> axioms;
  for (const formal::Theorem& theorem : result.theorems) {
    statements.push_back(theorem.statement);
    const formal::Judgement& judgement = judged.by_statement.at(theorem.statement);
    axioms.insert(judgement.axioms.begin(), judgement.axioms.end());
  }
  const std::string rests_on =
      axioms.empty()
          ? "It uses no axiom."
          : fmt::format("It assumes nothing but the standard library's axioms for the reals: {}.",
                        fmt::join(axioms, ", "));
  const formal::Theorem& first = result.theorems.front();
  return {{"The formal statement",
           fmt::format("From {}, in the terms of {}. Coq {} and its checker coqchk "
                       "accepted its proof. {}",
                       formal::file_of_module(first.statements),
                       formal::file_of_module(first.model), judged.coq_version, rests_on),
           Verbatim{formal::statement_text(judged.sources, statements, first.statements)}}};
}

/// The files that a referee has to read. Every model builds on Model.v.
std::vector<Attachment> model_and_statements(const formal::Theorem& theorem) {
  const formal::Sources sources = judge_current_sources().sources;
  std::vector<Attachment> files;
  for (const std::string& module :
       std::set<std::string>{"Model", theorem.model, theorem.statements}) {
    const std::string path = formal::file_of_module(module);
    files.push_back({path, sources.at(path)});
  }
  return files;
}

Claim formal_claim(const FormalResult& result) {
  return {.id = result.id,
          .evidence = Claim::Evidence::Formal,
          .paper = {result.number},
          .statement = result.statement,
          .method =
              "Coq checks a proof and lists what it assumes, and the independent checker coqchk "
              "checks the proof again. " +
              result.route,
          .binding_when = "Always.",
          .suite =
              [](Effort, std::uint64_t) {
                Suite suite{.scope =
                                "All sizes and all real probabilities. Running times are not "
                                "part of the statement."};
                suite.add({Case{}});
                return suite;
              },
          .check = [result](const Case& given,
                            const CheckSettings&) { return check_formally(result, given); },
          .exhibits = [result](const Case&, Effort) { return formal_exhibits(result); },
          .attachments = [result] { return model_and_statements(result.theorems.front()); },
          .result = result.result,
          .origin = result.origin,
          .missing_tool = formal::missing_coq};
}

}  // namespace

std::vector<Claim> formal_claims() {
  std::vector<Claim> claims;
  for (const FormalResult& result : formal_results()) claims.push_back(formal_claim(result));
  return claims;
}

std::vector<formal::Theorem> formal_theorems() {
  std::vector<formal::Theorem> theorems;
  for (const FormalResult& result : formal_results()) {
    theorems.insert(theorems.end(), result.theorems.begin(), result.theorems.end());
  }
  return theorems;
}

}  // namespace mbt::paper
