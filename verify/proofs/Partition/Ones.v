(** Two facts about OPT1 on a partition matroid. With enough budget it finds a certificate on every
    path, which is why ALG ends. And once there is a 1-certificate, it tests nothing. *)
From Mbt Require Export Partition.Matroid.

Section Ones.
Variables (n : nat) (P : partition).
Hypothesis HP : covers n P.
Let M := partition_matroid n P.
Let f := has_basis n M.
Let ones sigma j := count (seen true sigma) (members n P j).
Let in_full_class sigma i := (quota P (class_of P i) <= ones sigma (class_of P i))%nat.

Lemma ones_grow sigma i b j : sigma i = None -> (ones sigma j <= ones (observe sigma i b) j)%nat.
Proof.
  intros Hfree. apply count_le. intros i' _. unfold seen, observe, update.
  destruct (Nat.eqb_spec i' i) as [->|Hne]; [now rewrite Hfree | easy].
Qed.

(** OPT1 skips a variable only if the ones seen have filled the quota of its class. *)
Lemma skipped_when_full sigma i : (i < n)%nat -> sigma i = None ->
  (rank n M (seen true (observe sigma i true)) <= rank n M (seen true sigma))%nat ->
  in_full_class sigma i.
Proof.
  intros Hi Hfree Hsame. apply Nat.nlt_ge. intros Hroom.
  (* With room in its class, the variable would raise the rank. *)
  apply Nat.nlt_ge in Hsame. apply Hsame. unfold M. rewrite !partition_rank by easy.
  apply (list_sum_lt _ _ _ (class_of P i)).
  - intros j _. now apply Nat.min_le_compat_l, ones_grow.
  - now apply (class_exists n).
  - rewrite seen_observe, count_add, Nat.eqb_refl by auto using seen_untested.
    unfold ones in Hroom. cbn [Nat.b2n]. lia.
Qed.

(** Untested variables in full classes cannot change the function's value. *)
Lemma decided_when_full sigma :
  (forall i, (i < n)%nat -> sigma i = None -> in_full_class sigma i) -> decided n f sigma = true.
Proof.
  intros Hfull. unfold decided.
  rewrite monotone_certificate_0, monotone_certificate_1 by now apply partition_monotone.
  destruct (f (possible sigma)) eqn:Hpossible; [|reflexivity].
  unfold f, M in Hpossible. rewrite (has_basis_by_class n P HP) in Hpossible.
  apply (has_basis_by_class n P HP). intros j Hj%Hpossible%Nat.leb_le.
  apply Nat.leb_le. fold (ones sigma j).
  destruct (Nat.lt_ge_cases (ones sigma j) (count (possible sigma) (members n P j)))
    as [Hmore|Hall]; [|lia].
  (* Class j has an untested variable, so it is full. *)
  apply count_lt_witness in Hmore as (i & [Hi <-]%in_members & Hnot1 & Hnot0).
  assert (Hfree : sigma i = None).
  { unfold possible, seen in Hnot0, Hnot1. now destruct (sigma i) as [[]|]. }
  specialize (Hfull i Hi Hfree). unfold in_full_class in Hfull. lia.
Qed.

(** The invariant is that every untested variable is still in OPT1's list, or in a full class. *)
Lemma OPT1_decides L B sigma : (length L <= B)%nat -> legal n (OPT1 n M L B sigma) sigma ->
  (forall i, (i < n)%nat -> sigma i = None -> In i L \/ in_full_class sigma i) ->
  always (fun tau => decided n f tau = true) (OPT1 n M L B sigma) sigma.
Proof.
  revert B sigma. induction L as [|i L IH]; intros B sigma HB.
  { intros _ Hcovered. apply decided_when_full. intros i Hi Hfree.
    now destruct (Hcovered i Hi Hfree). }
  destruct B as [|B]; [easy|]. apply le_S_n in HB. simpl.
  destruct (Nat.ltb_spec (rank n M (seen true sigma)) (rank n M (seen true (observe sigma i true))))
    as [_|Hskipped].
  - (* OPT1 tests x_i. A full class stays full. *)
    intros (_ & Hfree & H0 & H1) Hcovered.
    enough (forall b j, (j < n)%nat -> observe sigma i b j = None ->
                        In j L \/ in_full_class (observe sigma i b) j) by (split; auto).
    intros b j Hj. destruct (Nat.eq_dec j i) as [->|Hne]; [now rewrite observe_same|].
    rewrite observe_other by easy. intros [[Heq|Hlater]|Hfull]%(Hcovered j Hj).
    + congruence.
    + now left.
    + right. now apply (Nat.le_trans _ _ _ Hfull), ones_grow.
  - (* OPT1 skips x_i, whose class is then full. *)
    intros Hlegal Hcovered. apply IH; auto. intros j Hj Hfree.
    destruct (Hcovered j Hj Hfree) as [[<-|Hlater]|Hfull]; auto using skipped_when_full.
Qed.

Lemma one_certificate_by_class sigma j : certificate n f true sigma = true ->
  In j (classes P) -> class_function n P j (seen true sigma) = true.
Proof.
  rewrite monotone_certificate_1 by now apply partition_monotone.
  intros H; now apply has_basis_by_class.
Qed.

Lemma OPT1_idle L B sigma : certificate n f true sigma = true -> OPT1 n M L B sigma = Stop.
Proof.
  intros Hfound. induction L as [|i L IH]; [reflexivity|]. destruct B; [reflexivity|].
  assert (Hskipped : rank n M (seen true sigma) <? rank n M (seen true (observe sigma i true))
                     = false).
  { apply Nat.ltb_ge. unfold M. rewrite !partition_rank by easy.
    apply list_sum_le. intros j Hj%(one_certificate_by_class sigma j Hfound)%Nat.leb_le.
    pose proof (count_le_length (seen true (observe sigma i true)) (members n P j)). lia. }
  simpl. now rewrite Hskipped.
Qed.

Lemma no_zero_certificate_at_start : certificate n f false blank = false.
Proof.
  rewrite monotone_certificate_0 by now apply partition_monotone.
  apply negb_false_iff, (has_basis_by_class n P HP). intros j _. apply Nat.leb_le.
  change (possible blank) with (fun _ : nat => true). rewrite count_all. apply Nat.le_min_r.
Qed.
End Ones.
