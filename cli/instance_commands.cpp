// One line a command, in the order of the help.
#include "cli/command.hpp"

namespace mbt::cli {

std::vector<Command> instance_commands() { return {}; }

}  // namespace mbt::cli
