(** Lemma 6, with 4 in place of 6, and that 4 is tight.

    The route differs from the paper's. Budgets become prices, so that coins and mixtures vanish
    (InsideOut/Worth.v); rounds are counted in place of amortized cost; one inequality replaces the
    14 cases (InsideOut/Exchange.v); and duality leads back to budgets (Facts/Mixtures.v). The
    induction on the strategy is in InsideOut/FactorFour.v, and the tight family is in
    InsideOut/Tight.v. *)
From Mbt Require Import InsideOut.FactorFour InsideOut.Tight.

Lemma cost_on_all n p T : proper n T -> cost_on p (variables n) T = cost p T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl;
    [easy | intros (H & ? & ?); rewrite IH0, IH1 by easy ..]; [|easy].
  destruct in_dec as [|[]]; [easy | now apply in_variables].
Qed.

Theorem lemma_6_four_proved : lemma_6_four.
Proof.
  intros n p k Hp f; split.
  - destruct (inside_out_lists_exist p (variables n)) as (L0 & L1 & ?); eauto.
  - intros L0 L1 T Hlists HT; rewrite <- untested_blank in Hlists at 1.
    destruct (factor_four n p k (variables n) Hp (seq_NoDup n 0) (fun i => proj1 (in_variables n i))
                T blank L0 L1 HT Hlists) as (T' & ? & ? & Hcost & ?).
    rewrite cost_on_all in Hcost by eauto using legal_proper; now exists T'.
Qed.

Theorem lemma_6_proved : lemma_6.
Proof.
  intros n p k Hp f; split.
  - destruct (inside_out_exists n p f (variables n) blank); eauto.
  - intros IO T (L0 & L1 & Hlists & ->) HT; rewrite untested_blank in Hlists.
    destruct (proj2 (lemma_6_four_proved n p k Hp) L0 L1 T Hlists HT) as (T' & [? _] & ? & ?).
    pose proof (cost_nonneg Hp T (legal_proper _ _ _ HT)); exists T'; repeat split; try easy; lra.
Qed.

Theorem lemma_6_tight_proved : lemma_6_tight.
Proof.
  intros c (t & d & Hd & Hgap)%family_parameters; set (n := S (t + t)); set (p := family t d).
  assert (Hstrict : strict_probabilities n p) by (intros i _; now apply family_strict).
  pose proof (strict_probabilities_weaken _ _ Hstrict) as Hp.
  destruct (at_start n (variables n) (Permutation_refl _)) as [Hall Hneeds].
  destruct (search_finds n p _ _ Hall Hneeds) as [Hlegal Hfinds].
  exists n, p, 1%nat, (search (variables n)); do 3 (split; [easy || lia|]); intros f; split.
  - destruct (inside_out_exists n p f (variables n) blank); eauto.
  - intros IO T' (L0 & L1 & Hlists & ->) Hpruning Hmatches; rewrite untested_blank in Hlists.
    rewrite search_costs; eapply Rlt_le_trans; [now apply Hgap, family_search_cheap|].
    apply (Rle_trans _ _ _ (family_inside_out_dear t d Hd L0 L1 Hlists)), (pruning_pays n p Hp).
    + apply (perm_trans (rounds_concat L0 L1)), Hlists.
    + easy.
    + split; [now apply family_all_zero | now rewrite <- Hfinds].
Qed.
