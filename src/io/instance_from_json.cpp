// Each rule is checked at the value that breaks it, before the instance checks it again, so that
// the message can name the line and the key.
#include <fmt/format.h>

#include <limits>

#include "src/io/input_limits.hpp"
#include "src/io/instance_json.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

constexpr int kMaxInt = std::numeric_limits<int>::max();
constexpr std::int64_t kMaxInt64 = std::numeric_limits<std::int64_t>::max();

/// An item of a list "p".
struct Entry {
  JsonInput input;
  Variable pattern{};
  int count = 1;
};

template <typename Parse>
auto read_text(const JsonInput& input, Parse parse) {
  const std::string& text = input.as_text();
  return input.blame([&] { return parse(text); });
}

std::string read_name(const JsonInput& owner) {
  const auto name = owner.find("name");
  return name ? read_text(*name, parse_name) : "";
}

int read_repeats(const JsonInput& owner, std::string_view key) {
  const auto repeats = owner.find(key);
  return repeats ? repeats->as_int(1, kMaxVariables) : 1;
}

Entry read_entry(const JsonInput& input) {
  Entry entry{input};
  if (!input.is_object()) {
    entry.pattern.p = read_text(input, parse_probability);
    return entry;
  }
  input.allow_keys({"p", "name", "count", "cost"});
  entry.pattern.p = read_text(input.at("p"), parse_probability);
  entry.pattern.name = read_name(input);
  if (const auto cost = input.find("cost")) entry.pattern.cost = read_text(*cost, parse_cost);
  entry.count = read_repeats(input, "count");
  return entry;
}

/// The variables of each copy of the list.
std::vector<std::vector<Variable>> read_variables(const JsonInput& list, int copies,
                                                  VariableExpander& expander) {
  std::vector<std::vector<Variable>> result(static_cast<std::size_t>(copies));
  std::vector<Entry> entries;
  const auto expand = [&](const Entry& entry, int copy) {
    entry.input.blame(
        [&] { expander.append(result[copy], entry.pattern, entry.count, copy, copies); });
  };
  for (const JsonInput& item : list.items()) expand(entries.emplace_back(read_entry(item)), 0);
  for (int copy = 1; copy < copies; ++copy) {
    for (const Entry& entry : entries) expand(entry, copy);
  }
  return result;
}

Instance read_partition(const JsonInput& list) {
  VariableExpander expander;
  std::vector<ClassSpec> classes;
  for (const JsonInput& item : list.items()) {
    item.allow_keys({"k", "p", "name", "copies"});
    const std::string name = read_name(item);
    const int copies = read_repeats(item, "copies");
    if (classes.size() + copies > kMaxVariables) {
      item.fail(fmt::format("the instance has more than the limit of {} classes", kMaxVariables));
    }
    auto variables = read_variables(item.at("p"), copies, expander);
    const int k = item.at("k").as_int(0, static_cast<int>(variables.front().size()));
    const bool numbered = copies > 1 && !name.empty();
    for (int copy = 0; copy < copies; ++copy) {
      classes.push_back(
          {k, std::move(variables[copy]),
           numbered ? item.blame([&] { return numbered_name(name, copy + 1); }) : name});
    }
  }
  return list.blame([&] { return Instance::partition(classes); });
}

std::vector<JsonInput> one_per_variable(const JsonInput& list, int size) {
  std::vector<JsonInput> items = list.items();
  if (std::ssize(items) != size) {
    list.fail(fmt::format("expected one for each of the {} variables in 'p', found {}", size,
                          items.size()));
  }
  return items;
}

Matroid read_graphic(const JsonInput& input, int size) {
  input.allow_keys({"type", "edges"});
  std::vector<Matroid::Edge> edges;
  for (const JsonInput& edge : one_per_variable(input.at("edges"), size)) {
    const std::vector<JsonInput> ends = edge.items();
    if (ends.size() != 2) edge.fail(fmt::format("expected 2 vertices, found {}", ends.size()));
    edges.push_back({ends[0].as_int(0, kMaxInt), ends[1].as_int(0, kMaxInt)});
  }
  return input.blame([&] { return Matroid::graphic(std::move(edges)); });
}

Matroid read_linear(const JsonInput& input, int size) {
  input.allow_keys({"type", "prime", "columns"});
  const std::int64_t prime = input.at("prime").as_int64(2, kMaxInt64);
  std::vector<std::vector<std::int64_t>> columns;
  for (const JsonInput& column : one_per_variable(input.at("columns"), size)) {
    std::vector<std::int64_t>& entries = columns.emplace_back();
    for (const JsonInput& entry : column.items()) {
      entries.push_back(entry.as_int64(-kMaxInt64, kMaxInt64));
    }
  }
  return input.blame([&] { return Matroid::linear(prime, std::move(columns)); });
}

ElementSet read_elements(const JsonInput& list, int size) {
  ElementSet elements;
  for (const JsonInput& element : list.items()) elements.push_back(element.as_int(0, size - 1));
  return elements;
}

/// A matroid by its "bases" or its "circuits".
Matroid read_listed(const JsonInput& input, int size, const std::string& key,
                    Matroid (*build)(int, const std::vector<ElementSet>&)) {
  input.allow_keys({"type", key});
  const JsonInput list = input.at(key);
  std::vector<ElementSet> sets;
  for (const JsonInput& set : list.items()) sets.push_back(read_elements(set, size));
  return list.blame([&] { return build(size, sets); });
}

Matroid read_laminar(const JsonInput& input, int size) {
  input.allow_keys({"type", "sets"});
  const JsonInput list = input.at("sets");
  std::vector<Matroid::CapacitySet> sets;
  for (const JsonInput& set : list.items()) {
    set.allow_keys({"elements", "capacity"});
    sets.push_back(
        {read_elements(set.at("elements"), size), set.at("capacity").as_int(0, kMaxInt)});
  }
  return list.blame([&] { return Matroid::laminar(size, std::move(sets)); });
}

Matroid read_revlex(const JsonInput& input, int size) {
  input.allow_keys({"type", "rank", "bases"});
  const int rank = input.at("rank").as_int(0, size);
  const JsonInput bases = input.at("bases");
  const std::string& marks = bases.as_string();
  return bases.blame([&] { return Matroid::from_revlex(size, rank, marks); });
}

Matroid read_matroid(const JsonInput& input, int size) {
  input.allow_keys(
      {"type", "edges", "prime", "columns", "bases", "rank", "circuits", "sets", "of"});
  const JsonInput type = input.at("type");
  const std::string& name = type.as_string();
  if (name == "graphic") return read_graphic(input, size);
  if (name == "linear") return read_linear(input, size);
  if (name == "bases") return read_listed(input, size, "bases", Matroid::from_bases);
  if (name == "revlex") return read_revlex(input, size);
  if (name == "circuits") return read_listed(input, size, "circuits", Matroid::from_circuits);
  if (name == "laminar") return read_laminar(input, size);
  if (name == "dual") {
    input.allow_keys({"type", "of"});
    return read_matroid(input.at("of"), size).dual();
  }
  type.fail(unknown_name_message(
      "type", name, {"graphic", "linear", "bases", "revlex", "circuits", "laminar", "dual"}));
}

}  // namespace

Instance instance_from_json(const JsonInput& input) {
  // A later format may have keys that this one lacks, so its number is the more useful complaint.
  input.allow_format();
  input.allow_keys({"classes", "matroid", "p", "format"});
  const auto classes = input.find("classes");
  if (classes.has_value() == (input.find("matroid") || input.find("p"))) {
    input.fail("expected either 'classes', or 'matroid' and 'p'");
  }
  if (classes) return read_partition(*classes);

  VariableExpander expander;
  std::vector<Variable> variables = std::move(read_variables(input.at("p"), 1, expander).front());
  Matroid matroid = read_matroid(input.at("matroid"), static_cast<int>(variables.size()));
  return input.blame([&] { return Instance::general(std::move(matroid), std::move(variables)); });
}

}  // namespace mbt
