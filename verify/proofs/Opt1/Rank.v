(** The rank function of a matroid, from the independence axioms. *)
From Mbt Require Import Facts.Basics.

Section Rank.
Context {n : nat} {M : assignment -> bool} (HM : matroid n M).
Local Open Scope nat_scope.

Definition within (A B : assignment) := forall i, i < n -> A i = true -> B i = true.
Notation size A := (count A (variables n)).

Lemma independent_empty : M (fun _ => false) = true.
Proof. apply HM. Qed.

Lemma independent_exchange A B : M A = true -> M B = true -> size A < size B ->
  exists i, i < n /\ A i = false /\ B i = true /\ M (update A i true) = true.
Proof. apply HM. Qed.

Lemma subset_within A B : subset n A B = true <-> within A B.
Proof.
  unfold subset, within. rewrite forallb_forall. setoid_rewrite in_variables.
  now setoid_rewrite implb_true_iff.
Qed.

Lemma independent_within A B : within A B -> M B = true -> M A = true.
Proof. rewrite <- subset_within. apply HM. Qed.

Lemma size_add A i : i < n -> A i = false -> size (update A i true) = S (size A).
Proof.
  intros. apply (count_update A i true); [apply seq_NoDup | now apply in_variables | easy].
Qed.

Lemma within_add A x i : within A x -> x i = true -> within (update A i true) x.
Proof. unfold within, update. intros ? ? j. destruct (Nat.eqb_spec j i) as [->|]; auto. Qed.

(** [extensions] lists every set, up to its values beyond the n variables. *)
Lemma listed A : exists A', In A' (extensions n blank) /\ within A' A /\ within A A'.
Proof.
  destruct (extensions_complete n blank A) as (A' & ? & same); [easy|].
  exists A'. split; [assumption|].
  split; intros i Hi; now rewrite same.
Qed.

Lemma size_within A B : within A B -> size A <= size B.
Proof. intros H. apply count_le. intros i ?%in_variables. now apply H. Qed.

Lemma rank_bounds A x : M A = true -> within A x -> size A <= rank n M x.
Proof.
  intros HA Hx. destruct (listed A) as (A' & ? & below & above).
  rewrite (size_within _ _ above).
  pose proof (le_n (rank n M x)) as all. unfold rank at 1 in all.
  rewrite list_max_le, Forall_map, Forall_forall in all. apply all, filter_In. split; trivial.
  rewrite (independent_within A' A) by easy. apply subset_within. unfold within in *; auto.
Qed.

Lemma rank_attained x : exists A, M A = true /\ within A x /\ size A = rank n M x.
Proof.
  unfold rank. induction (extensions n blank) as [|B others (A & ? & ? & E)]; simpl.
  - exists (fun _ => false). repeat split; [apply independent_empty | easy | apply count_none].
  - destruct (M B && subset n B x) eqn:fits; [|eauto].
    apply andb_prop in fits as [? ?%subset_within]. simpl. rewrite <- E.
    destruct (Nat.max_spec (size B) (size A)) as [[_ ->]|[_ ->]]; eauto.
Qed.

Lemma rank_monotone x y : within x y -> rank n M x <= rank n M y.
Proof.
  intros. destruct (rank_attained x) as (A & ? & ? & <-).
  apply rank_bounds; unfold within in *; auto.
Qed.

Lemma augment A x : M A = true -> size A < rank n M x ->
  exists i, i < n /\ A i = false /\ x i = true /\ M (update A i true) = true.
Proof.
  intros HA. destruct (rank_attained x) as (B & HB & Hx & <-). intros smaller.
  destruct (independent_exchange A B HA HB smaller) as (i & ? & ? & ? & ?). exists i; auto.
Qed.

(** An independent subset of x extends to a largest independent subset of x. *)
Lemma extend A x : M A = true -> within A x ->
  exists B, M B = true /\ within A B /\ within B x /\ size B = rank n M x.
Proof.
  remember (rank n M x - size A) as gap eqn:E. revert A E.
  induction gap as [|gap IH]; intros A E HA Hx.
  - pose proof (rank_bounds A x HA Hx). exists A. repeat split; easy || lia.
  - destruct (augment A x HA) as (i & Hi & Hout & Hin & bigger); [lia|].
    destruct (IH (update A i true)) as (B & HB & above & below & largest).
    + rewrite size_add by easy. lia.
    + exact bigger.
    + now apply within_add.
    + exists B. repeat split; trivial. intros j Hj Aj. apply (above j Hj).
      unfold update. now destruct (j =? i).
Qed.

Lemma rank_unit x i : rank n M (update x i true) <= S (rank n M x).
Proof.
  destruct (rank_attained (update x i true)) as (A & HA & Hx & <-).
  assert (rest : size (update A i false) <= rank n M x).
  { apply rank_bounds.
    - apply (independent_within _ A); [|exact HA]. intros j _. unfold update. now destruct (j =? i).
    - intros j Hj. specialize (Hx j Hj). unfold update in *. now destruct (j =? i). }
  destruct (lt_dec i n).
  - rewrite (size_within A (update (update A i false) i true)), size_add;
      [lia | easy | apply update_same |].
    intros j _. unfold update. now destruct (j =? i).
  - rewrite count_update_outside in rest; [lia | now rewrite in_variables].
Qed.

(** If element i does not raise the rank of x, it does not raise the rank of a larger set y. *)
Lemma rank_spanned x y i : within x y ->
  rank n M (update x i true) <= rank n M x -> rank n M (update y i true) <= rank n M y.
Proof.
  intros Hxy spanned. apply Nat.nlt_ge. intros grows.
  destruct (rank_attained x) as (A & HA & Hx & EA).
  destruct (extend A y HA) as (B & HB & HAB & Hy & EB); [unfold within in *; auto|].
  destruct (augment B (update y i true) HB) as (j & Hj & Bj & yj & bigger); [lia|].
  destruct (Nat.eq_dec j i) as [->|other].
  - assert (Ai : A i = false).
    { apply not_true_is_false. intros ?%HAB; congruence. }
    assert (bound : size (update A i true) <= rank n M (update x i true)).
    { apply rank_bounds.
      - apply (independent_within _ (update B i true)); [|exact bigger].
        intros j ?. unfold update. destruct (j =? i); auto.
      - intros j ?. unfold update. destruct (j =? i); auto. }
    rewrite size_add in bound by easy. lia.
  - rewrite update_other in yj by easy.
    pose proof (rank_bounds _ y bigger (within_add _ _ _ Hy yj)) as bound.
    rewrite size_add in bound by easy. lia.
Qed.

Lemma basis_size A : basis n M A = true <-> M A = true /\ rank n M (fun _ => true) <= size A.
Proof.
  unfold basis. rewrite andb_true_iff, forallb_forall. split.
  - intros [HA maximal]. split; [exact HA|].
    apply Nat.nlt_ge. intros (i & Hi & Ai & _ & bigger)%(augment A _ HA).
    apply in_variables, maximal in Hi. now rewrite Ai, bigger in Hi.
  - intros [HA largest]. split; [exact HA|].
    intros i Hi%in_variables. destruct (A i) eqn:Ai, (M (update A i true)) eqn:bigger; trivial.
    pose proof (rank_bounds _ (fun _ => true) bigger ltac:(easy)) as bound.
    rewrite size_add in bound by easy. lia.
Qed.

Lemma has_basis_rank x : has_basis n M x = (rank n M (fun _ => true) <=? rank n M x).
Proof.
  apply eq_true_iff_eq. unfold has_basis. rewrite existsb_exists, Nat.leb_le. split.
  - intros (A & _ & [[HA ->]%basis_size ?%subset_within]%andb_prop). now apply rank_bounds.
  - destruct (rank_attained x) as (A & HA & Hx & <-). intros full.
    destruct (listed A) as (A' & ? & below & above). exists A'. split; trivial.
    rewrite andb_true_iff, basis_size, subset_within, <- (size_within _ _ above).
    repeat split; [now apply (independent_within A' A) | easy | unfold within in *; auto].
Qed.

Lemma has_basis_monotone : monotone n (has_basis n M).
Proof.
  intros x y ?%rank_monotone. rewrite !has_basis_rank, !Nat.leb_le. lia.
Qed.
End Rank.
