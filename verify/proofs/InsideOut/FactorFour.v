(** A pruning of InsideOut matches any strategy T at four times T's cost.

    By [learn_one], the outcome of one of T's tests is worth at most two rounds to InsideOut. So, by
    induction on T, if T pays the price of two rounds for each test, it earns no more than InsideOut
    does. A round has at most two tests, which gives the factor four. T may also test variables
    outside [vars], such as those of other classes, and those tests are not counted. *)
From Mbt Require Export InsideOut.Lists InsideOut.Prunings.

(** The expected number of tests among [vars]. *)
Fixpoint cost_on p vars T : R :=
  match T with
  | Stop => 0
  | Test i T0 T1 => (if in_dec Nat.eq_dec i vars then 1 else 0)
                    + (1 - p i) * cost_on p vars T0 + p i * cost_on p vars T1
  | Coin a T0 T1 => a * cost_on p vars T0 + (1 - a) * cost_on p vars T1
  end.

Section Class.
Variables (n : nat) (p : nat -> R) (k : nat) (vars : list nat).
Hypotheses (Hp : probabilities n p) (Hvars : NoDup vars).
Hypothesis Hrange : forall i, In i vars -> (i < n)%nat.
Let f := k_of k vars.

Lemma cost_on_nonneg T : proper n T -> 0 <= cost_on p vars T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - lra.
  - intros (Hi & H0 & H1). pose proof (mix_le (Hp i Hi) (IH0 H0) (IH1 H1)). destruct in_dec; lra.
  - intros (Ha & H0 & H1). pose proof (coin_le Ha (IH0 H0) (IH1 H1)). lra.
Qed.

(** After a test of x_i, InsideOut has the same two lists whatever the outcome. *)
Lemma lists_after_test rho sigma i L0 L1 : 0 <= rho -> In i vars -> sigma i = None ->
  inside_out_lists p (untested sigma vars) L0 L1 ->
  exists A B, (forall b, inside_out_lists p (untested (observe sigma i b) vars) A B) /\
              forall z, test p 0 i (W p rho 0 A B) z <= W p rho 0 L0 L1 z + 2 * rho.
Proof.
  intros Hrho Hi Hfree Hlists.
  pose proof (remaining_chances n p vars Hp Hrange sigma _ (Permutation_refl _)) as Hchances.
  pose proof (untested_observe sigma vars i false Hvars Hi Hfree) as Hrest.
  destruct (learn_one p rho _ i _ L0 L1 Hrho Hchances Hlists Hrest) as (A & B & HAB & Hlearn).
  exists A, B. split; [|exact Hlearn]. intros b.
  replace (untested (observe sigma i b) vars) with (untested (observe sigma i false) vars).
  - exact HAB.
  - apply filter_ext. intros j. unfold observe, update. now destruct (j =? i).
Qed.

Lemma strategy_below_worth rho T sigma L0 L1 : 0 <= rho ->
  legal n T sigma -> inside_out_lists p (untested sigma vars) L0 L1 ->
  finds n p f false T sigma - 2 * rho * cost_on p vars T <= W p rho 0 L0 L1 (needed k vars sigma).
Proof.
  intros Hrho. revert sigma L0 L1.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros sigma L0 L1 HT Hlists.
  - (* InsideOut can stop too. *)
    unfold f. rewrite finds_stop by easy. simpl. rewrite Rmult_0_r, Rminus_0_r. apply worth_reward.
  - destruct HT as (Hi & Hfree & H0 & H1).
    unfold finds in *. simpl. destruct in_dec as [Hin|Hout].
    + (* T pays two rounds for x_i, and that is all that its outcome is worth to InsideOut. *)
      destruct (lists_after_test rho sigma i L0 L1 Hrho Hin Hfree Hlists) as (A & B & HAB & Hlearn).
      specialize (IH0 _ A B H0 (HAB false)). specialize (IH1 _ A B H1 (HAB true)).
      rewrite needed_inside in IH0, IH1 by easy.
      specialize (Hlearn (needed k vars sigma)). unfold test in Hlearn.
      pose proof (mix_le (Hp i Hi) IH0 IH1). lra.
    + (* A variable outside [vars] changes nothing. *)
      specialize (IH0 _ L0 L1 H0). specialize (IH1 _ L0 L1 H1).
      rewrite untested_outside, needed_outside in IH0, IH1 by easy.
      pose proof (mix_le (Hp i Hi) (IH0 Hlists) (IH1 Hlists)). lra.
  - destruct HT as (Ha & H0 & H1).
    pose proof (coin_le Ha (IH0 _ _ _ H0 Hlists) (IH1 _ _ _ H1 Hlists)).
    unfold finds in *. simpl. lra.
Qed.

Theorem factor_four T sigma L0 L1 :
  legal n T sigma -> inside_out_lists p (untested sigma vars) L0 L1 ->
  exists T', pruning (round_robin n f (rounds L0 L1) sigma) T' /\
             always (between_rounds (rounds L0 L1)) T' sigma /\
             cost p T' <= 4 * cost_on p vars T /\
             finds n p f false T sigma <= finds n p f false T' sigma.
Proof.
  intros HT Hlists. pose proof (cost_on_nonneg T (legal_proper _ _ _ HT)) as Hspent.
  destruct (rc_pruning_within n p k vars Hp Hvars Hrange 1 0 L0 L1 sigma (4 * cost_on p vars T)
              (finds n p f false T sigma) Rle_0_1 (Rle_refl 0) ltac:(lra) Hlists)
    as (T' & Hpruning & Hrounds & Hcost & Hutility).
  - (* At the given price of a test, a round costs twice as much. *)
    intros price Hprice. rewrite Rmult_0_r, Rmult_1_r.
    pose proof (strategy_below_worth (2 * price) T sigma L0 L1 ltac:(lra) HT Hlists). lra.
  - exists T'. repeat split; assumption || lra.
Qed.
End Class.
