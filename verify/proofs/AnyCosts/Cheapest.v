(** When the cheapest attempt of a kind is alpha-good.

    Prices are ratios, which do not add up. So fix a rate, and let the profit of a strategy be its
    chance of a 0-certificate minus the rate times its cost. A kind of attempt competes with factor
    alpha if at every rate it attains the profit of any strategy that pays alpha times as much.
    When the rate is the yield of the cheapest attempt, no attempt of the kind makes a profit. Then
    neither does any strategy that pays alpha times as much, which says that it is alpha-good. *)
From Mbt Require Export AnyCosts.Classes.

Lemma untested_length sigma vars : (length (untested sigma vars) <= length vars)%nat.
Proof. apply count_le_length. Qed.

Lemma tests_only_legal n (inside wider : nat -> Prop) T : forall sigma : partial,
  (forall i, (i < n)%nat -> sigma i = None -> inside i -> wider i) ->
  legal n T sigma -> tests_only inside T -> tests_only wider T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma Hwider.
  - easy.
  - intros (Hi & Hfree & Hlegal0 & Hlegal1) (Hinside & H0 & H1).
    assert (Hlater : forall b j, (j < n)%nat -> observe sigma i b j = None -> inside j -> wider j).
    { intros b j. unfold observe, update. destruct (j =? i)%nat; [easy | apply Hwider]. }
    split; [auto|]. split; [now apply (IH0 _ (Hlater false)) | now apply (IH1 _ (Hlater true))].
  - intros (_ & Hlegal0 & Hlegal1) [H0 H1]. eauto.
Qed.

(** A move tests untested variables, each once. *)
Definition fresh vars sigma move := NoDup move /\ incl move (untested sigma vars).

Lemma fresh_rest vars sigma i rest b :
  fresh vars sigma (i :: rest) -> fresh vars (observe sigma i b) rest.
Proof.
  intros [[Hnew Hrest]%NoDup_cons_iff Hincl]. split; [easy|]. intros j Hj.
  apply in_untested_observe. split; [congruence | auto with datatypes].
Qed.

Lemma fresh_single vars sigma i : In i (untested sigma vars) -> fresh vars sigma [i].
Proof. intros Hi. split; [repeat constructor; easy | now intros j [<-|[]]]. Qed.

Definition fresh_moves (moves : kind) :=
  forall vars sigma move, NoDup vars -> In move (moves vars sigma) -> fresh vars sigma move.

Section Plans.
Variables (n : nat) (p c : nat -> R) (g : assignment -> bool).
Variables (vars : list nat) (moves : partial -> list (list nat)).

(** [attains rate move sigma v]: after the tests of [move], a plan has a profit of v or more. *)
Inductive attains (rate : R) : list nat -> partial -> R -> Prop :=
| by_stopping sigma v : v <= indicator (certificate n g false sigma) -> attains rate [] sigma v
| by_moving sigma i rest v :
    In (i :: rest) (moves sigma) -> attains rate (i :: rest) sigma v -> attains rate [] sigma v
| by_testing sigma i rest v v0 v1 :
    In i (untested sigma vars) ->
    attains rate rest (observe sigma i false) v0 -> attains rate rest (observe sigma i true) v1 ->
    v <= (1 - p i) * v0 + p i * v1 - rate * c i -> attains rate (i :: rest) sigma v.

Lemma attains_less rate move sigma v w :
  attains rate move sigma v -> w <= v -> attains rate move sigma w.
Proof.
  induction 1 as [sigma v Hv|sigma i rest v Hmove _ IH|sigma i rest v v0 v1 Hi H0 _ H1 _ Hv];
    intros Hw.
  - apply by_stopping. lra.
  - apply by_moving with i rest; auto.
  - apply by_testing with v0 v1; try easy. lra.
Qed.

Definition competes alpha sigma :=
  forall rate T, 0 <= rate -> legal n T sigma -> tests_only (fun i => In i vars) T ->
  attains rate [] sigma (finds n p g false T sigma - alpha * rate * expected_cost p c T).

Hypotheses (Hp : probabilities n p) (Hc : costs n c) (Hg : local n g).
Hypotheses (Hdistinct : NoDup vars) (Hrange : forall i, In i vars -> (i < n)%nat).

Lemma attains_decided rate move sigma v w : 0 <= rate -> attains rate move sigma v ->
  certificate n g w sigma = true -> v <= indicator (negb w).
Proof.
  intros Hrate.
  induction 1 as [sigma v Hv|sigma i rest v _ _ IH|sigma i rest v v0 v1 Hi _ IH0 _ IH1 Hv];
    intros Hcert.
  - destruct w; [|now rewrite Hcert in Hv].
    destruct (certificate n g false sigma) eqn:Hzero; [|easy].
    destruct (certificates_exclusive n g sigma Hg Hzero Hcert).
  - auto.
  - apply in_untested in Hi as [Hi%Hrange Hfree].
    pose proof (fun b => certificate_lasting n g w Hg sigma i b Hfree Hcert) as Hlasts.
    pose proof (mix_le (Hp i Hi) (IH0 (Hlasts false)) (IH1 (Hlasts true))). pose proof (Hc i Hi).
    nra.
Qed.

Lemma stop_when_decided rate move sigma v : 0 <= rate -> attains rate move sigma v ->
  decided n g sigma = true -> v <= indicator (certificate n g false sigma).
Proof.
  intros Hrate Hattains [Hzero|Hone]%orb_prop.
  - rewrite Hzero. now apply (attains_decided rate move sigma v false).
  - apply Rle_trans with 0; [|apply indicator_range].
    now apply (attains_decided rate move sigma v true).
Qed.

Lemma attains_plan rate move sigma v : 0 <= rate -> attains rate move sigma v ->
  forall depth, (length (untested sigma vars) <= depth + length (firstn 1 move))%nat ->
  exists T, In T (plans_through n g move (plans n g moves depth) sigma) /\
            v <= finds n p g false T sigma - rate * expected_cost p c T.
Proof.
  intros Hrate. unfold finds.
  induction 1
    as [sigma v Hv|sigma i rest v Hmove Hattains IH|sigma i rest v v0 v1 Hi H0 IH0 H1 IH1 Hv];
    intros depth Hdepth.
  - exists Stop.
    split; [now destruct depth; left|]. unfold indicator in Hv. simpl. lra.
  - destruct (decided n g sigma) eqn:Hdecided.
    { exists Stop. split; [now destruct depth; left|].
      pose proof (stop_when_decided _ _ _ _ Hrate Hattains Hdecided). unfold indicator in *. simpl.
      lra. }
    assert (Hi : In i (untested sigma vars)) by now inversion Hattains.
    pose proof (untested_fewer sigma vars i true Hdistinct Hi). simpl in Hdepth.
    destruct depth as [|depth]; [lia|].
    destruct (IH depth) as (T & Hin & Hprofit); [simpl; lia|].
    exists T. split; [|easy]. right. rewrite Hdecided. apply in_flat_map. now exists (i :: rest).
  - simpl. destruct (decided n g sigma) eqn:Hdecided.
    { exists Stop. split; [now left|].
      pose proof (by_testing _ _ _ _ _ _ _ Hi H0 H1 Hv) as Hattains.
      pose proof (stop_when_decided _ _ _ _ Hrate Hattains Hdecided). unfold indicator in *. simpl.
      lra. }
    pose proof (untested_fewer sigma vars i false Hdistinct Hi).
    pose proof (untested_fewer sigma vars i true Hdistinct Hi). simpl in Hdepth.
    destruct (IH0 depth) as (T0 & Hin0 & Hprofit0); [lia|].
    destruct (IH1 depth) as (T1 & Hin1 & Hprofit1); [lia|].
    exists (Test i T0 T1). split.
    + apply in_map_iff. exists (T0, T1). now rewrite in_prod_iff.
    + apply in_untested in Hi as [Hi%Hrange _].
      pose proof (mix_le (Hp i Hi) Hprofit0 Hprofit1). simpl. lra.
Qed.

Hypothesis Hmoves : forall sigma move, In move (moves sigma) -> fresh vars sigma move.

Lemma plans_legal depth : forall move sigma T, fresh vars sigma move ->
  In T (plans_through n g move (plans n g moves depth) sigma) -> legal n T sigma /\ deterministic T.
Proof.
  induction depth as [depth IHdepth] using lt_wf_ind.
  induction move as [|i rest IH]; simpl; intros sigma T Hfresh Hin.
  - destruct depth as [|depth]; destruct Hin as [<-|Hin]; try easy.
    destruct (decided n g sigma); [easy|]. apply in_flat_map in Hin as (move & Hmove & Hin).
    apply (IHdepth depth (le_n _) move); auto.
  - destruct (decided n g sigma); [now destruct Hin as [<-|[]]|].
    apply in_map_iff in Hin as ([T0 T1] & <- & [Hin0 Hin1]%in_prod_iff).
    apply IH in Hin0, Hin1; try now apply fresh_rest.
    pose proof (proj2 Hfresh i (or_introl eq_refl)) as [Hi%Hrange Hfree]%in_untested. simpl. tauto.
Qed.
End Plans.

Section Yield.
Context {n : nat} {p c : nat -> R} (Hp : probabilities n p) (Hc : costs n c).

Lemma inverse_cost_nonneg T sigma : legal n T sigma -> 0 <= / expected_cost p c T.
Proof.
  intros [Hpositive| <-]%(expected_cost_nonneg Hp Hc).
  - now apply Rlt_le, Rinv_0_lt_compat.
  - rewrite Rinv_0. lra.
Qed.

Lemma yield_nonneg g T sigma : legal n T sigma -> 0 <= yield n p c g sigma T.
Proof.
  intros HT. apply Rmult_le_pos; [now apply finds_nonneg | now apply (inverse_cost_nonneg T sigma)].
Qed.

Definition success_costs g sigma :=
  forall T, legal n T sigma -> expected_cost p c T <= 0 -> finds n p g false T sigma <= 0.

Lemma cheapest_spec g sigma candidates :
  (forall T, In T candidates -> legal n T sigma /\ deterministic T) ->
  let A := cheapest n p c g sigma candidates in
  (legal n A sigma /\ deterministic A) /\
  forall T, In T candidates -> yield n p c g sigma T <= yield n p c g sigma A.
Proof.
  intros Hlegal.
  destruct (first_greatest_spec (yield n p c g sigma) candidates Stop) as [Hin Hbest].
  split; [|auto with datatypes]. unfold cheapest. destruct Hin as [<-|Hin]; [easy | auto].
Qed.

Section Among.
Variables (moves : kind) (g : assignment -> bool) (vars : list nat) (sigma : partial).
Hypotheses (Hmoves : fresh_moves moves) (Hg : local n g).
Hypotheses (Hdistinct : NoDup vars) (Hrange : forall i, In i vars -> (i < n)%nat).
Let left := untested sigma vars.
Let A := cheapest_among n p c moves g vars sigma.

Lemma left_range i : In i left -> (i < n)%nat.
Proof. now intros [?%Hrange _]%in_untested. Qed.

Lemma candidates_legal T :
  In T (plans n g (moves left) (length left) sigma) -> legal n T sigma /\ deterministic T.
Proof.
  apply (plans_legal n g left (moves left) left_range) with (move := []).
  - intros tau move. now apply Hmoves, NoDup_filter.
  - split; [constructor | easy].
Qed.

Lemma cheapest_among_legal : legal n A sigma /\ deterministic A.
Proof. apply cheapest_spec, candidates_legal. Qed.

Lemma cheapest_among_bound alpha : success_costs g sigma ->
  competes n p c g left (moves left) alpha sigma ->
  forall T, legal n T sigma -> tests_only (fun i => In i vars) T ->
  finds n p g false T sigma <= alpha * yield n p c g sigma A * expected_cost p c T.
Proof.
  intros Hcostly Hcompetes T HT Hinside. set (rate := yield n p c g sigma A).
  assert (Hrate : 0 <= rate) by apply yield_nonneg, cheapest_among_legal.
  assert (Hleft : tests_only (fun i => In i left) T).
  { revert HT Hinside. apply tests_only_legal. intros. now apply in_untested. }
  destruct (attains_plan n p c g left (moves left) Hp Hc Hg (NoDup_filter _ Hdistinct) left_range
              _ _ _ _ Hrate (Hcompetes rate T Hrate HT Hleft) (length left)) as (B & Hin & Hprofit).
  { pose proof (untested_length sigma left). lia. }
  enough (finds n p g false B sigma <= rate * expected_cost p c B) by lra.
  destruct (candidates_legal B Hin) as [HB _].
  destruct (expected_cost_nonneg Hp Hc B sigma HB) as [Hpositive|Hzero].
  - replace (finds n p g false B sigma) with (yield n p c g sigma B * expected_cost p c B)
      by (unfold yield; field; lra).
    apply Rmult_le_compat_r; [lra|]. apply cheapest_spec; [apply candidates_legal | easy].
  - rewrite <- Hzero, Rmult_0_r. apply Hcostly; [easy | lra].
Qed.
End Among.

(** * From yields to prices *)

Lemma good_by_yield M alpha attempt : matroid n M -> 0 < alpha ->
  let f := has_basis n M in
  (forall sigma, free_test n c M sigma = None -> success_costs f sigma ->
     (legal n (attempt sigma) sigma /\ deterministic (attempt sigma)) /\
     forall T, legal n T sigma ->
       finds n p f false T sigma
       <= alpha * yield n p c f sigma (attempt sigma) * expected_cost p c T) ->
  good_attempts n p c M alpha attempt (fun _ => True).
Proof.
  intros HM Halpha f Hbound sigma Hundecided [Hfree Hunlikely]%runs_attempt_spec.
  cbv zeta. fold f in Hunlikely |- *.
  assert (Hcostly : success_costs f sigma).
  { intros T HT. apply (no_free_success HM); auto using undecided_no_zero. now apply no_free_test. }
  destruct (Hbound sigma Hfree Hcostly) as [[Hlegal Hdeterministic] Hyield]. unfold yield in Hyield.
  assert (Hsuccess : 0 < finds n p f false (attempt sigma) sigma).
  { destruct (finds_nonneg f _ _ Hp Hlegal) as [|Hzero]; [easy|].
    destruct (@finds_every_zero n p f (has_basis_local HM) sigma) as (T & HT%Hyield & Hall).
    rewrite <- Hzero in HT. pose proof (theta_range alpha Halpha). lra. }
  assert (Hcost : 0 < expected_cost p c (attempt sigma)).
  { apply Rnot_le_lt. intros Hzero%Hcostly; [lra | easy]. }
  repeat split; try easy. intros T HT%Hyield _.
  apply (Rmult_le_compat_l _ _ _ (Rlt_le _ _ Hcost)) in HT.
  apply (Rle_trans _ _ _ HT). right. field. lra.
Qed.

Lemma satisfied_finds_nothing g T sigma : local n g -> legal n T sigma ->
  certificate n g true sigma = true -> finds n p g false T sigma = 0.
Proof.
  intros Hg HT Hone. apply (chance_always p _ false).
  apply (always_impl (fun tau => certificate n g true tau = true)).
  - intros tau Htau. apply not_true_is_false. intros Hzero.
    now apply (certificates_exclusive n g tau).
  - apply (always_lasting n); auto using certificate_lasting.
Qed.

Theorem good_in_a_class P (moves : kind) alpha : covers n P -> 0 < alpha -> fresh_moves moves ->
  (forall j sigma, let left := untested sigma (members n P j) in
     (forall i, In i left -> 0 < c i) ->
     competes n p c (class_function n P j) left (moves left) alpha sigma) ->
  good_attempts n p c (partition_matroid n P) alpha
                (cheapest_in_a_class n p c P moves) (fun _ => True).
Proof.
  intros HP Halpha Hmoves Hcompetes. apply good_by_yield; [now apply partition_is_matroid | easy |].
  intros sigma Hfree Hcostly. unfold cheapest_in_a_class.
  set (f := has_basis n (partition_matroid n P)) in *.
  set (best := fun j => cheapest_among n p c moves (class_function n P j) (members n P j) sigma).
  assert (Hbest : forall j, legal n (best j) sigma /\ deterministic (best j)).
  { intros j. apply cheapest_among_legal; [easy | apply members_distinct | apply members_range]. }
  destruct (cheapest_spec f sigma (map best (classes P))) as [HA Hcheapest].
  { now intros T (j & <- & _)%in_map_iff. }
  split; [easy|]. apply (classes_suffice Hp HP). intros j T Hj HT Hinside.
  pose proof (monotone_local _ _ (class_monotone n P j)) as Hg.
  pose proof (expected_cost_nonneg Hp Hc T sigma HT) as Hcost.
  pose proof (fun B => class_finds_le Hp HP j B sigma Hj) as Hfinds. fold f in Hfinds.
  apply Rle_trans
    with (alpha * yield n p c (class_function n P j) sigma (best j) * expected_cost p c T).
  - destruct (certificate n (class_function n P j) true sigma) eqn:Hsatisfied.
    { rewrite satisfied_finds_nothing by easy.
      apply Rmult_le_pos; [apply Rmult_le_pos; [lra | apply yield_nonneg, Hbest] | easy]. }
    apply cheapest_among_bound; try easy.
    + apply members_distinct.
    + apply members_range.
    + intros B HB Hzero. apply (Rle_trans _ _ _ (Hfinds B HB)). now apply Hcostly.
    + apply Hcompetes. intros i Hi. apply (no_free_test c sigma Hfree).
      now apply (unsatisfied_unspanned HP j).
    + revert HT Hinside. apply tests_only_legal. intros. now apply in_members.
  - apply Rmult_le_compat_r, Rmult_le_compat_l; [easy | lra |].
    apply Rle_trans with (yield n p c f sigma (best j)); [|now apply Hcheapest, in_map].
    apply Rmult_le_compat_r; [apply (inverse_cost_nonneg _ sigma) | apply Hfinds]; apply Hbest.
Qed.

(** * All attempts *)

Lemma any_test_fresh : fresh_moves any_test.
Proof. intros vars sigma move _ (i & <- & Hi)%in_map_iff. now apply fresh_single. Qed.

Lemma any_test_competes g vars sigma : competes n p c g vars (any_test vars) 1 sigma.
Proof.
  intros rate T _. unfold finds. revert sigma.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - intros _ _. apply by_stopping. unfold indicator. lra.
  - intros (_ & Hfree & Hlegal0 & Hlegal1) (Hi & H0 & H1).
    assert (Hin : In i (untested sigma vars)) by now apply in_untested.
    apply by_moving with i []; [now apply (in_map (fun i => [i]))|].
    eapply by_testing; [easy | now apply IH0 | now apply IH1 | lra].
  - (* The better side of a coin is at least as good as the coin. *)
    intros (Ha & Hlegal0 & Hlegal1) [H0 H1].
    specialize (IH0 sigma Hlegal0 H0). specialize (IH1 sigma Hlegal1 H1).
    set (profit T := chance p (certificate n g false) T sigma - 1 * rate * expected_cost p c T).
    destruct (Rle_lt_dec (profit T0) (profit T1)); unfold profit in *.
    + apply attains_less with (1 := IH1). nra.
    + apply attains_less with (1 := IH0). nra.
Qed.

Theorem all_attempts_good M : matroid n M ->
  good_attempts n p c M 1
                (cheapest_among n p c any_test (has_basis n M) (variables n)) (fun _ => True).
Proof.
  intros HM. apply good_by_yield; [easy | lra |]. intros sigma _ Hcostly.
  pose proof (variables_distinct n) as Hdistinct. pose proof (variables_range n) as Hrange.
  split; [apply cheapest_among_legal; auto using any_test_fresh|]. intros T HT.
  apply cheapest_among_bound; auto using any_test_fresh, any_test_competes, has_basis_local.
  apply (tests_only_legal n (fun _ => True) _ T sigma); auto using tests_only_anything.
  intros. now apply in_variables.
Qed.
End Yield.
