#include "src/io/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>

#include "src/io/names.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

constexpr std::size_t kLongestHeading = 100;

/// The words for one role, without case or punctuation. See Heading::fallback_rank.
struct RoleWords {
  std::string_view name;
  std::string_view usual;
  std::string_view fallback{};
};

/// In the order of Column. The fallback words for the ends of a link start with those of pandapower
/// (lines and transformers), PyPSA, MATPOWER and WNTR.
constexpr std::array<RoleWords, kColumnCount> kRoles{{
    {"class", "class group subsystem classname groupname subsystemname"},
    {"k", "k required needed minimum minrequired minimumrequired numberrequired kofn voting"},
    {"from", "from source src u node1 fromnode nodea",
     "frombus hvbus bus0 fbus startnodename startnode fromjunction upstreamnode sourcenode "
     "sourceid fromid origin start"},
    {"to", "to target destination dst v node2 tonode nodeb",
     "tobus lvbus bus1 tbus endnodename endnode tojunction downstreamnode targetnode "
     "targetid toid dest end"},
    {"p",
     "p probability prob reliability availability psuccess pworks pworking pactive pup "
     "successprobability probabilityofsuccess probabilitysuccess"},
    {"name", "name component componentname variable element item edge link",
     "label tag tagno tagnumber tagid equipmenttag assettag assetid equipmentid asset equipment "
     "device part partname"},
    {"count", "count quantity qty", "parallel numparallel"},
    {"cost", "cost price costs testcost costoftest costpertest inspectioncost unitcost unitprice",
     "testtime testingtime testduration timetotest timepertest inspectiontime inspectionduration "
     "checktime testeffort"},
    {"mtbf", "mtbf meantimebetweenfailures", "mttf meantimetofailure"},
    {"mttr", "mttr meantimetorepair", "mdt meandowntime repairtime"},
    {"directed", "", "directed isdirected oneway"},
    {"in_service", "", "inservice active"},
}};

constexpr std::string_view kFailureRole = "p_fail";
constexpr std::string_view kFailureSpellings =
    "pfail pfailure pfails pfailed pdown pf pfd pof fail failure failprob failureprob probfail "
    "probfailure failprobability failureprobability probabilityfailure probabilityoffailure "
    "proboffailure unreliability unavailability";

struct TimeUnit {
  std::string_view words;
  int seconds;
};
constexpr std::array kTimeUnits{
    TimeUnit{"s sec secs seconds", 1},     TimeUnit{"min mins minutes", 60},
    TimeUnit{"h hr hrs hour hours", 3600}, TimeUnit{"d day days", 86'400},
    TimeUnit{"wk week weeks", 604'800},    TimeUnit{"y yr yrs year years", 365 * 86'400}};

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

/// 0 for a word that is no unit of time.
int seconds_in(std::string_view unit) {
  for (const auto& [words, seconds] : kTimeUnits) {
    if (is_among(unit, words)) return seconds;
  }
  return 0;
}

std::string bare_heading(std::string_view text) {
  std::string bare = lower_case(narrowed(trim(text)));
  std::erase_if(bare, [](char letter) {
    return std::string_view(" _-.:#*()[]%\n").find(letter) != std::string_view::npos;
  });
  return bare;
}

/// Sets the role of `heading` if `bare` is one of the known words.
bool look_up_role(const std::string& bare, Heading& heading) {
  heading.column = PColumn;
  heading.is_failure = is_among(bare, kFailureSpellings);
  if (heading.is_failure) return true;
  for (std::size_t column = 0; column < kColumnCount; ++column) {
    heading.column = Column{column};
    if (is_among(bare, kRoles[column].usual)) return true;
    const std::string_view list = kRoles[column].fallback;
    const std::string_view word = find_word(list, [&](auto other) { return other == bare; });
    if (word.empty()) continue;
    heading.fallback_rank = 1 + (word.data() - list.data());
    return true;
  }
  return false;
}

/// Sets the unit of a heading such as "Cost (h)", "Price [€]" or "mtbf_hours", and returns the text
/// before the unit. Without brackets, only a currency or a unit of time counts as a unit.
std::string take_unit(Heading& heading) {
  std::string text = narrowed(heading.text);
  const std::size_t bracket = text.find_first_of("([");
  const std::size_t end = bracket != std::string_view::npos ? bracket : text.find_last_of(" _");
  if (end == std::string_view::npos) return text;
  const std::string unit = bare_heading(text.substr(end));
  heading.currency =
      find_word(kCurrencyCodes, [&](std::string_view code) { return lower_case(code) == unit; });
  if (heading.currency.empty()) heading.currency = split_price(unit).currency;
  if (heading.currency.empty() && seconds_in(unit) == 0 && end != bracket) return text;
  heading.unit = unit;
  return text.substr(0, text.substr(0, end).ends_with(" in") ? end - 3 : end);
}

/// How many units of the MTTR's column make one unit of the MTBF's.
Rational mttr_units_per_mtbf_unit(const Headings& headings) {
  const Heading& mtbf = *headings[MtbfColumn];
  const Heading& mttr = *headings[MttrColumn];
  if (mtbf.unit == mttr.unit) return 1;
  if (seconds_in(mtbf.unit) > 0 && seconds_in(mttr.unit) > 0) {
    return fraction(seconds_in(mtbf.unit), seconds_in(mttr.unit));
  }
  throw InputError(
      fmt::format("are {} and {} in the same unit? Give each its unit, as in 'MTTR (h)'",
                  in_quotes(mtbf.text), in_quotes(mttr.text)));
}

void explain_headings(const Headings& headings, std::vector<std::string>& notes) {
  const auto note = [&](Column column, std::string_view meaning) {
    notes.push_back(fmt::format("{} is read as {}", in_quotes(headings[column]->text), meaning));
  };
  const auto is_fallback = [&](Column column) {
    return headings[column] && headings[column]->fallback_rank > 0;
  };
  const std::optional<Heading>& p = headings[PColumn];
  if (p && p->in_percent) note(PColumn, "percentages");
  if (p && p->is_failure) note(PColumn, "the probability of failure, which is 1 - p");
  if (is_fallback(CostColumn)) note(CostColumn, "the cost of a test");
  if (is_fallback(CountColumn)) note(CountColumn, "the number of links that fail independently");
  if (!headings[MtbfColumn]) return;
  notes.push_back(fmt::format("p is MTBF / (MTBF + MTTR), from {} and {}{}",
                              in_quotes(headings[MtbfColumn]->text),
                              in_quotes(headings[MttrColumn]->text),
                              mttr_units_per_mtbf_unit(headings) == 1 ? "" : ", in one unit"));
}

}  // namespace

ColumnSet set_of(std::initializer_list<Column> columns) {
  ColumnSet set;
  for (const Column column : columns) set.set(column);
  return set;
}

std::string column_name(Column column) { return std::string(kRoles[column].name); }

Rational Heading::probability(std::string_view cell) const {
  const bool lacks_sign = in_percent && !cell.ends_with('%');
  const Rational value = parse_probability(std::string(cell) + (lacks_sign ? "%" : ""));
  return is_failure ? Rational(1 - value) : value;
}

ColumnNames::ColumnNames(const ReadOptions& options, Source source)
    : source_(source), has_edge_probability_(options.edge_probability.has_value()) {
  for (const auto& [role, text] : options.columns) {
    const bool is_failure = role == kFailureRole;
    const auto* const found = std::ranges::find(kRoles, is_failure ? "p" : role, &RoleWords::name);
    if (found == kRoles.end()) {
      std::vector<std::string> roles{std::string(kFailureRole)};
      for (const RoleWords& each : kRoles) roles.emplace_back(each.name);
      throw InputError("--column: " + unknown_name_message("role", role, roles));
    }
    const Column column{static_cast<std::size_t>(found - kRoles.begin())};
    if (chosen_[column]) throw InputError("--column: give either p or p_fail");
    chosen_[column] = {.column = column, .text = std::string(trim(text)), .is_failure = is_failure};
  }
  const bool chose_mtbf = chosen_[MtbfColumn] && !chosen_[MtbfColumn]->text.empty();
  if (chose_mtbf && !chosen_[PColumn]) chosen_[PColumn] = {PColumn, ""};
}

std::optional<Heading> ColumnNames::meaning_of(std::string_view text) const {
  if (text.empty()) return std::nullopt;
  Heading heading{.column = PColumn, .text = std::string(text)};
  heading.in_percent = narrowed(text).find('%') != std::string::npos;
  const std::string bare = bare_heading(text);
  const std::string stem = take_unit(heading);
  for (const std::optional<Heading>& chosen : chosen_) {
    if (!chosen || chosen->text.empty()) continue;
    if (bare.empty() ? chosen->text != text : bare_heading(chosen->text) != bare) continue;
    heading.column = chosen->column;
    heading.is_failure = chosen->is_failure;
    return heading;
  }
  if (text.size() > kLongestHeading) return std::nullopt;
  const ColumnSet with_units = set_of({CostColumn, MtbfColumn, MttrColumn});
  const bool is_known = look_up_role(bare, heading) ||
                        (look_up_role(bare_heading(stem), heading) && with_units[heading.column]);
  if (!is_known || chosen_[heading.column]) return std::nullopt;
  if (heading.in_percent && heading.column != PColumn) return std::nullopt;
  const bool is_other_name = heading.column == NameColumn && bare != "name";
  return is_other_name && source_ == Source::GraphFile ? std::nullopt : std::optional(heading);
}

// Of two columns of names either will do, but two for another role could give two answers.
std::optional<Heading> ColumnNames::best_of(std::vector<Heading> candidates) const {
  if (candidates.empty()) return std::nullopt;
  const Column column = candidates.front().column;
  const auto rank = [&](const Heading& heading) {
    const bool wins = source_ == Source::GraphFile
                          ? heading.text == column_name(column)
                          : column == NameColumn && lower_case(heading.text) == "name";
    return wins ? 0 : 1 + heading.fallback_rank;
  };
  std::ranges::stable_sort(candidates, {}, rank);
  const Heading& best = candidates.front();
  if (candidates.size() == 1 || rank(best) < rank(candidates[1])) return best;
  const std::string& other = candidates[1].text;
  if (source_ == Source::Sheet && lower_case(best.text) == lower_case(other)) {
    throw InputError(fmt::format("the column {} is there twice", in_quotes(other)));
  }
  if (column == NameColumn) return best;
  throw InputError(
      fmt::format("the {} {} and {} both give {}; keep one, or pick it with --column ROLE=HEADER",
                  source_ == Source::Sheet ? "columns" : "attributes", in_quotes(best.text),
                  in_quotes(other), column_name(column)));
}

Headings ColumnNames::choose(const std::vector<std::string>& texts, ColumnSet usable,
                             std::vector<std::string>& notes) const {
  std::array<std::vector<Heading>, kColumnCount> candidates;
  for (std::size_t place = 0; place < texts.size(); ++place) {
    const std::optional<Heading> heading = meaning_of(texts[place]);
    if (!heading) continue;
    // In a sheet of classes, "Parallel" says how a class is wired.
    if (heading->column == CountColumn && heading->fallback_rank > 0 && usable[KColumn]) continue;
    candidates[heading->column].emplace_back(*heading).place = place;
  }
  for (const std::optional<Heading>& chosen : chosen_) {
    if (!chosen || chosen->text.empty()) continue;
    const std::string option = "--column " + column_name(chosen->column);
    if (!usable[chosen->column]) throw InputError(option + ": this kind of file has no such role");
    if (!candidates[chosen->column].empty()) continue;
    throw InputError(option + ": " + unknown_name_message("heading", chosen->text, texts));
  }
  if (!candidates[PColumn].empty() || candidates[MtbfColumn].empty() ||
      candidates[MttrColumn].empty()) {
    usable &= ~set_of({MtbfColumn, MttrColumn});
  }
  Headings headings;
  for (std::size_t column = 0; column < kColumnCount; ++column) {
    if (usable[column]) headings[column] = best_of(std::move(candidates[column]));
  }
  explain_headings(headings, notes);
  return headings;
}

void ColumnNames::refuse_doubtful(std::string_view text, ColumnSet absent, bool is_network) const {
  if (text.size() > kLongestHeading) return;
  for (std::size_t column = 0; column < kColumnCount; ++column) {
    if (chosen_[column]) absent.reset(column);
  }
  const std::string bare = bare_heading(text);
  const std::string quoted = in_quotes(text);
  const auto option = [&](std::string_view role) {
    return "--column " + printable(shell_word(fmt::format("{}={}", role, text)));
  };
  // In a network, r and q may be a resistance and a flow, and --p may give the probabilities.
  const bool needs_p = absent[PColumn] && !(is_network && has_edge_probability_);
  if ((bare == "q" && (needs_p || !is_network) && !chosen_[PColumn]) ||
      (needs_p &&
       (is_among(bare, "chance likelihood risk rate pr") || (bare == "r" && !is_network)))) {
    throw InputError(fmt::format(
        "is the column {} the probability of working or of failing? Call it 'p' or 'p_fail', or "
        "give {} or {}",
        quoted, option("p"), option(kFailureRole)));
  }
  const std::optional<Heading> meaning = meaning_of(text);
  if (needs_p &&
      (is_among(bare, "failurerate lambda fit") || (meaning && meaning->column == MtbfColumn))) {
    throw InputError(fmt::format(
        "the column {} is a rate or a time, not a probability; add a column 'p' or 'p_fail', or "
        "have both 'MTBF' and 'MTTR'",
        quoted));
  }
  if (absent[CountColumn] && is_among(bare, "n number size amount copies units")) {
    throw InputError(fmt::format(
        "does the column {} say how many variables its row stands for? If so, give {}; if not, "
        "--column count=",
        quoted, option("count")));
  }
  // Slips in the first letter are rare, and "host" is no slip for "cost".
  const auto is_near = [&](std::string_view word) {
    return word.size() >= 4 && bare.starts_with(word.front()) && is_one_edit_apart(bare, word);
  };
  for (std::size_t column = 0; column <= CostColumn; ++column) {
    if (!absent[column] || meaning) continue;
    std::string_view meant = find_word(kRoles[column].usual, is_near);
    if (meant.empty() && column == PColumn) meant = find_word(kFailureSpellings, is_near);
    if (meant.empty()) continue;
    const bool is_failure = is_among(meant, kFailureSpellings);
    throw InputError(fmt::format(
        "unknown column {}. Did you mean '{}'? If so, give {}; if not, --column {}=", quoted, meant,
        option(is_failure ? kFailureRole : kRoles[column].name), kRoles[column].name));
  }
}

Rational availability(const Headings& headings, std::string_view mtbf, std::string_view mttr) {
  const Rational up = parse_rational(mtbf) * mttr_units_per_mtbf_unit(headings);
  const Rational down = parse_rational(mttr);
  if (up > 0 && down >= 0) return up / (up + down);
  throw InputError(fmt::format("expected an MTBF above 0 and an MTTR of 0 or more, found {} and {}",
                               in_quotes(mtbf), in_quotes(mttr)));
}

std::optional<bool> yes_or_no(std::string_view cell) {
  const std::string word = lower_case(trim(cell));
  if (is_among(word, "true yes y 1 1.0")) return true;
  return is_among(word, "false no n 0 0.0") ? std::optional(false) : std::nullopt;
}

bool is_word_for_directed(std::string_view cell) {
  return cell.size() < 20 && is_among(bare_heading(cell), "directed oneway unidirectional");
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
