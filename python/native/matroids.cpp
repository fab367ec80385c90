// The bindings of <mbt/matroid.hpp>. The C++ queries do not check their arguments, so the elements
// that Python passes are checked here.
#include <fmt/format.h>

#include <mbt/io.hpp>
#include <mbt/matroid.hpp>

#include "python/native/module.hpp"
#include "python/native/record.hpp"

namespace mbt::python {
namespace {

/// Elements may be given in any iterable, such as a set or a list.
using Elements = nb::typed<nb::iterable, int>;
using Sets = nb::typed<nb::iterable, Elements>;
using EdgeOrPair = std::variant<Matroid::Edge, std::pair<int, int>>;

constexpr int kMostListedElements = 63;

ElementSet list_of(nb::handle elements) {
  ElementSet list;
  for (const nb::handle element : elements) {
    if (nb::try_cast(element, list.emplace_back())) continue;
    throw InputError(fmt::format("{} is not the index of an element", nb::repr(element).c_str()));
  }
  return list;
}

std::vector<ElementSet> lists_of(const Sets& sets) {
  std::vector<ElementSet> lists;
  for (const nb::handle set : sets) lists.push_back(list_of(set));
  return lists;
}

int element_of(const Matroid& matroid, int element) {
  if (element >= 0 && element < matroid.size()) return element;
  throw InputError(fmt::format("there is no element {}: the {} elements are numbered from 0",
                               element, matroid.size()));
}

ElementSet subset_of(const Matroid& matroid, const Elements& elements) {
  ElementSet subset = list_of(elements);
  std::vector<bool> seen(matroid.size());
  for (const int element : subset) {
    if (seen[element_of(matroid, element)]) {
      throw InputError(fmt::format("the set has element {} twice", element));
    }
    seen[element] = true;
  }
  return subset;
}

Matroid graphic(const std::vector<EdgeOrPair>& given) {
  std::vector<Matroid::Edge> edges;
  edges.reserve(given.size());
  for (const EdgeOrPair& edge : given) {
    const auto* pair = std::get_if<std::pair<int, int>>(&edge);
    edges.push_back(pair ? Matroid::Edge{pair->first, pair->second} : std::get<0>(edge));
  }
  return Matroid::graphic(std::move(edges));
}

/// Calls a constructor that takes sets of elements. Its check of the matroid axioms can take long,
/// so it runs without the GIL.
template <Matroid (*make)(int, const std::vector<ElementSet>&)>
Matroid from_sets(int size, const Sets& sets) {
  // If there are too many elements, `make` throws. It is called at once, because listing the sets
  // from a generator could take for ever.
  if (size > kMostListedElements) return make(size, {});
  const std::vector<ElementSet> lists = lists_of(sets);
  const LongCall call;
  return make(size, lists);
}

void bind_forms(nb::class_<Matroid>& matroid) {
  using M = Matroid;
  record(matroid, "Block", "`size` consecutive elements, of which any `k` are independent.",
         required(&M::Block::size, "size"), required(&M::Block::k, "k"));
  record(matroid, "Edge", "The numbers of its two ends.", required(&M::Edge::from, "from_"),
         required(&M::Edge::to, "to"));
  record(matroid, "CapacitySet", "An independent set has at most `capacity` of these elements.",
         required(&M::CapacitySet::elements, "elements"),
         required(&M::CapacitySet::capacity, "capacity"));
  record(matroid, "Partition", "", required(&M::Partition::blocks, "blocks"));
  record(matroid, "Graphic", "", required(&M::Graphic::edges, "edges"));
  record(matroid, "Linear", "", required(&M::Linear::prime, "prime"),
         required(&M::Linear::columns, "columns"));
  record(matroid, "Bases", "Each basis is a bit mask.", required(&M::Bases::size, "size"),
         required(&M::Bases::bases, "bases"));
  record(matroid, "Laminar", "", required(&M::Laminar::size, "size"),
         required(&M::Laminar::sets, "sets"));
  record(matroid, "Circuits", "Each circuit is a bit mask.", required(&M::Circuits::size, "size"),
         required(&M::Circuits::circuits, "circuits"));
  nb::class_<M::Dual>(matroid, "Dual").def_prop_ro("of", [](const M::Dual& self) {
    return *self.of;
  });
}

void bind_queries(nb::class_<Matroid>& matroid) {
  using Self = const Matroid&;
  matroid.def_prop_ro("form", [](Self self) { return self.form(); })
      .def_prop_ro("size", &Matroid::size)
      .def(
          "rank",
          [](Self self, const std::optional<Elements>& elements) {
            return elements ? self.rank(subset_of(self, *elements)) : self.rank();
          },
          "elements"_a = nb::none(), "Of `elements`, or of the whole matroid.")
      .def(
          "is_independent",
          [](Self self, const Elements& elements) {
            return self.is_independent(subset_of(self, elements));
          },
          "elements"_a)
      .def(
          "is_loop", [](Self self, int element) { return self.is_loop(element_of(self, element)); },
          "element"_a)
      .def(
          "are_parallel",
          [](Self self, int first, int second) {
            return self.are_parallel(element_of(self, first), element_of(self, second));
          },
          "first"_a, "second"_a)
      .def(
          "minor",
          [](Self self, const Elements& contracted, const Elements& deleted) {
            return self.minor(list_of(contracted), list_of(deleted));
          },
          "contracted"_a = nb::tuple(), "deleted"_a = nb::tuple(),
          "The remaining elements keep their order and are numbered from 0 again.")
      .def("dual", &Matroid::dual)
      .def("rank_table", &Matroid::rank_table, Long(), "The rank of every subset, by bit mask.")
      .def("bases", &Matroid::bases, Long())
      .def("circuits", &Matroid::circuits, Long(), "The minimal dependent sets.")
      .def("cocircuits", &Matroid::cocircuits, Long(),
           "The minimal sets that meet every basis: f is 0 when all of one is inactive.")
      .def("__repr__", [](Self self) {
        return fmt::format("<Matroid of rank {} on {} elements>", self.rank(), self.size());
      });
}

}  // namespace

void bind_matroids(nb::module_& module) {
  nb::class_<Matroid> matroid(module, "Matroid", "A matroid on the elements 0, ..., size - 1.");
  bind_forms(matroid);
  matroid.def(nb::init<>())
      .def_static("uniform", Matroid::uniform, "k"_a, "size"_a)
      .def_static("partition", Matroid::partition, "blocks"_a)
      .def_static("graphic", graphic, "edges"_a, "An edge is a pair of vertex numbers.")
      .def_static("linear", Matroid::linear, "prime"_a, "columns"_a)
      .def_static("laminar", Matroid::laminar, "size"_a, "sets"_a)
      .def_static("from_bases", from_sets<Matroid::from_bases>, "size"_a, "bases"_a)
      .def_static("from_circuits", from_sets<Matroid::from_circuits>, "size"_a, "circuits"_a)
      .def_static("from_basis_masks", Matroid::from_basis_masks, "size"_a, "bases"_a, Long())
      .def_static("from_revlex", Matroid::from_revlex, "size"_a, "rank"_a, "bases"_a, Long());
  bind_queries(matroid);
  add_value_methods_by_text<Matroid>(
      matroid,
      [](const Matroid& self) {
        return instance_to_json(Instance::general(self, std::vector<Variable>(self.size())));
      },
      [](const std::string& text) { return parse_instance(text).matroid(); });
}

}  // namespace mbt::python
