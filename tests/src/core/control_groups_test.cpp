// Against copies of the kernel's files.
#include "src/core/control_groups.hpp"

#include <gtest/gtest.h>

#include <map>

#include "src/io/files.hpp"
#include "tests/support/shell.hpp"

namespace mbt {
namespace {

class ControlGroups : public testing::Test {
 protected:
  std::string root_with(const std::string& groups,
                        const std::map<std::string, std::string>& files) const {
    write_file(scratch_.path("proc/self/cgroup"), groups);
    for (const auto& [name, text] : files) write_file(scratch_.path("sys/fs/cgroup/" + name), text);
    return scratch_.path("");
  }

 private:
  test::ScratchFolder scratch_;
};

TEST_F(ControlGroups, PathsMayHaveColons) {
  const std::string group = "system.slice/pod.slice:cri-containerd:12ab";
  const std::string root =
      root_with("0::/" + group + "\n", {{group + "/memory.max", "1000\n"},
                                        {group + "/memory.stat", "file 500\nanon 100\n"},
                                        {group + "/cpu.max", "250000 100000\n"}});
  EXPECT_EQ(memory_left_in_groups(root), 900U);
  EXPECT_EQ(cores_in_cpu_quota(root), 3U);
}

TEST_F(ControlGroups, TheTightestLimitOfAnyAncestorCounts) {
  const std::string root = root_with("0::/job/step\n", {{"job/step/memory.max", "max\n"},
                                                        {"job/memory.high", "700\n"},
                                                        {"memory.max", "800\n"},
                                                        {"job/step/cpu.max", "max 100000\n"},
                                                        {"job/cpu.max", "5000 100000\n"}});
  EXPECT_EQ(memory_left_in_groups(root), 700U);
  EXPECT_EQ(cores_in_cpu_quota(root), 1U);
}

TEST_F(ControlGroups, VersionOneIsReadToo) {
  const std::string root = root_with("5:cpuset:/\n4:memory:/a:b\n3:cpu,cpuacct:/a:b\n",
                                     {{"memory/a:b/memory.limit_in_bytes", "1000\n"},
                                      {"memory/a:b/memory.stat", "rss 1\ntotal_rss 400\n"},
                                      {"cpu,cpuacct/a:b/cpu.cfs_quota_us", "200000\n"},
                                      {"cpu,cpuacct/a:b/cpu.cfs_period_us", "100000\n"}});
  EXPECT_EQ(memory_left_in_groups(root), 600U);
  EXPECT_EQ(cores_in_cpu_quota(root), 2U);
}

TEST_F(ControlGroups, NoLimitIsAssumed) {
  const std::string root = root_with("1:cpu:/\n0::/\n", {{"cpu/cpu.cfs_quota_us", "-1\n"},
                                                         {"cpu/cpu.cfs_period_us", "100000\n"},
                                                         {"memory.max", "max\n"}});
  EXPECT_FALSE(memory_left_in_groups(root));
  EXPECT_FALSE(cores_in_cpu_quota(root));
}

}  // namespace
}  // namespace mbt
