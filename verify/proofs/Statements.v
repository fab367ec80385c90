(** The paper's nine results in its order, each followed by what we add to it. Running times are
    not stated. Where Model.v specifies an algorithm by a property, the statement also says that the
    algorithm exists, so that it cannot hold vacuously. The paper has 0 < p_i < 1; most statements
    here allow 0 and 1 too. *)
From Mbt Require Export Model.

(** Lemma 1. A randomized pruning of an elementary strategy for a symmetric function has the
    expected cost and utility of some elementary randomized pruning. *)
Definition lemma_1 : Prop :=
  forall n p f L T T', probabilities n p -> symmetric n f ->
  legal n T blank -> deterministic T -> elementary T -> pruning T T' ->
  let U := certificate_utility n f L in
  exists T'', pruning T T'' /\ elementary T'' /\
              cost p T'' = cost p T' /\ chance p U T'' blank = chance p U T' blank.

(** Lemma 2. (i) q_T is piecewise linear, monotone and concave. (ii) On the tree of T, and on the
    DAG of an elementary T, ComputePruningFunction returns its breakpoints, and
    ComputePrunedStrategy a pruning that attains q_T(B). *)
Definition lemma_2 : Prop :=
  forall n p f L T, strict_probabilities n p -> symmetric n f ->
  legal n T blank -> deterministic T ->
  let U := certificate_utility n f L in
  exists q : R -> R, (forall B, 0 <= B -> best_utility p U T B (q B)) /\
    (exists points, polyline q ((0, q 0) :: points)) /\
    (forall B B', 0 <= B <= B' -> q B <= q B') /\
    (forall B B' t, 0 <= B -> 0 <= B' -> 0 <= t <= 1 ->
       (1 - t) * q B + t * q B' <= q ((1 - t) * B + t * B')) /\
    forall name, name = as_tree n \/ name = as_dag n /\ elementary T ->
      (exists points, computes_function p U name T points) /\
      (forall points, computes_function p U name T points -> polyline q points) /\
      forall B, 0 <= B ->
        (exists T', computes_strategy p U name B T T') /\
        (forall T', computes_strategy p U name B T T' ->
           pruning T T' /\ cost p T' <= B /\ chance p U T' blank = q B).

(** With the budget c 2^l for SteepestAscent, ALG has a certificate by the end of phase n, and
    costs at most [ratio] times what any evaluation strategy does, in expectation. *)
Definition approximates (c ratio : R) : Prop :=
  forall n p P, probabilities n p -> covers n P ->
  let f := has_basis n (partition_matroid n P) in
  (exists ALG, is_ALG n p P c ALG) /\
  forall ALG t, is_ALG n p P c ALG -> (n < t)%nat ->
    evaluates n f (ALG t) /\
    forall OPT, evaluates n f OPT -> cost p (ALG t) <= ratio * cost p OPT.

(** Theorem 1. With the printed budget 6 * 2^l, ALG is a 67-approximation on partition matroids.
    The paper says only O(1); 67 is our reading of its proof, not the paper's own figure. *)
Definition theorem_1 : Prop := approximates 6 67.

(** Ours. With SteepestAscent's budget at 4 * 2^l, ALG is a 48-approximation. *)
Definition theorem_1_48 : Prop := approximates 4 48.

(** Lemma 3. On any matroid and from any sigma, OPT1(sigma, B) makes at most B tests, and no
    strategy that makes at most B tests is more likely to find a 1-certificate. *)
Definition lemma_3 : Prop :=
  forall n p M sigma B, probabilities n p -> matroid n M ->
  let f := has_basis n M in
  (exists T, is_OPT1 n p M sigma B T) /\
  forall T, is_OPT1 n p M sigma B T ->
    legal n T sigma /\ (worst_cost T <= B)%nat /\
    forall Z, legal n Z sigma -> (worst_cost Z <= B)%nat ->
      finds n p f true Z sigma <= finds n p f true T sigma.

(** SteepestAscent(sigma, B) has expected cost at most B, and finds a 0-certificate with at least
    1 - 1/e times the probability of any strategy of expected cost at most B / c. *)
Definition steepest_ascent_competes (c : R) : Prop :=
  forall n p P sigma B, probabilities n p -> covers n P -> 0 <= B ->
  let f := has_basis n (partition_matroid n P) in
  (exists SA, is_steepest_ascent n p P sigma B SA) /\
  forall SA, is_steepest_ascent n p P sigma B SA ->
    legal n SA sigma /\ cost p SA <= B /\
    forall Z, legal n Z sigma -> cost p Z <= B / c ->
      (1 - 1 / exp 1) * finds n p f false Z sigma <= finds n p f false SA sigma.

(** Lemma 4. SteepestAscent(sigma, B) competes with every strategy of expected cost B / 6. *)
Definition lemma_4 : Prop := steepest_ascent_competes 6.

(** Ours. It competes with every strategy of expected cost B / 4. *)
Definition lemma_4_four : Prop := steepest_ascent_competes 4.

(** mu l is the probability that ALG has no certificate by the end of phase l, and mu_star l the
    probability that OPT, here any evaluation strategy, costs at least 2^l. *)
Definition latency (c weight : R) : Prop :=
  forall n p P, probabilities n p -> covers n P ->
  let f := has_basis n (partition_matroid n P) in
  (exists ALG, is_ALG n p P c ALG) /\ (exists OPT, evaluates n f OPT) /\
  forall ALG OPT, is_ALG n p P c ALG -> evaluates n f OPT ->
    let mu l := 1 - chance p (decided n f) (ALG (S l)) blank in
    let mu_star l := costs_at_least p (2 ^ l) OPT in
    forall l, (1 <= l)%nat -> mu l <= 1 / exp 1 * mu (l - 1)%nat + weight * mu_star l.

(** Lemma 5. mu l <= mu (l - 1) / e + mu_star l. *)
Definition lemma_5 : Prop := latency 6 1.

(** Ours. The weight 1 - 1/e, which the paper's proof derives, holds for every budget c >= 4. *)
Definition lemma_5_sharp : Prop := forall c, 4 <= c -> latency c (1 - 1 / exp 1).

(** Lemma 6. For every strategy T for a k-of-n function, some randomized pruning of InsideOut is
    as likely to find a 0-certificate, at no more than 6 times the expected cost. *)
Definition lemma_6 : Prop :=
  forall n p k, probabilities n p ->
  let f := k_of k (variables n) in
  (exists IO, is_inside_out n p f (variables n) blank IO) /\
  forall IO T, is_inside_out n p f (variables n) blank IO -> legal n T blank ->
    exists T', pruning IO T' /\ cost p T' <= 6 * cost p T /\
               finds n p f false T blank <= finds n p f false T' blank.

(** Ours. Lemma 6 holds with 4, even for prunings that complete their rounds. *)
Definition lemma_6_four : Prop :=
  forall n p k, probabilities n p ->
  let f := k_of k (variables n) in
  (exists L0 L1, inside_out_lists p (variables n) L0 L1) /\
  forall L0 L1 T, inside_out_lists p (variables n) L0 L1 -> legal n T blank ->
    exists T', rc_pruning n f (rounds L0 L1) T' /\ cost p T' <= 4 * cost p T /\
               finds n p f false T blank <= finds n p f false T' blank.

(** Ours. Lemma 6 fails for every constant below 4, under every tie rule. *)
Definition lemma_6_tight : Prop :=
  forall c, c < 4 ->
  exists n p k T, strict_probabilities n p /\ (1 <= k <= n)%nat /\ legal n T blank /\
    let f := k_of k (variables n) in
    (exists IO, is_inside_out n p f (variables n) blank IO) /\
    forall IO T', is_inside_out n p f (variables n) blank IO -> pruning IO T' ->
      finds n p f false T blank <= finds n p f false T' blank -> c * cost p T < cost p T'.

(** Lemma 7. For every randomized RC-pruning of i-pseudo-IO, some randomized RC-pruning of InsideOut
    has at least its utility, and an expected amortized cost that is larger by at most 1. *)
Definition lemma_7 : Prop :=
  forall n p k i L0 L1 T, probabilities n p -> (i < n)%nat ->
  inside_out_lists p (variables n) L0 L1 ->
  let f := k_of k (variables n) in
  rc_pruning n f (rounds (to_front i L0) (to_front i L1)) T ->
  exists T', rc_pruning n f (rounds L0 L1) T' /\
             amortized_cost p T' <= amortized_cost p T + 1 /\
             finds n p f false T blank <= finds n p f false T' blank.

(** Lemma 8. For every M, on some k-of-n instance a strategy T beats the prunings of every optimal
    evaluation strategy by the factor M, both in utility and in cost. We add that T has positive
    cost and utility, as stopping at once would satisfy the lemma as printed. *)
Definition lemma_8 : Prop :=
  forall M : nat, (1 <= M)%nat ->
  exists n p k T, strict_probabilities n p /\ (1 <= k <= n)%nat /\ legal n T blank /\
    let f := k_of k (variables n) in
    let utility T := finds n p f false T blank in
    0 < cost p T /\ 0 < utility T /\ (exists OPT, optimal_evaluation n p f OPT) /\
    forall OPT T', optimal_evaluation n p f OPT -> pruning OPT T' ->
      (cost p T' <= cost p T -> utility T' <= 1 / INR M * utility T) /\
      (utility T <= utility T' -> INR M * cost p T <= cost p T').
