// Refusals of input that an algorithm is not defined on. `who` is its name, for the message.
#pragma once

#include <mbt/instance.hpp>
#include <string_view>

namespace mbt {

void require_partition(const Instance& instance, std::string_view who);
void require_one_class(const Instance& instance, std::string_view who);
void require_unit_costs(const Instance& instance, std::string_view who);
/// Throws InputError unless the instance has one class and unit costs.
void require_k_of_n(const Instance& instance, std::string_view who);
void require_budget(const Rational& budget);

}  // namespace mbt
