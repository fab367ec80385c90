// For tests that hand files to another program.
#pragma once

#include <string>

#include "src/io/text.hpp"

namespace mbt::test {

/// A new folder, removed with all that is in it.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  std::string path(const std::string& name) const { return folder_ + "/" + name; }
  /// Returns the file's path.
  std::string write(const std::string& name, const std::string& text) const;

 private:
  std::string folder_;
};

struct ShellResult {
  /// -1 if a signal ended the shell.
  int exit_code;
  /// Standard output and standard error together.
  std::string output;
};

ShellResult run_shell(const std::string& command);

using mbt::shell_word;

}  // namespace mbt::test
