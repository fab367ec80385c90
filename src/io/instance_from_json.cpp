// Reads our own JSON format for instances. Instance checks its arguments anyway, but each value is
// checked here first, so that the message can name its line and its key.
#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <unordered_map>

#include "src/io/characters.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/instance_json.hpp"
#include "src/io/names.hpp"
#include "src/io/network.hpp"
#include "src/io/readers.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

constexpr int kMaxInt = std::numeric_limits<int>::max();
constexpr std::int64_t kMaxInt64 = std::numeric_limits<std::int64_t>::max();

/// One item of a list "p": a variable, and how many times it is repeated.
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

/// Reads a list "p" of a class that is repeated `copies` times, and gives the variables of each
/// repeat.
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

int read_k(const JsonInput& input, int size) {
  if (!input.is_string()) return input.as_int(0, size);
  const Threshold threshold = read_text(input, parse_threshold);
  if (threshold.k > size || threshold.size.value_or(size) != size) {
    input.fail(
        fmt::format("k is {}, but the size of the class is {}", in_quotes(input.as_text()), size));
  }
  return threshold.k;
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
    const int k = read_k(item.at("k"), static_cast<int>(variables.front().size()));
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

/// The elements of the matroid that is being read.
class GroundSet {
 public:
  explicit GroundSet(const std::vector<Variable>& variables)
      : size_(static_cast<int>(variables.size())) {
    for (int index = 0; index < size_; ++index) indices_.emplace(variables[index].name, index);
  }

  int size() const { return size_; }

  /// Reads a list of elements, each given by its position from 0 or by its name.
  ElementSet subset(const JsonInput& list) const {
    ElementSet elements;
    for (const JsonInput& item : list.items()) elements.push_back(element(item));
    return elements;
  }

  /// The names of the vertices, which read_graphic() stores here if the graph has any.
  std::vector<std::string> vertices;

 private:
  int element(const JsonInput& input) const {
    if (!input.is_string()) return input.as_int(0, size_ - 1);
    const std::string name = read_text(input, parse_name);
    const auto found = indices_.find(name);
    if (found == indices_.end()) {
      if (is_all_digits(normal_id(name))) return input.as_int(0, size_ - 1);
      std::vector<std::string> names(indices_.size());
      for (const auto& [known, index] : indices_) names[index] = known;
      input.fail(unknown_name_message("variable", name, names));
    }
    if (is_all_digits(name) && name != std::to_string(found->second)) {
      input.fail(fmt::format("is {} a name or a position? Write positions, from 0, without quotes",
                             in_quotes(name)));
    }
    return found->second;
  }

  int size_;
  std::unordered_map<std::string, int> indices_;
};

/// If every vertex is a whole number, those numbers are used. Otherwise all vertices are names, and
/// are numbered as they appear.
Matroid read_graphic(const JsonInput& input, GroundSet& ground) {
  input.allow_keys({"type", "edges"});
  std::vector<JsonInput> ends;
  for (const JsonInput& edge : one_per_variable(input.at("edges"), ground.size())) {
    const std::vector<JsonInput> pair = edge.items();
    if (pair.size() != 2) edge.fail(fmt::format("expected 2 vertices, found {}", pair.size()));
    ends.insert(ends.end(), pair.begin(), pair.end());
  }
  const bool numbered = std::ranges::all_of(ends, [](const JsonInput& end) {
    return !end.is_string() || is_all_digits(normal_id(trim(end.as_string())));
  });
  TypedVertices named;
  const auto vertex = [&](const JsonInput& end) {
    if (numbered) return end.as_int(0, kMaxInt);
    return read_text(end, [&](const std::string& name) { return named.index_of(name); });
  };
  std::vector<Matroid::Edge> edges;
  for (std::size_t at = 0; at < ends.size(); at += 2) {
    edges.push_back({vertex(ends[at]), vertex(ends[at + 1])});
  }
  ground.vertices = named.names();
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

/// Reads a matroid that is given by a list of sets; `key` is "bases" or "circuits".
Matroid read_listed(const JsonInput& input, const GroundSet& ground, const std::string& key,
                    Matroid (*build)(int, const std::vector<ElementSet>&)) {
  input.allow_keys({"type", key});
  const JsonInput list = input.at(key);
  std::vector<ElementSet> sets;
  for (const JsonInput& set : list.items()) sets.push_back(ground.subset(set));
  return list.blame([&] { return build(ground.size(), sets); });
}

Matroid read_laminar(const JsonInput& input, const GroundSet& ground) {
  input.allow_keys({"type", "sets"});
  const JsonInput list = input.at("sets");
  std::vector<Matroid::CapacitySet> sets;
  for (const JsonInput& set : list.items()) {
    set.allow_keys({"elements", "capacity"});
    sets.push_back({ground.subset(set.at("elements")), set.at("capacity").as_int(0, kMaxInt)});
  }
  return list.blame([&] { return Matroid::laminar(ground.size(), std::move(sets)); });
}

Matroid read_revlex(const JsonInput& input, int size) {
  input.allow_keys({"type", "rank", "bases"});
  const int rank = input.at("rank").as_int(0, size);
  const JsonInput bases = input.at("bases");
  const std::string& marks = bases.as_string();
  return bases.blame([&] { return Matroid::from_revlex(size, rank, marks); });
}

Matroid read_matroid(const JsonInput& input, GroundSet& ground) {
  input.allow_keys(
      {"type", "edges", "prime", "columns", "bases", "rank", "circuits", "sets", "of"});
  const JsonInput type = input.at("type");
  const std::string& name = type.as_string();
  if (name == "graphic") return read_graphic(input, ground);
  if (name == "linear") return read_linear(input, ground.size());
  if (name == "bases") return read_listed(input, ground, "bases", Matroid::from_bases);
  if (name == "revlex") return read_revlex(input, ground.size());
  if (name == "circuits") return read_listed(input, ground, "circuits", Matroid::from_circuits);
  if (name == "laminar") return read_laminar(input, ground);
  if (name == "dual") {
    input.allow_keys({"type", "of"});
    return read_matroid(input.at("of"), ground).dual();
  }
  type.fail(unknown_name_message(
      "type", name, {"graphic", "linear", "bases", "revlex", "circuits", "laminar", "dual"}));
}

/// One variable of probability `p` for each edge, for a graph whose file has no key "p".
std::vector<Variable> equal_edges(const JsonInput& edges, const Rational& p,
                                  VariableExpander& expander) {
  std::vector<Variable> variables;
  for (const JsonInput& edge : edges.items()) {
    edge.blame([&] { expander.append(variables, {p}, 1); });
  }
  return variables;
}

Reading read_general(const JsonInput& input, const ReadOptions& options) {
  VariableExpander expander;
  const auto edges = input.at("matroid").find("edges");
  const bool fills_in = options.edge_probability && edges && !input.find("p");
  std::vector<Variable> variables =
      fills_in ? equal_edges(*edges, *options.edge_probability, expander)
               : std::move(read_variables(input.at("p"), 1, expander).front());
  GroundSet ground(variables);
  Matroid matroid = read_matroid(input.at("matroid"), ground);
  Reading reading{.edges_given_p = fills_in ? ground.size() : 0};
  if (edges && !ground.vertices.empty()) {
    reading.vertices = std::move(ground.vertices);
    for (int index = 0; index < ground.size(); ++index) {
      if (!expander.is_named(index)) variables[index].name.clear();
    }
    name_after_edges(variables, std::get<Matroid::Graphic>(matroid.form()).edges, reading.vertices);
    note_similar_names(reading.vertices, "vertices", reading.notes);
  }
  reading.instance =
      input.blame([&] { return Instance::general(std::move(matroid), std::move(variables)); });
  return reading;
}

}  // namespace

Reading read_instance_json(const JsonInput& input, const ReadOptions& options) {
  // The format number is checked first: a file of a later format should be refused as too new, and
  // not for its unknown keys.
  input.allow_format();
  input.allow_keys({"classes", "matroid", "p", "format"});
  const auto classes = input.find("classes");
  if (classes.has_value() == (input.find("matroid") || input.find("p"))) {
    input.fail("expected either 'classes', or 'matroid' and 'p'");
  }
  return classes ? Reading{read_partition(*classes)} : read_general(input, options);
}

Instance instance_from_json(const JsonInput& input) {
  return read_instance_json(input, {}).instance;
}

}  // namespace mbt
