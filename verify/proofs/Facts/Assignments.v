(** Partial assignments, the counts of their outcomes, and when they are certificates. *)
From Mbt Require Export Facts.Sums.

(** * Partial assignments *)

Lemma update_same {A} (x : nat -> A) i a : update x i a i = a.
Proof. unfold update; now rewrite Nat.eqb_refl. Qed.

Lemma update_other {A} (x : nat -> A) i a j : j <> i -> update x i a j = x j.
Proof. unfold update; now destruct (Nat.eqb_spec j i). Qed.

Lemma observe_same sigma i b : observe sigma i b i = Some b.
Proof. apply update_same. Qed.

Lemma observe_other sigma i b j : j <> i -> observe sigma i b j = sigma j.
Proof. apply update_other. Qed.

Lemma observe_comm sigma i j b c :
  i <> j -> observe (observe sigma i b) j c = observe (observe sigma j c) i b.
Proof.
  intros Hij. extensionality k. unfold observe, update.
  destruct (Nat.eqb_spec k j), (Nat.eqb_spec k i); congruence.
Qed.

Lemma seen_observe v sigma i b : seen v (observe sigma i b) = update (seen v sigma) i (eqb v b).
Proof. extensionality j. unfold seen, observe, update. now destruct (j =? i). Qed.

Lemma seen_untested v (sigma : partial) i : sigma i = None -> seen v sigma i = false.
Proof. unfold seen; now intros ->. Qed.

Lemma in_variables n i : In i (variables n) <-> (i < n)%nat.
Proof. unfold variables. rewrite in_seq. lia. Qed.

Lemma variables_distinct n : NoDup (variables n).
Proof. apply seq_NoDup. Qed.

Lemma variables_range n i : In i (variables n) -> (i < n)%nat.
Proof. apply in_variables. Qed.

Lemma in_untested sigma vars i : In i (untested sigma vars) <-> In i vars /\ sigma i = None.
Proof. unfold untested. rewrite filter_In. destruct (sigma i); intuition congruence. Qed.

Lemma untested_blank vars : untested blank vars = vars.
Proof. induction vars; simpl; congruence. Qed.

Lemma untested_outside sigma vars i b :
  ~ In i vars -> untested (observe sigma i b) vars = untested sigma vars.
Proof. intros Hout. apply filter_ext_in. intros j Hj. rewrite observe_other; congruence. Qed.

Lemma untested_observe sigma vars i b : NoDup vars -> In i vars -> sigma i = None ->
  Permutation (untested sigma vars) (i :: untested (observe sigma i b) vars).
Proof.
  intros Hvars Hi Hfree. induction Hvars as [|j vars Hj _ IH]; [easy|].
  simpl. destruct Hi as [->|Hi].
  - now rewrite Hfree, observe_same, untested_outside.
  - rewrite observe_other by congruence. destruct (sigma j).
    + now apply IH.
    + rewrite (IH Hi). apply perm_swap.
Qed.

(** * Counts *)

Lemma count_cons x i vars : count x (i :: vars) = (Nat.b2n (x i) + count x vars)%nat.
Proof. unfold count. simpl. now destruct (x i). Qed.

Lemma count_ext x y vars : (forall i, In i vars -> x i = y i) -> count x vars = count y vars.
Proof. intros Hsame. unfold count. now rewrite (filter_ext_in x y). Qed.

Lemma count_le x y vars :
  (forall i, In i vars -> x i = true -> y i = true) -> (count x vars <= count y vars)%nat.
Proof.
  intros Hsubset. induction vars as [|i vars IH]; [easy|].
  rewrite !count_cons. apply Nat.add_le_mono.
  - destruct (x i) eqn:Hx.
    + rewrite Hsubset; auto with datatypes.
    + apply Nat.le_0_l.
  - apply IH. auto with datatypes.
Qed.

Lemma count_all vars : count (fun _ => true) vars = length vars.
Proof.
  induction vars as [|i vars IH]; [easy|].
  now rewrite count_cons, IH.
Qed.

Lemma count_none vars : count (fun _ => false) vars = 0%nat.
Proof. now induction vars. Qed.

Lemma count_le_length x vars : (count x vars <= length vars)%nat.
Proof. rewrite <- count_all; now apply count_le. Qed.

Lemma count_lt_witness x y vars :
  (count x vars < count y vars)%nat -> exists i, In i vars /\ x i = false /\ y i = true.
Proof.
  induction vars as [|i vars IH]; [easy|]. rewrite !count_cons. intros Hless.
  destruct (Nat.lt_ge_cases (count x vars) (count y vars)) as [Hlater|Hhere].
  - destruct (IH Hlater) as (j & Hj & Hwitness). exists j. auto with datatypes.
  - exists i. split; [now left|].
    destruct (x i), (y i); simpl in Hless; easy || lia.
Qed.

Lemma count_update_outside x i b vars : ~ In i vars -> count (update x i b) vars = count x vars.
Proof. intros Hout. apply count_ext. intros j Hj. apply update_other. congruence. Qed.

Lemma count_update x i b vars : NoDup vars -> In i vars -> x i = false ->
  count (update x i b) vars = (Nat.b2n b + count x vars)%nat.
Proof.
  intros Hvars Hi Hx. induction Hvars as [|j vars Hj _ IH]; [easy|].
  rewrite !count_cons. destruct Hi as [->|Hi].
  - now rewrite update_same, Hx, count_update_outside.
  - rewrite update_other, IH by congruence. lia.
Qed.

(** * Certificates *)

Definition extends n (x : assignment) (sigma : partial) :=
  forall i b, (i < n)%nat -> sigma i = Some b -> x i = b.

Lemma extensions_sound n sigma x : In x (extensions n sigma) -> extends n x sigma.
Proof.
  revert x. induction n as [|n IH]; intros x Hx i b Hi Hb; [lia|].
  apply in_flat_map in Hx as (y & Hy & Hx). apply in_map_iff in Hx as (c & <- & Hc).
  destruct (Nat.eq_dec i n) as [->|Hne].
  - rewrite update_same. rewrite Hb in Hc. now destruct Hc.
  - rewrite update_other by easy. apply IH; easy || lia.
Qed.

Lemma extensions_complete n sigma x : extends n x sigma ->
  exists y, In y (extensions n sigma) /\ forall i, (i < n)%nat -> y i = x i.
Proof.
  induction n as [|n IH]; intros Hx.
  - exists (fun _ => false). split; [now left | lia].
  - destruct IH as (y & Hy & Hsame).
    { intros i b Hi. apply Hx. lia. }
    exists (update y n (x n)). split.
    + apply in_flat_map. exists y. split; [exact Hy|]. apply in_map.
      destruct (sigma n) eqn:Hn.
      * left. symmetry. auto.
      * destruct (x n); simpl; auto.
    + intros i Hi. unfold update. destruct (Nat.eqb_spec i n) as [->|Hne]; [reflexivity|].
      apply Hsame. lia.
Qed.

(** f looks only at the first n variables. *)
Definition local n (f : assignment -> bool) :=
  forall x y, (forall i, (i < n)%nat -> x i = y i) -> f x = f y.

Lemma certificate_spec n f v sigma :
  local n f -> certificate n f v sigma = true <-> forall x, extends n x sigma -> f x = v.
Proof.
  intros Hf. unfold certificate. rewrite forallb_forall. split; intros Hall x Hx.
  - destruct (extensions_complete _ _ _ Hx) as (y & Hy & Hsame).
    rewrite <- (Hf y x Hsame). now apply eqb_prop, Hall.
  - now apply eqb_true_iff, Hall, extensions_sound.
Qed.

(** The elements that may still be active. So [possible sigma] is the extension of sigma that sets
    every untested variable to 1, and [seen true sigma] is the extension that sets them all to 0. *)
Definition possible (sigma : partial) : assignment := fun i => negb (seen false sigma i).

Lemma extends_seen n sigma : extends n (seen true sigma) sigma.
Proof. intros i b _ Hb. unfold seen. rewrite Hb. now destruct b. Qed.

Lemma extends_possible n sigma : extends n (possible sigma) sigma.
Proof. intros i b _ Hb. unfold possible, seen. rewrite Hb. now destruct b. Qed.

Lemma certificates_exclusive n f sigma :
  local n f -> certificate n f false sigma = true -> certificate n f true sigma = true -> False.
Proof.
  intros Hf. rewrite !certificate_spec by easy. intros H0 H1.
  specialize (H0 _ (extends_seen n sigma)). specialize (H1 _ (extends_seen n sigma)). congruence.
Qed.

(** An event is lasting if further tests cannot undo it. *)
Definition lasting (event : partial -> bool) :=
  forall sigma i b, sigma i = None -> event sigma = true -> event (observe sigma i b) = true.

Lemma certificate_lasting n f v : local n f -> lasting (certificate n f v).
Proof.
  intros Hf sigma i b Hfree. rewrite !certificate_spec by easy. intros Hall x Hx.
  apply Hall. intros j c Hj Hc. apply Hx; [exact Hj|]. rewrite observe_other; congruence.
Qed.

Lemma decided_lasting n f : local n f -> lasting (decided n f).
Proof.
  intros Hf sigma i b Hfree. unfold decided. rewrite !orb_true_iff. intros [H0|H1].
  - left. now apply certificate_lasting.
  - right. now apply certificate_lasting.
Qed.

Definition monotone n (f : assignment -> bool) :=
  forall x y : assignment, (forall i, (i < n)%nat -> x i = true -> y i = true) ->
                           f x = true -> f y = true.

Lemma monotone_local n f : monotone n f -> local n f.
Proof.
  intros Hf x y Hsame. apply eq_true_iff_eq. split.
  - apply Hf. intros i Hi. now rewrite Hsame.
  - apply Hf. intros i Hi. now rewrite Hsame.
Qed.

(** A monotone function is certain to be 1 if it is 1 with all the untested variables at 0. *)
Lemma monotone_certificate_1 n f sigma :
  monotone n f -> certificate n f true sigma = f (seen true sigma).
Proof.
  intros Hf. apply eq_true_iff_eq. rewrite certificate_spec by now apply monotone_local. split.
  - intros Hall. apply Hall, extends_seen.
  - intros Hleast x Hx. apply (Hf (seen true sigma)); [|exact Hleast].
    intros i Hi. unfold seen. destruct (sigma i) as [[]|] eqn:Hsigma; easy || eauto.
Qed.

(** A monotone function is certain to be 0 if it is 0 with all the untested variables at 1. *)
Lemma monotone_certificate_0 n f sigma :
  monotone n f -> certificate n f false sigma = negb (f (possible sigma)).
Proof.
  intros Hf. apply eq_true_iff_eq.
  rewrite certificate_spec, negb_true_iff by now apply monotone_local. split.
  - intros Hall. apply Hall, extends_possible.
  - intros Hmost x Hx. apply not_true_is_false. intros Hfx.
    enough (f (possible sigma) = true) by congruence.
    apply (Hf x); [|exact Hfx]. intros i Hi. unfold possible, seen.
    destruct (sigma i) as [[]|] eqn:Hsigma; try easy. now rewrite (Hx i false).
Qed.

Lemma k_of_monotone n k vars : (forall i, In i vars -> (i < n)%nat) -> monotone n (k_of k vars).
Proof.
  intros Hvars x y Hxy. unfold k_of. rewrite !Nat.leb_le.
  enough (count x vars <= count y vars)%nat by lia. apply count_le. auto.
Qed.
