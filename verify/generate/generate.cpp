// The generators are RapidCheck's. Its test driver and gen::exec keep their state in globals, which
// threads cannot share. So each generator is called directly, with a random stream that depends
// only on the seed and the index of the case.
#include "verify/generate/generate.hpp"

#include <rapidcheck/Gen.h>
#include <rapidcheck/gen/Create.h>
#include <rapidcheck/gen/Numeric.h>
#include <rapidcheck/gen/Select.h>
#include <rapidcheck/gen/Transform.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "verify/generate/draft.hpp"

namespace mbt {
namespace runner {
namespace {

namespace gen = rc::gen;

class RandomChoices {
 public:
  RandomChoices(std::uint64_t seed, std::uint64_t index)
      : random_(rc::Random::Key{seed, index, 0, 0}) {}

  template <typename T>
  T operator()(const rc::Gen<T>& generator) {
    return generator(random_.split(), rc::kNominalSize).value();
  }
  /// A random number from `least` to `most`, both included.
  int between(int least, int most) { return (*this)(gen::inRange(least, most + 1)); }
  bool one_in(int times) { return between(1, times) == 1; }
  int weighted(std::initializer_list<std::pair<std::size_t, int>> choices) {
    return (*this)(gen::weightedElement<int>(choices));
  }

 private:
  rc::Random random_;
};

rc::Gen<Rational> beside(const Rational& landmark, int side) {
  return gen::map(gen::element(10, 100, 1000), [landmark, side](int denominator) -> Rational {
    return landmark + fraction(side, denominator);
  });
}

/// A random multiple of 1/denominator that is strictly between 0 and 1.
rc::Gen<Rational> multiple_of_one_over(int denominator) {
  return gen::map(gen::inRange(1, denominator),
                  [denominator](int numerator) { return fraction(numerator, denominator); });
}

const rc::Gen<Rational>& probabilities() {
  static const Rational half = fraction(1, 2);
  static const rc::Gen<Rational> generator = gen::weightedOneOf<Rational>({
      {1, gen::just(Rational(0))},
      {1, gen::just(Rational(1))},
      {2, gen::just(half)},
      {3, beside(0, 1)},
      {3, beside(1, -1)},
      {1, beside(half, -1)},
      {1, beside(half, 1)},
      {4, multiple_of_one_over(12)},
      {4, multiple_of_one_over(100)},
  });
  return generator;
}

int draw_size(RandomChoices& pick, const Domain& domain) {
  const int most = std::max(domain.max_variables, 1);
  const int binding = std::clamp(domain.binding_variables, 1, most);
  return pick.between(pick.one_in(8) ? 1 : binding, most);
}

/// `parts` positive numbers that add up to `total`.
std::vector<int> draw_parts(RandomChoices& pick, int total, int parts) {
  std::vector<int> sizes;
  const bool even = pick.one_in(2);
  for (; parts > 1; --parts) {
    sizes.push_back(even ? total / parts : pick.between(1, total - parts + 1));
    total -= sizes.back();
  }
  sizes.push_back(total);
  return sizes;
}

std::vector<int> draw_group_sizes(RandomChoices& pick, int size) {
  enum Style { AllEqual, OneOdd, FewValues, AllFree };
  const int style = pick.weighted({{1, AllEqual}, {3, OneOdd}, {3, FewValues}, {3, AllFree}});
  if (style == AllEqual || size == 1) return {size};
  if (style == OneOdd) return {size - 1, 1};
  return draw_parts(pick, size, style == AllFree ? size : pick.between(2, std::min(size, 4)));
}

DraftGroup draw_group(RandomChoices& pick, const Domain& domain, int count) {
  DraftGroup group{pick(probabilities()), 1, count};
  if (domain.test_costs) {
    group.cost = pick.weighted({{3, 1}, {5, pick.between(2, 10)}, {1, 100}});
    if (pick.one_in(10)) group.cost /= 2;
  }
  return group;
}

DraftClass draw_class(RandomChoices& pick, const Domain& domain, int size) {
  const int any = pick.between(1, size);
  DraftClass drawn{pick.weighted({{12, 1}, {6, size}, {8, (size + 1) / 2}, {13, any}, {1, 0}}), {}};
  for (const int count : draw_group_sizes(pick, size)) {
    drawn.groups.push_back(draw_group(pick, domain, count));
  }
  return drawn;
}

/// Makes variables equal, and then merges classes, until the instance has at most `max_states`
/// states. It removes variables only as a last resort.
void fit_states(Draft& draft, double max_states) {
  const auto states = [&] {
    double product = 1;
    for (const GroupPlace place : draft.places()) product *= draft.at(place).count + 1;
    return product;
  };
  while (states() > std::max(max_states, 2.0)) {
    DraftClass& richest = *std::ranges::max_element(
        draft.classes, {}, [](const DraftClass& drafted) { return drafted.groups.size(); });
    if (richest.groups.size() > 1) {
      richest.groups.front().count += richest.groups.back().count;
      richest.groups.pop_back();
    } else if (draft.classes.size() > 1) {
      draft.classes.front().groups.front().count += draft.classes.back().size();
      draft.classes.pop_back();
    } else {
      --richest.groups.front().count;
    }
  }
}

/// Shuffles the variables of a class, to catch code that relies on equal variables being
/// neighbours.
void shuffle_variables(RandomChoices& pick, DraftClass& drafted) {
  std::vector<DraftGroup> singles;
  for (const DraftGroup& group : drafted.groups) {
    for (int copy = 0; copy < group.count; ++copy) {
      singles.insert(singles.begin() + pick.between(0, static_cast<int>(singles.size())),
                     {group.p, group.cost});
    }
  }
  drafted.groups = std::move(singles);
}

Draft draw_partition(RandomChoices& pick, const Domain& domain) {
  const int size = draw_size(pick, domain);
  const int most =
      domain.shape == Domain::Shape::OneClass ? 1 : std::clamp(domain.max_classes, 1, size);
  const bool copies = pick.one_in(4);
  Draft draft;
  for (const int members : draw_parts(pick, size, pick.one_in(4) ? most : pick.between(1, most))) {
    const bool copy = copies && !draft.classes.empty() && draft.classes.back().size() == members;
    draft.classes.push_back(copy ? draft.classes.back() : draw_class(pick, domain, members));
  }
  fit_states(draft, domain.max_states);
  if (pick.one_in(3)) {
    for (DraftClass& drafted : draft.classes) shuffle_variables(pick, drafted);
  }
  return draft;
}

/// A random multigraph. It has few vertices for its edges, so loops and parallel edges arise
/// naturally.
Matroid draw_graphic(RandomChoices& pick, int size) {
  const int last_vertex = pick.between(1, std::max(2 * size / 3, 1));
  std::vector<Matroid::Edge> edges(size);
  for (Matroid::Edge& edge : edges) {
    edge = {pick.between(0, last_vertex), pick.between(0, last_vertex)};
  }
  return Matroid::graphic(std::move(edges));
}

Matroid draw_linear(RandomChoices& pick, int size) {
  const int prime = pick(gen::element(2, 3, 5));
  const int rows = pick.between(1, std::max(size - 1, 1));
  std::vector<std::vector<std::int64_t>> columns;
  for (int index = 0; index < size; ++index) {
    std::vector<std::int64_t> column(rows);
    if (index > 0 && pick.one_in(6)) {
      column = columns[pick.between(0, index - 1)];
    } else if (!pick.one_in(10)) {
      for (std::int64_t& entry : column) entry = pick.between(0, prime - 1);
    }
    columns.push_back(std::move(column));
  }
  return Matroid::linear(prime, std::move(columns));
}

/// Adds the elements `first` to `end - 1` as a set with a random capacity, and then random sets
/// nested inside it.
void draw_nested_sets(RandomChoices& pick, int first, int end,
                      std::vector<Matroid::CapacitySet>& sets) {
  const int size = end - first;
  if (size < 2) return;
  ElementSet elements(size);
  std::iota(elements.begin(), elements.end(), first);
  const int any = pick.between(1, size - 1);
  sets.push_back({std::move(elements), pick.weighted({{1, 1}, {2, (size + 1) / 2}, {3, any}})});
  for (const int part : draw_parts(pick, size, pick.between(2, std::min(size, 4)))) {
    if (!pick.one_in(4)) draw_nested_sets(pick, first, first + part, sets);
    first += part;
  }
}

Matroid draw_laminar(RandomChoices& pick, int size) {
  std::vector<Matroid::CapacitySet> sets;
  draw_nested_sets(pick, 0, size, sets);
  return Matroid::laminar(size, std::move(sets));
}

Matroid draw_matroid(RandomChoices& pick, Domain::Shape shape, int size) {
  if (shape == Domain::Shape::Laminar) return draw_laminar(pick, size);
  const bool graphic = shape == Domain::Shape::Graphic || pick.one_in(2);
  return graphic ? draw_graphic(pick, size) : draw_linear(pick, size);
}

Draft draw_general(RandomChoices& pick, const Domain& domain) {
  const int fitting = static_cast<int>(std::log2(std::max(domain.max_states, 2.0)));
  const int size = std::min(draw_size(pick, domain), fitting);
  DraftClass elements = draw_class(pick, domain, size);
  shuffle_variables(pick, elements);
  return {{elements}, draw_matroid(pick, domain.shape, size)};
}

}  // namespace
}  // namespace runner

Instance draw_instance(const Domain& domain, std::uint64_t seed, std::uint64_t index) {
  runner::RandomChoices pick(seed, index);
  const bool general = domain.shape == Domain::Shape::Graphic ||
                       domain.shape == Domain::Shape::Laminar ||
                       (domain.shape == Domain::Shape::AnyMatroid && !pick.one_in(4));
  return runner::build_within(
      domain, general ? runner::draw_general(pick, domain) : runner::draw_partition(pick, domain));
}

void add_drawn_instances(Suite& suite, const Domain& domain, std::uint64_t seed,
                         std::size_t count) {
  suite.add(count, [=](std::size_t index) { return Case{draw_instance(domain, seed, index)}; });
}

}  // namespace mbt
