#include "verify/runner/hunt/scaling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "src/io/text.hpp"

namespace mbt::runner {
namespace {

constexpr int kHighestPower = 2;

/// The chance of the less likely outcome.
Rational surprise_of(const Rational& p) { return std::min<Rational>(p, 1 - p); }

bool is_rare(const Rational& p) { return surprise_of(p) > 0 && 3 * surprise_of(p) <= 1; }

bool tends_to_one(const DraftGroup& group, const GroupScaling& scaling) {
  return 2 * group.p == 1 ? scaling.half_rises : 2 * group.p > 1;
}

/// Such as "3", "m", "3m" or "(3/2)m^2".
std::string times_power_text(const Rational& factor, int exponent) {
  if (exponent == 0) return to_string(factor);
  std::string text = factor.get_den() == 1 ? to_string(factor) : "(" + to_string(factor) + ")";
  return (factor == 1 ? "" : text) + (exponent == 1 ? "m" : fmt::format("m^{}", exponent));
}

std::string values_text(const DraftGroup& group, const GroupScaling& scaling) {
  std::string text = to_string(group.p);
  if (scaling.rarity_power > 0) {
    const Rational surprise = surprise_of(group.p);
    text = fmt::format("{}{}/({})", tends_to_one(group, scaling) ? "1 - " : "",
                       surprise.get_num().get_str(),
                       times_power_text(surprise.get_den(), scaling.rarity_power));
  }
  if (group.cost != 1 || scaling.cost_power > 0) {
    text += ", cost " + times_power_text(group.cost, scaling.cost_power);
  }
  return "(p = " + text + ")";
}

std::string class_text(const DraftClass& drafted, const ClassScaling& scaling) {
  // k as a polynomial in m, by increasing powers.
  std::array<int, kHighestPower + 1> coefficients{drafted.k};
  int per_rung = 0;
  std::vector<std::string> groups;
  for (std::size_t at = 0; at < drafted.groups.size(); ++at) {
    const DraftGroup& group = drafted.groups[at];
    const GroupScaling& own = scaling.groups[at];
    const int count_power = own.copying && !own.ladder ? own.count_power : 0;
    if (own.copying == Copying::RaiseRank) {
      if (own.ladder) per_rung += group.count;
      coefficients[0] -= group.count;
      coefficients.at(count_power) += group.count;
    }
    groups.push_back(times_power_text(group.count, count_power) + " of " + values_text(group, own) +
                     (own.ladder ? " and as many at 2, 4, ..., m times that cost" : ""));
  }
  if (scaling.k_times_m) coefficients = {0, drafted.k};
  std::string k;
  for (int exponent = kHighestPower; exponent >= 0; --exponent) {
    const int coefficient = coefficients.at(exponent);
    if (coefficient == 0 && (exponent > 0 || !k.empty())) continue;
    if (!k.empty()) k += coefficient > 0 ? " + " : " - ";
    k += times_power_text(std::abs(coefficient), exponent);
  }
  if (per_rung > 0 && !scaling.k_times_m) k += fmt::format(" + {} log2(m)", per_rung);
  return fmt::format("{}k = {}, and {}", scaling.m_copies ? "m classes, each with " : "", k,
                     join(groups));
}

std::string elements_text(const Draft& base, const ClassScaling& scaling) {
  const auto* graph = std::get_if<Matroid::Graphic>(&base.matroid->form());
  std::vector<std::string> parts;
  for (std::size_t at = 0; at < scaling.groups.size(); ++at) {
    const GroupScaling& own = scaling.groups[at];
    std::string text = graph ? fmt::format("{}-{}", graph->edges[at].from, graph->edges[at].to)
                             : fmt::format("x{}", at + 1);
    const std::string count = times_power_text(1, own.count_power);
    if (own.copying == Copying::KeepRank) {
      text += graph ? " as " + count + " parallel edges" : " " + count + " times, at the same rank";
    } else if (own.copying) {
      text += graph ? " as a path of " + count + " edges"
                    : " " + count + " times, each raising the rank";
    }
    parts.push_back(text + " " + values_text(base.classes.front().groups[at], own));
  }
  return (graph ? "the edges " : "the matroid of the first member, with ") + join(parts);
}

/// Scalings that only copy variables. They copy no group, the groups that have several variables
/// already, each group alone, all groups, and all groups but one.
std::vector<Scaling> likely_copyings(const Draft& base) {
  const std::vector<GroupPlace> all = base.places();
  std::vector<std::vector<GroupPlace>> choices(1, all);
  std::erase_if(choices.front(), [&](GroupPlace place) { return base.at(place).count == 1; });
  for (const GroupPlace place : all) choices.push_back({place});
  std::stable_sort(choices.begin() + 1, choices.end(), [&](const auto& left, const auto& right) {
    return base.at(left.front()).count > base.at(right.front()).count;
  });
  choices.push_back(all);
  for (std::size_t spared = 0; spared < all.size(); ++spared) {
    std::vector<GroupPlace>& others = choices.emplace_back(all);
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(spared));
  }

  std::vector<Scaling> scalings{Scaling::none(base)};
  for (const std::vector<GroupPlace>& places : choices) {
    // A class stays in doubt if copies of likely ones raise k and copies of likely zeros do not.
    // The reverse is tried too.
    for (const bool balanced : {true, false}) {
      Scaling& scaling = scalings.emplace_back(Scaling::none(base));
      for (const GroupPlace place : places) {
        const bool raise = (2 * base.at(place).p > 1) == balanced;
        scaling.at(place).copying = raise ? Copying::RaiseRank : Copying::KeepRank;
      }
    }
  }
  return scalings;
}

/// Scalings in which rare outcomes get rarer, and the other groups become ladders if their cost is
/// at least a threshold.
std::vector<Scaling> likely_ladders(const Draft& base, const std::vector<Rational>& thresholds) {
  std::vector<Scaling> scalings;
  for (const Rational& threshold : thresholds) {
    for (const Copying copying : {Copying::KeepRank, Copying::RaiseRank}) {
      Scaling& scaling = scalings.emplace_back(Scaling::none(base));
      for (const GroupPlace place : base.places()) {
        if (is_rare(base.at(place).p)) {
          scaling.at(place).rarity_power = 1;
        } else if (base.at(place).cost >= threshold) {
          scaling.at(place) = {.copying = copying, .ladder = true};
        }
      }
    }
  }
  return scalings;
}

void add_rungs(DraftClass& drafted, std::size_t group, int m, Copying copying) {
  for (int factor = m; factor > 1; factor /= 2) {
    DraftGroup rung = drafted.groups[group];
    rung.cost *= factor;
    if (copying == Copying::RaiseRank) drafted.k += rung.count;
    drafted.groups.insert(drafted.groups.begin() + static_cast<std::ptrdiff_t>(group) + 1, rung);
  }
}

}  // namespace

Scaling Scaling::none(const Draft& base) {
  Scaling scaling;
  for (const DraftClass& drafted : base.classes) {
    scaling.classes.push_back({std::vector<GroupScaling>(drafted.groups.size())});
  }
  return scaling;
}

int Scaling::weight() const {
  int total = 0;
  for (const ClassScaling& each : classes) {
    total += (each.k_times_m ? 1 : 0) + (each.m_copies ? 1 : 0);
    for (const GroupScaling& group : each.groups) {
      total += (group.copying ? 1 : 0) + group.cost_power + group.rarity_power;
    }
  }
  return total;
}

std::optional<Draft> scaled(const Draft& base, const Scaling& scaling, int m, int most_variables) {
  Draft member = base;
  // Go from the back, since copying an element of a general matroid renumbers the later ones.
  for (std::size_t outer = base.classes.size(); outer-- > 0;) {
    const ClassScaling& of_class = scaling.classes[outer];
    for (std::size_t inner = of_class.groups.size(); inner-- > 0;) {
      const GroupScaling& own = of_class.groups[inner];
      DraftGroup& group = member.at({outer, inner});
      group.cost *= power(m, own.cost_power);
      const Rational surprise = surprise_of(group.p) / power(m, own.rarity_power);
      group.p = tends_to_one(group, own) ? Rational(1 - surprise) : surprise;
      if (!own.copying) continue;
      if (own.ladder) {
        add_rungs(member.classes[outer], inner, m, *own.copying);
        continue;
      }
      const int copies = ((own.count_power == 1 ? m : m * m) - 1) * group.count;
      if (member.size() + copies > most_variables) return std::nullopt;
      if (!member.add_copies({outer, inner}, copies, *own.copying)) return std::nullopt;
    }
    DraftClass& drafted = member.classes[outer];
    if (of_class.k_times_m) drafted.k = base.classes[outer].k * m;
    if (drafted.k > drafted.size()) return std::nullopt;
    if (!of_class.m_copies) continue;
    const DraftClass model = drafted;
    member.classes.insert(member.classes.begin() + static_cast<std::ptrdiff_t>(outer), m - 1,
                          model);
  }
  if (member.size() > most_variables) return std::nullopt;
  return member;
}

std::string pattern_text(const Draft& base, const Scaling& scaling) {
  if (base.matroid) return elements_text(base, scaling.classes.front());
  std::vector<std::string> classes;
  classes.reserve(base.classes.size());
  for (std::size_t at = 0; at < base.classes.size(); ++at) {
    classes.push_back(class_text(base.classes[at], scaling.classes[at]));
  }
  return join(classes, "; ");
}

std::vector<Scaling> likely_scalings(const Draft& base, const Domain& domain) {
  std::set<Rational, std::greater<>> costs;
  for (const GroupPlace place : base.places()) costs.insert(base.at(place).cost);
  // The costs at or above a threshold are multiplied by m. The first threshold exceeds all costs.
  std::vector<Rational> thresholds{*costs.begin() + 1};
  if (domain.test_costs) thresholds.insert(thresholds.end(), costs.begin(), --costs.end());

  std::vector<Scaling> scalings;
  if (domain.test_costs && !base.matroid)
    scalings = likely_ladders(base, {costs.begin(), costs.end()});
  for (const Scaling& copying : likely_copyings(base)) {
    for (const Rational& threshold : thresholds) {
      for (const int rarity_power : {0, 1}) {
        Scaling& scaling = scalings.emplace_back(copying);
        for (const GroupPlace place : base.places()) {
          if (base.at(place).cost >= threshold) scaling.at(place).cost_power = 1;
          if (is_rare(base.at(place).p)) scaling.at(place).rarity_power = rarity_power;
        }
      }
    }
  }
  return scalings;
}

std::vector<Scaling> nearby_scalings(const Draft& base, const Scaling& scaling,
                                     const Domain& domain) {
  std::vector<Scaling> nearby;
  for (const GroupPlace place : base.places()) {
    const auto add = [&](std::optional<Copying> copying, bool ladder) {
      GroupScaling& changed = nearby.emplace_back(scaling).at(place);
      changed.copying = copying;
      changed.ladder = ladder;
    };
    add(std::nullopt, false);
    for (const Copying copying : {Copying::KeepRank, Copying::RaiseRank}) {
      add(copying, false);
      if (domain.test_costs && !base.matroid) add(copying, true);
    }
    const bool certain = surprise_of(base.at(place).p) == 0;
    for (int exponent = 0; exponent <= kHighestPower; ++exponent) {
      if (domain.test_costs) nearby.emplace_back(scaling).at(place).cost_power = exponent;
      if (!certain) nearby.emplace_back(scaling).at(place).rarity_power = exponent;
    }
  }
  for (std::size_t at = 0; at < base.classes.size() && !base.matroid; ++at) {
    nearby.emplace_back(scaling).classes[at].k_times_m = !scaling.classes[at].k_times_m;
    if (domain.shape == Domain::Shape::OneClass) continue;
    nearby.emplace_back(scaling).classes[at].m_copies = !scaling.classes[at].m_copies;
  }
  return nearby;
}

}  // namespace mbt::runner
