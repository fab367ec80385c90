(** Convex combinations and sums.

    Most proofs in this development are inductions on a strategy, with one bullet each for [Stop],
    [Test] and [Coin]. Their last two cases average two inequalities, by [mix_le] or [coin_le]. *)
From Coq Require Export Arith Lia Lra FunctionalExtensionality.
From Mbt Require Export Statements.

(** Averaging over the outcome of a test keeps inequalities. *)
Lemma mix_le {a x x' y y'} :
  0 <= a <= 1 -> x <= x' -> y <= y' -> (1 - a) * x + a * y <= (1 - a) * x' + a * y'.
Proof.
  intros Ha Hx Hy. apply Rplus_le_compat; apply Rmult_le_compat_l; lra.
Qed.

(** So does averaging over a coin, whose weights are written in the other order. *)
Lemma coin_le {a x x' y y'} :
  0 <= a <= 1 -> x <= x' -> y <= y' -> a * x + (1 - a) * y <= a * x' + (1 - a) * y'.
Proof. intros Ha Hx Hy. pose proof (mix_le Ha Hy Hx). lra. Qed.

Definition indicator (b : bool) : R := if b then 1 else 0.

Lemma indicator_range b : 0 <= indicator b <= 1.
Proof. destruct b; simpl; lra. Qed.

Lemma sum_le a b js : (forall j, In j js -> a j <= b j) -> sum a js <= sum b js.
Proof.
  intros Hle. induction js as [|j js IH]; simpl.
  - lra.
  - apply Rplus_le_compat; auto with datatypes.
Qed.

Lemma sum_ext a b js : (forall j, In j js -> a j = b j) -> sum a js = sum b js.
Proof.
  intros Heq. induction js as [|j js IH]; simpl.
  - reflexivity.
  - f_equal; auto with datatypes.
Qed.

Lemma sum_zero js : sum (fun _ => 0) js = 0.
Proof. induction js; simpl; lra. Qed.

Lemma sum_plus a b js : sum (fun j => a j + b j) js = sum a js + sum b js.
Proof. induction js; simpl; lra. Qed.

Lemma sum_scale c a js : sum (fun j => c * a j) js = c * sum a js.
Proof.
  induction js as [|j js IH]; simpl.
  - ring.
  - rewrite IH. ring.
Qed.

Lemma sum_app a js ks : sum a (js ++ ks) = sum a js + sum a ks.
Proof. induction js; simpl; lra. Qed.

Lemma sum_nonneg a js : (forall j, In j js -> 0 <= a j) -> 0 <= sum a js.
Proof. intros Hnonneg. rewrite <- (sum_zero js). now apply sum_le. Qed.
