#include "verify/coq_driver/coq_output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <sstream>
#include <string_view>

#include "src/io/text.hpp"

namespace mbt::formal {
namespace {

// Names in the standard library are given here without their first part, which is "Coq" in Coq 8
// and "Stdlib" or "Corelib" in Rocq 9.
constexpr std::array<std::string_view, 3> kLibraryRoots = {"Coq", "Stdlib", "Corelib"};

constexpr std::array<std::string_view, 3> kAxiomsOfTheReals = {
    "Reals.ClassicalDedekindReals.sig_forall_dec", "Reals.ClassicalDedekindReals.sig_not_dec",
    "Logic.FunctionalExtensionality.functional_extensionality_dep"};

/// The library's file on the exponential loads this axiom, so coqchk lists it. A theorem that used
/// it would be refused by read_assumptions().
constexpr std::string_view kExcludedMiddle = "Logic.Classical_Prop.classic";

/// These modules of the library hide their definitions behind an interface. When coqchk trusts the
/// library it does not look behind the interface, and lists the modules' members as axioms.
constexpr std::array<std::string_view, 4> kSealedModules = {
    "Reals.Rdefinitions.RbaseSymbolsImpl", "Reals.Rdefinitions.RinvImpl", "ssr.ssrunder.Under_rel",
    "Arith.PeanoNat.Nat.PrivateImplementsBitwiseSpec"};

/// "Module.axiom", which is how `Print Assumptions` names an axiom that has not been imported.
std::string_view printed_name(std::string_view axiom) { return axiom.substr(axiom.find('.') + 1); }

bool may_be_loaded(std::string_view full_name) {
  const auto is_in = [](const auto& names, std::string_view name) {
    return std::ranges::find(names, name) != names.end();
  };
  const std::size_t dot = full_name.find('.');
  const std::string_view name = full_name.substr(dot + 1);
  return is_in(kLibraryRoots, full_name.substr(0, dot)) &&
         (is_in(kAxiomsOfTheReals, name) || name == kExcludedMiddle ||
          is_in(kSealedModules, name.substr(0, name.rfind('.'))));
}

}  // namespace

std::string error_without_warnings(const std::string& standard_error) {
  std::istringstream lines(standard_error);
  std::string error;
  std::string previous;
  for (std::string line; std::getline(lines, line); previous = line) {
    const bool starts = line.starts_with("Error") || line.starts_with("Fatal Error");
    if (error.empty() && starts && previous.starts_with("File ")) error = previous + "\n";
    if (starts || !error.empty()) error += line + "\n";
  }
  return error.empty() ? standard_error : error;
}

std::string on_one_line(const std::string& message) {
  constexpr std::size_t kMostLetters = 400;
  std::istringstream words(message);
  std::string line;
  for (std::string word; line.size() < kMostLetters && words >> word;) {
    line += (line.empty() ? "" : " ") + word;
  }
  return printable(line);
}

// Each assumption starts a line, and the lines that continue its type are indented. A definition
// whose termination or universes were not checked is listed in the same way, and so is refused too.
Judgement read_assumptions(const std::string& output) {
  if (output == "Closed under the global context\n") return {};
  std::istringstream lines(output);
  std::string line;
  if (!std::getline(lines, line) || line != "Axioms:") {
    return {"Coq's list of its assumptions is unreadable: " + on_one_line(output)};
  }
  Judgement judgement;
  while (std::getline(lines, line)) {
    if (line.empty() || line.front() == ' ') continue;
    const std::string name = line.substr(0, line.find(' '));
    const auto* axiom = std::ranges::find(kAxiomsOfTheReals, name, printed_name);
    if (axiom == kAxiomsOfTheReals.end()) {
      return {fmt::format("it rests on {}, which is admitted or assumed", printable(name))};
    }
    judgement.axioms.emplace_back(*axiom);
  }
  return judgement;
}

// The summary is a list of items such as "* Axioms: A B" and "* ... is assumed: <none>".
std::optional<std::string> fault_in_checker_summary(const std::string& output) {
  constexpr std::string_view kBullet = "\n* ";
  constexpr std::string_view kAxioms = "Axioms:";
  std::vector<std::string_view> unseen = {
      kAxioms, "type-in-type:", "unsafe (co)fixpoints:", "positivity is assumed:"};
  for (std::size_t end = output.find(kBullet); end != std::string::npos;) {
    const std::size_t start = end + kBullet.size();
    end = output.find(kBullet, start);
    const std::string item(trim(std::string_view(output).substr(start, end - start)));
    std::erase_if(unseen, [&](auto heading) { return item.find(heading) != std::string::npos; });
    if (item.ends_with(": <none>") || item == "Theory: Set is predicative" ||
        item == "Theory: Rewrite rules are not allowed") {
      continue;
    }
    if (!item.starts_with(kAxioms)) return "coqchk reports: " + on_one_line(item);
    std::istringstream names(item.substr(kAxioms.size()));
    for (std::string name; names >> name;) {
      if (may_be_loaded(name)) continue;
      return fmt::format("its files load {}, which is admitted or assumed", printable(name));
    }
  }
  if (!unseen.empty()) return "coqchk's summary is unreadable: " + on_one_line(output);
  return std::nullopt;
}

}  // namespace mbt::formal
