#include "verify/runner/hunt/neighbour.hpp"

#include <algorithm>

#include "verify/runner/hunt/edits.hpp"

namespace mbt::runner {
namespace {

bool coin(Random& random) { return random.between(0, 1) == 1; }

/// Steps land on a decimal grid, so that denominators stay short however long the climb.
Rational nearby_probability(const Rational& p, Random& random) {
  const int grid = random.pick<int>({10, 100, 100, 1000, 10'000});
  const Integer below = p.get_num() * grid / p.get_den();
  const int step = random.between(1, 5) * (coin(random) ? 1 : -1);
  return fraction(std::clamp<long>(below.get_si() + step, 0, grid), grid);
}

Rational other_probability(const Draft& draft, const Rational& p, Random& random) {
  switch (random.between(0, 5)) {
    case 0:
    case 1:
      return random.pick(extreme_probabilities());
    case 2:
      return draft.at(random.pick(draft.places())).p;
    case 3:
      return fraction(random.between(1, 99), 100);
    default:
      return nearby_probability(p, random);
  }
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
  Rational& cost = draft.at(place).cost;
  const Rational other =
      coin(random) ? Rational(cost + 1) : Rational(coin(random) ? 2 * cost : Rational(cost / 2));
  if (other.get_den() <= 16 && other <= 10'000) cost = other;
}

void remove_some(Draft& draft, GroupPlace place, Random& random) {
  const int count = coin(random) ? 1 : random.between(1, draft.at(place).count);
  draft.remove(place, count, coin(random) ? Removal::Delete : Removal::Contract);
}

void grow_group(Draft& draft, GroupPlace place, Random& random) {
  const int count = coin(random) ? 1 : random.between(1, 3);
  draft.at(place).count += count;
  if (random.between(0, 2) == 0) draft.classes[place.class_index].k += count;
}

void add_group(Draft& draft, GroupPlace place, Random& random) {
  const Group like = draft.at(place);
  const Rational p = other_probability(draft, like.p, random);
  draft.classes[place.class_index].groups.push_back({p, like.cost, random.between(1, 2)});
}

void change_k(Draft& draft, GroupPlace place, Random& random) {
  DraftClass& drafted = draft.classes[place.class_index];
  const int other = random.pick<int>({drafted.k - 1, drafted.k + 1, 1, drafted.size()});
  drafted.k = std::max(other, 1);
}

void copy_or_drop_class(Draft& draft, GroupPlace place, Random& random) {
  if (coin(random)) {
    draft.classes.push_back(DraftClass(draft.classes[place.class_index]));
  } else {
    draft.classes[place.class_index].groups.clear();
  }
}

}  // namespace

Draft random_neighbour(Draft draft, const Domain& domain, Random& random) {
  using Move = void (*)(Draft&, GroupPlace, Random&);
  std::vector<Move> moves = {change_probability, change_probability, change_probability,
                             remove_some};
  if (domain.test_costs) moves.insert(moves.end(), {change_cost, change_cost});
  if (!draft.matroid) {
    moves.insert(moves.end(), {grow_group, grow_group, add_group, change_k});
    if (domain.shape != Domain::Shape::OneClass) moves.push_back(copy_or_drop_class);
  }
  // Two moves at once cross ridges that neither crosses alone.
  for (int left = random.between(0, 2) == 0 ? 2 : 1; left > 0; --left) {
    const std::vector<GroupPlace> places = draft.places();
    if (places.empty()) break;
    const Move move = random.pick(moves);
    move(draft, random.pick(places), random);
  }
  return draft;
}

}  // namespace mbt::runner
