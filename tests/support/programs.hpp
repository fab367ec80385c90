// Tests that need a program from outside the project, which a machine may not have.
#pragma once

#include <gtest/gtest.h>

#include <string>

#include "tests/support/shell.hpp"

namespace mbt::test {

inline bool has_program(const std::string& name) {
  return run_shell("command -v " + shell_word(name)).exit_code == 0;
}

}  // namespace mbt::test

/// Skips the current test. `./run test` lists what was skipped.
#define MBT_SKIP_WITHOUT(program) \
  if (!::mbt::test::has_program(program)) GTEST_SKIP() << (program) << " is not installed"
