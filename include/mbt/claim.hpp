// A claim is a value: what is said, where its cases come from, and a pure function that decides one
// case. Sweeps, fuzzing, shrinking, search, replay and reports are written once against it.
//
// A check is given an instance and ranges over everything else itself (budgets, tie rules,
// prunings). That is what lets one generator and one shrinker serve every claim.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <mbt/exhibit.hpp>
#include <mbt/limits.hpp>
#include <mbt/strategy.hpp>
#include <optional>
#include <string>
#include <vector>

namespace mbt {

using Parameters = std::map<std::string, Rational>;

struct Case {
  Instance instance{};
  /// Values that the check takes as given instead of ranging over them, such as a budget.
  Parameters parameters{};
  /// Likewise, for a claim about all strategies or prunings.
  std::optional<Strategy> strategy{};
};

struct CheckSettings {
  /// Empty for the claim itself.
  std::string mutant{};
  /// In place of Claim::constant. The runner fills in that default.
  std::optional<Rational> constant{};
  /// A violation is shown only after Solver::Plain has confirmed it.
  Solver solver = Solver::Tuned;
};

enum class Relation { Below, AtMost, Equal, AtLeast, Above };

struct Quantity {
  std::string label;
  Rational value;
};

struct Inequality {
  /// Which part of the claim this is. Shrinking keeps it, so it holds no numbers of the case.
  std::string name;
  Quantity left;
  Relation relation;
  Quantity right;

  bool holds() const;
};

struct Violation {
  Inequality inequality;
  /// Where in the case it happened, in words.
  std::string context{};
  /// The strategies behind its two sides.
  std::vector<NamedStrategy> strategies{};
  /// Added to the stored case, so that a replay goes straight to the failure.
  Parameters parameters{};
  std::optional<Strategy> input_strategy{};
};

/// What a check found on one instance.
struct Outcome {
  std::uint64_t cases = 0;
  /// Those on which the claim could have failed.
  std::uint64_t binding_cases = 0;
  /// How close the claim came to failing; see Figure.
  std::optional<Rational> figure{};
  /// Named counts, added up over a run.
  std::map<std::string, std::uint64_t> tallies{};
  /// The first one.
  std::optional<Violation> violation{};

  void count_case(bool binding);
  void raise_figure(const Rational& value);
  void lower_figure(const Rational& value);
  /// Returns the violation, for evidence to be added, if `inequality` is the first to fail.
  Violation* require(Inequality inequality);
};

enum class Effort { Quick, Standard, Deep };

/// Cases by index, so that threads and shards can divide them. `at` must be pure and thread-safe.
struct Suite {
  /// What the cases cover, in words.
  std::string scope{};
  std::size_t size = 0;
  std::function<Case(std::size_t)> at{};

  void add(std::vector<Case> cases);
  void add(std::size_t count, std::function<Case(std::size_t)> case_at);
};

/// The instances that a claim is about, and the sizes at which its check is quick.
struct Domain {
  enum class Shape { OneClass, Partition, AnyMatroid, Graphic, Laminar };

  Shape shape = Shape::Partition;
  int max_variables = 10;
  /// Most generated instances have at least this many variables, so that they can be binding.
  int binding_variables = 2;
  int max_classes = 4;
  /// Generated instances have at most this many states: the product, over the groups of
  /// interchangeable variables, of the group's size plus one. Many variables means few groups.
  double max_states = 1 << 12;
  bool test_costs = false;
  /// If set, moves a generated or shrunk instance into a narrower domain, such as k = 1.
  std::function<Instance(const Instance&)> adjust{};
};

/// For a claim about a family of instances with one member for each whole number from `least`.
struct Family {
  int least;
  /// The largest member whose check is quick.
  int most;
  /// The case has the number as its parameter "member".
  std::function<Case(int)> member;
};

struct Figure {
  enum class Worse { Higher, Lower };

  std::string name{};
  Worse worse = Worse::Higher;
  /// What the claim allows, in words, such as "at most 6".
  std::string bound{};
};

struct Mutant {
  std::string name;
  std::string description;
  /// Set if the mutant is the claim itself with a wrong constant.
  std::optional<Rational> constant{};
};

/// What to tell a referee if a step is refuted.
struct Finding {
  enum class Weight {
    NeedsRepair,
    /// A misprint or loose wording: the argument stays as it is.
    Minor,
    /// The paper leaves open what it means, and what fails is one way to read it.
    OurReading,
    /// It fails only at the edge of its range, such as B = 0.
    CornerCase,
    /// What is said is true, and the reason is left to the reader.
    OmittedArgument
  };

  std::string paper_says;
  std::string what_happens;
  std::string repair;
  /// The claims whose verdicts say whether the lemma survives: itself, and the repaired step.
  std::vector<std::string> survives_if;
  Weight weight = Weight::NeedsRepair;
  /// What is wrong, in a few words. If empty, the report shows the claim's id.
  std::string title{};
  /// The id of another step that fails for the same reason. The report tells the two as one.
  std::string same_cause_as{};
};

/// An optimum behind a case, for mbt-certcheck to confirm.
struct CertificateRequest {
  enum class Kind { OptimalCost, BestProbability, BudgetFactor, Frontier };

  Kind kind;
  /// For BestProbability.
  Rational budget{};
  /// For BudgetFactor: the strategy whose prunings are set against q*.
  std::optional<NamedStrategy> strategy{};
};

struct Attachment {
  std::string file_name;
  std::string text;
};

struct PaperReference {
  /// As in the compiled paper: "Lemma 6".
  std::string number{};
  /// The LaTeX label, if it has one.
  std::string label{};
};

/// The paper's numbered results.
enum class PaperResult { Theorem1, Lemma1, Lemma2, Lemma3, Lemma4, Lemma5, Lemma6, Lemma7, Lemma8 };

/// Claims of one series, such as the cases of a proof, are reported as one entry.
struct SeriesMember {
  std::string series;
  /// What tells it from the others: "1.2".
  std::string number;
};

struct Claim {
  /// A step is a line of pseudocode or proof, read literally; it can fail where its lemma stands.
  enum class Kind { Statement, Step };
  /// `Symbolic` decides each case for all real probabilities, so passing is `proved`, not `holds`.
  /// `Formal` is a proof assistant's word for all sizes, and passing is `proved` too.
  enum class Evidence { Instances, Symbolic, Formal };
  /// Whose claim it is. `Ours` goes beyond the paper, and a `Repair` is one of its steps as we
  /// would mend it. Neither is counted for or against the paper.
  enum class Origin { Paper, Ours, Repair };

  std::string id{};
  Kind kind = Kind::Statement;
  Evidence evidence = Evidence::Instances;
  PaperReference paper{};
  std::string statement{};
  std::string method{};
  std::string binding_when{};
  /// The claims that its proof uses.
  std::vector<std::string> rests_on{};
  Figure figure{};
  /// Set if --constant can replace it.
  std::optional<Rational> constant{};
  /// Set if a constant of 0 or less means nothing, and is to be refused as bad input.
  bool constant_is_positive = false;
  /// Each must come out refuted. A mutant's sweep stops at its first violation.
  std::vector<Mutant> mutants{};
  /// With any of these tallies at 0, a whole sweep is vacuous.
  std::vector<std::string> required_tallies{};

  /// If unset, sweeps use instances generated from `domain`.
  std::function<Suite(Effort, std::uint64_t seed)> suite{};
  /// Fuzzing, shrinking and search need a domain or a family.
  std::optional<Domain> domain{};
  std::optional<Family> family{};
  /// Pure and thread-safe. Throws InputError on an instance that the claim is not about.
  std::function<Outcome(const Case&, const CheckSettings&)> check{};

  std::optional<Finding> finding{};
  /// Pictures and tables for the report, given the case with the worst figure.
  std::function<std::vector<Exhibit>(const Case& worst, Effort)> exhibits{};
  std::function<std::vector<CertificateRequest>(const Case&, const CheckSettings&)> certificates{};
  /// Files for the audit's `obligations` folder.
  std::function<std::vector<Attachment>()> attachments{};

  /// The numbered result that it states, or whose proof it is part of.
  std::optional<PaperResult> result{};
  Origin origin = Origin::Paper;
  /// Set if it needs an outside program. Says what to install if that is missing, and then an audit
  /// leaves the claim out.
  std::function<std::optional<std::string>()> missing_tool{};
  std::optional<SeriesMember> series{};
  /// Set if some of its values come from formulas that were derived by hand, not from a solver.
  bool uses_closed_forms = false;
  /// Parameters that only lead a replay to the failure. Reports leave them out, since
  /// Violation::context says the same in words.
  std::vector<std::string> replay_parameters{};
};

/// The whole mbt command line, with `own_claims` beside the paper's. Returns the exit code.
int run_command_line(int argc, const char* const* argv, std::vector<Claim> own_claims = {});

}  // namespace mbt
