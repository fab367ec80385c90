// A grid is a list of shapes, each with a number of ways to fill in probabilities. An index picks
// the shape, and what is left of it is read as a multiset in the combinatorial number system.
#include "enumerators/reference/literal/grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <utility>

namespace mbt {
namespace {

constexpr std::size_t kMostShapes = 1'000'000;

std::size_t numbered(const Integer& count) {
  if (!count.fits_ulong_p()) {
    throw LimitError("the grid has over 2^64 instances; use fewer variables or probabilities");
  }
  return count.get_ui();
}

/// The number of multisets of `size` items, each of one of `kinds` kinds.
std::size_t multisets(std::size_t kinds, int size) {
  Integer count = Integer(kinds) + size - 1;
  mpz_bin_ui(count.get_mpz_t(), count.get_mpz_t(), size);
  return numbered(count);
}

/// The kinds of the items in multiset number `index`, greatest first.
std::vector<std::size_t> multiset_at(std::size_t kinds, int size, std::size_t index) {
  std::vector<std::size_t> items;
  for (; size > 0; --size) {
    // Exactly multisets(kind, size) multisets have all their items below `kind`.
    std::size_t kind = 0;
    for (std::size_t above = kinds; above - kind > 1;) {
      const std::size_t middle = kind + (above - kind) / 2;
      (multisets(middle, size) <= index ? kind : above) = middle;
    }
    index -= multisets(kind, size);
    items.push_back(kind);
  }
  return items;
}

class Probabilities {
 public:
  explicit Probabilities(std::vector<Rational> values) : values_(std::move(values)) {
    std::sort(values_.begin(), values_.end());
    values_.erase(std::unique(values_.begin(), values_.end()), values_.end());
    if (values_.empty() || values_.front() < 0 || values_.back() > 1) {
      throw InputError("a grid needs at least one probability, and all between 0 and 1");
    }
  }

  std::size_t sequences(int size) const { return multisets(values_.size(), size); }

  std::vector<Variable> sequence_at(int size, std::size_t index) const {
    std::vector<Variable> variables;
    for (const std::size_t kind : multiset_at(values_.size(), size, index)) {
      variables.push_back({values_[kind]});
    }
    return variables;
  }

 private:
  std::vector<Rational> values_;
};

/// Stands for `copies` classes that have the same size and the same k.
struct EqualClasses {
  int size;
  int k;
  int copies;
};
using Shape = std::vector<EqualClasses>;

/// Appends to `shapes` every way to extend `shape` by further classes. They are added in increasing
/// order of (size, k), so that no shape is listed twice.
void complete(Shape& shape, int variables, int classes, std::optional<int> only_k,
              std::vector<Shape>& shapes) {
  check_limits();
  if (variables == 0) shapes.push_back(shape);
  if (shapes.size() > kMostShapes) {
    throw LimitError("the grid has over a million shapes; use fewer variables or classes");
  }
  if (classes < 1) return;
  const std::pair last =
      shape.empty() ? std::pair(0, 0) : std::pair(shape.back().size, shape.back().k);
  for (int size = classes == 1 ? variables : 1; size <= variables; ++size) {
    for (int k = 1; k <= size; ++k) {
      if (std::pair(size, k) <= last || k != only_k.value_or(k)) continue;
      for (int copies = 1; copies <= classes && copies * size <= variables; ++copies) {
        shape.push_back({size, k, copies});
        complete(shape, variables - copies * size, classes - copies, only_k, shapes);
        shape.pop_back();
      }
    }
  }
}

std::size_t fillings(const Probabilities& probabilities, const EqualClasses& run) {
  return multisets(probabilities.sequences(run.size), run.copies);
}

Instance filled(const Probabilities& probabilities, const Shape& shape, std::size_t index) {
  std::vector<ClassSpec> classes;
  for (const EqualClasses& run : shape) {
    const std::size_t ways = fillings(probabilities, run);
    for (const std::size_t sequence :
         multiset_at(probabilities.sequences(run.size), run.copies, index % ways)) {
      classes.push_back({run.k, probabilities.sequence_at(run.size, sequence)});
    }
    index /= ways;
  }
  return Instance::partition(classes);
}

/// Joins several grids of the given sizes into one. `at` takes the number of a grid and an index
/// within that grid.
InstanceGrid concatenate(const std::vector<std::size_t>& sizes,
                         std::function<Instance(std::size_t, std::size_t)> at) {
  std::vector<std::size_t> starts{0};
  for (const std::size_t size : sizes) starts.push_back(numbered(Integer(starts.back()) + size));
  const std::size_t total = starts.back();
  return {total, [starts = std::move(starts), at = std::move(at)](std::size_t index) {
            if (index >= starts.back()) {
              throw InputError(fmt::format("there is no instance number {} in a grid of {}", index,
                                           starts.back()));
            }
            const auto start = std::ranges::upper_bound(starts, index) - 1;
            return at(start - starts.begin(), index - *start);
          }};
}

}  // namespace

std::vector<Rational> even_probabilities(int steps) {
  if (steps < 1) throw InputError(fmt::format("a grid needs at least 1 step, not {}", steps));
  std::vector<Rational> probabilities;
  for (int step = 0; step <= steps; ++step) probabilities.push_back(fraction(step, steps));
  return probabilities;
}

InstanceGrid partition_grid(std::vector<Rational> probabilities, const PartitionShapes& shapes) {
  const Probabilities values(std::move(probabilities));
  std::vector<Shape> all;
  for (int variables = shapes.least_variables; variables <= shapes.most_variables; ++variables) {
    Shape empty;
    complete(empty, variables, shapes.most_classes, shapes.only_k, all);
  }
  std::vector<std::size_t> sizes;
  for (const Shape& shape : all) {
    Integer ways = 1;
    for (const EqualClasses& run : shape) ways *= fillings(values, run);
    sizes.push_back(numbered(ways));
  }
  return concatenate(sizes, [values, all = std::move(all)](std::size_t shape, std::size_t index) {
    return filled(values, all[shape], index);
  });
}

InstanceGrid matroid_grid(std::vector<Rational> probabilities, std::vector<Matroid> matroids) {
  const Probabilities values(std::move(probabilities));
  std::vector<std::size_t> sizes;
  sizes.reserve(matroids.size());
  for (const Matroid& matroid : matroids) sizes.push_back(values.sequences(matroid.size()));
  return concatenate(
      sizes, [values, all = std::move(matroids)](std::size_t matroid, std::size_t index) {
        return Instance::general(all[matroid], values.sequence_at(all[matroid].size(), index));
      });
}

}  // namespace mbt
