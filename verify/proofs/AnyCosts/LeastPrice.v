(** The guarantee of [least_price] for any alpha-good attempts.

    The cost still to come is at most G / theta, the potential of Greedy.v, plus the reserve of
    Median.v at the highest price so far. A greedy step is paid from G, because it is made only
    while P(f = 1) >= theta. An attempt is paid from the reserve, which holds its price whenever
    it succeeds. The proof is an induction on the steps that are left. *)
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
Notation theta := (theta alpha).
Notation left sigma := (length (untested sigma (variables n))).
Notation success T sigma := (finds n p f false T sigma).

(** * What a step can be *)

Inductive step_case (sigma : partial) : strategy -> Prop :=
| free_or_greedy e :
    (e < n)%nat -> useful n M sigma e = true ->
    (forall x, (x < n)%nat -> useful n M sigma x = true -> c e * p x <= c x * p e) ->
    c e * theta <= c e * chance_true n p f sigma ->
    step_case sigma (Test e Stop Stop)
| good_attempt A :
    chance_true n p f sigma < theta -> legal n A sigma -> deterministic A -> 0 < success A sigma ->
    (forall T, legal n T sigma ->
       expected_cost p c A * success T sigma <= alpha * expected_cost p c T * success A sigma) ->
    step_case sigma A.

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

Lemma step_cases sigma : decided n f sigma = false -> step_case sigma (step sigma).
Proof.
  intros Hundecided. unfold CostModel.step. destruct (free_test n c M sigma) as [e|] eqn:Hfree.
  - apply find_some in Hfree as [[He Huseful]%worth_useful Hcost].
    assert (Hzero : c e = 0) by (pose proof (Hc e He); now destruct (Rle_dec (c e) 0); [lra|]).
    apply free_or_greedy; rewrite ?Hzero; [easy | easy | | lra].
    intros x Hx _. pose proof (Hc x Hx). pose proof (Hp e He). nra.
  - fold f. destruct (Rle_dec theta (chance_true n p f sigma)) as [Hlikely|Hunlikely%Rnot_le_lt].
    + destruct (greedy_test_spec sigma Hundecided) as [Hin Hbest].
      pose proof (no_free_test c sigma Hfree) as Hdear. pose proof (Hdear _ Hin).
      apply worth_useful in Hin as [He Huseful]. apply free_or_greedy; try easy; [|nra].
      intros x Hx Hx_useful.
      assert (Hworth : In x (worth_testing n M sigma)) by now apply worth_useful.
      specialize (Hbest x Hworth). apply -> ratio_le in Hbest; auto. lra.
    + destruct (Hgood sigma Hundecided Hfree Hunlikely) as (? & ? & ? & ?).
      apply good_attempt; auto.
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
  intros Hi Hfree. apply untested_fewer; [apply seq_NoDup | now rewrite in_untested, in_variables].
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

Section Potentials.
Variables (G : partial -> R) (OPT : strategy).
Hypotheses (HG : greedy_potential n p c M G) (HOPT : evaluates n f OPT).
Let k := 2 * alpha / (1 - theta).
Notation reserve := (reserve n p c f OPT k).

Lemma k_spec : 0 < k /\ k * (1 - theta) = 2 * alpha.
Proof.
  pose proof (theta_range alpha Halpha). unfold k. split; [apply Rdiv_lt_0_compat | field]; lra.
Qed.

Lemma inverse_theta : 0 < / theta.
Proof. now apply Rinv_0_lt_compat, theta_range. Qed.

(** A step is paid for, after the highest price m has been raised to that of the step. *)
Lemma step_is_paid sigma m : decided n f sigma = false -> 0 <= m ->
  exists m', 0 <= m' /\ reserve m' sigma <= reserve m sigma /\
    expected_cost p c (step sigma) + / theta * average p (step sigma) G sigma
    <= / theta * G sigma + m' * success (step sigma) sigma.
Proof.
  intros Hundecided Hm. pose proof inverse_theta. pose proof (theta_range alpha Halpha).
  destruct (step_tests sigma Hundecided) as [Hlegal _].
  pose proof (finds_nonneg f _ _ Hp Hlegal) as Hsuccess.
  destruct (step_cases sigma Hundecided)
    as [e He Huseful Hbest Hlikely|A Hunlikely _ _ Hpositive Hprice].
  - exists m. repeat split; [easy | lra |].
    pose proof (potential_pays G HG e sigma He Huseful Hbest) as Hpays. fold f in Hpays.
    replace (average p (Test e Stop Stop) G sigma) with (reveal p e G sigma)
      by (apply branch_ext; now intros []).
    replace (expected_cost p c (Test e Stop Stop)) with (/ theta * (c e * theta))
      by (simpl; field; lra).
    nra.
  - pose proof (potential_falls G HG A sigma (legal_proper n A sigma Hlegal)) as Hfalls.
    set (price := expected_cost p c A / success A sigma).
    assert (Hcost : expected_cost p c A = price * success A sigma) by (unfold price; field; lra).
    rewrite Hcost in *. destruct (Rle_lt_dec price m) as [Hlower|Hhigher].
    { exists m. repeat split; nra. }
    exists price. repeat split; [lra | | nra].
    destruct k_spec as [Hk Hk_alpha]. apply reserve_raise; try easy; [lra|]. intros T HT Hbudget.
    assert (Hrival : price * success T sigma <= alpha * expected_cost p c T).
    { specialize (Hprice T HT). nra. }
    assert (Hhalf : 2 * alpha * expected_cost p c T <= price * (1 - theta))
      by (rewrite <- Hk_alpha; nra).
    nra.
Qed.

Lemma steps_are_paid count : forall sigma m, 0 <= m ->
  expected_cost p c (steps count sigma) + m * indicator (certificate n f false sigma)
  <= / theta * G sigma + reserve m sigma.
Proof.
  assert (Hstop : forall sigma m, 0 <= m ->
            0 + m * indicator (certificate n f false sigma) <= / theta * G sigma + reserve m sigma).
  { intros sigma m Hm. apply Rplus_le_compat; [|now apply reserve_covers].
    pose proof inverse_theta. pose proof (potential_nonneg G HG sigma). nra. }
  induction count as [|count IH]; simpl; [auto|]. intros sigma m Hm.
  fold f. destruct (decided n f sigma) eqn:Hdecided; [now apply Hstop|].
  destruct (step_tests sigma Hdecided) as [Hlegal _].
  pose proof (legal_proper n _ _ Hlegal) as Hproper.
  destruct (step_is_paid sigma m Hdecided Hm) as (m' & Hm' & Hreserve & Hpaid).
  assert (Hlater :
    average p (step sigma) (fun tau => 1 * expected_cost p c (steps count tau)
                                       + m' * indicator (certificate n f false tau)) sigma
    <= average p (step sigma) (fun tau => / theta * G tau + 1 * reserve m' tau) sigma).
  { apply (average_le p n Hp); [easy|]. intros tau. specialize (IH tau m' Hm'). lra. }
  rewrite !average_linear, (martingale_average p n (reserve m')) in Hlater
    by (easy || apply reserve_martingale).
  unfold finds in Hpaid. rewrite <- (reaches_fresh p n) in Hpaid by easy. unfold reaches in Hpaid.
  rewrite (expected_cost_execute _ _ _ Hlegal), undecided_no_zero by easy. simpl.
  change (fun tau => G tau) with G in Hlater. lra.
Qed.

Lemma two_terms :
  expected_cost p c (least_price n p c M alpha attempt)
  <= cost_when n p c f true OPT blank / theta
     + 4 * alpha * cost_when n p c f false OPT blank / (1 - theta).
Proof.
  pose proof (steps_are_paid n blank 0 (Rle_refl 0)) as Hpaid.
  pose proof (reserve_start Hp Hc OPT k HOPT (proj1 k_spec)) as Hreserve.
  pose proof (potential_start G HG OPT HOPT) as Hgreedy. fold f in Hgreedy.
  apply (Rmult_le_compat_l _ _ _ (Rlt_le _ _ inverse_theta)) in Hgreedy.
  unfold least_price. unfold k at 2 in Hreserve. lra.
Qed.
End Potentials.

Theorem least_price_guarantee : guarantee alpha n p c M attempt.
Proof.
  destruct (greedy_potential_exists Hp Hc HM) as [G HG].
  split; [|intros OPT; now apply (two_terms G)].
  repeat split; try apply steps_legal.
  - apply steps_decide. rewrite untested_blank. unfold variables. now rewrite seq_length.
  - intros OPT HOPT. apply (Rle_trans _ _ _ (two_terms G OPT HG HOPT)).
    rewrite <- (@cost_when_total n p c f OPT blank). right. unfold CostModel.theta. field. lra.
Qed.
End LeastPrice.

Theorem least_price_on_matroids_proved : least_price_on_matroids.
Proof. intros n p c M alpha attempt Hp Hc HM. now apply least_price_guarantee. Qed.

Theorem least_price_on_partitions_proved : least_price_on_partitions.
Proof.
  intros n p c P alpha attempt Hp Hc HP Halpha M Hgood.
  pose proof (partition_is_matroid n P HP) as HM. apply least_price_guarantee; try easy.
  intros sigma Hundecided Hfree Hunlikely. cbv zeta.
  destruct (Hgood sigma Hundecided Hfree Hunlikely)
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
