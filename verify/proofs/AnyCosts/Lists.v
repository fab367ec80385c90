(** Lemmas A and B: following a few fixed lists loses only a factor gamma in cost.

    [best lists zeros ones] is the greatest expected payoff minus cost of a list strategy. Lemma A
    says that a free look at any variable x, wherever it stands in its list, is worth at most gamma
    times the cost of x. The idea is that the head a of x's list behaves like x with some
    probability lambda, and otherwise has a fixed outcome; we say that a dilutes x. By the
    definition of a list, a costs at most lambda gamma times what x does. Lemma B applies Lemma A to
    each test of an arbitrary strategy. *)
From Mbt Require Export AnyCosts.Expectation.

(** * Removing a variable from the lists *)

Notation size lists := (length (concat lists)).
Notation other_than x := (fun i => negb (i =? x)%nat).

Lemma in_other_than x l i : In i (filter (other_than x) l) <-> In i l /\ i <> x.
Proof. now rewrite filter_In, negb_true_iff, Nat.eqb_neq. Qed.

Lemma other_than_absent x l : ~ In x l -> filter (other_than x) l = l.
Proof.
  induction l as [|i l IH]; simpl; [easy|]. intros Hout.
  destruct (Nat.eqb_spec i x); simpl; [tauto|]. f_equal. tauto.
Qed.

Lemma concat_without x lists : concat (without x lists) = filter (other_than x) (concat lists).
Proof. apply concat_filter_map. Qed.

Lemma in_without x lists i : In i (concat (without x lists)) <-> In i (concat lists) /\ i <> x.
Proof. rewrite concat_without. apply in_other_than. Qed.

Lemma without_comm x y lists : without x (without y lists) = without y (without x lists).
Proof.
  unfold without. rewrite !map_map. apply map_ext. induction a as [|i l IH]; simpl; [easy|].
  destruct (i =? x)%nat eqn:Hx, (i =? y)%nat eqn:Hy; simpl.
  all: rewrite ?Hx, ?Hy; simpl; congruence.
Qed.

Lemma size_without x lists :
  NoDup (concat lists) -> In x (concat lists) -> size lists = S (size (without x lists)).
Proof.
  rewrite concat_without. induction 1 as [|i l Hnew _ IH]; [easy|]. simpl.
  destruct (Nat.eqb_spec i x) as [->|Hne]; simpl.
  - now rewrite other_than_absent.
  - intros [|Hin]; [easy | auto].
Qed.

Lemma in_heads lists a : In a (heads lists) <-> exists l, In (a :: l) lists.
Proof.
  unfold heads. rewrite in_flat_map. split.
  - intros ([|i l] & Hl & Ha); [easy|]. destruct Ha as [<-|[]]. eauto.
  - intros [l Hl]. exists (a :: l). simpl. auto.
Qed.

Lemma head_is_member lists a : In a (heads lists) -> In a (concat lists).
Proof. intros [l Hl]%in_heads. apply in_concat. exists (a :: l). simpl. auto. Qed.

Lemma list_without y a l lists :
  In (a :: l) lists -> a <> y -> In (a :: filter (other_than y) l) (without y lists).
Proof.
  intros Hl Hne%Nat.eqb_neq. apply in_map_iff. exists (a :: l). simpl. now rewrite Hne.
Qed.

Lemma head_without y a lists : In a (heads lists) -> a <> y -> In a (heads (without y lists)).
Proof. rewrite !in_heads. intros [l Hl] Hne. eauto using list_without. Qed.

Lemma distinct_parts (l k : list nat) :
  NoDup (l ++ k) -> NoDup l /\ NoDup k /\ forall x, In x l -> ~ In x k.
Proof.
  induction l as [|i l IH]; simpl; [auto using NoDup_nil|].
  rewrite !NoDup_cons_iff, in_app_iff. intros [Hnew (Hl & Hk & Hapart)%IH].
  repeat split; try tauto. intros x [<-|Hx]; [tauto | auto].
Qed.

Lemma own_list (lists : list (list nat)) l x : NoDup (concat lists) -> In l lists -> In x l ->
  NoDup l /\ forall k, In k lists -> In x k -> k = l.
Proof.
  induction lists as [|first others IH]; simpl; [easy|].
  intros (Hfirst & Hothers & Hapart)%distinct_parts [->|Hl] Hx.
  - split; [easy|]. intros k [|Hk] Hxk; [easy|]. destruct (Hapart x Hx). apply in_concat. eauto.
  - destruct (IH Hothers Hl Hx) as [Hdistinct Hunique]. split; [easy|].
    intros k [<-|Hk] Hxk; [|auto]. destruct (Hapart x Hxk). apply in_concat. eauto.
Qed.

(** x stands behind the head a in its list. *)
Definition behind a x (lists : list (list nat)) := exists l, In (a :: l) lists /\ In x l.

Lemma behind_distinct a x lists : NoDup (concat lists) -> behind a x lists -> a <> x.
Proof.
  intros Hdistinct (l & Hl & Hx) ->.
  now destruct (own_list lists _ x Hdistinct Hl (or_intror Hx)) as [[Hnew _]%NoDup_cons_iff _].
Qed.

Lemma behind_heads a x y lists : NoDup (concat lists) -> behind a x lists ->
  In y (heads (without x lists)) -> In y (heads lists).
Proof.
  intros Hdistinct Hbehind. pose proof (behind_distinct a x lists Hdistinct Hbehind) as Hne.
  destruct Hbehind as (l & Hl & Hx). rewrite !in_heads. intros (rest & (k & Hrest & Hk)%in_map_iff).
  destruct (in_dec Nat.eq_dec x k) as [Hin|Hout].
  - rewrite (proj2 (own_list lists _ x Hdistinct Hl (or_intror Hx)) k Hk Hin) in Hrest.
    apply Nat.eqb_neq in Hne. simpl in Hrest. rewrite Hne in Hrest. injection Hrest as <- _. eauto.
  - rewrite other_than_absent in Hrest by easy. subst k. eauto.
Qed.

Lemma sorted_filter (before : nat -> nat -> Prop) keep l :
  StronglySorted before l -> StronglySorted before (filter keep l).
Proof.
  induction 1 as [|i l _ IH Hfirst]; simpl; [constructor|].
  destruct (keep i); [|easy].
  constructor; [easy|]. rewrite Forall_forall in *. intros j [Hj _]%filter_In. auto.
Qed.

Lemma greatest_of default values :
  let greatest := fold_right Rmax default values in
  (greatest = default \/ In greatest values) /\ default <= greatest /\
  forall v, In v values -> v <= greatest.
Proof.
  induction values as [|w values (Hin & Hdefault & Hall)]; simpl; [intuition lra|].
  pose proof (Rmax_l w (fold_right Rmax default values)).
  pose proof (Rmax_r w (fold_right Rmax default values)). repeat split.
  - apply Rmax_case; tauto.
  - lra.
  - intros v [<-|Hv%Hall]; lra.
Qed.

Section Lists.
Variables (n : nat) (p c : nat -> R) (gamma : R) (g : nat -> nat -> R).
Hypotheses (Hp : probabilities n p) (Hc : costs n c) (Hgamma : 1 <= gamma) (Hg : nondecreasing g).

Record valid lists : Prop := {
  valid_distinct : NoDup (concat lists);
  valid_sorted : Forall (StronglySorted (may_precede p c gamma)) lists;
  valid_range : forall i, In i (concat lists) -> (i < n)%nat
}.

Lemma valid_without x lists : valid lists -> valid (without x lists).
Proof.
  intros [Hdistinct Hsorted Hrange]. split.
  - rewrite concat_without. now apply NoDup_filter.
  - apply Forall_map. revert Hsorted. apply Forall_impl, sorted_filter.
  - intros i [Hi _]%in_without. auto.
Qed.

Lemma smaller_without x lists :
  valid lists -> In x (concat lists) -> (size (without x lists) < size lists)%nat.
Proof. intros [Hdistinct _ _] Hx. rewrite (size_without x lists) by easy. lia. Qed.

(** * The best profit of a list strategy *)

(** The expectation of u after one more draw with the law of x_i, and u after a fixed outcome. *)
Definition draw i (u : nat -> nat -> R) zeros ones :=
  (1 - p i) * u (S zeros) ones + p i * u zeros (S ones).
Definition fixed (b : bool) (u : nat -> nat -> R) zeros ones :=
  if b then u zeros (S ones) else u (S zeros) ones.

Fixpoint best_within (tests : nat) lists zeros ones : R :=
  match tests with
  | O => g zeros ones
  | S fewer => fold_right Rmax (g zeros ones)
      (map (fun i => draw i (best_within fewer (without i lists)) zeros ones - c i) (heads lists))
  end.
Definition best lists := best_within (size lists) lists.
Notation starting_with i lists zeros ones := (draw i (best (without i lists)) zeros ones - c i).

Lemma best_unfold lists zeros ones : valid lists ->
  best lists zeros ones
  = fold_right Rmax (g zeros ones) (map (fun i => starting_with i lists zeros ones) (heads lists)).
Proof.
  intros [Hdistinct _ _].
  pose proof (fun i Hi => size_without i lists Hdistinct (head_is_member lists i Hi)) as Hsize.
  unfold best. destruct (size lists) as [|fewer]; simpl.
  - destruct (heads lists) as [|i others]; [easy|]. discriminate (Hsize i (or_introl eq_refl)).
  - f_equal. apply map_ext_in. intros i Hi%Hsize. now injection Hi as <-.
Qed.

Lemma best_stop lists zeros ones : valid lists -> g zeros ones <= best lists zeros ones.
Proof. intros Hvalid. rewrite best_unfold by easy. apply (proj1 (proj2 (greatest_of _ _))). Qed.

Lemma best_head i lists zeros ones : valid lists -> In i (heads lists) ->
  starting_with i lists zeros ones <= best lists zeros ones.
Proof.
  intros Hvalid Hi. rewrite (best_unfold lists) by easy.
  now apply (proj2 (proj2 (greatest_of _ _))), (in_map (fun i => starting_with i lists zeros ones)).
Qed.

Lemma best_cases lists zeros ones : valid lists ->
  best lists zeros ones = g zeros ones \/
  exists i, In i (heads lists) /\ best lists zeros ones = starting_with i lists zeros ones.
Proof.
  intros Hvalid. rewrite (best_unfold lists) by easy.
  edestruct greatest_of as [[Hstop|(i & Hvalue & Hi)%in_map_iff] _]; [left; exact Hstop|].
  right. now exists i.
Qed.

Lemma best_attained lists : valid lists -> forall zeros ones,
  exists T, list_strategy lists T /\
            best lists zeros ones = payoff p g T zeros ones - expected_cost p c T.
Proof.
  induction lists as [lists IH] using (induction_ltof1 _ (fun lists => size lists)).
  intros Hvalid zeros ones. destruct (best_cases lists zeros ones Hvalid) as [->|(i & Hi & ->)].
  - exists Stop. simpl. split; [easy | ring].
  - specialize (IH _ (smaller_without i lists Hvalid (head_is_member _ _ Hi))
                     (valid_without i _ Hvalid)).
    unfold draw.
    destruct (IH (S zeros) ones) as (T0 & H0 & ->), (IH zeros (S ones)) as (T1 & H1 & ->).
    exists (Test i T0 T1). simpl. split; [easy | ring].
Qed.

Lemma best_bounds T : forall lists zeros ones, valid lists -> list_strategy lists T ->
  payoff p g T zeros ones - expected_cost p c T <= best lists zeros ones.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; simpl; [| |easy].
  - intros lists zeros ones Hvalid _. pose proof (best_stop lists zeros ones Hvalid). lra.
  - intros lists zeros ones Hvalid (Hi & H0 & H1).
    pose proof (valid_without i lists Hvalid) as Hrest.
    pose proof (Hp i (valid_range lists Hvalid i (head_is_member _ _ Hi))) as Hpi.
    pose proof (mix_le Hpi (IH0 _ (S zeros) ones Hrest H0) (IH1 _ zeros (S ones) Hrest H1)).
    pose proof (best_head i lists zeros ones Hvalid Hi). unfold draw in *. lra.
Qed.

(** * Lemma A *)

(** With probability lambda, a behaves like x. Otherwise its outcome is b. *)
Record dilutes a x (lambda : R) (b : bool) : Prop := {
  dilutes_range : 0 <= lambda <= 1;
  dilutes_law : p a = lambda * p x + (1 - lambda) * indicator b;
  dilutes_cost : c a <= lambda * (gamma * c x)
}.

Lemma precedes_dilutes a x : (a < n)%nat -> (x < n)%nat -> may_precede p c gamma a x ->
  exists lambda b, dilutes a x lambda b.
Proof.
  intros Ha%Hp Hx%Hp [Hones Hzeros]. destruct (Rtotal_order (p a) (p x)) as [Hless|[Hsame|Hmore]].
  - assert (Hlambda : p a / p x * p x = p a) by (field; lra).
    exists (p a / p x), false. set (lambda := p a / p x) in *. rewrite <- Hlambda in Hones.
    split; simpl; nra.
  - exists 1, false. rewrite Hsame in *. split; simpl; lra.
  - assert (Hlambda : (1 - p a) / (1 - p x) * (1 - p x) = 1 - p a) by (field; lra).
    exists ((1 - p a) / (1 - p x)), true. set (lambda := (1 - p a) / (1 - p x)) in *.
    rewrite <- Hlambda in Hzeros. split; simpl; nra.
Qed.

Lemma draw_diluted a x lambda b u zeros ones : dilutes a x lambda b ->
  draw a u zeros ones = lambda * draw x u zeros ones + (1 - lambda) * fixed b u zeros ones.
Proof. intros [_ Hlaw _]. unfold draw, fixed. rewrite Hlaw. destruct b; simpl; ring. Qed.

Lemma draw_mixture i u v w lambda b extra zeros ones : (i < n)%nat ->
  (forall z o, u z o <= lambda * v z o + (1 - lambda) * fixed b w z o + extra) ->
  draw i u zeros ones
  <= lambda * draw i v zeros ones + (1 - lambda) * fixed b (draw i w) zeros ones + extra.
Proof.
  intros Hi Hbound. pose proof (mix_le (Hp i Hi) (Hbound (S zeros) ones) (Hbound zeros (S ones))).
  unfold draw, fixed in *. destruct b; lra.
Qed.

Definition look_is_worth_its_cost x lists := forall zeros ones,
  draw x (best (without x lists)) zeros ones <= best lists zeros ones + gamma * c x.

(** To have a at the head of the list, without x, is no better than to have x in its place with
    probability lambda and the outcome b otherwise. The induction is on the other lists. *)
Lemma diluted_head a x lambda b :
  dilutes a x lambda b -> forall lists, valid lists -> behind a x lists ->
  (forall rest, (size rest < size lists)%nat -> valid rest -> In x (concat rest) ->
                look_is_worth_its_cost x rest) ->
  forall zeros ones,
  best (without x lists) zeros ones
  <= lambda * best (without a lists) zeros ones
     + (1 - lambda) * fixed b (best (without x (without a lists))) zeros ones
     + (lambda * (gamma * c x) - c a).
Proof.
  intros Hdilutes. pose proof Hdilutes as [Hlambda _ Hcheap].
  induction lists as [lists IH] using (induction_ltof1 _ (fun lists => size lists)).
  intros Hvalid Hbehind Hsmaller zeros ones. pose proof Hvalid as [Hdistinct _ Hrange].
  pose proof (valid_without a lists Hvalid) as Hvalid_a.
  pose proof (valid_without x _ Hvalid_a) as Hvalid_ax.
  destruct (best_cases _ zeros ones (valid_without x lists Hvalid)) as [->|(y & Hy & ->)].
  - (* The best list strategy stops. *)
    pose proof (best_stop _ zeros ones Hvalid_a).
    assert (g zeros ones <= fixed b (best (without x (without a lists))) zeros ones).
    { destruct b; simpl.
      all: apply Rle_trans with (2 := best_stop _ _ _ Hvalid_ax); apply Hg. }
    nra.
  - pose proof (head_is_member _ _ Hy) as [Hmember Hyx]%in_without.
    apply (behind_heads a x y lists Hdistinct Hbehind) in Hy.
    pose proof (smaller_without y lists Hvalid Hmember) as Hless.
    destruct (Nat.eq_dec y a) as [->|Hya].
    + (* It tests a. *)
      assert (Hx : In x (concat (without a lists))).
      { destruct Hbehind as (l & Hl & Hx). apply in_without. split; [|auto].
        apply in_concat. exists (a :: l). simpl. auto. }
      pose proof (Hsmaller _ Hless Hvalid_a Hx zeros ones).
      rewrite (without_comm a x), (draw_diluted a x lambda b) by easy. nra.
    + (* It tests the head y of another list, and both terms on the right can do the same. *)
      assert (Hstill : behind a x (without y lists)).
      { destruct Hbehind as (l & Hl & Hx). exists (filter (other_than y) l).
        rewrite in_other_than. auto using list_without. }
      specialize (IH _ Hless (valid_without y lists Hvalid) Hstill
                     (fun rest Hrest => Hsmaller rest (Nat.lt_trans _ _ _ Hrest Hless))).
      rewrite (without_comm a y), !(without_comm x y) in IH.
      apply (draw_mixture y _ _ _ _ _ _ zeros ones (Hrange y Hmember)) in IH.
      pose proof (head_without a y lists Hy Hya) as Hy_a.
      pose proof (head_without x y _ Hy_a Hyx) as Hy_ax.
      pose proof (best_head y _ zeros ones Hvalid_a Hy_a) as Hfirst.
      assert (Hsecond :
        fixed b (draw y (best (without y (without x (without a lists))))) zeros ones - c y
        <= fixed b (best (without x (without a lists))) zeros ones).
      { destruct b; now apply best_head. }
      pose proof (mix_le Hlambda Hsecond Hfirst). lra.
Qed.

Theorem free_look x lists : valid lists -> In x (concat lists) -> look_is_worth_its_cost x lists.
Proof.
  induction lists as [lists IH] using (induction_ltof1 _ (fun lists => size lists)).
  intros Hvalid Hx zeros ones. pose proof Hvalid as [Hdistinct Hsorted Hrange].
  pose proof (Hrange x Hx) as Hxn. pose proof Hx as ([|a l] & Hl & Hin)%in_concat; [easy|].
  assert (Hhead : In a (heads lists)) by (apply in_heads; eauto).
  pose proof (best_head a lists zeros ones Hvalid Hhead) as Htest_a.
  destruct Hin as [->|Hin]; [pose proof (Hc x Hxn); nra|].
  assert (Hbehind : behind a x lists) by now exists l.
  apply head_is_member in Hhead.
  destruct (precedes_dilutes a x (Hrange a Hhead) Hxn) as (lambda & b & Hdilutes).
  { rewrite Forall_forall in Hsorted. apply Hsorted, StronglySorted_inv, proj2 in Hl.
    rewrite Forall_forall in Hl. auto. }
  pose proof (diluted_head a x lambda b Hdilutes lists Hvalid Hbehind IH) as Hmixture.
  apply (draw_mixture x _ _ _ _ _ _ zeros ones Hxn) in Hmixture.
  assert (Hlater : fixed b (draw x (best (without x (without a lists)))) zeros ones
                   <= fixed b (best (without a lists)) zeros ones + gamma * c x).
  { pose proof (behind_distinct a x lists Hdistinct Hbehind).
    assert (Hx_a : In x (concat (without a lists))) by (apply in_without; auto).
    pose proof (smaller_without a lists Hvalid Hhead).
    destruct b; apply IH; auto using valid_without. }
  rewrite (draw_diluted a x lambda b) in Htest_a by easy. destruct Hdilutes as [Hlambda _ _]. nra.
Qed.

(** * Lemma B *)

Theorem lists_compete inside T : forall (sigma : partial) lists zeros ones,
  valid lists -> legal n T sigma -> tests_only inside T ->
  (forall i, (i < n)%nat -> inside i -> sigma i = None -> In i (concat lists)) ->
  payoff p g T zeros ones - gamma * expected_cost p c T <= best lists zeros ones.
Proof.
  induction T as [|x T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma lists zeros ones Hvalid.
  - intros _ _ _. pose proof (best_stop lists zeros ones Hvalid). lra.
  - intros (Hx & Hfree & Hlegal0 & Hlegal1) (Hinside & H0 & H1) Hlisted.
    assert (Hrest : forall b i, (i < n)%nat -> inside i -> observe sigma x b i = None ->
                                In i (concat (without x lists))).
    { intros b i. rewrite in_without. unfold observe, update.
      destruct (Nat.eqb_spec i x); [easy | auto]. }
    specialize (IH0 _ _ (S zeros) ones (valid_without x _ Hvalid) Hlegal0 H0 (Hrest false)).
    specialize (IH1 _ _ zeros (S ones) (valid_without x _ Hvalid) Hlegal1 H1 (Hrest true)).
    pose proof (mix_le (Hp x Hx) IH0 IH1).
    pose proof (free_look x lists Hvalid (Hlisted x Hx Hinside Hfree) zeros ones). unfold draw in *.
    lra.
  - intros (Ha & Hlegal0 & Hlegal1) [H0 H1] Hlisted.
    specialize (IH0 _ _ zeros ones Hvalid Hlegal0 H0 Hlisted).
    specialize (IH1 _ _ zeros ones Hvalid Hlegal1 H1 Hlisted). pose proof (mix_le Ha IH1 IH0). lra.
Qed.
End Lists.

Theorem lemma_a_proved : lemma_a.
Proof.
  intros n p c gamma g lists x T0 T1 Hp Hc Hgamma Hg [Hdistinct Hsorted] Hrange Hx H0 H1. cbv zeta.
  assert (Hvalid : valid n p c gamma lists).
  { split; try easy. now intros i ?%Hrange%in_variables. }
  destruct (best_attained n p c gamma g lists Hvalid 0%nat 0%nat) as (T & HT & Hbest).
  exists T. split; [easy|]. pose proof (valid_without n p c gamma x lists Hvalid) as Hrest.
  apply (best_bounds n p c gamma g Hp _ _ 1%nat 0%nat Hrest) in H0.
  apply (best_bounds n p c gamma g Hp _ _ 0%nat 1%nat Hrest) in H1.
  pose proof (mix_le (Hp x (valid_range _ _ _ _ _ Hvalid x Hx)) H0 H1).
  pose proof (free_look n p c gamma g Hp Hc Hgamma Hg x lists Hvalid Hx 0%nat 0%nat).
  unfold draw in *. simpl. lra.
Qed.

Theorem lemma_b_proved : lemma_b.
Proof.
  intros n p c gamma g lists S Hp Hc Hgamma Hg [Hdistinct Hsorted] Hperm Hlegal.
  assert (Hvalid : valid n p c gamma lists).
  { split; try easy. now intros i ?%(Permutation_in _ Hperm)%in_variables. }
  destruct (best_attained n p c gamma g lists Hvalid 0%nat 0%nat) as (T & HT & Hbest).
  exists T. split; [easy|]. rewrite <- Hbest.
  apply (lists_compete n p c gamma g Hp Hc Hgamma Hg (fun _ => True) S blank);
    auto using tests_only_anything.
  intros i Hi%in_variables _ _. now apply (Permutation_in _ (Permutation_sym Hperm)).
Qed.
