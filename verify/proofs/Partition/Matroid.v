(** A partition matroid is a matroid, its rank adds up over the classes, and its function is the
    conjunction of the classes' k-of-n functions. The paper takes these as known. *)
From Mbt Require Export Facts.Basics.

Lemma subset_spec n A B :
  subset n A B = true <-> forall i, (i < n)%nat -> A i = true -> B i = true.
Proof.
  unfold subset. rewrite forallb_forall.
  split; intros Hall i Hi%in_variables; apply implb_true_iff, Hall, Hi.
Qed.

Lemma list_sum_le (a b : nat -> nat) js :
  (forall j, In j js -> a j <= b j)%nat -> (list_sum (map a js) <= list_sum (map b js))%nat.
Proof.
  intros Hle. induction js as [|j js IH]; [easy|].
  simpl. apply Nat.add_le_mono; auto with datatypes.
Qed.

Lemma list_sum_lt (a b : nat -> nat) js j : (forall j, In j js -> a j <= b j)%nat ->
  In j js -> (a j < b j)%nat -> (list_sum (map a js) < list_sum (map b js))%nat.
Proof.
  intros Hle (js1 & js2 & ->)%in_split Hj. rewrite !map_app, !list_sum_app. simpl.
  pose proof (list_sum_le a b js1 ltac:(auto with datatypes)).
  pose proof (list_sum_le a b js2 ltac:(auto with datatypes)). lia.
Qed.

Lemma list_sum_witness (a b : nat -> nat) js :
  (list_sum (map a js) < list_sum (map b js))%nat -> exists j, In j js /\ (a j < b j)%nat.
Proof.
  induction js as [|j js IH]; [easy|]. simpl. intros Hless.
  destruct (Nat.lt_ge_cases (a j) (b j)) as [Hhere|Hlater].
  - exists j. auto.
  - destruct IH as (j' & Hin & Hj'); [lia|]. exists j'. auto.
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
  unfold count, members, variables. rewrite seq_S, !filter_app, app_length. f_equal. simpl.
  destruct (class_of P n =? j); [|reflexivity]. simpl. now destruct (x n).
Qed.

(** Every set x has a subset that takes from each class as many elements as its quota allows. *)
Lemma greedy_subset n P x : exists A, In A (extensions n blank) /\ subset n A x = true /\
  forall j, count A (members n P j) = min (quota P j) (count x (members n P j)).
Proof.
  induction n as [|n (A & Hin & Hsubset & Hcount)].
  { exists (fun _ => false). repeat split; [now left|]. intros j. cbn. lia. }
  (* The last element is taken if it is in x and its class still has room. *)
  set (j0 := class_of P n). set (take := x n && (count x (members n P j0) <? quota P j0)).
  exists (update A n take). repeat split.
  - apply in_flat_map. exists A. split; [exact Hin|].
    destruct take; simpl; auto.
  - rewrite subset_spec in *. intros i Hi. unfold update. destruct (Nat.eqb_spec i n) as [->|Hne].
    + now intros [Hx _]%andb_true_iff.
    + apply Hsubset. lia.
  - intros j. rewrite !count_members_succ, update_same, count_update_outside, Hcount
      by (intros Hn%members_range; lia).
    fold j0. destruct (Nat.eqb_spec j0 j) as [<-|Hother]; [|lia].
    unfold take. destruct (x n), (Nat.ltb_spec (count x (members n P j0)) (quota P j0)); simpl; lia.
Qed.

Section Partition.
Variables (n : nat) (P : partition).
Hypothesis HP : covers n P.
Let M := partition_matroid n P.
Let f := has_basis n M.

Lemma class_exists i : (i < n)%nat -> In (class_of P i) (classes P).
Proof. intros Hi%HP. apply in_seq. lia. Qed.

Lemma count_first_classes x d :
  list_sum (map (fun j => count x (members n P j)) (seq 0 d))
  = count x (filter (fun i => class_of P i <? d) (variables n)).
Proof.
  clear. induction d as [|d IH].
  - now induction (variables n).
  - rewrite seq_S, map_app, list_sum_app, IH. unfold members. simpl. clear IH.
    induction (variables n) as [|i L IH]; [reflexivity|]. simpl.
    destruct (Nat.ltb_spec (class_of P i) d), (Nat.eqb_spec (class_of P i) d),
      (Nat.ltb_spec (class_of P i) (S d)); rewrite ?count_cons; lia.
Qed.

Lemma count_by_class x :
  count x (variables n) = list_sum (map (fun j => count x (members n P j)) (classes P)).
Proof.
  unfold classes. rewrite count_first_classes, (filter_ext_in _ (fun _ => true)).
  - f_equal. clear. induction (variables n); simpl; congruence.
  - intros i Hi%in_variables. now apply Nat.ltb_lt, HP.
Qed.

Lemma independent_spec A :
  M A = true <-> forall j, In j (classes P) -> (count A (members n P j) <= quota P j)%nat.
Proof.
  unfold M, partition_matroid. rewrite forallb_forall.
  split; intros Hall j Hj; now apply Nat.leb_le, Hall.
Qed.

Lemma count_subset A B j :
  subset n A B = true -> (count A (members n P j) <= count B (members n P j))%nat.
Proof. rewrite subset_spec. intros HAB. apply count_le. eauto using members_range. Qed.

Lemma count_add A i j : (i < n)%nat -> A i = false ->
  count (update A i true) (members n P j)
  = (Nat.b2n (class_of P i =? j) + count A (members n P j))%nat.
Proof.
  intros Hi HA. destruct (Nat.eqb_spec (class_of P i) j) as [Hsame|Hother].
  - apply count_update; [apply members_distinct | now apply in_members | exact HA].
  - apply count_update_outside. now rewrite in_members.
Qed.

Lemma independent_add A i : M A = true -> (i < n)%nat -> A i = false ->
  M (update A i true) = true <->
  (count A (members n P (class_of P i)) < quota P (class_of P i))%nat.
Proof.
  rewrite !independent_spec. intros HA Hi Hout. split.
  - intros Hbigger. specialize (Hbigger _ (class_exists i Hi)).
    now rewrite count_add, Nat.eqb_refl in Hbigger.
  - intros Hroom j Hj. rewrite count_add by easy.
    destruct (Nat.eqb_spec (class_of P i) j) as [<-|Hother]; [exact Hroom | now apply HA].
Qed.

Lemma partition_is_matroid : matroid n M.
Proof.
  repeat split.
  - (* The empty set is independent. *)
    apply independent_spec. intros j _. rewrite count_none. lia.
  - (* So is a subset of an independent set. *)
    intros A B HAB. rewrite !independent_spec. intros HB j Hj%HB.
    pose proof (count_subset A B j HAB). lia.
  - (* A larger set B has more elements than A in some class, and that class has room in A. *)
    intros A B HA HB. rewrite !count_by_class. intros (j & Hj & Hless)%list_sum_witness.
    destruct (count_lt_witness _ _ _ Hless) as (i & [Hi <-]%in_members & Hout & Hin).
    exists i. repeat split; try assumption. apply (independent_add A i HA Hi Hout).
    rewrite independent_spec in HB. specialize (HB _ Hj). lia.
Qed.

Lemma partition_rank x :
  rank n M x = list_sum (map (fun j => min (quota P j) (count x (members n P j))) (classes P)).
Proof.
  apply Nat.le_antisymm.
  - (* No independent subset of x is larger. *)
    apply list_max_le, Forall_map, Forall_forall. intros A [_ [HA Hsub]%andb_true_iff]%filter_In.
    rewrite count_by_class. apply list_sum_le. intros j Hj.
    apply Nat.min_glb; [now apply independent_spec | now apply count_subset].
  - (* The greedy subset is independent, and has this size. *)
    destruct (greedy_subset n P x) as (A & Hin & Hsub & Hcount).
    rewrite <- (map_ext _ _ Hcount), <- count_by_class.
    pose proof (le_n (rank n M x)) as Hlargest. unfold rank at 1 in Hlargest.
    rewrite list_max_le, Forall_map, Forall_forall in Hlargest.
    apply Hlargest, filter_In. split; [exact Hin|]. rewrite Hsub, andb_true_r.
    apply independent_spec. intros j _. rewrite Hcount. apply Nat.le_min_l.
Qed.

(** An independent set is a basis exactly if it fills every class, or takes all of it. *)
Lemma basis_by_class A : M A = true ->
  basis n M A = true <-> forall j, In j (classes P) -> class_function n P j A = true.
Proof.
  intros HA. unfold basis, class_function, k_of. rewrite HA, andb_true_l, forallb_forall. split.
  - (* A class that is neither full nor exhausted would offer one more element. *)
    intros Hmaximal j Hj. apply Nat.leb_le, Nat.nlt_ge. rewrite <- count_all.
    intros [Hroom Hunused]%Nat.min_glb_lt_iff.
    apply count_lt_witness in Hunused as (i & [Hi <-]%in_members & Hout & _).
    apply (independent_add A i HA Hi Hout) in Hroom. apply in_variables, Hmaximal in Hi.
    now rewrite Hout, Hroom in Hi.
  - (* The class of an element outside A is not exhausted, so it is full. *)
    intros Hfilled i Hi%in_variables. destruct (A i) eqn:Hout; [reflexivity|].
    apply negb_true_iff, not_true_iff_false. rewrite independent_add by easy.
    specialize (Hfilled _ (class_exists i Hi)). apply Nat.leb_le in Hfilled.
    pose proof (count_le_length (update A i true) (members n P (class_of P i))) as Hsize.
    rewrite count_add, Nat.eqb_refl in Hsize by easy. simpl in Hsize. lia.
Qed.

Lemma has_basis_by_class x :
  f x = true <-> forall j, In j (classes P) -> class_function n P j x = true.
Proof.
  unfold f, has_basis. rewrite existsb_exists. split.
  - intros (A & _ & [Hbasis Hsub]%andb_true_iff) j Hj.
    assert (HA : M A = true) by now apply andb_true_iff in Hbasis.
    rewrite (basis_by_class A HA) in Hbasis. apply Hbasis, Nat.leb_le in Hj.
    apply Nat.leb_le. now rewrite <- (count_subset A x j Hsub).
  - intros Hfilled. destruct (greedy_subset n P x) as (A & Hin & Hsub & Hcount).
    assert (HA : M A = true).
    { apply independent_spec. intros j _. rewrite Hcount. lia. }
    exists A. split; [exact Hin|]. rewrite Hsub, andb_true_r. apply (basis_by_class A HA).
    intros j Hj%Hfilled%Nat.leb_le. apply Nat.leb_le. rewrite Hcount. lia.
Qed.

Lemma class_monotone j : monotone n (class_function n P j).
Proof. apply k_of_monotone, members_range. Qed.

Lemma partition_monotone : monotone n f.
Proof.
  intros x y Hxy. rewrite !has_basis_by_class. intros Hx j Hj. apply (class_monotone j x); auto.
Qed.

Lemma partition_local : local n f.
Proof. apply monotone_local, partition_monotone. Qed.

Lemma zero_certificate_by_class sigma :
  certificate n f false sigma
  = existsb (fun j => certificate n (class_function n P j) false sigma) (classes P).
Proof.
  rewrite monotone_certificate_0 by apply partition_monotone.
  assert (Hconjunction : forall x, f x = forallb (fun j => class_function n P j x) (classes P)).
  { intros x. apply eq_true_iff_eq. now rewrite has_basis_by_class, forallb_forall. }
  rewrite Hconjunction. clear Hconjunction.
  induction (classes P) as [|j js IH]; [reflexivity|]. simpl.
  now rewrite negb_andb, IH, monotone_certificate_0 by apply class_monotone.
Qed.
End Partition.
