(** SteepestAscent exists, and when it executes one pruning for each class, their costs add up and
    their successes are independent. Lemma 4 puts these facts together. *)
From Mbt Require Export Facts.Execution Facts.Exponential InsideOut.FactorFour Partition.Matroid.

(** * Existence: the best mixture of two families of deterministic prunings *)

(** All ways to choose, for each class j in js, one strategy from [options j]. *)
Fixpoint families (options : nat -> list strategy) js : list (nat -> strategy) :=
  match js with
  | [] => [fun _ => Stop]
  | j :: rest => flat_map (fun F => map (update F j) (options j)) (families options rest)
  end.

Lemma families_sound options js F j : In F (families options js) -> In j js -> In (F j) (options j).
Proof.
  revert F. induction js as [|j0 js IH]; [easy|].
  intros F (G & HG & (T & <- & HT)%in_map_iff)%in_flat_map Hj. unfold update.
  destruct (Nat.eqb_spec j j0) as [->|Hne]; [exact HT|].
  destruct Hj; [congruence | auto].
Qed.

Lemma families_complete options (good : nat -> strategy -> Prop) js :
  (forall j, In j js -> exists T, In T (options j) /\ good j T) ->
  exists F, In F (families options js) /\ forall j, In j js -> good j (F j).
Proof.
  induction js as [|j0 js IH]; intros Heach.
  - exists (fun _ => Stop). split; [now left | easy].
  - destruct IH as (F & HF & Hgood); [auto with datatypes|].
    destruct (Heach j0 (in_eq j0 js)) as (T & HT & Hgood0).
    exists (update F j0 T). split.
    + apply in_flat_map. eauto using in_map.
    + intros j Hj. unfold update. destruct (Nat.eqb_spec j j0) as [->|Hne]; [exact Hgood0|].
      destruct Hj; [congruence | auto].
Qed.

Section SteepestAscent.
Variables (n : nat) (p : nat -> R) (P : partition).
Hypotheses (Hp : probabilities n p) (HP : covers n P).
Let f := has_basis n (partition_matroid n P).
Let g := class_function n P.
Let within j := confined (fun i => In i (members n P j)).

Lemma class_inside_out_legal j sigma IO :
  is_inside_out n p (g j) (members n P j) sigma IO -> legal n IO sigma /\ within j IO.
Proof.
  intros (L0 & L1 & Hlists%inside_out_remaining & ->).
  exact (round_robin_legal n _ _ (members_distinct n P j) (members_range n P j) _ _ Hlists).
Qed.

Lemma class_pruning_legal j sigma IO T : is_inside_out n p (g j) (members n P j) sigma IO ->
  pruning IO T -> legal n T sigma /\ within j T.
Proof.
  intros [Hlegal Hwithin]%class_inside_out_legal HT. split.
  - exact (pruning_legal _ _ _ _ HT Hlegal).
  - exact (pruning_confined _ _ _ HT Hwithin).
Qed.

Section Existence.
(** The total cost and the total utility of a family that has one strategy for each class. *)
Let spent (T : nat -> strategy) := sum (fun j => cost p (T j)) (classes P).
Let utility sigma (T : nat -> strategy) :=
  sum (fun j => finds n p (g j) false (T j) sigma) (classes P).

Lemma free_family_exists IO :
  exists F, In F (families (fun j => prunings (IO j)) (classes P)) /\ spent F = 0.
Proof.
  destruct (families_complete (fun j => prunings (IO j)) (fun _ T => cost p T = 0) (classes P))
    as (F & HF & Hfree).
  - intros j _. exists Stop. split; [apply stop_in_prunings | reflexivity].
  - exists F. split; [exact HF|]. unfold spent. now rewrite (sum_ext _ _ _ Hfree), sum_zero.
Qed.

(** At a fixed price the classes do not compete, so each can take its best deterministic pruning. *)
Lemma deterministic_family_best sigma price IO T :
  (forall j, proper n (IO j)) -> (forall j, In j (classes P) -> pruning (IO j) (T j)) ->
  exists D, In D (families (fun j => prunings (IO j)) (classes P)) /\
            utility sigma T - price * spent T <= utility sigma D - price * spent D.
Proof.
  intros HIO HT. set (net := fun j T => finds n p (g j) false T sigma - price * cost p T).
  assert (Hsum : forall F, sum (fun j => net j (F j)) (classes P)
                           = utility sigma F - price * spent F).
  { intros F. unfold net, utility, spent. clear. induction (classes P); simpl; lra. }
  destruct (families_complete (fun j => prunings (IO j)) (fun j D => net j (T j) <= net j D)
              (classes P)) as (D & HD & Hnet%sum_le).
  - intros j Hj. apply (prunings_best n); auto.
  - exists D. split; [exact HD|]. now rewrite <- !Hsum.
Qed.

Lemma steepest_ascent_exists sigma B : 0 <= B -> {SA | is_steepest_ascent n p P sigma B SA}.
Proof.
  intros HB. set (IO := fun j => proj1_sig (inside_out_exists n p (g j) (members n P j) sigma)).
  assert (HIO : forall j, is_inside_out n p (g j) (members n P j) sigma (IO j)).
  { intros j. apply (proj2_sig (inside_out_exists _ _ _ _ _)). }
  assert (Hproper : forall j, proper n (IO j)).
  { intros j. now apply (legal_proper _ _ sigma), (class_inside_out_legal j). }
  set (options := fun j => prunings (IO j)).
  destruct (duality spent (utility sigma) (families options (classes P)) B)
    as [F G a price HF HG Ha Hprice Hcost Hbest].
  { destruct (free_family_exists IO) as (F & HF & Hfree). exists F. split; [exact HF | lra]. }
  (* Each class tosses a coin of its own between its members of the two families. *)
  eexists. exists IO, (fun j => Coin a (F j) (G j)). repeat split.
  - intros j _. apply HIO.
  - intros j Hj. apply (pruning_coin _ _ _ _ Ha).
    + now apply prunings_sound, (families_sound options (classes P)).
    + now apply prunings_sound, (families_sound options (classes P)).
  - simpl. now rewrite sum_plus, !sum_scale.
  - (* No affordable family T has more utility, since at the price none has more profit. *)
    intros T [HT Hspent]. unfold finds at 2. simpl. rewrite sum_plus, !sum_scale.
    change (utility sigma T <= a * utility sigma F + (1 - a) * utility sigma G).
    destruct (deterministic_family_best sigma price IO T Hproper HT) as (D & HD%Hbest & Hnet).
    apply (Rmult_le_compat_l price _ _ Hprice) in Hspent. fold (spent T) in Hspent. lra.
Qed.
End Existence.

(** * One strategy for each class, executed in turn *)

Lemma within_proper j T : within j T -> proper n T.
Proof. unfold within. induction T; simpl; intuition eauto using members_range. Qed.

Lemma other_class_ignored j T i b sigma : within j T -> ~ In i (members n P j) ->
  reaches p (certificate n (g j) false) T (observe sigma i b)
  = reaches p (certificate n (g j) false) T sigma.
Proof.
  intros HT Hi. apply (average_ignores _ _ _ _ _ _ _ HT Hi). intros tau. unfold g, class_function.
  now rewrite !certificate_needed, needed_outside by (easy || apply members_range).
Qed.

Section InTurn.
Variable T : nat -> strategy.
Definition in_turn js := fold_right (fun j => execute (T j)) stop js.

Lemma in_turn_legal js sigma :
  (forall j, In j js -> within j (T j)) -> legal n (in_turn js sigma) sigma.
Proof.
  intros Hwithin. revert sigma. induction js as [|j js IH]; intros sigma; [easy|].
  apply execute_legal.
  - apply (within_proper j). auto with datatypes.
  - apply IH. auto with datatypes.
Qed.

Lemma in_turn_cost js sigma : (forall j, In j js -> within j (T j)) ->
  cost p (in_turn js sigma) <= sum (fun j => paid p (T j) sigma) js.
Proof.
  intros Hwithin. revert sigma. induction js as [|j js IH]; intros sigma; [apply Rle_refl|].
  pose proof (fun j Hj => within_proper j _ (Hwithin j Hj)) as Hproper.
  simpl. rewrite cost_execute. apply Rplus_le_compat_l.
  apply Rle_trans with (average p (T j) (fun tau => sum (fun j' => paid p (T j') tau) js) sigma).
  - apply (average_le p n Hp); auto with datatypes.
  - (* Executing T j first makes none of the later strategies cost more. *)
    rewrite average_sum. apply sum_le. intros j' Hj'.
    apply (average_paid p n Hp); auto with datatypes.
Qed.

(** A 0-certificate for one class is one for the whole function, whatever is tested afterwards. *)
Lemma class_certificate_suffices j Z sigma : In j (classes P) -> legal n Z sigma ->
  certificate n (g j) false sigma = true -> finds n p f false Z sigma = 1.
Proof.
  intros Hj HZ Hfound. apply (chance_always _ _ true), (always_lasting n).
  - now apply certificate_lasting, partition_local.
  - exact HZ.
  - unfold f. rewrite zero_certificate_by_class by easy. apply existsb_exists. eauto.
Qed.

(** Let u be the chance that a class finds its 0-certificate. All the classes fail with the product
    of their chances 1 - u, and each factor is at most exp (- u). *)
Lemma in_turn_finds js sigma :
  NoDup js -> incl js (classes P) -> (forall j, In j js -> within j (T j)) ->
  1 - exp (- sum (fun j => reaches p (certificate n (g j) false) (T j) sigma) js)
  <= finds n p f false (in_turn js sigma) sigma.
Proof.
  intros Hjs. revert sigma. induction Hjs as [|j js Hnew _ IH]; intros sigma.
  { intros _ _. simpl. rewrite Ropp_0, exp_0.
    pose proof (chance_range Hp (certificate n f false) Stop sigma I). unfold finds, stop. lra. }
  intros [Hj Hincl]%incl_cons_inv Hall. pose proof (Hall j (in_eq j js)) as Hwithin.
  pose proof (within_proper j _ Hwithin) as Hproper.
  (* [fails] bounds the chance that all the later classes fail. *)
  set (rest := fun tau => sum (fun j => reaches p (certificate n (g j) false) (T j) tau) js).
  set (fails := exp (- rest sigma)). unfold finds. simpl. rewrite chance_execute.
  apply Rle_trans with (average p (T j) (fun tau =>
                          1 - fails + fails * indicator (certificate n (g j) false tau)) sigma).
  - rewrite average_affine, Ropp_plus_distr, exp_plus. fold (rest sigma) fails.
    pose proof (reaches_range p n Hp (certificate n (g j) false) _ sigma Hproper) as Hfactor.
    apply exp_decay_tangent, (Rmult_le_compat_l fails _ _ (Rlt_le _ _ (exp_pos _))) in Hfactor.
    unfold reaches in *. lra.
  - apply (average_le_on p n Hp _ (fun tau => rest tau = rest sigma) _ _ _ _
             Hproper Hwithin eq_refl).
    + (* The tests of class j do not change the chances of the later classes. *)
      intros tau i b [_ Hi]%in_members _ <-. apply sum_ext. intros j' Hj'.
      apply other_class_ignored; [auto with datatypes|]. intros [_ Hi']%in_members. congruence.
    + intros tau Hsame. fold (finds n p f false (in_turn js tau) tau).
      destruct (certificate n (g j) false tau) eqn:Hfound; simpl.
      * rewrite (class_certificate_suffices j); auto using in_turn_legal with datatypes. lra.
      * rewrite Rmult_0_r, Rplus_0_r. unfold fails. rewrite <- Hsame. apply IH; auto with datatypes.
Qed.
End InTurn.

Lemma pruning_of_stop_is_free T : pruning Stop T -> cost p T = 0.
Proof.
  induction T as [|i|a T0 IH0 T1 IH1]; intros HT; inversion_clear HT.
  - reflexivity.
  - simpl. rewrite IH0, IH1 by easy. ring.
Qed.

(** SteepestAscent tests nothing once every class is decided. *)
Lemma steepest_ascent_idle sigma B SA : is_steepest_ascent n p P sigma B SA ->
  (forall j, In j (classes P) -> decided n (g j) sigma = true) -> cost p SA <= 0.
Proof.
  intros (IO & T & HIO & [HT _] & _ & ->) Hdecided.
  pose proof (fun j Hj => class_pruning_legal j _ _ _ (HIO j Hj) (HT j Hj)) as Hlegal.
  apply Rle_trans with (sum (fun j => paid p (T j) sigma) (classes P)).
  { apply in_turn_cost. intros j Hj. now apply Hlegal. }
  rewrite <- (sum_zero (classes P)). apply sum_le. intros j Hj.
  rewrite (paid_fresh p n) by now apply Hlegal.
  assert (Hstop : IO j = Stop).
  { destruct (HIO j Hj) as (L0 & L1 & _ & ->), (rounds L0 L1); [reflexivity|].
    simpl. fold g. now rewrite Hdecided. }
  apply Req_le, pruning_of_stop_is_free. rewrite <- Hstop. now apply HT.
Qed.
End SteepestAscent.
