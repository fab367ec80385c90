#include "reports/audit/wording.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <ctime>

#include "src/core/matroid_forms.hpp"
#include "src/io/characters.hpp"
#include "src/io/text.hpp"

namespace mbt::report {
namespace {

constexpr std::size_t kMostRuns = 16;
constexpr std::size_t kMostClasses = 8;
constexpr std::size_t kMostBases = 24;

bool starts_character(char byte) { return !continues_character(byte); }

std::string exact_within(const Rational& value, std::size_t most_characters) {
  const std::string exact = to_string(value);
  return exact.size() <= most_characters ? exact : "≈ " + to_decimal(value);
}

std::string exact_if_readable(const Rational& value) { return exact_within(value, 25); }

std::string first_few(std::vector<std::string> items, std::size_t most) {
  if (items.size() <= most) return join(items);
  const std::size_t dropped = items.size() - most;
  items.resize(most);
  return fmt::format("{} and {} more", join(items), grouped(dropped));
}

bool alike(const Variable& a, const Variable& b) { return a.p == b.p && a.cost == b.cost; }

/// The variables from `first` to before `end`, with equal neighbours joined: "p = 1/2 (x1), 1/3 (x2
/// to x9)".
std::string probabilities_text(const Instance& instance, int first, int end) {
  std::vector<std::string> runs;
  while (first < end) {
    const Variable& variable = instance.variable(first);
    int last = first;
    while (last + 1 < end && alike(variable, instance.variable(last + 1))) ++last;
    std::string note = variable.name;
    if (last > first) note += (last == first + 1 ? ", " : " to ") + instance.variable(last).name;
    if (variable.cost != 1) note += "; cost " + exact_if_readable(variable.cost);
    runs.push_back(fmt::format("{} ({})", exact_if_readable(variable.p), note));
    first = last + 1;
  }
  return runs.empty() ? "no variables" : "p = " + first_few(runs, kMostRuns);
}

bool alike(const Instance& instance, const PartitionClass& a, const PartitionClass& b) {
  if (a.k != b.k || a.size != b.size) return false;
  for (int offset = 0; offset < a.size; ++offset) {
    if (!alike(instance.variable(a.first + offset), instance.variable(b.first + offset))) {
      return false;
    }
  }
  return true;
}

std::vector<std::string> class_lines(const Instance& instance) {
  const std::vector<PartitionClass>& classes = instance.classes();
  std::vector<std::string> lines;
  std::size_t at = 0;
  while (at < classes.size() && lines.size() < kMostClasses) {
    const PartitionClass& shown = classes[at];
    std::size_t end = at + 1;
    while (end < classes.size() && alike(instance, shown, classes[end])) ++end;
    std::string line = fmt::format("k = {} of {} with {}", shown.k, shown.size,
                                   probabilities_text(instance, shown.first, shown.end()));
    if (end > at + 1) line = fmt::format("{} classes like this: {}", end - at, line);
    lines.push_back(line);
    at = end;
  }
  if (at < classes.size()) lines.push_back(fmt::format("and {} more", classes.size() - at));
  return lines;
}

std::string set_text(const Instance& instance, const ElementSet& elements) {
  std::vector<std::string> names;
  names.reserve(elements.size());
  for (const int element : elements) names.push_back(instance.variable(element).name);
  return "{" + first_few(names, kMostBases) + "}";
}

std::string form_text(const Instance& instance, const Matroid& matroid) {
  std::vector<std::string> parts;
  if (const auto* dual = std::get_if<Matroid::Dual>(&matroid.form())) {
    return "a dual that has " + form_text(instance, *dual->of);
  }
  if (const auto* graph = std::get_if<Matroid::Graphic>(&matroid.form())) {
    for (const auto& [from, to] : graph->edges) parts.push_back(fmt::format("{}-{}", from, to));
    return "edges " + first_few(parts, kMostBases);
  }
  if (const auto* linear = std::get_if<Matroid::Linear>(&matroid.form())) {
    for (const auto& column : linear->columns) {
      parts.push_back(fmt::format("({})", fmt::join(column, ", ")));
    }
    return fmt::format("columns {} modulo {}", first_few(parts, kMostBases), linear->prime);
  }
  if (const auto* laminar = std::get_if<Matroid::Laminar>(&matroid.form())) {
    for (const auto& [elements, capacity] : laminar->sets) {
      parts.push_back(fmt::format("{} of {}", capacity, set_text(instance, elements)));
    }
    return parts.empty() ? "no circuits" : "at most " + first_few(parts, kMostBases);
  }
  const auto* given = std::get_if<Matroid::Circuits>(&matroid.form());
  for (const ElementMask set :
       given ? given->circuits : std::get<Matroid::Bases>(matroid.form()).bases) {
    parts.push_back(set_text(instance, forms::elements_of(set)));
  }
  return parts.empty() ? "no circuits"
                       : (given ? "circuits " : "bases ") + first_few(parts, kMostBases);
}

std::string matroid_text(const Instance& instance) {
  const Matroid& matroid = instance.matroid();
  return fmt::format("a matroid of rank {} on {}, with {}", matroid.rank(),
                     counted(matroid.size(), "element"), form_text(instance, matroid));
}

}  // namespace

std::string listed(const std::vector<std::string>& items) {
  if (items.size() < 2) return join(items);
  return join({items.begin(), items.end() - 1}) + " and " + items.back();
}

std::size_t length_of(std::string_view text) {
  return std::ranges::count_if(text, starts_character);
}

std::string shortened(std::string_view text, std::size_t most) {
  if (length_of(text) <= most) return std::string(text);
  std::size_t end = 0;
  for (std::size_t seen = 0; !starts_character(text[end]) || ++seen < most;) ++end;
  return std::string(text.substr(0, end)) + "…";
}

std::vector<std::string> wrapped(std::string_view text, std::size_t width) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (lines.empty() || length_of(lines.back()) + 1 + length_of(word) > width) {
      lines.emplace_back(word);
    } else {
      lines.back().append(" ").append(word);
    }
  }
  return lines;
}

std::vector<std::string> lines_of(std::string_view text) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    lines.emplace_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(text.size(), lines.back().size() + 1));
  }
  return lines;
}

std::string brief(const Rational& value) {
  return exact_within(value, value.get_den() == 1 ? 12 : 7);
}

std::string decimal_text(const Rational& value) {
  if (value.get_den() == 1) return brief(value);
  const Rational scaled = value * power(10, 12);
  const std::string decimal = to_decimal(value);
  return scaled.get_den() == 1 && decimal == to_decimal(value, 40) ? decimal : "≈ " + decimal;
}

std::vector<std::string> case_lines(const Instance& instance, const Parameters& parameters) {
  std::vector<std::string> lines;
  if (instance.is_partition()) {
    lines = class_lines(instance);
  } else {
    lines = {matroid_text(instance), probabilities_text(instance, 0, instance.size())};
  }
  std::vector<std::string> values;
  for (const auto& [name, value] : parameters) {
    values.push_back(fmt::format("{} = {}", name, exact_if_readable(value)));
  }
  if (!values.empty()) lines.push_back(join(values));
  return lines;
}

std::vector<std::string> case_lines(const Claim& claim, const Case& given) {
  Parameters shown = given.parameters;
  for (const std::string& name : claim.replay_parameters) shown.erase(name);
  return case_lines(given.instance, shown);
}

std::string case_text(const Claim& claim, const Case& given) {
  return join(case_lines(claim, given), "; ");
}

std::string figure_text(const ClaimResult& result) {
  const Figure& figure = result.claim->figure;
  std::string text = to_display(result.worst->value);
  if (!figure.name.empty()) text = figure.name + ": " + text;
  if (figure.bound.empty()) return text;
  if (!result.has_changed_constant()) return text + "; claimed: " + figure.bound;
  return fmt::format("{}; checked with the constant {}, where the claim has {}", text,
                     to_string(*result.settings.constant), figure.bound);
}

std::string requirement_text(const Inequality& inequality) {
  return fmt::format("{} {} {}", inequality.left.label, name_of(inequality.relation),
                     inequality.right.label);
}

std::string scope_text(const ClaimResult& result) {
  if (result.reason.empty()) return result.scope;
  return fmt::format("No verdict: {} (scope: {})", result.reason, result.scope);
}

std::string cases_text(const ClaimResult& result) {
  if (result.claim->evidence == Claim::Evidence::Formal) return "";
  std::string text =
      fmt::format("{}, of which {} binding", grouped(result.cases), grouped(result.binding_cases));
  if (result.rechecked_cases > 0) {
    text += fmt::format("; {} decided again by the plain solvers", grouped(result.rechecked_cases));
  }
  if (result.skipped() > 0)
    text += fmt::format("; {} skipped", counted(result.skipped(), "instance"));
  return text;
}

std::string tallies_text(const ClaimResult& result) {
  std::vector<std::string> parts;
  parts.reserve(result.tallies.size());
  for (const auto& [name, count] : result.tallies) parts.push_back(name + ": " + grouped(count));
  return join(parts, "; ");
}

std::string variant_text(const ClaimResult& result) {
  const CheckSettings& settings = result.settings;
  if (!settings.mutant.empty()) return " with the mutant " + settings.mutant;
  if (result.has_changed_constant()) {
    return " with the constant " + to_string(*settings.constant);
  }
  return "";
}

std::vector<NamedStrategy> strategies_of(const Counterexample& found) {
  std::vector<NamedStrategy> all = found.violation.strategies;
  if (all.empty() && found.witness.strategy) all.push_back({"given", *found.witness.strategy});
  return all;
}

bool has_finding(const ClaimResult& result) {
  return result.verdict == Verdict::Refuted && result.claim->finding &&
         variant_text(result).empty();
}

std::string mutants_caught_text(const std::vector<MutantResult>& mutants) {
  if (mutants.empty()) return "";
  return fmt::format("{} of {}", std::ranges::count(mutants, MutantFate::Caught, fate_of),
                     mutants.size());
}

std::string description_of(const MutantResult& mutant, const Claim& claim) {
  const auto found = std::ranges::find(claim.mutants, mutant.name, &Mutant::name);
  return found == claim.mutants.end() ? "" : found->description;
}

MutantFate fate_of(const MutantResult& mutant) {
  if (mutant.verdict == Verdict::Refuted) return MutantFate::Caught;
  return mutant.verdict == Verdict::Incomplete ? MutantFate::Undecided : MutantFate::Survived;
}

std::string_view name_of(MutantFate fate) {
  if (fate == MutantFate::Caught) return "caught";
  return fate == MutantFate::Survived ? "survived" : "undecided";
}

std::string timestamp(std::chrono::system_clock::time_point time) {
  const std::time_t seconds = std::chrono::system_clock::to_time_t(time);
  std::tm parts{};
  gmtime_r(&seconds, &parts);
  std::array<char, 32> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%S", &parts)};
}

}  // namespace mbt::report
