#include "enumerators/reference/plain/symmetry.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace mbt::plain {
namespace {

/// Counting stops at this number of states. Nothing so large fits in memory, and up to here doubles
/// count exactly.
constexpr double kHopeless = 1e15;

/// The probability and the cost of a variable.
using Kind = std::pair<Rational, Rational>;

Kind kind_of(const Instance& instance, int variable) {
  return {instance.variable(variable).p, instance.variable(variable).cost};
}

std::map<Kind, EqualVariables> groups_of(const Instance& instance, const PartitionClass& block) {
  std::map<Kind, EqualVariables> groups;
  for (int variable = block.first; variable < block.end(); ++variable) {
    groups[kind_of(instance, variable)].push_back(variable);
  }
  return groups;
}

/// For each t, the number of ways to pick t variables from the groups, where variables of one group
/// count as the same. Empty if there are more than kHopeless ways.
std::vector<double> ways_to_draw(const GroupedClass& groups) {
  std::vector<double> ways{1};
  double in_all = 1;
  for (const EqualVariables& group : groups) {
    in_all *= static_cast<double>(group.size() + 1);
    if (in_all > kHopeless) return {};
    ways.resize(ways.size() + group.size());
    // Multiplies by 1 + x + ... + x^size, which is (1 - x^(size + 1)) / (1 - x).
    for (std::size_t total = 1; total < ways.size(); ++total) ways[total] += ways[total - 1];
    for (std::size_t total = ways.size() - 1; total > group.size(); --total) {
      ways[total] -= ways[total - group.size() - 1];
    }
  }
  return ways;
}

double count_class_states(const ClassFamily& family) {
  if (family.k == 0) return 1;
  const std::vector<double> ways = ways_to_draw(family.shape());
  if (ways.empty()) return kHopeless;
  const int size = static_cast<int>(ways.size()) - 1;
  double states = 1;
  for (int untested = 1; untested <= size; ++untested) {
    const int least_need = std::max(1, family.k - (size - untested));
    states += ways[untested] * (std::min(family.k, untested) - least_need + 1);
  }
  return states;
}

}  // namespace

std::vector<ClassFamily> class_families(const Instance& instance) {
  using Signature = std::pair<int, std::map<Kind, std::size_t>>;
  std::map<Signature, std::size_t> family_of;
  std::vector<ClassFamily> families;
  for (const PartitionClass& block : instance.classes()) {
    std::map<Kind, EqualVariables> groups = groups_of(instance, block);
    Signature signature{block.k, {}};
    for (const auto& [kind, group] : groups) signature.second.emplace(kind, group.size());

    const auto [entry, is_new] = family_of.try_emplace(std::move(signature), families.size());
    GroupedClass member;
    if (is_new) {
      families.push_back({block.k, {}});
      for (auto& [kind, group] : groups) member.push_back(std::move(group));
      std::ranges::sort(member);
    } else {
      for (const EqualVariables& model : families[entry->second].shape()) {
        member.push_back(std::move(groups.at(kind_of(instance, model.front()))));
      }
    }
    families[entry->second].members.push_back(std::move(member));
  }
  return families;
}

double count_states(const std::vector<ClassFamily>& families) {
  double states = 1;
  for (const ClassFamily& family : families) {
    const double of_one = count_class_states(family);
    // The number of multisets, as a running binomial coefficient.
    for (std::size_t copy = 1; copy <= family.members.size(); ++copy) {
      states = states * (of_one + static_cast<double>(copy - 1)) / static_cast<double>(copy);
      if (states >= kHopeless) return states;
    }
  }
  return states + 1;
}

}  // namespace mbt::plain
