#include <fmt/format.h>

#include "cli/claims/commands.hpp"
#include "src/io/json.hpp"
#include "verify/claims/formal_claims.hpp"

namespace mbt::cli {
namespace {

ExitCode run_prove(const Arguments& arguments) {
  const std::vector<formal::Theorem> theorems = paper::formal_theorems();
  const bool with_library = arguments.has("--coqchk");
  const formal::CheckedProofs proofs(
      formal::current_sources(), theorems, formal::cache_folder(),
      with_library ? formal::StandardLibrary::Checked : formal::StandardLibrary::Trusted);
  std::string text;
  Json listed = Json::array();
  std::size_t proved = 0;
  for (const formal::Theorem& theorem : theorems) {
    const std::optional<std::string> fault = proofs.judge(theorem).fault;
    proved += fault ? 0 : 1;
    text +=
        fmt::format("{:15} {}\n", theorem.statement, fault ? "NOT PROVED: " + *fault : "proved");
    listed.push(Json::object()
                    .set("statement", theorem.statement)
                    .set("proved", !fault)
                    .set("reason", fault.value_or("")));
  }
  const bool all_proved = proved == theorems.size();
  print(arguments.json()
            ? Json::document()
                  .set("coq", proofs.coq_version())
                  .set("coqchk", all_proved)
                  .set("standard_library_checked", with_library && all_proved)
                  .set("theorems", listed)
                  .dump()
            : fmt::format("{}Coq {} and its checker coqchk accept {} of {} theorems{}.\n", text,
                          proofs.coq_version(), proved, theorems.size(),
                          with_library ? ", with the standard library below them" : ""));
  return all_proved ? ExitCode::Done : ExitCode::NoVerdict;
}

}  // namespace

Command prove_command() {
  return {"prove",
          "Check the Coq proofs of the paper's results",
          {"mbt prove"},
          {{.name = "--coqchk", .help = "Run coqchk afresh, and on the standard library too"}},
          run_prove};
}

}  // namespace mbt::cli
