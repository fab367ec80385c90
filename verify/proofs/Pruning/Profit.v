(** Prunings at a price. A unit of utility earns [reward] and each test costs [price]; either number
    may be negative. The best profit of any pruning is then found in one pass over the tree. *)
From Mbt Require Export Pruning.Counts.

Section Profit.
Context {n p} (Hp : probabilities n p) (U : partial -> bool) (reward price : R).

Definition profit T sigma := reward * chance p U T sigma - price * cost p T.

Fixpoint best_profit T sigma : R :=
  match T with
  | Test i T0 T1 => Rmax (profit Stop sigma)
                         ((1 - p i) * best_profit T0 (observe sigma i false)
                          + p i * best_profit T1 (observe sigma i true) - price)
  | _ => profit Stop sigma
  end.

Lemma profit_test i T0 T1 sigma : profit (Test i T0 T1) sigma =
  (1 - p i) * profit T0 (observe sigma i false) + p i * profit T1 (observe sigma i true) - price.
Proof. unfold profit. simpl. ring. Qed.

Lemma profit_coin a T0 T1 sigma :
  profit (Coin a T0 T1) sigma = a * profit T0 sigma + (1 - a) * profit T1 sigma.
Proof. unfold profit. simpl. ring. Qed.

Lemma best_profit_stop T sigma : profit Stop sigma <= best_profit T sigma.
Proof. destruct T; apply Rle_refl || apply Rmax_l. Qed.

Lemma best_profit_bounds T T' : pruning T T' -> proper n T ->
  forall sigma, profit T' sigma <= best_profit T sigma.
Proof.
  induction 1 as [|i ? ? ? ? _ IH0 _ IH1|a ? ? ? ? _ IH0 _ IH1]; intros HT sigma.
  - apply best_profit_stop.
  - destruct HT as (? & ? & ?). rewrite profit_test. eapply Rle_trans; [|apply Rmax_r].
    apply Rplus_le_compat_r, mix_le; auto.
  - rewrite profit_coin. specialize (IH0 HT sigma). specialize (IH1 HT sigma). nra.
Qed.

Hypothesis by_counts : forall sigma tau, as_dag n sigma = as_dag n tau -> U sigma = U tau.

Lemma profits_by_counts T : forall sigma tau, legal n T sigma -> legal n T tau ->
  as_dag n sigma = as_dag n tau ->
  chance p U T sigma = chance p U T tau /\ best_profit T sigma = best_profit T tau.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros sigma tau Hs Ht same.
  - cbn [best_profit]. unfold profit. simpl. now rewrite (by_counts _ _ same).
  - destruct Hs as (Hi & Hs & Hs0 & Hs1), Ht as (_ & Ht & Ht0 & Ht1).
    pose proof (fun b => as_dag_observe n sigma tau i b Hi Hs Ht same) as after.
    cbn [best_profit]. unfold profit. simpl. rewrite (by_counts _ _ same).
    now destruct (IH0 _ _ Hs0 Ht0 (after _)) as [-> ->], (IH1 _ _ Hs1 Ht1 (after _)) as [-> ->].
  - destruct Hs as (_ & Hs0 & Hs1), Ht as (_ & Ht0 & Ht1).
    cbn [best_profit]. unfold profit. simpl. rewrite (by_counts _ _ same).
    now destruct (IH0 _ _ Hs0 Ht0 same) as [-> _], (IH1 _ _ Hs1 Ht1 same) as [-> _].
Qed.
End Profit.
