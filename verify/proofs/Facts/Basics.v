(** Plain facts about strategies: legality, prunings, and the range of their chance and cost. This
    file also exports the facts on sums, assignments and sorting, which nearly every proof needs. *)
From Mbt Require Export Facts.Sorting.

(** T tests only variables that are [inside], and each coin's probability is between 0 and 1. *)
Fixpoint confined (inside : nat -> Prop) T : Prop :=
  match T with
  | Stop => True
  | Test i T0 T1 => inside i /\ confined inside T0 /\ confined inside T1
  | Coin a T0 T1 => 0 <= a <= 1 /\ confined inside T0 /\ confined inside T1
  end.

(** T tests only the instance's variables. Unlike a legal strategy, it may repeat a test. *)
Notation proper n := (confined (fun i => (i < n)%nat)).

Lemma legal_proper n T sigma : legal n T sigma -> proper n T.
Proof. revert sigma. induction T; simpl; intuition eauto. Qed.

(** The two parts of [evaluates], by name. *)
Lemma evaluates_legal {n f T} : evaluates n f T -> legal n T blank.
Proof. now intros [Hlegal _]. Qed.

Lemma evaluates_decides {n f T} :
  evaluates n f T -> always (fun tau => decided n f tau = true) T blank.
Proof. now intros [_ Hdecides]. Qed.

Lemma pruning_legal n T T' sigma : pruning T T' -> legal n T sigma -> legal n T' sigma.
Proof. intros Hpruning. revert sigma. induction Hpruning; simpl; intuition auto. Qed.

Lemma pruning_confined inside T T' : pruning T T' -> confined inside T -> confined inside T'.
Proof. induction 1; simpl; intuition auto. Qed.

Lemma pruning_refl T : deterministic T -> pruning T T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; simpl.
  - constructor.
  - intros [H0 H1]. constructor; auto.
  - contradiction.
Qed.

Lemma always_impl (P Q : partial -> Prop) T sigma :
  (forall tau, P tau -> Q tau) -> always P T sigma -> always Q T sigma.
Proof. intros HPQ. revert sigma. induction T; simpl; intuition auto. Qed.

Lemma always_lasting n event T sigma : lasting event -> legal n T sigma ->
  event sigma = true -> always (fun tau => event tau = true) T sigma.
Proof. intros Hlasting. revert sigma. induction T; simpl; intuition auto. Qed.

Lemma chance_always p event v T sigma :
  always (fun tau => event tau = v) T sigma -> chance p event T sigma = indicator v.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - now intros ->.
  - intros [H0 H1]. rewrite IH0, IH1 by easy. ring.
  - intros [H0 H1]. rewrite IH0, IH1 by easy. ring.
Qed.

Lemma strict_probabilities_weaken n p : strict_probabilities n p -> probabilities n p.
Proof. intros Hstrict i Hi. specialize (Hstrict i Hi). lra. Qed.

Section Ranges.
Context {n : nat} {p : nat -> R} (Hp : probabilities n p).

Lemma chance_range event T sigma : proper n T -> 0 <= chance p event T sigma <= 1.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - intros _. apply indicator_range.
  - intros (Hi & H0 & H1).
    destruct (IH0 (observe sigma i false) H0) as [L0 U0].
    destruct (IH1 (observe sigma i true) H1) as [L1 U1].
    pose proof (mix_le (Hp i Hi) L0 L1). pose proof (mix_le (Hp i Hi) U0 U1). lra.
  - intros (Ha & H0 & H1). destruct (IH0 sigma H0) as [L0 U0], (IH1 sigma H1) as [L1 U1].
    pose proof (coin_le Ha L0 L1). pose proof (coin_le Ha U0 U1). lra.
Qed.

Lemma cost_nonneg T : proper n T -> 0 <= cost p T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - lra.
  - intros (Hi & H0 & H1). pose proof (mix_le (Hp i Hi) (IH0 H0) (IH1 H1)). lra.
  - intros (Ha & H0 & H1). pose proof (coin_le Ha (IH0 H0) (IH1 H1)). lra.
Qed.

Lemma cost_le_worst T m : proper n T -> (worst_cost T <= m)%nat -> cost p T <= INR m.
Proof.
  revert m. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros m.
  - intros _ _. apply pos_INR.
  - intros (Hi & H0 & H1) Hm. destruct m as [|m]; [lia|]. rewrite S_INR.
    apply le_S_n, Nat.max_lub_iff in Hm as [M0 M1].
    pose proof (mix_le (Hp i Hi) (IH0 m H0 M0) (IH1 m H1 M1)). lra.
  - intros (Ha & H0 & H1) [M0 M1]%Nat.max_lub_iff.
    pose proof (coin_le Ha (IH0 m H0 M0) (IH1 m H1 M1)). lra.
Qed.
End Ranges.
