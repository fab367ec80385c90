#include "cli/command.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

#include "src/core/integers.hpp"
#include "src/io/text.hpp"

namespace mbt::cli {

Arguments::Arguments(Values values, const std::vector<Claim>& claims, std::string program)
    : values_(std::move(values)), claims_(&claims), program_(std::move(program)) {}

bool Arguments::has(std::string_view name) const { return values_.contains(name); }

std::vector<std::string> Arguments::texts(std::string_view name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? std::vector<std::string>{} : found->second;
}

std::optional<std::string> Arguments::text(std::string_view name) const {
  const std::vector<std::string> all = texts(name);
  if (all.empty()) return std::nullopt;
  return all.front();
}

std::optional<Rational> Arguments::rational(std::string_view name) const {
  const std::optional<std::string> given = text(name);
  if (!given) return std::nullopt;
  try {
    return parse_rational(*given);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", name, error.what()));
  }
}

std::optional<std::uint64_t> Arguments::whole_number(std::string_view name, std::uint64_t least,
                                                     std::uint64_t most) const {
  const std::optional<std::string> given = text(name);
  if (!given) return std::nullopt;
  const Rational number = *rational(name);
  // As a rational, "100%" is the whole number 1, which the user cannot have meant.
  const bool is_ratio = given->find_first_of("/%") != std::string::npos;
  if (is_ratio || number.get_den() != 1 || number < to_integer(least) ||
      number > to_integer(most)) {
    throw InputError(fmt::format("{}: expected a whole number from {} to {}, not {}", name, least,
                                 most, in_quotes(*given)));
  }
  return to_uint64(number.get_num());
}

std::optional<std::chrono::duration<double>> Arguments::time_limit() const {
  const std::optional<Rational> seconds = rational("--time-limit");
  if (!seconds) return std::nullopt;
  if (*seconds <= 0) throw InputError("--time-limit: expected a positive number of seconds");
  // The limit is capped at about thirty years, so that it cannot overflow a clock that counts
  // nanoseconds.
  const Rational longest = 1'000'000'000;
  return std::chrono::duration<double>(std::min(*seconds, longest).get_d());
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
  }
}

void warn(std::string_view message) {
  std::fputs(fmt::format("mbt: {}\n", printable(message)).c_str(), stderr);
}

std::string_view version() { return MBT_VERSION; }

}  // namespace mbt::cli
