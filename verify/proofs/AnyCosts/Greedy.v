(** The potential that pays for the greedy steps, on any matroid.

    The greedy strategy tests by increasing c / p and skips what is spanned. The potential is its
    E[cost * 1{f = 1}] from the outcomes so far. Three facts are proved of it. No test raises it in
    expectation. A greedy test lowers it by the test's cost times P(f = 1). And no test lowers it by
    more than that, so it starts at or below E[cost * 1{f = 1}] of any strategy that evaluates f.
    The last two come from one inequality, [exchange], on the order of two tests. *)
From Mbt Require Export AnyCosts.Spanning.

Section Greedy.
Context {n : nat} {p c : nat -> R} {M : assignment -> bool}.
Hypotheses (Hp : probabilities n p) (Hc : costs n c) (HM : matroid n M).
Let f := has_basis n M.
Notation reliability := (chance_true n p f).

Definition useful (sigma : partial) e := if sigma e then false else unspanned n M sigma e.

(** What testing e now, if it is useful, adds to E[cost * 1{f = 1}]. *)
Definition weight e sigma := indicator (useful sigma e) * (c e * reliability sigma).

Fixpoint cost_of_order (order : list nat) sigma : R :=
  match order with
  | [] => 0
  | e :: later => weight e sigma + reveal p e (cost_of_order later) sigma
  end.

Lemma useful_spec sigma e :
  useful sigma e = true <-> sigma e = None /\ unspanned n M sigma e = true.
Proof. unfold useful. destruct (sigma e); intuition congruence. Qed.

Lemma useful_earlier (sigma : partial) x b e :
  sigma x = None -> useful (observe sigma x b) e = true -> useful sigma e = true.
Proof.
  intros Hx. rewrite !useful_spec. destruct (Nat.eq_dec e x) as [->|Hne].
  - now rewrite observe_same.
  - rewrite observe_other by easy. intros [He Hunspanned]. split; [easy|].
    destruct (unspanned n M sigma e) eqn:Hspanned; [easy|].
    now rewrite (spanned_lasting HM) in Hunspanned.
Qed.

Lemma weight_range e sigma : (e < n)%nat -> 0 <= weight e sigma <= c e * reliability sigma.
Proof.
  intros He. pose proof (Hc e He). pose proof (chance_true_range Hp f sigma).
  unfold weight. destruct (useful sigma e); simpl; nra.
Qed.

(** * The order of two tests *)

Definition parallel sigma x e :=
  useful sigma x && useful sigma e && negb (unspanned n M (observe sigma x true) e).

Lemma parallel_sym sigma x e : x <> e -> parallel sigma x e = true -> parallel sigma e x = true.
Proof.
  unfold parallel. rewrite !andb_true_iff, !negb_true_iff. intros Hne [[Hx He] Hspans].
  repeat split; try easy. apply (spans_back HM); try easy. now apply useful_spec.
Qed.

Lemma parallel_reliability sigma x e : (x < n)%nat -> (e < n)%nat -> x <> e ->
  parallel sigma x e = true ->
  reliability (observe sigma x true) = reliability (observe (observe sigma x true) e true).
Proof.
  intros Hx He Hne [[_ [Hfree _]%useful_spec]%andb_prop Hspans%negb_true_iff]%andb_prop.
  symmetry. apply (spanned_is_irrelevant HM); try easy. now rewrite observe_other by auto.
Qed.

Lemma reveal_own_weight e sigma : reveal p e (weight e) sigma = 0.
Proof.
  unfold reveal, branch, weight, useful. rewrite !observe_same. destruct (sigma e); simpl; ring.
Qed.

(** Revealing x saves the test of e only if the two are parallel and x is 1. *)
Lemma reveal_weight x e sigma : (x < n)%nat -> x <> e ->
  reveal p x (weight e) sigma
  = weight e sigma
    - indicator (parallel sigma x e) * (c e * p x * reliability (observe sigma x true)).
Proof.
  intros Hx Hne. unfold reveal, branch, weight, parallel, useful.
  rewrite !observe_other by auto.
  destruct (sigma x) eqn:Hfree; [simpl; ring|].
  destruct (sigma e).
  { rewrite andb_false_r. simpl. ring. }
  rewrite unspanned_after_zero, (chance_true_split f x sigma) by easy.
  destruct (unspanned n M sigma e) eqn:He.
  - destruct (unspanned n M (observe sigma x true) e) eqn:Hafter.
    + rewrite andb_false_r. simpl. ring.
    + destruct (spans_back HM sigma x e Hne He Hafter) as [-> _]. simpl. ring.
  - rewrite (spanned_lasting HM), andb_false_r by easy. simpl. ring.
Qed.

(** Of two tests, the one of lesser c / p should come first. *)
Lemma exchange e x sigma : (e < n)%nat -> (x < n)%nat -> x <> e ->
  (useful sigma x = true -> c e * p x <= c x * p e) ->
  weight e sigma + reveal p e (weight x) sigma <= weight x sigma + reveal p x (weight e) sigma.
Proof.
  intros He Hx Hne Hratio. rewrite !reveal_weight by auto.
  assert (Hsym : parallel sigma e x = parallel sigma x e).
  { apply eq_true_iff_eq. split; apply parallel_sym; auto. }
  rewrite Hsym. destruct (parallel sigma x e) eqn:Hparallel; simpl; [|lra].
  assert (Hsame : reliability (observe sigma e true) = reliability (observe sigma x true)).
  { rewrite (parallel_reliability sigma x e), (parallel_reliability sigma e x) by auto.
    now rewrite observe_comm by auto. }
  apply andb_prop in Hparallel as [[Huseful%Hratio _]%andb_prop _].
  rewrite Hsame. pose proof (chance_true_range Hp f (observe sigma x true)). nra.
Qed.

(** * The cost of an order *)

Notation in_range := (Forall (fun i => (i < n)%nat)).

Lemma reveal_order x e later sigma :
  reveal p x (cost_of_order (e :: later)) sigma
  = reveal p x (weight e) sigma + reveal p e (reveal p x (cost_of_order later)) sigma.
Proof. rewrite reveal_comm. apply reveal_plus. Qed.

Lemma order_nonneg order : in_range order -> forall sigma, 0 <= cost_of_order order sigma.
Proof.
  induction 1 as [|e later He _ IH]; simpl; [now right|]. intros sigma.
  apply Rplus_le_le_0_compat; [now apply weight_range|].
  unfold reveal, branch. destruct (sigma e); auto using mix_nonneg.
Qed.

Lemma order_decided order sigma : decided n f sigma = true -> cost_of_order order sigma = 0.
Proof.
  revert sigma.
  induction order as [|e later IH]; simpl; [easy|]. intros sigma Hdecided.
  assert (Hweight : weight e sigma = 0).
  { unfold weight, useful. apply orb_prop in Hdecided as [Hzero|Hone].
    - rewrite (chance_true_certificate f (has_basis_local HM) false) by easy. simpl. ring.
    - rewrite (all_spanned HM) by easy. destruct (sigma e); simpl; ring. }
  rewrite Hweight. unfold reveal, branch. destruct (sigma e) eqn:Hfree.
  - rewrite IH by easy. ring.
  - rewrite !IH by now apply (decided_lasting n f (has_basis_local HM)). ring.
Qed.

Lemma order_falls order x : in_range order -> (x < n)%nat ->
  forall sigma, reveal p x (cost_of_order order) sigma <= cost_of_order order sigma.
Proof.
  intros Horder Hx. induction Horder as [|e later He _ IH]; intros sigma.
  - unfold reveal, branch. simpl. destruct (sigma x); lra.
  - rewrite reveal_order. apply Rplus_le_compat; [|now apply (reveal_le p n)].
    destruct (Nat.eq_dec x e) as [->|Hne].
    + rewrite reveal_own_weight. now apply weight_range.
    + rewrite reveal_weight by easy. destruct (parallel sigma x e); simpl; [|lra].
      assert (0 <= c e * p x) by (apply Rmult_le_pos; [now apply Hc | now apply Hp]).
      pose proof (chance_true_range Hp f (observe sigma x true)). nra.
Qed.

Lemma order_own_head e later sigma :
  cost_of_order (e :: later) sigma = weight e sigma + reveal p e (cost_of_order (e :: later)) sigma.
Proof. rewrite reveal_order, reveal_own_weight, reveal_twice. simpl. ring. Qed.

(** Moving the best useful test to the front does not make any order cost more. *)
Lemma best_to_front order e : in_range order -> (e < n)%nat -> In e order -> forall sigma,
  (forall x, (x < n)%nat -> useful sigma x = true -> c e * p x <= c x * p e) ->
  weight e sigma + reveal p e (cost_of_order order) sigma <= cost_of_order order sigma.
Proof.
  intros Horder He. induction Horder as [|x later Hx _ IH]; [easy|]. intros Hin sigma Hbest.
  destruct (Nat.eq_dec x e) as [->|Hne]; [rewrite <- order_own_head; lra|].
  destruct Hin as [|Hin]; [easy|].
  assert (Hlater : reveal p x (fun tau => weight e tau + reveal p e (cost_of_order later) tau) sigma
                   <= reveal p x (cost_of_order later) sigma).
  { apply (reveal_le p n); eauto using useful_earlier. }
  rewrite reveal_plus in Hlater. rewrite reveal_order.
  pose proof (exchange e x sigma He Hx Hne (Hbest x Hx)). simpl. lra.
Qed.

Definition by_ratio := StronglySorted (fun e x => c e * p x <= c x * p e).

(** Moving any test to the front does not make the greedy order cheaper. *)
Lemma any_to_front order x : in_range order -> by_ratio order -> (x < n)%nat -> In x order ->
  forall sigma,
  cost_of_order order sigma <= weight x sigma + reveal p x (cost_of_order order) sigma.
Proof.
  intros Horder Hsorted Hx. induction Horder as [|e later He _ IH]; [easy|]. intros Hin sigma.
  destruct (Nat.eq_dec x e) as [->|Hne]; [rewrite <- order_own_head; lra|].
  destruct Hin as [|Hin]; [congruence|].
  apply StronglySorted_inv in Hsorted as [Hsorted Hfirst]. rewrite Forall_forall in Hfirst.
  assert (Hlater :
    reveal p e (cost_of_order later) sigma
    <= reveal p e (fun tau => weight x tau + reveal p x (cost_of_order later) tau) sigma).
  { apply (reveal_le p n); auto. }
  rewrite reveal_plus in Hlater. rewrite reveal_order.
  pose proof (exchange e x sigma He Hx Hne (fun _ => Hfirst x Hin)). simpl. lra.
Qed.

(** The key p / (c + p) sorts as c / p does, and has a value where c or p is 0. *)
Lemma greedy_order_exists : exists order, (forall i, In i order <-> (i < n)%nat) /\ by_ratio order.
Proof.
  destruct (sort_decreasing (fun i => p i / (c i + p i)) (variables n))
    as (order & Hperm & Hsorted).
  assert (Hmembers : forall i, In i order <-> (i < n)%nat).
  { intros i. rewrite <- in_variables. split; now apply Permutation_in. }
  exists order. split; [easy|].
  apply (sorted_weaken _ _ _ Hsorted). intros e x He%Hmembers Hx%Hmembers Hfirst.
  pose proof (Hp e He). pose proof (Hp x Hx). pose proof (Hc e He). pose proof (Hc x Hx).
  destruct (Req_dec (c e) 0) as [->|Hcostly]; [nra|].
  destruct (Req_dec (p x) 0) as [->|Hpossible]; [nra|].
  apply -> ratio_le in Hfirst; lra.
Qed.

(** * The potential *)

Record greedy_potential (G : partial -> R) : Prop := {
  potential_nonneg : forall sigma, 0 <= G sigma;
  potential_falls : forall T sigma, proper n T -> average p T G sigma <= G sigma;
  potential_pays : forall e sigma, (e < n)%nat -> useful sigma e = true ->
    (forall x, (x < n)%nat -> useful sigma x = true -> c e * p x <= c x * p e) ->
    c e * reliability sigma + reveal p e G sigma <= G sigma;
  potential_start : forall T, evaluates n f T -> G blank <= cost_when n p c f true T blank
}.

Lemma greedy_order_is_best order T sigma :
  (forall i, In i order <-> (i < n)%nat) -> in_range order -> by_ratio order ->
  legal n T sigma -> always (fun tau => decided n f tau = true) T sigma ->
  cost_of_order order sigma <= cost_when n p c f true T sigma.
Proof.
  intros Hmembers Hrange Hsorted. revert sigma.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - intros _ Hdecided. now right; apply order_decided.
  - intros (Hi & Hfree & Hlegal0 & Hlegal1) [Hends0 Hends1].
    pose proof (any_to_front order i Hrange Hsorted Hi (proj2 (Hmembers i) Hi) sigma) as Hfront.
    rewrite reveal_untested in Hfront by easy.
    pose proof (mix_le (Hp i Hi) (IH0 _ Hlegal0 Hends0) (IH1 _ Hlegal1 Hends1)).
    pose proof (weight_range i sigma Hi). lra.
  - intros (Ha & Hlegal0 & Hlegal1) [Hends0 Hends1].
    pose proof (mix_le Ha (IH1 _ Hlegal1 Hends1) (IH0 _ Hlegal0 Hends0)). lra.
Qed.

Theorem greedy_potential_exists : exists G, greedy_potential G.
Proof.
  destruct greedy_order_exists as (order & Hmembers & Hsorted).
  assert (Hrange : in_range order) by (apply Forall_forall; apply Hmembers).
  exists (cost_of_order order). split.
  - now apply order_nonneg.
  - intros T sigma HT.
    assert (Hrising : rising p n (fun tau => 0 + -1 * cost_of_order order tau)).
    { intros i tau Hi. generalize (order_falls order i Hrange Hi tau).
      unfold reveal, branch. destruct (tau i); lra. }
    pose proof (rising_average p n Hp T _ sigma Hrising HT) as Haverage.
    rewrite average_affine in Haverage. lra.
  - intros e sigma He Huseful Hbest.
    pose proof (best_to_front order e Hrange He (proj2 (Hmembers e) He) sigma Hbest) as Hfront.
    unfold weight in Hfront. rewrite Huseful in Hfront. simpl in Hfront. lra.
  - intros T [Hlegal Hends]. now apply greedy_order_is_best.
Qed.
End Greedy.

Arguments useful : clear implicits.
Arguments greedy_potential : clear implicits.
