#include "src/io/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "src/io/names.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

constexpr std::size_t kLongestHeading = 100;

/// For each column, its spellings without case or punctuation; the standard one is first.
constexpr std::array<std::string_view, kColumnCount> kSpellings{
    "class group subsystem classname groupname subsystemname",
    "k required needed minimum minrequired minimumrequired numberrequired kofn voting",
    "from source src u node1 fromnode nodea",
    "to target destination dst v node2 tonode nodeb",
    "p probability prob reliability availability psuccess pworks pworking pactive pup "
    "successprobability probabilityofsuccess probabilitysuccess",
    "name component componentname variable element item edge link label",
    "count quantity qty",
    "cost price costs testcost costoftest costpertest inspectioncost unitcost unitprice"};

constexpr std::string_view kFailureSpellings =
    "pfail pfailure pfails pfailed pdown pf pfd pof fail failure failprob failureprob probfail "
    "probfailure failprobability failureprobability probabilityfailure probabilityoffailure "
    "proboffailure unreliability unavailability";

constexpr std::string_view kCurrencyCodes =
    "USD EUR GBP JPY CHF CNY INR CAD AUD NZD SEK NOK DKK PLN CZK HUF BRL MXN KRW ZAR TRY RUB ILS "
    "SGD HKD US$ CA$ A$ C$ R$ kr. kr zł Kč ¥ ₹ ₩ ₽ ₺ ₪";

struct CurrencySign {
  std::string_view sign;
  std::string_view code;
};
constexpr std::array kCurrencySigns{CurrencySign{"$", "USD"}, CurrencySign{"€", "EUR"},
                                    CurrencySign{"£", "GBP"}};

/// The first word of the list that `fits`, or nothing.
template <typename Fits>
std::string_view find_word(std::string_view list, const Fits& fits) {
  while (!list.empty()) {
    const std::string_view word = list.substr(0, list.find(' '));
    if (fits(word)) return word;
    list.remove_prefix(std::min(word.size() + 1, list.size()));
  }
  return {};
}

bool is_among(std::string_view word, std::string_view list) {
  return !find_word(list, [&](std::string_view other) { return other == word; }).empty();
}

std::string bare_heading(std::string_view text) {
  std::string bare = lower_case(trim(text));
  std::erase_if(bare, [](char letter) {
    return std::string_view(" _-.:#*()[]\n").find(letter) != std::string_view::npos;
  });
  return bare;
}

std::optional<Heading> heading_spelled(const std::string& bare, std::string_view text) {
  if (is_among(bare, kFailureSpellings)) return Heading{PColumn, std::string(text), true};
  for (std::size_t column = 0; column < kColumnCount; ++column) {
    if (is_among(bare, kSpellings[column])) return Heading{Column{column}, std::string(text)};
  }
  return std::nullopt;
}

/// A cost may be in any unit: "Cost (h)", "Price [€]", "cost_eur".
std::optional<Heading> cost_with_unit(std::string_view text) {
  const std::size_t bracket = text.find_first_of("([");
  const std::size_t end = bracket != std::string_view::npos ? bracket : text.find_last_of(" _");
  if (end == std::string_view::npos) return std::nullopt;
  const std::string unit = bare_heading(text.substr(end));
  const auto is_unit = [&](std::string_view code) { return lower_case(code) == unit; };
  std::string_view currency = find_word(kCurrencyCodes, is_unit);
  if (currency.empty()) currency = split_price(unit).currency;
  if (currency.empty() && bracket == std::string_view::npos) return std::nullopt;
  if (!is_among(bare_heading(text.substr(0, end)), kSpellings[CostColumn])) return std::nullopt;
  return Heading{
      .column = CostColumn, .text = std::string(text), .currency = std::string(currency)};
}

}  // namespace

std::string column_name(Column column) {
  return std::string(kSpellings[column].substr(0, kSpellings[column].find(' ')));
}

bool Heading::is_standard() const { return lower_case(text) == column_name(column); }

Rational Heading::probability(std::string_view cell) const {
  const bool lacks_sign = in_percent && !cell.ends_with('%');
  const Rational value = parse_probability(std::string(cell) + (lacks_sign ? "%" : ""));
  return is_failure ? Rational(1 - value) : value;
}

void Heading::explain(std::vector<std::string>& notes) const {
  if (in_percent) notes.push_back(fmt::format("{} is read as percentages", in_quotes(text)));
  if (is_failure) {
    notes.push_back(
        fmt::format("{} is read as the probability of failure, which is 1 - p", in_quotes(text)));
  }
}

std::optional<Heading> read_heading(std::string_view text) {
  if (text.empty() || text.size() > kLongestHeading) return std::nullopt;
  std::string bare = bare_heading(text);
  const bool in_percent = std::erase(bare, '%') > 0;
  std::optional<Heading> heading = heading_spelled(bare, text);
  if (!in_percent) return heading ? heading : cost_with_unit(text);
  if (!heading || heading->column != PColumn) return std::nullopt;
  heading->in_percent = true;
  return heading;
}

std::optional<std::string> doubt_about(std::string_view text, ColumnSet absent) {
  if (text.size() > kLongestHeading) return std::nullopt;
  std::string bare = bare_heading(text);
  std::erase(bare, '%');
  if (bare == "q" || (absent[PColumn] && is_among(bare, "r chance likelihood risk rate pr"))) {
    return fmt::format(
        "is the column {} the probability of working or of failing? Call it 'p' or 'p_fail'",
        in_quotes(text));
  }
  if (absent[PColumn] && is_among(bare, "failurerate lambda mtbf mttf fit")) {
    return fmt::format(
        "the column {} is a rate or a time, not a probability; add a column 'p' or 'p_fail'",
        in_quotes(text));
  }
  if (absent[CountColumn] && is_among(bare, "n number size amount copies units")) {
    return fmt::format(
        "does the column {} say how many variables its row stands for? If so, call it 'count'; "
        "if not, remove it",
        in_quotes(text));
  }
  // Slips in the first letter are rare, and "host" is no slip for "cost".
  const auto is_near = [&](std::string_view word) {
    return word.size() >= 4 && bare.starts_with(word.front()) && is_one_edit_apart(bare, word);
  };
  for (std::size_t column = 0; column < kColumnCount; ++column) {
    if (!absent[column]) continue;
    std::string_view meant = find_word(kSpellings[column], is_near);
    if (meant.empty() && column == PColumn) meant = find_word(kFailureSpellings, is_near);
    if (meant.empty()) continue;
    return fmt::format("unknown column {}. Did you mean '{}'?", in_quotes(text), meant);
  }
  return std::nullopt;
}

Price split_price(std::string_view text) {
  Price price{text, {}};
  const auto take = [&](std::string_view sign) {
    if (text.starts_with(sign)) {
      price.amount = trim(text.substr(sign.size()));
    } else if (text.ends_with(sign)) {
      price.amount = trim(text.substr(0, text.size() - sign.size()));
    }
    return price.amount.size() < text.size();
  };
  price.currency = find_word(kCurrencyCodes, take);
  for (const auto& [sign, code] : kCurrencySigns) {
    if (price.currency.empty() && take(sign)) price.currency = code;
  }
  return price;
}

}  // namespace mbt
