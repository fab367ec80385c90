// A file is written beside its place and then renamed, which is atomic, so that neither a full disk
// nor a kill leaves half a report for a script to read.
#include "src/io/files.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <mbt/limits.hpp>
#include <memory>

#include "src/io/input_limits.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

namespace fs = std::filesystem;

struct Closer {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using OpenFile = std::unique_ptr<std::FILE, Closer>;

std::error_code last_error() { return {errno, std::generic_category()}; }

[[noreturn]] void fail(std::string_view verb, const std::string& name, std::error_code error) {
  throw InputError(fmt::format("cannot {} {}: {}", verb, name, error.message()));
}

std::error_code write_in_place(const fs::path& path, std::string_view text) {
  OpenFile file(std::fopen(path.c_str(), "wb"));
  if (!file) return last_error();
  if (!text.empty() && std::fwrite(text.data(), text.size(), 1, file.get()) != 1) {
    return last_error();
  }
  return std::fclose(file.release()) == 0 ? std::error_code() : last_error();
}

std::error_code replace_whole(fs::path path, std::string_view text) {
  static std::atomic<unsigned> serial = 0;
  std::error_code error;
  const fs::file_status old = fs::status(path, error);
  error.clear();
  // A pipe or a device such as /dev/stdout must not be replaced, and a link must stay a link.
  if (fs::exists(old) && !fs::is_regular_file(old)) return write_in_place(path, text);
  if (fs::exists(old)) {
    path = fs::canonical(path, error);
  } else if (path.has_parent_path()) {
    fs::create_directories(path.parent_path(), error);
  }
  if (error) return error;

  const fs::path draft = path.parent_path() / fmt::format(".mbt-{}-{}.tmp", getpid(), serial++);
  std::error_code ignored;
  error = write_in_place(draft, text);
  if (!error && fs::exists(old)) fs::permissions(draft, old.permissions(), ignored);
  if (!error) fs::rename(draft, path, error);
  if (error) fs::remove(draft, ignored);
  return error;
}

}  // namespace

std::string origin_of(const std::string& path) {
  return path == "-" ? "standard input" : printable(path);
}

std::string read_file(const std::string& path) {
  const OpenFile opened(path == "-" ? nullptr : std::fopen(path.c_str(), "rb"));
  std::FILE* file = path == "-" ? stdin : opened.get();
  if (file == nullptr) fail("read", origin_of(path), last_error());
  std::string bytes;
  std::array<char, 1U << 16U> block{};
  while (std::feof(file) == 0) {
    const std::size_t count = std::fread(block.data(), 1, block.size(), file);
    const std::error_code error = last_error();
    check_limits();
    if (std::ferror(file) != 0) fail("read", origin_of(path), error);
    if (bytes.size() + count > kMaxFileBytes) {
      throw InputError(fmt::format("{}: the file is larger than the limit of {} MiB",
                                   origin_of(path), kMaxFileBytes >> 20U));
    }
    bytes.append(block.data(), count);
  }
  return bytes;
}

bool file_exists(const std::string& path) {
  std::error_code ignored;
  return fs::exists(path, ignored);
}

bool same_file(const std::string& first, const std::string& second) {
  std::error_code ignored;
  const fs::path place = fs::weakly_canonical(fs::absolute(first, ignored), ignored);
  return !place.empty() && place == fs::weakly_canonical(fs::absolute(second, ignored), ignored);
}

void write_file(const std::string& path, std::string_view text) {
  if (const std::error_code error = replace_whole(path, text)) {
    fail("write", printable(path), error);
  }
}

}  // namespace mbt
