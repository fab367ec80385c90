(** Lemma 4, with B/4 and hence with B/6.

    The route is the paper's. In each class, Lemma 6 matches a rival strategy Z by a pruning of
    InsideOut, at four times what Z spends in that class. Together those prunings are within the
    budget, so SteepestAscent's sum of utilities is at least Z's. Where the paper cites the
    correlation gap, we bound a product by an exponential. *)
From Mbt Require Export Partition.SteepestAscent.

Section Classes.
Variables (n : nat) (p : nat -> R) (P : partition).
Hypotheses (Hp : probabilities n p) (HP : covers n P).
Let f := has_basis n (partition_matroid n P).
Let g := class_function n P.

Lemma in_one_class i js : NoDup js ->
  sum (fun j => if in_dec Nat.eq_dec i (members n P j) then 1 else 0) js <= 1.
Proof.
  induction 1 as [|j js Hnew _ IH]; simpl; [lra|].
  destruct in_dec as [[_ Hi]%in_members|Hout]; [|lra].
  rewrite (sum_ext _ (fun _ => 0)), sum_zero; [lra|].
  intros j' Hj'. destruct in_dec as [[_ Hi']%in_members|]; congruence.
Qed.

Lemma cost_by_class Z :
  proper n Z -> sum (fun j => cost_on p (members n P j) Z) (classes P) <= cost p Z.
Proof.
  induction Z as [|i Z0 IH0 Z1 IH1|a Z0 IH0 Z1 IH1]; simpl.
  - rewrite sum_zero. lra.
  - intros (Hi & H0 & H1). rewrite !sum_plus, !sum_scale.
    pose proof (mix_le (Hp i Hi) (IH0 H0) (IH1 H1)).
    pose proof (in_one_class i (classes P) (seq_NoDup _ 0)). lra.
  - intros (Ha & H0 & H1). rewrite !sum_plus, !sum_scale. apply coin_le; auto.
Qed.

Lemma union_bound Z sigma : proper n Z ->
  finds n p f false Z sigma <= sum (fun j => finds n p (g j) false Z sigma) (classes P).
Proof.
  unfold finds. revert sigma.
  induction Z as [|i Z0 IH0 Z1 IH1|a Z0 IH0 Z1 IH1]; simpl; intros sigma.
  - intros _. unfold f. rewrite zero_certificate_by_class by easy. fold g.
    induction (classes P) as [|j js IH]; simpl; [lra|].
    destruct (certificate n (g j) false sigma), (existsb _ js); simpl; lra.
  - intros (Hi & H0 & H1). rewrite !sum_plus, !sum_scale. apply mix_le; auto.
  - intros (Ha & H0 & H1). rewrite !sum_plus, !sum_scale. apply coin_le; auto.
Qed.

(** Finitely many choices need no axiom. *)
Lemma choose_each (good : nat -> strategy -> Prop) js :
  (forall j, In j js -> exists T, good j T) -> exists F, forall j, In j js -> good j (F j).
Proof.
  induction js as [|j0 js IH]; intros Heach; [now exists (fun _ => Stop)|].
  destruct IH as (F & HF); [auto with datatypes|].
  destruct (Heach j0 (in_eq j0 js)) as (T & HT).
  exists (update F j0 T). intros j Hj. unfold update.
  destruct (Nat.eqb_spec j j0) as [->|Hne]; [exact HT|].
  destruct Hj; [congruence | auto].
Qed.

(** Lemma 6 in every class: prunings of InsideOut whose utilities add up to Z's, at 4 times its
    cost. *)
Lemma matching_prunings sigma IO Z : legal n Z sigma ->
  (forall j, In j (classes P) -> is_inside_out n p (g j) (members n P j) sigma (IO j)) ->
  exists T, (forall j, In j (classes P) -> pruning (IO j) (T j)) /\
    sum (fun j => cost p (T j)) (classes P) <= 4 * cost p Z /\
    finds n p f false Z sigma <= sum (fun j => finds n p (g j) false (T j) sigma) (classes P).
Proof.
  intros HZ HIO. pose proof (legal_proper _ _ _ HZ) as Hproper.
  destruct (choose_each (fun j T => pruning (IO j) T /\
              cost p T <= 4 * cost_on p (members n P j) Z /\
              finds n p (g j) false Z sigma <= finds n p (g j) false T sigma) (classes P))
    as (T & HT).
  { intros j (L0 & L1 & Hlists & ->)%HIO.
    destruct (factor_four n p (min (quota P j) (length (members n P j))) _ Hp
                (members_distinct n P j) (members_range n P j) Z sigma L0 L1 HZ Hlists)
      as (T & Hpruning & _ & Hmatches).
    now exists T. }
  exists T. repeat split.
  - apply HT.
  - apply Rle_trans with (sum (fun j => 4 * cost_on p (members n P j) Z) (classes P)).
    + apply sum_le, HT.
    + rewrite sum_scale. pose proof (cost_by_class Z Hproper). lra.
  - apply (Rle_trans _ _ _ (union_bound Z sigma Hproper)), sum_le, HT.
Qed.

Lemma steepest_ascent_four sigma B SA : is_steepest_ascent n p P sigma B SA ->
  legal n SA sigma /\ cost p SA <= B /\
  forall Z, legal n Z sigma -> cost p Z <= B / 4 ->
    (1 - 1 / exp 1) * finds n p f false Z sigma <= finds n p f false SA sigma.
Proof.
  intros (IO & T & HIO & [HT Hspent] & Hbest & ->).
  pose proof (fun j Hj => class_pruning_legal n p P j _ _ _ (HIO j Hj) (HT j Hj)) as Hboth.
  assert (Hlegal : forall j, In j (classes P) -> legal n (T j) sigma) by apply Hboth.
  assert (Hwithin : forall j, In j (classes P) -> confined (fun i => In i (members n P j)) (T j))
    by apply Hboth.
  repeat split.
  - apply (in_turn_legal n P T _ _ Hwithin).
  - apply (Rle_trans _ _ _ (in_turn_cost n p P Hp T _ _ Hwithin)).
    rewrite (sum_ext _ (fun j => cost p (T j))); eauto using paid_fresh.
  - intros Z HZ Hcheap.
    destruct (matching_prunings sigma IO Z HZ HIO) as (rival & Hrival & Hcost & Hutility).
    (* The rival prunings are within the budget, so SteepestAscent's have at least their utility. *)
    assert (Hsum : finds n p f false Z sigma
                   <= sum (fun j => finds n p (g j) false (T j) sigma) (classes P)).
    { apply (Rle_trans _ _ _ Hutility), Hbest. split; [exact Hrival | lra]. }
    eapply Rle_trans;
      [|apply (in_turn_finds n p P Hp HP T _ _ (seq_NoDup _ 0) (incl_refl _) Hwithin)].
    apply exp_decay_chord.
    + apply (chance_range Hp), (legal_proper _ _ _ HZ).
    + rewrite (sum_ext _ (fun j => finds n p (g j) false (T j) sigma)); [exact Hsum|].
      intros j Hj. now apply (reaches_fresh p n), Hlegal.
Qed.
End Classes.

Theorem lemma_4_four_proved : lemma_4_four.
Proof.
  intros n p P sigma B Hp HP HB f. split.
  - destruct (steepest_ascent_exists n p P Hp sigma B HB) as [SA HSA]. now exists SA.
  - now apply steepest_ascent_four.
Qed.

Theorem lemma_4_proved : lemma_4.
Proof.
  intros n p P sigma B Hp HP HB f.
  destruct (lemma_4_four_proved n p P sigma B Hp HP HB) as [Hexists Hfour].
  split; [exact Hexists|]. intros SA (Hlegal & Hcost & Hcompetes)%Hfour.
  repeat split; [exact Hlegal | exact Hcost |].
  intros Z HZ Hcheap. apply Hcompetes; [exact HZ | lra].
Qed.
