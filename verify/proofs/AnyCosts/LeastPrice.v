(** The guarantee of [least_price] for any alpha-good attempts.

    The greedy tests are paid from G / theta, where G is the potential of Greedy.v, because they are
    made only while P(f = 1) >= theta. The attempts are paid from the reserve of Median.v, which
    holds an attempt's price whenever it succeeds. Each bound is an induction on the steps left. *)
From Mbt Require Import AnyCosts.Greedy AnyCosts.Median AnyCosts.Classes.

Lemma execute_deterministic T next : deterministic T -> (forall tau, deterministic (next tau)) ->
  forall sigma, deterministic (execute T next sigma).
Proof.
  intros HT Hnext.
  induction T as [|i T0 IH0 T1 IH1|]; simpl in *; [auto | | easy]. intros sigma.
  destruct (sigma i) as [[]|]; simpl; intuition auto.
Qed.

Section LeastPrice.
Context {n : nat} {p c : nat -> R} {M : assignment -> bool}.
Hypotheses (Hp : probabilities n p) (Hc : costs n c) (HM : matroid n M).
Variables (alpha : R) (attempt : partial -> strategy).
Hypotheses (Halpha : 0 < alpha) (Hgood : good_attempts n p c M alpha attempt (fun _ => True)).
Let f := has_basis n M.
Let Hf : local n f := has_basis_local HM.
Notation step := (step n p c M alpha attempt).
Notation steps := (steps n p c M alpha attempt).
Notation runs_attempt := (runs_attempt n p c M alpha).
Notation cost_of_steps := (cost_of_steps n p c M alpha attempt).
Notation theta := (theta alpha).
Notation left sigma := (length (untested sigma (variables n))).
Notation success T sigma := (finds n p f false T sigma).

(** * What a step can be *)

(** The flag says whether the step is an attempt. *)
Inductive step_case (sigma : partial) : bool -> strategy -> Prop :=
| free_or_greedy e :
    (e < n)%nat -> useful n M sigma e = true ->
    (forall x, (x < n)%nat -> useful n M sigma x = true -> c e * p x <= c x * p e) ->
    c e * theta <= c e * chance_true n p f sigma ->
    step_case sigma false (Test e Stop Stop)
| good_attempt A :
    chance_true n p f sigma < theta -> legal n A sigma -> deterministic A -> 0 < success A sigma ->
    (forall T, legal n T sigma ->
       expected_cost p c A * success T sigma <= alpha * expected_cost p c T * success A sigma) ->
    step_case sigma true A.

Lemma worth_useful sigma e :
  In e (worth_testing n M sigma) <-> (e < n)%nat /\ useful n M sigma e = true.
Proof. now rewrite in_worth_testing, useful_spec. Qed.

Lemma greedy_test_spec sigma : decided n f sigma = false ->
  let e := greedy_test n p c M sigma in
  In e (worth_testing n M sigma) /\
  forall x, In x (worth_testing n M sigma) -> p x / c x <= p e / c e.
Proof.
  intros [some Hsome]%(some_unspanned HM). unfold greedy_test.
  destruct (worth_testing n M sigma) as [|first others]; [easy|].
  destruct (first_greatest_spec (fun i => p i / c i) (first :: others) first) as [Hin Hbest].
  split; [simpl in *; tauto | auto with datatypes].
Qed.

Lemma step_cases sigma :
  decided n f sigma = false -> step_case sigma (runs_attempt sigma) (step sigma).
Proof.
  intros Hundecided. pose proof (Hgood sigma Hundecided) as Hattempt.
  unfold CostModel.step, CostModel.runs_attempt in *.
  destruct (free_test n c M sigma) as [e|] eqn:Hfree.
  - apply find_some in Hfree as [[He Huseful]%worth_useful Hcost].
    assert (Hzero : c e = 0) by (pose proof (Hc e He); now destruct (Rle_dec (c e) 0); [lra|]).
    apply free_or_greedy; rewrite ?Hzero; [easy | easy | | lra].
    intros x Hx _. pose proof (Hc x Hx). pose proof (Hp e He). nra.
  - fold f in Hattempt |- *. destruct (Rlt_dec _ theta) as [Hunlikely|Hlikely%Rnot_lt_le].
    + destruct (Hattempt eq_refl) as (Hlegal & Hdeterministic & Hsuccess & Hprice).
      apply good_attempt; auto.
    + destruct (greedy_test_spec sigma Hundecided) as [Hin Hbest].
      pose proof (no_free_test c sigma Hfree) as Hcostly. pose proof (Hcostly _ Hin).
      apply worth_useful in Hin as [He Huseful].
      apply free_or_greedy; try easy; [|nra].
      intros x Hx Hx_useful.
      assert (Hworth : In x (worth_testing n M sigma)) by now apply worth_useful.
      specialize (Hbest x Hworth). apply -> ratio_le in Hbest; auto. lra.
Qed.

(** * The strategy evaluates f *)

Lemma step_tests sigma : decided n f sigma = false ->
  legal n (step sigma) sigma /\ deterministic (step sigma) /\ step sigma <> Stop.
Proof.
  intros Hundecided. destruct (step_cases sigma Hundecided) as [e He Huseful|A _ ? ? Hsuccess].
  - now apply useful_spec in Huseful.
  - repeat split; try easy. intros ->. unfold finds in Hsuccess. simpl in Hsuccess.
    rewrite undecided_no_zero in Hsuccess by easy. lra.
Qed.

Lemma left_after_test (sigma : partial) i b :
  (i < n)%nat -> sigma i = None -> left sigma = S (left (observe sigma i b)).
Proof.
  intros Hi Hfree.
  apply untested_fewer; [apply variables_distinct | now rewrite in_untested, in_variables].
Qed.

Lemma left_never_grows bound T : forall sigma, legal n T sigma -> (left sigma <= bound)%nat ->
  always (fun tau => left tau <= bound)%nat T sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; [easy | | intuition auto].
  intros sigma (Hi & Hfree & H0 & H1) Hbound.
  pose proof (left_after_test sigma i false Hi Hfree).
  pose proof (left_after_test sigma i true Hi Hfree).
  split; [apply IH0 | apply IH1]; easy || lia.
Qed.

Lemma steps_legal count :
  forall sigma, legal n (steps count sigma) sigma /\ deterministic (steps count sigma).
Proof.
  induction count as [|count IH]; simpl; [easy|]. intros sigma.
  fold f. destruct (decided n f sigma) eqn:Hdecided; [easy|].
  destruct (step_tests sigma Hdecided) as (Hlegal%legal_proper & Hdeterministic & _).
  split; [apply execute_legal | apply execute_deterministic]; easy || apply IH.
Qed.

Lemma steps_decide count : forall sigma, (left sigma <= count)%nat ->
  always (fun tau => decided n f tau = true) (steps count sigma) sigma.
Proof.
  induction count as [|count IH]; simpl; intros sigma Hleft.
  - apply (decided_all_tested f Hf), length_zero_iff_nil. lia.
  - fold f. destruct (decided n f sigma) eqn:Hdecided; [easy|].
    destruct (step_tests sigma Hdecided) as (Hlegal & Hdeterministic & Htests).
    apply always_execute with (2 := IH). rewrite (execute_fresh n) by easy.
    destruct (step sigma) as [|i T0 T1|]; try easy. destruct Hlegal as (Hi & Hfree & H0 & H1).
    pose proof (left_after_test sigma i false Hi Hfree).
    pose proof (left_after_test sigma i true Hi Hfree).
    split; apply left_never_grows; easy || lia.
Qed.

(** * Its cost *)

Lemma cost_of_steps_unfold attempts count sigma : decided n f sigma = false ->
  cost_of_steps attempts (S count) sigma
  = (if eqb (runs_attempt sigma) attempts then expected_cost p c (step sigma) else 0)
    + average p (step sigma) (cost_of_steps attempts count) sigma.
Proof.
  intros Hundecided. simpl. fold f.
  now rewrite Hundecided, (at_leaves_average p n) by now apply step_tests.
Qed.

Lemma cost_of_no_steps attempts count sigma :
  decided n f sigma = true -> cost_of_steps attempts count sigma = 0.
Proof. intros Hdecided. destruct count; simpl; [easy|]. fold f. now rewrite Hdecided. Qed.

Lemma cost_in_two_parts count : forall sigma,
  expected_cost p c (steps count sigma)
  = cost_of_steps false count sigma + cost_of_steps true count sigma.
Proof.
  induction count as [|count IH]; intros sigma.
  { simpl. ring. }
  cbn [CostModel.steps]. fold f. destruct (decided n f sigma) eqn:Hdecided.
  - rewrite !cost_of_no_steps by easy. simpl. ring.
  - destruct (step_tests sigma Hdecided) as [Hlegal _].
    rewrite !cost_of_steps_unfold, (expected_cost_execute _ _ _ Hlegal) by easy.
    rewrite (average_ext p _ _ _ sigma IH), average_plus.
    destruct (runs_attempt sigma); simpl; ring.
Qed.

Lemma greedy_tests_are_paid G count : greedy_potential n p c M G ->
  forall sigma, theta * cost_of_steps false count sigma <= G sigma.
Proof.
  intros HG. induction count as [|count IH]; intros sigma.
  { pose proof (potential_nonneg G HG sigma). simpl. lra. }
  destruct (decided n f sigma) eqn:Hdecided.
  { pose proof (potential_nonneg G HG sigma). rewrite cost_of_no_steps by easy. lra. }
  destruct (step_tests sigma Hdecided) as [Hproper%legal_proper _].
  assert (Hlater :
    average p (step sigma) (fun tau => 0 + theta * cost_of_steps false count tau) sigma
    <= average p (step sigma) G sigma).
  { apply (average_le p n Hp); [easy|]. intros tau. now rewrite Rplus_0_l. }
  rewrite average_affine in Hlater. rewrite cost_of_steps_unfold by easy.
  destruct (step_cases sigma Hdecided) as [e He Huseful Hbest Hlikely|A _ _ _ _ _].
  - pose proof (potential_pays G HG e sigma He Huseful Hbest) as Hpays. fold f in Hpays.
    replace (reveal p e G sigma) with (average p (Test e Stop Stop) G sigma) in Hpays
      by (apply branch_ext; now intros []).
    cbn [eqb expected_cost]. lra.
  - pose proof (potential_falls G HG A sigma Hproper). cbn [eqb]. lra.
Qed.

Section Attempts.
Variable OPT : strategy.
Hypothesis HOPT : evaluates n f OPT.
Let k := 2 * alpha / (1 - theta).
Notation reserve := (reserve n p c f OPT k).

Lemma k_spec : 0 < k /\ k * (1 - theta) = 2 * alpha.
Proof.
  pose proof (theta_range alpha Halpha). unfold k. split; [apply Rdiv_lt_0_compat | field]; lra.
Qed.

(** The highest price so far, m, can be raised to cover the next step at no cost to the reserve. *)
Lemma price_is_covered sigma m : decided n f sigma = false -> 0 <= m ->
  exists m', 0 <= m' /\ reserve m' sigma <= reserve m sigma /\
    (if eqb (runs_attempt sigma) true then expected_cost p c (step sigma) else 0)
    <= m' * success (step sigma) sigma.
Proof.
  intros Hundecided Hm. destruct (step_tests sigma Hundecided) as [Hlegal _].
  pose proof (finds_nonneg f _ _ Hp Hlegal) as Hsuccess.
  destruct (step_cases sigma Hundecided) as [e _ _ _ _|A Hunlikely _ _ Hpositive Hprice]; cbn [eqb].
  { exists m. repeat split; nra. }
  set (price := expected_cost p c A / success A sigma).
  assert (Hcost : expected_cost p c A = price * success A sigma) by (unfold price; field; lra).
  rewrite Hcost in *. destruct (Rle_lt_dec price m) as [Hlower|Hhigher].
  { exists m. repeat split; nra. }
  exists price. repeat split; [lra | | lra].
  destruct k_spec as [Hk Hk_alpha]. apply reserve_raise; try easy; [lra|]. intros T HT Hbudget.
  assert (Hrival : price * success T sigma <= alpha * expected_cost p c T).
  { specialize (Hprice T HT). nra. }
  assert (Hhalf : 2 * alpha * expected_cost p c T <= price * (1 - theta)).
  { pose proof (theta_range alpha Halpha). rewrite <- Hk_alpha. nra. }
  nra.
Qed.

Lemma attempts_are_paid count : forall sigma m, 0 <= m ->
  cost_of_steps true count sigma + m * indicator (certificate n f false sigma) <= reserve m sigma.
Proof.
  induction count as [|count IH]; intros sigma m Hm.
  { simpl. rewrite Rplus_0_l. now apply reserve_covers. }
  destruct (decided n f sigma) eqn:Hdecided.
  { rewrite cost_of_no_steps, Rplus_0_l by easy. now apply reserve_covers. }
  destruct (step_tests sigma Hdecided) as [Hlegal _].
  pose proof (legal_proper n _ _ Hlegal) as Hproper.
  destruct (price_is_covered sigma m Hdecided Hm) as (m' & Hm' & Hreserve & Hcovered).
  assert (Hlater :
    average p (step sigma) (fun tau => 1 * cost_of_steps true count tau
                                       + m' * indicator (certificate n f false tau)) sigma
    <= average p (step sigma) (reserve m') sigma).
  { apply (average_le p n Hp); [easy|]. intros tau. rewrite Rmult_1_l. now apply IH. }
  rewrite average_linear, (martingale_average p n (reserve m')) in Hlater
    by (easy || apply reserve_martingale).
  unfold finds in Hcovered. rewrite <- (reaches_fresh p n) in Hcovered by easy.
  rewrite cost_of_steps_unfold, undecided_no_zero by easy.
  unfold reaches in Hcovered. cbn [indicator]. lra.
Qed.

Theorem cost_of_attempts :
  cost_of_steps true n blank <= 4 * alpha * cost_when n p c f false OPT blank / (1 - theta).
Proof.
  pose proof (attempts_are_paid n blank 0 (Rle_refl 0)) as Hpaid.
  pose proof (reserve_start Hp Hc OPT k HOPT (proj1 k_spec)) as Hreserve.
  unfold k at 2 in Hreserve. lra.
Qed.
End Attempts.

Theorem cost_of_greedy_tests OPT : evaluates n f OPT ->
  cost_of_steps false n blank <= cost_when n p c f true OPT blank / theta.
Proof.
  intros HOPT. destruct (greedy_potential_exists Hp Hc HM) as [G HG].
  destruct (theta_range alpha Halpha) as [Htheta _]. apply (Rmult_le_reg_l _ _ _ Htheta).
  apply (Rle_trans _ _ _ (greedy_tests_are_paid G n HG blank)).
  apply (Rle_trans _ _ _ (potential_start G HG OPT HOPT)). right. fold f. field. lra.
Qed.

Theorem least_price_ratio : within_ratio (1 + 4 * alpha) n p c f (steps n blank).
Proof.
  repeat split; try apply steps_legal.
  - apply steps_decide. rewrite untested_blank. unfold variables. now rewrite seq_length.
  - intros OPT HOPT. rewrite cost_in_two_parts.
    pose proof (cost_of_greedy_tests OPT HOPT) as Hgreedy.
    apply (Rle_trans _ _ _ (Rplus_le_compat _ _ _ _ Hgreedy (cost_of_attempts OPT HOPT))).
    rewrite <- (@cost_when_total n p c f OPT blank). right. unfold CostModel.theta. field. lra.
Qed.

Theorem least_price_guarantee : guarantee alpha n p c M attempt.
Proof.
  split; [apply least_price_ratio|]. split; [apply cost_in_two_parts|].
  intros OPT HOPT. split; [now apply cost_of_greedy_tests | now apply cost_of_attempts].
Qed.
End LeastPrice.

Theorem least_price_on_matroids_proved : least_price_on_matroids.
Proof. intros n p c M alpha attempt Hp Hc HM. now apply least_price_guarantee. Qed.

Theorem least_price_on_partitions_proved : least_price_on_partitions.
Proof.
  intros n p c P alpha attempt Hp Hc HP Halpha M Hgood.
  pose proof (partition_is_matroid n P HP) as HM. apply least_price_guarantee; try easy.
  intros sigma Hundecided Hruns. destruct (runs_attempt_spec _ _ _ _ _ _ Hruns) as [Hfree _].
  destruct (Hgood sigma Hundecided Hruns)
    as (Hlegal & Hdeterministic & Hsuccess & Hprice).
  repeat split; try easy. intros T HT _.
  set (cost := expected_cost p c (attempt sigma)) in *.
  set (success := finds n p (has_basis n M) false (attempt sigma) sigma) in *.
  assert (Hcost : 0 < cost).
  { apply Rnot_le_lt. intros Hzero. apply (Rlt_not_le _ _ Hsuccess).
    apply (no_free_success HM p c); auto using undecided_no_zero. now apply no_free_test. }
  set (rate := alpha * success / cost).
  assert (Hrate : forall x, alpha * x * success = cost * (rate * x)).
  { intros x. unfold rate. field. lra. }
  rewrite Hrate. apply Rmult_le_compat_l; [lra|]. apply (classes_suffice Hp HP); [|easy].
  intros j B Hj HB Hinside. apply (Rle_trans _ _ _ (class_finds_le Hp HP j B sigma Hj HB)).
  apply (Rmult_le_reg_l cost); [easy|]. rewrite <- Hrate. apply Hprice; [easy | now exists j].
Qed.
