// An instance as a certificate states it: equal variables and equal classes side by side.
#pragma once

#include <mbt/instance.hpp>
#include <string>
#include <vector>

namespace mbt::certificates {

struct NormalForm {
  Instance instance;
  /// For each variable of the user's instance, its index in `instance`.
  std::vector<int> renamed;
  /// With counts and copies.
  std::string json;
};

NormalForm normal_form(const Instance& partition);

}  // namespace mbt::certificates
