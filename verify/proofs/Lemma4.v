(** Lemma 4, with 4 and hence with 6.

    The route is the paper's. Lemma 6 matches a strategy Z in each class at four times what Z
    spends there, so those prunings are affordable and SteepestAscent's sum of utilities is at
    least Z's. In place of the correlation gap we bound a product by an exponential. *)
From Mbt Require Export Partition.SteepestAscent.

Section Classes.
Variables (n : nat) (p : nat -> R) (P : partition).
Hypotheses (Hp : probabilities n p) (HP : covers n P).
Let f := has_basis n (partition_matroid n P).
Let g := class_function n P.

Lemma in_one_class i js : NoDup js ->
  sum (fun j => if in_dec Nat.eq_dec i (members n P j) then 1 else 0) js <= 1.
Proof.
  induction 1 as [|j js Hnew _ IH]; simpl; [lra|]; destruct in_dec as [[_ Hi]%in_members|]; [|lra].
  rewrite (sum_ext _ (fun _ => 0)), sum_zero; [lra|].
  intros j' Hj'; destruct in_dec as [[_ ?]%in_members|]; congruence.
Qed.

Lemma cost_by_class Z :
  proper n Z -> sum (fun j => cost_on p (members n P j) Z) (classes P) <= cost p Z.
Proof.
  induction Z as [|i Z0 IH0 Z1 IH1|a Z0 IH0 Z1 IH1]; simpl;
    [rewrite sum_zero; lra | intros (H & H0 & H1); rewrite !sum_plus, !sum_scale ..].
  - generalize (mix_le (Hp i H) (IH0 H0) (IH1 H1))
               (in_one_class i (classes P) (seq_NoDup _ 0)); lra.
  - generalize (mix_le H (IH1 H1) (IH0 H0)); lra.
Qed.

Lemma union_bound Z sigma : proper n Z ->
  finds n p f false Z sigma <= sum (fun j => finds n p (g j) false Z sigma) (classes P).
Proof.
  unfold finds; revert sigma; induction Z as [|i Z0 IH0 Z1 IH1|a Z0 IH0 Z1 IH1]; simpl;
    intros sigma;
    [intros _ | intros (H & H0 & H1); rewrite !sum_plus, !sum_scale ..].
  - unfold f; rewrite zero_certificate_by_class by easy; fold g.
    induction (classes P) as [|j js IH]; simpl; [lra|].
    destruct (certificate n (g j) false sigma), (existsb _ js); simpl; lra.
  - apply mix_le; auto.
  - generalize (mix_le H (IH1 sigma H1) (IH0 sigma H0)); lra.
Qed.

Lemma choose_each (good : nat -> strategy -> Prop) js :
  (forall j, In j js -> exists T, good j T) -> exists F, forall j, In j js -> good j (F j).
Proof.
  induction js as [|j0 js IH]; intros H; [now exists (fun _ => Stop)|].
  destruct IH as (F & HF), (H j0) as (T & HT); auto with datatypes.
  exists (update F j0 T); intros j Hj; unfold update;
    destruct (Nat.eqb_spec j j0) as [->|]; [easy|].
  destruct Hj; [congruence | auto].
Qed.

Lemma steepest_ascent_four sigma B SA : is_steepest_ascent n p P sigma B SA ->
  legal n SA sigma /\ cost p SA <= B /\
  forall Z, legal n Z sigma -> cost p Z <= B / 4 ->
    (1 - 1 / exp 1) * finds n p f false Z sigma <= finds n p f false SA sigma.
Proof.
  intros (IO & T & HIO & [HT Hspent] & Hbest & ->).
  pose proof (fun j Hj => class_pruning_legal n p P j _ _ _ (HIO j Hj) (HT j Hj)) as Hboth.
  pose proof (fun j Hj => proj1 (Hboth j Hj)) as Hlegal.
  pose proof (fun j Hj => proj2 (Hboth j Hj)) as Hwithin.
  repeat split.
  - apply (in_turn_legal n P T _ _ Hwithin).
  - apply (Rle_trans _ _ _ (in_turn_cost n p P Hp T _ _ Hwithin)).
    rewrite (sum_ext _ (fun j => cost p (T j))); eauto using paid_fresh.
  - intros Z HZ Hcheap; pose proof (legal_proper _ _ _ HZ) as Hproper.
    destruct (choose_each (fun j T' => pruning (IO j) T' /\
                cost p T' <= 4 * cost_on p (members n P j) Z /\
                finds n p (g j) false Z sigma <= finds n p (g j) false T' sigma) (classes P))
      as (rival & Hrival).
    { intros j (L0 & L1 & Hlists & ->)%HIO.
      destruct (factor_four n p (min (quota P j) (length (members n P j))) _ Hp
                  (members_distinct n P j) (members_range n P j) Z sigma L0 L1 HZ Hlists)
        as (T' & ? & _ & ?); eauto. }
    eapply Rle_trans;
      [|apply (in_turn_finds n p P Hp HP T _ _ (seq_NoDup _ 0) (incl_refl _) Hwithin)].
    apply exp_decay_chord; [now apply (chance_range Hp)|].
    rewrite (sum_ext _ (fun j => finds n p (g j) false (T j) sigma))
      by (intros; now apply (reaches_fresh p n), Hlegal).
    apply (Rle_trans _ _ _ (union_bound Z sigma Hproper)).
    eapply Rle_trans; [|apply (Hbest rival); split; [apply Hrival|]].
    + apply sum_le, Hrival.
    + apply Rle_trans with (sum (fun j => 4 * cost_on p (members n P j) Z) (classes P)).
      * apply sum_le, Hrival.
      * rewrite sum_scale; generalize (cost_by_class Z Hproper); lra.
Qed.
End Classes.

Theorem lemma_4_four_proved : lemma_4_four.
Proof.
  intros n p P sigma B Hp HP HB f; split.
  - destruct (steepest_ascent_exists n p P Hp sigma B HB); eauto.
  - now apply steepest_ascent_four.
Qed.

Theorem lemma_4_proved : lemma_4.
Proof.
  intros n p P sigma B Hp HP HB f.
  destruct (lemma_4_four_proved n p P sigma B Hp HP HB) as [Hexists Hfour]; split; [easy|].
  intros SA (? & ? & Hcompetes)%Hfour; repeat split; try easy.
  intros Z HZ ?; apply Hcompetes; [easy | lra].
Qed.
