// The commands that work on an instance; docs/commands.md describes them.
#pragma once

#include "cli/command.hpp"

namespace mbt::cli {

Command solve_command();
Command frontier_command();
Command evaluate_command();
Command export_command();
Command plan_command();
Command advise_command();
Command enumerate_command();

}  // namespace mbt::cli
