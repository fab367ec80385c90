// Made-up results, for the reports that a real audit of a sound paper never produces.
#pragma once

#include <algorithm>
#include <deque>
#include <mbt/algorithms.hpp>

#include "tests/support/instances.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::test {

/// Syntax of HTML, XML, Markdown and DOT, a terminal's escape code, and a byte that is not UTF-8.
inline const std::string kAwkward = "<script>a\"b'</script>&amp;]]>|`*_[x](y)\\N\"];\n\x1b[31m\xff";

/// An audit without the proof assistant, in which each claim holds until a test says otherwise.
class SampleAudit {
 public:
  SampleAudit() {
    for (const Claim& claim : paper_claims()) {
      if (claim.evidence != Claim::Evidence::Formal) add(claim);
    }
  }
  SampleAudit(const SampleAudit&) = delete;
  SampleAudit& operator=(const SampleAudit&) = delete;

  ClaimResult& add(const Claim& claim) {
    ClaimResult result{.claim = &claims_.emplace_back(claim),
                       .verdict = Verdict::Holds,
                       .scope = "all small instances",
                       .cases = 1200,
                       .binding_cases = 300,
                       .worst = WorstCase{fraction(397, 100), {single(3)}},
                       .command = "mbt check " + claim.id};
    for (const Mutant& mutant : claim.mutants) {
      result.mutants.push_back({mutant.name, Verdict::Refuted});
    }
    return audit.claims.emplace_back(std::move(result));
  }

  ClaimResult& operator[](const std::string& id) {
    const auto found = std::ranges::find_if(
        audit.claims, [&](const ClaimResult& result) { return result.claim->id == id; });
    return audit.claims.at(found - audit.claims.begin());
  }

  ClaimResult& refute(const std::string& id) {
    const Instance instance = Instance::k_of_n(2, {fraction(1, 3), fraction(3, 4)});
    ClaimResult& result = (*this)[id];
    result.verdict = Verdict::Refuted;
    result.counterexample = Counterexample{
        .claim = id,
        .settings = {},
        .witness = {instance, {{"budget", 1}}},
        .violation = {.inequality = {"the budget is kept",
                                     {"cost", fraction(4, 3)},
                                     Relation::AtMost,
                                     {"budget", 1}},
                      .context = "at the root",
                      .strategies = {{"in order", fixed_order(instance, {0, 1})}, {"idle", {}}}},
        .file = "counterexamples/" + id + ".json",
        .replay_command = "mbt replay out/counterexamples/" + id + ".json"};
    return result;
  }

  /// Makes one of the paper's claims a formal proof, with that verdict.
  ClaimResult& make_formal(const std::string& id, Verdict verdict) {
    ClaimResult& result = (*this)[id];
    edit(id).evidence = Claim::Evidence::Formal;
    result.verdict = verdict;
    return result;
  }

  Claim& edit(const std::string& id) { return *std::ranges::find(claims_, id, &Claim::id); }

  /// A refuted claim of a user's, with kAwkward in every place that takes text.
  ClaimResult& add_awkward_claim() {
    const std::string& text = kAwkward;
    const Instance instance = Instance::partition({{1, {{fraction(1, 2), 1, text}}, text}});
    const std::vector<NamedStrategy> strategies{{text, fixed_order(instance, {0})}};
    const Case given{instance, {{text, 1}}};
    add({.id = text,
         .kind = Claim::Kind::Step,
         .paper = {text, text},
         .statement = text + std::string(300, 'w'),
         .method = text,
         .binding_when = text,
         .rests_on = {"opt1-optimal", text, text + "?"},
         .figure = {text, Figure::Worse::Higher, text},
         .mutants = {{text, text}},
         .finding = Finding{text, text, text, {text}}});
    ClaimResult& result = refute(text);
    result.scope = text;
    result.tallies = {{text, 1}};
    result.worst->witness = given;
    result.mutants.front().verdict = Verdict::Holds;
    result.files = {text, "//" + text};
    result.counterexample->witness = given;
    result.counterexample->violation = {
        {text, {text, 2}, Relation::Below, {text, -1}}, text, strategies};
    result.exhibits = {{text, text, Chart{{text}, {text}, {{text, {{0, 0}, {1, 1}}}}}},
                       {text, text, Table{{text, text}, {{text, Rational(1)}}}},
                       {text, text, StrategyPictures{instance, strategies}},
                       {text, text, Verbatim{text}}};
    audit.version = text;
    audit.unchecked.push_back({text, text});
    audit.misprints.push_back({text, text});
    return result;
  }

  Audit audit{"0.1.0", Effort::Quick, 7, {}, std::chrono::seconds(3), {}, {}};

 private:
  std::deque<Claim> claims_;
};

}  // namespace mbt::test
