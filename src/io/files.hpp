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

/// Creates missing folders. Whatever happens, `path` holds either all of `text` or what it held.
void write_file(const std::string& path, std::string_view text);

}  // namespace mbt
