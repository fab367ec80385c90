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
#include <deque>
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

/// The number of the descriptor that a path such as /dev/fd/3 names.
std::optional<int> descriptor_named_by(const fs::path& path) {
  std::error_code ignored;
  if (!fs::equivalent(path.parent_path(), "/dev/fd", ignored)) return std::nullopt;
  const std::string name = path.filename();
  int number = 0;
  if (std::from_chars(name.data(), name.data() + name.size(), number).ec != std::errc())
    return std::nullopt;
  return number;
}

/// Follows symbolic links to their end, which need not exist. It stops early at the name of a
/// descriptor.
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

/// A complete file under a temporary name in the folder of `place`. It is deleted with this object,
/// unless it has been renamed. If `like` is given, the file gets that owner and mode.
class TemporaryFile {
 public:
  TemporaryFile(const fs::path& place, std::string_view text, const struct stat* like = nullptr) {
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
  ~TemporaryFile() {
    if (!name_.empty()) unlink(name_.c_str());
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;

  const fs::path& name() const { return name_; }

  void rename_to(const fs::path& place) {
    fs::rename(name_, place);
    name_.clear();
  }

 private:
  fs::path name_;
};

/// Writes in place, for a file that cannot be replaced by renaming. The part of the text beyond the
/// old length is written first, so that a full disk leaves the file as it was.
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

/// Whether the error means that a file is a mount point, or that its folder may not be written. The
/// file itself may then still be written in place.
bool forbids_only_renaming(const std::system_error& error) {
  const int code = error.code().value();
  return code == EBUSY || code == EXDEV || code == EACCES || code == EPERM || code == EROFS;
}

/// A write in two steps. The constructor does all that can be done without touching what `given`
/// holds, which includes nearly all that can fail, and commit() does the rest.
class PendingWrite {
 public:
  /// `text` must outlive this object.
  PendingWrite(const fs::path& given, std::string_view text)
      : given_(given),
        path_(end_of_links(given)),
        text_(text),
        stream_(descriptor_named_by(path_)) {
    struct stat old {};
    const bool exists = stat(given.c_str(), &old) == 0;
    if (!stream_ && exists) stream_ = stream_sent_to(old);
    if (stream_) return;
    if (!exists) {
      if (given.has_parent_path()) fs::create_directories(given.parent_path());
      temporary_.emplace(path_, text);
    } else if (S_ISDIR(old.st_mode)) {
      throw_system_error(EISDIR);
    } else if (S_ISREG(old.st_mode)) {
      prepare_to_replace(old);
    }
  }

  void commit() {
    if (stream_) {
      std::fflush(stdout);
      write_all(*stream_, text_);
    } else if (temporary_) {
      try {
        temporary_->rename_to(path_);
      } catch (const std::system_error& error) {
        if (!replaces_regular_file_ || !forbids_only_renaming(error)) throw;
        overwrite(path_, text_);
      }
    } else if (replaces_regular_file_) {
      overwrite(path_, text_);
    } else {
      Descriptor device(given_, O_WRONLY);
      write_all(device.number(), text_);
      device.close();
    }
  }

 private:
  void prepare_to_replace(const struct stat& old) {
    replaces_regular_file_ = true;
    // root may write anything, but a file without write bits was protected on purpose.
    if ((old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) throw_system_error(EACCES);
    if (access(path_.c_str(), W_OK) != 0) throw_system_error(errno);
    try {
      temporary_.emplace(path_, text_, &old);
    } catch (const std::system_error& error) {
      if (!forbids_only_renaming(error)) throw;
    }
  }

  fs::path given_;
  fs::path path_;
  std::string_view text_;
  std::optional<int> stream_;
  std::optional<TemporaryFile> temporary_;
  bool replaces_regular_file_ = false;
};

}  // namespace

std::string origin_of(const std::string& path) {
  return path == "-" ? "standard input" : printable(path);
}

std::string read_file(const std::string& path, std::size_t most_bytes) try {
  std::optional<Descriptor> file;
  if (path != "-") file.emplace(path, O_RDONLY);
  std::string bytes;
  std::array<char, 1U << 16U> block{};
  while (const std::size_t count = read_some(file ? file->number() : STDIN_FILENO, block)) {
    check_limits();
    if (bytes.size() + count > most_bytes) {
      throw InputError(fmt::format("{}: the file is larger than the limit of {} MiB",
                                   origin_of(path), most_bytes >> 20U));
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

void write_file(const std::string& path, std::string_view text) { write_files({{path, text}}); }

void write_files(const std::vector<FileToWrite>& files) {
  std::deque<PendingWrite> pending;
  std::size_t at = 0;
  try {
    for (; at < files.size(); ++at) pending.emplace_back(files[at].path, files[at].text);
    for (at = 0; at < files.size(); ++at) pending[at].commit();
  } catch (const std::system_error& error) {
    fail("write", printable(files[at].path), error);
  }
}

bool write_unless_taken(const std::string& path, std::string_view text) try {
  if (!fs::exists(fs::symlink_status(path))) {
    if (fs::path(path).has_parent_path()) fs::create_directories(fs::path(path).parent_path());
    TemporaryFile temporary(path, text);
    // Unlike a rename, a link fails if another process has taken the name meanwhile.
    if (link(temporary.name().c_str(), path.c_str()) == 0) return true;
    if (errno != EEXIST) {
      temporary.rename_to(path);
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
