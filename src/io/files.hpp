// Reading and writing whole files. A failure throws InputError with the path and the system's
// reason.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "src/io/input_limits.hpp"

namespace mbt {

/// "-" is standard input. Stops reading, and refuses, past `most_bytes`.
std::string read_file(const std::string& path, std::size_t most_bytes = kMaxFileBytes);

/// The name for `path` in messages: "standard input" for "-".
std::string origin_of(const std::string& path);

bool file_exists(const std::string& path);

/// Whether two paths lead to one place, whether or not a file is there yet.
bool same_file(const std::string& first, const std::string& second);

/// Creates missing folders, follows links, and refuses a read-only file. A device or an open
/// descriptor, such as /dev/stdout, is written on. Whatever happens, a file holds either all of
/// `text` or what it held; only a kill can break this, for a file that cannot be renamed over.
void write_file(const std::string& path, std::string_view text);

struct FileToWrite {
  std::string path;
  std::string_view text;
};

/// Like write_file() for each, but no file is replaced until all of them are written in full under
/// temporary names. So a full disk leaves all the old files. They are then replaced in order.
void write_files(const std::vector<FileToWrite>& files);

/// Writes the file only if nothing has that name yet. Returns whether `path` now holds `text`.
bool write_unless_taken(const std::string& path, std::string_view text);

}  // namespace mbt
