#include "cli/instance/commands.hpp"
#include "cli/reading.hpp"
#include "enumerators/reference/literal/decision_trees.hpp"
#include "enumerators/reference/literal/matroids.hpp"
#include "reports/instance/enumeration.hpp"

namespace mbt::cli {
namespace {

void list_matroids(const Arguments& arguments) {
  if (!arguments.has("--n") || arguments.has("FILE") || arguments.has("--all-trees")) {
    throw InputError("expected `enumerate matroids --n N [--labelled] [--count]`");
  }
  const auto size =
      static_cast<int>(*arguments.whole_number("--n", 0, std::numeric_limits<int>::max()));
  const std::vector<Matroid>& matroids =
      arguments.has("--labelled") ? labelled_matroids(size) : unlabelled_matroids(size);
  EnumerationWriter writer(print, arguments.json(), "matroids", matroids.size());
  if (!arguments.has("--count")) {
    for (const Matroid& matroid : matroids) writer.add(matroid);
  }
  writer.finish();
}

void list_strategies(const Arguments& arguments) {
  if (!arguments.has("FILE") || arguments.has("--n") || arguments.has("--labelled")) {
    throw InputError("expected `enumerate strategies FILE [--all-trees] [--count]`");
  }
  const Instance instance = read_and_tell(arguments, "FILE", Audience::Programs);
  const TreeSet trees = all_strategies(
      instance, arguments.has("--all-trees") ? Stopping::Anywhere : Stopping::AtCertificate);
  EnumerationWriter writer(print, arguments.json(), "strategies", trees.count());
  if (!arguments.has("--count")) {
    trees.for_each([&](const Strategy& tree) { writer.add(tree, instance); });
  }
  writer.finish();
}

ExitCode run_enumerate(const Arguments& arguments) {
  (arguments.text("WHAT") == "matroids" ? list_matroids : list_strategies)(arguments);
  return ExitCode::Done;
}

}  // namespace

Command enumerate_command() {
  return {
      "enumerate",
      "List or count all matroids of a size, or all strategies of an instance",
      {"mbt enumerate matroids --n 6 --count", "mbt enumerate strategies examples/and-or.json"},
      {{.name = "WHAT",
        .help = "What to list",
        .required = true,
        .choices = {"matroids", "strategies"}},
       {.name = "FILE", .help = "For strategies: the instance"},
       {"--n", "N", "For matroids: the number of elements"},
       {"--labelled", "", "For matroids: all of them, not one of each isomorphism class"},
       {"--all-trees", "", "For strategies: also those that stop before or after a certificate"},
       {"--count", "", "Print only how many there are"}},
      run_enumerate};
}

}  // namespace mbt::cli
