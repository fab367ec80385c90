(** Theorem 1, with the ratio 67 for ALG as printed and 48 for the budget 4 * 2^l.

    Two steps differ from the paper's. Phase l is charged with the chance that it is entered, since
    its cost is bounded only in expectation and is not independent of whether ALG ends there. And
    Lemma 5 keeps its weight 1 - 1/e. The ratio is then (1 + c) 4 (e - 1) / (e - 2), for the budget
    c 2^l. All sums are finite. *)
From Mbt Require Import Partition.Phases.

(** The paper's bound on Gamma, for any sequence that obeys the latency inequality. *)
Lemma solve_recurrence (mu mu_star : nat -> R) opt t : 0 <= opt ->
  (forall l, 0 <= mu l <= 1) ->
  (forall l, mu (S l) <= 1 / exp 1 * mu l + (1 - 1 / exp 1) * mu_star l) ->
  sum (fun l => 2 ^ l * mu_star l) (seq 0 (S t)) <= 2 * opt - 1 ->
  sum (fun l => 2 ^ l * mu l) (seq 0 (S t)) <= 67 / 7 * opt.
Proof.
  intros Hopt Hmu Hstep Hstar; pose proof inverse_e_bounds as He; set (a := 1 / exp 1) in *.
  set (total := fun (x : nat -> R) t => sum (fun l => 2 ^ l * x l) (seq 0 t)).
  assert (Hnext : forall x t, total x (S t) = total x t + 2 ^ t * x t)
    by (intros; unfold total; rewrite seq_S, sum_app; simpl; ring).
  assert (Hpow : forall l, 0 <= 2 ^ l) by (intros; apply pow_le; lra).
  assert (Hsums : forall t,
            total mu (S t) <= 1 + 2 * a * total mu t + 2 * (1 - a) * total mu_star t).
  { intros u; induction u as [|u IH]; [generalize (Hmu 0%nat); unfold total; simpl; lra|].
    generalize (Rmult_le_compat_l _ _ _ (Hpow u) (Hstep u)); rewrite !Hnext in *; simpl; lra. }
  change (total mu_star (S t) <= 2 * opt - 1) in Hstar; change (total mu (S t) <= 67 / 7 * opt).
  apply (Rmult_le_reg_l (1 - 2 * a)); [lra|].
  generalize (Hsums (S t)); rewrite (Hnext mu (S t)).
  generalize (Rmult_le_pos _ _ (Hpow (S t)) (proj1 (Hmu (S t))))
             (Rmult_le_compat_l (1 - a) _ _ ltac:(lra) Hstar)
             (Rmult_le_compat_r opt _ _ Hopt (proj2 He)); lra.
Qed.

Lemma approximation c ratio : 4 <= c -> (1 + c) * (67 / 7) <= ratio -> approximates c ratio.
Proof.
  intros Hc Hratio n p P Hp HP f; split; [now apply ALG_exists|].
  intros ALG t (first & second & Hfirst & Hsecond & ->) Ht.
  split; [now apply (run_evaluates n p P c)|]; intros OPT HOPT.
  pose proof (legal_proper _ _ _ (proj1 HOPT)) as Hproper.
  pose proof (cost_nonneg Hp OPT Hproper) as Hopt.
  eapply Rle_trans; [|apply (Rmult_le_compat_r _ _ _ Hopt Hratio)]; rewrite Rmult_assoc.
  destruct (decided n f blank) eqn:Hconstant.
  { apply Rle_trans with 0; [now apply (constant_is_free n p P c) | apply Rmult_le_pos; lra]. }
  eapply Rle_trans; [now apply (total_cost n p P c) | apply Rmult_le_compat_l; [lra|]].
  destruct t as [|t]; [easy|].
  apply (solve_recurrence _ (fun l => costs_at_least p (2 ^ l) OPT) _ _ Hopt).
  - intros l; generalize (success_range n p P c Hp HP first second Hfirst Hsecond l 0 blank); lra.
  - intros l; now apply (latency_step n p P c).
  - generalize (doubling_bound n p Hp t OPT Hproper).
    now rewrite (must_test p _ _ _ (proj2 HOPT) Hconstant).
Qed.

Theorem theorem_1_proved : theorem_1.
Proof. apply approximation; lra. Qed.

Theorem theorem_1_48_proved : theorem_1_48.
Proof. apply approximation; lra. Qed.
