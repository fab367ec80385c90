// Runs another program under our limits. popen() could not be stopped at a time limit, and
// Boost.Process needs a compiled library for what little is wanted here.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace mbt::formal {

struct Finished {
  bool succeeded;
  /// Standard output and standard error together.
  std::string output;
};

bool is_on_path(const std::string& program);

/// No shell reads `words`. At a limit the program is killed, and LimitError thrown.
Finished run_program(const std::filesystem::path& folder, std::vector<std::string> words);

}  // namespace mbt::formal
