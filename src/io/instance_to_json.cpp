// Writes what a person would: no default names or costs, and repeats folded into `count` and
// `copies` wherever reading them back gives the same names.
#include "src/core/matroid_forms.hpp"
#include "src/io/instance_json.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"
#include "src/io/variable_names.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

/// "valve" for "valve_1", which may start a run that can be written with `count`. Empty for a name
/// that does not end in "_1".
std::string stem_of(const std::string& name) {
  return name.ends_with("_1") ? name.substr(0, name.size() - 2) : "";
}

Json variables_to_json(const Instance& instance, const std::vector<std::string>& names, int first,
                       int end) {
  Json list = Json::array();
  while (first < end) {
    const Variable& head = instance.variable(first);
    const bool unnamed = names[first] == default_name(first);
    const std::string stem = stem_of(names[first]);
    const auto continues_run = [&](int offset) {
      const Variable& next = instance.variable(first + offset);
      if (next.p != head.p || next.cost != head.cost) return false;
      if (unnamed) return names[first + offset] == default_name(first + offset);
      return !stem.empty() && trim(stem) == stem &&
             names[first + offset] == stem + "_" + std::to_string(offset + 1);
    };
    int count = 1;
    while (first + count < end && continues_run(count)) ++count;

    Json entry = Json::object();
    if (!unnamed) entry.set("name", count > 1 ? stem : names[first]);
    entry.set("p", head.p);
    if (count > 1) entry.set("count", count);
    if (head.cost != 1) entry.set("cost", head.cost);
    list.push(unnamed && count == 1 && head.cost == 1 ? Json(head.p) : std::move(entry));
    first += count;
  }
  return list;
}

bool has_default_names(const std::vector<std::string>& names, const PartitionClass& part) {
  for (int index = part.first; index < part.end(); ++index) {
    if (names[index] != default_name(index)) return false;
  }
  return true;
}

Json classes_to_json(const Instance& instance, const std::vector<std::string>& names) {
  Json::Array list;
  Json repeatable;
  int copies = 0;
  for (const PartitionClass& part : instance.classes()) {
    Json entry = Json::object();
    const std::string name = name_from_label(part.name);
    if (!name.empty()) entry.set("name", name);
    entry.set("k", part.k).set("p", variables_to_json(instance, names, part.first, part.end()));
    if (entry == repeatable) {
      list.back().set("copies", ++copies);
      continue;
    }
    repeatable = name.empty() && has_default_names(names, part) ? entry : Json();
    copies = 1;
    list.push_back(std::move(entry));
  }
  return Json::array(std::move(list));
}

Json matroid_to_json(const Matroid& matroid) {
  Json list = Json::array();
  if (const auto* graphic = std::get_if<Matroid::Graphic>(&matroid.form())) {
    for (const Matroid::Edge& edge : graphic->edges) list.push(Json::array({edge.from, edge.to}));
    return Json::object({{"type", "graphic"}, {"edges", list}});
  }
  if (const auto* linear = std::get_if<Matroid::Linear>(&matroid.form())) {
    for (const auto& column : linear->columns) list.push(Json::array_of(column));
    return Json::object({{"type", "linear"}, {"prime", linear->prime}, {"columns", list}});
  }
  if (const auto* laminar = std::get_if<Matroid::Laminar>(&matroid.form())) {
    for (const auto& [elements, capacity] : laminar->sets) {
      list.push(Json::object({{"elements", Json::array_of(elements)}, {"capacity", capacity}}));
    }
    return Json::object({{"type", "laminar"}, {"sets", list}});
  }
  if (const auto* dual = std::get_if<Matroid::Dual>(&matroid.form())) {
    return Json::object({{"type", "dual"}, {"of", matroid_to_json(*dual->of)}});
  }
  const auto* given = std::get_if<Matroid::Circuits>(&matroid.form());
  const char* const type = given ? "circuits" : "bases";
  for (const ElementMask set :
       given ? given->circuits : std::get<Matroid::Bases>(matroid.form()).bases) {
    list.push(Json::array_of(forms::elements_of(set)));
  }
  return Json::object({{"type", type}, {type, list}});
}

}  // namespace

Json to_json(const Instance& instance) {
  const std::vector<std::string> names = storable_names(instance);
  if (instance.is_partition()) return Json::object({{"classes", classes_to_json(instance, names)}});
  return Json::object({{"matroid", matroid_to_json(instance.matroid())},
                       {"p", variables_to_json(instance, names, 0, instance.size())}});
}

}  // namespace mbt
