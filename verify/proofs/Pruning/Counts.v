(** For a symmetric function only the numbers of zeros and ones seen matter. So the nodes of an
    elementary strategy that share those counts are interchangeable. *)
From Mbt Require Export Facts.Basics.

Definition zeros n sigma := count (seen false sigma) (variables n).
Definition ones n sigma := count (seen true sigma) (variables n).

Section Counts.
Local Open Scope nat_scope.

Lemma counts_blank n : zeros n blank = 0 /\ ones n blank = 0.
Proof. split; apply count_none. Qed.

Lemma counts_observe n sigma i : i < n -> sigma i = None ->
  zeros n (observe sigma i false) = S (zeros n sigma) /\
  ones n (observe sigma i false) = ones n sigma /\
  zeros n (observe sigma i true) = zeros n sigma /\
  ones n (observe sigma i true) = S (ones n sigma).
Proof.
  intros ?%in_variables ?. unfold zeros, ones.
  rewrite !seen_observe, !count_update; auto using seen_untested; apply seq_NoDup.
Qed.

Lemma counts_total n sigma :
  zeros n sigma + ones n sigma + length (untested sigma (variables n)) = n.
Proof.
  rewrite <- (seq_length n 0) at 4. unfold zeros, ones, count, seen, untested, variables.
  induction (seq 0 n) as [|i ? IH]; simpl in *; [easy|].
  destruct (sigma i) as [[]|]; simpl; lia.
Qed.

Lemma count_last n x : count x (variables (S n)) = count x (variables n) + Nat.b2n (x n).
Proof.
  unfold count, variables. rewrite seq_S, filter_app, app_length. simpl. now destruct (x n).
Qed.

Lemma count_extended n x b :
  count (update x n b) (variables (S n)) = count x (variables n) + Nat.b2n b.
Proof.
  rewrite count_last, update_same, count_update_outside; trivial. rewrite in_variables. lia.
Qed.

(** An extension of sigma has at least sigma's ones and sigma's zeros. Every number of ones between
    these limits occurs. *)
Lemma extension_counts n sigma : forall m,
  (exists x, In x (extensions n sigma) /\ count x (variables n) = m) <->
  ones n sigma <= m /\ m + zeros n sigma <= n.
Proof.
  induction n as [|n IH]; intros m.
  { cbn. split.
    - intros (x & _ & <-). lia.
    - intros range. exists (fun _ => false). split; [now left | lia]. }
  pose proof (counts_total n sigma) as total. unfold zeros, ones in *.
  rewrite !count_last. unfold seen at 2 4. cbn [extensions].
  set (seen_ones := count (seen true sigma) (variables n)) in *.
  set (seen_zeros := count (seen false sigma) (variables n)) in *. split.
  - intros (y & (x & Hx & (b & <- & Hb)%in_map_iff)%in_flat_map & <-). rewrite count_extended.
    assert (range : seen_ones <= count x (variables n) /\ count x (variables n) + seen_zeros <= n).
    { apply IH. now exists x. }
    destruct (sigma n) as [[]|], b; simpl in *; intuition (easy || lia).
  - (* If the last variable is untested, it becomes a one as long as ones are missing. *)
    intros range. set (b := match sigma n with Some b => b | None => seen_ones <? m end).
    assert (Nat.b2n b <= m /\ seen_ones <= m - Nat.b2n b /\ m - Nat.b2n b + seen_zeros <= n)
      as [room fits].
    { unfold b. destruct (sigma n) as [[]|], (Nat.ltb_spec seen_ones m); simpl in *; lia. }
    apply IH in fits as (x & Hx & E).
    exists (update x n b). rewrite count_extended. split; [|lia].
    apply in_flat_map. exists x. split; [exact Hx|]. apply in_map. unfold b.
    destruct (sigma n), (seen_ones <? m); simpl; auto.
Qed.

Lemma symmetric_local n f : symmetric n f -> local n f.
Proof. intros Hf x y same. apply Hf, count_ext. intros i ?%in_variables. auto. Qed.

Lemma certificate_by_counts n f v sigma tau : symmetric n f -> as_dag n sigma = as_dag n tau ->
  certificate n f v sigma = true -> certificate n f v tau = true.
Proof.
  unfold certificate. intros Hf [= E0 E1]. rewrite !forallb_forall. intros Hsigma y Hy.
  assert (exists x, In x (extensions n sigma) /\ count x (variables n) = count y (variables n))
    as (x & Hx & E).
  { apply extension_counts. unfold zeros, ones. rewrite E0, E1. apply extension_counts. eauto. }
  rewrite <- (Hf x y E). auto.
Qed.

Lemma utility_by_counts n f L sigma tau : symmetric n f -> as_dag n sigma = as_dag n tau ->
  certificate_utility n f L sigma = certificate_utility n f L tau.
Proof.
  intros Hf same. induction L as [|v L IH]; [reflexivity|]. simpl. rewrite IH. f_equal.
  apply eq_true_iff_eq. split; now apply certificate_by_counts.
Qed.

Lemma utility_lasting n f L : symmetric n f -> lasting (certificate_utility n f L).
Proof.
  intros Hf%symmetric_local sigma i b unseen (v & ? & ?)%existsb_exists.
  apply existsb_exists. exists v. split; trivial. now apply certificate_lasting.
Qed.

Lemma k_of_certificates n k sigma :
  (certificate n (k_of k (variables n)) true sigma = true <-> k <= ones n sigma) /\
  (certificate n (k_of k (variables n)) false sigma = true <-> n < k + zeros n sigma).
Proof.
  pose proof (k_of_monotone n k _ (variables_range n)) as Hf.
  rewrite monotone_certificate_1, monotone_certificate_0, negb_true_iff by easy.
  unfold k_of. rewrite Nat.leb_le, Nat.leb_gt. split; [easy|].
  enough (count (possible sigma) (variables n) + zeros n sigma = length (seq 0 n))
    by (rewrite seq_length in *; lia).
  unfold zeros, count, possible, variables. clear Hf.
  induction (seq 0 n) as [|i L IH]; [reflexivity|].
  simpl. destruct (seen false sigma i); simpl; lia.
Qed.

Lemma as_dag_observe n sigma tau i b : i < n -> sigma i = None -> tau i = None ->
  as_dag n sigma = as_dag n tau -> as_dag n (observe sigma i b) = as_dag n (observe tau i b).
Proof.
  intros Hi Hs Ht [= ? ?].
  pose proof (counts_observe n sigma i Hi Hs). pose proof (counts_observe n tau i Hi Ht).
  unfold as_dag, zeros, ones in *. destruct b; intuition congruence.
Qed.
End Counts.

(** * Elementary strategies *)

Lemma follows_unique next T : forall T' z o, follows next z o T -> follows next z o T' -> T = T'.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; intros T' z o; [| |easy].
  - destruct T'; simpl; intuition congruence.
  - destruct T' as [|j R0 R1|]; simpl; try intuition congruence.
    intros (Hi & H0 & H1) (Hj & G0 & G1). rewrite (IH0 _ _ _ H0 G0), (IH1 _ _ _ H1 G1). congruence.
Qed.

Lemma elementary_follows T : deterministic T -> elementary T -> exists next, follows next 0 0 T.
Proof. now destruct T. Qed.

Lemma follows_elementary next T : follows next 0 0 T -> elementary T.
Proof. destruct T; [exists next | exists next |]; easy. Qed.

(** From sigma on, T picks each test by the rule [next], which sees only the two counts. *)
Definition follows_from n next sigma T := follows next (zeros n sigma) (ones n sigma) T.

Lemma follows_from_blank n next T : follows_from n next blank T <-> follows next 0 0 T.
Proof. unfold follows_from. now destruct (counts_blank n) as [-> ->]. Qed.

Lemma follows_from_test n next sigma i T0 T1 : (i < n)%nat -> sigma i = None ->
  follows_from n next sigma (Test i T0 T1) <->
  next (zeros n sigma) (ones n sigma) = Some i /\
  follows_from n next (observe sigma i false) T0 /\ follows_from n next (observe sigma i true) T1.
Proof.
  intros Hi unseen. unfold follows_from.
  now destruct (counts_observe n sigma i Hi unseen) as (-> & -> & -> & ->).
Qed.

Lemma node_follows n next T : forall sigma v, legal n T sigma -> follows_from n next sigma T ->
  In v (nodes T sigma) -> legal n (snd v) (fst v) /\ follows_from n next (fst v) (snd v).
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; try easy.
  intros sigma v HT Hf [<-|Hbelow]; [easy|]. destruct HT as (Hi & unseen & L0 & L1).
  apply (follows_from_test _ _ _ _ _ _ Hi unseen) in Hf as (_ & F0 & F1).
  apply in_app_or in Hbelow as [Hv|Hv]; eauto.
Qed.

(** In an elementary strategy, two nodes with the same counts have the same subtree. *)
Lemma same_counts_same_tree n next T v w : legal n T blank -> follows next 0 0 T ->
  In v (nodes T blank) -> In w (nodes T blank) -> as_dag n (fst v) = as_dag n (fst w) ->
  snd w = snd v /\ legal n (snd v) (fst v) /\ legal n (snd v) (fst w).
Proof.
  intros HT Hf%(follows_from_blank n) Hv Hw [= E0 E1].
  destruct (node_follows _ _ _ _ _ HT Hf Hv) as [? Fv], (node_follows _ _ _ _ _ HT Hf Hw) as [? Fw].
  unfold follows_from, zeros, ones in *. rewrite E0, E1 in Fv.
  pose proof (follows_unique _ _ _ _ _ Fw Fv) as E. repeat split; congruence.
Qed.

(** The pruning of T that stops at every node whose name satisfies [stop]. *)
Fixpoint cut (name : partial -> list nat) (stop : list nat -> bool) T sigma :=
  match T with
  | Test i T0 T1 => if stop (name sigma) then Stop
                    else Test i (cut name stop T0 (observe sigma i false))
                                (cut name stop T1 (observe sigma i true))
  | _ => T
  end.

Lemma cut_pruning name stop T : forall sigma, deterministic T -> pruning T (cut name stop T sigma).
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; intros sigma HT.
  - constructor.
  - destruct HT as [H0 H1]. simpl. destruct (stop _); constructor; auto.
  - contradiction.
Qed.

Lemma cut_follows n (stop : list nat -> bool) next T : legal n T blank -> follows next 0 0 T ->
  follows (fun z o => if stop [z; o] then None else next z o) 0 0 (cut (as_dag n) stop T blank).
Proof.
  rewrite <- !(follows_from_blank n). generalize blank.
  induction T as [|i T0 IH0 T1 IH1|]; intros sigma HT Hf; [| |easy].
  - unfold follows_from in *. simpl in *. now destruct (stop _).
  - destruct HT as (? & ? & ? & ?). apply follows_from_test in Hf as (? & ? & ?); trivial.
    cbn [cut]. change (as_dag n sigma) with [zeros n sigma; ones n sigma].
    destruct (stop _) eqn:E.
    + unfold follows_from. simpl. now rewrite E.
    + apply follows_from_test; trivial. rewrite E. auto.
Qed.
