(** A strategy cut off after m tests, and the lower bound on OPT that Theorem 1 uses. *)
From Mbt Require Export Facts.Basics.

Fixpoint truncate (m : nat) T : strategy :=
  match T, m with
  | Test i T0 T1, S m' => Test i (truncate m' T0) (truncate m' T1)
  | Coin a T0 T1, _ => Coin a (truncate m T0) (truncate m T1)
  | _, _ => Stop
  end.

Lemma truncate_legal n m T sigma : legal n T sigma -> legal n (truncate m T) sigma.
Proof.
  revert m sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros m sigma.
  - now destruct m.
  - destruct m; simpl; intuition auto.
  - destruct m; simpl; intuition auto.
Qed.

Lemma truncate_worst m T : (worst_cost (truncate m T) <= m)%nat.
Proof.
  revert m. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros m.
  - destruct m; apply Nat.le_0_l.
  - destruct m; [reflexivity|]. now apply le_n_S, Nat.max_lub.
  - destruct m; now apply Nat.max_lub.
Qed.

Section Costs.
Variables (n : nat) (p : nat -> R).
Hypothesis Hp : probabilities n p.

Lemma costs_at_least_0 T : costs_at_least p 0 T = 1.
Proof. now destruct T. Qed.

Lemma costs_at_least_coin m a T0 T1 :
  costs_at_least p m (Coin a T0 T1) = a * costs_at_least p m T0 + (1 - a) * costs_at_least p m T1.
Proof.
  destruct m; [|reflexivity]. rewrite !costs_at_least_0. ring.
Qed.

Lemma costs_at_least_falls m T :
  proper n T -> 0 <= costs_at_least p (S m) T <= costs_at_least p m T.
Proof.
  revert m. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros m.
  - destruct m; simpl; lra.
  - intros (Hi & H0 & H1). destruct m as [|m]; simpl.
    + rewrite !costs_at_least_0. lra.
    + destruct (IH0 m H0) as [L0 U0], (IH1 m H1) as [L1 U1].
      pose proof (mix_le (Hp i Hi) L0 L1). pose proof (mix_le (Hp i Hi) U0 U1). lra.
  - intros (Ha & H0 & H1). rewrite !costs_at_least_coin.
    destruct (IH0 m H0) as [L0 U0], (IH1 m H1) as [L1 U1].
    pose proof (coin_le Ha L0 L1). pose proof (coin_le Ha U0 U1). lra.
Qed.

(** If T always ends in [event], its truncation does so at least on the runs of under m tests. *)
Lemma truncate_reaches event m T sigma :
  proper n T -> always (fun tau => event tau = true) T sigma ->
  1 - costs_at_least p m T <= chance p event (truncate m T) sigma.
Proof.
  revert m sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros m sigma.
  - simpl. intros _ ->. destruct m; lra.
  - intros (Hi & H0 & H1) [A0 A1]. destruct m as [|m]; simpl.
    + destruct (event sigma); lra.
    + pose proof (mix_le (Hp i Hi) (IH0 m _ H0 A0) (IH1 m _ H1 A1)). lra.
  - intros (Ha & H0 & H1) [A0 A1]. rewrite costs_at_least_coin.
    pose proof (coin_le Ha (IH0 m _ H0 A0) (IH1 m _ H1 A1)). simpl. lra.
Qed.

Lemma must_test event T sigma : always (fun tau => event tau = true) T sigma ->
  event sigma = false -> costs_at_least p 1 T = 1.
Proof.
  intros Hends Hnot. induction T as [|i T0 _ T1 _|a T0 IH0 T1 IH1]; simpl in *.
  - congruence.
  - rewrite !costs_at_least_0. ring.
  - rewrite IH0, IH1 by easy. ring.
Qed.

Lemma truncate_cost_le m T : proper n T -> cost p (truncate m T) <= cost p T.
Proof.
  revert m. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros m HT.
  - apply Rle_refl.
  - destruct m as [|m]; [apply (cost_nonneg Hp _ HT)|]. destruct HT as (Hi & H0 & H1).
    pose proof (mix_le (Hp i Hi) (IH0 m H0) (IH1 m H1)). simpl. lra.
  - destruct HT as (Ha & H0 & H1). apply coin_le; auto.
Qed.

Lemma truncate_cost_0 T : cost p (truncate 0 T) = 0.
Proof.
  induction T as [| |a T0 IH0 T1 IH1]; [reflexivity.. |].
  simpl. rewrite IH0, IH1. ring.
Qed.

Lemma truncate_cost_succ m T :
  cost p (truncate (S m) T) = cost p (truncate m T) + costs_at_least p (S m) T.
Proof.
  revert m. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros m; simpl.
  - ring.
  - destruct m as [|m]; simpl.
    + rewrite !truncate_cost_0, !costs_at_least_0. ring.
    + rewrite IH0, IH1. ring.
  - rewrite IH0, IH1. ring.
Qed.

(** Each of the d tests after the first m is made at least as often as the last of them. *)
Lemma truncate_cost_gap m d T : proper n T ->
  cost p (truncate m T) + INR d * costs_at_least p (d + m) T <= cost p (truncate (d + m) T).
Proof.
  intros HT. induction d as [|d IH].
  - simpl. lra.
  - cbn [Nat.add]. rewrite S_INR, truncate_cost_succ.
    destruct (costs_at_least_falls (d + m) T HT) as [_ Hfalls].
    apply (Rmult_le_compat_l _ _ _ (pos_INR d)) in Hfalls. lra.
Qed.

Lemma INR_power_of_two l : INR (2 ^ l) = 2 ^ l.
Proof. now rewrite pow_INR. Qed.

(** The paper's lower bound on OPT, for the first t + 1 terms. *)
Lemma doubling_bound t T : proper n T ->
  sum (fun l => 2 ^ l * costs_at_least p (2 ^ l) T) (seq 0 (S t))
  <= 2 * cost p T - costs_at_least p 1 T.
Proof.
  intros HT. pose proof (truncate_cost_le (2 ^ t) T HT) as Hcut.
  enough (sum (fun l => 2 ^ l * costs_at_least p (2 ^ l) T) (seq 0 (S t))
          <= 2 * cost p (truncate (2 ^ t) T) - costs_at_least p 1 T) by lra.
  clear Hcut. induction t as [|t IH].
  - simpl. rewrite truncate_cost_succ, truncate_cost_0. lra.
  - pose proof (truncate_cost_gap (2 ^ t) (2 ^ t) T HT) as Hgap. rewrite INR_power_of_two in Hgap.
    rewrite seq_S, sum_app. set (earlier := sum _ (seq 0 (S t))) in *.
    simpl. rewrite Nat.add_0_r. lra.
Qed.
End Costs.
