(** Theorem 1, with the ratio 67 for ALG as printed and 48 for the budget 4 * 2^l. The paper says
    only O(1); 67 is our reading of its proof.

    Two steps differ from the paper's. Phase l is charged with the chance that it is entered, since
    its cost is bounded only in expectation and is not independent of whether ALG ends there. And
    Lemma 5 keeps its weight 1 - 1/e. For the budget c 2^l the ratio is then (1 + c) times
    4 (e - 1) / (e - 2), and that factor is below 67/7. All sums are finite. *)
From Mbt Require Import Partition.Phases.

(** The sum of 2^l x(l) over the first t phases. For x = mu this is the paper's Gamma. *)
Definition doubling_sum (x : nat -> R) t := sum (fun l => 2 ^ l * x l) (seq 0 t).

Lemma doubling_sum_succ x t : doubling_sum x (S t) = doubling_sum x t + 2 ^ t * x t.
Proof. unfold doubling_sum. rewrite seq_S, sum_app. simpl. ring. Qed.

(** The inequality of Lemma 5, multiplied by 2^(l + 1) and summed over the phases. *)
Lemma summed_recurrence a (mu mu_star : nat -> R) t : mu 0%nat <= 1 ->
  (forall l, mu (S l) <= a * mu l + (1 - a) * mu_star l) ->
  doubling_sum mu (S t) <= 1 + 2 * a * doubling_sum mu t + 2 * (1 - a) * doubling_sum mu_star t.
Proof.
  intros Hstart Hstep. induction t as [|t IH].
  - unfold doubling_sum. simpl. lra.
  - pose proof (Rmult_le_compat_l _ _ _ (pow_le 2 t ltac:(lra)) (Hstep t)).
    rewrite !doubling_sum_succ in *. simpl. lra.
Qed.

(** The paper's bound on Gamma, for any sequence that obeys the inequality of Lemma 5. *)
Lemma solve_recurrence (mu mu_star : nat -> R) opt t : 0 <= opt ->
  (forall l, 0 <= mu l <= 1) ->
  (forall l, mu (S l) <= 1 / exp 1 * mu l + (1 - 1 / exp 1) * mu_star l) ->
  sum (fun l => 2 ^ l * mu_star l) (seq 0 (S t)) <= 2 * opt - 1 ->
  sum (fun l => 2 ^ l * mu l) (seq 0 (S t)) <= 67 / 7 * opt.
Proof.
  intros Hopt Hmu Hstep Hstar. destruct inverse_e_bounds as [Hpositive Hsmall].
  pose proof (summed_recurrence _ mu mu_star (S t) ltac:(apply Hmu) Hstep) as Hsummed.
  rewrite (doubling_sum_succ mu (S t)) in Hsummed. unfold doubling_sum in Hsummed.
  set (a := 1 / exp 1) in *. set (Gamma := sum (fun l => 2 ^ l * mu l) _) in *.
  assert (Hlast : 0 <= 2 ^ S t * mu (S t)).
  { apply Rmult_le_pos; [apply pow_le; lra | apply Hmu]. }
  assert (Hsolved : (1 - 2 * a) * Gamma <= 4 * (1 - a) * opt).
  { apply (Rmult_le_compat_l (1 - a)) in Hstar; lra. }
  (* It remains that 4 (1 - a) / (1 - 2 a) is at most 67/7. *)
  pose proof (Rmult_le_compat_r opt _ _ Hopt Hsmall).
  apply (Rmult_le_reg_l (1 - 2 * a)); lra.
Qed.

Lemma approximation c ratio : 4 <= c -> (1 + c) * (67 / 7) <= ratio -> approximates c ratio.
Proof.
  intros Hc Hratio n p P Hp HP f. split; [now apply ALG_exists|].
  intros ALG t (first & second & Hfirst & Hsecond & ->) Ht.
  split; [now apply (run_evaluates n p P c)|]. intros OPT HOPT.
  pose proof (legal_proper _ _ _ (evaluates_legal HOPT)) as Hproper.
  pose proof (cost_nonneg Hp OPT Hproper) as Hopt.
  apply Rle_trans with ((1 + c) * (67 / 7 * cost p OPT)).
  2: { rewrite <- Rmult_assoc. now apply Rmult_le_compat_r. }
  destruct (decided n f blank) eqn:Hconstant.
  - (* The function is constant, and ALG tests nothing. *)
    apply Rle_trans with 0; [now apply (constant_is_free n p P c) | apply Rmult_le_pos; lra].
  - (* ALG costs at most (1 + c) Gamma, where mu l is the chance that phase l is entered. *)
    eapply Rle_trans; [now apply (total_cost n p P c)|]. apply Rmult_le_compat_l; [lra|].
    destruct t as [|t]; [easy|].
    apply (solve_recurrence _ (fun l => costs_at_least p (2 ^ l) OPT) _ _ Hopt).
    + intros l. pose proof (success_range n p P c Hp HP first second Hfirst Hsecond l 0 blank). lra.
    + intros l. now apply (latency_step n p P c).
    + pose proof (doubling_bound n p Hp t OPT Hproper) as Hlower.
      now rewrite (must_test p _ _ _ (evaluates_decides HOPT) Hconstant) in Hlower.
Qed.

Theorem theorem_1_proved : theorem_1.
Proof. apply approximation; lra. Qed.

Theorem theorem_1_48_proved : theorem_1_48.
Proof. apply approximation; lra. Qed.
