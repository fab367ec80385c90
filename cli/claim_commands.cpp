// The commands that work on claims, in the order in which the help lists them.
#include "cli/claims/commands.hpp"

namespace mbt::cli {

std::vector<Command> claim_commands() {
  return {
      audit_command(),   //
      claims_command(),  //
      check_command(),   //
      prove_command(),   //
      fuzz_command(),    //
      search_command(),  //
      replay_command(),  //
      merge_command(),
  };
}

}  // namespace mbt::cli
