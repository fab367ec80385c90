(** The ratios of our strategy [least_price] at arbitrary costs, a case that the paper leaves open.
    Costs may be 0, and probabilities may be 0 or 1. Running times are not stated. The steps that
    lead to these ratios are stated in CostSteps.v. *)
From Mbt Require Export CostModel.

(** With attempts of this kind, [least_price] has this ratio on this partition matroid. *)
Definition achieves (ratio alpha : R) n p c P (moves : kind) : Prop :=
  probabilities n p -> costs n c -> covers n P ->
  within_ratio ratio n p c (has_basis n (partition_matroid n P))
    (least_price n p c (partition_matroid n P) alpha (cheapest_in_a_class n p c P moves)).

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

(** Blocks with M units achieve the ratio wherever the classes have at most [size] variables. *)
Definition blocks_achieve (ratio alpha gamma : R) M size : Prop :=
  forall n p c P, (forall j, length (members n P j) <= size)%nat ->
  achieves ratio alpha n p c P (any_block p c gamma M).

(** Blocks achieve the ratio with logarithmically many units, and polynomially many sets. *)
Definition polynomial_blocks (ratio alpha gamma : R) : Prop :=
  exists degree, forall size, (0 < size)%nat -> exists M,
    (M <= degree * (Nat.log2 size + 1))%nat /\ blocks_achieve ratio alpha gamma M size /\
    family_at_most (INR (2 * size) ^ degree) gamma M size.

(** With blocks the ratio is 17, for gamma = 2 and any M >= 2 (L + 1). *)
Definition ratio_17 : Prop :=
  polynomial_blocks 17 4 2 /\
  forall M size, (2 * (lists_in_play 2 M size + 1) <= M)%nat -> blocks_achieve 17 4 2 M size.

(** With finer blocks it is 5 + epsilon. *)
Definition ratio_5_plus_epsilon : Prop :=
  forall epsilon, 0 < epsilon ->
  exists gamma, polynomial_blocks (5 + epsilon) (1 + epsilon / 4) gamma.
