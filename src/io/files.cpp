// A file is written beside its place and then renamed, which is atomic, so that neither a full disk
// nor a kill leaves half a report for a script to read. But a rename replaces whatever has the
// name, so links, devices, open descriptors and protected files are each looked for first.
#include "src/io/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <mbt/limits.hpp>
#include <optional>
#include <system_error>
#include <tuple>

#include "src/io/descriptor.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(std::string_view verb, const std::string& name,
                       const std::system_error& error) {
  throw InputError(fmt::format("cannot {} {}: {}", verb, name, error.code().message()));
}

/// The 3 of /dev/fd/3.
std::optional<int> descriptor_named_by(const fs::path& path) {
  std::error_code ignored;
  if (!fs::equivalent(path.parent_path(), "/dev/fd", ignored)) return std::nullopt;
  const std::string name = path.filename();
  int number = 0;
  if (std::from_chars(name.data(), name.data() + name.size(), number).ec != std::errc())
    return std::nullopt;
  return number;
}

/// Where a chain of links ends, whether or not a file is there, or where it names a descriptor.
fs::path end_of_links(fs::path path) {
  constexpr int kMostLinks = 40;
  for (int links = 0; !descriptor_named_by(path) && fs::is_symlink(path); ++links) {
    if (links == kMostLinks) throw_system_error(ELOOP);
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

/// Standard output or standard error, if the shell has sent it to this very file.
std::optional<int> stream_sent_to(const struct stat& file) {
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat open_file {};
    if (fstat(stream, &open_file) == 0 && open_file.st_dev == file.st_dev &&
        open_file.st_ino == file.st_ino) {
      return stream;
    }
  }
  return std::nullopt;
}

/// A finished file under a passing name in the folder of `place`, removed with this.
class Draft {
 public:
  Draft(const fs::path& place, std::string_view text, const struct stat* like = nullptr) {
    static std::atomic<unsigned> serial = 0;
    std::optional<Descriptor> file;
    while (!file) {
      name_ = place.parent_path() / fmt::format(".mbt-{}-{}.tmp", getpid(), serial++);
      try {
        file.emplace(name_, O_WRONLY | O_CREAT | O_EXCL);
      } catch (const std::system_error& error) {
        // A process on another node or in another container may have the same id.
        if (error.code() != std::errc::file_exists) throw;
      }
    }
    try {
      if (like != nullptr) {
        // Only root may give a file away, and some file systems have no modes.
        std::ignore = fchown(file->number(), like->st_uid, like->st_gid);
        fchmod(file->number(), like->st_mode & 0777U);
      }
      write_all(file->number(), text);
      file->close();
    } catch (...) {
      unlink(name_.c_str());
      throw;
    }
  }
  ~Draft() {
    if (!name_.empty()) unlink(name_.c_str());
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  const fs::path& name() const { return name_; }

  void rename_to(const fs::path& place) {
    fs::rename(name_, place);
    name_.clear();
  }

 private:
  fs::path name_;
};

/// For a file that cannot be renamed over. What lengthens it is written first, so that a full disk
/// leaves it as it was.
void overwrite(const fs::path& path, std::string_view text) {
  Descriptor file(path, O_WRONLY);
  const off_t old_size = lseek(file.number(), 0, SEEK_END);
  if (old_size < 0) throw_system_error(errno);
  const std::string_view head = text.substr(0, old_size);
  try {
    write_all(file.number(), text.substr(head.size()));
  } catch (const std::system_error&) {
    std::ignore = ftruncate(file.number(), old_size);
    throw;
  }
  lseek(file.number(), 0, SEEK_SET);
  write_all(file.number(), head);
  if (ftruncate(file.number(), static_cast<off_t>(text.size())) != 0) throw_system_error(errno);
  file.close();
}

void replace_regular_file(const fs::path& path, std::string_view text, const struct stat& old) {
  // root may write anything, but a file without write bits was protected on purpose.
  if ((old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) throw_system_error(EACCES);
  if (access(path.c_str(), W_OK) != 0) throw_system_error(errno);
  try {
    Draft(path, text, &old).rename_to(path);
  } catch (const std::system_error& error) {
    // The file is a mount point, or may be written though its folder may not.
    const int code = error.code().value();
    if (code != EBUSY && code != EXDEV && code != EACCES && code != EPERM && code != EROFS) throw;
    overwrite(path, text);
  }
}

void write_whole(const fs::path& given, std::string_view text) {
  const fs::path path = end_of_links(given);
  struct stat old {};
  const bool exists = stat(given.c_str(), &old) == 0;
  std::optional<int> stream = descriptor_named_by(path);
  if (!stream && exists) stream = stream_sent_to(old);
  if (stream) {
    std::fflush(stdout);
    write_all(*stream, text);
  } else if (!exists) {
    if (given.has_parent_path()) fs::create_directories(given.parent_path());
    Draft(path, text).rename_to(path);
  } else if (S_ISREG(old.st_mode)) {
    replace_regular_file(path, text, old);
  } else {
    Descriptor device(given, O_WRONLY);
    write_all(device.number(), text);
    device.close();
  }
}

}  // namespace

std::string origin_of(const std::string& path) {
  return path == "-" ? "standard input" : printable(path);
}

std::string read_file(const std::string& path) try {
  std::optional<Descriptor> file;
  if (path != "-") file.emplace(path, O_RDONLY);
  std::string bytes;
  std::array<char, 1U << 16U> block{};
  while (const std::size_t count = read_some(file ? file->number() : STDIN_FILENO, block)) {
    check_limits();
    if (bytes.size() + count > kMaxFileBytes) {
      throw InputError(fmt::format("{}: the file is larger than the limit of {} MiB",
                                   origin_of(path), kMaxFileBytes >> 20U));
    }
    bytes.append(block.data(), count);
  }
  return bytes;
} catch (const std::system_error& error) {
  fail("read", origin_of(path), error);
}

bool file_exists(const std::string& path) {
  std::error_code ignored;
  return fs::exists(path, ignored);
}

bool same_file(const std::string& first, const std::string& second) try {
  const auto place_of = [](const std::string& path) {
    return fs::weakly_canonical(end_of_links(fs::absolute(path)));
  };
  std::error_code ignored;
  return fs::equivalent(first, second, ignored) || place_of(first) == place_of(second);
} catch (const std::system_error&) {
  return false;
}

void write_file(const std::string& path, std::string_view text) try {
  write_whole(path, text);
} catch (const std::system_error& error) {
  fail("write", printable(path), error);
}

bool write_unless_taken(const std::string& path, std::string_view text) try {
  if (!fs::exists(fs::symlink_status(path))) {
    if (fs::path(path).has_parent_path()) fs::create_directories(fs::path(path).parent_path());
    Draft draft(path, text);
    // Unlike a rename, a link fails if another process has taken the name meanwhile.
    if (link(draft.name().c_str(), path.c_str()) == 0) return true;
    if (errno != EEXIST) {
      draft.rename_to(path);
      return true;
    }
  }
  if (!fs::is_regular_file(path) || fs::file_size(path) != text.size()) return false;
  std::ifstream held(path, std::ios::binary);
  return std::equal(text.begin(), text.end(), std::istreambuf_iterator<char>(held),
                    std::istreambuf_iterator<char>());
} catch (const std::system_error& error) {
  fail("write", printable(path), error);
}

}  // namespace mbt
