// What the runner returns: verdicts, counterexamples and growth, and the files that they make.
#include <nanobind/stl/filesystem.h>

#include "cli/command.hpp"
#include "python/native/module.hpp"
#include "python/native/picture.hpp"
#include "python/native/record.hpp"
#include "reports/audit/audit_files.hpp"
#include "reports/audit/results_json.hpp"
#include "reports/audit/terminal.hpp"
#include "reports/growth.hpp"
#include "reports/notebook/pictures.hpp"
#include "src/io/files.hpp"
#include "verify/claims/registry.hpp"
#include "verify/growth.hpp"
#include "verify/runner/audit/audit_folder.hpp"
#include "verify/runner/audit/evidence.hpp"
#include "verify/runner/sweep/counterexample_file.hpp"

namespace mbt::python {
namespace {

namespace fs = std::filesystem;

/// As with a StrEnum of Python's own, a member prints as its word.
template <typename Enum>
nb::enum_<Enum> enum_of_words(nb::module_& module, const char* name, const char* doc) {
  nb::enum_<Enum> type(module, name, nb::is_str(), doc);
  type.def("__str__", [](nb::handle self) { return nb::str(self.attr("value")); });
  return type;
}

bool has_passed(const ClaimResult& result) {
  return result.verdict == Verdict::Holds || result.verdict == Verdict::Proved;
}

std::string text_of(const ClaimResult& result) {
  std::string text = result_text(result);
  text.pop_back();
  return text;
}

fs::path write_report(const ClaimResult& result, const fs::path& path) {
  const runner::AuditFolder folder(path);
  Audit audit{std::string(cli::version()),
              result.effort.value_or(Effort::Standard),
              result.seed,
              std::chrono::system_clock::now(),
              {},
              {result},
              {}};
  if (!result.effort) audit.made_by = result.command;
  runner::Evidence evidence = runner::gather_evidence(audit.claims, audit.effort);
  if (!evidence.failures.empty()) throw std::runtime_error(evidence.failures.front());
  std::vector<Attachment> files = std::move(evidence.files);
  if (auto& found = audit.claims.front().counterexample) {
    found->file = "counterexamples/counterexample.json";
    found->replay_command = "mbt.replay(\"" + found->file + "\", conjecture)";
    files.push_back({found->file, counterexample_text(*found)});
  }
  for (Attachment& file : audit_files(audit)) files.push_back(std::move(file));
  folder.replace_files(files);
  return path / "index.html";
}

// A claim's functions cannot be pickled. So a result takes only its claim's description with it,
// and a result of one of the paper's claims finds the whole claim again by its id.
constexpr std::tuple kClaimDescription{&Claim::id,       &Claim::statement,    &Claim::figure,
                                       &Claim::constant, &Claim::mutants,      &Claim::method,
                                       &Claim::paper,    &Claim::binding_when, &Claim::rests_on};

constexpr std::tuple kPickledResult{&ClaimResult::settings,
                                    &ClaimResult::verdict,
                                    &ClaimResult::scope,
                                    &ClaimResult::reason,
                                    &ClaimResult::cases,
                                    &ClaimResult::binding_cases,
                                    &ClaimResult::tallies,
                                    &ClaimResult::worst,
                                    &ClaimResult::counterexample,
                                    &ClaimResult::mutants,
                                    &ClaimResult::lemma_verdict,
                                    &ClaimResult::command,
                                    &ClaimResult::exhibits,
                                    &ClaimResult::files,
                                    &ClaimResult::rechecked_cases,
                                    &ClaimResult::effort,
                                    &ClaimResult::seed,
                                    &ClaimResult::only_measured,
                                    &ClaimResult::missed_known_failure};

std::optional<Growth> growth_of(const ClaimResult& result) {
  return result.growth ? std::optional(*result.growth) : std::nullopt;
}

nb::tuple result_state(const ClaimResult& result) {
  return nb::make_tuple(pack_members(*result.claim, kClaimDescription),
                        pack_members(result, kPickledResult), growth_of(result));
}

void restore_result(nb::pointer_and_handle<ClaimResult> self, const nb::tuple& state) {
  Claim claim = unpack_members(nb::cast<nb::tuple>(state[0]), kClaimDescription);
  for (const Claim& known : paper_claims()) {
    if (known.id == claim.id && known.statement == claim.statement) claim = known;
  }
  ClaimResult result = unpack_members(nb::cast<nb::tuple>(state[1]), kPickledResult);
  if (auto growth = nb::cast<std::optional<Growth>>(state[2])) {
    result.growth = std::make_shared<const Growth>(std::move(*growth));
  }
  const nb::object owner = nb::cast(std::move(claim));
  nb::setattr(self.h, "_claim", owner);
  result.claim = nb::inst_ptr<Claim>(owner);
  new (self.p) ClaimResult(std::move(result));
}

void bind_counterexamples(nb::module_& module) {
  nb::class_<Counterexample> found(
      module, "Counterexample",
      "A violation that the plain solvers have confirmed, but for what `unconfirmed` lists.");
  add_reader(found, "claim", &Counterexample::claim);
  add_reader(found, "settings", &Counterexample::settings);
  add_reader(found, "witness", &Counterexample::witness);
  add_reader(found, "violation", &Counterexample::violation);
  add_reader(found, "unconfirmed", &Counterexample::unconfirmed);
  add_pickling(found, &Counterexample::claim, &Counterexample::settings, &Counterexample::witness,
               &Counterexample::violation, &Counterexample::file, &Counterexample::replay_command,
               &Counterexample::unconfirmed);
  found.def_prop_ro("instance", [](const Counterexample& self) { return self.witness.instance; })
      .def(
          "save",
          [](const Counterexample& self, const fs::path& path) {
            write_file(path, counterexample_text(self));
          },
          "path"_a, "Writes the file that `replay` reads.");
  record(module, "StoredCounterexample", "What a file asks to be decided.",
         required(&StoredCounterexample::claim, "claim"),
         required(&StoredCounterexample::settings, "settings"),
         required(&StoredCounterexample::witness, "witness"));
  module.def(
      "read_counterexamples",
      [](const fs::path& path) { return parse_counterexamples(read_file(path), origin_of(path)); },
      "path"_a, Long(), "The one in a counterexample file, or all those in a file of results.");
}

void bind_growth(nb::module_& module) {
  record(module, "WorstCase", "", required(&WorstCase::value, "value"),
         required(&WorstCase::witness, "witness"))
      .def_prop_ro("instance", [](const WorstCase& self) { return self.witness.instance; });
  enum_of_words<Trend>(module, "Trend", "What finitely many instances suggest.")
      .str_value("LevelsOff", Trend::LevelsOff, "levels off")
      .str_value("Grows", Trend::Grows, "grows")
      .str_value("Unclear", Trend::Unclear, "unclear");
  using Member = ScaledFamily::Member;
  nb::class_<ScaledFamily> family(module, "ScaledFamily", "Instances of one pattern in m.");
  record(family, "Member", "", required(&Member::m, "m"), required(&Member::value, "value"),
         required(&Member::instance, "instance"));
  add_fields(family, required(&ScaledFamily::pattern, "pattern"),
             required(&ScaledFamily::members, "members"));
  record(module, "Growth", "How the worst figure depends on the number of variables.",
         required(&Growth::by_size, "by_size"), nullable(&Growth::family, "family"),
         defaulted(&Growth::trend, "trend"), defaulted(&Growth::evidence, "evidence"),
         defaulted(&Growth::searched_up_to, "searched_up_to"));
}

}  // namespace

void bind_results(nb::module_& module) {
  using Self = const ClaimResult&;
  enum_of_words<Verdict>(module, "Verdict", "`holds` is evidence, and `proved` a proof.")
      .str_value("Proved", Verdict::Proved, "proved")
      .str_value("Holds", Verdict::Holds, "holds")
      .str_value("Refuted", Verdict::Refuted, "refuted")
      .str_value("Vacuous", Verdict::Vacuous, "vacuous")
      .str_value("Incomplete", Verdict::Incomplete, "incomplete");
  bind_counterexamples(module);
  bind_growth(module);
  record(module, "MutantResult", "", required(&MutantResult::name, "name"),
         required(&MutantResult::verdict, "verdict"));

  nb::class_<ClaimResult> result(module, "ClaimResult", nb::dynamic_attr(),
                                 "A verdict with its evidence. It is true if the claim passed.");
  add_reader(result, "settings", &ClaimResult::settings);
  add_reader(result, "verdict", &ClaimResult::verdict);
  add_reader(result, "scope", &ClaimResult::scope);
  add_reader(result, "reason", &ClaimResult::reason);
  add_reader(result, "cases", &ClaimResult::cases);
  add_reader(result, "binding_cases", &ClaimResult::binding_cases);
  add_reader(result, "tallies", &ClaimResult::tallies);
  add_reader(result, "worst", &ClaimResult::worst);
  add_reader(result, "counterexample", &ClaimResult::counterexample);
  add_reader(result, "mutants", &ClaimResult::mutants);
  add_reader(result, "command", &ClaimResult::command);
  result.def_prop_ro("claim", [](Self self) { return *self.claim; })
      .def_prop_ro("skipped", &ClaimResult::skipped,
                   "How many instances were outside the claim or over a limit.")
      .def_prop_ro("caveats", &ClaimResult::caveats, "What limits the worth of the verdict.")
      .def_prop_ro("growth", growth_of, "Set by a search by size.")
      .def("__getstate__", result_state)
      .def("__setstate__", restore_result)
      .def(
          "to_json", [](Self self) { return results_json({self}).dump(); },
          "What --json prints on the command line.")
      .def("write_report", write_report, "folder"_a, Long(),
           "Writes the files of an audit for this one result, and returns the path of its page.")
      .def(
          "plot",
          [](Self self) {
            if (!self.growth) throw InputError("only a search by size has a plot");
            return Picture{growth_svg_file(self)};
          },
          "The worst figure for each size.")
      .def("__bool__", has_passed)
      .def("__repr__", text_of)
      .def("_repr_html_", result_html_fragment);
}

}  // namespace mbt::python
