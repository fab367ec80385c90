#include "src/algorithms/class_in_phase.hpp"

#include <mbt/limits.hpp>

namespace mbt::alg {
namespace {

/// How far SteepestAscent has come in a class. `ones` and `zeros` include all outcomes of OPT1.
struct AscentPosition {
  struct InGroup {
    /// How many variables of the group SteepestAscent has been through.
    int passed = 0;
    /// How many of the ones that OPT1 found in the group SteepestAscent has yet to meet.
    int ones_in_urn = 0;

    auto operator<=>(const InGroup&) const = default;
  };

  std::vector<InGroup> groups;
  int ones = 0;
  int zeros = 0;

  auto operator<=>(const AscentPosition&) const = default;
};

class ClassFollower {
 public:
  ClassFollower(const ResidualClass& remainder, const std::vector<Rational>& levels,
                const Strategy& pruning, const std::vector<Opt1Outcomes>& samples)
      : remainder_(remainder),
        levels_(levels),
        pruning_(pruning),
        samples_(samples),
        arrivals_(pruning.root() + 1) {
    for (int group = 0; group < std::ssize(samples); ++group) {
      group_of_.resize(group_of_.size() + remainder.groups[group].count, group);
      start_.groups.push_back({0, samples[group].ones});
      start_.ones += samples[group].ones + (samples[group].closing_one ? 1 : 0);
      start_.zeros += samples[group].size - samples[group].ones;
    }
  }

  ClassInPhase follow() {
    result_.satisfied_by_opt1 = is_satisfied(start_);
    result_.failed_by_opt1 = has_failed(start_);
    arrivals_.back()[start_] = 1;
    for (NodeId id = pruning_.root(); id > Strategy::kStop; --id) {
      for (const auto& [position, probability] : arrivals_[id]) step(id, position, probability);
      arrivals_[id].clear();
    }
    for (const auto& [position, probability] : arrivals_[Strategy::kStop]) {
      finish(position, probability);
    }
    return std::move(result_);
  }

 private:
  bool is_satisfied(const AscentPosition& position) const { return position.ones >= remainder_.k; }
  bool has_failed(const AscentPosition& position) const {
    return position.zeros > std::ssize(group_of_) - remainder_.k;
  }

  void arrive(NodeId id, AscentPosition position, const Rational& probability) {
    if (probability != 0) arrivals_[id][std::move(position)] += probability;
  }

  void step(NodeId id, const AscentPosition& position, const Rational& probability) {
    check_limits();
    const Strategy::Node& node = pruning_.node(id);
    AscentPosition after_zero = position;
    AscentPosition after_one = position;
    const Rational p = node.kind == Strategy::Kind::Coin
                           ? pruning_.heads_probability(id)
                           : test(group_of_[node.variable], probability, after_zero, after_one);
    arrive(node.on_zero, std::move(after_zero), probability * (1 - p));
    arrive(node.on_one, std::move(after_one), probability * p);
  }

  /// Tests the next variable of `group`, and returns the chance of a 1. The last two arguments
  /// start as copies of the position, and become the positions after each outcome.
  Rational test(int group, const Rational& probability, AscentPosition& after_zero,
                AscentPosition& after_one) {
    const Opt1Outcomes& sample = samples_[group];
    const int passed = after_zero.groups[group].passed++;
    ++after_one.groups[group].passed;
    if (passed < sample.size) {
      return fraction(after_one.groups[group].ones_in_urn--, sample.size - passed);
    }
    if (passed < sample.tested()) return 1;
    result_.cost += probability;
    if (!has_failed(after_zero)) {
      result_.cost_until_failed += probability;
      if (!is_satisfied(after_zero)) result_.cost_until_decided += probability;
    }
    ++after_zero.zeros;
    ++after_one.ones;
    return levels_[remainder_.groups[group].level];
  }

  void finish(const AscentPosition& position, const Rational& probability) {
    const int paid = position.ones + position.zeros - start_.ones - start_.zeros;
    const RunWeight mass{probability, probability * paid};
    if (is_satisfied(position) || has_failed(position)) {
      (is_satisfied(position) ? result_.satisfied : result_.failed) += mass;
      return;
    }
    ResidualClass rest{remainder_.k - position.ones, {}};
    for (std::size_t group = 0; group < samples_.size(); ++group) {
      const auto [level, count] = remainder_.groups[group];
      const int left = count - std::max(position.groups[group].passed, samples_[group].tested());
      if (left > 0) rest.groups.push_back({level, left});
    }
    result_.undecided[rest] += mass;
  }

  const ResidualClass& remainder_;
  const std::vector<Rational>& levels_;
  const Strategy& pruning_;
  const std::vector<Opt1Outcomes>& samples_;
  std::vector<int> group_of_;
  AscentPosition start_;
  std::vector<std::map<AscentPosition, Rational>> arrivals_;
  ClassInPhase result_;
};

}  // namespace

ClassSpec spec_of(const ResidualClass& remainder, const std::vector<Rational>& levels) {
  ClassSpec spec{remainder.k, {}};
  for (const auto [level, count] : remainder.groups) {
    spec.variables.insert(spec.variables.end(), count, {levels[level]});
  }
  return spec;
}

RunWeight& RunWeight::operator+=(const RunWeight& other) {
  probability += other.probability;
  cost += other.cost;
  return *this;
}

RunWeight RunWeight::operator*(const RunWeight& other) const {
  return {probability * other.probability, cost * other.probability + probability * other.cost};
}

ClassInPhase follow_class(const ResidualClass& remainder, const std::vector<Rational>& levels,
                          const Strategy& pruning, const std::vector<Opt1Outcomes>& samples) {
  return ClassFollower(remainder, levels, pruning, samples).follow();
}

}  // namespace mbt::alg
