#include "verify/claims/common/members.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace mbt::paper {
namespace {

constexpr const char* kMember = "member";

bool same_but_for_names(const Instance& left, const Instance& right) {
  const auto same_class = [](const PartitionClass& one, const PartitionClass& other) {
    return one.size == other.size && one.k == other.k;
  };
  const auto same_variable = [](const Variable& one, const Variable& other) {
    return one.p == other.p && one.cost == other.cost;
  };
  return std::ranges::equal(left.classes(), right.classes(), same_class) &&
         std::ranges::equal(left.variables(), right.variables(), same_variable);
}

int recognise(const Instance& instance, const Members& members, const std::string& id) {
  const int largest = members.at(Effort::Deep).back();
  for (int member = members.quick.front(); member <= largest; ++member) {
    const Instance candidate = members.instance(member);
    if (same_but_for_names(instance, candidate)) return member;
    if (candidate.size() > instance.size()) break;
  }
  throw InputError(
      fmt::format("{} is about the members of one family{}, and this instance is none of them; "
                  "`evaluate` and `frontier` take any instance with --compare",
                  id, members.remark.empty() ? "" : " (" + members.remark + ")"));
}

int member_of(const Case& given, const Members& members, const std::string& id) {
  const auto found = given.parameters.find(kMember);
  if (found == given.parameters.end()) return recognise(given.instance, members, id);
  const Rational& number = found->second;
  if (number.get_den() != 1 || number < members.quick.front()) {
    throw InputError(fmt::format("the members of {} are whole numbers from {}, not {}", id,
                                 members.quick.front(), to_display(number)));
  }
  if (const int largest = members.at(Effort::Deep).back(); number > largest) {
    throw LimitError(fmt::format("member {} of {} is too large; those up to {} fit",
                                 to_display(number), id, largest));
  }
  const int member = static_cast<int>(number.get_num().get_si());
  if (!same_but_for_names(given.instance, members.instance(member))) {
    throw InputError(fmt::format("the instance is not member {} of {}", member, id));
  }
  return member;
}

}  // namespace

std::vector<int> Members::at(Effort effort) const {
  std::vector<int> all = quick;
  if (effort != Effort::Quick) all.insert(all.end(), standard.begin(), standard.end());
  if (effort == Effort::Deep) all.insert(all.end(), deep.begin(), deep.end());
  return all;
}

Claim over_members(Claim claim, const Members& members, MemberCheck check) {
  const auto case_of = [instance = members.instance](int member) {
    return Case{.instance = instance(member), .parameters = {{kMember, member}}};
  };
  claim.binding_when = "always";
  claim.family = {members.quick.front(), members.quick.back(), case_of};
  claim.suite = [members, case_of](Effort effort, std::uint64_t /*seed*/) {
    const std::vector<int> numbers = members.at(effort);
    std::string list;
    for (const int number : numbers) list += fmt::format("{}{}", list.empty() ? "" : ", ", number);
    Suite suite{.scope = fmt::format("the members with {} = {}{}{}", members.number, list,
                                     members.remark.empty() ? "" : "; ", members.remark)};
    suite.add(numbers.size(),
              [numbers, case_of](std::size_t index) { return case_of(numbers[index]); });
    return suite;
  };
  claim.check = [members, id = claim.id, check = std::move(check)](const Case& given,
                                                                   const CheckSettings& settings) {
    const int member = member_of(given, members, id);
    Outcome outcome = check(member, given.instance, settings);
    outcome.count_case(true);
    if (outcome.violation) {
      std::string& context = outcome.violation->context;
      context =
          fmt::format("{} = {}{}{}", members.number, member, context.empty() ? "" : ", ", context);
    }
    return outcome;
  };
  return claim;
}

}  // namespace mbt::paper
