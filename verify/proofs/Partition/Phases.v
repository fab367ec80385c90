(** ALG, phase by phase. This file shows that ALG exists and that it ends. It then bounds what one
    more phase adds to the chance of a certificate, which is Lemma 5 ([latency_step]), and what it
    adds to the cost, which Theorem 1 sums up ([total_cost]). *)
From Mbt Require Export Facts.Truncation Partition.Ones Lemma4.
From Mbt Require Import Lemma3.

Section Phases.
Variables (n : nat) (p : nat -> R) (P : partition) (c : R).
Hypotheses (Hp : probabilities n p) (HP : covers n P) (Hc : 4 <= c).
Let M := partition_matroid n P.
Let f := has_basis n M.
Let Hlocal : local n f := partition_local n P HP.

Lemma ALG_exists : exists ALG, is_ALG n p P c ALG.
Proof.
  assert (Hbudget : forall l, 0 <= c * 2 ^ l).
  { intros l. apply Rmult_le_pos, pow_le; lra. }
  eexists. exists (fun l sigma => proj1_sig (OPT1_exists n p M sigma (2 ^ l))),
                  (fun l sigma => proj1_sig (steepest_ascent_exists n p P Hp sigma _ (Hbudget l))).
  repeat split; intros l sigma; apply proj2_sig.
Qed.

Variables first second : nat -> partial -> strategy.
Hypothesis Hfirst : forall l sigma, is_OPT1 n p M sigma (2 ^ l) (first l sigma).
Hypothesis Hsecond : forall l sigma, is_steepest_ascent n p P sigma (c * 2 ^ l) (second l sigma).

(** What Lemmas 3 and 4 say of the two subroutines of phase l, OPT1 and SteepestAscent. *)
Record phase_guarantees l sigma : Prop := {
  opt1_legal : legal n (first l sigma) sigma;
  opt1_short : (worst_cost (first l sigma) <= 2 ^ l)%nat;
  opt1_best : forall Z, legal n Z sigma -> (worst_cost Z <= 2 ^ l)%nat ->
    finds n p f true Z sigma <= finds n p f true (first l sigma) sigma;
  ascent_legal : legal n (second l sigma) sigma;
  ascent_affordable : cost p (second l sigma) <= c * 2 ^ l;
  ascent_competes : forall Z, legal n Z sigma -> cost p Z <= c * 2 ^ l / 4 ->
    (1 - 1 / exp 1) * finds n p f false Z sigma <= finds n p f false (second l sigma) sigma }.

Lemma guarantees l sigma : phase_guarantees l sigma.
Proof.
  destruct (lemma_3_proved n p M sigma (2 ^ l)%nat Hp (partition_is_matroid n P HP)) as [_ Hlemma3].
  destruct (Hlemma3 _ (Hfirst l sigma)) as (Hlegal1 & Hshort & Hbest).
  destruct (steepest_ascent_four n p P Hp HP _ _ _ (Hsecond l sigma))
    as (Hlegal2 & Haffordable & Hcompetes).
  now constructor.
Qed.

Let first_legal l sigma := opt1_legal _ _ (guarantees l sigma).
Let second_legal l sigma := ascent_legal _ _ (guarantees l sigma).
Let first_proper l sigma := legal_proper _ _ _ (first_legal l sigma).
Let second_proper l sigma := legal_proper _ _ _ (second_legal l sigma).

(** [run t l] is t phases, starting with phase l. [resume] first checks for a certificate. *)
Let run := phases n P first second.
Let resume t l sigma := if decided n f sigma then Stop else run t l sigma.

(** The expectation of u at the end of phase l, if the phase starts from sigma. *)
Let after l u sigma := average p (first l sigma) (average p (second l sigma) u) sigma.

Lemma run_succ t l sigma :
  run (S t) l sigma = execute (first l sigma) (execute (second l sigma) (resume t (S l))) sigma.
Proof. reflexivity. Qed.

Lemma run_legal t l sigma : legal n (run t l sigma) sigma.
Proof.
  revert l sigma. induction t as [|t IH]; intros l sigma; [easy|]. rewrite run_succ.
  apply execute_legal; [apply first_proper|]. intros tau.
  apply execute_legal; [apply second_proper|]. intros rho.
  unfold resume. now destruct decided.
Qed.

Lemma after_le l u v sigma : (forall tau, u tau <= v tau) -> after l u sigma <= after l v sigma.
Proof.
  intros Huv. apply (average_le p n Hp); [apply first_proper|]. intros tau.
  apply (average_le p n Hp); [apply second_proper | exact Huv].
Qed.

Lemma after_linear l a b u v sigma :
  after l (fun tau => a * u tau + b * v tau) sigma = a * after l u sigma + b * after l v sigma.
Proof. unfold after. rewrite <- average_linear. apply average_ext, average_linear. Qed.

Lemma after_const l a sigma : after l (fun _ => a) sigma = a.
Proof. unfold after. rewrite (average_ext _ _ _ (fun _ => a)); apply average_const. Qed.

Lemma after_rising l u sigma : rising p n u -> u sigma <= after l u sigma.
Proof.
  intros Hu. apply (Rle_trans _ _ _ (rising_average p n Hp _ u sigma Hu (first_proper l sigma))).
  apply (average_le p n Hp); [apply first_proper|]. intros tau.
  apply (rising_average p n Hp); [exact Hu | apply second_proper].
Qed.

(** * ALG ends *)

(** Once its budget covers all n variables, OPT1 alone finds a certificate. *)
Lemma first_decides l sigma :
  (n <= 2 ^ l)%nat -> always (fun tau => decided n f tau = true) (first l sigma) sigma.
Proof.
  intros Hn. generalize (first_legal l sigma). destruct (Hfirst l sigma) as (L & HL & _ & ->).
  intros Hlegal. apply (OPT1_decides n P HP).
  - rewrite (Permutation_length HL). apply (Nat.le_trans _ _ _ (count_le_length _ _)).
    unfold variables. now rewrite seq_length.
  - exact Hlegal.
  - intros i Hi Hfree. left. now rewrite HL, in_untested, in_variables.
Qed.

Lemma run_decides t l sigma :
  (n <= 2 ^ (l + t))%nat -> always (fun tau => decided n f tau = true) (run (S t) l sigma) sigma.
Proof.
  revert l sigma. induction t as [|t IH]; intros l sigma Hn; rewrite run_succ.
  - (* In the last phase OPT1 finds a certificate, and SteepestAscent cannot undo it. *)
    rewrite Nat.add_0_r in Hn. apply (always_execute _ (fun tau => decided n f tau = true)).
    + rewrite (execute_fresh n) by apply first_legal. now apply first_decides.
    + intros tau Htau. apply (always_lasting n); [now apply decided_lasting | | exact Htau].
      apply execute_legal; [apply second_proper|]. intros rho.
      unfold resume. now destruct (decided n f rho).
  - (* Whatever an earlier phase finds, ALG either has a certificate or goes on. *)
    apply (always_execute _ _ _ _ _ (always_true _ _)). intros tau _.
    apply (always_execute _ _ _ _ _ (always_true _ _)). intros rho _.
    unfold resume. destruct (decided n f rho) eqn:Hdecided; [exact Hdecided|].
    apply IH. now rewrite Nat.add_succ_comm.
Qed.

Lemma run_evaluates t : (n < t)%nat -> evaluates n f (run t 0 blank).
Proof.
  intros Ht. split; [apply run_legal|]. destruct t as [|t]; [easy|]. apply run_decides.
  pose proof (Nat.pow_gt_lin_r 2 t (le_n 2)). simpl. lia.
Qed.

(** * The chance of a certificate *)

(** The chance of a certificate after t phases that start with phase l, from sigma. *)
Definition success t l sigma := chance p (decided n f) (run t l sigma) sigma.

Lemma success_range t l sigma : 0 <= success t l sigma <= 1.
Proof. apply (chance_range Hp), (legal_proper _ _ sigma), run_legal. Qed.

Lemma success_decided t l sigma : decided n f sigma = true -> success t l sigma = 1.
Proof.
  intros Hdecided. apply (chance_always _ _ true), (always_lasting n);
    auto using decided_lasting, run_legal.
Qed.

Lemma success_succ t l sigma : success (S t) l sigma = after l (success t (S l)) sigma.
Proof.
  unfold success at 1. rewrite run_succ, chance_execute. apply average_ext. intros tau.
  rewrite chance_execute. apply average_ext. intros rho. unfold resume.
  destruct (decided n f rho) eqn:Hdecided; [|reflexivity].
  simpl. now rewrite Hdecided, success_decided.
Qed.

(** The factors 1 give the sum the shape that [after_linear] expects. *)
Lemma decided_split tau : indicator (decided n f tau)
  = 1 * indicator (certificate n f false tau) + 1 * indicator (certificate n f true tau).
Proof.
  pose proof (certificates_exclusive n f tau Hlocal) as Hexclusive. unfold decided.
  destruct (certificate n f false tau), (certificate n f true tau); simpl; lra || tauto.
Qed.

(** By Lemma 4, phase l finds 0-certificates nearly as often as any strategy of at most 2^l tests.
    That OPT1 runs first only helps. *)
Lemma phase_finds_zero l Z sigma : legal n Z sigma -> (worst_cost Z <= 2 ^ l)%nat ->
  (1 - 1 / exp 1) * finds n p f false Z sigma
  <= after l (fun tau => indicator (certificate n f false tau)) sigma.
Proof.
  intros HZ Hshort.
  assert (Hcheap : cost p Z <= c * 2 ^ l / 4).
  { apply (cost_le_worst Hp _ _ (legal_proper _ _ _ HZ)) in Hshort.
    rewrite INR_power_of_two in Hshort.
    pose proof (Rmult_le_compat_r _ _ _ (pow_le 2 l ltac:(lra)) Hc). lra. }
  apply (Rle_trans _ _ _ (ascent_competes _ _ (guarantees l sigma) Z HZ Hcheap)).
  unfold finds. rewrite <- (reaches_fresh p n) by apply second_legal.
  apply (rising_average p n Hp); [|apply first_proper].
  apply (reaches_rising p n Hp); [now apply certificate_lasting | apply second_proper].
Qed.

(** By Lemma 3, phase l finds 1-certificates as often as any strategy of at most 2^l tests. That
    SteepestAscent runs afterwards only helps. *)
Lemma phase_finds_one l Z sigma : legal n Z sigma -> (worst_cost Z <= 2 ^ l)%nat ->
  finds n p f true Z sigma <= after l (fun tau => indicator (certificate n f true tau)) sigma.
Proof.
  intros HZ Hshort. apply (Rle_trans _ _ _ (opt1_best _ _ (guarantees l sigma) Z HZ Hshort)).
  unfold finds. rewrite <- (reaches_fresh p n) by apply first_legal.
  apply (average_le p n Hp); [apply first_proper|]. intros tau.
  apply (rising_average p n Hp _ (fun tau => indicator (certificate n f true tau))).
  - now apply lasting_rising, certificate_lasting.
  - apply second_proper.
Qed.

(** From any state, phase l finds a certificate at least 1 - 1/e times as often as any strategy Z of
    at most 2^l tests. *)
Lemma phase_competes l Z sigma : proper n Z -> (worst_cost Z <= 2 ^ l)%nat ->
  (1 - 1 / exp 1) * reaches p (decided n f) Z sigma <= success 1 l sigma.
Proof.
  intros HZ Hshort. set (Z' := execute Z stop sigma).
  assert (Hlegal : legal n Z' sigma) by now apply execute_legal.
  apply (Nat.le_trans _ _ _ (execute_worst Z sigma)) in Hshort.
  pose proof (phase_finds_zero l Z' sigma Hlegal Hshort) as Hzero.
  pose proof (phase_finds_one l Z' sigma Hlegal Hshort) as Hone.
  unfold finds, Z' in Hzero, Hone. rewrite <- reaches_execute in Hzero, Hone.
  assert (Hslack : 0 <= 1 / exp 1 * reaches p (certificate n f true) Z sigma).
  { apply Rmult_le_pos; [apply Rlt_le, inverse_e_bounds | now apply (reaches_range p n Hp)]. }
  (* On both sides, the chance of a certificate is the sum of the chances of its two kinds. *)
  rewrite success_succ. change (success 0 (S l)) with (fun tau => indicator (decided n f tau)).
  unfold reaches in *.
  rewrite (functional_extensionality _ _ decided_split), after_linear, average_linear. lra.
Qed.

(** The bound of [phase_competes] for the last of t + 1 phases, averaged over the state in which
    that phase starts. The outcomes of the earlier phases only raise Z's chance of a certificate. *)
Lemma success_step t l Z sigma : proper n Z -> (worst_cost Z <= 2 ^ (l + t))%nat ->
  1 / exp 1 * success t l sigma + (1 - 1 / exp 1) * reaches p (decided n f) Z sigma
  <= success (S t) l sigma.
Proof.
  intros HZ. assert (He : 0 <= 1 - 1 / exp 1) by (pose proof inverse_e_bounds; lra).
  revert l sigma. induction t as [|t IH]; intros l sigma Hshort.
  - destruct (decided n f sigma) eqn:Hdecided.
    + (* ALG has its certificate already. *)
      rewrite !success_decided by easy.
      destruct (reaches_range p n Hp (decided n f) Z sigma HZ) as [_ Hmost].
      apply (Rmult_le_compat_l _ _ _ He) in Hmost. lra.
    + rewrite Nat.add_0_r in Hshort. pose proof (phase_competes l Z sigma HZ Hshort).
      change (success 0 l sigma) with (indicator (decided n f sigma)). rewrite Hdecided. simpl. lra.
  - rewrite <- Nat.add_succ_comm in Hshort. rewrite (success_succ (S t)), success_succ.
    pose proof (after_le l _ _ sigma (fun tau => IH (S l) tau Hshort)) as Hlater.
    rewrite after_linear in Hlater.
    assert (Hhelps : reaches p (decided n f) Z sigma <= after l (reaches p (decided n f) Z) sigma).
    { apply after_rising, reaches_rising; auto using decided_lasting. }
    eapply Rle_trans; [|exact Hlater]. now apply Rplus_le_compat_l, Rmult_le_compat_l.
Qed.

(** Lemma 5. The rival Z is OPT, cut off after 2^t tests. *)
Lemma latency_step t OPT : evaluates n f OPT ->
  1 - success (S t) 0 blank
  <= 1 / exp 1 * (1 - success t 0 blank) + (1 - 1 / exp 1) * costs_at_least p (2 ^ t) OPT.
Proof.
  intros [Hlegal Hdecides]. pose proof (truncate_legal n (2 ^ t) _ _ Hlegal) as Hcut.
  pose proof (success_step t 0 _ blank (legal_proper _ _ _ Hcut) (truncate_worst _ _)) as Hstep.
  rewrite (reaches_fresh p n) in Hstep by exact Hcut.
  pose proof (truncate_reaches n p Hp _ (2 ^ t) _ _ (legal_proper _ _ _ Hlegal) Hdecides) as Hrival.
  pose proof inverse_e_bounds. apply (Rmult_le_compat_l (1 - 1 / exp 1)) in Hrival; lra.
Qed.

(** * The cost *)

Lemma run_cost t l sigma : cost p (run (S t) l sigma)
  = cost p (first l sigma) + average p (first l sigma) (paid p (second l sigma)) sigma
    + after l (fun tau => cost p (resume t (S l) tau)) sigma.
Proof.
  rewrite run_succ, cost_execute, (paid_fresh p n), Rplus_assoc by apply first_legal. f_equal.
  unfold after. rewrite <- average_plus. apply average_ext, cost_execute.
Qed.

Lemma resume_0 l : (fun tau => cost p (resume 0 l tau)) = fun _ => 0.
Proof. extensionality tau. unfold resume. now destruct decided. Qed.

(** In expectation, OPT1 makes at most 2^l tests in phase l, and SteepestAscent at most c 2^l. *)
Lemma phase_cost l sigma : cost p (run 1 l sigma) <= (1 + c) * 2 ^ l.
Proof.
  rewrite run_cost, resume_0, after_const.
  pose proof (opt1_short _ _ (guarantees l sigma)) as Hopt1.
  apply (cost_le_worst Hp _ _ (first_proper l sigma)) in Hopt1. rewrite INR_power_of_two in Hopt1.
  pose proof (ascent_affordable _ _ (guarantees l sigma)) as Hascent.
  pose proof (average_paid p n Hp _ _ sigma (first_proper l sigma) (second_proper l sigma))
    as Hskipping.
  rewrite (paid_fresh p n) in Hskipping by apply second_legal. lra.
Qed.

(** One more phase is paid for only if the earlier ones found no certificate. *)
Lemma cost_step t l sigma : cost p (resume (S t) l sigma)
  <= cost p (resume t l sigma) + (1 + c) * 2 ^ (l + t) * (1 - success t l sigma).
Proof.
  revert l sigma. induction t as [|t IH]; intros l sigma; unfold resume at 1 2.
  - destruct (decided n f sigma) eqn:Hdecided.
    { rewrite success_decided by easy. lra. }
    change (success 0 l sigma) with (indicator (decided n f sigma)).
    change (cost p (run 0 l sigma)) with 0. rewrite Hdecided, Nat.add_0_r.
    pose proof (phase_cost l sigma). cbn [indicator]. lra.
  - destruct (decided n f sigma) eqn:Hdecided.
    { rewrite success_decided by easy. lra. }
    (* Both sides start with phase l. The induction hypothesis holds wherever that phase ends. *)
    rewrite !run_cost, success_succ, <- Nat.add_succ_comm. set (budget := (1 + c) * 2 ^ (S l + t)).
    assert (Hlater :
      after l (fun tau => 1 * cost p (resume (S t) (S l) tau) + budget * success t (S l) tau) sigma
      <= after l (fun tau => 1 * cost p (resume t (S l) tau) + budget * 1) sigma).
    { apply after_le. intros tau. specialize (IH (S l) tau). fold budget in IH. lra. }
    rewrite !after_linear, after_const in Hlater. lra.
Qed.

Lemma total_cost t : decided n f blank = false ->
  cost p (run t 0 blank) <= (1 + c) * sum (fun l => 2 ^ l * (1 - success l 0 blank)) (seq 0 t).
Proof.
  intros Hopen. induction t as [|t IH].
  - simpl. lra.
  - pose proof (cost_step t 0 blank) as Hstep. unfold resume in Hstep. rewrite Hopen in Hstep.
    rewrite seq_S, sum_app. cbn [sum fold_right Nat.add] in *. lra.
Qed.

(** If f is constant, OPT costs nothing. ALG runs phase 0 before it checks for a certificate, but in
    that case neither subroutine tests anything. *)
Lemma constant_is_free t : decided n f blank = true -> cost p (run t 0 blank) <= 0.
Proof.
  intros Hdecided.
  assert (Hone : certificate n f true blank = true).
  { unfold decided, f, M in Hdecided. now rewrite no_zero_certificate_at_start in Hdecided. }
  assert (Hopt1 : first 0%nat blank = Stop).
  { destruct (Hfirst 0%nat blank) as (L & _ & _ & ->). now apply OPT1_idle. }
  assert (Hascent : cost p (second 0%nat blank) <= 0).
  { apply (steepest_ascent_idle n p P Hp _ _ _ (Hsecond _ _)). intros j Hj.
    apply orb_true_iff. right.
    rewrite monotone_certificate_1 by apply class_monotone. now apply one_certificate_by_class. }
  destruct t as [|t]; [apply Rle_refl|].
  assert (Hlater : average p (second 0%nat blank) (fun tau => cost p (resume t 1 tau)) blank
                   <= average p (second 0%nat blank) (fun _ => 0) blank).
  { apply (average_le_on p n Hp _ (fun tau => decided n f tau = true) _ _ _ _
             (second_proper _ _) (second_proper _ _) Hdecided).
    - intros tau i b _. now apply decided_lasting.
    - intros tau Htau. unfold resume. rewrite Htau. apply Rle_refl. }
  rewrite average_const in Hlater. rewrite run_cost. unfold after. rewrite Hopt1.
  cbn [cost average]. rewrite (paid_fresh p n) by apply second_legal. lra.
Qed.
End Phases.
