#include "reports/audit/conclusion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <map>

#include "reports/audit/concerns.hpp"
#include "reports/audit/outline.hpp"
#include "reports/audit/standing.hpp"
#include "src/io/text.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::report {
namespace {

constexpr std::size_t kMostNamed = 4;

/// How many of a set of claims, or of the paper's results, got each verdict.
struct Tally {
  std::size_t total = 0;
  std::size_t proved = 0;
  std::size_t holds = 0;
  std::size_t undecided = 0;
  std::vector<std::string> refuted{};

  void add(std::string_view name, Verdict verdict) {
    ++total;
    if (verdict == Verdict::Refuted) {
      refuted.emplace_back(name);
    } else {
      ++(verdict == Verdict::Proved ? proved : verdict == Verdict::Holds ? holds : undecided);
    }
  }
  bool all_pass() const { return proved + holds == total; }
};

struct Tallies {
  Tally results;
  std::map<Topic, Tally> claims;
  std::map<MutantFate, std::size_t> mutants;
  std::map<Concern::Gravity, std::size_t> concerns;
  /// How many steps were refuted without the audit showing that their result survives.
  std::size_t open_steps = 0;
  bool incomplete = false;
  bool whole_paper = false;
};

/// Whether an audit must include the claim to count as covering the whole paper. Formal claims need
/// not be there, since Coq may be missing, and nor need our own.
bool is_always_audited(const Claim& claim) {
  return claim.evidence != Claim::Evidence::Formal && claim.origin != Claim::Origin::Ours;
}

Tallies tallies_of(const Audit& audit) {
  Tallies all;
  std::ptrdiff_t missing = std::ranges::count_if(paper_claims(), is_always_audited);
  for (const ClaimResult& result : audit.claims) {
    const Topic topic = topic_of(*result.claim);
    all.claims[topic].add(result.claim->id, result.verdict);
    if (topic != Topic::Own && is_always_audited(*result.claim)) --missing;
    if (topic == Topic::Step && result.verdict == Verdict::Refuted && !survives(result)) {
      ++all.open_steps;
    }
    all.incomplete = all.incomplete || all.claims[topic].undecided > 0;
    for (const MutantResult& mutant : result.mutants) ++all.mutants[fate_of(mutant)];
  }
  all.whole_paper = missing == 0;
  all.incomplete = all.incomplete || all.mutants[MutantFate::Undecided] > 0;
  const std::vector<Concern> concerns = concerns_of(audit);
  for (const Concern& concern : concerns) ++all.concerns[concern.gravity];
  for (const Standing& standing : standings_of(audit, concerns)) {
    if (standing.was_run()) all.results.add(standing.name(), standing.status);
  }
  return all;
}

std::string agreeing(std::size_t count, std::string_view singular, std::string_view plural) {
  return fmt::format("{} {}", count, count == 1 ? singular : plural);
}

/// A sentence such as "Of its 9 numbered results, 2 are proved in Coq and 7 hold on every instance
/// tested."
std::string verdicts_sentence(const Tally& tally, std::string_view of_what,
                              std::string_view how_proved = "within the scope stated") {
  std::vector<std::string> parts;
  if (!tally.refuted.empty()) {
    parts.push_back(agreeing(tally.refuted.size(), "is refuted", "are refuted"));
    if (tally.refuted.size() <= kMostNamed) parts.back() += " (" + join(tally.refuted) + ")";
  }
  if (tally.proved > 0) {
    parts.push_back(fmt::format("{} proved {}", agreeing(tally.proved, "is", "are"), how_proved));
  }
  if (tally.undecided > 0)
    parts.push_back(agreeing(tally.undecided, "has", "have") + " no verdict");
  if (tally.holds > 0) {
    parts.push_back(agreeing(tally.holds, "holds", "hold") + " on every instance tested");
  }
  if (parts.size() == 1 && tally.total > 1)
    parts.front().replace(0, parts.front().find(' '), "all");
  return fmt::format("Of {}, {}.", of_what, listed(parts));
}

/// A sentence that counts the findings by gravity, or nothing if there are none.
std::string findings_sentence(Tallies& all) {
  using enum Concern::Gravity;
  std::vector<std::string> parts;
  const auto add = [&](Concern::Gravity gravity, std::string_view noun, std::string_view rest) {
    if (const std::size_t count = all.concerns[gravity]; count > 0) {
      parts.push_back(counted(count, noun).append(rest));
    }
  };
  add(NeedsRepair, "step", " to repair");
  add(OmittedArgument, "argument", " to add");
  add(Minor, "minor slip", "");
  add(CornerCase, "corner case", "");
  if (parts.empty()) return "";
  return fmt::format("The paper's text has {}{}.", listed(parts),
                     all.open_steps == 0
                         ? ""
                         : fmt::format("; for {}, the audit does not show that the result survives",
                                       counted(all.open_steps, "step")));
}

std::string mutants_sentence(Tallies& all) {
  const std::size_t caught = all.mutants[MutantFate::Caught];
  const std::size_t survivors = all.mutants[MutantFate::Survived];
  const std::size_t undecided = all.mutants[MutantFate::Undecided];
  const std::size_t total = caught + survivors + undecided;
  if (total == 0) return "";
  const std::string mutants = counted(total, "deliberately wrong variant");
  if (caught == total) {
    return fmt::format("The checks caught {} {}.", total == 1 ? "the" : "all", mutants);
  }
  std::string text = fmt::format("The checks caught {} of {}", caught, mutants);
  if (undecided > 0) text += fmt::format("; {} no verdict", agreeing(undecided, "has", "have"));
  if (survivors == 0) return text + ".";
  return fmt::format("{}; {} survived, which is a weakness of the audit, not of the paper.", text,
                     survivors);
}

std::string paper_headline(Tallies& all) {
  const Tally& others = all.claims[Topic::Background];
  if (const std::size_t refuted = all.results.refuted.size() + others.refuted.size(); refuted > 0) {
    return fmt::format("{} of the paper's statements {} refuted.", refuted,
                       refuted == 1 ? "is" : "are");
  }
  if (const std::size_t refuted =
          all.claims[Topic::Ours].refuted.size() + all.claims[Topic::Repair].refuted.size();
      refuted > 0) {
    return fmt::format("No statement of the paper is refuted, but {}.",
                       agreeing(refuted, "claim of ours is", "claims of ours are"));
  }
  if (all.mutants[MutantFate::Survived] > 0) {
    return "No statement of the paper is refuted, but a check is too weak.";
  }
  if (all.incomplete) return "No statement of the paper is refuted, but the audit is incomplete.";
  if (all.results.total + others.total == 0) return "No statement of the paper was checked.";
  if (all.open_steps > 0) {
    return fmt::format("No statement of the paper is refuted, but {} attention.",
                       agreeing(all.open_steps, "step needs", "steps need"));
  }
  const std::size_t repairs = all.concerns[Concern::Gravity::NeedsRepair];
  return fmt::format(
      "{}{}.",
      all.whole_paper ? "The paper's results hold up in every check"
                      : "The part of the paper that was checked holds up",
      repairs == 0 ? "" : "; " + agreeing(repairs, "step needs repair", "steps need repair"));
}

/// The reasons of the first few claims that got no verdict. They are put in the conclusion because
/// a reason may reveal a fault in mbt, such as two solvers that disagree.
std::vector<std::string> undecided_sentences(const Audit& audit) {
  constexpr std::size_t kMostLetters = 200;
  std::vector<std::string> sentences;
  for (const ClaimResult& result : audit.claims) {
    if (passed(result.verdict) || result.reason.empty() || sentences.size() == kMostNamed) continue;
    sentences.push_back(
        fmt::format("{}: {}.", result.claim->id, shortened(result.reason, kMostLetters)));
  }
  return sentences;
}

/// A user's claim may pass on the instances that were left, or with a rule that gives up.
std::vector<std::string> caveat_sentences(const Audit& audit) {
  std::vector<std::string> sentences;
  for (const ClaimResult& result : audit.claims) {
    if (!passed(result.verdict) || topic_of(*result.claim) != Topic::Own) continue;
    std::vector<std::string> caveats = result.caveats();
    if (result.skipped() > 0)
      caveats.push_back(counted(result.skipped(), "instance") + " skipped.");
    if (!caveats.empty()) sentences.push_back(result.claim->id + ": " + join(caveats, " "));
  }
  return sentences;
}

std::string symbolic_text(const Audit& audit) {
  std::vector<std::string> parts;
  for (const Section& section : sections_of(audit)) {
    for (const Entry& entry : section.entries) {
      const ClaimResult total = entry.total();
      if (total.claim->evidence != Claim::Evidence::Symbolic) continue;
      if (total.verdict != Verdict::Proved || total.claim->kind == Claim::Kind::Step) continue;
      const std::string tallies = entry.is_series() ? tallies_text(total) : "";
      parts.push_back(fmt::format("`{}` has {} cases, {} of them binding{}.", entry.name,
                                  grouped(total.cases), grouped(total.binding_cases),
                                  tallies.empty() ? "" : " (" + tallies + ")"));
    }
  }
  if (parts.empty()) return "";
  return "These claims are proved for all real probabilities, but only within the scope stated, "
         "so none makes a result “proved”. For Z3 a case is one distinct formula. " +
         join(parts, " ");
}

}  // namespace

Conclusion conclusion_of(const Audit& audit) {
  Tallies all = tallies_of(audit);
  Conclusion conclusion{paper_headline(all), {}};
  std::vector<std::string>& sentences = conclusion.sentences;
  if (const Tally& own = all.claims[Topic::Own]; own.total > 0) {
    sentences.push_back(verdicts_sentence(own, counted(own.total, "claim") + " of your own"));
    if (const std::size_t refuted = own.refuted.size(); refuted > 0) {
      conclusion.headline = fmt::format("{} of your own claims {} refuted. {}", refuted,
                                        refuted == 1 ? "is" : "are", conclusion.headline);
    }
  }
  if (const std::size_t run = all.results.total; run > 0) {
    sentences.push_back(
        verdicts_sentence(all.results,
                          fmt::format("the paper's {}{}", counted(run, "numbered result"),
                                      run < numbered_results().size() ? " in this audit" : ""),
                          "in Coq, for every size and apart from running times"));
    if (all.results.holds > 0) sentences.emplace_back("Testing is evidence, not proof.");
  }
  sentences.push_back(findings_sentence(all));
  // The other kinds of claim get a sentence only if one of them did not pass.
  const auto add_if_failing = [&](Topic topic, std::string_view noun, std::string_view rest) {
    const Tally& tally = all.claims[topic];
    if (tally.all_pass()) return;
    sentences.push_back(verdicts_sentence(tally, counted(tally.total, noun).append(rest)));
  };
  add_if_failing(Topic::Background, "statement", " in its introduction");
  add_if_failing(Topic::Repair, "repair", " that we propose");
  add_if_failing(Topic::Ours, "claim", " of ours");
  if (all.mutants[MutantFate::Survived] + all.mutants[MutantFate::Undecided] > 0) {
    sentences.push_back(mutants_sentence(all));
  }
  std::ranges::move(undecided_sentences(audit), std::back_inserter(sentences));
  std::ranges::move(caveat_sentences(audit), std::back_inserter(sentences));
  std::erase(sentences, "");
  return conclusion;
}

std::vector<Fact> trust_facts(const Audit& audit) {
  Tallies all = tallies_of(audit);
  std::uint64_t rechecked = 0;
  std::vector<std::string> by_closed_forms;
  for (const ClaimResult& result : audit.claims) {
    rechecked += result.rechecked_cases;
    if (result.claim->uses_closed_forms) by_closed_forms.push_back("`" + result.claim->id + "`");
  }
  std::string twice =
      "Each counterexample is confirmed by plain solvers, which are written to be read, unless a "
      "caveat beside it says otherwise.";
  if (rechecked > 0) {
    twice += fmt::format(" For a seeded sample of {}, they also computed every optimum again.",
                         counted(rechecked, "passing case"));
  }
  return {
      {"Formal proofs",
       all.results.proved == 0
           ? ""
           : "A result is “proved” if Coq and its independent checker accepted it for all sizes. "
             "You trust Coq's kernel and standard library, and that the formal statement, shown "
             "with the result, says what the paper says. The proof need not follow the paper's."},
      {"Symbolic arguments", symbolic_text(audit)},
      {"Instances",
       "“Holds” means no violation in the cases checked, in exact arithmetic. It is evidence, and "
       "as strong as the scope printed with it."},
      {"Closed forms",
       by_closed_forms.empty()
           ? ""
           : fmt::format("The instances of {} are too large for a solver. Their costs come from "
                         "formulas that we derived, which the tests hold to the solvers on smaller "
                         "members only.",
                         listed(by_closed_forms))},
      {"Mutants", mutants_sentence(all)},
      {"Decided twice", twice},
      {"Our judgement",
       "Whether a step fails is computed. How we read it, how much it weighs and the words around "
       "it "
       "are model-labelled: judge them by the witness and the paper."}};
}

std::vector<Fact> misprint_facts(const Audit& audit) {
  std::vector<Fact> facts;
  facts.reserve(audit.misprints.size());
  for (const auto& [where, what] : audit.misprints) facts.push_back({where, what});
  return facts;
}

std::vector<Fact> run_facts(const Audit& audit) {
  if (!audit.made_by.empty()) {
    return {{"Version", "mbt " + audit.version},
            {"Run", audit.made_by},
            {"Time", fmt::format("reported {}Z", timestamp(audit.started))}};
  }
  return {{"Version", "mbt " + audit.version},
          {"Effort", std::string(name_of(audit.effort))},
          {"Seed", std::to_string(audit.seed)},
          {"Time", fmt::format("started {}Z, took {:.1f} s", timestamp(audit.started),
                               audit.elapsed.count())}};
}

}  // namespace mbt::report
