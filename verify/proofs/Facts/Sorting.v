(** Sorted lists.

    The lemmas that end in [{x | ...}] construct x, where [exists] would only assert it. ALG needs
    a sorted list for every partial assignment, and this way no axiom of choice is needed. *)
From Mbt Require Export Facts.Assignments.

Section Sort.
Variable before : nat -> nat -> Prop.
Hypothesis total : forall i j, {before i j} + {before j i}.
Hypothesis transitive : forall i j k, before i j -> before j k -> before i k.

Lemma insert_sorted i L :
  StronglySorted before L -> {L' | Permutation L' (i :: L) /\ StronglySorted before L'}.
Proof.
  induction L as [|j L IH]; intros HL.
  { exists [i]. repeat constructor. }
  destruct (StronglySorted_inv HL) as [Htail Hj], (total i j) as [Hij|Hji].
  - exists (i :: j :: L). split; [reflexivity|]. constructor; [exact HL|].
    constructor; [exact Hij|]. revert Hj. apply Forall_impl. eauto.
  - destruct (IH Htail) as (L' & Hperm & Hsorted). exists (j :: L'). split.
    + rewrite Hperm. apply perm_swap.
    + constructor; [exact Hsorted|]. rewrite Hperm. now constructor.
Qed.

Lemma sort L : {L' | Permutation L' L /\ StronglySorted before L'}.
Proof.
  induction L as [|i L (L1 & Hperm & Hsorted)].
  - exists []. repeat constructor.
  - destruct (insert_sorted i L1 Hsorted) as (L2 & Hperm2 & Hsorted2).
    exists L2. split; [|exact Hsorted2]. now rewrite Hperm2, Hperm.
Qed.
End Sort.

Lemma sort_decreasing p L : {L' | Permutation L' L /\ decreasing p L'}.
Proof.
  apply sort.
  - intros i j. destruct (Rle_dec (p j) (p i)); [left | right]; lra.
  - intros i j k. lra.
Qed.

Lemma sort_increasing p L : {L' | Permutation L' L /\ increasing p L'}.
Proof.
  apply sort.
  - intros i j. destruct (Rle_dec (p i) (p j)); [left | right]; lra.
  - intros i j k. lra.
Qed.

Lemma OPT1_exists n p M sigma B : {T | is_OPT1 n p M sigma B T}.
Proof.
  destruct (sort_decreasing p (untested sigma (variables n))) as (L & ? & ?).
  now exists (OPT1 n M L B sigma), L.
Qed.
