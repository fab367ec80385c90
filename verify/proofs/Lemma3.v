(** Lemma 3: OPT1 is optimal for 1-certificates. The paper exchanges tests in an optimal tree. Here
    the exchange is one inequality about the greedy order itself, [test_first]. The lemma then
    follows by induction on the rival strategy. *)
From Mbt Require Import Facts.Basics Opt1.Greedy Opt1.Rank.

Section Optimality.
Context {n p M} (Hp : probabilities n p) (HM : matroid n M).

Let as_set (A : list nat) : assignment :=
  fold_right (fun i x => update x i true) (fun _ => false) A.
Let rk A := rank n M (as_set A).
Let value := greedy p rk (rank n M (fun _ => true)).
Let success T sigma := finds n p (has_basis n M) true T sigma.

Lemma as_set_in A i : as_set A i = true <-> In i A.
Proof.
  induction A as [|j A IH]; simpl; [easy|]. unfold update at 1.
  destruct (Nat.eqb_spec i j); intuition congruence.
Qed.

Lemma rk_monotone A B : incl A B -> (rk A <= rk B)%nat.
Proof. intros H. apply (rank_monotone HM). intros i _. rewrite !as_set_in. apply H. Qed.

Lemma rk_spanned i A B : incl A B -> rk (i :: A) = rk A -> rk (i :: B) = rk B.
Proof.
  intros H spanned. apply Nat.le_antisymm; [|now apply rk_monotone, incl_tl].
  apply (rank_spanned HM (as_set A)); [|now apply Nat.eq_le_incl].
  intros j _ ?%as_set_in. now apply as_set_in, H.
Qed.

(** The list A holds exactly the active elements that sigma has seen. *)
Let lists A sigma := forall i, (i < n)%nat -> as_set A i = seen true sigma i.

Lemma lists_rank A sigma : lists A sigma -> rank n M (seen true sigma) = rk A.
Proof.
  intros H. apply Nat.le_antisymm; apply (rank_monotone HM).
  - intros i Hi. now rewrite H.
  - intros i Hi. now rewrite H.
Qed.

Lemma lists_0 A sigma i : sigma i = None -> lists A sigma -> lists A (observe sigma i false).
Proof.
  intros unseen H j Hj. rewrite seen_observe, H by easy. unfold update.
  destruct (Nat.eqb_spec j i) as [->|]; [now apply seen_untested | easy].
Qed.

Lemma lists_1 A sigma i : lists A sigma -> lists (i :: A) (observe sigma i true).
Proof. intros H j Hj. rewrite seen_observe. simpl. unfold update. now rewrite H. Qed.

Lemma success_stop A sigma : lists A sigma -> success Stop sigma = value [] 0%nat A.
Proof.
  intros H. unfold success, finds. simpl.
  now rewrite (monotone_certificate_1 _ _ _ (has_basis_monotone HM)), (has_basis_rank HM),
    (lists_rank A).
Qed.

Lemma OPT1_runs L : NoDup L -> forall B A sigma, lists A sigma ->
  (forall i, In i L -> (i < n)%nat /\ sigma i = None) ->
  let T := OPT1 n M L B sigma in
  legal n T sigma /\ (worst_cost T <= B)%nat /\ success T sigma = value L B A.
Proof.
  induction 1 as [|i L fresh _ IH]; intros B A sigma HA HL.
  { simpl. repeat split; [lia | now apply success_stop]. }
  destruct B as [|B].
  { simpl. repeat split; [lia | now apply success_stop]. }
  destruct (HL i (or_introl eq_refl)) as [Hi unseen].
  assert (later : forall b j, In j L -> (j < n)%nat /\ observe sigma i b j = None).
  { intros b j Hj. rewrite observe_other by congruence. apply HL. now right. }
  unfold value. cbn [OPT1 greedy].
  rewrite (lists_rank _ _ HA), (lists_rank _ _ (lists_1 _ _ i HA)).
  destruct (rk A <? rk (i :: A)); [|apply IH; auto using in_cons].
  destruct (IH B _ _ (lists_0 _ _ i unseen HA) (later _)) as (? & ? & E0).
  destruct (IH B _ _ (lists_1 _ _ i HA) (later _)) as (? & ? & E1).
  unfold value in E0, E1. rewrite <- E0, <- E1. repeat split; trivial. simpl. lia.
Qed.

Lemma decreasing_split L1 x L2 : decreasing p (L1 ++ x :: L2) ->
  decreasing p (L1 ++ L2) /\ Forall (fun h => p x <= p h) L1.
Proof.
  induction L1 as [|h L1 IH]; intros [sorted first]%StronglySorted_inv; [easy|].
  destruct (IH sorted). apply Forall_app in first as [? [? ?]%Forall_cons_iff].
  split; constructor; trivial. now apply Forall_app.
Qed.

Lemma no_rival_is_better Z : forall L B A sigma, legal n Z sigma -> (worst_cost Z <= B)%nat ->
  lists A sigma -> decreasing p L -> Forall (fun i => 0 <= p i <= 1) L ->
  (forall i, (i < n)%nat -> sigma i = None -> In i L) -> success Z sigma <= value L B A.
Proof.
  induction Z as [|x Z0 IH0 Z1 IH1|a Z0 IH0 Z1 IH1]; simpl;
    intros L B A sigma HZ HB HA sorted HL complete.
  - rewrite (success_stop A) by easy. now apply (greedy_ge_win p rk _ rk_monotone).
  - destruct HZ as (Hx & unseen & ? & ?), B as [|B]; [lia|].
    destruct (in_split _ _ (complete x Hx unseen)) as (L1 & L2 & ->).
    destruct (decreasing_split _ _ _ sorted) as [? likelier].
    eapply Rle_trans; [|apply (test_first p rk _ rk_monotone);
                        [intros; apply (rank_unit HM) | apply rk_spanned | easy | easy]].
    assert (Forall (fun i => 0 <= p i <= 1) (L1 ++ L2)).
    { rewrite Forall_app, ?Forall_cons_iff in *. tauto. }
    assert (forall b i, (i < n)%nat -> observe sigma x b i = None -> In i (L1 ++ L2)).
    { intros b i Hi. unfold observe, update. destruct (Nat.eqb_spec i x); [easy|].
      intros ?%(complete i Hi)%in_elt_inv. tauto. }
    apply (mix_le (Hp x Hx)).
    + apply IH0; eauto using lists_0. lia.
    + apply IH1; eauto using lists_1. lia.
  - destruct HZ as (Ha & H0 & H1).
    specialize (IH0 L B A sigma H0 ltac:(lia) HA sorted HL complete).
    specialize (IH1 L B A sigma H1 ltac:(lia) HA sorted HL complete).
    unfold success, finds in *. simpl. nra.
Qed.

Lemma OPT1_is_optimal sigma B T : is_OPT1 n p M sigma B T ->
  legal n T sigma /\ (worst_cost T <= B)%nat /\
  forall Z, legal n Z sigma -> (worst_cost Z <= B)%nat -> success Z sigma <= success T sigma.
Proof.
  intros (L & listed & sorted & ->). set (A := filter (seen true sigma) (variables n)).
  assert (HA : lists A sigma).
  { intros i Hi. apply eq_true_iff_eq. unfold A. rewrite as_set_in, filter_In, in_variables.
    tauto. }
  assert (HL : forall i, In i L <-> (i < n)%nat /\ sigma i = None).
  { intros i. now rewrite listed, in_untested, in_variables. }
  assert (distinct : NoDup L) by (rewrite listed; apply NoDup_filter, seq_NoDup).
  destruct (OPT1_runs L distinct B A sigma HA) as (? & ? & ->); [apply HL|].
  repeat split; trivial. intros Z ? ?. apply no_rival_is_better; trivial.
  - apply Forall_forall. intros i [? _]%HL. now apply Hp.
  - intros. now apply HL.
Qed.
End Optimality.

Theorem lemma_3_proved : lemma_3.
Proof.
  intros n p M sigma B Hp HM. split.
  - destruct (OPT1_exists n p M sigma B); eauto.
  - apply (OPT1_is_optimal Hp HM).
Qed.
