#include "verify/coq_driver/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <mbt/limits.hpp>
#include <memory>
#include <sstream>
#include <system_error>
#include <thread>

extern char** environ;

namespace mbt::formal {
namespace {

LimitError cannot_start(const std::string& program, int error) {
  return LimitError(
      fmt::format("cannot start {}: {}", program, std::generic_category().message(error)));
}

pid_t start_program(const std::filesystem::path& folder, std::vector<std::string>& words,
                    int output, int errors) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors, STDERR_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments.front(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw cannot_start(words.front(), error);
  return child;
}

bool exits_with_success(pid_t child) {
  int status = 0;
  pid_t ended = 0;
  try {
    while ((ended = waitpid(child, &status, WNOHANG)) == 0) {
      check_limits();
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
  } catch (...) {
    kill(child, SIGKILL);
    waitpid(child, &status, 0);
    throw;
  }
  // Ctrl-C kills the child too. That must be reported as an interruption, not as a rejected proof.
  check_limits();
  return ended == child && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

struct FileCloser {
  void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};

std::string text_written_to(std::FILE* file) {
  if (std::fseek(file, 0, SEEK_SET) != 0) throw LimitError("cannot read a temporary file");
  std::string text;
  for (int letter = 0; (letter = std::fgetc(file)) != EOF;) text += static_cast<char>(letter);
  return text;
}

}  // namespace

bool is_on_path(const std::string& program) {
  const char* path = std::getenv("PATH");
  std::istringstream folders(path == nullptr ? "/usr/bin:/bin" : path);
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (access((std::filesystem::path(folder) / program).c_str(), X_OK) == 0) return true;
  }
  return false;
}

ProgramRun run_program(const std::filesystem::path& folder, std::vector<std::string> words) {
  const std::unique_ptr<std::FILE, FileCloser> output(std::tmpfile());
  const std::unique_ptr<std::FILE, FileCloser> errors(std::tmpfile());
  if (!output || !errors) throw cannot_start(words.front(), errno);
  const bool succeeded =
      exits_with_success(start_program(folder, words, fileno(output.get()), fileno(errors.get())));
  return {succeeded, text_written_to(output.get()), text_written_to(errors.get())};
}

}  // namespace mbt::formal
