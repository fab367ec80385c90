// Runs every ```sh block of the manual, and follows its links.
#include <gtest/gtest.h>

#include <cctype>
#include <filesystem>
#include <fstream>
#include <set>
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

/// The anchors that GitHub gives a page's headings: lower case, with hyphens for spaces and without
/// other punctuation.
std::set<std::string> anchors_on(const fs::path& page) {
  std::set<std::string> anchors;
  std::ifstream file(page);
  bool in_block = false;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("```")) in_block = !in_block;
    if (in_block || !line.starts_with('#')) continue;
    std::string anchor;
    for (const unsigned char letter : line.substr(line.find(' ') + 1)) {
      if (letter == ' ' || letter == '-') anchor += '-';
      if (std::isalnum(letter) != 0 || letter == '_')
        anchor += static_cast<char>(std::tolower(letter));
    }
    anchors.insert(anchor);
  }
  return anchors;
}

TEST(Manual, ItsLinksLeadToFilesAndHeadings) {
  int anchors = 0;
  for (const fs::path& page : manual_pages()) {
    std::ifstream file(page);
    for (std::string line; std::getline(file, line);) {
      for (auto at = line.find("]("); at != std::string::npos; at = line.find("](", at + 1)) {
        const std::string link = line.substr(at + 2, line.find(')', at) - at - 2);
        if (link.starts_with("http")) continue;
        const std::size_t hash = link.find('#');
        const fs::path target =
            hash == 0 ? page : fs::absolute(page).parent_path() / link.substr(0, hash);
        EXPECT_TRUE(fs::exists(target)) << page << ": " << link;
        if (hash == std::string::npos) continue;
        EXPECT_TRUE(anchors_on(target).contains(link.substr(hash + 1))) << page << ": " << link;
        ++anchors;
      }
    }
  }
  EXPECT_GT(anchors, 0);
}

}  // namespace
}  // namespace mbt
