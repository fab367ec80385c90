#include "verify/certificates/writer/normal_form.hpp"

#include <fmt/format.h>

#include "enumerators/reference/plain/symmetry.hpp"
#include "verify/certificates/writer/pieces.hpp"

namespace mbt::certificates {
namespace {

std::string family_json(const Instance& instance, const plain::ClassFamily& family) {
  std::vector<std::string> groups;
  for (const plain::EqualVariables& group : family.shape()) {
    const Variable& variable = instance.variable(group.front());
    groups.push_back(fmt::format(R"({{"p": {}, "cost": {}, "count": {}}})", number_json(variable.p),
                                 number_json(variable.cost), group.size()));
  }
  return fmt::format(R"({{"k": {}, "copies": {}, "p": {}}})", family.k, family.members.size(),
                     list_json(groups));
}

}  // namespace

NormalForm normal_form(const Instance& partition) {
  std::vector<int> renamed(partition.size());
  std::vector<ClassSpec> classes;
  std::vector<std::string> families;
  int next = 0;
  for (const plain::ClassFamily& family : plain::class_families(partition)) {
    families.push_back(family_json(partition, family));
    for (const plain::GroupedClass& member : family.members) {
      classes.push_back({family.k, {}});
      for (const plain::EqualVariables& group : member) {
        for (const int index : group) {
          const Variable& variable = partition.variable(index);
          classes.back().variables.push_back({variable.p, variable.cost});
          renamed[index] = next++;
        }
      }
    }
  }
  return {Instance::partition(classes), renamed,
          fmt::format(R"({{"classes": {}}})", list_json(families))};
}

}  // namespace mbt::certificates
