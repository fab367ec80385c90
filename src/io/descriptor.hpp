// Reading and writing that can wait for a pipe without outlasting a time limit or Ctrl-C. These
// throw std::system_error, and LimitError while they wait.
#pragma once

#include <sys/types.h>

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace mbt {

[[noreturn]] void throw_system_error(int code);

/// An open file, which the destructor closes.
class Descriptor {
 public:
  /// `flags` are those of open(). A named pipe that is to be written waits for its reader.
  Descriptor(const std::string& path, int flags);
  ~Descriptor();
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  int number() const { return number_; }
  /// Unlike the destructor, this throws. A network file system may report a full disk only here.
  void close();

 private:
  int number_;
};

/// Returns 0 at the end of the file.
std::size_t read_some(int descriptor, std::span<char> block);

void write_all(int descriptor, std::string_view text);

}  // namespace mbt
