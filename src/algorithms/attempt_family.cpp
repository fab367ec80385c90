#include "src/algorithms/attempt_family.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <mbt/limits.hpp>
#include <set>
#include <utility>

namespace mbt {
namespace {

/// The largest e, of either sign, with base^e <= value.
int floor_log(const Rational& base, Rational value) {
  int exponent = 0;
  for (; value < 1; --exponent) {
    check_limits();
    value *= base;
  }
  for (; value >= base; ++exponent) {
    check_limits();
    value /= base;
  }
  return exponent;
}

/// The units that some run can need. A run that has spent T rounds to the least power of two u
/// with T < units * u, and T is between 1 and n times the cost of the dearest test that it made.
std::set<Rational> rounding_units(const Instance& one_class, int units) {
  std::set<Rational> found;
  for (const Variable& each : one_class.variables()) {
    const int exponent = floor_log(2, each.cost / units) + 1;
    Rational unit = exponent < 0 ? power(fraction(1, 2), -exponent) : power(2, exponent);
    for (int doublings = 0; doublings <= ceil_log2(one_class.size()); ++doublings, unit *= 2) {
      found.insert(unit);
    }
  }
  return found;
}

/// For each m below `units` that buys more of `list` than m - 1 does, the length of the longest
/// prefix that costs at most (m + 1) `unit`.
std::map<int, int> prefixes_by_share(const Instance& one_class, const std::vector<int>& list,
                                     const Rational& unit, int units) {
  std::map<int, int> lengths{{0, 0}};
  Rational spent = 0;
  for (int length = 1; length <= std::ssize(list); ++length) {
    spent += one_class.variable(list[length - 1]).cost / unit;
    if (spent > units) break;
    const Integer share = (spent.get_num() - 1) / spent.get_den();
    lengths[static_cast<int>(share.get_si())] = length;
  }
  return lengths;
}

/// The table has a move for each pair of sets of which one contains the other.
void require_few_sets(std::size_t sets) {
  constexpr double kBytesForPair = 32;
  require_memory(kBytesForPair * static_cast<double>(sets) * static_cast<double>(sets),
                 "the table of block attempts", "merged attempts fit at any size");
}

}  // namespace

VariableLists cost_lists(const Instance& one_class, const Rational& gamma) {
  // Within a list, c / max(p, q) varies by at most gamma, and the order sorts c / min(p, q).
  std::map<std::pair<int, bool>, std::vector<int>> by_level_and_side;
  std::vector<Rational> surprise_per_cost(one_class.size());
  for (int index = 0; index < one_class.size(); ++index) {
    const Variable& each = one_class.variable(index);
    const Rational likelier = std::max<Rational>(each.p, 1 - each.p);
    surprise_per_cost[index] = (1 - likelier) / each.cost;
    const int level = -floor_log(gamma, likelier / each.cost);
    by_level_and_side[{level, 2 * each.p > 1}].push_back(index);
  }
  VariableLists lists;
  for (auto& [key, list] : by_level_and_side) {
    std::stable_sort(list.begin(), list.end(), [&](int left, int right) {
      return surprise_per_cost[left] > surprise_per_cost[right];
    });
    lists.push_back(std::move(list));
  }
  return lists;
}

VariableLists lists_of_equal_variables(const Instance& instance) {
  VariableLists lists;
  std::map<std::pair<Rational, Rational>, std::size_t> list_of;
  for (int index = 0; index < instance.size(); ++index) {
    const Variable& each = instance.variable(index);
    const auto [entry, is_new] = list_of.try_emplace({each.p, each.cost}, lists.size());
    if (is_new || !instance.is_partition()) {
      lists.push_back({index});
    } else {
      lists[entry->second].push_back(index);
    }
  }
  return lists;
}

int most_partial_lists(int size, const Rational& gamma, int units) {
  return floor_log(gamma, power(Rational(2) * size * units, 2)) + 4;
}

std::vector<Prefixes> rounded_sets(const Instance& one_class, const VariableLists& lists,
                                   int units) {
  std::set<Prefixes> sets{Prefixes(lists.size())};
  for (const Rational& unit : rounding_units(one_class, units)) {
    // Each way to choose a prefix of every list handled so far, with how many whole units of
    // spending that choice uses up.
    std::vector<std::pair<Prefixes, int>> partial{{{}, 0}};
    for (const std::vector<int>& list : lists) {
      const std::map<int, int> lengths = prefixes_by_share(one_class, list, unit, units);
      std::vector<std::pair<Prefixes, int>> longer;
      for (const auto& [prefixes, used] : partial) {
        check_limits();
        for (const auto& [share, length] : lengths) {
          if (share >= units - used) break;
          longer.emplace_back(prefixes, used + share).first.push_back(length);
        }
      }
      partial = std::move(longer);
      require_few_sets(partial.size());
    }
    for (auto& [prefixes, used] : partial) sets.insert(std::move(prefixes));
    require_few_sets(sets.size());
  }
  return {sets.begin(), sets.end()};
}

int ceil_log2(int count) {
  return static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(count, 1) - 1)));
}

TestBlock block_between(const VariableLists& lists, const Prefixes& from, const Prefixes& to) {
  if (!std::ranges::equal(from, to, std::less_equal<>())) return {};
  TestBlock block;
  for (std::size_t list = 0; list < lists.size(); ++list) {
    block.insert(block.end(), lists[list].begin() + from[list], lists[list].begin() + to[list]);
  }
  std::ranges::sort(block);
  return block;
}

}  // namespace mbt
