// Claims about one family of instances, which has a member for each whole number.
#pragma once

#include <functional>
#include <mbt/claim.hpp>
#include <string>
#include <vector>

namespace mbt::paper {

struct Members {
  /// What the number stands for, such as "1/epsilon".
  std::string number;
  std::function<Instance(int)> instance;
  /// Each effort takes the members of the lesser ones too. None past the last can be checked.
  std::vector<int> quick;
  std::vector<int> standard{};
  std::vector<int> deep{};
  /// Ends the scope.
  std::string remark{};

  std::vector<int> at(Effort effort) const;
};

using MemberCheck = std::function<Outcome(int member, const Instance&, const CheckSettings&)>;

/// Gives the claim its suite, family and check. The check refuses a case that is no member.
Claim over_members(Claim claim, const Members& members, MemberCheck check);

}  // namespace mbt::paper
