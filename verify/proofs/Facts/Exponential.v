(** Bounds on the exponential, from its power series. The standard library proves such bounds by
    the mean value theorem, which would make our theorems depend on the excluded middle. *)
From Coq Require Import Factorial PartSum.
From Coq Require Export Exp_prop.
From Mbt Require Export Facts.Basics.

Local Definition term x k := / INR (fact k) * x ^ k.

Lemma exp_series x : infinite_sum (term x) (exp x).
Proof. unfold exp; now destruct exist_exp. Qed.

Lemma exp_above_sum x m : 0 <= x -> sum_f_R0 (term x) m <= exp x.
Proof.
  intros Hx. apply sum_incr; [apply exp_series|]. intros k. apply Rmult_le_pos.
  - apply Rlt_le, Rinv_0_lt_compat, lt_0_INR, lt_O_fact.
  - now apply pow_le.
Qed.

Lemma exp_above_tangent x : 0 <= x -> 1 + x <= exp x.
Proof. intros Hx. generalize (exp_above_sum x 1 Hx). unfold term. simpl. lra. Qed.

(** Term by term, the exponential's series is below the geometric series. *)
Lemma sums_below_geometric x m : 0 <= x <= 1 -> (1 - x) * sum_f_R0 (term x) m <= 1 - x ^ S m.
Proof.
  intros Hx. induction m as [|m IH].
  - unfold term. simpl. lra.
  - cbn [sum_f_R0]. unfold term at 2.
    assert (Hcoefficient : / INR (fact (S m)) <= 1).
    { rewrite <- Rinv_1. apply Rinv_le_contravar; [lra | apply (le_INR 1), lt_O_fact]. }
    assert (Hpower : 0 <= x ^ S m) by now apply pow_le.
    assert (0 <= (1 - x) * x ^ S m * (1 - / INR (fact (S m)))).
    { apply Rmult_le_pos; [apply Rmult_le_pos|]; lra. }
    change (x ^ S (S m)) with (x * x ^ S m). lra.
Qed.

Lemma exp_below_geometric x : 0 <= x <= 1 -> (1 - x) * exp x <= 1.
Proof.
  intros Hx. apply Rnot_lt_le. intros Hover.
  (* Otherwise a partial sum that is close enough to exp x would exceed the bound too. *)
  destruct (exp_series x (((1 - x) * exp x - 1) / 2)) as [m Hclose]; [lra|].
  destruct (Rabs_def2 _ _ (Hclose m (le_n m))) as [_ Hbelow].
  pose proof (sums_below_geometric x m Hx). pose proof (pow_le x (S m) ltac:(lra)). nra.
Qed.

Lemma exp_opposite x : exp x * exp (- x) = 1.
Proof. now rewrite <- exp_plus, Rplus_opp_r, exp_0. Qed.

Lemma exp_decay_tangent x : 0 <= x <= 1 -> 1 - x <= exp (- x).
Proof.
  intros Hbelow%exp_below_geometric. apply (Rmult_le_reg_r _ _ _ (exp_pos x)).
  pose proof (exp_opposite x). lra.
Qed.

(** On [0, 1], the concave function 1 - exp (- s) lies above its chord. This is where the factor
    1 - 1/e of Lemma 4 comes from. *)
Lemma exp_decay_chord s total : 0 <= s <= 1 -> s <= total ->
  (1 - 1 / exp 1) * s <= 1 - exp (- total).
Proof.
  intros Hs Htotal. pose proof (exp_pos 1). pose proof (exp_pos (- s)).
  assert (Hfalls : exp (- total) <= exp (- s)).
  { replace (- s) with (- total + (total - s)) by ring. rewrite exp_plus.
    pose proof (exp_above_tangent (total - s) ltac:(lra)). pose proof (exp_pos (- total)). nra. }
  (* The tangent of exp (- x) at s lies below the function, at 0 and at 1. *)
  assert (Hat0 : exp (- s) * (1 + s) <= 1).
  { pose proof (exp_above_tangent s ltac:(lra)). pose proof (exp_opposite s). nra. }
  assert (Hat1 : exp (- s) * s <= 1 / exp 1).
  { replace (1 / exp 1) with (exp (- s) * exp (- (1 - s))).
    - pose proof (exp_decay_tangent (1 - s) ltac:(lra)). nra.
    - rewrite <- exp_plus. replace (- s + - (1 - s)) with (- (1)) by ring.
      rewrite <- (exp_opposite 1) at 2. field. lra. }
  pose proof (mix_le Hs Hat0 Hat1). lra.
Qed.

(** The first seven terms of the series for e add up to 1957/720. *)
Lemma inverse_e_bounds : 0 < 1 / exp 1 <= 720 / 1957.
Proof.
  assert (Hseries : 1957 / 720 <= exp 1).
  { generalize (exp_above_sum 1 6 Rle_0_1). unfold term. cbn [sum_f_R0].
    rewrite !pow1, !fact_simpl, !mult_INR. simpl. lra. }
  split.
  - apply Rdiv_lt_0_compat; lra.
  - apply Rinv_le_contravar in Hseries; [|lra]. unfold Rdiv at 1. lra.
Qed.
