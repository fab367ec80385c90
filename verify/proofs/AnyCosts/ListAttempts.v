(** The cheapest list strategy is gamma-good. This is Lemma B, with the payoff 1 for a 0-certificate
    of the class and with all costs multiplied by the rate of Cheapest.v. *)
From Mbt Require Export AnyCosts.Cheapest AnyCosts.Lists AnyCosts.Levels.

Lemma remaining_after sigma i b lists :
  map (untested (observe sigma i b)) lists = without i (map (untested sigma) lists).
Proof.
  unfold without. rewrite map_map. apply map_ext. induction a as [|j l IH]; simpl; [easy|].
  rewrite IH. unfold observe, update.
  destruct (j =? i)%nat eqn:Hsame, (sigma j); simpl; now rewrite ?Hsame.
Qed.

Lemma remaining_head sigma lists i :
  In i (heads (map (untested sigma) lists)) -> In i (concat lists) /\ sigma i = None.
Proof.
  intros Hi%head_is_member. unfold untested in Hi. rewrite concat_filter_map in Hi.
  now apply in_untested.
Qed.

Lemma all_remaining (sigma : partial) lists :
  (forall i, In i (concat lists) -> sigma i = None) -> map (untested sigma) lists = lists.
Proof.
  intros Hfree. rewrite <- map_id. apply map_ext_in. intros l Hl.
  rewrite <- untested_blank. apply filter_ext_in. intros i Hi.
  rewrite Hfree; [easy | apply in_concat; eauto].
Qed.

Lemma list_strategy_legal n (inside : nat -> Prop) lists T :
  (forall i, In i (concat lists) -> (i < n)%nat /\ inside i) ->
  forall sigma, list_strategy (map (untested sigma) lists) T ->
  legal n T sigma /\ tests_only inside T.
Proof.
  intros Hlists.
  induction T as [|i T0 IH0 T1 IH1|]; simpl; try easy.
  intros sigma ([Hi%Hlists Hfree]%remaining_head & H0 & H1).
  rewrite <- (remaining_after sigma i false) in H0. rewrite <- (remaining_after sigma i true) in H1.
  apply IH0 in H0. apply IH1 in H1. tauto.
Qed.

Lemma expected_cost_scale p c rate T :
  expected_cost p (fun i => rate * c i) T = rate * expected_cost p c T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  all: rewrite ?IH0, ?IH1; ring.
Qed.

Section ListAttempts.
Context {n : nat} {p c : nat -> R} (Hp : probabilities n p) (Hc : costs n c).
Variables (gamma : R) (k : nat) (class : list nat).
Hypotheses (Hgamma : 1 <= gamma) (Hdistinct : NoDup class)
  (Hrange : forall i, In i class -> (i < n)%nat).
Let g := k_of k class.

Definition too_many_zeros (zeros ones : nat) := indicator (length class - zeros <? k)%nat.

Lemma too_many_zeros_nondecreasing : nondecreasing too_many_zeros.
Proof.
  intros zeros ones. unfold too_many_zeros. split; [|lra].
  destruct (Nat.ltb_spec (length class - zeros) k); [|apply indicator_range].
  rewrite (proj2 (Nat.ltb_lt _ _)) by lia. lra.
Qed.

Lemma finds_as_payoff T :
  forall sigma ones, legal n T sigma -> tests_only (fun i => In i class) T ->
  finds n p g false T sigma = payoff p too_many_zeros T (count (seen false sigma) class) ones.
Proof.
  unfold finds. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma ones.
  - intros _ _. rewrite monotone_certificate_0 by now apply k_of_monotone.
    assert (Hcounts :
      (count (possible sigma) class + count (seen false sigma) class = length class)%nat).
    { clear. induction class as [|i others IH]; [easy|]. rewrite !count_cons. unfold possible at 1.
      destruct (seen false sigma i); simpl; lia. }
    unfold too_many_zeros, g, k_of. now rewrite <- Hcounts, Nat.add_sub, Nat.ltb_antisym.
  - intros (_ & Hfree & Hlegal0 & Hlegal1) (Hi & H0 & H1).
    rewrite (IH0 _ ones), (IH1 _ (S ones)), !seen_observe by easy.
    now rewrite !count_update by auto using seen_untested.
  - intros (_ & Hlegal0 & Hlegal1) [H0 H1]. now rewrite (IH0 _ ones), (IH1 _ ones).
Qed.

Variables (sigma : partial) (split : list nat -> list (list nat)).
Hypothesis Hsplit : splits n p c gamma split.
Let left := untested sigma class.
Let lists := split left.
Hypothesis Hcostly : forall i, In i left -> 0 < c i.

Lemma lists_of_left : lists_for p c gamma lists /\ forall i, In i (concat lists) <-> In i left.
Proof.
  apply Hsplit; [now apply NoDup_filter|]. intros i Hi. split; [|auto].
  apply in_untested in Hi as [Hi _]. auto.
Qed.

Lemma listed_left i : In i (concat lists) <-> In i left.
Proof. apply lists_of_left. Qed.

Lemma listed_member i : In i (concat lists) -> (i < n)%nat /\ In i class.
Proof. intros [Hi _]%listed_left%in_untested. auto. Qed.

Lemma scaled_lists_valid rate : 0 <= rate -> valid n p (fun i => rate * c i) gamma lists.
Proof.
  intros Hrate. destruct lists_of_left as [[Hapart Hsorted] _].
  split; [easy | | apply listed_member]. revert Hsorted. apply Forall_impl. intros l Hl.
  apply (sorted_weaken _ _ _ Hl). intros a x _ _ [Hones Hzeros].
  apply (Rmult_le_compat_l rate) in Hones, Hzeros; try easy. split; lra.
Qed.

Theorem list_strategy_competes rate T :
  0 <= rate -> legal n T sigma -> tests_only (fun i => In i left) T ->
  exists A, list_strategy (map (untested sigma) lists) A /\ legal n A sigma /\
    finds n p g false T sigma - gamma * rate * expected_cost p c T
    <= finds n p g false A sigma - rate * expected_cost p c A.
Proof.
  intros Hrate HT Hinside. pose proof (scaled_lists_valid rate Hrate) as Hvalid.
  set (zeros := count (seen false sigma) class).
  destruct (best_attained _ _ _ _ too_many_zeros lists Hvalid zeros 0%nat) as (A & HA & Hbest).
  rewrite <- (all_remaining sigma lists) in HA by now intros i ?%listed_left%in_untested.
  destruct (list_strategy_legal n (fun i => In i class) lists A listed_member sigma HA)
    as [Hlegal Hclass].
  exists A. repeat split; try easy.
  rewrite (finds_as_payoff A sigma 0), (finds_as_payoff T sigma 0); try easy.
  - rewrite Rmult_assoc, <- !(expected_cost_scale p c rate). fold zeros. rewrite <- Hbest.
    apply (lists_compete n) with (inside := fun i => In i left) (sigma := sigma); try easy.
    + intros i Hi%Hc. nra.
    + apply too_many_zeros_nondecreasing.
    + intros i _ Hi _. now apply listed_left.
  - revert HT Hinside. apply tests_only_legal. now intros i _ _ ?%in_untested.
Qed.

Lemma list_strategy_attained rate A : forall tau, list_strategy (map (untested tau) lists) A ->
  attains n p c g left (any_head split left) rate [] tau
          (finds n p g false A tau - rate * expected_cost p c A).
Proof.
  unfold finds.
  induction A as [|i A0 IH0 A1 IH1|]; simpl; [| |easy].
  - intros tau _. apply by_stopping. unfold indicator. lra.
  - intros tau (Hhead & H0 & H1).
    destruct (remaining_head tau lists i Hhead) as [Hi%listed_left Hfree].
    rewrite <- (remaining_after tau i false) in H0. rewrite <- (remaining_after tau i true) in H1.
    apply by_moving with i [].
    + apply (in_map (fun i => [i])), filter_In. now rewrite member_spec.
    + eapply by_testing; [now apply in_untested | now apply IH0 | now apply IH1 | lra].
Qed.

Theorem any_head_competes : competes n p c g left (any_head split left) gamma sigma.
Proof.
  intros rate T Hrate HT Hinside.
  destruct (list_strategy_competes rate T Hrate HT Hinside) as (A & HA & _ & Hprofit).
  apply attains_less with (2 := Hprofit). now apply list_strategy_attained.
Qed.
End ListAttempts.

Lemma any_head_fresh split : fresh_moves (any_head split).
Proof.
  intros vars sigma move _ (i & <- & [Hi Hhead%member_spec]%filter_In)%in_map_iff.
  apply fresh_single, in_untested. now apply remaining_head in Hhead.
Qed.

Theorem attempts_lists_proved : attempts_lists.
Proof.
  intros n p c P gamma Hp Hc HP Hgamma. split; [now apply by_level_splits|]. intros split Hsplit.
  apply good_in_a_class; auto using any_head_fresh; [lra|]. intros j sigma.
  apply any_head_competes; auto using members_distinct, Rlt_le. apply members_range.
Qed.
