// Lists a matroid's bases and circuits from rank queries alone. Both searches extend an independent
// set by elements in increasing order, and backtrack when the remaining elements cannot complete
// it.
#include <algorithm>
#include <mbt/limits.hpp>
#include <mbt/matroid.hpp>

namespace mbt {
namespace {

ElementSet with_all_from(ElementSet elements, int first, const Matroid& matroid) {
  for (int element = first; element < matroid.size(); ++element) elements.push_back(element);
  return elements;
}

/// Whether each of the first `count` of `elements` lies on a circuit within them.
bool first_lie_on_circuits(const Matroid& matroid, const ElementSet& elements, std::size_t count) {
  const int rank = matroid.rank(elements);
  for (std::size_t i = 0; i < count; ++i) {
    ElementSet others = elements;
    others[i] = others.back();
    others.pop_back();
    if (matroid.rank(others) < rank) return false;
  }
  return true;
}

void list_bases(const Matroid& matroid, ElementSet& chosen, int next,
                std::vector<ElementSet>& bases) {
  check_limits();
  if (std::ssize(chosen) == matroid.rank()) {
    bases.push_back(chosen);
    return;
  }
  for (; matroid.rank(with_all_from(chosen, next, matroid)) == matroid.rank(); ++next) {
    chosen.push_back(next);
    if (matroid.is_independent(chosen)) list_bases(matroid, chosen, next + 1, bases);
    chosen.pop_back();
  }
}

void list_circuits(const Matroid& matroid, ElementSet& chosen, int next,
                   std::vector<ElementSet>& circuits) {
  for (; next < matroid.size(); ++next) {
    check_limits();
    chosen.push_back(next);
    if (!matroid.is_independent(chosen)) {
      if (first_lie_on_circuits(matroid, chosen, chosen.size())) circuits.push_back(chosen);
    } else if (first_lie_on_circuits(matroid, with_all_from(chosen, next + 1, matroid),
                                     chosen.size())) {
      list_circuits(matroid, chosen, next + 1, circuits);
    }
    chosen.pop_back();
  }
}

}  // namespace

std::vector<ElementSet> Matroid::bases() const {
  std::vector<ElementSet> found;
  ElementSet chosen;
  list_bases(*this, chosen, 0, found);
  return found;
}

std::vector<ElementSet> Matroid::circuits() const {
  std::vector<ElementSet> found;
  ElementSet chosen;
  list_circuits(*this, chosen, 0, found);
  return found;
}

std::vector<ElementSet> Matroid::cocircuits() const { return dual().circuits(); }

}  // namespace mbt
