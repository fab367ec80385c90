// mbt with a claim for each way that an audit can end.
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <numeric>
#include <thread>

#include "tests/verify/runner/toy_claims.hpp"

namespace mbt::test {
namespace {

Claim on_sizes_up_to(std::string id, const Rational& constant, int most) {
  std::vector<int> sizes(most);
  std::iota(sizes.begin(), sizes.end(), 1);
  Claim claim = expected_ones_at_most(std::move(id), constant);
  claim.suite = suite_of_halves(sizes);
  return claim;
}

Claim false_step() {
  Claim step = on_sizes_up_to("toy-step", 3, 11);
  step.kind = Claim::Kind::Step;
  step.finding = Finding{"At most 3.", "There are more.", "Allow 10.", {"toy-true"}};
  step.certificates = [](const Case&, const CheckSettings&) {
    return std::vector<CertificateRequest>{{CertificateRequest::Kind::OptimalCost}};
  };
  step.attachments = [] { return std::vector<Attachment>{{"toy.smt2", "(check-sat)\n"}}; };
  return step;
}

/// Notes each case in the file `calls`, and on the fourth raises the signal TOY_SIGNAL, if set.
Claim interrupted_claim() {
  Claim claim = on_sizes_up_to("toy-slow", 3, 6);
  claim.mutants.clear();
  claim.check = [check = claim.check](const Case& given, const CheckSettings& settings) {
    const char* signal = std::getenv("TOY_SIGNAL");
    if (signal != nullptr && given.instance.size() == 4) std::raise(std::stoi(signal));
    check_limits();
    std::ofstream("calls", std::ios::app) << given.instance.size();
    std::this_thread::sleep_for(std::chrono::milliseconds(110));
    return check(given, settings);
  };
  return claim;
}

}  // namespace
}  // namespace mbt::test

int main(int argc, char** argv) {
  using namespace mbt::test;
  mbt::Claim survivor = on_sizes_up_to("toy-survivor", 10, 20);
  survivor.mutants.push_back({"harmless", "Changes nothing"});
  return mbt::run_command_line(
      argc, argv,
      {on_sizes_up_to("toy-true", 10, 20), on_sizes_up_to("toy-false", 3, 11),
       on_sizes_up_to("toy-vacuous", 10, 4), survivor, false_step(), interrupted_claim()});
}
