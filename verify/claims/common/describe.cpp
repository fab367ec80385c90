#include "verify/claims/common/describe.hpp"

#include <fmt/format.h>

namespace mbt::paper {

std::string describe(const Instance& instance, const Assignment& known) {
  std::string text;
  for (int variable = 0; variable < instance.size(); ++variable) {
    if (known[variable] == Value::Unknown) continue;
    text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", instance.variable(variable).name,
                        known[variable] == Value::One ? 1 : 0);
  }
  return text.empty() ? "nothing known" : text;
}

}  // namespace mbt::paper
