// In the order of the help.
#include "cli/instance/commands.hpp"
#include "cli/reading.hpp"

namespace mbt::cli {

std::vector<Command> instance_commands() {
  std::vector<Command> commands{
      solve_command(),  frontier_command(),  evaluate_command(), plan_command(),
      advise_command(), enumerate_command(), export_command(),
  };
  for (Command& command : commands) command = with_reading_options(std::move(command), "FILE");
  return commands;
}

}  // namespace mbt::cli
