// One function for each kind of certificate.
//
// Tables come from the plain solver, whose states are numbered in the format's order. Curves come
// from the tuned one: a wrong curve would only make a certificate that the checker rejects.
#include "verify/certificates/writer/certificate.hpp"

#include <fmt/format.h>

#include <cmath>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>
#include <set>

#include "enumerators/reference/plain/loss_table.hpp"
#include "enumerators/reference/plain/prices.hpp"
#include "enumerators/reference/plain/solvers.hpp"
#include "enumerators/reference/plain/symmetry.hpp"
#include "src/core/requirements.hpp"
#include "src/io/json.hpp"
#include "verify/certificates/writer/factor_proof.hpp"
#include "verify/certificates/writer/normal_form.hpp"
#include "verify/certificates/writer/pieces.hpp"

namespace mbt {
namespace certificates {
namespace {

std::string size_in_words(double bytes) {
  constexpr double kMiB = 1 << 20;
  if (bytes < kMiB) return fmt::format("{:.0f} bytes", bytes);
  return bytes < 1024 * kMiB ? fmt::format("{:.0f} MiB", bytes / kMiB)
                             : fmt::format("{:.4g} GiB", bytes / kMiB / 1024);
}

double bits_of_denominator(const Rational& value) {
  return static_cast<double>(mpz_sizeinbase(value.get_den_mpz_t(), 2));
}

/// Builds the text of one certificate, and throws LimitError if it would exceed the size allowed.
class CertificateText {
 public:
  CertificateText(const NormalForm& form, const char* kind, std::size_t max_bytes)
      : states_(plain::count_states(plain::class_families(form.instance))),
        bits_per_entry_(plain::denominator_bits(form.instance)),
        max_bytes_(static_cast<double>(max_bytes)),
        text_(fmt::format(R"({{"format": 1, "kind": "{}")", kind)) {
    std::set<Rational> costs;
    for (const Variable& variable : form.instance.variables()) costs.insert(variable.cost);
    for (const Rational& cost : costs) bits_per_entry_ += bits_of_denominator(cost);
    // Every kind of certificate has a table, so an instance that is far too large is refused here,
    // before anything is solved.
    expect_tables({Rational(1)});
    add("instance", form.json);
  }

  /// Throws LimitError unless tables at these prices are likely to fit.
  void expect_tables(const std::vector<Rational>& prices) const {
    constexpr double kPunctuation = 4;
    double bytes = 0;
    for (const Rational& price : prices) {
      const double digits = (bits_per_entry_ + bits_of_denominator(price)) * std::log10(2);
      bytes += states_ * (digits + kPunctuation);
    }
    require_fit(bytes);
    constexpr double kCopiesInMemory = 3;
    require_memory(bytes * kCopiesInMemory, "this certificate", kAdvice);
  }

  void add(const char* key, const std::string& json) {
    text_ += fmt::format(",\n \"{}\": ", key);
    text_ += json;
  }

  std::string finish() {
    text_ += "}\n";
    require_fit(static_cast<double>(text_.size()));
    return std::move(text_);
  }

 private:
  static constexpr const char* kAdvice =
      "fewer variables or fewer distinct probabilities would fit, and one budget takes less than "
      "a whole curve";

  void require_fit(double bytes) const {
    if (bytes <= max_bytes_) return;
    throw LimitError(fmt::format(
        "the certificate would take an estimated {} for {:.3g} states, and the limit is {}; {}",
        size_in_words(bytes), states_, size_in_words(max_bytes_), kAdvice));
  }

  double states_;
  double bits_per_entry_;
  double max_bytes_;
  std::string text_;
};

std::string lines_json(const Instance& instance, const std::vector<Rational>& prices) {
  std::vector<std::string> lines;
  lines.reserve(prices.size());
  for (const Rational& price : prices) lines.push_back(line_json(instance, price));
  return list_json(lines);
}

std::string attaining_json(const Instance& instance, const Curve& best, const Rational& budget) {
  return strategy_json(flatten(plain::mixture_on_frontier(instance, best, budget)));
}

std::string of_optimal_cost(const NormalForm& form, std::size_t max_bytes) {
  CertificateText document(form, "optimal_cost", max_bytes);
  const plain::LossTable table = plain::LossTable::of_evaluation(form.instance);
  document.add("value", number_json(table.at_root()));
  document.add("strategy", strategy_json(table.strategy()));
  document.add("table", table_json(table.losses()));
  return document.finish();
}

std::string of_best_probability(const NormalForm& form, const Rational& budget,
                                std::size_t max_bytes) {
  require_budget(budget);
  CertificateText document(form, "best_probability", max_bytes);
  const Curve best = frontier(form.instance);
  const Rational price = plain::slope_after(best, plain::corner_within(best, budget));
  document.expect_tables({price});
  document.add("budget", number_json(budget));
  document.add("value", number_json(best.at(budget)));
  document.add("strategy", attaining_json(form.instance, best, budget));
  document.add("line", line_json(form.instance, price));
  return document.finish();
}

std::string of_frontier(const NormalForm& form, std::size_t max_bytes) {
  CertificateText document(form, "frontier", max_bytes);
  const Curve best = frontier(form.instance);
  std::vector<Rational> prices;
  prices.reserve(best.corners().size());
  for (std::size_t corner = 0; corner < best.corners().size(); ++corner) {
    prices.push_back(plain::slope_after(best, corner));
  }
  document.expect_tables(prices);
  std::vector<std::string> strategies;
  for (const Corner& corner : best.corners()) {
    strategies.push_back(attaining_json(form.instance, best, corner.cost));
  }
  document.add("value", points_json(best.corners()));
  document.add("strategies", list_json(strategies));
  document.add("lines", lines_json(form.instance, prices));
  return document.finish();
}

std::string of_budget_factor(const NormalForm& form, const NamedStrategy& compared,
                             std::size_t max_bytes) {
  CertificateText document(form, "budget_factor", max_bytes);
  Strategy strategy;
  strategy.set_root(strategy.add_copy(compared.strategy, Strategy::kStop, form.renamed));
  const Curve pruned = pruning_function(form.instance, strategy);
  const Curve best = frontier(form.instance);
  const std::optional<BudgetFactor> factor = budget_factor(pruned, best);
  if (!factor) {
    throw InputError(
        "there is no budget factor to certify: at no multiple of the budget does the strategy find "
        "a "
        "0-certificate as often as the best one");
  }
  const FactorProof proof = prove_factor(pruned, best, *factor);
  document.expect_tables(proof.line_prices);
  std::vector<std::string> pruning_prices;
  pruning_prices.reserve(proof.pruning_prices.size());
  for (const Rational& price : proof.pruning_prices) pruning_prices.push_back(number_json(price));

  document.add("value", number_json(factor->value));
  document.add("strategy_name", Json(compared.label).dump_line());
  document.add("strategy", strategy_json(strategy));
  document.add("pruning_prices", list_json(pruning_prices));
  document.add("rival", attaining_json(form.instance, best, factor->tight_at.cost));
  document.add("rival_price", number_json(proof.rival_price));
  document.add("ceiling", points_json(proof.ceiling));
  document.add("lines", lines_json(form.instance, proof.line_prices));
  return document.finish();
}

}  // namespace
}  // namespace certificates

std::string certificate_text(const Instance& instance, const CertificateRequest& request,
                             std::size_t max_bytes) {
  require_partition(instance, "a certificate");
  const certificates::NormalForm form = certificates::normal_form(instance);
  switch (request.kind) {
    case CertificateRequest::Kind::OptimalCost:
      return certificates::of_optimal_cost(form, max_bytes);
    case CertificateRequest::Kind::BestProbability:
      return certificates::of_best_probability(form, request.budget, max_bytes);
    case CertificateRequest::Kind::Frontier:
      return certificates::of_frontier(form, max_bytes);
    case CertificateRequest::Kind::BudgetFactor:
      break;
  }
  if (!request.strategy) throw InputError("a certificate of a budget factor needs a strategy");
  validate(instance, request.strategy->strategy);
  return certificates::of_budget_factor(form, *request.strategy, max_bytes);
}

}  // namespace mbt
