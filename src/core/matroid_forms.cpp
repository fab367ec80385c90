#include "src/core/matroid_forms.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <boost/integer/mod_inverse.hpp>
#include <functional>
#include <map>
#include <mbt/limits.hpp>
#include <numeric>

namespace mbt::forms {
namespace {

/// Connected components under a growing set of edges. Vertices may be any integers.
class Components {
 public:
  Components() { std::iota(low_parents_.begin(), low_parents_.end(), 0); }

  int of(int vertex) {
    while (parent(vertex) != vertex) {
      const int above = parent(parent(vertex));
      vertex = parent(vertex) = above;
    }
    return vertex;
  }

  /// Joins the components of the edge's ends. Returns false if they were one already.
  bool join(const Matroid::Edge& edge) {
    const int from = of(edge.from);
    const int to = of(edge.to);
    parent(from) = to;
    return from != to;
  }

 private:
  int& parent(int vertex) {
    if (vertex >= 0 && vertex < std::ssize(low_parents_)) return low_parents_[vertex];
    return parents_.try_emplace(vertex, vertex).first->second;
  }

  /// The parents of the vertices below 64 are kept in an array, so that the millions of rank
  /// queries on small graphs allocate nothing.
  std::array<int, 64> low_parents_{};
  std::map<int, int> parents_;
};

using Column = std::vector<std::int64_t>;

/// A growing subspace in echelon form. Entries are below a prime below 2^31, so products fit.
class Span {
 public:
  explicit Span(std::int64_t prime) : prime_(prime) {}

  /// What is left of the column after subtracting its part in the span. It is 0 if the column is in
  /// the span.
  Column reduced(Column column) const {
    reduce(column.data(), column.size());
    return column;
  }

  /// Adds the column to the span. Returns false if it was in the span already.
  bool add(const Column& column) {
    check_limits();
    const std::size_t rows = column.size();
    entries_.insert(entries_.end(), column.begin(), column.end());
    std::int64_t* const rest = entries_.data() + lead_rows_.size() * rows;
    reduce(rest, rows);
    std::size_t lead = 0;
    while (lead < rows && rest[lead] == 0) ++lead;
    if (lead == rows) {
      entries_.resize(entries_.size() - rows);
      return false;
    }
    const std::int64_t inverse = boost::integer::mod_inverse(rest[lead], prime_);
    for (std::size_t row = lead; row < rows; ++row) rest[row] = modulo(rest[row] * inverse);
    lead_rows_.push_back(lead);
    return true;
  }

 private:
  /// Division in 32 bits is several times faster, and serves every small prime.
  std::int64_t modulo(std::int64_t value) const {
    if ((value >> 32) != 0) return value % prime_;
    return static_cast<std::uint32_t>(value) % static_cast<std::uint32_t>(prime_);
  }

  void reduce(std::int64_t* column, std::size_t rows) const {
    const std::int64_t* pivot = entries_.data();
    for (const std::size_t lead : lead_rows_) {
      const std::int64_t factor = prime_ - column[lead];
      for (std::size_t row = lead; row < rows && factor != prime_; ++row) {
        column[row] = modulo(column[row] + factor * pivot[row]);
      }
      pivot += rows;
    }
  }

  std::int64_t prime_;
  /// The pivot columns, one after the other. Each is 0 above its lead row, and 1 in it.
  std::vector<std::int64_t> entries_;
  std::vector<std::size_t> lead_rows_;
};

/// Keeps only the bases that have the largest possible number of elements in `part`.
void keep_fullest(std::vector<ElementMask>& bases, ElementMask part) {
  int most = 0;
  for (const ElementMask basis : bases) most = std::max(most, std::popcount(basis & part));
  std::erase_if(bases, [&](ElementMask basis) { return std::popcount(basis & part) < most; });
}

}  // namespace

ElementSet with_fate(const std::vector<Fate>& fates, Fate fate) {
  ElementSet elements;
  for (int element = 0; element < std::ssize(fates); ++element) {
    if (fates[element] == fate) elements.push_back(element);
  }
  return elements;
}

ElementSet closure(const Matroid& matroid, ElementSet elements) {
  const auto all_that = [&](const auto& is_spanned) {
    ElementSet spanned;
    for (int element = 0; element < matroid.size(); ++element) {
      if (is_spanned(element)) spanned.push_back(element);
    }
    return spanned;
  };
  if (const auto* graph = std::get_if<Matroid::Graphic>(&matroid.form())) {
    Components components;
    for (const int element : elements) components.join(graph->edges[element]);
    return all_that([&](int element) {
      return components.of(graph->edges[element].from) == components.of(graph->edges[element].to);
    });
  }
  if (const auto* matrix = std::get_if<Matroid::Linear>(&matroid.form())) {
    Span span(matrix->prime);
    for (const int element : elements) span.add(matrix->columns[element]);
    return all_that([&](int element) {
      return std::ranges::all_of(span.reduced(matrix->columns[element]), std::logical_not{});
    });
  }
  const int rank = matroid.rank(elements);
  return all_that([&](int element) {
    check_limits();
    if (std::ranges::count(elements, element) > 0) return true;
    elements.push_back(element);
    const bool is_spanned = matroid.rank(elements) == rank;
    elements.pop_back();
    return is_spanned;
  });
}

int size_of(const Matroid::Partition& form) {
  int size = 0;
  for (const Matroid::Block& block : form.blocks) size += block.size;
  return size;
}
int size_of(const Matroid::Graphic& form) { return static_cast<int>(form.edges.size()); }
int size_of(const Matroid::Linear& form) { return static_cast<int>(form.columns.size()); }
int size_of(const Matroid::Bases& form) { return form.size; }
int size_of(const Matroid::Dual& form) { return form.of->size(); }

int rank_of(const Matroid::Partition& form, const ElementSet& elements) {
  ElementSet sorted = elements;
  std::ranges::sort(sorted);
  int rank = 0;
  int end = 0;
  auto next = sorted.begin();
  for (const Matroid::Block& block : form.blocks) {
    end += block.size;
    const auto beyond = std::lower_bound(next, sorted.end(), end);
    rank += std::min(block.k, static_cast<int>(beyond - next));
    next = beyond;
  }
  return rank;
}

int rank_of(const Matroid::Graphic& form, const ElementSet& elements) {
  Components components;
  int rank = 0;
  for (const int element : elements) rank += components.join(form.edges[element]) ? 1 : 0;
  return rank;
}

int rank_of(const Matroid::Linear& form, const ElementSet& elements) {
  Span span(form.prime);
  int rank = 0;
  for (const int element : elements) {
    if (rank == std::ssize(form.columns[element])) break;
    rank += span.add(form.columns[element]) ? 1 : 0;
  }
  return rank;
}

int rank_of(const Matroid::Bases& form, const ElementSet& elements) {
  const ElementMask mask = mask_of(elements);
  int rank = 0;
  for (const ElementMask basis : form.bases) rank = std::max(rank, std::popcount(basis & mask));
  return rank;
}

int rank_of(const Matroid::Dual& form, const ElementSet& elements) {
  std::vector<Fate> fates(form.of->size(), Fate::Kept);
  for (const int element : elements) fates[element] = Fate::Deleted;
  const ElementSet others = with_fate(fates, Fate::Kept);
  const int own = form.of->size() - static_cast<int>(others.size());
  return own + form.of->rank(others) - form.of->rank();
}

Matroid::Partition minor_of(const Matroid::Partition& form, const std::vector<Fate>& fates) {
  Matroid::Partition minor;
  auto first = fates.begin();
  for (const Matroid::Block& block : form.blocks) {
    const auto kept = static_cast<int>(std::count(first, first + block.size, Fate::Kept));
    const auto used = static_cast<int>(std::count(first, first + block.size, Fate::Contracted));
    minor.blocks.push_back({kept, std::clamp(block.k - used, 0, kept)});
    first += block.size;
  }
  return minor;
}

Matroid::Graphic minor_of(const Matroid::Graphic& form, const std::vector<Fate>& fates) {
  Components components;
  for (const int element : with_fate(fates, Fate::Contracted)) components.join(form.edges[element]);
  Matroid::Graphic minor;
  for (const int element : with_fate(fates, Fate::Kept)) {
    const Matroid::Edge& edge = form.edges[element];
    minor.edges.push_back({components.of(edge.from), components.of(edge.to)});
  }
  return minor;
}

Matroid::Linear minor_of(const Matroid::Linear& form, const std::vector<Fate>& fates) {
  Span span(form.prime);
  for (const int element : with_fate(fates, Fate::Contracted)) span.add(form.columns[element]);
  Matroid::Linear minor{form.prime, {}};
  for (const int element : with_fate(fates, Fate::Kept)) {
    minor.columns.push_back(span.reduced(form.columns[element]));
  }
  return minor;
}

Matroid::Bases minor_of(const Matroid::Bases& form, const std::vector<Fate>& fates) {
  std::vector<ElementMask> bases = form.bases;
  keep_fullest(bases, mask_of(with_fate(fates, Fate::Contracted)));
  const ElementSet kept = with_fate(fates, Fate::Kept);
  keep_fullest(bases, mask_of(kept));
  for (ElementMask& basis : bases) basis = renumbered(basis, kept);
  std::ranges::sort(bases);
  bases.erase(std::unique(bases.begin(), bases.end()), bases.end());
  return {static_cast<int>(kept.size()), std::move(bases)};
}

Matroid::Dual minor_of(const Matroid::Dual& form, const std::vector<Fate>& fates) {
  return {std::make_shared<const Matroid>(
      form.of->minor(with_fate(fates, Fate::Deleted), with_fate(fates, Fate::Contracted)))};
}

}  // namespace mbt::forms
