#include "reports/instance/plain_words.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/instance/bounds_report.hpp"
#include "src/io/characters.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

/// Capitalises an ordinary first word, and leaves one such as "pH" or "p-101" as the user wrote it.
std::string as_sentence_start(std::string name) {
  const std::string_view word = std::string_view(name).substr(0, name.find(' '));
  if (word.size() > 1 && std::ranges::all_of(word, is_small_letter)) name.front() += 'A' - 'a';
  return name;
}

/// A guess by the last letters, which takes "pumps" for a plural, and "bypass" and "bus" not.
bool looks_plural(const std::string& name) {
  const std::string word = lower_case(name);
  return name.ends_with('s') && !word.ends_with("ss") && !word.ends_with("us");
}

}  // namespace

std::string class_name(const Instance& instance, int index) {
  const std::string& name = instance.classes()[index].name;
  return name.empty() ? fmt::format("class {}", index + 1) : name;
}

std::string vertex_name(const Reading& reading, int vertex) {
  return reading.vertices.empty() ? std::to_string(vertex) : reading.vertices[vertex];
}

std::string ending_text(const Instance& instance, const workbench::Ending& ending) {
  if (ending.works) return "The system works.";
  if (ending.failed_class == workbench::Ending::kNoClass) {
    return std::holds_alternative<Matroid::Graphic>(instance.matroid().form())
               ? "The system has failed: the network is cut apart."
               : "The system has failed: the parts that are left are not enough.";
  }
  const PartitionClass& failed = instance.classes()[ending.failed_class];
  const std::string name = class_name(instance, ending.failed_class);
  return fmt::format("{} {} failed: {} of {} {} needed.", as_sentence_start(name),
                     looks_plural(name) ? "have" : "has", failed.k, failed.size,
                     failed.k == 1 ? "is" : "are");
}

std::string cost_text(const workbench::Figure& cost) {
  // A cost such as 1234567 keeps all its whole digits, where to_decimal() would use an exponent.
  const auto decimal = [](const Rational& value, int digits) {
    return to_decimal(value, std::max<int>(digits, Integer(value + 1).get_str().size()));
  };
  if (cost.is_exact) return decimal(cost.value, 6);
  return "about " + decimal(cost.value, 4) + (cost.margin ? " ± " + decimal(*cost.margin, 2) : "");
}

std::string chance_text(const workbench::Figure& chance) {
  constexpr int kAllDigits = 24;
  const int digits = chance.is_exact ? 4 : 2;
  // Rounding the probability itself, and not the percentage, keeps the nines of a value near 1.
  const std::string percent =
      2 * chance.value < 1
          ? to_decimal(100 * chance.value, digits)
          : to_decimal(100 * parse_rational(to_decimal(chance.value, digits)), kAllDigits);
  return (chance.is_exact ? "" : "about ") + percent + "%";
}

std::string strategy_text(const workbench::StrategyNote& note) {
  using workbench::Reason;
  switch (note.reason) {
    case Reason::AskedFor:
      if (!note.guarantee) break;
      return fmt::format("{} (proved: its expected cost is at most {} times the least)", note.label,
                         to_display(note.guarantee->ratio));
    case Reason::OptimumInReach:
      return note.label + " (no strategy has a lower expected cost)";
    case Reason::OneClass:
      return note.label + " (for one class, no strategy has a lower expected cost)";
    case Reason::NearOptimum:
      return note.label + " (" + nearness_text(*note.bounds) + ")";
    case Reason::AroundSkipped:
      return note.label + " (a skipped test comes back only when no other can help)";
  }
  return note.label;
}

}  // namespace mbt
