// The findings in index.html. A finding that an author must act on is shown in full, with only its
// witness folded away. Any other finding is one line that unfolds.
#include <fmt/format.h>

#include "reports/audit/conclusion.hpp"
#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"
#include "reports/svg/strategy.hpp"

namespace mbt::report {
namespace {

/// The command that replays a counterexample, with the file's name as a link. The command is taken
/// from the counterexample, because a user's claim is replayed by the user's program and not by
/// mbt.
std::string replay_html(const Counterexample& found) {
  const std::string& command = found.replay_command;
  const std::size_t at = command.rfind(found.file);
  if (at == std::string::npos) return file_link(found.file);
  return "<code>" + xml(command.substr(0, at)) + file_link(found.file) +
         xml(command.substr(at + found.file.size())) + "</code>";
}

std::string check_html(const Concern& concern) {
  if (concern.result == nullptr) return term("Found", kFoundByReading);
  const ClaimResult& result = *concern.result;
  const bool has_file = concern.witness != nullptr && !concern.witness->file.empty();
  return term("Check", claim_link(result.claim->id)) +
         (has_file ? term("Replay", replay_html(*concern.witness))
                   : term("Repeat", code(result.command)));
}

std::string witness_html(const Concern& concern) {
  if (concern.witness == nullptr) return check_html(concern);
  const Counterexample& found = *concern.witness;
  std::string drawings = strategies_html(strategies_of(found), found.witness.instance);
  if (!drawings.empty()) drawings += fmt::format("<p class=\"key\">{}</p>\n", kStrategyKey);
  return terms(witness_facts(*concern.result)) + term("Strategies", drawings) + check_html(concern);
}

std::string major_html(const Concern& concern) {
  std::string body = "<dl>\n" + terms(concern.problem) + terms(concern.remedy());
  if (concern.witness == nullptr) {
    body += check_html(concern) + "</dl>\n";
  } else {
    body += fmt::format(
        "</dl>\n<details class=\"witness\"><summary><span>Witness</span> "
        "<span>{}</span></summary>\n<dl>\n{}</dl>\n</details>\n",
        xml(shortened(case_text(*concern.result->claim, concern.witness->witness), 160)),
        witness_html(concern));
  }
  const bool alarm = concern.gravity == Concern::Gravity::Alarm;
  return fmt::format(
      "<article class=\"finding {0}\" id=\"finding-{1}\">\n<h3>{1}. {2} <span "
      "class=\"muted\">{3}</span>{4}</h3>\n{5}</article>\n",
      alarm ? "refuted" : "slip", concern.number, prose(concern.title), xml(concern.place),
      alarm ? " <span class=\"badge\">" + xml(concern.consequence) + "</span>" : "", body);
}

std::string minor_html(const Concern& concern) {
  std::string body;
  for (const Concern* each : concern.instances()) {
    body += "<dl>\n" + (concern.alike.empty() ? "" : term("Place", xml(each->place))) +
            terms(each->problem) + term("Result survives?", prose(each->survival)) +
            witness_html(*each) + "</dl>\n";
  }
  return fmt::format(
      "<details class=\"minor\" id=\"finding-{0}\"><summary><strong>{0}. {1}</strong> <span "
      "class=\"muted\">{2}</span>"
      "<span class=\"repair\">{3}</span></summary>\n{4}</details>\n",
      concern.number, prose(concern.title), xml(concern.places()), prose(concern.repairs()), body);
}

}  // namespace

std::string findings_html(const ConcernGroup& group, const std::vector<Concern>& concerns) {
  std::string text;
  for (const Concern& concern : concerns) {
    if (concern.gravity != group.gravity) continue;
    text += concern.is_major() ? major_html(concern) : minor_html(concern);
  }
  if (text.empty() || group.note.empty()) return text;
  return fmt::format("<p class=\"aside\">{}</p>\n{}", group.note, text);
}

}  // namespace mbt::report
