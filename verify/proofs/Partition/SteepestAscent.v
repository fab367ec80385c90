(** SteepestAscent exists, and its prunings succeed independently of each other. *)
From Mbt Require Export Facts.Execution Facts.Exponential InsideOut.FactorFour Partition.Matroid.

(** * Existence: the best mixture of two families of deterministic prunings *)

Fixpoint families (options : nat -> list strategy) js : list (nat -> strategy) :=
  match js with
  | [] => [fun _ => Stop]
  | j :: rest => flat_map (fun F => map (update F j) (options j)) (families options rest)
  end.

Lemma families_sound options js F j : In F (families options js) -> In j js -> In (F j) (options j).
Proof.
  revert F; induction js as [|j0 js IH]; [easy|].
  intros F (G & HG & (T & <- & HT)%in_map_iff)%in_flat_map Hj; unfold update.
  destruct (Nat.eqb_spec j j0) as [->|]; [easy|]; destruct Hj; [congruence | auto].
Qed.

Lemma families_complete options (good : nat -> strategy -> Prop) js :
  (forall j, In j js -> exists T, In T (options j) /\ good j T) ->
  exists F, In F (families options js) /\ forall j, In j js -> good j (F j).
Proof.
  induction js as [|j0 js IH]; intros H; [exists (fun _ => Stop); split; [now left | easy]|].
  destruct IH as (F & HF & Hgood), (H j0) as (T & HT & ?); auto with datatypes.
  exists (update F j0 T); split; [apply in_flat_map; eauto using in_map|].
  intros j Hj; unfold update; destruct (Nat.eqb_spec j j0) as [->|]; [easy|].
  destruct Hj; [congruence | auto].
Qed.

Section SteepestAscent.
Variables (n : nat) (p : nat -> R) (P : partition).
Hypotheses (Hp : probabilities n p) (HP : covers n P).
Let f := has_basis n (partition_matroid n P).
Let g := class_function n P.
Let within j := confined (fun i => In i (members n P j)).

Lemma class_pruning_legal j sigma IO T : is_inside_out n p (g j) (members n P j) sigma IO ->
  pruning IO T -> legal n T sigma /\ within j T.
Proof.
  intros (L0 & L1 & Hlists%inside_out_remaining & ->) HT.
  destruct (round_robin_legal n (min (quota P j) (length (members n P j))) _
              (members_distinct n P j) (members_range n P j) _ _ Hlists).
  split; [eapply pruning_legal | eapply pruning_confined]; eassumption.
Qed.

Lemma steepest_ascent_exists sigma B : 0 <= B -> {SA | is_steepest_ascent n p P sigma B SA}.
Proof.
  intros HB; set (IO := fun j => proj1_sig (inside_out_exists n p (g j) (members n P j) sigma)).
  assert (HIO : forall j, is_inside_out n p (g j) (members n P j) sigma (IO j))
    by (intros j; apply (proj2_sig (inside_out_exists _ _ _ _ _))).
  set (spent := fun T => sum (fun j => cost p (T j)) (classes P)).
  set (utility := fun T => sum (fun j => finds n p (g j) false (T j) sigma) (classes P)).
  set (options := fun j => prunings (IO j)).
  destruct (duality spent utility (families options (classes P)) B)
    as [F G a price HF HG Ha Hprice Hcost Hbest].
  { destruct (families_complete options (fun _ T => cost p T = 0) (classes P)) as (F & ? & Hfree).
    - intros j _; exists Stop; split; [apply stop_in_prunings | easy].
    - exists F; split; [easy|]; unfold spent; now rewrite (sum_ext _ _ _ Hfree), sum_zero. }
  eexists; exists IO, (fun j => Coin a (F j) (G j)); repeat split; [auto|..].
  - intros j Hj; constructor; [easy|..];
      now apply prunings_sound, (families_sound options (classes P)).
  - simpl; now rewrite sum_plus, !sum_scale.
  - intros T [HT Hspent]; unfold finds at 2; simpl; rewrite sum_plus, !sum_scale.
    change (utility T <= a * utility F + (1 - a) * utility G).
    set (net := fun j T => finds n p (g j) false T sigma - price * cost p T).
    destruct (families_complete options (fun j D => net j (T j) <= net j D) (classes P))
      as (D & HD%Hbest & Hnet%sum_le).
    + intros j Hj; apply (prunings_best n); auto.
      destruct (HIO j) as (L0 & L1 & Hlists%inside_out_remaining & ->).
      apply (legal_proper _ _ sigma), round_robin_legal;
        [apply members_distinct | apply members_range | easy].
    + assert (Hsum : forall T, sum (fun j => net j (T j)) (classes P) = utility T - price * spent T)
        by (intros; unfold net, utility, spent; clear; induction (classes P); simpl; lra).
      rewrite !Hsum in Hnet; apply (Rmult_le_compat_l price _ _ Hprice) in Hspent.
      fold (spent T) in Hspent; lra.
Qed.

(** * One strategy for each class, executed in turn *)

Lemma within_proper j T : within j T -> proper n T.
Proof. unfold within; induction T; simpl; intuition eauto using members_range. Qed.

Lemma other_class_ignored j T i b sigma : within j T -> ~ In i (members n P j) ->
  reaches p (certificate n (g j) false) T (observe sigma i b)
  = reaches p (certificate n (g j) false) T sigma.
Proof.
  intros HT Hi; apply (average_ignores _ _ _ _ _ _ _ HT Hi); intros tau; unfold g, class_function.
  now rewrite !certificate_needed, needed_outside by (easy || apply members_range).
Qed.

Section InTurn.
Variable T : nat -> strategy.
Definition in_turn js := fold_right (fun j => execute (T j)) stop js.

Lemma in_turn_legal js sigma :
  (forall j, In j js -> within j (T j)) -> legal n (in_turn js sigma) sigma.
Proof.
  intros H; revert sigma; induction js as [|j js IH]; intros sigma; [easy|].
  apply execute_legal; [apply (within_proper j)|]; auto with datatypes.
Qed.

Lemma in_turn_cost js sigma : (forall j, In j js -> within j (T j)) ->
  cost p (in_turn js sigma) <= sum (fun j => paid p (T j) sigma) js.
Proof.
  intros H; revert sigma; induction js as [|j js IH]; intros sigma; [apply Rle_refl|].
  pose proof (fun j Hj => within_proper j _ (H j Hj)) as Hproper.
  simpl; rewrite cost_execute; apply Rplus_le_compat_l.
  eapply Rle_trans; [apply (average_le p n Hp); [|apply IH]; auto with datatypes|].
  rewrite average_sum; apply sum_le; intros; apply (average_paid p n Hp); auto with datatypes.
Qed.

(** All classes fail with the product of their chances 1 - u, and 1 - u <= exp (- u). *)
Lemma in_turn_finds js sigma :
  NoDup js -> incl js (classes P) -> (forall j, In j js -> within j (T j)) ->
  1 - exp (- sum (fun j => reaches p (certificate n (g j) false) (T j) sigma) js)
  <= finds n p f false (in_turn js sigma) sigma.
Proof.
  intros Hjs; revert sigma; induction Hjs as [|j js Hnew _ IH]; intros sigma.
  { intros _ _; simpl; rewrite Ropp_0, exp_0.
    generalize (chance_range Hp (certificate n f false) Stop sigma I); unfold finds, stop; lra. }
  intros [Hj Hincl]%incl_cons_inv H; pose proof (H j (in_eq j js)) as Hwithin.
  pose proof (within_proper j _ Hwithin) as Hproper.
  set (rest := fun tau => sum (fun j => reaches p (certificate n (g j) false) (T j) tau) js).
  set (fails := exp (- rest sigma)); unfold finds; simpl; rewrite chance_execute.
  apply Rle_trans with (average p (T j) (fun tau =>
                          1 - fails + fails * indicator (certificate n (g j) false tau)) sigma).
  - rewrite average_affine, Ropp_plus_distr, exp_plus; fold (rest sigma) fails.
    pose proof (reaches_range p n Hp (certificate n (g j) false) _ sigma Hproper) as Hu.
    generalize (Rmult_le_compat_l fails _ _ (Rlt_le _ _ (exp_pos _)) (exp_decay_tangent _ Hu)).
    unfold reaches; lra.
  - apply (average_le_on p n Hp _ (fun tau => rest tau = rest sigma) _ _ _ _
             Hproper Hwithin eq_refl).
    + intros tau i b [_ Hi]%in_members _ <-; apply sum_ext; intros j' Hj'.
      apply other_class_ignored; [auto with datatypes | intros [_ ?]%in_members; congruence].
    + intros tau Hsame; destruct (certificate n (g j) false tau) eqn:Hfound; simpl.
      * rewrite (chance_always _ _ true); [simpl; lra|].
        apply (always_lasting n); [now apply certificate_lasting, partition_local | |].
        -- apply in_turn_legal; auto with datatypes.
        -- unfold f; rewrite zero_certificate_by_class by easy; apply existsb_exists; eauto.
      * rewrite Rmult_0_r, Rplus_0_r; unfold fails; rewrite <- Hsame; apply IH; auto with datatypes.
Qed.
End InTurn.

(** SteepestAscent tests nothing once every class is decided. *)
Lemma steepest_ascent_idle sigma B SA : is_steepest_ascent n p P sigma B SA ->
  (forall j, In j (classes P) -> decided n (g j) sigma = true) -> cost p SA <= 0.
Proof.
  intros (IO & T & HIO & [HT _] & _ & ->) Hdecided.
  pose proof (fun j Hj => class_pruning_legal j _ _ _ (HIO j Hj) (HT j Hj)) as Hlegal.
  eapply Rle_trans; [apply in_turn_cost; intros; now apply Hlegal|].
  rewrite <- (sum_zero (classes P)); apply sum_le; intros j Hj.
  rewrite (paid_fresh p n) by now apply Hlegal.
  assert (Hstop : IO j = Stop).
  { destruct (HIO j Hj) as (L0 & L1 & _ & ->), (rounds L0 L1); simpl; [easy|].
    fold g; now rewrite Hdecided. }
  generalize (HT j Hj); revert Hstop; generalize (IO j) (T j); clear.
  induction 2 as [| |a ? ? ? Ha _ IH0 _ IH1]; simpl; [lra | easy|].
  generalize (mix_le Ha (IH1 Hstop) (IH0 Hstop)); lra.
Qed.
End SteepestAscent.
