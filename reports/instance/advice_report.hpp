// The program's side of an `advise` session.
#pragma once

#include <string>
#include <vector>

#include "src/io/json.hpp"
#include "workbench/advice.hpp"

namespace mbt {

struct AdviceLog {
  struct Test {
    int variable;
    bool active;
  };

  /// Empty if what was known decided f.
  std::vector<workbench::Plan> plans{};
  std::vector<Test> tests{};
  /// Unset if the session broke off, at the question for `unanswered`.
  std::optional<workbench::Conclusion> conclusion{};
  std::optional<int> unanswered{};
};

/// For the last of log.plans.
std::string plan_text(const AdviceLog& log);
std::string question_text(const Instance& instance, int variable);
std::string conclusion_text(const Instance& instance, const AdviceLog& log);
Json advice_json(const Instance& instance, const AdviceLog& log);

}  // namespace mbt
