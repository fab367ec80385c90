// A file system without locks, such as some NFS mounts, is imitated by replacing flock().
#include <gmock/gmock.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <mbt/limits.hpp>

#include "tests/support/shell.hpp"
#include "verify/coq_driver/coq_build.hpp"

namespace {
bool locks_are_unavailable = false;
}

extern "C" int flock(int file, int operation) noexcept {
  if (!locks_are_unavailable) return static_cast<int>(syscall(SYS_flock, file, operation));
  errno = ENOLCK;
  return -1;
}

namespace mbt::formal {

TEST(ProofCache, IsNotUsedWithoutItsLock) {
  const test::ScratchFolder cache;
  locks_are_unavailable = true;
  EXPECT_THAT(
      [&] {
        const CoqBuild build({{"Empty.v", ""}}, cache.path(""));
      },
      testing::ThrowsMessage<LimitError>(testing::HasSubstr("set MBT_PROOF_CACHE")));
  locks_are_unavailable = false;
}

}  // namespace mbt::formal
