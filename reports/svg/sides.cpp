#include "reports/svg/sides.hpp"

#include <algorithm>
#include <cmath>

#include "reports/audit/wording.hpp"
#include "reports/svg/canvas.hpp"

namespace mbt::report {

std::string sides_svg(const Inequality& violated) {
  constexpr double kWidth = 340;
  constexpr double kLongestBar = 240;
  const Rational low = std::min<Rational>({0, violated.left.value, violated.right.value});
  const Rational high = std::max<Rational>({0, violated.left.value, violated.right.value});
  const auto x_of = [&](const Rational& value) {
    return 1 + (low == high ? 0 : kLongestBar * Rational((value - low) / (high - low)).get_d());
  };
  std::string body;
  double y = 0;
  for (const Quantity* side : {&violated.left, &violated.right}) {
    for (const std::string& line : fitted_lines(side->label, kWidth, 11)) {
      y += 14;
      body += svg_text({0, y}, "quiet", line);
    }
    const double zero = x_of(0);
    const double end = x_of(side->value);
    body += svg_box({(zero + end) / 2, y + 11}, std::max(1.0, std::abs(end - zero)), 11, 0,
                    side == &violated.left ? "mark s1" : "mark neutral");
    body += svg_text({std::max(zero, end) + 7, y + 15}, "", brief(side->value));
    y += 22;
  }
  return svg_picture(kWidth, y, "sides", "Violated: " + requirement_text(violated), body);
}

}  // namespace mbt::report
