// Bad instances tend to have a few kinds of variables, with costs and chances that are tied, nearly
// tied, or orders of magnitude apart. So the moves copy values, nudge them, and multiply them.
#include "verify/generate/neighbour.hpp"

#include <algorithm>

#include "verify/generate/edits.hpp"

namespace mbt::runner {
namespace {

constexpr int kTries = 12;
/// New values are rounded to this many digits, so that fractions stay short however long the climb.
constexpr int kDigits = 3;

bool coin(Random& random) { return random.between(0, 1) == 1; }

const DraftGroup& any_group(const Draft& draft, Random& random) {
  return draft.at(random.pick(draft.places()));
}

Rational any_factor(Random& random) {
  const Rational factor = fraction(random.pick<int>({11, 13, 15, 20, 20, 30, 50, 100}), 10);
  return coin(random) ? factor : Rational(1 / factor);
}

Rational rounded(const Rational& value) { return parse_rational(to_decimal(value, kDigits)); }

/// Multiplies the chance of the less likely outcome.
Rational with_surprise_times(const Rational& p, const Rational& factor) {
  const bool low = 2 * p <= 1;
  const Rational surprise = rounded((low ? p : Rational(1 - p)) * factor);
  if (surprise > 1 || surprise < fraction(1, 100'000)) return p;
  return low ? surprise : Rational(1 - surprise);
}

Rational nearby_probability(const Rational& p, Random& random) {
  const int grid = random.pick<int>({10, 100, 100, 1000, 10'000});
  const Integer below = p.get_num() * grid / p.get_den();
  const int step = random.between(1, 5) * (coin(random) ? 1 : -1);
  return fraction(std::clamp<long>(below.get_si() + step, 0, grid), grid);
}

Rational other_probability(const Draft& draft, const Rational& p, Random& random) {
  switch (random.between(0, 7)) {
    case 0:
    case 1:
    case 2:
      return random.pick(extreme_probabilities());
    case 3:
      return any_group(draft, random).p;
    case 4:
      return fraction(random.between(1, 99), 100);
    case 5:
      return with_surprise_times(p, any_factor(random));
    default:
      return nearby_probability(p, random);
  }
}

Rational cost_times(const Rational& cost, const Rational& factor) {
  const Rational other = rounded(cost * factor);
  return other >= fraction(1, 100) && other <= 100'000 ? other : cost;
}

Rational other_cost(const Draft& draft, const Rational& cost, Random& random) {
  const int kind = random.between(0, 5);
  if (kind > 1) return cost_times(cost, any_factor(random));
  const int percent = kind == 0 ? 100 : random.pick<int>({99, 101});
  return cost_times(any_group(draft, random).cost, fraction(percent, 100));
}

void change_probability(Draft& draft, GroupPlace place, Random& random) {
  const Rational from = draft.at(place).p;
  const Rational to = other_probability(draft, from, random);
  const int reach = random.between(0, 3);
  if (reach == 0) draft.split_off_one(place);
  draft.at(place).p = to;
  if (reach == 1) draft.replace_probability(from, to);
}

void change_cost(Draft& draft, GroupPlace place, Random& random) {
  if (random.between(0, 5) == 0) draft.split_off_one(place);
  draft.at(place).cost = other_cost(draft, draft.at(place).cost, random);
}

/// Multiplies the cost and the chance of the less likely outcome by one factor. That keeps the
/// group's place in an order by that chance per cost.
void change_cost_and_surprise(Draft& draft, GroupPlace place, Random& random) {
  const Rational factor = any_factor(random);
  DraftGroup& group = draft.at(place);
  group.cost = cost_times(group.cost, factor);
  group.p = with_surprise_times(group.p, factor);
}

void imitate_another(Draft& draft, GroupPlace place, Random& random) {
  const DraftGroup model = any_group(draft, random);
  draft.at(place) = {model.p, model.cost, draft.at(place).count};
}

/// Swaps two groups of a class. That matters because algorithms break ties by the order of the
/// input.
void reorder(Draft& draft, GroupPlace place, Random& random) {
  std::vector<DraftGroup>& groups = draft.classes[place.class_index].groups;
  std::swap(draft.at(place), groups[random.between(0, static_cast<int>(groups.size()) - 1)]);
}

Removal any_removal(Random& random) { return coin(random) ? Removal::Delete : Removal::Contract; }
Copying any_copying(Random& random) {
  return coin(random) ? Copying::KeepRank : Copying::RaiseRank;
}

void remove_some(Draft& draft, GroupPlace place, Random& random) {
  const int count = coin(random) ? 1 : random.between(1, draft.at(place).count);
  draft.remove(place, count, any_removal(random));
}

void grow_group(Draft& draft, GroupPlace place, Random& random) {
  const int count = coin(random) ? 1 : random.between(1, 3);
  draft.add_copies(place, count, any_copying(random));
}

void add_group(Draft& draft, GroupPlace place, Random& random) {
  draft.add_copies(place, 1, any_copying(random));
  draft.split_off_one(place);
  draft.at(place).p = other_probability(draft, draft.at(place).p, random);
}

void change_k(Draft& draft, GroupPlace place, Random& random) {
  DraftClass& drafted = draft.classes[place.class_index];
  const int other = random.pick<int>({drafted.k - 1, drafted.k + 1, 1, drafted.size()});
  drafted.k = std::clamp(other, 1, drafted.size());
}

void copy_or_drop_class(Draft& draft, GroupPlace place, Random& random) {
  if (coin(random)) {
    draft.classes.push_back(DraftClass(draft.classes[place.class_index]));
  } else {
    draft.classes[place.class_index].groups.clear();
  }
}

void rewire(Draft& draft, GroupPlace place, Random& random) {
  draft.matroid = rewired(*draft.matroid, static_cast<int>(place.group_index), random);
}

void move_at_random(Draft& draft, const Domain& domain, Random& random) {
  using Move = void (*)(Draft&, GroupPlace, Random&);
  std::vector<Move> moves = {change_probability, change_probability, change_probability,
                             change_probability, imitate_another,    reorder,
                             remove_some,        grow_group,         grow_group,
                             add_group};
  if (domain.test_costs) {
    moves.insert(moves.end(), {change_cost, change_cost, change_cost, change_cost_and_surprise});
  }
  if (draft.matroid) {
    moves.insert(moves.end(), {rewire, rewire, rewire});
  } else {
    moves.push_back(change_k);
    if (domain.shape != Domain::Shape::OneClass) moves.push_back(copy_or_drop_class);
  }
  // Sometimes several moves are made at once, which can leave a local optimum that no single move
  // leaves.
  for (int left = random.pick<int>({1, 1, 1, 2, 2, 3}); left > 0; --left) {
    const std::vector<GroupPlace> places = draft.places();
    if (places.empty()) return;
    const Move move = random.pick(moves);
    move(draft, random.pick(places), random);
  }
}

/// Removes or copies random variables until the size is in range. So a move that adds a variable to
/// an instance of the largest size ends up replacing one.
void resize(Draft& draft, int least, int most, Random& random) {
  for (int size = draft.size(); size > most; --size) {
    const GroupPlace place = random.pick(draft.places());
    draft.remove(place, 1, any_removal(random));
  }
  for (int size = draft.size(); size > 0 && size < least; ++size) {
    const GroupPlace place = random.pick(draft.places());
    draft.add_copies(place, 1, any_copying(random));
  }
}

}  // namespace

std::optional<Instance> random_neighbour(const Instance& here, const Domain& room, Sizing sizing,
                                         Random& random) {
  const bool exact = sizing == Sizing::ExactlyMost;
  const int most = exact ? room.max_variables : std::max(room.max_variables, here.size());
  const auto most_classes = std::max<std::size_t>(room.max_classes, here.classes().size());
  const double most_states = std::max(room.max_states, state_count(here));
  const Draft start = Draft::of(here);
  for (int tries = 0; tries < kTries; ++tries) {
    Draft draft = start;
    move_at_random(draft, room, random);
    resize(draft, exact ? most : 1, most, random);
    if (draft.classes == start.classes && !draft.matroid) continue;
    std::optional<Instance> there = try_build_within(room, draft);
    if (there && there->size() <= most && there->classes().size() <= most_classes &&
        state_count(*there) <= most_states) {
      return there;
    }
  }
  return std::nullopt;
}

}  // namespace mbt::runner
