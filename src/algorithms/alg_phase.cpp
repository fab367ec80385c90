#include "src/algorithms/alg_phase.hpp"

#include <algorithm>

#include "src/algorithms/steepest_ascent.hpp"
#include "src/core/unfolding.hpp"

namespace mbt::alg {
namespace {

/// The probability of exactly `ones` active variables among `size`.
Rational binomial_probability(int size, int ones, const Rational& p) {
  Integer ways;
  mpz_bin_uiui(ways.get_mpz_t(), size, ones);
  return ways * power(p, ones) * power(1 - p, size - ones);
}

class PhaseAnalysis {
 public:
  PhaseAnalysis(const ResidualState& state, const std::vector<Rational>& levels,
                const PhaseBudgets& budgets, const AlgSettings& settings)
      : state_(state),
        levels_(levels),
        opt1_budget_(budgets.opt1),
        eager_(settings.stop == AlgStop::AtCertificate) {
    std::vector<ClassSpec> specs;
    for (const ResidualClass& remainder : state) specs.push_back(spec_of(remainder, levels));
    const Instance instance = Instance::partition(specs);
    const std::vector<Rational> shares =
        steepest_ascent_budgets(instance, budgets.ascent, settings.ties, settings.solver);
    for (int j = 0; j < std::ssize(state); ++j) {
      classes_.push_back(
          {pruned_inside_out(instance.only_class(j), shares[j], settings.ties, settings.solver),
           state[j].k, std::vector<Opt1Outcomes>(state[j].groups.size())});
      for (int group = 0; group < std::ssize(state[j].groups); ++group) {
        opt1_groups_.push_back({j, group, state[j].groups[group].level});
      }
    }
    if (settings.ties.variables == TieOrder::LaterFirst) std::ranges::reverse(opt1_groups_);
    std::ranges::stable_sort(opt1_groups_, {}, &Opt1Group::level);
    if (eager_) {
      const Strategy greedy = opt1(instance, budgets.opt1, settings.ties.variables);
      result_.cost = evaluate(instance, stop_at_certificate(instance, greedy)).cost;
    }
  }

  PhaseFromState analyse() {
    branch_on_opt1(0, 0, 1);
    return std::move(result_);
  }

 private:
  /// Variables of one class and one probability, which OPT1 tests one after the other.
  struct Opt1Group {
    int class_index;
    int group;
    int level;
  };
  struct ClassOnBranch {
    /// What SteepestAscent runs on this class.
    Strategy pruning;
    /// This and `samples` describe the outcomes of OPT1 on the branch being followed.
    int ones_missing;
    std::vector<Opt1Outcomes> samples;
    /// The results of follow_class() so far, since many branches agree on this class.
    std::map<std::vector<Opt1Outcomes>, ClassInPhase> known_fates{};
  };

  /// Goes through all outcomes of OPT1 from the group `next` on, after `spent` tests.
  void branch_on_opt1(std::size_t next, int spent, const Rational& probability) {
    check_limits();
    if (probability == 0) return;
    while (next < opt1_groups_.size() && classes_[opt1_groups_[next].class_index].ones_missing == 0)
      ++next;
    if (next == opt1_groups_.size() || spent == opt1_budget_) {
      add_ascent({probability, probability * spent});
      return;
    }
    const auto [j, group, level] = opt1_groups_[next];
    const Rational& p = levels_[level];
    ClassOnBranch& tested = classes_[j];
    const int missing = tested.ones_missing;
    const int most = std::min(state_[j].groups[group].count, opt1_budget_ - spent);
    for (int ones = 0; ones < missing && ones <= most; ++ones) {
      tested.samples[group] = {most, ones};
      tested.ones_missing = missing - ones;
      branch_on_opt1(next + 1, spent + most, probability * binomial_probability(most, ones, p));
    }
    tested.ones_missing = 0;
    for (int size = missing - 1; size < most; ++size) {
      tested.samples[group] = {size, missing - 1, true};
      branch_on_opt1(next + 1, spent + size + 1,
                     probability * binomial_probability(size, missing - 1, p) * p);
    }
    tested.samples[group] = {};
    tested.ones_missing = missing;
  }

  const ClassInPhase& fate_of(int j) {
    ClassOnBranch& each = classes_[j];
    const auto [fate, is_new] = each.known_fates.try_emplace(each.samples);
    if (is_new) fate->second = follow_class(state_[j], levels_, each.pruning, each.samples);
    return fate->second;
  }

  /// Adds what SteepestAscent does after the current outcomes of OPT1 to the result.
  void add_ascent(const RunWeight& branch) {
    std::vector<const ClassInPhase*> fates;
    Rational none_failed = 1;
    Rational all_satisfied = 1;
    Rational cost = 0;
    for (int j = 0; j < std::ssize(state_); ++j) {
      const ClassInPhase& fate = *fates.emplace_back(&fate_of(j));
      none_failed *= 1 - fate.failed.probability;
      all_satisfied *= fate.satisfied.probability;
      cost += fate.cost;
    }
    result_.zero_certificate += branch.probability * (1 - none_failed);
    result_.one_certificate += branch.probability * all_satisfied;
    if (eager_) {
      result_.cost += branch.probability * eager_ascent_cost(fates);
    } else {
      result_.cost += branch.cost + branch.probability * cost;
    }
    if (none_failed != all_satisfied) add_successors(fates, branch);
  }

  /// The cost of SteepestAscent if it stops at a certificate. It reaches a class only if no earlier
  /// class has failed. It stops when that class is satisfied only if SteepestAscent or OPT1 has
  /// satisfied every earlier class, and OPT1 every later one.
  static Rational eager_ascent_cost(const std::vector<const ClassInPhase*>& fates) {
    std::size_t last_open = 0;
    for (std::size_t j = 0; j < fates.size(); ++j) {
      if (fates[j]->failed_by_opt1) return 0;
      if (!fates[j]->satisfied_by_opt1) last_open = j;
    }
    Rational cost = 0;
    Rational none_failed = 1;
    Rational all_satisfied = 1;
    for (std::size_t j = 0; j < fates.size(); ++j) {
      const ClassInPhase& fate = *fates[j];
      const Rational decisive = j >= last_open ? all_satisfied : 0;
      cost +=
          decisive * fate.cost_until_decided + (none_failed - decisive) * fate.cost_until_failed;
      none_failed *= 1 - fate.failed.probability;
      all_satisfied *= fate.satisfied.probability;
    }
    return cost;
  }

  static void merge(std::map<ResidualState, Successor>& into, ResidualState state,
                    Successor successor) {
    const auto [entry, is_new] = into.try_emplace(std::move(state));
    if (is_new) entry->second.places = std::move(successor.places);
    entry->second.mass += successor.mass;
  }

  void add_successors(const std::vector<const ClassInPhase*>& fates, const RunWeight& branch) {
    std::map<ResidualState, Successor> prefixes{{{}, {branch, {}}}};
    for (int j = 0; j < std::ssize(fates); ++j) {
      std::map<ResidualState, Successor> longer;
      for (const auto& [prefix, so_far] : prefixes) {
        check_limits();
        if (fates[j]->satisfied.probability != 0) {
          merge(longer, prefix, {so_far.mass * fates[j]->satisfied, so_far.places});
        }
        for (const auto& [remainder, mass] : fates[j]->undecided) {
          ResidualState state = prefix;
          Successor successor{so_far.mass * mass, so_far.places};
          state.push_back(remainder);
          successor.places.push_back(j);
          merge(longer, std::move(state), std::move(successor));
        }
      }
      prefixes = std::move(longer);
    }
    for (auto& [state, successor] : prefixes) {
      if (!state.empty()) merge(result_.successors, state, std::move(successor));
    }
  }

  const ResidualState& state_;
  const std::vector<Rational>& levels_;
  int opt1_budget_;
  bool eager_;
  std::vector<ClassOnBranch> classes_;
  std::vector<Opt1Group> opt1_groups_;
  PhaseFromState result_;
};

}  // namespace

PhaseFromState analyse_phase(const ResidualState& state, const std::vector<Rational>& levels,
                             const PhaseBudgets& budgets, const AlgSettings& settings) {
  return PhaseAnalysis(state, levels, budgets, settings).analyse();
}

}  // namespace mbt::alg
