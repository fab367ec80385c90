// Runs the instance commands through the program itself, in a scratch folder.
#pragma once

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "src/io/files.hpp"
#include "src/io/json.hpp"
#include "tests/support/shell.hpp"

namespace mbt {

class InstanceCommands : public testing::Test {
 protected:
  /// In the scratch folder, with `examples` in it and `input` on standard input.
  test::ShellResult mbt(const std::string& arguments, const std::string& input = "") const {
    return shell("\"$MBT_BIN/mbt\" " + arguments + " <" + scratch_.write("stdin", input));
  }

  test::ShellResult shell(const std::string& command) const {
    const std::string folder = test::shell_word(scratch_.path(""));
    return test::run_shell("ln -sfn \"$PWD/examples\" " + folder + "examples && cd " + folder +
                           " && " + command);
  }

  JsonInput json(const std::string& arguments, const std::string& input = "") const {
    const test::ShellResult result = mbt(arguments + " --json 2>stderr", input);
    EXPECT_EQ(result.exit_code, 0) << arguments << ": " << file("stderr");
    JsonInput printed = parse_json(result.output, arguments);
    printed.require_format();
    return printed;
  }

  void expect_refusal(const std::string& arguments, const std::string& cause, int code = 2) const {
    const test::ShellResult result = mbt(arguments);
    EXPECT_EQ(result.exit_code, code) << arguments;
    EXPECT_THAT(result.output, testing::HasSubstr(cause)) << arguments;
  }

  std::string file(const std::string& name) const { return read_file(scratch_.path(name)); }
  void write(const std::string& name, const std::string& text) const { scratch_.write(name, text); }

 private:
  test::ScratchFolder scratch_;
};

/// Classes that need more than half of their variables, with p from 0.70 to 0.99 and costs.
inline std::string sheet_of(int classes, int size) {
  std::string sheet = "class,k,p,cost\n";
  for (int i = 0; i < classes * size; ++i) {
    sheet += fmt::format("c{},{},{}%,{}\n", i / size, size / 2 + 1, 70 + i * i % 97 % 30,
                         1 + i * 37 % 101 % 20);
  }
  return sheet;
}

}  // namespace mbt
