(** The one inequality that stands for the paper's 14 cases.

    Call a variable's less likely outcome its surprise. Two neighbours in a list have the chances
    s <= t <= 1/2 of a surprise. The left side tests them in the wrong order, s first, and the right
    side in InsideOut's order, with a bonus whenever it stops between the two. Stopping there is
    worth g0 or g1, by the number of surprises so far, and testing both is worth u0, u1 or u2. A
    test without a surprise is charged kappa: that is the paper's amortized cost, for Lemma 7. *)
From Mbt Require Export Facts.Basics.

(** Adds the fact that a product of non-negative factors is non-negative. *)
Local Ltac nonneg product := assert (0 <= product) by (repeat apply Rmult_le_pos; lra).

Lemma exchange s t kappa bonus g0 g1 u0 u1 u2 :
  0 <= s <= t -> t <= 1 / 2 -> 0 <= bonus ->
  g0 - bonus <= u1 -> g1 - bonus <= u1 -> g1 - bonus <= u2 ->
  let test chance usual surprised := (1 - chance) * (usual - kappa) + chance * surprised in
  test s (Rmax g0 (test t u0 u1)) (Rmax g1 (test t u1 u2))
  <= test t (Rmax (g0 + bonus) (test s u0 u1)) (Rmax (g1 + bonus) (test s u1 u2)).
Proof.
  intros [Hs Hst] Ht Hbonus H01 H11 H12 test.
  generalize (Rmax_l (g0 + bonus) (test s u0 u1)) (Rmax_r (g0 + bonus) (test s u0 u1))
             (Rmax_l (g1 + bonus) (test s u1 u2)) (Rmax_r (g1 + bonus) (test s u1 u2)).
  generalize (Rmax (g0 + bonus) (test s u0 u1)) (Rmax (g1 + bonus) (test s u1 u2)).
  intros X Y X_stops X_goes Y_stops Y_goes.
  apply (Rmax_case g0); apply (Rmax_case g1); subst test; cbv beta in *.
  - (* The left stops. After a surprise the right goes on with weight (t - s) / (t (1 - s)). *)
    apply Rmult_le_reg_l with (1 - s); [lra|].
    nonneg ((1 - s) * (1 - t) * (X - g0 - bonus)).
    nonneg ((t - s) * (Y - ((1 - s) * (u1 - kappa) + s * u2))).
    nonneg ((1 - t) * s * (Y - g1 - bonus)).
    nonneg ((t - s) * (1 - s) * (u1 - g0 + bonus)).
    nonneg ((t - s) * s * (u2 - g1 + bonus)).
    nonneg (bonus * (1 - 2 * t + s)); lra.
  - (* Both go on only after a surprise. *)
    nonneg ((1 - t) * (X - g0 - bonus)).
    nonneg (t * (Y - ((1 - s) * (u1 - kappa) + s * u2))).
    nonneg ((t - s) * (u1 - g0 + bonus)).
    nonneg (bonus * (1 - 2 * t + s)); lra.
  - (* The left stops only after a surprise. There the right uses the same weight as above. *)
    apply Rmult_le_reg_l with (1 - s); [lra|].
    nonneg ((1 - s) * (1 - t) * (X - ((1 - s) * (u0 - kappa) + s * u1))).
    nonneg ((t - s) * (Y - ((1 - s) * (u1 - kappa) + s * u2))).
    nonneg ((1 - t) * s * (Y - g1 - bonus)).
    nonneg ((t - s) * s * (u2 - g1 + bonus)).
    nonneg (s * bonus * (1 - 2 * t + s)); lra.
  - (* Both always go on, and the order does not matter. *)
    nonneg ((1 - t) * (X - ((1 - s) * (u0 - kappa) + s * u1))).
    nonneg (t * (Y - ((1 - s) * (u1 - kappa) + s * u2))); lra.
Qed.
