#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <fstream>
#include <iostream>
#include <optional>
#include <vector>

#include "check.hpp"

namespace {

constexpr const char* kUsage =
    "Checks certificates written by mbt, with none of mbt's code or arithmetic.\n"
    "Usage: mbt-certcheck FILE...\n"
    "Exit code: 0 all valid, 1 one is invalid, 2 bad usage or a failure to read or write,\n"
    "3 one is too large.\n"
    "Example: mbt solve instance.json --certificate proof.json && mbt-certcheck proof.json\n";

std::optional<std::string> contents_of(const std::string& path) {
  std::ifstream file(path == "-" ? "/dev/stdin" : path, std::ios::binary);
  std::string text;
  std::vector<char> block(1 << 16);
  while (file.read(block.data(), std::ssize(block)) || file.gcount() > 0) {
    text.append(block.data(), file.gcount());
  }
  if (file.bad() || !file.eof()) return std::nullopt;
  return text;
}

int check_file(const std::string& path) try {
  const std::optional<std::string> text = contents_of(path);
  if (!text) {
    std::cerr << path << ": cannot be read: " << std::strerror(errno) << "\n";
    return 2;
  }
  const auto [kind, explanation] = certcheck::check(*text);
  using enum certcheck::Ruling::Kind;
  const char* word = kind == Valid ? "valid\n" : kind == Invalid ? "INVALID: " : "NOT CHECKED: ";
  std::cout << path << ": " << word << explanation << "\n";
  return kind == Valid ? 0 : kind == Invalid ? 1 : 3;
} catch (const std::bad_alloc&) {
  std::cout << path << ": NOT CHECKED: out of memory\n";
  return 3;
}

int check_files(const std::vector<std::string>& paths) {
  if (paths.empty() || paths[0] == "--help" || paths[0] == "-h") {
    (paths.empty() ? std::cerr : std::cout) << kUsage;
    return paths.empty() ? 2 : 0;
  }
  int exit_code = 0;
  for (const std::string& path : paths) {
    const int code = check_file(path);
    if (code != 0) exit_code = exit_code == 0 ? code : std::min(exit_code, code);
  }
  return exit_code;
}

}  // namespace

int main(int argc, char** argv) {
  // A write past `ulimit -f` should fail like any other, and not kill the process.
  std::signal(SIGXFSZ, SIG_IGN);
  const int exit_code = check_files({argv + 1, argv + argc});
  if (std::cout.flush()) return exit_code;
  std::cerr << "mbt-certcheck: cannot write to standard output\n";
  return exit_code == 1 ? 1 : 2;
}
