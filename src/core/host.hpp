// What an interpreter that loads the library needs, and a program of its own does not.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace mbt {

struct HostedProgram {
  /// The start of a shell's command line that runs it, such as "python3 -m mbt".
  std::string command;
  /// Its code. An audit is resumed or merged only if none of these has changed.
  std::vector<std::string> files;
};

/// Set by the interpreter before it runs the command line, since the executable is then not ours.
inline std::optional<HostedProgram>& hosted_program() {
  static std::optional<HostedProgram> program;
  return program;
}

/// Throws LimitError after interrupt(). For work that answers a limit with what it has so far.
void check_interrupt();

/// Undoes interrupt(), once all the work that it was meant for has ended.
void resume_after_interrupt() noexcept;

}  // namespace mbt
