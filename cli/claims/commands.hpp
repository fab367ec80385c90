// The commands that work on claims, one file each. docs/claim-commands.md describes them.
#pragma once

#include "cli/command.hpp"

namespace mbt::cli {

Command audit_command();
Command check_command();
Command claims_command();
Command fuzz_command();
Command merge_command();
Command prove_command();
Command replay_command();
Command search_command();

}  // namespace mbt::cli
