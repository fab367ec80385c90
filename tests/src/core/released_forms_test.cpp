// A visitor that was written for the alternatives of an earlier release still serves them all.
#include <gtest/gtest.h>

#include <mbt/exhibit.hpp>
#include <mbt/matroid.hpp>

namespace mbt {
namespace {

TEST(ReleasedVisitor, TakesALaterFormOfMatroidForItsBases) {
  struct CountBases {
    std::size_t operator()(const Matroid::Partition& /*form*/) const { return 0; }
    std::size_t operator()(const Matroid::Graphic& /*form*/) const { return 0; }
    std::size_t operator()(const Matroid::Linear& /*form*/) const { return 0; }
    std::size_t operator()(const Matroid::Bases& form) const { return form.bases.size(); }
  };
  for (const Matroid& matroid :
       {Matroid::laminar(3, {{{0, 1, 2}, 1}}), Matroid::from_circuits(3, {{0, 1, 2}}),
        Matroid::graphic({{0, 1}, {1, 2}, {2, 0}}).dual()}) {
    EXPECT_EQ(std::visit(CountBases{}, matroid.form()), 3U);
  }
}

TEST(ReleasedVisitor, TakesSourceCodeForATable) {
  struct FirstCell {
    std::string operator()(const Chart& /*chart*/) const { return ""; }
    std::string operator()(const StrategyPictures& /*pictures*/) const { return ""; }
    std::string operator()(const Table& table) const {
      return std::get<std::string>(table.rows.at(0).at(0));
    }
  };
  EXPECT_EQ(std::visit(FirstCell{}, Exhibit{"", "", Verbatim{"a <= b"}}.content), "a <= b");
}

}  // namespace
}  // namespace mbt
