(** The recursion [worth] is achieved by a real strategy: a deterministic RC-pruning, taken from a
    finite list that does not depend on the prices. Duality then turns a bound at every price into
    one randomized RC-pruning within a budget, [rc_pruning_within].

    The function asks for k ones among [vars], which may be only some of the n variables, and the
    strategy starts from any partial assignment. Lemma 4 needs this for each class. *)
From Mbt Require Export Facts.Mixtures InsideOut.Worth.

(** * The deterministic RC-prunings *)

(** All strategies that test the whole round, and then go on with a strategy from [next]. *)
Fixpoint all_tests round (next : partial -> list strategy) sigma :=
  match round with
  | [] => next sigma
  | i :: rest => branchings i (all_tests rest next (observe sigma i false))
                              (all_tests rest next (observe sigma i true))
  end.

Fixpoint rc_prunings n f schedule sigma : list strategy :=
  Stop :: match schedule with
          | [] => []
          | round :: later => if decided n f sigma then []
                              else all_tests round (rc_prunings n f later) sigma
          end.

Lemma stop_in_rc_prunings n f schedule sigma : In Stop (rc_prunings n f schedule sigma).
Proof. destruct schedule; now left. Qed.

Lemma all_tests_prune round next options sigma T :
  (forall tau T', In T' (options tau) -> pruning (next tau) T') ->
  In T (all_tests round options sigma) -> pruning (test_all round next sigma) T.
Proof.
  intros Hnext. revert sigma T. induction round as [|i round IH]; intros sigma T.
  - apply Hnext.
  - intros (T0 & T1 & -> & H0 & H1)%in_branchings. constructor; auto.
Qed.

Lemma rc_prunings_prune n f schedule sigma T :
  In T (rc_prunings n f schedule sigma) -> pruning (round_robin n f schedule sigma) T.
Proof.
  revert sigma T. induction schedule as [|round later IH]; intros sigma T.
  - intros [<-|[]]. constructor.
  - intros [<-|Hin]; [constructor|]. simpl. destruct (decided n f sigma); [easy|].
    exact (all_tests_prune _ _ _ _ _ IH Hin).
Qed.

Lemma untested_after sigma i b j : observe sigma i b j = None <-> sigma j = None /\ i <> j.
Proof. unfold observe, update. destruct (Nat.eqb_spec j i); intuition congruence. Qed.

Lemma all_tests_always P round next sigma T : In T (all_tests round next sigma) ->
  (forall tau T', (forall i, tau i = None <-> sigma i = None /\ ~ In i round) ->
                  In T' (next tau) -> always P T' tau) ->
  always P T sigma.
Proof.
  revert sigma T. induction round as [|i round IH]; simpl; intros sigma T HT Hnext.
  - apply Hnext; tauto.
  - apply in_branchings in HT as (T0 & T1 & -> & H0 & H1).
    assert (Hchild : forall b D, In D (all_tests round next (observe sigma i b)) ->
                                 always P D (observe sigma i b)).
    { intros b D HD. apply (IH _ _ HD). intros tau T' Htau. apply Hnext.
      intros j. rewrite Htau, untested_after. tauto. }
    split; now apply Hchild.
Qed.

Lemma NoDup_app_inv (A B : list nat) :
  NoDup (A ++ B) -> NoDup B /\ forall i, In i A -> ~ In i B.
Proof.
  induction A as [|a A IH]; [easy|]. simpl. intros [Ha [HB Hapart]%IH]%NoDup_cons_iff.
  split; [exact HB|]. intros i [<-|Hi]; auto with datatypes.
Qed.

Lemma round_unique schedule (r r' : list nat) i :
  NoDup (concat schedule) -> In r schedule -> In r' schedule -> In i r -> In i r' -> r = r'.
Proof.
  induction schedule as [|first later IH]; [easy|]. intros [Hlater Hapart]%NoDup_app_inv.
  intros [->|Hr] [->|Hr'] Hi Hi'.
  - reflexivity.
  - destruct (Hapart i Hi). apply in_concat. eauto.
  - destruct (Hapart i Hi'). apply in_concat. eauto.
  - now apply IH.
Qed.

(** The listed prunings stop only between rounds. [schedule] is the part of [whole] still to
    come. *)
Lemma rc_prunings_complete_rounds n f whole schedule sigma T :
  NoDup (concat whole) -> incl schedule whole -> between_rounds whole sigma ->
  In T (rc_prunings n f schedule sigma) -> always (between_rounds whole) T sigma.
Proof.
  intros Hwhole. revert sigma T.
  induction schedule as [|round later IH]; intros sigma T Hincl Hsigma [<-|HT]; try easy.
  destruct (decided n f sigma); [easy|]. apply incl_cons_inv in Hincl as [Hround Hlater].
  apply (all_tests_always _ _ _ _ _ HT). intros tau T' Htau. apply (IH _ _ Hlater).
  (* If x_i is untested after the round, its round r is another one, and r is still untouched. *)
  intros r i j Hr Hi Hj [Hfree Hout]%Htau. apply Htau. split.
  - now apply (Hsigma r i).
  - intros Hin. apply Hout. now rewrite (round_unique whole round r j).
Qed.

(** * The state of a k-of-[vars] function *)

Section Class.
Variables (n : nat) (p : nat -> R) (k : nat) (vars : list nat).
Hypotheses (Hp : probabilities n p) (Hvars : NoDup vars).
Hypothesis Hrange : forall i, In i vars -> (i < n)%nat.
Let f := k_of k vars.

(** The number of zeros still needed for a 0-certificate. *)
Definition needed sigma := (S (length vars) - k - count (seen false sigma) vars)%nat.
(** L lists the variables of [vars] that sigma has not tested. *)
Definition remaining sigma L := Permutation L (untested sigma vars).

Lemma counts_add_up sigma :
  (count (possible sigma) vars + count (seen false sigma) vars = length vars /\
   count (seen true sigma) vars + length (untested sigma vars) = count (possible sigma) vars)%nat.
Proof.
  clear. induction vars as [|i L IH]; [easy|]. rewrite !count_cons. simpl.
  unfold possible at 1 3, seen at 1 2 4 6. destruct (sigma i) as [[]|]; simpl; lia.
Qed.

Lemma certificate_needed sigma : certificate n f false sigma = (needed sigma =? 0).
Proof.
  rewrite monotone_certificate_0 by now apply k_of_monotone.
  apply eq_true_iff_eq. unfold f, k_of, needed. rewrite negb_true_iff, Nat.leb_gt, Nat.eqb_eq.
  pose proof (counts_add_up sigma). lia.
Qed.

Lemma finds_stop sigma : finds n p f false Stop sigma = reward (needed sigma).
Proof. unfold finds. simpl. now rewrite certificate_needed. Qed.

Lemma decided_settled sigma L : remaining sigma L -> decided n f sigma = true ->
  (needed sigma = 0 \/ length L < needed sigma)%nat.
Proof.
  intros ->%Permutation_length [Hzero|Hone]%orb_true_iff.
  - left. now rewrite certificate_needed, Nat.eqb_eq in Hzero.
  - rewrite monotone_certificate_1 in Hone by now apply k_of_monotone.
    apply Nat.leb_le in Hone. pose proof (counts_add_up sigma). unfold needed. lia.
Qed.

Lemma needed_inside sigma i b : In i vars -> sigma i = None ->
  needed (observe sigma i b) = if b then needed sigma else pred (needed sigma).
Proof.
  intros Hi Hfree. unfold needed. rewrite seen_observe, count_update by auto using seen_untested.
  destruct b; cbn [eqb Nat.b2n]; lia.
Qed.

Lemma needed_outside sigma i b : ~ In i vars -> needed (observe sigma i b) = needed sigma.
Proof. intros Hout. unfold needed. now rewrite seen_observe, count_update_outside. Qed.

Lemma remaining_cons sigma i L : remaining sigma (i :: L) ->
  In i vars /\ sigma i = None /\ forall b, remaining (observe sigma i b) L.
Proof.
  intros Hleft. pose proof (Permutation_in i Hleft (in_eq i L)) as [Hi Hfree]%in_untested.
  repeat split; [exact Hi | exact Hfree |]. intros b. apply Permutation_cons_inv with i.
  now apply (perm_trans Hleft), untested_observe.
Qed.

Lemma remaining_chances sigma L : remaining sigma L -> chances p L.
Proof.
  intros Hleft. apply Forall_forall. intros i [Hi _]%(Permutation_in i Hleft)%in_untested.
  now apply Hp, Hrange.
Qed.

Lemma inside_out_remaining sigma L0 L1 :
  inside_out_lists p (untested sigma vars) L0 L1 -> remaining sigma (concat (rounds L0 L1)).
Proof. intros [H _]; apply (perm_trans (rounds_concat L0 L1) H). Qed.

Lemma round_robin_legal schedule sigma : remaining sigma (concat schedule) ->
  legal n (round_robin n f schedule sigma) sigma /\
  confined (fun i => In i vars) (round_robin n f schedule sigma).
Proof.
  revert sigma. induction schedule as [|round later IH]; intros sigma; [easy|].
  simpl. destruct (decided n f sigma); [easy|].
  revert sigma. induction round as [|i round IHround]; intros sigma; [apply IH|].
  intros (Hi & Hfree & Hrest)%remaining_cons.
  destruct (IHround _ (Hrest false)) as [Hlegal0 Hconfined0].
  destruct (IHround _ (Hrest true)) as [Hlegal1 Hconfined1].
  simpl. auto 6.
Qed.

(** * A best RC-pruning

    A test now has the price lambda, so a round costs at most 2 lambda. *)

Definition profit lambda kappa T sigma :=
  finds n p f false T sigma - lambda * cost p T - kappa * amortized_cost p T.

Lemma profit_test lambda kappa i T0 T1 sigma :
  profit lambda kappa (Test i T0 T1) sigma =
  (1 - p i) * profit lambda kappa T0 (observe sigma i false)
  + p i * profit lambda kappa T1 (observe sigma i true) - lambda - kappa * usual p i.
Proof. unfold profit, finds, usual. simpl. ring. Qed.

Lemma profit_stop lambda kappa sigma : profit lambda kappa Stop sigma = reward (needed sigma).
Proof. unfold profit. rewrite finds_stop. simpl. ring. Qed.

(** If [next] offers a strategy worth F after the round, then one that starts with the round earns
    what [test_round] promises, less the price of its tests. *)
Lemma all_tests_best lambda kappa F next round rest sigma :
  (forall tau, remaining tau rest ->
     exists T, In T (next tau) /\ F (needed tau) <= profit lambda kappa T tau) ->
  remaining sigma (round ++ rest) ->
  exists T, In T (all_tests round next sigma) /\
    test_round p kappa round F (needed sigma) - lambda * INR (length round)
    <= profit lambda kappa T sigma.
Proof.
  intros Hnext. revert sigma. induction round as [|i round IH]; intros sigma.
  - intros (T & Hin & Hvalue)%Hnext. exists T. split; [exact Hin|]. simpl. lra.
  - intros (Hi & Hfree & Hrest)%remaining_cons.
    destruct (IH _ (Hrest false)) as (T0 & In0 & V0), (IH _ (Hrest true)) as (T1 & In1 & V1).
    rewrite needed_inside in V0, V1 by easy.
    exists (Test i T0 T1). split.
    + apply in_branchings. eauto.
    + pose proof (mix_le (Hp i (Hrange i Hi)) V0 V1).
      cbn [length]. rewrite profit_test, S_INR. simpl. unfold test at 1. lra.
Qed.

Lemma rc_prunings_best lambda kappa schedule sigma : 0 <= lambda -> 0 <= kappa ->
  Forall (fun round => (length round <= 2)%nat) schedule -> remaining sigma (concat schedule) ->
  exists T, In T (rc_prunings n f schedule sigma) /\
            worth p (2 * lambda) kappa schedule (needed sigma) <= profit lambda kappa T sigma.
Proof.
  intros Hlambda Hkappa Hshort.
  assert (Hstop : forall rounds tau value, value <= reward (needed tau) ->
            exists T, In T (rc_prunings n f rounds tau) /\ value <= profit lambda kappa T tau).
  { intros rounds tau value Hvalue. exists Stop. rewrite profit_stop.
    split; [apply stop_in_rc_prunings | exact Hvalue]. }
  revert sigma. induction Hshort as [|round later Hround _ IH]; intros sigma Hsigma.
  { apply Hstop, Rle_refl. }
  destruct (decided n f sigma) eqn:Hdecided.
  { (* The round robin stops here, and going on would be worth no more. *)
    apply Hstop, worth_settled; eauto using remaining_chances, decided_settled. lra. }
  cbn [worth]. apply Rmax_case.
  - (* It is best to stop. *)
    apply Hstop, Rle_refl.
  - (* It is best to play the round, which has at most two tests. *)
    destruct (all_tests_best _ _ _ _ _ _ _ IH Hsigma) as (T & Hin & Hvalue).
    exists T. split.
    + right. now rewrite Hdecided.
    + apply le_INR, (Rmult_le_compat_l _ _ _ Hlambda) in Hround. simpl in Hround. lra.
Qed.

(** Before its first test, a round robin is between rounds. *)
Lemma rc_prunings_from_start schedule sigma T : remaining sigma (concat schedule) ->
  In T (rc_prunings n f schedule sigma) -> always (between_rounds schedule) T sigma.
Proof.
  intros Hleft. apply rc_prunings_complete_rounds.
  - now apply (Permutation_NoDup (Permutation_sym Hleft)), NoDup_filter.
  - apply incl_refl.
  - intros r i j Hr _ Hj _. apply (in_untested sigma vars), (Permutation_in j Hleft).
    apply in_concat. eauto.
Qed.

(** From prices back to budgets. Let a strategy spend c times its cost plus a times its amortized
    cost. If, at every price, InsideOut is worth at least the profit of spending B for the utility
    P, then one randomized RC-pruning of InsideOut spends at most B and has a utility of at least
    P. *)
Lemma rc_pruning_within c a L0 L1 sigma B P : 0 <= c -> 0 <= a -> 0 <= B ->
  inside_out_lists p (untested sigma vars) L0 L1 ->
  (forall price, 0 <= price ->
     P - price * B <= W p (2 * (price * c)) (price * a) L0 L1 (needed sigma)) ->
  exists T, pruning (round_robin n f (rounds L0 L1) sigma) T /\
            always (between_rounds (rounds L0 L1)) T sigma /\
            c * cost p T + a * amortized_cost p T <= B /\ P <= finds n p f false T sigma.
Proof.
  intros Hc Ha HB Hleft%inside_out_remaining Hprices.
  destruct (mixture_dominates (fun T => c * cost p T + a * amortized_cost p T)
              (fun T => finds n p f false T sigma) (rc_prunings n f (rounds L0 L1) sigma) B P)
    as (T0 & T1 & alpha & H0 & H1 & Halpha & Hcost & Hutility).
  - (* Stopping at once is within the budget. *)
    exists Stop. split; [apply stop_in_rc_prunings|]. simpl. lra.
  - (* At each price, a deterministic RC-pruning achieves the worth. *)
    intros price Hprice.
    destruct (rc_prunings_best (price * c) (price * a) (rounds L0 L1) sigma) as (T & Hin & HT);
      auto using Rmult_le_pos, rounds_short.
    exists T. split; [exact Hin|]. specialize (Hprices price Hprice). unfold W, profit in *. lra.
  - (* So a coin between two of them will do. *)
    exists (Coin alpha T0 T1). repeat split.
    + constructor; auto using rc_prunings_prune.
    + now apply rc_prunings_from_start.
    + now apply rc_prunings_from_start.
    + simpl. lra.
    + exact Hutility.
Qed.
End Class.
