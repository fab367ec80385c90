(** Testing in a greedy order to find a basis, for any rank function rk whose largest value is
    [full]. The state is the list of the active elements seen. The main result is [test_first]:
    testing any element first, and going on greedily, is no better than the greedy order with one
    more test. *)
From Coq Require Import Lra Lia.
From Mbt Require Import Model.

Section Greedy.
Variables (p : nat -> R) (rk : list nat -> nat) (full : nat).
Hypothesis rk_monotone : forall A B, incl A B -> (rk A <= rk B)%nat.
Hypothesis rk_unit : forall i A, (rk (i :: A) <= S (rk A))%nat.
Hypothesis rk_spanned : forall i A B, incl A B -> rk (i :: A) = rk A -> rk (i :: B) = rk B.

Definition win A : R := if full <=? rk A then 1 else 0.

(** The chance of finding a basis with B more tests, if the active elements A have been seen. The
    elements of L are taken in order, and one that would not raise the rank is skipped. *)
Fixpoint greedy L (B : nat) A : R :=
  match L, B with
  | i :: later, S B' =>
      if rk A <? rk (i :: A) then (1 - p i) * greedy later B' A + p i * greedy later B' (i :: A)
      else greedy later B A
  | _, _ => win A
  end.

Let chances := Forall (fun i => 0 <= p i <= 1).

(** Proves that one explicit list is included in another. *)
Local Ltac by_members :=
  intros ? ?; repeat (rewrite in_app_iff in * || simpl in * ); tauto.

Lemma rk_cons i A : (rk A <= rk (i :: A))%nat.
Proof. apply rk_monotone; by_members. Qed.

Lemma rk_same A B : incl A B -> incl B A -> rk A = rk B.
Proof. intros; apply Nat.le_antisymm; now apply rk_monotone. Qed.

Lemma win_monotone A B : (rk A <= rk B)%nat -> win A <= win B.
Proof.
  unfold win; destruct (Nat.leb_spec full (rk A)), (Nat.leb_spec full (rk B)); lra || lia.
Qed.

Lemma greedy_no_test L A : greedy L 0 A = win A.
Proof. now destruct L. Qed.

Lemma greedy_tests i L B A : rk (i :: A) <> rk A ->
  greedy (i :: L) (S B) A = (1 - p i) * greedy L B A + p i * greedy L B (i :: A).
Proof.
  pose proof (rk_cons i A). simpl; destruct (Nat.ltb_spec (rk A) (rk (i :: A))); easy || lia.
Qed.

Lemma greedy_skips x L1 L2 : forall B A, rk (x :: A) = rk A ->
  greedy (L1 ++ x :: L2) B A = greedy (L1 ++ L2) B A.
Proof.
  induction L1 as [|h L1 IH]; intros B A spanned.
  - destruct B; [now rewrite !greedy_no_test|]. simpl. now rewrite spanned, Nat.ltb_irrefl.
  - destruct B; [reflexivity|]. simpl. rewrite !IH; trivial.
    apply (rk_spanned x A); [by_members | exact spanned].
Qed.

Definition same_span A A' := forall X, rk (X ++ A) = rk (X ++ A').

Lemma greedy_same_span L : forall B A A', same_span A A' -> greedy L B A = greedy L B A'.
Proof.
  induction L as [|i L IH]; intros B A A' same; pose proof (same []) as E.
  { simpl in *. unfold win. now rewrite E. }
  pose proof (same [i]) as Ei. simpl in *. unfold win. rewrite E.
  destruct B; trivial. rewrite Ei, !(IH _ A A' same), (IH _ (i :: A) (i :: A')); trivial.
  intros X. generalize (same (X ++ [i])). now rewrite <- !app_assoc.
Qed.

Lemma greedy_spanned i L B A : rk (i :: A) = rk A -> greedy L B (i :: A) = greedy L B A.
Proof.
  intros spanned. apply greedy_same_span. intros X.
  rewrite <- (rk_spanned i A (X ++ A)); [apply rk_same | | easy]; by_members.
Qed.

Lemma greedy_swap i j L B A : greedy L B (i :: j :: A) = greedy L B (j :: i :: A).
Proof. apply greedy_same_span. intros X. apply rk_same; by_members. Qed.

Lemma greedy_more_tests L : chances L -> forall B A, greedy L B A <= greedy L (S B) A.
Proof.
  induction 1 as [|i L Hi _ IH]; intros B A; [apply Rle_refl|].
  pose proof (win_monotone _ _ (rk_cons i A)). destruct B as [|B]; simpl.
  - specialize (IH 0%nat A). rewrite !greedy_no_test in *.
    destruct (rk A <? rk (i :: A)); [nra | exact IH].
  - destruct (rk A <? rk (i :: A)); [|apply IH].
    pose proof (IH B A). pose proof (IH B (i :: A)). nra.
Qed.

Lemma greedy_ge_win L B A : chances L -> win A <= greedy L B A.
Proof.
  intros HL. induction B; [rewrite greedy_no_test | pose proof (greedy_more_tests L HL B A)]; lra.
Qed.

Lemma test_first x L1 L2 : chances (L1 ++ x :: L2) -> Forall (fun h => p x <= p h) L1 ->
  forall B A, (1 - p x) * greedy (L1 ++ L2) B A + p x * greedy (L1 ++ L2) B (x :: A)
              <= greedy (L1 ++ x :: L2) (S B) A.
Proof.
  intros [HL1 [Hx HL2]%Forall_cons_iff]%Forall_app likelier.
  induction likelier as [|h L1 Hxh _ IH]; intros B A.
  { destruct (Nat.eq_dec (rk (x :: A)) (rk A)) as [spanned|new].
    - rewrite greedy_skips, greedy_spanned by easy.
      pose proof (greedy_more_tests L2 HL2 B A). simpl; lra.
    - simpl app. rewrite greedy_tests by easy. lra. }
  apply Forall_cons_iff in HL1 as [Hh HL1]. specialize (IH HL1). simpl app.
  pose proof (fun L => greedy_skips h [] L) as skips_h. simpl app in skips_h.
  destruct (Nat.eq_dec (rk (h :: A)) (rk A)) as [spanned|new].
  { rewrite !skips_h; trivial. apply (rk_spanned h A); [by_members | easy]. }
  rewrite (greedy_tests h (L1 ++ x :: L2)) by easy.
  pose proof (rk_cons h A). pose proof (rk_unit x A).
  destruct B as [|B].
  { rewrite !greedy_no_test.
    assert (win (x :: A) <= win (h :: A)) by (apply win_monotone; lia).
    assert (win A <= win (h :: A)) by now apply win_monotone. nra. }
  rewrite (greedy_tests h _ B A) by easy.
  pose proof (Rmult_le_compat_l (1 - p h) _ _ ltac:(lra) (IH B A)) as if_0.
  destruct (Nat.eq_dec (rk (h :: x :: A)) (rk (x :: A))) as [parallel|free].
  - (* Given A, the elements h and x are parallel: once one is active, the other is skipped. Then it
       is better to start with h, which is more likely to be active. *)
    assert (x_spanned : rk (x :: h :: A) = rk (h :: A)).
    { pose proof (rk_cons x (h :: A)).
      assert (rk (x :: h :: A) = rk (h :: x :: A)) by (apply rk_same; by_members). lia. }
    assert (alike : forall B, greedy (L1 ++ L2) B (x :: A) = greedy (L1 ++ L2) B (h :: A)).
    { intros. now rewrite <- (greedy_spanned h), greedy_swap, greedy_spanned. }
    rewrite skips_h, (greedy_skips x L1 L2 _ (h :: A)) by easy. rewrite alike in *.
    pose proof (greedy_more_tests (L1 ++ L2) ltac:(now apply Forall_app) B (h :: A)) as sooner.
    apply (Rmult_le_compat_l (p h - p x)) in sooner; lra.
  - (* Both h and x are tested whatever the outcomes, so their order does not matter. *)
    rewrite greedy_tests, greedy_swap by easy.
    pose proof (Rmult_le_compat_l (p h) _ _ ltac:(lra) (IH B (h :: A))). lra.
Qed.
End Greedy.
