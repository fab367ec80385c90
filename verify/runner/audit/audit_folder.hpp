// The folder that an audit writes to, which may also hold an earlier audit and the user's own
// files.
//
// A manifest lists what the last audit wrote, and only a file that is listed there is ever deleted.
// The manifest has a digest of each file in a subfolder, so that a file that the user has edited is
// not deleted.
#pragma once

#include <mbt/claim.hpp>
#include <string>
#include <vector>

namespace mbt::runner {

/// A digest that notices an edit of the file, but is no defence against forgery. Empty if the file
/// cannot be read.
std::string digest_of_file(const std::string& path);

/// A digest of the running program and its Coq sources, for AuditSettings::program.
std::string program_digest();

class AuditFolder {
 public:
  /// Creates the folder and locks it. Throws InputError if that fails, or if another audit is
  /// writing to it.
  explicit AuditFolder(std::string path);
  ~AuditFolder();
  AuditFolder(const AuditFolder&) = delete;
  AuditFolder& operator=(const AuditFolder&) = delete;

  const std::string& path() const { return path_; }

  /// Puts `files` in place of those of the last audit. If one cannot be written, this throws
  /// InputError and leaves the last audit as it was.
  void replace_files(const std::vector<Attachment>& files) const;

 private:
  std::string path_;
  int lock_;
};

}  // namespace mbt::runner
