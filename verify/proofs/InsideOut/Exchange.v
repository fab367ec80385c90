(** The one inequality that replaces the 14 cases in the paper's proof of Lemma 7.

    Call a variable's less likely outcome its surprise. Two neighbours in one of InsideOut's lists
    have the chances s <= t <= 1/2 of a surprise. The left side tests them in the wrong order, s
    first. The right side tests them in InsideOut's order, and earns a bonus whenever it stops
    between the two. Stopping between them is worth g0 after no surprise and g1 after one. Testing
    both is worth u0, u1 or u2, again by the number of surprises. A test without a surprise is
    charged kappa, which is the price of the paper's amortized cost. *)
From Mbt Require Export Facts.Basics.

(** Adds the fact that a product of non-negative factors is non-negative. *)
Local Ltac nonneg product := assert (0 <= product) by (repeat apply Rmult_le_pos; lra).

(** Each case shows that the right side exceeds the left by a sum of non-negative products. *)
Lemma exchange s t kappa bonus g0 g1 u0 u1 u2 :
  0 <= s <= t -> t <= 1 / 2 -> 0 <= bonus ->
  g0 - bonus <= u1 -> g1 - bonus <= u1 -> g1 - bonus <= u2 ->
  let test chance usual surprised := (1 - chance) * (usual - kappa) + chance * surprised in
  test s (Rmax g0 (test t u0 u1)) (Rmax g1 (test t u1 u2))
  <= test t (Rmax (g0 + bonus) (test s u0 u1)) (Rmax (g1 + bonus) (test s u1 u2)).
Proof.
  intros [Hs Hst] Ht Hbonus H01 H11 H12 test.
  (* X and Y are the values of the right side after no surprise and after one. *)
  set (X := Rmax (g0 + bonus) (test s u0 u1)). set (Y := Rmax (g1 + bonus) (test s u1 u2)).
  assert (X_stops : g0 + bonus <= X) by apply Rmax_l.
  assert (X_goes : test s u0 u1 <= X) by apply Rmax_r.
  assert (Y_stops : g1 + bonus <= Y) by apply Rmax_l.
  assert (Y_goes : test s u1 u2 <= Y) by apply Rmax_r.
  clearbody X Y. subst test. cbv beta in *.
  apply (Rmax_case g0); apply (Rmax_case g1).
  - (* The left side always stops. After a surprise, the right side goes on with probability
       (t - s) / (t (1 - s)). *)
    apply Rmult_le_reg_l with (1 - s); [lra|].
    nonneg ((1 - s) * (1 - t) * (X - g0 - bonus)).
    nonneg ((t - s) * (Y - ((1 - s) * (u1 - kappa) + s * u2))).
    nonneg ((1 - t) * s * (Y - g1 - bonus)).
    nonneg ((t - s) * (1 - s) * (u1 - g0 + bonus)).
    nonneg ((t - s) * s * (u2 - g1 + bonus)).
    nonneg (bonus * (1 - 2 * t + s)).
    lra.
  - (* Both sides go on only after a surprise. *)
    nonneg ((1 - t) * (X - g0 - bonus)).
    nonneg (t * (Y - ((1 - s) * (u1 - kappa) + s * u2))).
    nonneg ((t - s) * (u1 - g0 + bonus)).
    nonneg (bonus * (1 - 2 * t + s)).
    lra.
  - (* The left side stops only after a surprise. There the right side acts as in the first case. *)
    apply Rmult_le_reg_l with (1 - s); [lra|].
    nonneg ((1 - s) * (1 - t) * (X - ((1 - s) * (u0 - kappa) + s * u1))).
    nonneg ((t - s) * (Y - ((1 - s) * (u1 - kappa) + s * u2))).
    nonneg ((1 - t) * s * (Y - g1 - bonus)).
    nonneg ((t - s) * s * (u2 - g1 + bonus)).
    nonneg (s * bonus * (1 - 2 * t + s)).
    lra.
  - (* Both sides always go on, and then the order does not matter. *)
    nonneg ((1 - t) * (X - ((1 - s) * (u0 - kappa) + s * u1))).
    nonneg (t * (Y - ((1 - s) * (u1 - kappa) + s * u2))).
    lra.
Qed.
