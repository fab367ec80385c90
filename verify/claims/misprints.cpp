#include "verify/claims/misprints.hpp"

namespace mbt {

std::vector<Misprint> misprints_in_paper() {
  return {
      {"Section 1", "The definition of a uniform matroid bounds |I| where it means |E'|."},
      {"Section 1.1",
       "The rate at which a fixed order finds 0-certificates is a probability per cost, and is "
       "described the other way round. Goal (ii) of InsideOut is argued with likely active tests, "
       "where likely inactive ones seem to be meant."},
      {"Proof of Lemma 4",
       "The events must overlap when their probabilities add up to more than 1; the text names "
       "only a sum of exactly 1."},
      {"Algorithm 6",
       "It counts from i = 0 and the text from 1. The strategy is the same either way."},
      {"Proof of Lemma 7",
       "The second round of a replacement is said to test x_a2; it tests x_i if x_i belongs right "
       "behind x_a1."},
      {"Case 1.2", "It has x_ai twice for x_a1, and calls two equalities inequalities."},
      {"Case 1.4", "It has T01 for T10 in the text, and T'01 for T'10 in the figure."},
      {"Case 2.4",
       "On the right of the figure the labels x_i = 0 and x_i = 1 are exchanged; the caption and "
       "the text are right. The text's comparison of utilities lacks its expectations."},
      {"Proof of Lemma 2",
       "The letters “wo du” are stray. The procedure starts a and b, and goes on with y_0 and y_1. "
       "It lowers them by what it calls the right derivative, which must be the left one."},
  };
}

}  // namespace mbt
