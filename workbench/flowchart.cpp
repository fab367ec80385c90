// Steps are made from the endings up, and two that test the same variable and lead to the same
// places are one step. The number of distinct steps only grows, so a flowchart that is too long is
// given up early, long before all of the strategy's paths have been followed.
//
// Some short flowcharts have very many paths: thirty pairs in series have 60 steps and a billion
// paths. When the paths run out before the steps do, the strategy's graph is used instead.
#include "workbench/flowchart.hpp"

#include <algorithm>
#include <map>
#include <mbt/limits.hpp>
#include <mbt/optimum.hpp>
#include <tuple>

#include "src/core/unfolding.hpp"

namespace mbt::workbench {
namespace {

/// How many tests may be followed, on all paths together, for each step that is allowed.
constexpr int kVisitsPerStep = 32;

struct TooManySteps {};
struct TooManyPaths {};

class FlowchartBuilder {
 public:
  using Target = Flowchart::Target;

  FlowchartBuilder(const Instance& instance, int most_steps)
      : instance_(instance), most_steps_(most_steps), visits_left_(kVisitsPerStep * most_steps) {}

  Target follow(const Course& course, Assignment& known) {
    check_limits();
    if (const std::optional<Ending> ending = ending_of(instance_, known)) return *ending;
    if (--visits_left_ < 0) throw TooManyPaths{};
    const std::optional<int> variable = course.next_test(known);
    if (!variable) return follow(Course(instance_, known, std::nullopt, 0), known);
    known[*variable] = Value::Zero;
    const Target on_fail = follow(course, known);
    known[*variable] = Value::One;
    const Target on_pass = follow(course, known);
    known[*variable] = Value::Unknown;
    return add({*variable, on_pass, on_fail});
  }

  /// Throws TooManyPaths if the graph cannot stand in for them: it has a coin, or stops undecided.
  void follow_graph(const Remainder& rest, const Strategy& graph) {
    const std::vector<Situation> situations = unfold(rest.instance, graph);
    std::map<int, Target> targets;
    const std::function<Target(int, int)> target_of = [&](int index, int last_test) -> Target {
      const Situation& situation = situations[index];
      if (situation.held == Certificate::One) return Ending{true};
      if (situation.held == Certificate::Zero) {
        return instance_.is_partition() ? Ending{false, instance_.class_of(last_test)}
                                        : Ending{false};
      }
      if (const auto seen = targets.find(index); seen != targets.end()) return seen->second;
      const Strategy::Node& node = graph.node(situation.node);
      if (node.kind != Strategy::Kind::Test) throw TooManyPaths{};
      const int variable = rest.original[node.variable];
      const Target on_fail = target_of(situation.on_zero, variable);
      return targets[index] = add({variable, target_of(situation.on_one, variable), on_fail});
    };
    target_of(0, 0);
  }

  /// Reverses the steps, so that every jump goes forward and a pass tends to lead to the next line.
  Flowchart finish() && {
    if (steps_.empty()) return {};
    const int last = static_cast<int>(steps_.size()) - 1;
    for (Flowchart::Step& step : steps_) {
      for (Target* target : {&step.on_pass, &step.on_fail}) {
        if (int* index = std::get_if<int>(target)) *index = last - *index;
      }
    }
    std::ranges::reverse(steps_);
    return {std::move(steps_), costs_.back().expected, costs_.back().worst};
  }

 private:
  /// The cost of a step and of all that follows it.
  struct Costs {
    Rational expected;
    Rational worst;
  };

  /// Steps get their indices, and endings get distinct negative numbers.
  static int key_of(const Target& target) {
    const auto* ending = std::get_if<Ending>(&target);
    if (ending == nullptr) return std::get<int>(target);
    return ending->works ? -1 : -3 - ending->failed_class;
  }

  Costs costs_of(const Target& target) const {
    return std::holds_alternative<int>(target) ? costs_[std::get<int>(target)] : Costs{};
  }

  Target add(const Flowchart::Step& step) {
    const auto [entry, is_new] =
        indices_.try_emplace({step.variable, key_of(step.on_pass), key_of(step.on_fail)},
                             static_cast<int>(steps_.size()));
    if (!is_new) return entry->second;
    if (entry->second == most_steps_) throw TooManySteps{};
    const Variable& test = instance_.variable(step.variable);
    const Costs pass = costs_of(step.on_pass);
    const Costs fail = costs_of(step.on_fail);
    steps_.push_back(step);
    costs_.push_back({test.cost + test.p * pass.expected + (1 - test.p) * fail.expected,
                      test.cost + std::max(pass.worst, fail.worst)});
    return entry->second;
  }

  const Instance& instance_;
  int most_steps_;
  int visits_left_;
  std::vector<Flowchart::Step> steps_;
  std::vector<Costs> costs_;
  std::map<std::tuple<int, int, int>, int> indices_;
};

std::optional<Rational> exact_cost_left(const Course& course, const Assignment& known) {
  constexpr int kMostVariablesSolved = 150;
  constexpr int kMostStepsFollowed = 64;
  // The rest of an optimal strategy is optimal for what is left.
  if (course.is_optimal()) {
    const Instance left = remainder_of(course.instance(), known).instance;
    if (left.size() <= kMostVariablesSolved) return optimal_cost(left).cost;
  }
  const std::optional<Flowchart> chart = flowchart_of(course, known, kMostStepsFollowed);
  return chart ? std::optional(chart->expected_cost) : std::nullopt;
}

}  // namespace

std::optional<Flowchart> flowchart_of(const Course& course, const Assignment& known,
                                      int most_steps) try {
  // Every variable on which f depends needs a step.
  if (std::ssize(relevant_variables(course.instance(), known)) > most_steps) return std::nullopt;
  try {
    FlowchartBuilder builder(course.instance(), most_steps);
    Assignment path = known;
    builder.follow(course, path);
    return std::move(builder).finish();
  } catch (const TooManyPaths&) {
    const std::optional<Strategy> graph = known == course.start() ? course.graph() : std::nullopt;
    if (!graph) return std::nullopt;
    FlowchartBuilder builder(course.instance(), most_steps);
    builder.follow_graph(course.remainder(), *graph);
    return std::move(builder).finish();
  }
} catch (const TooManySteps&) {
  return std::nullopt;
} catch (const TooManyPaths&) {
  return std::nullopt;
}

Outlook outlook_of(const Course& course, const Assignment& known, Sampling sampling) {
  const Instance& instance = course.instance();
  const std::optional<Rational> cost = exact_cost_left(course, known);
  const std::optional<Rational> chance = chance_of_working(instance, known);
  if (cost && chance) return {Figure{*cost}, {*chance}};

  const Walk walk = [&](const auto& outcomes, auto&) { return course.run(known, outcomes); };
  const Simulation runs = sample(instance, walk, sampling);
  Outlook outlook{std::nullopt, chance ? Figure{*chance} : figure_of(runs.one_certificate)};
  if (cost) {
    outlook.cost_left = Figure{*cost};
  } else if (runs.zero_certificate.value + runs.one_certificate.value == 1) {
    outlook.cost_left = figure_of(runs.cost);
    outlook.cost_left->value -= cost_of(instance, known);
  }
  return outlook;
}

}  // namespace mbt::workbench
