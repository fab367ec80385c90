// Support for claims about one family of instances. The family has one instance, called a member,
// for each value of a whole number.
#pragma once

#include <functional>
#include <mbt/claim.hpp>
#include <string>
#include <vector>

namespace mbt::paper {

struct Members {
  /// What the members' number stands for, such as "1/epsilon".
  std::string number;
  std::function<Instance(int)> instance;
  /// The members to check at each effort, in addition to those of the lower efforts. The check
  /// refuses a member beyond the last one listed.
  std::vector<int> quick;
  std::vector<int> standard{};
  std::vector<int> deep{};
  /// Text to append to the report's description of what was checked.
  std::string remark{};

  std::vector<int> at(Effort effort) const;
};

using MemberCheck = std::function<Outcome(int member, const Instance&, const CheckSettings&)>;

/// Fills in the claim's suite, family and check. The check refuses an instance outside the family.
Claim over_members(Claim claim, const Members& members, MemberCheck check);

}  // namespace mbt::paper
