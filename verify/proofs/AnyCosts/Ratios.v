(** The ratios 5, 9, 17 and 5 + epsilon. Each is 1 + 4 alpha, the guarantee of LeastPrice.v, for a
    kind of attempt whose cheapest member has been shown to be alpha-good. *)
From Mbt Require Import AnyCosts.LeastPrice AnyCosts.BlockAttempts AnyCosts.FamilySize.

Lemma ratio_of_good ratio alpha n p c M attempt :
  probabilities n p -> costs n c -> matroid n M -> 0 < alpha -> ratio = 1 + 4 * alpha ->
  good_attempts n p c M alpha attempt (fun _ => True) ->
  within_ratio ratio n p c (has_basis n M) (least_price n p c M alpha attempt).
Proof. intros Hp Hc HM Halpha -> Hgood. now apply least_price_on_matroids_proved. Qed.

Theorem ratio_5_proved : ratio_5.
Proof.
  split.
  - intros n p c P Hp Hc HP. apply ratio_of_good; auto using partition_is_matroid; try lra.
    apply good_in_a_class; auto using any_test_fresh, Rlt_0_1. intros. apply any_test_competes.
  - intros n p c M Hp Hc HM. apply ratio_of_good; auto using all_attempts_good; lra.
Qed.

Lemma lists_achieve_9 n p c P split :
  (probabilities n p -> splits n p c 2 split) -> achieves 9 2 n p c P (any_head split).
Proof.
  intros Hsplit Hp Hc HP. apply ratio_of_good; auto using partition_is_matroid; try lra.
  apply attempts_lists_proved; auto. lra.
Qed.

Theorem ratio_9_proved : ratio_9.
Proof.
  intros n p c P.
  split.
  - apply lists_achieve_9. intros Hp. apply by_level_splits; [easy | lra].
  - intros Hunit. apply lists_achieve_9. intros Hp. now apply by_side_splits.
Qed.

(** If M is at least a given multiple of L + 1, blocks lose at most 2 / multiple on top of gamma. *)
Lemma enough_units ratio alpha gamma multiple M size :
  1 < gamma -> (0 < multiple)%nat -> (multiple * (lists_in_play gamma M size + 1) <= M)%nat ->
  gamma * (1 + 2 / INR multiple) <= alpha -> ratio = 1 + 4 * alpha ->
  blocks_achieve ratio alpha gamma M size.
Proof.
  intros Hgamma Hmultiple Hroom Halpha Hratio n p c P Hsize Hp Hc HP.
  assert (HM : (0 < M)%nat) by lia.
  assert (Hfactor : block_factor gamma M size <= alpha).
  { apply Rle_trans with (2 := Halpha). apply Rmult_le_compat_l, Rplus_le_compat_l; [lra|].
    apply le_INR in Hroom. rewrite mult_INR in Hroom. apply <- ratio_le; auto using lt_0_INR. lra. }
  apply ratio_of_good; auto using partition_is_matroid.
  - pose proof (overhead_at_least_1 gamma M size HM). unfold block_factor, overhead in *. nra.
  - now apply attempts_blocks_proved with size.
Qed.

Lemma blocks_are_polynomial ratio alpha gamma multiple : 1 < gamma -> (0 < multiple)%nat ->
  gamma * (1 + 2 / INR multiple) <= alpha -> ratio = 1 + 4 * alpha ->
  polynomial_blocks ratio alpha gamma.
Proof.
  intros Hgamma Hmultiple Halpha Hratio.
  destruct (polynomial_choice gamma multiple Hgamma Hmultiple) as [degree Hdegree].
  exists degree. intros size (M & [Hroom Hfew] & Hsmall)%Hdegree.
  exists M. split; [easy|]. split; [now apply enough_units with multiple | easy].
Qed.

Theorem ratio_17_proved : ratio_17.
Proof.
  assert (Halpha : 2 * (1 + 2 / INR 2) <= 4) by (simpl; lra). split.
  - apply blocks_are_polynomial with 2%nat; auto; lra.
  - intros M size Hroom. apply enough_units with 2%nat; auto; lra.
Qed.

Theorem ratio_5_plus_epsilon_proved : ratio_5_plus_epsilon.
Proof.
  intros epsilon Hepsilon. set (gamma := 1 + epsilon / 8). exists gamma.
  assert (Hgamma : 1 < gamma) by (unfold gamma; lra).
  pose proof (nat_above (16 * gamma / epsilon)) as Hlarge. set (multiple := Z.to_nat _) in Hlarge.
  assert (Hshare : 16 * gamma / epsilon * epsilon = 16 * gamma) by (field; lra).
  assert (Hpositive : 0 < INR multiple) by nra.
  apply blocks_are_polynomial with multiple; [easy | now apply INR_lt | | lra].
  assert (Hloss : 2 * gamma / INR multiple <= epsilon / 8) by (apply <- ratio_le; nra).
  unfold gamma in *. lra.
Qed.
