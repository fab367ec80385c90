(** What a round robin is worth when budgets are replaced by prices.

    A 0-certificate earns 1, a round costs rho, and a unit of amortized cost costs kappa. The worth
    of a schedule of rounds is the largest expected profit of an RC-pruning, which may stop only
    between rounds. It needs no coins, and obeys a recursion on z, the number of zeros still needed.

    Lemmas 6 and 7 rest on two facts about that recursion. By [shift], moving one list up by a place
    loses nothing if its head is seen for free. By [surgery], moving a variable from the front of a
    list to its proper place loses at most rho + kappa. *)
From Mbt Require Export InsideOut.Exchange.

Lemma rounds_sym_nil A : rounds A [] = rounds [] A.
Proof. destruct A; simpl; now rewrite ?app_nil_r. Qed.

Lemma rounds_concat A B : Permutation (concat (rounds A B)) (A ++ B).
Proof.
  assert (singles : forall L : list nat, concat (map (fun i => [i]) L) = L).
  { induction L; simpl; congruence. }
  revert B. induction A as [|a A IH]; intros B.
  - simpl. now rewrite singles.
  - destruct B as [|b B]; simpl.
    + now rewrite singles.
    + now apply perm_skip, Permutation_cons_app.
Qed.

Lemma rounds_short A B : Forall (fun round => (length round <= 2)%nat) (rounds A B).
Proof.
  assert (singles : forall L : list nat,
            Forall (fun r => (length r <= 2)%nat) (map (fun i => [i]) L)).
  { induction L; simpl; auto. }
  revert B. induction A as [|a A IH]; intros B.
  - apply singles.
  - destruct B as [|b B]; simpl; auto.
Qed.

(** What stopping earns when z more zeros are needed for a 0-certificate. *)
Definition reward (z : nat) : R := indicator (z =? 0).

Lemma reward_pred z : reward z <= reward (pred z).
Proof. destruct z as [|[|z]]; cbn; lra. Qed.

Section Worth.
Variables (p : nat -> R) (rho kappa : R).
Hypotheses (Hrho : 0 <= rho) (Hkappa : 0 <= kappa).

(** Every variable of the list has a probability between 0 and 1. *)
Definition chances := Forall (fun i => 0 <= p i <= 1).
(** The chance of x_i's likelier outcome, which is the expected amortized cost of testing x_i. *)
Definition usual i := if Rle_dec (p i) (1 / 2) then 1 - p i else p i.

(** The expected profit of testing x_i, or a whole round, when z zeros are needed now and the state
    that needs y zeros afterwards is worth F y. The price of the round is not included. *)
Definition test i (F : nat -> R) z := (1 - p i) * F (pred z) + p i * F z - kappa * usual i.
Definition test_round round F := fold_right test F round.

Fixpoint worth schedule z : R :=
  match schedule with
  | [] => reward z
  | round :: later => Rmax (reward z) (test_round round (worth later) z - rho)
  end.

Lemma worth_reward schedule z : reward z <= worth schedule z.
Proof. destruct schedule; [apply Rle_refl | apply Rmax_l]. Qed.

Lemma usual_charge i : 0 <= p i <= 1 -> 0 <= kappa * usual i <= kappa.
Proof. intros Hi. unfold usual. destruct Rle_dec; nra. Qed.

Lemma test_round_bound c round F z : chances round ->
  (forall y, (z - length round <= y <= z)%nat -> F y <= c) -> test_round round F z <= c.
Proof.
  intros Hround. revert z. induction Hround as [|i round Hi _ IH]; simpl; intros z HF.
  - apply HF. lia.
  - assert (if_0 : test_round round F (pred z) <= c).
    { apply IH. intros y Hy. apply HF. lia. }
    assert (if_1 : test_round round F z <= c).
    { apply IH. intros y Hy. apply HF. lia. }
    pose proof (mix_le Hi if_0 if_1). pose proof (usual_charge i Hi). unfold test at 1. lra.
Qed.

(** Tests are of no use once a 0-certificate is found, or needs more zeros than there are tests. *)
Lemma worth_settled schedule z : chances (concat schedule) ->
  (z = 0 \/ length (concat schedule) < z)%nat -> worth schedule z <= reward z.
Proof.
  revert z. induction schedule as [|round later IH]; intros z.
  { intros _ _. apply Rle_refl. }
  simpl. rewrite app_length. intros [Hround Hlater]%Forall_app Hz. apply Rmax_lub; [lra|].
  enough (test_round round (worth later) z <= reward z) by lra.
  apply test_round_bound; [exact Hround|]. intros y Hy.
  assert (Hsame : reward z = reward y) by (destruct y, z; easy || lia).
  rewrite Hsame. apply IH; [exact Hlater | lia].
Qed.

(** * Two lists *)

(** The worth of the round robin on the lists A and B. *)
Definition W A B := worth (rounds A B).
Definition test_head (A : list nat) F := match A with [] => F | i :: _ => test i F end.

Lemma test_head_comm A B F z : test_head A (test_head B F) z = test_head B (test_head A F) z.
Proof. destruct A, B; try reflexivity. simpl. unfold test. ring. Qed.

(** The round robin either stops, or pays for a round that tests the heads of both lists. *)
Lemma W_unfold A B z :
  W A B z = Rmax (reward z) (test_head B (test_head A (W (tl A) (tl B))) z - rho).
Proof.
  unfold W. destruct A as [|a A], B as [|b B].
  - simpl. rewrite Rmax_left; lra.
  - reflexivity.
  - simpl tl. now rewrite !rounds_sym_nil.
  - now rewrite test_head_comm.
Qed.

Lemma W_goes_on A B z : test_head B (test_head A (W (tl A) (tl B))) z - rho <= W A B z.
Proof. rewrite (W_unfold A B). apply Rmax_r. Qed.

Lemma W_sym A B : W A B = W B A.
Proof.
  revert B. induction A as [|a A IH]; intros B.
  - unfold W. now rewrite rounds_sym_nil.
  - extensionality z. rewrite !(W_unfold _ _ z). cbn [tl]. now rewrite IH, test_head_comm.
Qed.

Lemma chances_tl A : chances A -> chances (tl A).
Proof. now destruct 1; [constructor|]. Qed.

Lemma test_head_le A F G c z :
  chances A -> (forall y, F y <= G y + c) -> test_head A F z <= test_head A G z + c.
Proof.
  intros [|i rest Hi _] HFG; [apply HFG|].
  pose proof (mix_le Hi (HFG (pred z)) (HFG z)). simpl. unfold test. lra.
Qed.

Lemma test_head_monotone A F G z :
  chances A -> (forall y, F y <= G y) -> test_head A F z <= test_head A G z.
Proof.
  intros HA HFG. rewrite <- (Rplus_0_r (test_head A G z)). apply test_head_le; [exact HA|].
  intros y. rewrite Rplus_0_r. apply HFG.
Qed.

(** A test never takes a zero away, so it loses at most its charge kappa. *)
Lemma test_head_reward A F z :
  chances A -> (forall y, reward y <= F y) -> reward z - kappa <= test_head A F z.
Proof.
  intros [|i rest Hi _] HF; simpl.
  - specialize (HF z). lra.
  - assert (if_0 : reward z <= F (pred z)) by apply (Rle_trans _ _ _ (reward_pred z)), HF.
    pose proof (mix_le Hi if_0 (HF z)). pose proof (usual_charge i Hi). unfold test. lra.
Qed.

(** The shift. Seeing the head of B for free, and moving the rest of B up by one place, never lowers
    the worth: every variable of B is then seen one round earlier. *)
Lemma shift A B z : kappa = 0 -> chances A -> chances B -> W A B z <= test_head B (W A (tl B)) z.
Proof.
  intros Hfree HA HB. revert A z HA. induction B as [|b B IH]; intros A z HA; [apply Rle_refl|].
  rewrite W_unfold. cbn [tl]. apply Rmax_lub.
  - (* The left side stops. *)
    pose proof (test_head_reward _ (W A B) z HB (worth_reward _)). lra.
  - (* The left side plays a round. So does the right side, once it has seen x_b. *)
    enough (test_head (b :: B) (test_head A (W (tl A) B)) z <= test_head (b :: B) (W A B) z + rho)
      by lra.
    apply test_head_le; [exact HB|]. intros y.
    assert (Hnext : test_head A (W (tl A) B) y <= test_head A (test_head B (W (tl A) (tl B))) y).
    { apply test_head_monotone; [exact HA|]. intros x.
      apply IH; [apply (chances_tl _ HB) | apply (chances_tl _ HA)]. }
    rewrite test_head_comm in Hnext. pose proof (W_goes_on A B y). lra.
Qed.

(** Variable a may stand before variable x in one of InsideOut's lists: both are on the same side of
    1/2, and a is at least as close to it. *)
Definition before a x := 0 <= p x <= p a /\ p a <= 1 / 2 \/ 1 / 2 < p a /\ p a <= p x <= 1.

(** A test in the form that [exchange] uses. The surprise is a 1 in InsideOut's first list, and a 0
    in its second. *)
Lemma test_low i F z : p i <= 1 / 2 -> test i F z = (1 - p i) * (F (pred z) - kappa) + p i * F z.
Proof. intros Hlow. unfold test, usual. destruct Rle_dec; lra. Qed.

Lemma test_high i F z :
  1 / 2 < p i -> test i F z = (1 - (1 - p i)) * (F z - kappa) + (1 - p i) * F (pred z).
Proof. intros Hhigh. unfold test, usual. destruct Rle_dec; lra. Qed.

(** The exchange inequality, for two neighbours of either list. H is the worth after both tests. *)
Lemma swap_neighbours a x H z : before a x -> (forall y, reward y - (rho + kappa) <= H y) ->
  test x (fun y => Rmax (reward y) (test a H y)) z
  <= test a (fun y => Rmax (reward y + (rho + kappa)) (test x H y)) z.
Proof.
  intros Hax HH.
  pose proof (HH z). pose proof (HH (pred z)). pose proof (HH (pred (pred z))).
  pose proof (reward_pred z). pose proof (reward_pred (pred z)).
  destruct Hax as [Hlow|Hhigh].
  - rewrite !test_low by lra. apply exchange; lra.
  - rewrite !test_high by lra. apply exchange; lra.
Qed.

(** The worth of a round and of all that follows it, apart from the test of the first list's
    head. *)
Definition rest_of_round A B y := test_head B (W A (tl B)) y - rho.

Lemma W_cons i A B : W (i :: A) B = fun y => Rmax (reward y) (test i (rest_of_round A B) y).
Proof.
  extensionality y. rewrite W_unfold, test_head_comm. f_equal.
  simpl. unfold rest_of_round, test. ring.
Qed.

(** The inductive step of the surgery. The left side tests x and then goes on with a at the front of
    its list. The right side tests a and goes on with F, which nearly matches x at the front. *)
Lemma surgery_step a x A B F z : before a x -> chances B -> (forall y, reward y <= F y) ->
  (forall y, W (x :: A) B y <= F y + (rho + kappa)) ->
  test x (W (a :: A) B) z <= test a F z + (rho + kappa).
Proof.
  intros Hax HB Hstop Hmatches.
  assert (Ha : chances [a]).
  { constructor; [|constructor]. destruct Hax; lra. }
  assert (Hrest : forall y, reward y - (rho + kappa) <= rest_of_round A B y).
  { intros y. pose proof (test_head_reward B (W A (tl B)) y HB (worth_reward _)).
    unfold rest_of_round. lra. }
  rewrite W_cons. apply (Rle_trans _ _ _ (swap_neighbours a x _ z Hax Hrest)).
  apply (test_head_le [a] _ _ _ _ Ha). intros y. apply Rmax_lub.
  - apply Rplus_le_compat_r, Hstop.
  - eapply Rle_trans; [|apply Hmatches]. rewrite W_cons. apply Rmax_r.
Qed.

(** The surgery. Moving x from the front of a list to its proper place, behind A1, loses at most the
    price of one round and of one unit of amortized cost. *)
Lemma surgery x A1 A2 B z : Forall (fun a => before a x) A1 -> chances B ->
  W (x :: A1 ++ A2) B z <= W (A1 ++ x :: A2) B z + (rho + kappa).
Proof.
  intros HA1. revert B z. induction HA1 as [|a A1 Ha _ IH]; intros B z HB.
  { simpl. lra. }
  set (sorted := W (A1 ++ x :: A2) (tl B)).
  assert (Hstep : forall y,
            test x (W (a :: A1 ++ A2) (tl B)) y <= test a sorted y + (rho + kappa)).
  { intros y. apply surgery_step.
    - exact Ha.
    - now apply chances_tl.
    - apply worth_reward.
    - intros w. now apply IH, chances_tl. }
  rewrite (W_unfold (x :: _) B). apply Rmax_lub.
  - (* Both sides stop. *)
    pose proof (worth_reward (rounds ((a :: A1) ++ x :: A2) B) z). unfold W. lra.
  - (* Both sides play a round, and they test the same head of B. *)
    pose proof (test_head_le B _ _ _ z HB Hstep) as Hround.
    pose proof (W_goes_on ((a :: A1) ++ x :: A2) B z) as Hright.
    unfold sorted in Hround. cbn [app tl test_head] in *. lra.
Qed.

(** Seeing any one variable x for free is worth at most two rounds. One round pays for testing x at
    the front of its list, and the other for the surgery that moves x back to its place. *)
Lemma two_rounds x A1 A2 B z : kappa = 0 ->
  Forall (fun a => before a x) A1 -> chances (x :: A1 ++ A2) -> chances B ->
  test x (W (A1 ++ A2) B) z <= W (A1 ++ x :: A2) B z + 2 * rho.
Proof.
  intros Hfree HA1 HA HB. set (F := W (A1 ++ A2) (tl B)).
  assert (Hshift : test x (W (A1 ++ A2) B) z <= test x (test_head B F) z).
  { apply (test_head_monotone _ _ _ _ HA). intros y.
    apply shift; [exact Hfree | apply (chances_tl _ HA) | exact HB]. }
  assert (Hround : test x (test_head B F) z - rho <= W (x :: A1 ++ A2) B z).
  { pose proof (W_goes_on (x :: A1 ++ A2) B z) as Hgoes. now rewrite test_head_comm in Hgoes. }
  pose proof (surgery x A1 A2 B z HA1 HB) as Hsurgery. lra.
Qed.
End Worth.
