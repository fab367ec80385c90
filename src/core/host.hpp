// What an interpreter that loads the library needs, and a program of its own does not.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace mbt {

struct HostedProgram {
  /// How to start the program from a shell, such as "python3 -m mbt".
  std::string command;
  /// The files of its code. An audit is resumed or merged only if none of them has changed.
  std::vector<std::string> files;
};

/// Set by the interpreter before it runs the command line, since the executable is then not ours.
inline std::optional<HostedProgram>& hosted_program() {
  static std::optional<HostedProgram> program;
  return program;
}

/// Throws LimitError if interrupt() was called. It is for work that returns normally at a limit.
void check_interrupt();

/// Undoes interrupt(), once all the work that it was meant for has ended.
void resume_after_interrupt() noexcept;

}  // namespace mbt
