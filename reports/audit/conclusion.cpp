#include "reports/audit/conclusion.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/audit/outline.hpp"
#include "src/io/text.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::report {
namespace {

using Weight = Finding::Weight;

constexpr std::size_t kMostNamed = 4;

struct Tally {
  std::size_t total = 0;
  std::size_t proved = 0;
  std::size_t holds = 0;
  std::size_t undecided = 0;
  std::vector<const ClaimResult*> refuted{};

  void add(const ClaimResult& result) {
    ++total;
    if (result.verdict == Verdict::Refuted) {
      refuted.push_back(&result);
    } else {
      ++(result.verdict == Verdict::Proved  ? proved
         : result.verdict == Verdict::Holds ? holds
                                            : undecided);
    }
  }
};

struct Tallies {
  Tally statements;
  Tally steps;
  Tally repairs;
  Tally own;
  std::size_t mutants = 0;
  std::size_t survivors = 0;
  std::size_t undecided_mutants = 0;

  bool whole_paper() const {
    return statements.total + steps.total + repairs.total == paper_claims().size();
  }
  bool incomplete() const {
    return statements.undecided + steps.undecided + repairs.undecided + own.undecided +
               undecided_mutants >
           0;
  }
};

Tallies tallies_of(const Audit& audit) {
  Tallies all;
  for (const ClaimResult& result : audit.claims) {
    const Topic topic = topic_of(*result.claim);
    (topic == Topic::Own      ? all.own
     : topic == Topic::Step   ? all.steps
     : topic == Topic::Repair ? all.repairs
                              : all.statements)
        .add(result);
    for (const MutantResult& mutant : result.mutants) {
      ++all.mutants;
      if (fate_of(mutant) == MutantFate::Survived) ++all.survivors;
      if (fate_of(mutant) == MutantFate::Undecided) ++all.undecided_mutants;
    }
  }
  return all;
}

std::string agreeing(std::size_t count, std::string_view singular, std::string_view plural) {
  return fmt::format("{} {}", count, count == 1 ? singular : plural);
}

Weight weight_of(const ClaimResult* step) {
  const std::optional<Finding>& finding = step->claim->finding;
  return finding ? finding->weight : Weight::NeedsRepair;
}

bool survives(const ClaimResult* step) {
  return step->lemma_verdict && passed(*step->lemma_verdict);
}

/// "Of the paper's 9 statements, 2 are proved and 7 hold."
std::string verdicts_sentence(const Tally& tally, std::string_view of_what) {
  std::vector<std::string> parts;
  if (!tally.refuted.empty()) {
    parts.push_back(agreeing(tally.refuted.size(), "is refuted", "are refuted"));
    if (tally.refuted.size() <= kMostNamed) {
      std::vector<std::string> ids;
      ids.reserve(tally.refuted.size());
      for (const ClaimResult* result : tally.refuted) ids.push_back(result->claim->id);
      parts.back() += " (" + join(ids) + ")";
    }
  }
  if (tally.proved > 0)
    parts.push_back(agreeing(tally.proved, "is proved in its scope", "are proved in their scope"));
  if (tally.holds > 0) {
    parts.push_back(agreeing(tally.holds, "holds", "hold") + " in every case tested");
  }
  if (tally.undecided > 0)
    parts.push_back(agreeing(tally.undecided, "has", "have") + " no verdict");
  return fmt::format("Of {}, {}.", of_what, listed(parts));
}

std::string steps_sentence(const Tally& steps) {
  const std::size_t failed = steps.refuted.size();
  std::string text = fmt::format("Of {} of proof or pseudocode singled out and read literally, {}",
                                 counted(steps.total, "step"),
                                 failed == 0 ? "none fails" : agreeing(failed, "fails", "fail"));
  if (steps.undecided > 0) {
    text += fmt::format(" and {} no verdict", agreeing(steps.undecided, "has", "have"));
  }
  if (failed == 0) return text + ".";
  const std::size_t open = failed - std::ranges::count_if(steps.refuted, survives);
  if (open > 0) {
    return fmt::format("{}; for {}, the audit does not show that the result survives.", text,
                       failed == 1 ? "that one" : fmt::format("{} of those that fail", open));
  }
  return fmt::format("{}; {}the result that rests on it passes its own check.", text,
                     failed == 1 ? "" : "for each that fails, ");
}

std::string mutants_sentence(const Tallies& all) {
  const std::string mutants = counted(all.mutants, "deliberately wrong variant");
  if (all.survivors + all.undecided_mutants == 0) {
    return fmt::format("The checks caught {} {}.", all.mutants == 1 ? "the" : "all", mutants);
  }
  std::string text = fmt::format("The checks caught {} of {}",
                                 all.mutants - all.survivors - all.undecided_mutants, mutants);
  if (all.undecided_mutants > 0) {
    text += fmt::format("; {} no verdict", agreeing(all.undecided_mutants, "has", "have"));
  }
  if (all.survivors == 0) return text + ".";
  return fmt::format("{}; {} survived, which is a weakness of the audit, not of the paper.", text,
                     all.survivors);
}

std::string paper_headline(const Tallies& all) {
  const std::size_t refuted = all.statements.refuted.size();
  if (refuted > 0) {
    return fmt::format("{} of the paper's statements {} refuted.", refuted,
                       refuted == 1 ? "is" : "are");
  }
  if (all.survivors > 0) return "No statement of the paper is refuted, but a check is too weak.";
  if (all.incomplete()) return "No statement of the paper is refuted, but the audit is incomplete.";
  if (all.statements.total == 0) return "No statement of the paper was checked.";
  const std::string_view results = all.whole_paper()
                                       ? "The paper's results hold up in every check"
                                       : "The part of the paper that was checked holds up";
  if (!std::ranges::all_of(all.steps.refuted, survives)) {
    return fmt::format("No statement of the paper is refuted, but {} attention.",
                       agreeing(all.steps.refuted.size(), "step needs", "steps need"));
  }
  std::vector<std::string> parts;
  if (const auto count = std::ranges::count(all.steps.refuted, Weight::NeedsRepair, weight_of)) {
    parts.push_back(agreeing(count, "step needs repair", "steps need repair"));
  }
  if (const auto count = std::ranges::count(all.steps.refuted, Weight::Minor, weight_of)) {
    parts.push_back(agreeing(count, "step has a minor slip", "steps have minor slips"));
  }
  return fmt::format("{}{}.", results, parts.empty() ? "" : "; " + listed(parts));
}

std::string survival_text(const ClaimResult& step) {
  const std::vector<std::string>& ids = step.claim->finding->survives_if;
  if (ids.empty()) return "Not decided: no other claim speaks to it.";
  const bool one = ids.size() == 1;
  const std::string some = (one ? "" : "at least one of ") + listed(ids);
  if (!step.lemma_verdict) return fmt::format("Not decided in this run; check {}.", listed(ids));
  if (survives(&step)) {
    return fmt::format("Yes, as far as checked: {} {}.", listed(ids),
                       one ? "passes its own check" : "pass their own checks");
  }
  if (step.lemma_verdict == Verdict::Refuted)
    return fmt::format("Not as stated: {} is refuted.", some);
  return fmt::format("Not decided: {} has no verdict.", some);
}

std::string consequence_of(const ClaimResult& result) {
  const Topic topic = topic_of(*result.claim);
  if (topic == Topic::Own) return "not a claim of the paper";
  if (topic == Topic::Repair) return "our repair, not the paper's text";
  if (topic != Topic::Step) return "false as stated";
  if (!survives(&result)) {
    return result.lemma_verdict == Verdict::Refuted ? "result in doubt" : "effect not decided";
  }
  if (weight_of(&result) == Weight::OurReading) return "another reading holds";
  return weight_of(&result) == Weight::Minor ? "minor, result survives" : "result survives";
}

std::string predicate_of(const ClaimResult& result) {
  if (topic_of(*result.claim) != Topic::Step) return "is refuted";
  return weight_of(&result) == Weight::OurReading ? "fails under our reading" : "fails as printed";
}

Concern survivor_of(const ClaimResult& result, const MutantResult& mutant) {
  Concern concern{Concern::Kind::SurvivingMutant, &result,
                  "does not catch its mutant " + mutant.name, "check too weak"};
  concern.problem.push_back({"The mutant", description_of(mutant, *result.claim)});
  concern.problem.push_back(
      {"What happens", fmt::format("This wrong variant should come out refuted, and gets the "
                                   "verdict “{}”. So passing this check says little.",
                                   name_of(mutant.verdict))});
  return concern;
}

}  // namespace

Conclusion conclusion_of(const Audit& audit) {
  const Tallies all = tallies_of(audit);
  Conclusion conclusion{paper_headline(all), {}};
  std::vector<std::string>& sentences = conclusion.sentences;
  if (const std::size_t refuted = all.own.refuted.size(); refuted > 0) {
    conclusion.headline = fmt::format("{} of your own claims {} refuted. {}", refuted,
                                      refuted == 1 ? "is" : "are", conclusion.headline);
  }
  if (all.own.total > 0) {
    sentences.push_back(
        verdicts_sentence(all.own, counted(all.own.total, "claim") + " of your own"));
  }
  if (all.statements.total > 0) {
    sentences.push_back(verdicts_sentence(
        all.statements, counted(all.statements.total, "statement") + " of the paper"));
  }
  if (all.steps.total > 0) sentences.push_back(steps_sentence(all.steps));
  if (all.repairs.total > all.repairs.proved + all.repairs.holds) {
    sentences.push_back(
        verdicts_sentence(all.repairs, counted(all.repairs.total, "proposed repair")));
  }
  if (all.mutants > 0) sentences.push_back(mutants_sentence(all));
  return conclusion;
}

std::string Concern::gist() const {
  if (kind == Kind::SurvivingMutant) return "The check " + predicate + ".";
  return (kind == Kind::RefutedStep ? "False as read: " : "False: ") + result->claim->statement;
}

Concern refutation_of(const ClaimResult& result) {
  const Claim& claim = *result.claim;
  const Topic topic = topic_of(claim);
  const bool step = claim.kind == Claim::Kind::Step;
  Concern concern{step ? Concern::Kind::RefutedStep : Concern::Kind::RefutedStatement, &result,
                  predicate_of(result), consequence_of(result)};
  const std::string says =
      topic == Topic::Own || topic == Topic::Repair ? "The claim" : "The paper says";
  if (!claim.finding) {
    concern.problem = {{says, claim.statement}};
    return concern;
  }
  concern.problem = {{says, claim.finding->paper_says},
                     {"What happens", claim.finding->what_happens}};
  concern.remedy = {{"Repair", claim.finding->repair}};
  if (step) concern.remedy.push_back({"Result survives?", survival_text(result)});
  return concern;
}

std::string witness_caveat(const ClaimResult& result) {
  const auto is_certain = [](const Variable& variable) {
    return variable.p == 0 || variable.p == 1;
  };
  const Instance& instance = result.counterexample->witness.instance;
  if (topic_of(*result.claim) == Topic::Own ||
      std::ranges::none_of(instance.variables(), is_certain)) {
    return "";
  }
  return "The paper assumes 0 < p < 1, and this witness lies on the edge of that range.";
}

std::vector<Concern> concerns_of(const Audit& audit) {
  std::vector<Concern> concerns;
  for (const Section& section : sections_of(audit)) {
    for (const ClaimResult* result : section.results()) {
      if (result->verdict == Verdict::Refuted) concerns.push_back(refutation_of(*result));
      for (const MutantResult& mutant : result->mutants) {
        if (fate_of(mutant) == MutantFate::Survived)
          concerns.push_back(survivor_of(*result, mutant));
      }
    }
  }
  std::ranges::stable_sort(concerns, {}, [](const Concern& concern) {
    return std::pair(concern.kind, weight_of(concern.result));
  });
  return concerns;
}

std::vector<Fact> misprint_facts(const Audit& audit) {
  std::vector<Fact> facts;
  facts.reserve(audit.misprints.size());
  for (const auto& [where, what] : audit.misprints) facts.push_back({where, what});
  return facts;
}

std::vector<Fact> run_facts(const Audit& audit) {
  return {{"Version", "mbt " + audit.version},
          {"Effort", std::string(name_of(audit.effort))},
          {"Seed", std::to_string(audit.seed)},
          {"Time", fmt::format("started {}Z, took {:.1f} s", timestamp(audit.started),
                               audit.elapsed.count())}};
}

}  // namespace mbt::report
