#include "verify/coq_driver/sources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <mbt/limits.hpp>
#include <optional>

#include "src/io/files.hpp"
#include "src/io/text.hpp"

namespace mbt::formal {
namespace {

std::optional<std::filesystem::path> folder_from(const char* variable) {
  const char* value = std::getenv(variable);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return std::filesystem::absolute(value);
}

/// The build's proofs/ folder, if this program runs from a build folder. CMake puts proofs/ beside
/// bin/, and in it a link to the checkout's sources.
std::optional<std::filesystem::path> proofs_of_build() {
  std::error_code error;
  const std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe", error);
  std::filesystem::path folder = program.parent_path().parent_path() / "proofs";
  if (error || !std::filesystem::exists(folder / "sources" / "Statements.v", error)) {
    return std::nullopt;
  }
  return folder;
}

}  // namespace

std::string file_of_module(std::string module) {
  std::ranges::replace(module, '.', '/');
  return module + ".v";
}

std::string module_of_file(std::string path) {
  path.erase(path.rfind('.'));
  std::ranges::replace(path, '/', '.');
  return path;
}

Sources sources_in(const std::filesystem::path& folder) {
  std::error_code error;
  const std::filesystem::recursive_directory_iterator entries(folder, error);
  if (error) {
    throw InputError(fmt::format("cannot read the proofs in {}: {}", printable(folder.string()),
                                 error.message()));
  }
  Sources sources;
  for (const std::filesystem::directory_entry& entry : entries) {
    if (entry.path().extension() != ".v" || !entry.is_regular_file()) continue;
    sources[entry.path().lexically_relative(folder).string()] = read_file(entry.path().string());
  }
  return sources;
}

Sources current_sources() {
  if (const auto given = folder_from("MBT_PROOFS")) return sources_in(*given);
  if (const auto build = proofs_of_build()) return sources_in(*build / "sources");
  return embedded_sources();
}

std::filesystem::path cache_folder() {
  if (const auto given = folder_from("MBT_PROOF_CACHE")) return *given;
  if (const auto build = proofs_of_build()) return *build / "cache";
  if (const auto cache = folder_from("XDG_CACHE_HOME")) return *cache / "mbt" / "proofs";
  if (const auto home = folder_from("HOME")) return *home / ".cache" / "mbt" / "proofs";
  return std::filesystem::absolute("mbt-proof-cache");
}

}  // namespace mbt::formal
