// Reorders an instance as a certificate states it, with equal variables and equal classes side by
// side.
#pragma once

#include <mbt/instance.hpp>
#include <string>
#include <vector>

namespace mbt::certificates {

struct NormalForm {
  Instance instance;
  /// For each variable of the user's instance, its index in `instance`.
  std::vector<int> renamed;
  /// The instance as the certificate's JSON, in which equal variables and classes are given once,
  /// with their number.
  std::string json;
};

NormalForm normal_form(const Instance& partition);

}  // namespace mbt::certificates
