(** Our results on arbitrary costs, which the paper leaves open. Costs may be 0, and probabilities
    may be 0 or 1. Running times are not stated. *)
From Coq Require Export Binomial.
From Mbt Require Export CostModel.

(** T evaluates f, at no more than [ratio] times the expected cost of any strategy that does. *)
Definition within_ratio (ratio : R) n p c f T : Prop :=
  deterministic T /\ evaluates n f T /\
  forall OPT, evaluates n f OPT -> expected_cost p c T <= ratio * expected_cost p c OPT.

(** The guarantee of [least_price]: OPT1 / theta + 4 alpha OPT0 / (1 - theta), where OPTv is the
    part of OPT's expected cost that falls on the inputs with f = v. That is (1 + 4 alpha) OPT. *)
Definition guarantee alpha n p c M attempt : Prop :=
  let f := has_basis n M in
  let T := least_price n p c M alpha attempt in
  within_ratio (1 + 4 * alpha) n p c f T /\
  forall OPT, evaluates n f OPT ->
    expected_cost p c T <= cost_when n p c f true OPT blank / theta alpha
                           + 4 * alpha * cost_when n p c f false OPT blank / (1 - theta alpha).

(** The guarantee holds on any matroid, if the attempts are alpha-good among all strategies. *)
Definition least_price_on_matroids : Prop :=
  forall n p c M alpha attempt, probabilities n p -> costs n c -> matroid n M -> 0 < alpha ->
  good_attempts n p c M alpha attempt (fun _ => True) -> guarantee alpha n p c M attempt.

(** On a partition matroid they need only be alpha-good among the strategies for one class. *)
Definition least_price_on_partitions : Prop :=
  forall n p c P alpha attempt, probabilities n p -> costs n c -> covers n P -> 0 < alpha ->
  let M := partition_matroid n P in
  good_attempts n p c M alpha attempt (in_one_class P) -> guarantee alpha n p c M attempt.

(** Lemma A. Testing x out of turn, and then following the lists, gains nothing over a list
    strategy once x is charged gamma times its cost. *)
Definition lemma_a : Prop :=
  forall n p c gamma g lists x T0 T1, probabilities n p -> costs n c -> 1 <= gamma ->
  nondecreasing g -> lists_for p c gamma lists -> incl (concat lists) (variables n) ->
  In x (concat lists) -> list_strategy (without x lists) T0 -> list_strategy (without x lists) T1 ->
  let profit T := payoff p g T 0 0 - expected_cost p c T in
  exists T, list_strategy lists T /\ profit (Test x T0 T1) - (gamma - 1) * c x <= profit T.

(** Lemma B. Some list strategy profits as much as any strategy that pays gamma times its costs. *)
Definition lemma_b : Prop :=
  forall n p c gamma g lists S, probabilities n p -> costs n c -> 1 <= gamma ->
  nondecreasing g -> lists_for p c gamma lists -> Permutation (concat lists) (variables n) ->
  legal n S blank ->
  exists T, list_strategy lists T /\
    payoff p g S 0 0 - gamma * expected_cost p c S <= payoff p g T 0 0 - expected_cost p c T.

(** The cheapest list strategy of any class is gamma-good, even among all strategies, however the
    lists are made. Grouping by level is one way to make them. *)
Definition attempts_lists : Prop :=
  forall n p c P gamma, probabilities n p -> costs n c -> covers n P -> 1 < gamma ->
  splits n p c gamma (by_level p c gamma) /\
  forall split, splits n p c gamma split ->
    good_attempts n p c (partition_matroid n P) gamma
                  (cheapest_in_a_class n p c P (any_head split)) (fun _ => True).

(** The cheapest block strategy is alpha-good, for alpha = gamma (1 + 2 (L + 1) / M) or more. *)
Definition attempts_blocks : Prop :=
  forall n p c P gamma M size alpha, probabilities n p -> costs n c -> covers n P ->
  1 < gamma -> (0 < M)%nat -> (forall j, length (members n P j) <= size)%nat ->
  block_factor gamma M size <= alpha ->
  good_attempts n p c (partition_matroid n P) alpha
                (cheapest_in_a_class n p c P (any_block p c gamma M)) (fun _ => True).

(** For at most [size] variables the family has at most [bound] sets, whatever the costs. *)
Definition family_at_most (bound : R) gamma M size : Prop :=
  forall p c vars, (forall i, In i vars -> 0 <= p i <= 1 /\ 0 < c i) -> (length vars <= size)%nat ->
  INR (length (family p c gamma M vars)) <= bound.

(** The family has at most size (log2 size + 2) (L + M choose L) sets. *)
Definition family_size : Prop :=
  forall gamma M size, 1 < gamma -> (0 < M)%nat ->
  let L := lists_in_play gamma M size in
  family_at_most (INR (size * (Nat.log2 size + 2)) * C (L + M) L) gamma M size.

(** With attempts of this kind, [least_price] has this ratio on this partition matroid. *)
Definition achieves (ratio alpha : R) n p c P (moves : kind) : Prop :=
  probabilities n p -> costs n c -> covers n P ->
  let M := partition_matroid n P in
  within_ratio ratio n p c (has_basis n M)
               (least_price n p c M alpha (cheapest_in_a_class n p c P moves)).

(** With all attempts the ratio is 5: one class at a time, or on any matroid. *)
Definition ratio_5 : Prop :=
  (forall n p c P, achieves 5 1 n p c P any_test) /\
  forall n p c M, probabilities n p -> costs n c -> matroid n M ->
  let f := has_basis n M in
  within_ratio 5 n p c f (least_price n p c M 1 (cheapest_among n p c any_test f (variables n))).

(** With lists it is 9, for any costs. At unit costs the two lists of InsideOut are enough. *)
Definition ratio_9 : Prop :=
  forall n p c P, achieves 9 2 n p c P (any_head (by_level p c 2)) /\
    ((forall i, (i < n)%nat -> c i = 1) -> achieves 9 2 n p c P (any_head (by_side p c))).

(** Blocks achieve the ratio wherever the classes have at most [size] variables. *)
Definition blocks_achieve (ratio alpha gamma : R) M size : Prop :=
  forall n p c P, (forall j, length (members n P j) <= size)%nat ->
  achieves ratio alpha n p c P (any_block p c gamma M).

(** They do so with a family whose size is polynomial in that of the classes. *)
Definition polynomial_blocks (ratio alpha gamma : R) : Prop :=
  exists degree, forall size, (0 < size)%nat -> exists M,
    blocks_achieve ratio alpha gamma M size /\
    family_at_most (INR (2 * size) ^ degree) gamma M size.

(** With blocks the ratio is 17, for gamma = 2 and any M >= 2 (L + 1). *)
Definition ratio_17 : Prop :=
  polynomial_blocks 17 4 2 /\
  forall M size, (2 * (lists_in_play 2 M size + 1) <= M)%nat -> blocks_achieve 17 4 2 M size.

(** With finer blocks it is 5 + epsilon. *)
Definition ratio_5_plus_epsilon : Prop :=
  forall epsilon, 0 < epsilon ->
  exists gamma, polynomial_blocks (5 + epsilon) (1 + epsilon / 4) gamma.
