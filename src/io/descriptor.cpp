#include "src/io/descriptor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <mbt/limits.hpp>
#include <system_error>
#include <utility>

namespace mbt {
namespace {

constexpr int kMillisecondsBetweenChecks = 50;

/// Limits are checked only while waiting. So after a limit is reached, results can still be written
/// to an ordinary file.
void wait_until_ready(int descriptor, short event) {
  pollfd watched{descriptor, event, 0};
  while (poll(&watched, 1, kMillisecondsBetweenChecks) <= 0) check_limits();
}

bool may_try_again() { return errno == EINTR || errno == EAGAIN; }

}  // namespace

void throw_system_error(int code) { throw std::system_error(code, std::generic_category()); }

Descriptor::Descriptor(const std::string& path, int flags) {
  constexpr mode_t kBeforeUmask = 0666;
  while ((number_ = open(path.c_str(), flags | O_NONBLOCK | O_CLOEXEC | O_NOCTTY, kBeforeUmask)) <
         0) {
    const int code = errno;
    if (code != EINTR && (code != ENXIO || !std::filesystem::is_fifo(path)))
      throw_system_error(code);
    poll(nullptr, 0, kMillisecondsBetweenChecks);
    check_limits();
  }
}

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

void Descriptor::close() {
  if (::close(std::exchange(number_, -1)) != 0 && errno != EINTR) throw_system_error(errno);
}

std::size_t read_some(int descriptor, std::span<char> block) {
  while (true) {
    wait_until_ready(descriptor, POLLIN);
    const ssize_t count = read(descriptor, block.data(), block.size());
    if (count >= 0) return count;
    if (!may_try_again()) throw_system_error(errno);
  }
}

void write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(descriptor, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(count);
    } else if (may_try_again()) {
      wait_until_ready(descriptor, POLLOUT);
    } else {
      throw_system_error(errno);
    }
  }
}

}  // namespace mbt
