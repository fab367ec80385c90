// The folder that an audit writes to, which may also hold an earlier audit and the user's own
// files.
//
// A manifest lists what the last audit wrote, and only a file that is listed there is ever deleted.
// It has a digest of each file in a subfolder, so that one that the user has edited stays.
#pragma once

#include <mbt/claim.hpp>
#include <string>
#include <vector>

namespace mbt::runner {

/// Not a defence against forgery: it only notices that a file has changed. Empty if it is
/// unreadable.
std::string digest_of_file(const std::string& path);

/// For AuditSettings::program.
std::string program_digest();

class AuditFolder {
 public:
  /// Creates it. Throws InputError if that fails, or if another audit is writing to it.
  explicit AuditFolder(std::string path);
  ~AuditFolder();
  AuditFolder(const AuditFolder&) = delete;
  AuditFolder& operator=(const AuditFolder&) = delete;

  const std::string& path() const { return path_; }

  /// Puts `files` in place of those of the last audit.
  void replace_files(const std::vector<Attachment>& files) const;

 private:
  void remove_earlier_files() const;

  std::string path_;
  int lock_;
};

}  // namespace mbt::runner
