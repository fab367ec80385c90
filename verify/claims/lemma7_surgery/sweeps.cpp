#include "verify/claims/lemma7_surgery/sweeps.hpp"

#include <fmt/format.h>

#include <mbt/algorithms.hpp>
#include <numeric>
#include <set>

#include "enumerators/reference/literal/decision_trees.hpp"
#include "src/core/random.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/lemma7_surgery/rc_pruning.hpp"

namespace mbt::paper {
namespace {

constexpr int kListedPrunings = 128;
constexpr int kListedTrees = 9;
constexpr int kSamples = 6;
constexpr int kMostCountedVariables = 6;
constexpr int kMostLeadersPerList = 5;
constexpr int kSampledRounds = 5;
constexpr int kSampledTests = 5;
/// These two limits count the nodes of a strategy once it is unfolded into a tree. The first is for
/// the strategies that a sweep adds to its samples, and the second for one that the user gives.
constexpr double kLargestIncluded = 80;
constexpr double kLargestGiven = 10'000;

using Visit = std::function<void(const Strategy&)>;

double unfolded_size(const Strategy& strategy) {
  std::vector<double> size(strategy.size());
  for (NodeId id = Strategy::kStop + 1; id < strategy.size(); ++id) {
    size[id] = 1 + size[strategy.node(id).on_zero] + size[strategy.node(id).on_one];
  }
  return size[strategy.root()];
}

void require_few_nodes(const Strategy& strategy) {
  if (unfolded_size(strategy) <= kLargestGiven) return;
  throw LimitError(fmt::format("the strategy unfolds to too large a tree; {} nodes would fit",
                               static_cast<int>(kLargestGiven)));
}

/// Visits all the trees if there are at most `few`, or if the case asks for all. Returns whether it
/// did so.
bool list_trees(const Case& given, const std::function<TreeSet()>& all, int few,
                const Visit& visit) {
  const bool asked = given.parameters.contains(kListAll);
  if (!asked && given.instance.size() > kMostCountedVariables) return false;
  const TreeSet trees = all();
  if (!asked && trees.count() > few) return false;
  trees.for_each(visit);
  return true;
}

/// Seeds a generator from the instance, so that checking it again draws the same samples.
Random random_for(const Instance& instance, int stream) {
  std::uint64_t seed = needs_of(instance).ones;
  for (const Variable& variable : instance.variables()) {
    seed = seed * 1'000'003 + variable.p.get_num().get_ui() * 1009 + variable.p.get_den().get_ui();
  }
  return Random(seed, stream);
}

NodeId add_sampled_pruning(Strategy& pruning, const Strategy& whole, NodeId id, int rounds,
                           Random& random) {
  const Strategy::Node& node = whole.node(id);
  if (node.kind == Strategy::Kind::Stop) return Strategy::kStop;
  if (node.round == Strategy::Round::Start) {
    if (random.between(1, kSampledRounds) <= rounds) return Strategy::kStop;
    ++rounds;
  }
  const NodeId on_zero = add_sampled_pruning(pruning, whole, node.on_zero, rounds, random);
  const NodeId on_one = add_sampled_pruning(pruning, whole, node.on_one, rounds, random);
  return pruning.add_test(node.variable, on_zero, on_one, node.round);
}

void for_each_pruning(const Case& given, const Strategy& whole, int leader, const Visit& visit) {
  const auto all = [&] { return all_prunings(whole, StopAt::EndOfRound); };
  if (list_trees(given, all, kListedPrunings, visit)) return;
  if (unfolded_size(whole) <= kLargestIncluded) visit(whole);
  Random random = random_for(given.instance, leader);
  for (int sample = 0; sample < kSamples; ++sample) {
    Strategy pruning;
    add_sampled_pruning(pruning, whole, whole.root(), 0, random);
    visit(pruning);
  }
}

struct Leader {
  int variable;
  TieOrder ties;
};

/// Chooses the variables to try as x_i: all of a short list, and four of a long one. The two tie
/// orders only exchange equal variables, so the places in a list alternate between them.
std::vector<Leader> leaders_of(const Instance& instance) {
  const std::array orders{TieOrder::EarlierFirst, TieOrder::LaterFirst};
  const std::array lists{inside_out_lists(instance, orders[0]),
                         inside_out_lists(instance, orders[1])};
  std::vector<Leader> leaders;
  for (const auto list : {&InsideOutLists::low, &InsideOutLists::high}) {
    const int size = static_cast<int>((lists[0].*list).size());
    for (int place = 0; place < size; ++place) {
      const bool telling = place <= 1 || place == size / 2 || place == size - 1;
      if (size > kMostLeadersPerList && !telling) continue;
      const int turn = (place + 1) % 2;
      leaders.push_back({(lists[turn].*list)[place], orders[turn]});
    }
  }
  return leaders;
}

std::vector<Leader> leaders_of(const Case& given) {
  const auto found = given.parameters.find("leader");
  if (found == given.parameters.end()) {
    if (given.strategy) throw InputError("a given strategy needs the parameter 'leader'");
    return leaders_of(given.instance);
  }
  const Rational& number = found->second;
  if (number.get_den() != 1 || number < 1 || number > given.instance.size()) {
    throw InputError(fmt::format("the parameter 'leader' is {}, but must be one of 1 to {}",
                                 to_display(number), given.instance.size()));
  }
  return {{static_cast<int>(number.get_num().get_si()) - 1,
           given_ties(given).value_or(TieOrder::EarlierFirst)}};
}

void require_given_pruning(const Case& given, const Strategy& whole) {
  require_few_nodes(*given.strategy);
  if (const auto departure = find_departure(given.instance, *given.strategy, whole)) {
    throw InputError("the given strategy is not a pruning that this claim is about: " +
                     departure->description);
  }
}

NodeId add_sampled_tree(Strategy& tree, std::vector<int> untested, int tests, Random& random) {
  if (untested.empty() || random.between(2, 2 * kSampledTests) <= 2 * tests) return Strategy::kStop;
  if (random.between(1, 10) == 1) {
    const NodeId on_tails = add_sampled_tree(tree, untested, tests + 1, random);
    const NodeId on_heads = add_sampled_tree(tree, untested, tests + 1, random);
    return tree.add_coin(fraction(random.between(1, 4), 5), on_tails, on_heads);
  }
  const int variable = random.pick(untested);
  std::erase(untested, variable);
  const NodeId on_zero = add_sampled_tree(tree, untested, tests + 1, random);
  const NodeId on_one = add_sampled_tree(tree, untested, tests + 1, random);
  return tree.add_test(variable, on_zero, on_one);
}

void for_each_tree(const Case& given, const Visit& visit) {
  const Instance& instance = given.instance;
  if (given.strategy) {
    validate(instance, *given.strategy);
    require_few_nodes(*given.strategy);
    return visit(*given.strategy);
  }
  const auto all = [&] { return all_strategies(instance, Stopping::Anywhere); };
  if (list_trees(given, all, kListedTrees, visit)) return;
  for (const Strategy& classic :
       {fixed_order(instance, increasing_order(instance)),
        fixed_order(instance, decreasing_order(instance)), optimal_k_of_n(instance)}) {
    if (unfolded_size(classic) <= kLargestIncluded) visit(classic);
  }
  Random random = random_for(instance, 0);
  std::vector<int> variables(instance.size());
  std::iota(variables.begin(), variables.end(), 0);
  for (int sample = 0; sample < kSamples; ++sample) {
    Strategy tree;
    tree.set_root(add_sampled_tree(tree, variables, 0, random));
    visit(tree);
  }
}

}  // namespace

std::optional<TieOrder> given_ties(const Case& given) {
  const auto found = given.parameters.find("later_first");
  if (found == given.parameters.end()) return std::nullopt;
  return found->second == 0 ? TieOrder::EarlierFirst : TieOrder::LaterFirst;
}

void record_ties(Violation& violation, const Instance& instance, TieOrder ties) {
  violation.parameters["later_first"] = ties == TieOrder::LaterFirst ? 1 : 0;
  std::set<Rational> distinct;
  for (const Variable& variable : instance.variables()) distinct.insert(variable.p);
  if (ties == TieOrder::LaterFirst && std::ssize(distinct) < instance.size()) {
    violation.context += "; of equal variables, the later goes first";
  }
}

Outcome sweep_prunings(const Case& given, const WholeStrategy& whole_strategy,
                       const std::function<void(Outcome&, const GivenPruning&)>& check) {
  const Instance& instance = given.instance;
  require_k_of_n(instance, "this claim");
  Outcome outcome;
  for (const Leader& leader : leaders_of(given)) {
    const PseudoLists lists =
        pseudo_lists(instance, leader.variable, leader.ties, nothing_known(instance));
    const Strategy sorted = inside_out(instance, leader.ties);
    const Strategy whole = whole_strategy(instance, leader.variable, leader.ties);
    const Visit visit = [&](const Strategy& pruning) {
      if (outcome.violation) return;
      check(outcome, {lists, leader.ties, sorted, pruning});
      if (!outcome.violation) return;
      Violation& violation = *outcome.violation;
      violation.context = fmt::format("x_i is {}{}{}", instance.variable(leader.variable).name,
                                      violation.context.empty() ? "" : "; ", violation.context);
      violation.parameters["leader"] = leader.variable + 1;
      record_ties(violation, instance, leader.ties);
      violation.input_strategy = pruning;
    };
    if (given.strategy) {
      require_given_pruning(given, whole);
      visit(*given.strategy);
    } else {
      for_each_pruning(given, whole, leader.variable, visit);
    }
    if (outcome.violation) break;
  }
  return outcome;
}

Outcome sweep_trees(const Case& given,
                    const std::function<void(Outcome&, const Strategy&)>& check) {
  require_k_of_n(given.instance, "this claim");
  Outcome outcome;
  for_each_tree(given, [&](const Strategy& tree) {
    if (outcome.violation) return;
    check(outcome, tree);
    if (outcome.violation) outcome.violation->input_strategy = tree;
  });
  return outcome;
}

}  // namespace mbt::paper
