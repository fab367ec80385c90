// The problem as a PRISM model, written as rules and not as a list of states.
//
// PRISM builds the states itself, so its answer checks our state space as well as our arithmetic.
// A partition matroid gets counters for its groups; any other matroid gets its list of bases.
#include <fmt/format.h>

#include <bit>
#include <mbt/limits.hpp>
#include <vector>

#include "enumerators/export/export.hpp"
#include "enumerators/reference/plain/symmetry.hpp"
#include "src/core/requirements.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

struct Model {
  std::string declarations;
  std::string commands;
  std::string rewards;
  /// A state holds a 1-certificate if all of these conditions are true.
  std::vector<std::string> needed_for_one;
  /// A state holds a 0-certificate if any of these conditions is true.
  std::vector<std::string> enough_for_zero;
};

/// PRISM's integers have 32 bits, but its exact engine reads a decimal of any length.
std::string literal(const Integer& value) {
  return value.get_str() + (value.fits_sint_p() ? "" : ".0");
}

std::string literal(const Rational& value) {
  return literal(value.get_num()) + (value.get_den() == 1 ? "" : "/" + literal(value.get_den()));
}

std::string joined(const std::vector<std::string>& terms, const char* between,
                   const char* if_none) {
  return terms.empty() ? if_none : join(terms, between);
}

struct Test {
  std::string action;
  std::string guard;
  std::string if_active;
  std::string if_inactive;
};

void add_test(Model& model, const Variable& variable, const Test& test) {
  std::vector<std::string> branches;
  if (variable.p > 0) branches.push_back(literal(variable.p) + ":" + test.if_active);
  if (variable.p < 1) {
    branches.push_back(literal(Rational(1 - variable.p)) + ":" + test.if_inactive);
  }
  model.commands += fmt::format("  [{}] going & {} ->\n    {};\n", test.action, test.guard,
                                join(branches, "\n    + "));
  model.rewards += fmt::format("  [{}] true : {};\n", test.action, literal(variable.cost));
}

void add_class(Model& model, const Instance& instance, const plain::GroupedClass& groups) {
  const int index = instance.class_of(groups.front().front());
  const PartitionClass& block = instance.classes()[index];
  const std::string need = fmt::format("need{}", index + 1);
  const std::string name = block.name.empty() ? std::to_string(index + 1) : in_quotes(block.name);
  model.declarations += fmt::format(
      "  {0} : [0..{1}] init {1}; // active ones that class {2} needs\n", need, block.k, name);
  std::vector<std::string> counters;
  for (const plain::EqualVariables& group : groups) {
    counters.push_back(fmt::format("left{}", group.front() + 1));
    model.declarations +=
        fmt::format("  {0} : [0..{1}] init {1}; // untested ones like {2}\n", counters.back(),
                    group.size(), in_quotes(instance.variable(group.front()).name));
  }
  model.needed_for_one.push_back(need + "=0");
  model.enough_for_zero.push_back(fmt::format("{}>{}", need, join(counters, "+")));

  for (std::size_t tested = 0; tested < groups.size(); ++tested) {
    check_limits();
    // A satisfied class clears its counters, so that all ways to satisfy it meet in one state.
    std::string if_active = fmt::format("({0}'={0}-1)", need);
    for (std::size_t group = 0; group < groups.size(); ++group) {
      if_active +=
          fmt::format("&({0}'={1}=1?0:{0}{2})", counters[group], need, group == tested ? "-1" : "");
    }
    // PRISM's symbolic engines check the ranges in unreachable states too, so `need` is guarded.
    const std::string guard = fmt::format("{}>0 & {}>0", need, counters[tested]);
    const int variable = groups[tested].front();
    add_test(model, instance.variable(variable),
             {fmt::format("test{}", variable + 1), guard, if_active,
              fmt::format("({0}'={0}-1)", counters[tested])});
  }
}

Model partition_model(const Instance& instance) {
  constexpr double kBytesPerUpdate = 100;
  const std::vector<plain::ClassFamily> families = plain::class_families(instance);
  double updates = 0;
  for (const plain::ClassFamily& family : families) {
    const auto groups = static_cast<double>(family.shape().size());
    updates += groups * groups * static_cast<double>(family.members.size());
  }
  require_memory(updates * kBytesPerUpdate, "this PRISM model",
                 "classes of up to a thousand distinct probabilities would fit");
  Model model;
  for (const plain::ClassFamily& family : families) {
    if (family.k == 0) continue;
    for (const plain::GroupedClass& groups : family.members) add_class(model, instance, groups);
  }
  return model;
}

/// The condition that the elements of `set` have shown `value`, joined by `between`, such as
/// "(v1=1&v3=1)".
std::string shown(ElementMask set, int value, const char* between) {
  std::vector<std::string> terms;
  for (; set != 0; set &= set - 1) {
    terms.push_back(fmt::format("v{}={}", std::countr_zero(set) + 1, value));
  }
  return "(" + joined(terms, between, value == 1 ? "true" : "false") + ")";
}

Model general_model(const Instance& instance) {
  constexpr int kMostElements = 24;
  if (instance.size() > kMostElements) {
    throw LimitError(fmt::format(
        "a general matroid of {} elements has too many subsets to list its bases; {} would fit",
        instance.size(), kMostElements));
  }
  Model model;
  for (int index = 1; index <= instance.size(); ++index) {
    const Variable& variable = instance.variable(index - 1);
    model.declarations += fmt::format("  v{} : [0..2] init 2; // {}: 0, 1, or 2 for untested\n",
                                      index, in_quotes(variable.name));
    add_test(model, variable,
             {fmt::format("test{}", index), fmt::format("v{}=2", index),
              fmt::format("(v{}'=1)", index), fmt::format("(v{}'=0)", index)});
  }
  std::vector<std::string> all_active;
  std::vector<std::string> some_inactive;
  const std::vector<std::uint8_t> ranks = instance.matroid().rank_table();
  for (ElementMask set = 0; set < ranks.size(); ++set) {
    check_limits();
    if (ranks[set] != ranks.back() || std::popcount(set) != ranks.back()) continue;
    all_active.push_back(shown(set, 1, "&"));
    some_inactive.push_back(shown(set, 0, "|"));
  }
  model.needed_for_one = {joined(all_active, "\n  | ", "")};
  model.enough_for_zero = {joined(some_inactive, "\n  & ", "")};
  return model;
}

std::string prism_heading(const std::optional<Rational>& budget) {
  if (!budget) {
    return "// The least expected cost of finding a certificate, and the probability that f is 1:\n"
           "// query: R{\"cost\"}min=? [ F \"done\" ]\n"
           "// query: Pmax=? [ F \"one\" ]\n";
  }
  return fmt::format(
      "// The best probability of a 0-certificate within an expected budget:\n"
      "// query: multi(Pmax=? [ F \"zero\" ], R{{\"cost\"}}<={} [ C ])\n",
      literal(*budget));
}

}  // namespace

std::string prism_text(const Instance& instance, const std::optional<Rational>& budget) {
  if (budget) require_budget(*budget);
  Model model = instance.is_partition() ? partition_model(instance) : general_model(instance);
  model.declarations += "  stopped : bool init false;\n";
  if (budget) model.commands += "  [stop] going -> (stopped'=true);\n";
  return fmt::format(R"({}
mdp

formula one = {};
formula zero = {};
formula going = !(one | zero | stopped);

module testing
{}
{}  [rest] !going -> true;
endmodule

label "one" = one;
label "zero" = zero;
label "done" = one | zero;

rewards "cost"
{}  [rest] true : 0;
endrewards
)",
                     prism_heading(budget), joined(model.needed_for_one, " & ", "true"),
                     joined(model.enough_for_zero, "\n  | ", "false"), model.declarations,
                     model.commands, model.rewards);
}

}  // namespace mbt
