(** A partition matroid is a matroid, its rank adds up over the classes, and its function is the
    conjunction of the classes' k-of-n functions. The paper takes these as known. *)
From Mbt Require Export Facts.Basics.

Lemma subset_spec n A B :
  subset n A B = true <-> forall i, (i < n)%nat -> A i = true -> B i = true.
Proof.
  unfold subset; rewrite forallb_forall.
  split; intros H i Hi%in_variables; apply implb_true_iff; auto.
Qed.

Lemma list_sum_le (a b : nat -> nat) js :
  (forall j, In j js -> a j <= b j)%nat -> (list_sum (map a js) <= list_sum (map b js))%nat.
Proof. induction js; simpl; intros H; [easy | apply Nat.add_le_mono; auto]. Qed.

Lemma list_sum_lt (a b : nat -> nat) js j : (forall j, In j js -> a j <= b j)%nat ->
  In j js -> (a j < b j)%nat -> (list_sum (map a js) < list_sum (map b js))%nat.
Proof.
  intros H (js1 & js2 & ->)%in_split Hj; rewrite !map_app, !list_sum_app; simpl.
  generalize (list_sum_le a b js1 ltac:(auto with datatypes))
             (list_sum_le a b js2 ltac:(auto with datatypes)); lia.
Qed.

Lemma list_sum_witness (a b : nat -> nat) js :
  (list_sum (map a js) < list_sum (map b js))%nat -> exists j, In j js /\ (a j < b j)%nat.
Proof.
  induction js as [|j js IH]; simpl; [easy|]; intros H.
  destruct (Nat.lt_ge_cases (a j) (b j)); [|destruct IH as (? & ? & ?); [lia|]]; eauto.
Qed.

Lemma in_members n P j i : In i (members n P j) <-> (i < n)%nat /\ class_of P i = j.
Proof. unfold members; now rewrite filter_In, in_variables, Nat.eqb_eq. Qed.

Lemma members_range n P j i : In i (members n P j) -> (i < n)%nat.
Proof. now intros [? _]%in_members. Qed.

Lemma members_distinct n P j : NoDup (members n P j).
Proof. apply NoDup_filter, seq_NoDup. Qed.

Lemma count_members_succ n P j x :
  count x (members (S n) P j)
  = (count x (members n P j) + if class_of P n =? j then Nat.b2n (x n) else 0)%nat.
Proof.
  unfold count, members, variables; rewrite seq_S, !filter_app, app_length; f_equal; simpl.
  destruct (class_of P n =? j); simpl; now destruct (x n).
Qed.

(** Any set has a subset that fills each class as far as it can. *)
Lemma greedy_subset n P x : exists A, In A (extensions n blank) /\ subset n A x = true /\
  forall j, count A (members n P j) = min (quota P j) (count x (members n P j)).
Proof.
  induction n as [|n (A & Hin & Hsubset & Hcount)].
  { exists (fun _ => false); repeat split; [now left | intros; cbn; lia]. }
  set (j0 := class_of P n); set (take := x n && (count x (members n P j0) <? quota P j0)).
  exists (update A n take); repeat split.
  - apply in_flat_map; exists A; split; [easy|]; destruct take; simpl; auto.
  - rewrite subset_spec in *; intros i Hi; unfold update; destruct (Nat.eqb_spec i n) as [->|].
    + now intros [? _]%andb_true_iff.
    + apply Hsubset; lia.
  - intros j; rewrite !count_members_succ, update_same, count_update_outside, Hcount
      by (intros ?%members_range; lia).
    fold j0; destruct (Nat.eqb_spec j0 j) as [<-|]; [|lia].
    unfold take; destruct (x n), (Nat.ltb_spec (count x (members n P j0)) (quota P j0)); simpl; lia.
Qed.

Section Partition.
Variables (n : nat) (P : partition).
Hypothesis HP : covers n P.
Let M := partition_matroid n P.
Let f := has_basis n M.

Lemma class_exists i : (i < n)%nat -> In (class_of P i) (classes P).
Proof. intros Hi; apply in_seq; generalize (HP i Hi); lia. Qed.

Lemma count_by_class x :
  count x (variables n) = list_sum (map (fun j => count x (members n P j)) (classes P)).
Proof.
  enough (H : forall d, list_sum (map (fun j => count x (members n P j)) (seq 0 d))
                        = count x (filter (fun i => class_of P i <? d) (variables n))).
  { unfold classes; rewrite H, (filter_ext_in _ (fun _ => true)).
    - f_equal; clear; induction (variables n); simpl; congruence.
    - intros i Hi%in_variables; now apply Nat.ltb_lt, HP. }
  induction d as [|d IH]; [clear; induction (variables n); auto|].
  rewrite seq_S, map_app, list_sum_app, IH; unfold members; simpl; clear.
  induction (variables n) as [|i L IH]; [easy|]; simpl.
  destruct (Nat.ltb_spec (class_of P i) d), (Nat.eqb_spec (class_of P i) d),
    (Nat.ltb_spec (class_of P i) (S d)); rewrite ?count_cons; lia.
Qed.

Lemma independent_spec A :
  M A = true <-> forall j, In j (classes P) -> (count A (members n P j) <= quota P j)%nat.
Proof.
  unfold M, partition_matroid; rewrite forallb_forall; split; intros H j Hj;
    now apply Nat.leb_le, H.
Qed.

Lemma count_subset A B j :
  subset n A B = true -> (count A (members n P j) <= count B (members n P j))%nat.
Proof. rewrite subset_spec; intros H; apply count_le; eauto using members_range. Qed.

Lemma count_add A i j : (i < n)%nat -> A i = false ->
  count (update A i true) (members n P j)
  = (Nat.b2n (class_of P i =? j) + count A (members n P j))%nat.
Proof.
  intros Hi HA; destruct (Nat.eqb_spec (class_of P i) j).
  - apply count_update; [apply members_distinct | now apply in_members | easy].
  - apply count_update_outside; now rewrite in_members.
Qed.

Lemma independent_add A i : M A = true -> (i < n)%nat -> A i = false ->
  M (update A i true) = true <->
  (count A (members n P (class_of P i)) < quota P (class_of P i))%nat.
Proof.
  rewrite !independent_spec; intros HA Hi Hout; split.
  - intros H; generalize (H _ (class_exists i Hi)); now rewrite count_add, Nat.eqb_refl.
  - intros H j Hj; rewrite count_add by easy.
    destruct (Nat.eqb_spec (class_of P i) j) as [<-|]; [easy | now apply HA].
Qed.

Lemma partition_is_matroid : matroid n M.
Proof.
  repeat split.
  - apply independent_spec; intros; rewrite count_none; lia.
  - intros A B HAB; rewrite !independent_spec; intros HB j Hj%HB.
    generalize (count_subset A B j HAB); lia.
  - intros A B HA HB; rewrite !count_by_class; intros (j & Hj & Hless)%list_sum_witness.
    destruct (count_lt_witness _ _ _ Hless) as (i & [Hi <-]%in_members & Hout & Hin).
    exists i; repeat split; try easy; apply independent_add; try easy.
    generalize (proj1 (independent_spec B) HB _ Hj); lia.
Qed.

Lemma partition_rank x :
  rank n M x = list_sum (map (fun j => min (quota P j) (count x (members n P j))) (classes P)).
Proof.
  apply Nat.le_antisymm.
  - apply list_max_le, Forall_map, Forall_forall; intros A [_ [HA Hsub]%andb_true_iff]%filter_In.
    rewrite count_by_class; apply list_sum_le; intros j Hj.
    apply Nat.min_glb; [now apply independent_spec | now apply count_subset].
  - destruct (greedy_subset n P x) as (A & Hin & Hsub & Hcount).
    rewrite <- (map_ext _ _ Hcount), <- count_by_class.
    generalize (le_n (rank n M x)); unfold rank at 1;
      rewrite list_max_le, Forall_map, Forall_forall.
    intros H; apply H, filter_In; split; [easy|]; rewrite Hsub, andb_true_r.
    apply independent_spec; intros j _; rewrite Hcount; apply Nat.le_min_l.
Qed.

Lemma has_basis_by_class x :
  f x = true <-> forall j, In j (classes P) -> class_function n P j x = true.
Proof.
  unfold f, has_basis, basis, class_function, k_of; rewrite existsb_exists; split.
  - intros (A & _ & [[HA Hmaximal]%andb_true_iff Hsub]%andb_true_iff) j Hj.
    apply Nat.leb_le; rewrite <- (count_subset A x j Hsub), <- count_all.
    apply Nat.nlt_ge; intros [Hroom (i & [Hi <-]%in_members & Hout & _)%count_lt_witness]
                             %Nat.min_glb_lt_iff.
    rewrite forallb_forall in Hmaximal; generalize (Hmaximal i (proj2 (in_variables n i) Hi)).
    now rewrite Hout, (proj2 (independent_add A i HA Hi Hout) Hroom).
  - intros H; destruct (greedy_subset n P x) as (A & Hin & Hsub & Hcount).
    assert (HA : M A = true) by (apply independent_spec; intros j _; rewrite Hcount; lia).
    exists A; split; [easy|]; rewrite HA, Hsub, andb_true_r; apply forallb_forall.
    intros i Hi%in_variables; destruct (A i) eqn:Hout; [easy|].
    apply negb_true_iff, not_true_iff_false; rewrite independent_add by easy.
    generalize (H _ (class_exists i Hi)) (Hcount (class_of P i))
               (count_le_length (update A i true) (members n P (class_of P i))).
    rewrite Nat.leb_le, count_add, Nat.eqb_refl by easy; simpl; lia.
Qed.

Lemma class_monotone j : monotone n (class_function n P j).
Proof. apply k_of_monotone, members_range. Qed.

Lemma partition_monotone : monotone n f.
Proof.
  intros x y Hxy; rewrite !has_basis_by_class; intros H j Hj; apply (class_monotone j x); auto.
Qed.

Lemma partition_local : local n f.
Proof. apply monotone_local, partition_monotone. Qed.

Lemma zero_certificate_by_class sigma :
  certificate n f false sigma
  = existsb (fun j => certificate n (class_function n P j) false sigma) (classes P).
Proof.
  rewrite monotone_certificate_0 by apply partition_monotone.
  replace (f (possible sigma))
    with (forallb (fun j => class_function n P j (possible sigma)) (classes P))
    by (apply eq_true_iff_eq; now rewrite has_basis_by_class, forallb_forall).
  induction (classes P) as [|j js IH]; [easy|]; simpl.
  now rewrite negb_andb, IH, monotone_certificate_0 by apply class_monotone.
Qed.
End Partition.
