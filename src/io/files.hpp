// Whole files in and out. Reading and writing throw InputError with the path and the system's
// reason.
#pragma once

#include <string>
#include <string_view>

namespace mbt {

/// "-" is standard input. Stops reading, and refuses, past kMaxFileBytes.
std::string read_file(const std::string& path);

/// How messages name `path`.
std::string origin_of(const std::string& path);

bool file_exists(const std::string& path);

/// Whether two paths lead to one place, whether or not a file is there yet.
bool same_file(const std::string& first, const std::string& second);

/// Creates missing folders, follows links, and refuses a read-only file. A device or an open
/// descriptor, such as /dev/stdout, is written on. Whatever happens, a file holds either all of
/// `text` or what it held; only a kill can break this, for a file that cannot be renamed over.
void write_file(const std::string& path, std::string_view text);

/// Replaces nothing. Returns whether `path` now holds `text`.
bool write_unless_taken(const std::string& path, std::string_view text);

}  // namespace mbt
