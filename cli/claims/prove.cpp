#include <fmt/format.h>

#include "cli/claims/commands.hpp"
#include "src/io/json.hpp"
#include "verify/claims/formal_claims.hpp"

namespace mbt::cli {
namespace {

ExitCode run_prove(const Arguments& arguments) {
  const std::vector<formal::Theorem> theorems = paper::formal_theorems();
  const formal::CheckedProofs proofs(formal::current_sources(), theorems, formal::cache_folder());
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
  const bool recheck = arguments.has("--coqchk") && proved == theorems.size();
  if (const auto complaint = recheck ? proofs.recheck() : std::nullopt) {
    throw LimitError("coqchk does not accept the compiled proofs: " + *complaint);
  }
  const std::string& version = proofs.build().coq_version();
  print(arguments.json()
            ? Json::document()
                  .set("coq", version)
                  .set("coqchk", recheck)
                  .set("theorems", listed)
                  .dump()
            : fmt::format("{}Coq {} accepts {} of {} theorems{}.\n", text, version, proved,
                          theorems.size(), recheck ? ", and coqchk agrees" : ""));
  return proved == theorems.size() ? ExitCode::Done : ExitCode::NoVerdict;
}

}  // namespace

Command prove_command() {
  return {"prove",
          "Check the Coq proofs of the paper's results",
          {"mbt prove"},
          {{.name = "--coqchk", .help = "Check the compiled proofs again, with coqchk"}},
          run_prove};
}

}  // namespace mbt::cli
