// Runs another program, and stops it at our time limit or on Ctrl-C. popen() cannot stop its
// program, and Boost.Process would add a compiled library for the sake of one function.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace mbt::formal {

struct ProgramRun {
  /// Whether the program exited with code 0.
  bool succeeded;
  std::string standard_output;
  std::string standard_error;
};

bool is_on_path(const std::string& program);

/// Runs the command `words` in `folder`, without a shell. If a limit is reached meanwhile, this
/// kills the program and throws LimitError.
ProgramRun run_program(const std::filesystem::path& folder, std::vector<std::string> words);

}  // namespace mbt::formal
