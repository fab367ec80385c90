(** The steps that lead to the ratios of CostStatements.v: the guarantee for any alpha-good
    attempts, and two ways to find such attempts. A referee who wants only the ratios can skip this
    file. Lemmas A and B are ours, not the paper's. *)
From Coq Require Export Binomial.
From Mbt Require Export CostModel.

(** The greedy tests of [least_price] cost at most OPT1 / theta, and its attempts at most
    4 alpha OPT0 / (1 - theta), where OPTv is the part of OPT's expected cost that falls on the
    inputs with f = v. Together that is (1 + 4 alpha) OPT. *)
Definition guarantee alpha n p c M attempt : Prop :=
  let f := has_basis n M in
  let T := least_price n p c M alpha attempt in
  let greedy := cost_of_steps n p c M alpha attempt false n blank in
  let attempts := cost_of_steps n p c M alpha attempt true n blank in
  within_ratio (1 + 4 * alpha) n p c f T /\ expected_cost p c T = greedy + attempts /\
  forall OPT, evaluates n f OPT ->
    greedy <= cost_when n p c f true OPT blank / theta alpha /\
    attempts <= 4 * alpha * cost_when n p c f false OPT blank / (1 - theta alpha).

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

(** The family has at most size (log2 size + 2) (L + M choose L) sets. *)
Definition family_size : Prop :=
  forall gamma M size, 1 < gamma -> (0 < M)%nat ->
  let L := lists_in_play gamma M size in
  family_at_most (INR (size * (Nat.log2 size + 2)) * C (L + M) L) gamma M size.
