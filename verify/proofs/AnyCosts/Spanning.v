(** What the greedy steps need from a matroid: a spanned variable stays spanned and no longer
    matters to f, and two variables that span each other are interchangeable. *)
From Mbt Require Import Opt1.Rank.
From Mbt Require Export AnyCosts.Expectation.

Lemma seen_after_one sigma i : seen true (observe sigma i true) = update (seen true sigma) i true.
Proof. apply seen_observe. Qed.

Lemma seen_after_zero (sigma : partial) i :
  sigma i = None -> seen true (observe sigma i false) = seen true sigma.
Proof.
  intros Hfree. extensionality j. unfold seen, observe, update.
  destruct (Nat.eqb_spec j i) as [->|_]; [now rewrite Hfree | easy].
Qed.

Section Spanning.
Context {n : nat} {M : assignment -> bool} (HM : matroid n M).
Let f := has_basis n M.
Notation ones sigma := (rank n M (seen true sigma)).
Notation unspanned := (unspanned n M).

Lemma has_basis_local : local n f.
Proof. apply monotone_local, (has_basis_monotone HM). Qed.

Lemma rank_after_one sigma i : (ones sigma <= ones (observe sigma i true) <= S (ones sigma))%nat.
Proof.
  rewrite seen_after_one. split; [|apply (rank_unit HM)].
  apply (rank_monotone HM). intros j _ Hj. unfold update. now destruct (j =? i)%nat.
Qed.

Lemma unspanned_after_zero (sigma : partial) x e :
  sigma x = None -> unspanned (observe sigma x false) e = unspanned sigma e.
Proof. intros Hfree. unfold CostModel.unspanned. now rewrite !seen_after_one, seen_after_zero. Qed.

Lemma spanned_lasting (sigma : partial) x b e :
  sigma x = None -> unspanned sigma e = false -> unspanned (observe sigma x b) e = false.
Proof.
  intros Hfree. destruct b; [|now rewrite unspanned_after_zero].
  unfold CostModel.unspanned. rewrite !Nat.ltb_ge, !seen_after_one. apply (rank_spanned HM).
  intros j _ Hj. unfold update. now destruct (j =? x)%nat.
Qed.

(** The exchange property: if a one at x newly spans e, then a one at e newly spans x. *)
Lemma spans_back sigma x e : x <> e ->
  unspanned sigma e = true -> unspanned (observe sigma x true) e = false ->
  unspanned sigma x = true /\ unspanned (observe sigma e true) x = false.
Proof.
  intros Hne. unfold CostModel.unspanned. rewrite !Nat.ltb_lt, !Nat.ltb_ge.
  rewrite (observe_comm sigma x e) by easy.
  pose proof (rank_after_one sigma x). pose proof (rank_after_one (observe sigma e true) x). lia.
Qed.

Lemma spanned_is_irrelevant p (sigma : partial) e : (e < n)%nat -> sigma e = None ->
  unspanned sigma e = false ->
  chance_true n p f (observe sigma e true) = chance_true n p f sigma.
Proof.
  intros He Hfree Hspanned.
  enough (Hsame : chance_true n p f (observe sigma e false)
                  = chance_true n p f (observe sigma e true)).
  { rewrite (chance_true_split f e sigma), Hsame by easy. ring. }
  unfold chance_true. revert sigma Hfree Hspanned.
  induction (variables n) as [|i vars IH]; simpl; intros sigma Hfree Hspanned.
  - apply Nat.ltb_ge in Hspanned. pose proof (rank_after_one sigma e).
    unfold f. rewrite !(has_basis_rank HM), seen_after_zero by easy.
    now replace (ones (observe sigma e true)) with (ones sigma) by lia.
  - destruct (Nat.eq_dec i e) as [->|Hne]; [rewrite !observe_same; auto|].
    rewrite !observe_other, !(observe_comm sigma e i) by auto.
    destruct (sigma i) eqn:Hi; [auto|].
    rewrite !IH; auto using spanned_lasting; now rewrite observe_other by auto.
Qed.

Lemma all_spanned sigma e : certificate n f true sigma = true -> unspanned sigma e = false.
Proof.
  unfold f. rewrite monotone_certificate_1 by apply (has_basis_monotone HM).
  rewrite (has_basis_rank HM), Nat.leb_le. intros Hfull. apply Nat.ltb_ge.
  apply Nat.le_trans with (2 := Hfull). now apply (rank_monotone HM).
Qed.

Lemma in_worth_testing sigma e :
  In e (worth_testing n M sigma) <-> (e < n)%nat /\ sigma e = None /\ unspanned sigma e = true.
Proof. unfold worth_testing. rewrite filter_In, in_untested, in_variables. tauto. Qed.

Lemma no_free_test c sigma : free_test n c M sigma = None ->
  forall e, In e (worth_testing n M sigma) -> 0 < c e.
Proof.
  intros Hnone e He. pose proof (find_none _ _ Hnone e He) as Hcost. simpl in Hcost.
  destruct (Rle_dec (c e) 0); [easy | lra].
Qed.

Lemma some_unspanned sigma : decided n f sigma = false -> exists e, In e (worth_testing n M sigma).
Proof.
  unfold decided, f.
  rewrite monotone_certificate_0, monotone_certificate_1 by apply (has_basis_monotone HM).
  rewrite orb_false_iff, negb_false_iff, !(has_basis_rank HM), Nat.leb_le, Nat.leb_gt.
  intros [Hpossible Hshort].
  destruct (rank_attained HM (seen true sigma)) as (A & HA & Hseen & Hsize).
  destruct (augment HM A (possible sigma) HA) as (e & He & Hout & Hnot_zero & Hlarger); [lia|].
  assert (Hgrows : (ones sigma < ones (observe sigma e true))%nat).
  { rewrite <- Hsize. unfold lt. rewrite <- (size_add A e) by easy.
    apply (rank_bounds HM); [easy|]. rewrite seen_after_one.
    intros j Hj. unfold update. destruct (j =? e)%nat; auto. }
  exists e. apply in_worth_testing.
  repeat split; [easy | | now apply Nat.ltb_lt].
  unfold possible, seen in Hnot_zero. destruct (sigma e) as [[]|] eqn:Hknown; try easy.
  apply Nat.lt_nge in Hgrows. destruct Hgrows. apply (rank_monotone HM).
  intros j _. unfold seen, observe, update.
  destruct (Nat.eqb_spec j e) as [->|_]; [now rewrite Hknown | easy].
Qed.

Lemma spanned_no_zero (sigma : partial) e b : sigma e = None -> unspanned sigma e = false ->
  certificate n f false sigma = false -> certificate n f false (observe sigma e b) = false.
Proof.
  intros Hfree Hspanned%Nat.ltb_ge. rewrite seen_after_one in Hspanned. unfold f.
  rewrite !monotone_certificate_0 by apply (has_basis_monotone HM).
  rewrite !negb_false_iff, !(has_basis_rank HM), !Nat.leb_le. intros Hpossible.
  apply (rank_spanned HM _ (possible (observe sigma e b))) in Hspanned.
  - apply (Nat.le_trans _ _ _ Hpossible). apply Nat.le_trans with (2 := Hspanned).
    apply (rank_monotone HM). intros j _. unfold possible, seen, observe, update.
    now destruct (j =? e)%nat.
  - intros j _. unfold possible, seen, observe, update.
    destruct (Nat.eqb_spec j e) as [->|_]; [now rewrite Hfree | now destruct (sigma j) as [[]|]].
Qed.

(** Once the free tests that are worth making are made, no 0-certificate comes for free. *)
Lemma no_free_success p c : probabilities n p -> costs n c -> forall T sigma, legal n T sigma ->
  (forall e, In e (worth_testing n M sigma) -> 0 < c e) -> certificate n f false sigma = false ->
  expected_cost p c T <= 0 -> finds n p f false T sigma <= 0.
Proof.
  intros Hp Hc.
  assert (Hmix : forall a x y u v, 0 <= a <= 1 -> 0 <= x -> 0 <= y ->
    (x <= 0 -> u <= 0) -> (y <= 0 -> v <= 0) ->
    (1 - a) * x + a * y <= 0 -> (1 - a) * u + a * v <= 0).
  { intros a x y u v Ha Hx Hy Hu Hv Hsum.
    assert ((1 - a) * u <= 0) by (destruct (Rle_dec x 0) as [?%Hu|]; [|replace a with 1]; nra).
    assert (a * v <= 0) by (destruct (Rle_dec y 0) as [?%Hv|]; [|replace a with 0]; nra).
    lra. }
  unfold finds. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - intros _ _ -> _. lra.
  - intros (Hi & Hfree & H0 & H1) Hcostly Hno_zero Hcost. pose proof (Hc i Hi).
    pose proof (expected_cost_nonneg Hp Hc _ _ H0) as Hcost0.
    pose proof (expected_cost_nonneg Hp Hc _ _ H1) as Hcost1.
    pose proof (mix_nonneg (Hp i Hi) Hcost0 Hcost1).
    destruct (unspanned sigma i) eqn:Hspanned.
    { assert (0 < c i) by now apply Hcostly, in_worth_testing. lra. }
    assert (Hstill : forall b e, In e (worth_testing n M (observe sigma i b)) -> 0 < c e).
    { intros b e [[_ He]%in_untested_observe Hunspanned]%filter_In. apply Hcostly, filter_In.
      split; [easy|]. destruct (unspanned sigma e) eqn:Hbefore; [easy|].
      now rewrite spanned_lasting in Hunspanned. }
    apply (Hmix _ _ _ _ _ (Hp i Hi) Hcost0 Hcost1); eauto using spanned_no_zero. lra.
  - intros (Ha & H0 & H1) Hcostly Hno_zero Hcost. rewrite Rplus_comm in *.
    apply (Hmix a (expected_cost p c T1) (expected_cost p c T0));
      eauto using (expected_cost_nonneg Hp Hc).
Qed.
End Spanning.
