// In the order of the help.
#include "cli/instance/commands.hpp"

namespace mbt::cli {

std::vector<Command> instance_commands() {
  return {
      solve_command(),  frontier_command(),  evaluate_command(),
      advise_command(), enumerate_command(), export_command(),
  };
}

}  // namespace mbt::cli
