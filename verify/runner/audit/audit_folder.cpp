#include "verify/runner/audit/audit_folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <utility>

#include "src/core/host.hpp"
#include "src/io/files.hpp"
#include "src/io/json.hpp"
#include "src/io/text.hpp"
#include "verify/coq_driver/sources.hpp"

namespace mbt::runner {
namespace {

namespace fs = std::filesystem;

constexpr const char* kManifest = ".mbt-manifest";
/// The manifest has this in place of a digest for the files of the report itself. Those record the
/// time, so a digest would keep two equal audits from having equal manifests.
constexpr const char* kReport = "report";

/// FNV-1a, which unlike std::hash is the same in every build.
template <typename Iterator>
std::string digest_of(Iterator first, Iterator end) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (; first != end; ++first) hash = (hash ^ static_cast<unsigned char>(*first)) * 0x100000001b3;
  return fmt::format("{:016x}", hash);
}

bool stays_inside(const fs::path& name) {
  return name.is_relative() && !name.lexically_normal().string().starts_with("..");
}

/// A manifest that cannot be read lists nothing, which errs toward keeping files.
std::map<std::string, std::string> listed_files(const fs::path& manifest) {
  std::map<std::string, std::string> digests;
  try {
    std::ifstream file(manifest, std::ios::binary);
    const std::string text(std::istreambuf_iterator<char>(file), {});
    for (const auto& [name, digest] : parse_json(text, kManifest).at("files").members()) {
      if (stays_inside(name)) digests[name] = digest.as_string();
    }
  } catch (const std::runtime_error&) {
    digests.clear();
  }
  return digests;
}

void remove_unless_edited(const fs::path& folder, const fs::path& name, const std::string& digest) {
  const fs::path file = folder / name;
  if (digest != kReport && (digest.empty() || digest_of_file(file) != digest)) return;
  std::error_code ignored;
  fs::remove(file, ignored);
  // This removes the file's subfolder only if that is now empty.
  if (name.has_parent_path()) rmdir(file.parent_path().c_str());
}

}  // namespace

std::string digest_of_file(const std::string& path) {
  std::error_code ignored;
  std::ifstream file;
  if (fs::is_regular_file(path, ignored)) file.open(path, std::ios::binary);
  return file.is_open() ? digest_of(std::istreambuf_iterator<char>(file), {}) : "";
}

std::string program_digest() {
  std::string program = hosted_program() ? "" : digest_of_file("/proc/self/exe");
  if (hosted_program()) {
    for (const std::string& file : hosted_program()->files) program += digest_of_file(file);
  }
  // The proofs can change while the program does not, and a resumed audit must notice.
  for (const auto& [path, text] : formal::current_sources()) program.append(path).append(text);
  return digest_of(program.begin(), program.end());
}

AuditFolder::AuditFolder(std::string path) : path_(std::move(path)) {
  std::error_code error;
  fs::create_directories(path_, error);
  lock_ = error ? -1 : open(path_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (lock_ < 0) {
    if (!error) error.assign(errno, std::generic_category());
    throw InputError(
        fmt::format("cannot use the folder {}: {}", printable(path_), error.message()));
  }
  // Any other failure means a file system without locks, and there the audit does without.
  if (flock(lock_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(lock_);
    throw InputError(
        fmt::format("another audit is writing to {}; give each its own --out", printable(path_)));
  }
}

AuditFolder::~AuditFolder() { close(lock_); }

void AuditFolder::replace_files(const std::vector<Attachment>& files) const {
  const fs::path folder = path_;
  std::map<std::string, std::string> obsolete = listed_files(folder / kManifest);
  Json digests = Json::object();
  std::vector<FileToWrite> writes;
  for (const auto& [name, text] : files) {
    digests.set(name,
                fs::path(name).has_parent_path() ? digest_of(text.begin(), text.end()) : kReport);
    writes.push_back({folder / name, text});
    obsolete.erase(name);
  }
  // The manifest is replaced first, so that a kill leaves no new file that it does not list.
  const std::string manifest = Json::document().set("files", digests).dump();
  writes.insert(writes.begin(), {folder / kManifest, manifest});
  write_files(writes);
  for (const auto& [name, digest] : obsolete) remove_unless_edited(folder, name, digest);
}

}  // namespace mbt::runner
