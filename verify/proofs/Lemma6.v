(** Lemma 6 with 4 in place of 6, and that no smaller constant will do.

    The route differs from the paper's; docs/factor-four.md tells it in words. It counts rounds in
    place of amortized cost, and does not use Lemma 7. Read the files in this order:
    - InsideOut/Exchange.v has one inequality that replaces the paper's 14 cases.
    - InsideOut/Worth.v replaces the budget by a price for each round, which makes coins needless,
      and shows that the outcome of one variable is worth at most two rounds.
    - InsideOut/Lists.v applies that to InsideOut's lists.
    - InsideOut/Prunings.v goes back from prices to a pruning within a budget.
    - InsideOut/FactorFour.v has the induction on the rival strategy.
    - InsideOut/Tight.v has the instances on which the factor tends to 4. *)
From Mbt Require Import InsideOut.FactorFour InsideOut.Tight.

Lemma cost_on_all n p T : proper n T -> cost_on p (variables n) T = cost p T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - reflexivity.
  - intros (Hi%in_variables & H0 & H1). rewrite IH0, IH1 by easy. now destruct in_dec.
  - intros (_ & H0 & H1). now rewrite IH0, IH1.
Qed.

Theorem lemma_6_four_proved : lemma_6_four.
Proof.
  intros n p k Hp f. split.
  - destruct (inside_out_lists_exist p (variables n)) as (L0 & L1 & Hlists). now exists L0, L1.
  - intros L0 L1 T Hlists HT. rewrite <- untested_blank in Hlists at 1.
    destruct (factor_four n p k (variables n) Hp (variables_distinct n) (variables_range n)
                T blank L0 L1 HT Hlists) as (T' & Hpruning & Hrounds & Hcost & Hutility).
    rewrite cost_on_all in Hcost by apply (legal_proper _ _ _ HT). now exists T'.
Qed.

Theorem lemma_6_proved : lemma_6.
Proof.
  intros n p k Hp f. split.
  - destruct (inside_out_exists n p f (variables n) blank) as [IO HIO]. now exists IO.
  - intros IO T (L0 & L1 & Hlists & ->) HT. rewrite untested_blank in Hlists.
    destruct (lemma_6_four_proved n p k Hp) as [_ Hfour].
    destruct (Hfour L0 L1 T Hlists HT) as (T' & [Hpruning _] & Hcost & Hutility).
    pose proof (cost_nonneg Hp T (legal_proper _ _ _ HT)).
    exists T'. repeat split; assumption || lra.
Qed.

Theorem lemma_6_tight_proved : lemma_6_tight.
Proof.
  intros c (t & d & Hd & Hgap)%family_parameters. set (n := S (t + t)). set (p := family t d).
  assert (Hstrict : strict_probabilities n p).
  { intros i _. now apply family_strict. }
  pose proof (strict_probabilities_weaken _ _ Hstrict) as Hp.
  destruct (at_start n (variables n) (Permutation_refl _)) as [Hall Hneeds].
  destruct (search_finds n p _ _ Hall Hneeds) as [Hlegal Hfinds].
  exists n, p, 1%nat, (search (variables n)).
  split; [exact Hstrict|].
  split; [lia|].
  split; [exact Hlegal|].
  intros f. split.
  - destruct (inside_out_exists n p f (variables n) blank) as [IO HIO]. now exists IO.
  - intros IO T' (L0 & L1 & Hlists & ->) Hpruning Hmatches. rewrite untested_blank in Hlists.
    assert (Hpays : search_cost p (concat (rounds L0 L1)) <= cost p T').
    { apply (pruning_pays n p Hp).
      - apply (perm_trans (rounds_concat L0 L1) (lists_permutation Hlists)).
      - exact Hpruning.
      - split; [now apply family_all_zero | now rewrite <- Hfinds]. }
    pose proof (family_inside_out_expensive t d Hd L0 L1 Hlists) as Hexpensive.
    pose proof (Hgap _ (family_search_cheap t d Hd)) as Hcheap.
    rewrite search_costs. fold n p in Hexpensive, Hcheap. lra.
Qed.
