// Runs every ```sh block of the manual, and follows its links.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "tests/support/shell.hpp"

namespace mbt {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> manual_pages() {
  std::vector<fs::path> pages{"README.md", "examples/README.md"};
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator("docs")) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  return pages;
}

std::vector<std::string> commands_on(const fs::path& page) {
  std::vector<std::string> commands;
  std::ifstream file(page);
  bool in_block = false;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("```")) {
      in_block = line == "```sh";
    } else if (in_block && !line.empty()) {
      commands.push_back(line);
    }
  }
  return commands;
}

TEST(Manual, ItsCommandsEndWithTheExitCodesThatItGives) {
  int commands_run = 0;
  for (const fs::path& page : manual_pages()) {
    const test::ScratchFolder folder;
    fs::create_directory_symlink(fs::absolute("examples"), folder.path("examples"));
    for (const std::string& command : commands_on(page)) {
      const test::ShellResult result =
          test::run_shell("cd " + test::shell_word(folder.path("")) +
                          " && PATH=\"$MBT_BIN:$PATH\" sh -c " + test::shell_word(command));
      EXPECT_EQ(result.exit_code, command.ends_with("# exit 1") ? 1 : 0)
          << page << ": " << command << "\n"
          << result.output;
      ++commands_run;
    }
  }
  EXPECT_GT(commands_run, 0);
}

TEST(Manual, ItsLinksLeadToFiles) {
  int links = 0;
  for (const fs::path& page : manual_pages()) {
    std::ifstream file(page);
    for (std::string line; std::getline(file, line);) {
      for (auto at = line.find("]("); at != std::string::npos; at = line.find("](", at + 1)) {
        const std::string target = line.substr(at + 2, line.find_first_of("#)", at) - at - 2);
        if (target.starts_with("http")) continue;
        EXPECT_TRUE(fs::exists(fs::absolute(page).parent_path() / target))
            << page << ": " << target;
        ++links;
      }
    }
  }
  EXPECT_GT(links, 0);
}

}  // namespace
}  // namespace mbt
