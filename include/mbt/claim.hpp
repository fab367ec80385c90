// A claim is a value: what is said, where its cases come from, and a pure function that decides one
// case. Sweeps, fuzzing, shrinking, search, replay and reports are written once against it.
//
// That function, the check, is given an instance and loops over everything else itself (budgets,
// tie rules, prunings). That is what lets one generator and one shrinker serve every claim.
//
// Three words recur. A case is *binding* if the claim could have failed on it. A claim's *figure*
// is the number that measures how close it comes to failing, such as an approximation ratio. A
// *mutant* is a deliberately wrong variant of the claim, which the check must refute.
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

/// The input of a check.
struct Case {
  Instance instance{};
  /// Values that the check takes as given instead of looping over them, such as a budget.
  Parameters parameters{};
  /// For a claim about all strategies or prunings: the only strategy that the check should try.
  std::optional<Strategy> strategy{};
};

struct CheckSettings {
  /// The name of the mutant to check, or empty to check the claim itself.
  std::string mutant{};
  /// The constant to check with. If the user gives none, the runner puts Claim::constant here.
  std::optional<Rational> constant{};
  /// Pass this to every solver. The runner confirms a violation by running the check again with
  /// Solver::Plain.
  Solver solver = Solver::Tuned;
};

enum class Relation { Below, AtMost, Equal, AtLeast, Above };

struct Quantity {
  std::string label;
  Rational value;
};

struct Inequality {
  /// Which part of the claim this is. Shrinking accepts a smaller case only if an inequality of the
  /// same name fails there, so the name must not contain numbers that depend on the case.
  std::string name;
  Quantity left;
  Relation relation;
  Quantity right;

  bool holds() const;
};

/// An inequality that failed, with the evidence that a report shows for it.
struct Violation {
  Inequality inequality;
  /// Where in the case the inequality failed, in words, such as "at the budget 3".
  std::string context{};
  /// The strategies that give the two sides of the inequality their values.
  std::vector<NamedStrategy> strategies{};
  /// These two fields are copied into the stored Case, so that a replay goes straight to the
  /// failure.
  Parameters parameters{};
  std::optional<Strategy> input_strategy{};
};

/// What a check found on one instance.
struct Outcome {
  /// How many cases the check decided on this instance, such as one for each budget.
  std::uint64_t cases = 0;
  /// How many of those cases could have shown the claim false.
  std::uint64_t binding_cases = 0;
  /// How close the claim came to failing; see Figure.
  std::optional<Rational> figure{};
  /// Counts of whatever the check wants to report, by name. The runner adds them up over a run.
  std::map<std::string, std::uint64_t> tallies{};
  /// The first inequality that failed, if any did.
  std::optional<Violation> violation{};

  void count_case(bool binding);
  /// Keeps the highest value given so far as the figure.
  void raise_figure(const Rational& value);
  /// Keeps the lowest value given so far as the figure.
  void lower_figure(const Rational& value);
  /// If `inequality` is the first to fail, stores it as the violation and returns that, so that the
  /// caller can add evidence. Otherwise returns null.
  Violation* require(Inequality inequality);
};

enum class Effort { Quick, Standard, Deep };

/// A numbered list of cases, each made on demand, so that threads and machines can divide them.
/// `at` must be pure and thread-safe.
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
  /// Bounds the solvers' work on a generated instance. Group the variables of each class by
  /// probability and cost: the product of (group size + 1) over all groups is at most this. So an
  /// instance with many variables has few distinct ones.
  double max_states = 1 << 12;
  /// Whether tests may have costs other than 1.
  bool test_costs = false;
  /// If set, moves a generated or shrunk instance into a narrower domain, such as k = 1.
  std::function<Instance(const Instance&)> adjust{};
};

/// For a claim about a family of instances with one member for each whole number from `least`.
struct Family {
  int least;
  /// The largest member whose check is quick.
  int most;
  /// Makes the member with a given number. The case should hold that number as its parameter
  /// "member", so that a failure can be shrunk to the least failing member.
  std::function<Case(int)> member;
};

/// Describes Outcome::figure: what it is called, and in which direction it approaches failure.
struct Figure {
  enum class Worse { Higher, Lower };

  std::string name{};
  Worse worse = Worse::Higher;
  /// What the claim allows, in words, such as "at most 6".
  std::string bound{};
};

/// A deliberately wrong variant of a claim. A check that fails to refute it is too weak.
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
    /// The step fails only at the edge of its range, such as B = 0.
    CornerCase,
    /// What the paper says is true, but it leaves the reason to the reader.
    OmittedArgument
  };

  std::string paper_says;
  std::string what_happens;
  std::string repair;
  /// The ids of the claims that must pass for the lemma to survive this finding: usually the lemma
  /// itself and the repaired step.
  std::vector<std::string> survives_if;
  Weight weight = Weight::NeedsRepair;
  /// What is wrong, in a few words. If empty, the report shows the claim's id.
  std::string title{};
  /// The id of another step that fails for the same reason. The report merges the two.
  std::string same_cause_as{};
};

/// Asks the audit for a certificate of an optimum that the check used, so that mbt-certcheck can
/// confirm that optimum independently.
struct CertificateRequest {
  enum class Kind { OptimalCost, BestProbability, BudgetFactor, Frontier };

  Kind kind;
  /// For BestProbability: the expected budget.
  Rational budget{};
  /// For BudgetFactor: the strategy whose prunings are compared with the optimal curve q*.
  std::optional<NamedStrategy> strategy{};
};

struct Attachment {
  std::string file_name;
  std::string text;
};

struct PaperReference {
  /// As in the compiled paper: "Lemma 6".
  std::string number{};
  /// The label in the paper's LaTeX source, if there is one.
  std::string label{};
};

/// The paper's numbered results.
enum class PaperResult { Theorem1, Lemma1, Lemma2, Lemma3, Lemma4, Lemma5, Lemma6, Lemma7, Lemma8 };

/// Claims of one series, such as the cases of a proof, are reported as one entry.
struct SeriesMember {
  std::string series;
  /// The claim's number within the series, such as "1.2".
  std::string number;
};

struct Claim {
  /// A step is a line of pseudocode or proof, read literally; it can fail where its lemma stands.
  enum class Kind { Statement, Step };
  /// `Symbolic` decides each case for all real probabilities, so passing is `proved`, not `holds`.
  /// `Formal` has a proof assistant check a proof for all sizes, and passing is `proved` too.
  enum class Evidence { Instances, Symbolic, Formal };
  /// Whose claim it is. `Ours` goes beyond the paper, and a `Repair` is our corrected version of
  /// one of the paper's steps. Neither is counted for or against the paper.
  enum class Origin { Paper, Ours, Repair };

  std::string id{};
  Kind kind = Kind::Statement;
  Evidence evidence = Evidence::Instances;
  PaperReference paper{};
  std::string statement{};
  /// How the check decides the statement, in words.
  std::string method{};
  /// Which cases count as binding, in words.
  std::string binding_when{};
  /// The ids of the claims that the proof of this one uses.
  std::vector<std::string> rests_on{};
  Figure figure{};
  /// The constant of the statement, such as the 6 of "at most 6B", if --constant may replace it.
  std::optional<Rational> constant{};
  /// Set if a constant of 0 or less means nothing, and is to be refused as bad input.
  bool constant_is_positive = false;
  /// The check must refute every mutant. A mutant's run stops at its first violation.
  std::vector<Mutant> mutants{};
  /// Names in Outcome::tallies. If one of them is 0 after the whole suite, then a kind of case that
  /// matters never came up, and the verdict is `vacuous`.
  std::vector<std::string> required_tallies{};

  /// The cases for `check` and `audit`. If unset, they come from `domain` or `family`.
  std::function<Suite(Effort, std::uint64_t seed)> suite{};
  /// Fuzzing, shrinking and search need a domain or a family.
  std::optional<Domain> domain{};
  std::optional<Family> family{};
  /// Pure and thread-safe. Throws InputError on an instance that the claim is not about, which the
  /// runner skips and counts. Any exception but that and LimitError is a crash, after which the
  /// claim cannot pass.
  std::function<Outcome(const Case&, const CheckSettings&)> check{};

  std::optional<Finding> finding{};
  /// Pictures and tables for the report, given the case with the worst figure.
  std::function<std::vector<Exhibit>(const Case& worst, Effort)> exhibits{};
  std::function<std::vector<CertificateRequest>(const Case&, const CheckSettings&)> certificates{};
  /// Files for the audit's `obligations` folder.
  std::function<std::vector<Attachment>()> attachments{};

  /// The numbered result that this claim states, or whose proof it is part of.
  std::optional<PaperResult> result{};
  Origin origin = Origin::Paper;
  /// Set if the check needs an outside program. If that program is missing, this returns what to
  /// install, and an audit leaves the claim out.
  std::function<std::optional<std::string>()> missing_tool{};
  std::optional<SeriesMember> series{};
  /// Set if the check takes some values from formulas that we derived, and not from a solver.
  bool uses_closed_forms = false;
  /// Parameters that only lead a replay to the failure. Reports leave them out, since
  /// Violation::context says the same in words.
  std::vector<std::string> replay_parameters{};
};

/// Runs the whole mbt command line, with `own_claims` beside the paper's. Returns the exit code.
int run_command_line(int argc, const char* const* argv, std::vector<Claim> own_claims = {});

}  // namespace mbt
