// The rules of docs/certificates.md, section by section and in its order. It is one file so that
// a referee can read it from top to bottom. A rule that fails throws; only reaching the end of a
// kind's function accepts.
#include "check.hpp"

#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>
#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <ranges>
#include <set>
#include <variant>
#include <vector>

namespace certcheck {
namespace {

using Int = boost::multiprecision::number<boost::multiprecision::cpp_int::backend_type,
                                          boost::multiprecision::et_off>;
// Compared only with its own type: Boost 1.74's mixed == never returns under C++20.
using Number = boost::rational<Int>;

struct Rejection : std::runtime_error {
  explicit Rejection(const std::string& why, Ruling::Kind as = Ruling::Kind::Invalid)
      : std::runtime_error(why), kind(as) {}

  Ruling::Kind kind;
};

void require(bool condition, const std::string& otherwise) {
  if (!condition) throw Rejection(otherwise);
}

std::string show(std::size_t count) { return std::to_string(count); }
std::string show(const Number& number) {
  return number.numerator().str() +
         (number.denominator() == 1 ? "" : "/" + number.denominator().str());
}
std::string in_quotes(const nlohmann::json& text) { return text.dump(-1, ' ', true); }

void require_at_most(const Number& left, const Number& right, const std::string& rule) {
  if (right < left) throw Rejection(rule + " fails: " + show(left) + " > " + show(right));
}

// ---- Syntax ----

/// The library's own tree allocates in its destructor, and so aborts once memory has run out.
struct Json {
  using List = std::vector<Json>;
  using Object = std::map<std::string, Json>;

  /// The first stands for every kind of value that no certificate has.
  std::variant<std::monostate, std::uint64_t, std::string, List, Object> value;
};

/// Builds the tree from the parser's events. Refuses repeated keys, and nesting without end.
class Reader : public nlohmann::json_sax<nlohmann::json> {
 public:
  bool null() override { return add({}); }
  bool boolean(bool /*value*/) override { return add({}); }
  bool number_integer(number_integer_t /*value*/) override { return add({}); }
  bool number_unsigned(number_unsigned_t value) override { return add({value}); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return add({}); }
  bool string(string_t& value) override { return add({value}); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open({Json::Object()}); }
  bool start_array(std::size_t /*size*/) override { return open({Json::List()}); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool key(string_t& name) override {
    if (std::get<Json::Object>(open_.back().json.value).contains(name)) {
      throw Rejection("the key " + in_quotes(name) + " is repeated");
    }
    open_.back().next_key = name;
    return true;
  }
  bool parse_error(std::size_t byte, const std::string& /*token*/,
                   const nlohmann::json::exception& /*error*/) override {
    throw Rejection("the file is not JSON, or is cut off, at byte " + show(byte));
  }

  const Json& whole() const { return whole_; }

 private:
  struct Unfinished {
    Json json;
    std::string next_key{};
  };

  bool add(Json json) {
    if (open_.empty()) {
      whole_ = std::move(json);
    } else if (auto* list = std::get_if<Json::List>(&open_.back().json.value)) {
      list->push_back(std::move(json));
    } else {
      std::get<Json::Object>(open_.back().json.value)[open_.back().next_key] = std::move(json);
    }
    return true;
  }
  bool open(Json empty) {
    if (open_.size() == 8) throw Rejection("the JSON is nested deeper than any certificate");
    open_.push_back({std::move(empty)});
    return true;
  }
  bool close() {
    Json finished = std::move(open_.back().json);
    open_.pop_back();
    return add(std::move(finished));
  }

  std::vector<Unfinished> open_;
  Json whole_;
};

/// A JSON value that knows where it stands.
class Field {
 public:
  Field(const Json& json, std::string path) : json_(json), path_(std::move(path)) {}

  const std::string& path() const { return path_; }
  bool has(const char* key) const { return as<Json::Object>("an object").contains(key); }

  Field operator[](const char* key) const {
    expect(has(key), std::string("an object with the key \"") + key + "\"");
    return {as<Json::Object>("an object").at(key), path_.empty() ? key : path_ + "." + key};
  }

  /// Together with reading each of them, this makes `count` keys the only ones.
  void expect_keys(std::size_t count) const {
    expect(as<Json::Object>("an object").size() == count,
           "an object with " + show(count) + " keys");
  }

  std::size_t size() const { return as<Json::List>("a list").size(); }
  Field at(std::size_t index) const {
    return {as<Json::List>("a list").at(index), path_ + "[" + show(index) + "]"};
  }

  const std::string& text() const { return as<std::string>("a string"); }

  std::size_t count(std::size_t least = 0, std::size_t most = 1'000'000'000) const {
    const auto* value = std::get_if<std::uint64_t>(&json_.value);
    if (value != nullptr && least <= *value && *value <= most) return *value;
    fail("a count from " + show(least) + " to " + show(most));
  }

  Int natural() const { return digits(text()); }

  Number number() const {
    const std::size_t slash = text().find('/');
    if (slash == std::string::npos) return {natural()};
    const Int denominator = digits(text().substr(slash + 1));
    expect(denominator > 0, "a positive denominator");
    return {digits(text().substr(0, slash)), denominator};
  }

  Number probability() const {
    Number value = number();
    expect(value <= Number(1), "a probability, at most 1");
    return value;
  }

  void expect(bool condition, std::string_view what) const {
    if (!condition) fail(what);
  }

 private:
  [[noreturn]] void fail(std::string_view expected) const {
    throw Rejection((path_.empty() ? "the file" : path_) + ": expected " + std::string(expected));
  }

  template <typename T>
  const T& as(std::string_view what) const {
    expect(std::holds_alternative<T>(json_.value), what);
    return std::get<T>(json_.value);
  }

  Int digits(const std::string& text) const {
    expect(!text.empty() && text.find_first_not_of("0123456789") == std::string::npos &&
               (text[0] != '0' || text.size() == 1),
           "digits without a sign or a leading zero");
    return Int(text);
  }

  const Json& json_;
  std::string path_;
};

// ---- Instance ----

struct Group {
  Number p;
  Number cost;
  std::size_t count;
};

struct Family {
  std::size_t k = 0;
  std::size_t copies = 0;
  std::size_t size = 0;
  std::vector<Group> groups;
};

struct Variable {
  std::size_t class_index;
  std::size_t family;
  std::size_t group;
};

struct Instance {
  std::vector<Family> families;
  /// Variable number i is entry i - 1.
  std::vector<Variable> variables;
  std::size_t classes = 0;
  /// Those with k > 0.
  std::size_t classes_to_satisfy = 0;

  const Group& group_of(std::size_t number) const {
    return families[variables[number - 1].family].groups[variables[number - 1].group];
  }
};

constexpr std::size_t kMostVariables = 1'000'000;

Family read_family(const Field& field) {
  field.expect_keys(3);
  Family family;
  for (std::size_t i = 0; i < field["p"].size(); ++i) {
    const Field group = field["p"].at(i);
    group.expect_keys(3);
    family.groups.push_back({group["p"].probability(), group["cost"].number(),
                             group["count"].count(1, kMostVariables - family.size)});
    group["cost"].expect(Number(0) < family.groups.back().cost, "a positive cost");
    family.size += family.groups.back().count;
  }
  family.k = field["k"].count(0, family.size);
  family.copies = field["copies"].count(1, kMostVariables);
  return family;
}

Instance read_instance(const Field& field) {
  field.expect_keys(1);
  Instance instance;
  for (std::size_t f = 0; f < field["classes"].size(); ++f) {
    const Family& family = instance.families.emplace_back(read_family(field["classes"].at(f)));
    field.expect(instance.classes + family.copies <= kMostVariables &&
                     instance.variables.size() + family.copies * family.size <= kMostVariables,
                 "at most a million variables and a million classes");
    for (std::size_t copy = 0; copy < family.copies; ++copy, ++instance.classes) {
      for (std::size_t g = 0; g < family.groups.size(); ++g) {
        instance.variables.insert(instance.variables.end(), family.groups[g].count,
                                  {instance.classes, f, g});
      }
    }
    if (family.k > 0) instance.classes_to_satisfy += family.copies;
  }
  return instance;
}

std::string describe(const Instance& instance) {
  std::string text = "  f is 1 when every class has at least k active variables:\n";
  for (const Family& family : instance.families) {
    text += "    " + (family.copies == 1 ? "a class" : show(family.copies) + " classes") +
            " with k = " + show(family.k) + ", p =";
    for (const Group& group : family.groups) {
      text += (&group == family.groups.data() ? " " : ", ") + show(group.p);
      if (group.cost != Number(1)) text += " at cost " + show(group.cost);
      if (group.count > 1) text += " (" + show(group.count) + " times)";
    }
    text += "\n";
  }
  return text;
}

// ---- Strategies ----

struct Figures {
  Number cost;
  Number zero;
  Number one;
};

class Strategy {
 public:
  Strategy(const Field& field, const Instance& instance, std::size_t max_bytes)
      : instance_(instance), bytes_left_(max_bytes), nodes_(1) {
    for (std::size_t i = 0; i < field.size(); ++i) read_node(field.at(i));
    require_no_repeated_test(field);
    unfold();
  }

  /// Of the strategy itself, or of its best pruning at a price.
  Figures measure(const std::optional<Number>& price = std::nullopt) const {
    struct Scaled {
      Int cost;
      Int zero;
      Int one;
    };
    std::vector<Scaled> figures(pairs_.size());
    for (const std::size_t index : std::views::reverse(parents_first_)) {
      const Pair& pair = pairs_[index];
      Scaled& here = figures[index];
      here = {0, pair.is_zero ? denominator_ : 0, pair.is_one ? denominator_ : 0};
      if (pair.node == 0) continue;
      const Node& node = nodes_[pair.node];
      const auto average = [&](Int Scaled::*figure) {
        const Int& a = node.p.numerator();
        const Int& b = node.p.denominator();
        return (a * (figures[pair.one].*figure) + (b - a) * (figures[pair.zero].*figure)) / b;
      };
      Scaled acting{average(&Scaled::cost), average(&Scaled::zero), average(&Scaled::one)};
      acting.cost += denominator_ / node.cost.denominator() * node.cost.numerator();
      if (!price ||
          (acting.zero - here.zero) * price->denominator() > acting.cost * price->numerator()) {
        here = std::move(acting);
      }
    }
    return {{figures[0].cost, denominator_},
            {figures[0].zero, denominator_},
            {figures[0].one, denominator_}};
  }

  /// The order of its tests in words, if that is the same on every path.
  std::optional<std::string> fixed_order() const {
    std::string order;
    std::set<std::size_t> layer{nodes_.size() - 1};
    for (layer.erase(0); !layer.empty(); layer.erase(0)) {
      const Node& first = nodes_[*layer.begin()];
      std::set<std::size_t> next;
      for (const std::size_t id : layer) {
        if (first.variable == 0 || nodes_[id].variable != first.variable) return std::nullopt;
        next.insert({nodes_[id].zero, nodes_[id].one});
      }
      order += (order.empty() ? "x" : ", x") + show(first.variable) + " (" + show(first.p) + ")";
      layer = std::move(next);
    }
    return order;
  }

 private:
  /// A coin has variable 0 and cost 0.
  struct Node {
    std::size_t variable = 0;
    Number p;
    Number cost;
    std::size_t zero = 0;
    std::size_t one = 0;
  };
  struct Seen {
    std::size_t active = 0;
    std::size_t inactive = 0;
    auto operator<=>(const Seen&) const = default;
  };
  struct Tally {
    bool is_zero = false;
    std::size_t satisfied = 0;
    /// By class; those not yet tested are left out.
    std::map<std::size_t, Seen> seen{};
    auto operator<=>(const Tally&) const = default;
  };
  struct Pair {
    std::size_t node;
    bool is_zero;
    bool is_one;
    std::size_t zero = 0;
    std::size_t one = 0;
  };

  void spend(std::size_t bytes) {
    if (bytes > bytes_left_) {
      throw Rejection("a strategy unfolds beyond the memory allowed", Ruling::Kind::TooLarge);
    }
    bytes_left_ -= bytes;
  }

  void read_node(const Field& field) {
    field.expect_keys(3);
    Node node;
    node.zero = field["zero"].count(0, nodes_.size() - 1);
    node.one = field["one"].count(0, nodes_.size() - 1);
    if (field.has("coin")) {
      node.p = field["coin"].probability();
      denominator_ *= node.p.denominator();
    } else {
      node.variable = field["test"].count(1, instance_.variables.size());
      node.p = instance_.group_of(node.variable).p;
      node.cost = instance_.group_of(node.variable).cost;
      if (bit_of_.emplace(node.variable, bit_of_.size()).second) {
        denominator_ *= node.p.denominator() * node.cost.denominator();
      }
    }
    nodes_.push_back(std::move(node));
  }

  void require_no_repeated_test(const Field& field) {
    spend(nodes_.size() * bit_of_.size() / 8);
    std::vector<boost::dynamic_bitset<>> tested(nodes_.size(),
                                                boost::dynamic_bitset<>(bit_of_.size()));
    for (std::size_t id = 1; id < nodes_.size(); ++id) {
      const Node& node = nodes_[id];
      tested[id] = tested[node.zero] | tested[node.one];
      if (node.variable != 0 && tested[id].test_set(bit_of_.at(node.variable))) {
        throw Rejection(field.at(id - 1).path() + ": variable " + show(node.variable) +
                        " is tested twice on a path");
      }
    }
  }

  Tally after(Tally tally, std::size_t number, bool active) const {
    if (number == 0 || tally.is_zero) return tally;
    const Variable& variable = instance_.variables[number - 1];
    const Family& family = instance_.families[variable.family];
    if (family.k == 0) return tally;
    Seen& seen = tally.seen[variable.class_index];
    if (seen.active == family.k) return tally;
    ++(active ? seen.active : seen.inactive);
    if (seen.inactive > family.size - family.k) return {.is_zero = true};
    if (seen.active == family.k) {
      seen.inactive = 0;
      ++tally.satisfied;
    }
    return tally;
  }

  void unfold() {
    const std::size_t bytes_per_pair = 200 + 3 * (msb(denominator_) / 8);
    std::vector<std::map<Tally, std::size_t>> pairs_at(nodes_.size());
    const auto reach = [&](std::size_t node, const Tally& tally) {
      const auto [entry, is_new] = pairs_at[node].try_emplace(tally, pairs_.size());
      if (is_new) {
        spend(bytes_per_pair + 64 * tally.seen.size());
        pairs_.push_back({node, tally.is_zero,
                          !tally.is_zero && tally.satisfied == instance_.classes_to_satisfy});
      }
      return entry->second;
    };
    reach(nodes_.size() - 1, {});
    for (std::size_t id = nodes_.size(); id-- > 0; pairs_at[id].clear()) {
      const Node& node = nodes_[id];
      for (const auto& [tally, index] : pairs_at[id]) {
        parents_first_.push_back(index);
        if (id == 0) continue;
        const std::size_t zero = reach(node.zero, after(tally, node.variable, false));
        const std::size_t one = reach(node.one, after(tally, node.variable, true));
        pairs_[index].zero = zero;
        pairs_[index].one = one;
      }
    }
  }

  const Instance& instance_;
  std::size_t bytes_left_;
  std::vector<Node> nodes_;
  std::map<std::size_t, std::size_t> bit_of_;
  /// Every figure is an integer over this, since no path meets a variable or a coin twice.
  Int denominator_ = 1;
  std::vector<Pair> pairs_;
  std::vector<std::size_t> parents_first_;
};

// ---- States ----

/// The states of one family with k > 0, in increasing order, and the moves between them.
class FamilyStates {
 public:
  /// `zero` is empty for ZERO.
  struct Move {
    std::size_t group;
    std::size_t one;
    std::optional<std::size_t> zero;
  };

  /// A short table must not make the checker list a huge space, so it rejects past `most` states.
  FamilyStates(const Family& family, std::size_t most) : family_(family), most_(most) {
    // There is a part for each set of untested groups. This also bounds the depth of list_parts().
    require_room(std::size_t{1} << std::min<std::size_t>(family.groups.size(), 63));
    Part part;
    list_parts(part, 0);
    State state;
    list_states(state, parts_.size(), family.copies);
    for (const State& each : states_) moves_.push_back(moves_from(each));
  }

  std::size_t size() const { return states_.size(); }
  const std::vector<Move>& moves(std::size_t rank) const { return moves_[rank]; }

  std::string describe(std::size_t rank) const {
    std::string text;
    for (const Run& run : states_[rank]) {
      text += (text.empty() ? "" : " and ") + (run.copies > 1 ? show(run.copies) + " times " : "");
      for (const std::size_t left : parts_[run.part].untested) text += show(left) + ",";
      text += show(parts_[run.part].need);
    }
    return text.empty() ? "satisfied" : text;
  }

 private:
  struct Part {
    std::vector<std::size_t> untested;
    std::size_t need = 0;
    auto operator<=>(const Part&) const = default;
  };
  struct Run {
    std::size_t part;
    std::size_t copies;
    auto operator<=>(const Run&) const = default;
  };
  /// The unsatisfied parts, decreasing, with equal ones counted. It sorts as the full list does.
  using State = std::vector<Run>;

  void require_room(std::size_t count) const {
    if (count > most_) throw Rejection("a table has fewer numerators than there are open states");
  }

  void list_parts(Part& part, std::size_t left) {
    if (part.untested.size() == family_.groups.size()) {
      const std::size_t tested = family_.size - left;
      for (part.need = family_.k > tested ? family_.k - tested : 1;
           part.need <= std::min(family_.k, left); ++part.need) {
        parts_.push_back(part);
        require_room(parts_.size());
      }
      return;
    }
    const std::size_t count = family_.groups[part.untested.size()].count;
    for (std::size_t untested = 0; untested <= count; ++untested) {
      part.untested.push_back(untested);
      list_parts(part, left + untested);
      part.untested.pop_back();
    }
  }

  void list_states(State& state, std::size_t parts_below, std::size_t copies_left) {
    states_.push_back(state);
    require_room(states_.size());
    for (std::size_t part = 0; part < parts_below && copies_left > 0; ++part) {
      for (std::size_t copies = 1; copies <= copies_left; ++copies) {
        state.push_back({part, copies});
        list_states(state, part, copies_left - copies);
        state.pop_back();
      }
    }
  }

  template <typename T>
  static std::size_t rank_in(const std::vector<T>& sorted, const T& item) {
    const auto place = std::lower_bound(sorted.begin(), sorted.end(), item);
    if (place == sorted.end() || *place != item) throw Rejection("a move leads to no state");
    return place - sorted.begin();
  }

  /// The rank of `state` once one class with part `from` has part `to` instead.
  std::size_t rank_after(const State& state, std::size_t from, const Part& to) const {
    std::map<std::size_t, std::size_t, std::greater<>> copies_of;
    for (const Run& run : state) copies_of[run.part] = run.copies;
    if (--copies_of[from] == 0) copies_of.erase(from);
    if (to.need > 0) ++copies_of[rank_in(parts_, to)];
    State next;
    for (const auto& [part, copies] : copies_of) next.push_back({part, copies});
    return rank_in(states_, next);
  }

  std::vector<Move> moves_from(const State& state) const {
    std::vector<Move> moves;
    for (const Run& run : state) {
      const Part& part = parts_[run.part];
      std::size_t left = 0;
      for (const std::size_t untested : part.untested) left += untested;
      for (std::size_t group = 0; group < part.untested.size(); ++group) {
        if (part.untested[group] == 0) continue;
        Part next = part;
        --next.untested[group];
        std::optional<std::size_t> zero;
        if (next.need <= left - 1) zero = rank_after(state, run.part, next);
        --next.need;
        moves.push_back({group, rank_after(state, run.part, next), zero});
      }
    }
    return moves;
  }

  const Family& family_;
  std::size_t most_;
  std::vector<Part> parts_;
  std::vector<State> states_;
  std::vector<std::vector<Move>> moves_;
};

/// A state's place is a mixed-radix number with a digit for each family that has open states.
struct StateSpace {
  struct Digit {
    const Family* family;
    FamilyStates states;
    std::size_t weight = 1;
  };

  StateSpace(const Instance& instance, std::size_t most) {
    for (const Family& family : instance.families) {
      if (family.k == 0) continue;
      digits.push_back({&family, FamilyStates(family, most / size)});
      const std::size_t radix = digits.back().states.size();
      for (std::size_t d = 0; d + 1 < digits.size(); ++d) digits[d].weight *= radix;
      size *= radix;
    }
  }

  static std::size_t rank(const Digit& digit, std::size_t place) {
    return place / digit.weight % digit.states.size();
  }

  std::string describe(std::size_t place) const {
    std::string text;
    for (const Digit& digit : digits) {
      text += (text.empty() ? "(" : " | ") + digit.states.describe(rank(digit, place));
    }
    return text + ")";
  }

  std::vector<Digit> digits;
  /// With ONE, which has place 0.
  std::size_t size = 1;
};

// ---- Classical costs ----

struct Side {
  Number chance;
  Number cost;
};

/// Tests by increasing cost/p until `needed` variables are active: the chance that there are so
/// many, and the expected cost on those inputs.
Side until_enough(std::vector<Group> variables, std::size_t needed) {
  std::ranges::sort(variables,
                    [](const Group& a, const Group& b) { return a.cost * b.p < b.cost * a.p; });
  // The chance of each number of active variables so far, times `denominator`.
  std::vector<Int> exactly(needed);
  exactly[0] = 1;
  Int denominator = 1;
  Number spent;
  Side side;
  for (const Group& next : variables) {
    spent += next.cost;
    const Number ends_here = Number(exactly.back(), denominator) * next.p;
    side = {side.chance + ends_here, side.cost + ends_here * spent};
    for (std::size_t active = needed; active-- > 0;) {
      exactly[active] *= next.p.denominator() - next.p.numerator();
      if (active > 0) exactly[active] += exactly[active - 1] * next.p.numerator();
    }
    denominator *= next.p.denominator();
  }
  return side;
}

Figures figures_of_class(std::vector<Group> variables, std::size_t k) {
  const Side ones = until_enough(variables, k);
  for (Group& variable : variables) variable.p = Number(1) - variable.p;
  const Side zeros = until_enough(variables, variables.size() - k + 1);
  return {ones.cost + zeros.cost, zeros.chance, ones.chance};
}

Number classical_cost_of(const Instance& instance) {
  if (instance.variables.size() > 5000) {
    throw Rejection("there are over 5000 variables", Ruling::Kind::TooLarge);
  }
  std::vector<Figures> parts;
  for (const Family& family : instance.families) {
    if (family.k == 0) continue;
    std::vector<Group> variables;
    for (const Group& group : family.groups) variables.insert(variables.end(), group.count, group);
    if (instance.classes_to_satisfy == 1 || family.k == 1) {
      parts.insert(parts.end(), family.copies, figures_of_class(variables, family.k));
      continue;
    }
    require(family.k == family.size, "one of several classes needs neither 1 nor all variables");
    for (const Group& variable : variables) {
      parts.insert(parts.end(), family.copies, figures_of_class({variable}, 1));
    }
  }
  std::ranges::sort(
      parts, [](const Figures& a, const Figures& b) { return a.cost * b.zero < b.cost * a.zero; });
  Number cost;
  for (const Figures& part : std::views::reverse(parts)) cost = part.cost + part.one * cost;
  return cost;
}

// ---- Tables ----

/// One move in one state: the numerators of T(s), T(s_1) and T(s_0) over the denominator m.
struct Step {
  const Group& test;
  const Int& here;
  const Int& on_one;
  const Int& on_zero;
  const Int& m;

  /// With p = a/b, this is T(s) - p T(s_1) - (1 - p) T(s_0), times b m.
  Int drop() const {
    const Int& a = test.p.numerator();
    const Int& b = test.p.denominator();
    return b * here - a * on_one - (b - a) * on_zero;
  }
  /// The drop is compared with amounts u/v by cross-multiplying, which spares every gcd.
  Int drop_scale() const { return test.p.denominator() * m; }
};

/// A cost table: T(s) <= c + p T(s_1) + (1 - p) T(s_0).
bool keeps_to_cost(const Step& step) {
  const Number& c = step.test.cost;
  return step.drop() * c.denominator() <= c.numerator() * step.drop_scale();
}

/// A table at the price t: T(s) >= -t c + p T(s_1) + (1 - p) T(s_0).
bool keeps_to_price(const Step& step, const Number& t) {
  const Number& c = step.test.cost;
  return step.drop() * (t.denominator() * c.denominator()) >=
         -t.numerator() * c.numerator() * step.drop_scale();
}

struct Point {
  Number budget;
  Number probability;
};

struct Line {
  Number price;
  Number root;

  Number height(const Number& budget) const { return root + price * budget; }
};

class Checker {
 public:
  Checker(const Field& certificate, std::size_t max_bytes)
      : certificate_(certificate),
        instance_(read_instance(certificate["instance"])),
        max_bytes_(max_bytes) {}

  std::string proved() {
    const std::string& kind = certificate_["kind"].text();
    const std::string heading = describe(instance_) + "  Proved: ";
    if (kind == "optimal_cost") return heading + optimal_cost();
    if (kind == "classical_cost") return heading + classical_cost();
    if (kind == "best_probability") return heading + best_probability();
    if (kind == "frontier") return heading + frontier();
    if (kind == "budget_factor") return heading + budget_factor();
    throw Rejection("kind: " + in_quotes(kind) + " is not a kind of certificate");
  }

 private:
  /// Requires `holds` of every move in every open state, and returns T(root). T(ONE) is 0.
  template <typename Inequality>
  Number check_table(const Field& table, int value_of_zero, const std::string& rule,
                     const Inequality& holds) {
    table.expect_keys(2);
    const Int m = table["denominator"].natural();
    table["denominator"].expect(m > 0, "a positive denominator");
    const Field numerators = table["numerators"];
    if (!space_) space_.emplace(instance_, numerators.size() + 1);
    numerators.expect(numerators.size() + 1 == space_->size,
                      "one for each of the " + show(space_->size - 1) + " open states");
    std::vector<Int> values{0};
    for (std::size_t i = 0; i < numerators.size(); ++i)
      values.push_back(numerators.at(i).natural());
    const Int at_zero = value_of_zero * m;

    for (std::size_t place = 1; place < values.size(); ++place) {
      for (const StateSpace::Digit& digit : space_->digits) {
        const std::size_t rank = StateSpace::rank(digit, place);
        const auto value_at = [&](std::size_t other) -> const Int& {
          return values[place - rank * digit.weight + other * digit.weight];
        };
        for (const FamilyStates::Move& move : digit.states.moves(rank)) {
          const Step step{digit.family->groups[move.group], values[place], value_at(move.one),
                          move.zero ? value_at(*move.zero) : at_zero, m};
          if (holds(step)) continue;
          throw Rejection(table.path() + ": " + rule + " fails in the state " +
                          space_->describe(place) + ", with p = " + show(step.test.p) + ", c = " +
                          show(step.test.cost) + ", T(s) = " + show(Number(step.here, m)) +
                          ", T(s_1) = " + show(Number(step.on_one, m)) +
                          " and T(s_0) = " + show(Number(step.on_zero, m)));
        }
      }
    }
    return {values.back(), m};
  }

  Number check_cost_table(const Field& table) {
    return check_table(table, 0, "T(s) <= c + p T(s_1) + (1 - p) T(s_0)", keeps_to_cost);
  }

  Line check_line(const Field& line) {
    line.expect_keys(2);
    const Number price = line["price"].number();
    return {price, check_table(line["table"], 1, "T(s) >= -t c + p T(s_1) + (1 - p) T(s_0)",
                               [&](const Step& step) { return keeps_to_price(step, price); })};
  }

  std::vector<Point> check_ceiling(const Field& field, const Field& lines) {
    std::vector<Point> points;
    for (std::size_t i = 0; i < field.size(); ++i) {
      const Field point = field.at(i);
      point.expect(point.size() == 2, "a budget and a probability");
      points.push_back({point.at(0).number(), point.at(1).number()});
      point.expect(i == 0 ? points[0].budget == Number(0) : points[i - 1].budget < points[i].budget,
                   "budgets that start at 0 and increase");
    }
    field.expect(!points.empty(), "at least one point");
    lines.expect(lines.size() == points.size(), "as many lines as points");
    std::optional<Number> last_price;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Line line = check_line(lines.at(i));
      lines.at(i).expect(!last_price || line.price < *last_price,
                         "a lower price than the one before");
      last_price = line.price;
      for (std::size_t end = i; end <= i + 1 && end < points.size(); ++end) {
        require_at_most(line.height(points[end].budget), points[end].probability,
                        "the height of " + lines.at(i).path() + " <= " + field.at(end).path());
      }
    }
    lines.expect(*last_price == Number(0), "the last price to be 0");
    return points;
  }

  // ---- The kinds ----

  Strategy read_strategy(const Field& field) const { return {field, instance_, max_bytes_}; }

  void require_attains(const Field& strategy, const Point& point) const {
    const Figures figures = read_strategy(strategy).measure();
    require_at_most(figures.cost, point.budget,
                    "the cost of " + strategy.path() + " <= its budget");
    require_at_most(point.probability, figures.zero,
                    "the value <= the probability of a 0-certificate under " + strategy.path());
  }

  std::string optimal_cost() {
    certificate_.expect_keys(6);
    const Number value = certificate_["value"].number();
    const Figures figures = read_strategy(certificate_["strategy"]).measure();
    require_at_most(Number(1), figures.zero + figures.one,
                    "1 <= the probability that the strategy finds a certificate");
    require_at_most(figures.cost, value, "the cost of the strategy <= value");
    require_at_most(value, check_cost_table(certificate_["table"]), "value <= T(root)");
    return "the least expected cost of finding a certificate for f is " + show(value) + ".";
  }

  std::string classical_cost() const {
    certificate_.expect_keys(4);
    const Number value = certificate_["value"].number();
    const Number cost = classical_cost_of(instance_);
    require(value == cost, "value: the classical rule costs " + show(cost));
    return "the classical rule costs " + show(value) +
           ". That no strategy costs less is a classical theorem, which was not checked.";
  }

  std::string best_probability() {
    certificate_.expect_keys(7);
    const Point point{certificate_["budget"].number(), certificate_["value"].number()};
    require_attains(certificate_["strategy"], point);
    require_at_most(check_line(certificate_["line"]).height(point.budget), point.probability,
                    "the height of the line at the budget <= value");
    return "the best probability of a 0-certificate at expected cost at most " +
           show(point.budget) + " is " + show(point.probability) + ".";
  }

  std::string frontier() {
    certificate_.expect_keys(6);
    const std::vector<Point> points = check_ceiling(certificate_["value"], certificate_["lines"]);
    const Field strategies = certificate_["strategies"];
    strategies.expect(strategies.size() == points.size(), "as many strategies as points");
    std::string text =
        "the best probability of a 0-certificate, against expected cost, is linear between these "
        "points and level after the last:";
    for (std::size_t i = 0; i < points.size(); ++i) {
      require_attains(strategies.at(i), points[i]);
      text +=
          "\n    cost " + show(points[i].budget) + ", probability " + show(points[i].probability);
    }
    return text;
  }

  static Number height_of_floor(const std::vector<Point>& floor, const Number& budget) {
    const auto right = std::ranges::upper_bound(floor, budget, std::less<>(), &Point::budget);
    const Point& left = *std::prev(right);
    if (right == floor.end()) return left.probability;
    return left.probability + (right->probability - left.probability) * (budget - left.budget) /
                                  (right->budget - left.budget);
  }

  std::string budget_factor() {
    certificate_.expect_keys(11);
    const Number factor = certificate_["value"].number();
    const std::vector<Point> ceiling =
        check_ceiling(certificate_["ceiling"], certificate_["lines"]);
    const Strategy strategy = read_strategy(certificate_["strategy"]);

    std::vector<Point> floor{{0, 0}};
    const Field prices = certificate_["pruning_prices"];
    for (std::size_t i = 0; i < prices.size(); ++i) {
      const Figures pruning = strategy.measure(prices.at(i).number());
      prices.at(i).expect(floor.back().budget < pruning.cost, "a costlier pruning than the last");
      floor.push_back({pruning.cost, pruning.zero});
    }
    for (std::size_t i = 0; i < ceiling.size(); ++i) {
      require_at_most(ceiling[i].probability, height_of_floor(floor, factor * ceiling[i].budget),
                      "ceiling[" + show(i) + "] <= the floor at value times its budget");
    }

    const Figures rival = read_strategy(certificate_["rival"]).measure();
    const Number price = certificate_["rival_price"].number();
    if (Number(0) < factor) {
      require(Number(0) < price && Number(0) < rival.cost, "the rival's price or cost is 0");
      const Figures pruning = strategy.measure(price);
      require_at_most(pruning.zero + price * (factor * rival.cost - pruning.cost), rival.zero,
                      "the bound on prunings at value times the rival's cost <= its probability");
    }

    const std::optional<std::string> order = strategy.fixed_order();
    return "prunings of the strategy S in this file match the best probability of a 0-certificate "
           "at every budget B with c times B if and only if c >= " +
           show(factor) + ".\n  " +
           (order ? "S tests in the order " + *order : "S does not test in one fixed order") +
           ".\n  Not checked: that S is " + in_quotes(certificate_["strategy_name"].text()) + ".";
  }

  const Field& certificate_;
  Instance instance_;
  std::size_t max_bytes_;
  std::optional<StateSpace> space_;
};

}  // namespace

Ruling check(std::string_view certificate, std::size_t max_bytes) try {
  // The parser would take a zero byte for the end of the file.
  require(certificate.find('\0') == std::string_view::npos, "the file has a zero byte");
  Reader reader;
  require(nlohmann::json::sax_parse(certificate, &reader), "the file is not JSON");
  const Field top(reader.whole(), "");
  top["format"].expect(top["format"].count() == 1, "1, the only format that this checker knows");
  return {Ruling::Kind::Valid, Checker(top, max_bytes).proved()};
} catch (const Rejection& rejection) {
  return {rejection.kind, rejection.what()};
}

}  // namespace certcheck
