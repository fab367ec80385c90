(** ALG, phase by phase: it exists, it ends, and each further phase raises its chance of a
    certificate and its cost as Lemma 5 and Theorem 1 need. *)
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
  assert (Hbudget : forall l, 0 <= c * 2 ^ l) by (intros; apply Rmult_le_pos, pow_le; lra).
  eexists; exists (fun l sigma => proj1_sig (OPT1_exists n p M sigma (2 ^ l))),
                  (fun l sigma => proj1_sig (steepest_ascent_exists n p P Hp sigma _ (Hbudget l))).
  repeat split; intros; apply proj2_sig.
Qed.

Variables first second : nat -> partial -> strategy.
Hypothesis Hfirst : forall l sigma, is_OPT1 n p M sigma (2 ^ l) (first l sigma).
Hypothesis Hsecond : forall l sigma, is_steepest_ascent n p P sigma (c * 2 ^ l) (second l sigma).

(** Lemmas 3 and 4, for the two subroutines of phase l. *)
Let by_lemma_3 l sigma :=
  proj2 (lemma_3_proved n p M sigma (2 ^ l)%nat Hp (partition_is_matroid n P HP))
    _ (Hfirst l sigma).
Let by_lemma_4 l sigma := steepest_ascent_four n p P Hp HP _ _ _ (Hsecond l sigma).
Let first_legal l sigma : legal n (first l sigma) sigma := proj1 (by_lemma_3 l sigma).
Let second_legal l sigma : legal n (second l sigma) sigma := proj1 (by_lemma_4 l sigma).
Let first_proper l sigma := legal_proper _ _ _ (first_legal l sigma).
Let second_proper l sigma := legal_proper _ _ _ (second_legal l sigma).

(** The phases that follow a look at sigma, and the expectation of u after phase l. *)
Let run := phases n P first second.
Let resume t l sigma := if decided n f sigma then Stop else run t l sigma.
Let after l u sigma := average p (first l sigma) (average p (second l sigma) u) sigma.

Lemma run_succ t l sigma :
  run (S t) l sigma = execute (first l sigma) (execute (second l sigma) (resume t (S l))) sigma.
Proof. reflexivity. Qed.

Lemma run_legal t l sigma : legal n (run t l sigma) sigma.
Proof.
  revert l sigma; induction t as [|t IH]; intros l sigma; [easy|]; rewrite run_succ.
  apply execute_legal; [apply first_proper|]; intros tau.
  apply execute_legal; [apply second_proper|]; intros rho; unfold resume; now destruct decided.
Qed.

Lemma after_le l u v sigma : (forall tau, u tau <= v tau) -> after l u sigma <= after l v sigma.
Proof.
  intros H; apply (average_le p n Hp); [apply first_proper|]; intros tau.
  apply (average_le p n Hp); [apply second_proper | easy].
Qed.

Lemma after_linear l a b u v sigma :
  after l (fun tau => a * u tau + b * v tau) sigma = a * after l u sigma + b * after l v sigma.
Proof. unfold after; rewrite <- average_linear; apply average_ext, average_linear. Qed.

Lemma after_const l a sigma : after l (fun _ => a) sigma = a.
Proof. unfold after; rewrite (average_ext _ _ _ (fun _ => a)); apply average_const. Qed.

Lemma after_rising l u sigma : rising p n u -> u sigma <= after l u sigma.
Proof.
  intros Hu; apply (Rle_trans _ _ _ (rising_average p n Hp _ u sigma Hu (first_proper l sigma))).
  apply (average_le p n Hp); [apply first_proper|]; intros tau.
  apply (rising_average p n Hp); [easy | apply second_proper].
Qed.

(** * ALG ends *)

Lemma run_decides t l sigma :
  (n <= 2 ^ (l + t))%nat -> always (fun tau => decided n f tau = true) (run (S t) l sigma) sigma.
Proof.
  revert l sigma; induction t as [|t IH]; intros l sigma Hn; rewrite run_succ.
  - apply (always_execute _ (fun tau => decided n f tau = true)).
    + rewrite (execute_fresh n) by apply first_legal; generalize (first_legal l sigma).
      destruct (Hfirst l sigma) as (L & HL & _ & ->); intros Hlegal; apply OPT1_decides; try easy.
      * rewrite (Permutation_length HL); apply (Nat.le_trans _ _ _ (count_le_length _ _)).
        unfold variables; now rewrite seq_length, <- (Nat.add_0_r l).
      * intros i Hi Hfree; left; apply (Permutation_in i (Permutation_sym HL)), in_untested.
        now rewrite in_variables.
    + intros tau Htau; apply (always_lasting n); [now apply decided_lasting | | easy].
      apply execute_legal; [apply second_proper|]; intros rho; unfold resume.
      now destruct (decided n f rho).
  - apply (always_execute _ _ _ _ _ (always_true _ _)); intros tau _.
    apply (always_execute _ _ _ _ _ (always_true _ _)); intros rho _.
    unfold resume; destruct (decided n f rho) eqn:?; [easy|].
    apply IH; now rewrite Nat.add_succ_comm.
Qed.

Lemma run_evaluates t : (n < t)%nat -> evaluates n f (run t 0 blank).
Proof.
  intros Ht; split; [apply run_legal|]; destruct t as [|t]; [easy|]; apply run_decides.
  generalize (Nat.pow_gt_lin_r 2 t (le_n 2)); simpl; lia.
Qed.

(** * The chance of a certificate *)

Definition success t l sigma := chance p (decided n f) (run t l sigma) sigma.

Lemma success_range t l sigma : 0 <= success t l sigma <= 1.
Proof. apply (chance_range Hp), (legal_proper _ _ sigma), run_legal. Qed.

Lemma success_decided t l sigma : decided n f sigma = true -> success t l sigma = 1.
Proof.
  intros H; apply (chance_always _ _ true), (always_lasting n);
    auto using decided_lasting, run_legal.
Qed.

Lemma success_succ t l sigma : success (S t) l sigma = after l (success t (S l)) sigma.
Proof.
  unfold success at 1; rewrite run_succ, chance_execute; apply average_ext; intros tau.
  rewrite chance_execute; apply average_ext; intros rho; unfold resume.
  destruct (decided n f rho) eqn:H; [|easy]; simpl; now rewrite H, success_decided.
Qed.

Lemma decided_split tau : indicator (decided n f tau)
  = 1 * indicator (certificate n f false tau) + 1 * indicator (certificate n f true tau).
Proof.
  generalize (certificates_exclusive n f tau Hlocal); unfold decided.
  destruct (certificate n f false tau), (certificate n f true tau); simpl; [tauto | lra ..].
Qed.

(** From any state, phase l competes with every strategy of at most 2^l tests. *)
Lemma phase_competes l Z sigma : proper n Z -> (worst_cost Z <= 2 ^ l)%nat ->
  (1 - 1 / exp 1) * reaches p (decided n f) Z sigma <= success 1 l sigma.
Proof.
  intros HZ Hshort; set (Z' := execute Z stop sigma).
  assert (Hlegal : legal n Z' sigma) by now apply execute_legal.
  apply (Nat.le_trans _ _ _ (execute_worst Z sigma)) in Hshort.
  assert (Hzero : (1 - 1 / exp 1) * finds n p f false Z' sigma
                  <= after l (fun tau => indicator (certificate n f false tau)) sigma).
  { eapply Rle_trans; [apply (by_lemma_4 l sigma); [easy|]|].
    - apply (Rle_trans _ _ _ (cost_le_worst Hp _ _ (legal_proper _ _ _ Hlegal) Hshort)).
      rewrite pow_INR; replace (INR 2) with 2 by (simpl; ring).
      generalize (Rmult_le_compat_r _ _ _ (pow_le 2 l ltac:(lra)) Hc); lra.
    - unfold finds; rewrite <- (reaches_fresh p n) by apply second_legal.
      apply (rising_average p n Hp); [|apply first_proper].
      apply (reaches_rising p n Hp); [now apply certificate_lasting | apply second_proper]. }
  assert (Hone : finds n p f true Z' sigma
                 <= after l (fun tau => indicator (certificate n f true tau)) sigma).
  { eapply Rle_trans; [now apply (by_lemma_3 l sigma)|].
    unfold finds; rewrite <- (reaches_fresh p n) by apply first_legal.
    apply (average_le p n Hp); [apply first_proper|]; intros tau.
    apply (rising_average p n Hp _ (fun tau => indicator (certificate n f true tau)));
      [now apply lasting_rising, certificate_lasting | apply second_proper]. }
  rewrite success_succ; change (success 0 (S l)) with (fun tau => indicator (decided n f tau)).
  unfold reaches;
    rewrite (functional_extensionality _ _ decided_split), after_linear, average_linear.
  unfold finds, Z' in Hzero, Hone; rewrite <- reaches_execute in Hzero, Hone.
  generalize (Rmult_le_pos _ _ (Rlt_le _ _ (proj1 inverse_e_bounds))
                (proj1 (reaches_range p n Hp (certificate n f true) Z sigma HZ))).
  unfold reaches in *; lra.
Qed.

(** The earlier phases only help Z, so the bound carries back to the start. *)
Lemma success_step t l Z sigma : proper n Z -> (worst_cost Z <= 2 ^ (l + t))%nat ->
  1 / exp 1 * success t l sigma + (1 - 1 / exp 1) * reaches p (decided n f) Z sigma
  <= success (S t) l sigma.
Proof.
  intros HZ; assert (He : 0 <= 1 - 1 / exp 1) by (generalize inverse_e_bounds; lra).
  revert l sigma; induction t as [|t IH]; intros l sigma Hshort.
  - destruct (decided n f sigma) eqn:Hdecided.
    + rewrite !success_decided by easy.
      destruct (reaches_range p n Hp (decided n f) Z sigma HZ) as [_ Hmost].
      generalize (Rmult_le_compat_l _ _ _ He Hmost); lra.
    + rewrite Nat.add_0_r in Hshort; generalize (phase_competes l Z sigma HZ Hshort).
      change (success 0 l sigma) with (indicator (decided n f sigma)); rewrite Hdecided; simpl; lra.
  - rewrite <- Nat.add_succ_comm in Hshort; rewrite (success_succ (S t)), success_succ.
    eapply Rle_trans; [|apply after_le; intros tau; now apply IH]; rewrite after_linear.
    apply Rplus_le_compat_l, Rmult_le_compat_l; [easy|].
    now apply after_rising, reaches_rising; [|apply decided_lasting|].
Qed.

Lemma latency_step t OPT : evaluates n f OPT ->
  1 - success (S t) 0 blank
  <= 1 / exp 1 * (1 - success t 0 blank) + (1 - 1 / exp 1) * costs_at_least p (2 ^ t) OPT.
Proof.
  intros [Hlegal Hdecides]; pose proof (truncate_legal n (2 ^ t) _ _ Hlegal) as Hcut.
  generalize (success_step t 0 _ blank (legal_proper _ _ _ Hcut) (truncate_worst _ _)).
  rewrite (reaches_fresh p n) by easy.
  generalize (Rmult_le_compat_l (1 - 1 / exp 1) _ _ ltac:(generalize inverse_e_bounds; lra)
                (truncate_reaches n p Hp _ (2 ^ t) _ _ (legal_proper _ _ _ Hlegal) Hdecides)); lra.
Qed.

(** * The cost *)

Lemma run_cost t l sigma : cost p (run (S t) l sigma)
  = cost p (first l sigma) + average p (first l sigma) (paid p (second l sigma)) sigma
    + after l (fun tau => cost p (resume t (S l) tau)) sigma.
Proof.
  rewrite run_succ, cost_execute, (paid_fresh p n), Rplus_assoc by apply first_legal; f_equal.
  unfold after; rewrite <- average_plus; apply average_ext, cost_execute.
Qed.

Lemma resume_0 l : (fun tau => cost p (resume 0 l tau)) = fun _ => 0.
Proof. extensionality tau; unfold resume; now destruct decided. Qed.

(** A phase is paid for only if the earlier ones found no certificate. *)
Lemma cost_step t l sigma : cost p (resume (S t) l sigma)
  <= cost p (resume t l sigma) + (1 + c) * 2 ^ (l + t) * (1 - success t l sigma).
Proof.
  revert l sigma; induction t as [|t IH]; intros l sigma; unfold resume at 1 2;
    (destruct (decided n f sigma) eqn:Hdecided; [rewrite success_decided by easy; lra|]).
  - rewrite run_cost, resume_0, after_const, Nat.add_0_r.
    change (success 0 l sigma) with (indicator (decided n f sigma)); rewrite Hdecided.
    generalize (average_paid p n Hp _ _ sigma (first_proper l sigma) (second_proper l sigma))
               (cost_le_worst Hp _ _ (first_proper l sigma) (proj1 (proj2 (by_lemma_3 l sigma))))
               (proj1 (proj2 (by_lemma_4 l sigma))).
    rewrite (paid_fresh p n), pow_INR by apply second_legal.
    replace (INR 2) with 2 by (simpl; ring); simpl; lra.
  - rewrite !run_cost, success_succ, <- Nat.add_succ_comm; set (budget := (1 + c) * 2 ^ (S l + t)).
    enough (H : after l (fun tau => 1 * cost p (resume (S t) (S l) tau)
                                    + budget * success t (S l) tau) sigma
                <= after l (fun tau => 1 * cost p (resume t (S l) tau) + budget * 1) sigma)
      by (rewrite !after_linear, after_const in H; lra).
    apply after_le; intros tau; generalize (IH (S l) tau); fold budget; lra.
Qed.

Lemma total_cost t : decided n f blank = false ->
  cost p (run t 0 blank) <= (1 + c) * sum (fun l => 2 ^ l * (1 - success l 0 blank)) (seq 0 t).
Proof.
  intros Hopen; induction t as [|t IH]; [simpl; lra|].
  generalize (cost_step t 0 blank); unfold resume; rewrite Hopen, seq_S, sum_app.
  cbn [sum fold_right Nat.add]; lra.
Qed.

(** If f is constant then OPT is free. So is ALG, although it runs phase 0 before it looks. *)
Lemma constant_is_free t : decided n f blank = true -> cost p (run t 0 blank) <= 0.
Proof.
  intros Hdecided; pose proof Hdecided as Hone; unfold decided, f, M in Hone.
  rewrite no_zero_certificate_at_start in Hone by easy.
  destruct t as [|t]; [apply Rle_refl|]; rewrite run_cost; unfold after.
  destruct (Hfirst 0%nat blank) as (L & _ & _ & ->); unfold M; rewrite OPT1_idle by easy.
  cbn [cost average]; rewrite (paid_fresh p n) by apply second_legal.
  assert (cost p (second 0%nat blank) <= 0).
  { apply (steepest_ascent_idle n p P Hp _ _ _ (Hsecond _ _)); intros j Hj;
      apply orb_true_iff; right.
    rewrite monotone_certificate_1 by apply class_monotone; now apply one_certificate_by_class. }
  enough (average p (second 0%nat blank) (fun tau => cost p (resume t 1 tau)) blank
          <= average p (second 0%nat blank) (fun _ => 0) blank)
    by (rewrite average_const in *; lra).
  apply (average_le_on p n Hp _ (fun tau => decided n f tau = true) _ _ _ _
           (second_proper _ _) (second_proper _ _) Hdecided).
  - intros tau i b _; now apply decided_lasting.
  - intros tau Htau; unfold resume; rewrite Htau; apply Rle_refl.
Qed.
End Phases.
