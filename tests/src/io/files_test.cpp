// Whatever stands at a path, writing to it loses nothing that the user did not ask to replace.
#include "src/io/files.hpp"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/stat.h>

#include <filesystem>
#include <mbt/limits.hpp>

#include "src/io/descriptor.hpp"
#include "tests/support/shell.hpp"

namespace mbt {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Files, ThatAreReadOnlyStayAsTheyAre) {
  const test::ScratchFolder scratch;
  const std::string path = scratch.write("kept", "old");
  fs::permissions(path, fs::perms::owner_read);
  EXPECT_THAT([&] { write_file(path, "new"); },
              ThrowsMessage<InputError>(HasSubstr("Permission denied")));
  EXPECT_EQ(read_file(path), "old");
  fs::permissions(path, fs::perms::owner_all);
  write_file(path, "new");
  EXPECT_EQ(fs::status(path).permissions(), fs::perms::owner_all);
}

TEST(Files, ThatAreWrittenTogetherAllStayAsTheyAreIfOneCannotBeWritten) {
  const test::ScratchFolder scratch;
  const std::string kept = scratch.write("kept", "old");
  fs::create_directory(scratch.path("folder"));
  EXPECT_THAT(
      ([&] {
        write_files({{kept, "new"}, {scratch.path("new"), ""}, {scratch.path("folder"), ""}});
      }),
      ThrowsMessage<InputError>(HasSubstr("folder: Is a directory")));
  EXPECT_EQ(read_file(kept), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator(scratch.path("")), {}), 2);
}

TEST(Files, AreCreatedAtTheEndOfADanglingLink) {
  const test::ScratchFolder scratch;
  fs::create_symlink("target", scratch.path("link"));
  EXPECT_TRUE(same_file(scratch.path("link"), scratch.path("target")));
  write_file(scratch.path("link"), "new");
  EXPECT_TRUE(fs::is_symlink(scratch.path("link")));
  EXPECT_EQ(read_file(scratch.path("target")), "new");
  fs::create_symlink("loop", scratch.path("loop"));
  EXPECT_THROW(write_file(scratch.path("loop"), "new"), InputError);
}

TEST(Files, NamedByADescriptorAreWrittenOn) {
  const test::ScratchFolder scratch;
  const Descriptor log(scratch.write("log", "old "), O_WRONLY | O_APPEND);
  write_file("/dev/fd/" + std::to_string(log.number()), "new");
  EXPECT_EQ(read_file(scratch.path("log")), "old new");
}

TEST(Files, ThatAreTakenAreNotReplaced) {
  const test::ScratchFolder scratch;
  const std::string path = scratch.path("folder/file");
  EXPECT_TRUE(write_unless_taken(path, "one"));
  EXPECT_TRUE(write_unless_taken(path, "one"));
  EXPECT_FALSE(write_unless_taken(path, "two"));
  EXPECT_EQ(read_file(path), "one");
  EXPECT_EQ(std::distance(fs::directory_iterator(scratch.path("folder")), {}), 1);
}

TEST(Files, ThatBlockDoNotOutlastTheTimeLimit) {
  const test::ScratchFolder scratch;
  const std::string pipe = scratch.path("pipe");
  ASSERT_EQ(mkfifo(pipe.c_str(), S_IRWXU), 0);
  const LimitScope scope({.time = std::chrono::milliseconds(20)});
  EXPECT_THROW(read_file(pipe), LimitError);
  EXPECT_THROW(write_file(pipe, "nobody reads this"), LimitError);
}

}  // namespace
}  // namespace mbt
