// Turns argv into a command and its arguments. The only user of CLI11.
#pragma once

#include "cli/command.hpp"

namespace mbt::cli {

struct Invocation {
  const Command* command;
  Arguments::Values values;
};

/// Empty if the help or the version was asked for, and has been printed. Throws InputError.
std::optional<Invocation> parse_command_line(int argc, const char* const* argv,
                                             const std::vector<Command>& commands);

}  // namespace mbt::cli
