#include "verify/claims/lemma7_surgery/transform.hpp"

#include <algorithm>
#include <mbt/algorithms.hpp>

namespace mbt::paper {
namespace {

/// What a strategy does after its first round, for one fixed value of x_b1.
struct Conditioned {
  /// The subtrees after x_i = 0 and after x_i = 1, which the paper calls T0 and T1.
  std::array<Tree, 2> second_round;
  Needs needs;
  /// How many rounds x_i has already been moved back.
  std::size_t depth;
};

/// The second rounds of a replacement after one value of x_a1.
struct SecondRounds {
  std::vector<WeightedTree> to_sort;
  std::vector<WeightedTree> finished;
};

Rational chance_that(const Tree& tree, bool continues) {
  const Rational chance = tree ? tree->chance : Rational(0);
  return continues ? chance : Rational(1 - chance);
}

class Surgeon {
 public:
  Surgeon(const Instance& instance, const PseudoLists& lists, const Reading& reading)
      : instance_(instance), lists_(lists), reading_(reading) {}

  Transformed run(const Tree& pruning, Needs needs) && {
    Tree tree = sort(pruning, needs, 0);
    return {std::move(tree), std::move(cases_)};
  }

 private:
  Tree sort(const Tree& tree, Needs needs, std::size_t depth) {
    if (!tree || depth == lists_.ahead.size()) return tree;
    check_limits();
    const Side side = lists_.side;
    const int b1 = lists_.other_at(depth);
    std::array<std::array<Tree, 2>, 2> replaced;
    for (const int value : values_of(b1)) {
      replaced[value] =
          replace_after_first_round({{tree->after(side, 0, value), tree->after(side, 1, value)},
                                     needs.after(b1, value),
                                     depth});
    }
    return make_round(tree->chance, side, lists_.ahead[depth], b1,
                      [&](int rival, int other) { return replaced[other][rival]; });
  }

  /// Returns the new subtree that follows each value of x_a1. The case is chosen without looking at
  /// x_b2, which has not been tested yet.
  std::array<Tree, 2> replace_after_first_round(const Conditioned& given) {
    std::array<SecondRounds, 2> rounds;
    // The cases are about deterministic strategies. So the strategy is split into up to four parts,
    // by whether it runs a second round after x_i = 0 and after x_i = 1.
    for (const bool on_zero : {true, false}) {
      for (const bool on_one : {true, false}) {
        const Rational weight = chance_that(given.second_round[0], on_zero) *
                                chance_that(given.second_round[1], on_one);
        if (weight > 0) apply_case(given, given_top(on_zero, on_one), weight, rounds);
      }
    }
    std::array<Tree, 2> result;
    for (const int rival : {0, 1}) {
      auto& [to_sort, finished] = rounds[rival];
      finished.push_back({1, sort(mix(to_sort), given.needs.after(rival), given.depth + 1)});
      result[rival] = mix(finished);
    }
    return result;
  }

  void apply_case(const Conditioned& given, const Top& top, const Rational& weight,
                  std::array<SecondRounds, 2>& rounds) {
    cases_.push_back(case_of(top, lists_.side, given.needs));
    const ZeroChances<Rational> chances{1 - instance_.variable(lists_.leader).p,
                                        1 - instance_.variable(lists_.ahead[given.depth]).p};
    const RecipeBook& book = given.depth == 0 ? reading_.first_round : reading_.later_rounds;
    for (const auto& part : replace(top, lists_.side, given.needs, chances, book).parts) {
      for (const int rival : {0, 1}) {
        if (!part.top[rival]) continue;
        (part.by_induction ? rounds[rival].to_sort : rounds[rival].finished)
            .push_back({weight * part.weight, second_round(given, *part.top[rival])});
      }
    }
  }

  Tree second_round(const Conditioned& given, const std::array<Subtree, 2>& subtrees) const {
    const int b2 = lists_.other_at(given.depth + 1);
    return make_round(1, lists_.side, lists_.leader, b2, [&](int leader, int other) -> Tree {
      if (subtrees[leader] == Subtree::Stop) return nullptr;
      const Origin origin = origin_of(subtrees[leader]);
      const Tree& subtree =
          given.second_round[origin.leader_value]->after(lists_.side, origin.rival_value, other);
      if (!origin.cut) return subtree;
      return cut_at_certificates(subtree,
                                 given.needs.after(0).after(origin.rival_value).after(b2, other));
    });
  }

  const Instance& instance_;
  const PseudoLists& lists_;
  const Reading& reading_;
  std::vector<SurgeryCase> cases_;
};

}  // namespace

PseudoLists pseudo_lists(const Instance& instance, int leader, TieOrder ties,
                         const Assignment& known) {
  auto [own, other] = inside_out_lists(instance, ties);
  const Side side = side_of(instance, leader);
  if (side == Side::High) own.swap(other);
  own.erase(std::ranges::find(own, leader), own.end());
  const auto is_known = [&](int variable) { return known[variable] != Value::Unknown; };
  std::erase_if(own, is_known);
  std::erase_if(other, is_known);
  return {leader, side, std::move(own), std::move(other)};
}

Transformed transform(const Instance& instance, const PseudoLists& lists, Needs needs,
                      const Tree& pruning, const Reading& reading) {
  return Surgeon(instance, lists, reading).run(pruning, needs);
}

}  // namespace mbt::paper
