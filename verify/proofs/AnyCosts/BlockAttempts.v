(** The cheapest block strategy is alpha-good. A block strategy can follow any list strategy, by
    always having tested the rounded set of Rounding.v; we call it the list strategy's shadow. The
    shadow knows all that the list strategy knows, so it succeeds as often. On every run it pays at
    most [overhead], which is 1 + 2 (L + 1) / M, times as much. *)
From Mbt Require Export AnyCosts.ListAttempts AnyCosts.Rounding.

Lemma subsets_fresh vars : NoDup vars ->
  forall block, In block (nonempty_subsets vars) -> NoDup block /\ incl block vars.
Proof.
  induction 1 as [|i later Hnew _ IH]; simpl; [easy|].
  intros block [<-|[(rest & <- & [Hrest Hincl]%IH)%in_map_iff|[Hblock Hincl]%IH]%in_app_iff].
  - split; [now repeat constructor | auto using incl_nil_l with datatypes].
  - split; [constructor; auto | auto with datatypes].
  - auto with datatypes.
Qed.

Lemma filter_is_a_subset keep vars :
  filter keep vars = [] \/ In (filter keep vars) (nonempty_subsets vars).
Proof.
  induction vars as [|i later IH]; simpl; [now left|]. rewrite in_app_iff.
  destruct (keep i), IH as [->|IH]; auto 6 using in_map.
Qed.

Lemma any_block_fresh p c gamma M : fresh_moves (any_block p c gamma M).
Proof.
  intros vars sigma move Hdistinct [Hmove _]%filter_In.
  apply subsets_fresh; [now apply NoDup_filter | easy].
Qed.

Section Shadow.
Context {n : nat} {p c : nat -> R} (Hp : probabilities n p).
Variables (gamma : R) (M size : nat) (g : assignment -> bool) (vars : list nat) (rate : R).
Hypotheses (Hgamma : 1 < gamma) (HM : (0 < M)%nat) (Hg : local n g) (Hrate : 0 <= rate).
Hypotheses (Hdistinct : NoDup vars) (Hrange : forall i, In i vars -> (i < n)%nat).
Hypotheses (Hvars : forall i, In i vars -> priced p c i) (Hsize : (length vars <= size)%nat).
Notation lists := (by_level p c gamma vars).
Notation rounded := (rounded p c gamma M vars).
Notation total := (total p c gamma vars).
Notation overhead := (overhead gamma M size).
Notation attains := (attains n p c g vars (any_block p c gamma M vars) rate).

(** The profit of T when it pays the overhead, and pays for known outcomes too. *)
Fixpoint charged T (tau : partial) : R :=
  match T with
  | Stop => indicator (certificate n g false tau)
  | Test i T0 T1 =>
      branch p i (fun b => if b then charged T1 else charged T0) tau - overhead * rate * c i
  | Coin a T0 T1 => a * charged T0 tau + (1 - a) * charged T1 tau
  end.

Lemma charged_fresh T : forall tau, legal n T tau ->
  charged T tau = finds n p g false T tau - overhead * rate * expected_cost p c T.
Proof.
  unfold finds. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros tau.
  - intros _. unfold indicator. ring.
  - unfold branch. intros (_ & -> & H0 & H1). rewrite IH0, IH1 by easy. ring.
  - intros (_ & H0 & H1). rewrite IH0, IH1 by easy. ring.
Qed.

Lemma charged_rising T : proper n T -> rising p n (charged T).
Proof.
  induction T as [|j T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - intros _. now apply lasting_rising, certificate_lasting.
  - intros (Hj & H0%IH0 & H1%IH1) i tau Hi.
    set (next := fun b : bool => if b then charged T1 else charged T0).
    assert (Hlater : branch p j next tau <= reveal p i (branch p j next) tau).
    { rewrite reveal_branch. apply (branch_le p n Hp); [easy|].
      intros [] rho; simpl; auto. }
    revert Hlater. generalize (branch p j next). unfold reveal, branch. intros u.
    destruct (tau i); lra.
  - intros (Ha & H0%IH0 & H1%IH1) i tau Hi. generalize (mix_le Ha (H1 i tau Hi) (H0 i tau Hi)).
    unfold reveal, branch. destruct (tau i); lra.
Qed.

(** The profit that the shadow can still make. It has already paid for its own tests, so their cost
    is added back. [extra] is the charge for the tests that the list strategy has made so far. *)
Let worth T extra tau := charged T tau + rate * spent c tau vars - extra.

Lemma through_block T extra block : proper n T -> forall tau : partial, fresh vars tau block ->
  (forall after : partial, (forall i, after i = None <-> tau i = None /\ ~ In i block) ->
                           attains [] after (worth T extra after)) ->
  attains block tau (worth T extra tau).
Proof.
  intros HT. induction block as [|i rest IH]; intros tau Hfresh Hafter.
  - apply Hafter. simpl. tauto.
  - pose proof (proj2 Hfresh i (or_introl eq_refl)) as Hi.
    assert (Hnext : forall b, attains rest (observe tau i b) (worth T extra (observe tau i b))).
    { intros b. apply IH; [now apply fresh_rest|]. intros after Hknown. apply Hafter. intros j.
      rewrite Hknown. unfold observe, update. simpl.
      destruct (Nat.eqb_spec j i); intuition congruence. }
    apply (by_testing _ _ _ _ _ _ _ _ _ _ _ _ _ Hi (Hnext false) (Hnext true)).
    unfold worth. rewrite !spent_after by easy. apply in_untested in Hi as [Hi%Hrange Hfree].
    pose proof (charged_rising T HT i tau Hi) as Hrising.
    rewrite reveal_untested in Hrising by easy. lra.
Qed.

Definition has_tested (tau : partial) X := forall i, In i vars -> (tau i = None <-> ~ In i X).

Lemma tested_member tau X i : has_tested tau X -> In i vars -> tau i <> None -> In i X.
Proof. intros Htested Hi%Htested Hknown. destruct (in_dec Nat.eq_dec i X); tauto. Qed.

(** One move leads from a tested set to any larger set of the family. *)
Lemma move_up T extra tau X larger : proper n T -> has_tested tau X -> incl X larger ->
  In (filter (member larger) vars) (family p c gamma M vars) ->
  (forall after, has_tested after larger -> attains [] after (worth T extra after)) ->
  attains [] tau (worth T extra tau).
Proof.
  intros HT Htested Hincl Hfamily Hafter. set (block := filter (member larger) (untested tau vars)).
  assert (Hblock : forall i, In i block <-> (In i vars /\ tau i = None) /\ In i larger).
  { intros i. unfold block. now rewrite filter_In, in_untested, member_spec. }
  assert (Hthrough : attains block tau (worth T extra tau)).
  { apply through_block;
      [easy | split; [now apply NoDup_filter, NoDup_filter | apply incl_filter] |].
    intros after Hknown. apply Hafter. intros i Hi. rewrite Hknown, Hblock.
    specialize (Htested i Hi). specialize (Hincl i). tauto. }
  assert (Hcompletes : filter (fun i => if tau i then true else member block i) vars
                       = filter (member larger) vars).
  { apply filter_ext_in. intros i Hi. apply eq_true_iff_eq. destruct (tau i) eqn:Hknown.
    - rewrite member_spec. split; [intros _ | easy].
      apply Hincl, (tested_member tau); [easy | easy | congruence].
    - rewrite !member_spec, Hblock. tauto. }
  pose proof (filter_is_a_subset (member larger) (untested tau vars)) as Hsubset.
  fold block in Hsubset.
  destruct block as [|i rest]; [easy|]. apply by_moving with i rest; [|easy].
  apply filter_In. split; [now destruct Hsubset|]. rewrite Hcompletes. now destruct (in_dec _ _ _).
Qed.

(** The list strategy T has tested what rho knows, and its shadow the rounding of that. *)
Lemma shadow T : proper n T -> forall rho tau,
  list_strategy (map (untested rho) lists) T -> has_tested tau (rounded rho) ->
  attains [] tau (worth T (rate * overhead * total rho) tau).
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; intros HT rho tau; [| |easy].
  - intros _ Htested. apply by_stopping.
    assert (Hspent : spent c tau vars <= sum c (rounded rho)).
    { apply spent_within; eauto using tested_member. now intros i [_ Hi]%rounded_incl%Hvars. }
    pose proof (rounded_cost p c gamma M size vars Hgamma HM Hdistinct Hvars Hsize rho).
    unfold worth. simpl. nra.
  - intros (Hhead & H0 & H1) Htested.
    destruct (remaining_head rho _ i Hhead) as [Hi%in_split_by Hfree].
    (* The rounding does not look at outcomes, so rho may record any outcome for i. *)
    rewrite <- (remaining_after rho i true) in H0, H1.
    pose proof (total_after p c gamma vars Hgamma Hdistinct Hvars rho i true Hi Hfree) as Htotal.
    assert (Hpositive : 0 < total (observe rho i true)).
    { pose proof (spent_nonneg c rho _ (listed_positive p c gamma vars Hvars) : 0 <= total rho).
      destruct (Hvars i Hi). lra. }
    apply move_up with (rounded rho) (rounded (observe rho i true)); try easy.
    + now apply rounded_grows.
    + now apply (rounded_in_family p c gamma M size).
    + intros after Hafter. destruct HT as (_ & HT0 & HT1). unfold worth. simpl. unfold branch.
      destruct (after i) as [[]|] eqn:Hknown.
      * apply attains_less with (1 := IH1 HT1 _ after H1 Hafter). unfold worth. rewrite Htotal. lra.
      * apply attains_less with (1 := IH0 HT0 _ after H0 Hafter). unfold worth. rewrite Htotal. lra.
      * destruct (proj1 (Hafter i Hi) Hknown). now apply rounded_has_head.
Qed.

Theorem list_strategy_shadowed T (sigma : partial) : (forall i, In i vars -> sigma i = None) ->
  legal n T sigma -> list_strategy (map (untested sigma) lists) T ->
  attains [] sigma (finds n p g false T sigma - overhead * rate * expected_cost p c T).
Proof.
  intros Hfree Hlegal HT.
  assert (Htotal : total sigma = 0) by (apply spent_nothing; now intros i ?%in_split_by%Hfree).
  eapply attains_less; [apply (shadow T (legal_proper n T sigma Hlegal) sigma sigma HT)|].
  - intros i Hi. unfold Rounding.rounded. destruct (Rlt_dec _ _); [lra|]. split; auto.
  - unfold worth. rewrite charged_fresh, spent_nothing, Htotal by easy. lra.
Qed.
End Shadow.

Theorem attempts_blocks_proved : attempts_blocks.
Proof.
  intros n p c P gamma M size alpha Hp Hc HP Hgamma HM Hsize Halpha.
  change (gamma * overhead gamma M size <= alpha) in Halpha.
  pose proof (overhead_at_least_1 gamma M size HM) as Hoverhead.
  apply good_in_a_class; auto using any_block_fresh; [nra|].
  intros j sigma left Hcostly rate T Hrate HT Hinside.
  pose proof (members_distinct n P j) as Hdistinct. pose proof (members_range n P j) as Hrange.
  set (k := min (quota P j) (length (members n P j))).
  destruct (list_strategy_competes Hp Hc gamma k _ (Rlt_le _ _ Hgamma) Hdistinct Hrange sigma _
              (by_level_splits n p c gamma Hp Hgamma) Hcostly (overhead gamma M size * rate) T)
    as (A & HA & Hlegal & Hprofit); [nra | easy | easy |].
  change (k_of k (members n P j)) with (class_function n P j) in Hprofit.
  eapply attains_less; [apply (list_strategy_shadowed Hp gamma M size) with (T := A); try easy|].
  - apply monotone_local, class_monotone.
  - now apply NoDup_filter.
  - now intros i [?%Hrange _]%in_untested.
  - intros i Hi. split; [|auto]. apply in_untested in Hi as [Hi _]. auto.
  - apply (Nat.le_trans _ _ _ (untested_length _ _) (Hsize j)).
  - now intros i ?%in_untested.
  - pose proof (expected_cost_nonneg Hp Hc T sigma HT).
    assert (0 <= rate * expected_cost p c T) by nra. nra.
Qed.
