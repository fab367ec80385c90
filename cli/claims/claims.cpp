#include "cli/claims/commands.hpp"
#include "reports/audit/results_json.hpp"
#include "reports/audit/terminal.hpp"

namespace mbt::cli {

Command claims_command() {
  return {"claims",
          "List the claims and their mutants",
          {"mbt claims"},
          {},
          [](const Arguments& arguments) {
            const std::vector<Claim>& claims = arguments.claims();
            print(arguments.json() ? claims_json(claims).dump() : claims_text(claims));
            return ExitCode::Done;
          }};
}

}  // namespace mbt::cli
