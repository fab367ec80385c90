(** InsideOut matches any strategy at four times its cost. By [learn_one], each test of the
    strategy is worth at most two rounds to InsideOut, so by induction on the tree the strategy is
    no better at twice the price of a round. A round has at most two tests. The strategy may also
    test variables of other classes, and those tests are not counted. *)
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
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; [lra | intros (H & H0 & H1) ..].
  - generalize (mix_le (Hp i H) (IH0 H0) (IH1 H1)); destruct in_dec; lra.
  - generalize (mix_le H (IH1 H1) (IH0 H0)); lra.
Qed.

Lemma strategy_below_worth rho T sigma L0 L1 : 0 <= rho ->
  legal n T sigma -> inside_out_lists p (untested sigma vars) L0 L1 ->
  finds n p f false T sigma - 2 * rho * cost_on p vars T <= W p rho 0 L0 L1 (needed k vars sigma).
Proof.
  intros Hrho; revert sigma L0 L1.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros sigma L0 L1 HT Hlists.
  - unfold f; rewrite finds_stop by easy; simpl; rewrite Rmult_0_r, Rminus_0_r; apply worth_reward.
  - destruct HT as (Hi & Hfree & H0 & H1); unfold finds in *; simpl; destruct in_dec as [Hin|Hout].
    + assert (Hsame : untested (observe sigma i true) vars = untested (observe sigma i false) vars)
        by (apply filter_ext; intros j; unfold observe, update; now destruct (j =? i)).
      destruct (learn_one p rho (untested sigma vars) i (untested (observe sigma i false) vars)
                  L0 L1) as (A & B & Hrest & Hlearn); auto using untested_observe.
      { now apply (remaining_chances n p vars Hp Hrange sigma), Permutation_refl. }
      specialize (IH0 _ A B H0 Hrest); rewrite <- Hsame in Hrest; specialize (IH1 _ A B H1 Hrest).
      rewrite needed_inside in IH0, IH1 by easy.
      generalize (mix_le (Hp i Hi) IH0 IH1) (Hlearn (needed k vars sigma)); unfold test; lra.
    + specialize (IH0 _ L0 L1 H0); specialize (IH1 _ L0 L1 H1).
      rewrite untested_outside, needed_outside in IH0, IH1 by easy.
      generalize (mix_le (Hp i Hi) (IH0 Hlists) (IH1 Hlists)); lra.
  - destruct HT as (Ha & H0 & H1).
    generalize (mix_le Ha (IH1 _ _ _ H1 Hlists) (IH0 _ _ _ H0 Hlists)); unfold finds; simpl; lra.
Qed.

Theorem factor_four T sigma L0 L1 :
  legal n T sigma -> inside_out_lists p (untested sigma vars) L0 L1 ->
  exists T', pruning (round_robin n f (rounds L0 L1) sigma) T' /\
             always (between_rounds (rounds L0 L1)) T' sigma /\
             cost p T' <= 4 * cost_on p vars T /\
             finds n p f false T sigma <= finds n p f false T' sigma.
Proof.
  intros HT Hlists; pose proof (cost_on_nonneg T (legal_proper _ _ _ HT)).
  destruct (rc_pruning_within n p k vars Hp Hvars Hrange 1 0 L0 L1 sigma (4 * cost_on p vars T)
              (finds n p f false T sigma)) as (T' & ? & ? & ? & ?); try easy; try lra.
  - intros price Hprice; rewrite Rmult_0_r, Rmult_1_r.
    generalize (strategy_below_worth (2 * price) T sigma L0 L1 ltac:(lra) HT Hlists); lra.
  - exists T'; repeat split; try easy; lra.
Qed.
End Class.
