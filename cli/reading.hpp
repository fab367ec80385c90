// Reading an instance for a command, and telling the user what was read.
#pragma once

#include <mbt/io.hpp>
#include <string>
#include <string_view>

#include "cli/command.hpp"

namespace mbt::cli {

/// Adds --p, --undirected, --column and --sheet. `file` is the option that names the instance.
Command with_reading_options(Command command, const std::string& file);

/// Who reads the command's standard output, unless --json says a program does.
enum class Audience { People, Programs };

/// Reads the file that `option` names. People get a summary and the reader's notes on standard
/// output; otherwise the notes go to standard error.
Reading read_with_report(const Arguments& arguments, std::string_view option,
                         Audience audience = Audience::People);
/// The same, for a command that needs only the instance.
Instance read_and_tell(const Arguments& arguments, std::string_view option,
                       Audience audience = Audience::People);

}  // namespace mbt::cli
