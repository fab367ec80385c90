// The instance of a certificate: families of equal classes, made of groups of equal variables.
#pragma once

#include "syntax.hpp"

namespace certcheck {

struct Group {
  Number p;
  Number cost;
  std::size_t count;
};

struct Family {
  std::size_t k = 0;
  std::size_t copies = 0;
  std::size_t size = 0;
  std::vector<Group> groups;
};

struct Variable {
  std::size_t class_index;
  std::size_t family;
  std::size_t group;
};

struct Instance {
  std::vector<Family> families;
  /// Variable number i is entry i - 1.
  std::vector<Variable> variables;
  std::size_t classes = 0;
  /// The number of classes with k > 0.
  std::size_t classes_to_satisfy = 0;

  const Group& group_of(std::size_t number) const {
    return families[variables[number - 1].family].groups[variables[number - 1].group];
  }
};

inline constexpr std::size_t kMostVariables = 1'000'000;

inline Family read_family(const Field& field) {
  field.expect_keys(3);
  Family family;
  for (std::size_t i = 0; i < field["p"].size(); ++i) {
    const Field group = field["p"].at(i);
    group.expect_keys(3);
    family.groups.push_back({group["p"].probability(), group["cost"].number(),
                             group["count"].count(1, kMostVariables - family.size)});
    family.size += family.groups.back().count;
  }
  family.k = field["k"].count(0, family.size);
  family.copies = field["copies"].count(1, kMostVariables);
  return family;
}

inline Instance read_instance(const Field& field) {
  field.expect_keys(1);
  Instance instance;
  for (std::size_t f = 0; f < field["classes"].size(); ++f) {
    const Family& family = instance.families.emplace_back(read_family(field["classes"].at(f)));
    field.expect(instance.classes + family.copies <= kMostVariables &&
                     instance.variables.size() + family.copies * family.size <= kMostVariables,
                 "at most a million variables and a million classes");
    for (std::size_t copy = 0; copy < family.copies; ++copy, ++instance.classes) {
      for (std::size_t g = 0; g < family.groups.size(); ++g) {
        instance.variables.insert(instance.variables.end(), family.groups[g].count,
                                  {instance.classes, f, g});
      }
    }
    if (family.k > 0) instance.classes_to_satisfy += family.copies;
  }
  return instance;
}

inline std::string describe(const Instance& instance) {
  std::string text = "  f is 1 when every class has at least k active variables:\n";
  for (const Family& family : instance.families) {
    text += "    " + (family.copies == 1 ? "a class" : show(family.copies) + " classes") +
            " with k = " + show(family.k) + ", p =";
    for (const Group& group : family.groups) {
      text += (&group == family.groups.data() ? " " : ", ") + show(group.p);
      if (group.cost != Number(1)) text += " at cost " + show(group.cost);
      if (group.count > 1) text += " (" + show(group.count) + " times)";
    }
    text += "\n";
  }
  return text;
}

}  // namespace certcheck
