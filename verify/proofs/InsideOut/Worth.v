(** What a round robin is worth when budgets are replaced by prices. A 0-certificate earns 1, a
    round costs rho, and a unit of amortized cost costs kappa. The best RC-pruning then needs no
    coins, and its worth obeys a recursion on z, the number of zeros still needed. Two facts about
    that recursion carry Lemmas 6 and 7: the shift and the surgery each cost one round. *)
From Mbt Require Export InsideOut.Exchange.

Lemma rounds_sym_nil A : rounds A [] = rounds [] A.
Proof. destruct A; simpl; now rewrite ?app_nil_r. Qed.

Lemma rounds_concat A B : Permutation (concat (rounds A B)) (A ++ B).
Proof.
  assert (singles : forall L : list nat, concat (map (fun i => [i]) L) = L)
    by (induction L; simpl; congruence).
  revert B; induction A as [|a A IH]; intros [|b B]; simpl; rewrite ?singles; try easy.
  now apply perm_skip, Permutation_cons_app.
Qed.

Lemma rounds_short A B : Forall (fun round => (length round <= 2)%nat) (rounds A B).
Proof.
  assert (singles : forall L : list nat,
            Forall (fun r => (length r <= 2)%nat) (map (fun i => [i]) L))
    by (induction L; simpl; auto).
  revert B; induction A as [|a A IH]; intros [|b B]; simpl; auto.
Qed.

Definition reward (z : nat) : R := indicator (z =? 0).

Lemma reward_pred z : reward z <= reward (pred z).
Proof. destruct z as [|[|z]]; cbn; lra. Qed.

Section Worth.
Variables (p : nat -> R) (rho kappa : R).
Hypotheses (Hrho : 0 <= rho) (Hkappa : 0 <= kappa).

Definition chances := Forall (fun i => 0 <= p i <= 1).
Definition usual i := if Rle_dec (p i) (1 / 2) then 1 - p i else p i.

(** The worth of testing x_i, or a whole round, and then having F. *)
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
Proof. intros; unfold usual; destruct Rle_dec; nra. Qed.

Lemma test_round_bound c round F z : chances round ->
  (forall y, (z - length round <= y <= z)%nat -> F y <= c) -> test_round round F z <= c.
Proof.
  intros H; revert z; induction H as [|i round Hi _ IH]; simpl; intros z HF; [apply HF; lia|].
  generalize (mix_le Hi (IH (pred z) ltac:(intros; apply HF; lia))
                        (IH z ltac:(intros; apply HF; lia))) (usual_charge i Hi).
  unfold test at 1; lra.
Qed.

(** Tests are of no use once the certificate is found, or out of reach. *)
Lemma worth_settled schedule z : chances (concat schedule) ->
  (z = 0 \/ length (concat schedule) < z)%nat -> worth schedule z <= reward z.
Proof.
  revert z; induction schedule as [|round later IH]; simpl; intros z; [lra|].
  intros [Hround Hlater]%Forall_app Hz; rewrite app_length in Hz; apply Rmax_lub; [lra|].
  enough (test_round round (worth later) z <= reward z) by lra.
  apply test_round_bound; [easy|]; intros y Hy.
  replace (reward z) with (reward y); [apply IH; [easy | lia]|].
  destruct y, z; try easy; lia.
Qed.

(** * Two lists *)

Definition W A B := worth (rounds A B).
Definition test_head (A : list nat) F := match A with [] => F | i :: _ => test i F end.

Lemma W_unfold A B z :
  W A B z = Rmax (reward z) (test_head B (test_head A (W (tl A) (tl B))) z - rho).
Proof.
  unfold W; destruct A as [|a A], B as [|b B].
  - simpl; rewrite Rmax_left; lra.
  - reflexivity.
  - simpl tl; now rewrite !rounds_sym_nil.
  - simpl; f_equal; unfold test; ring.
Qed.

Lemma W_sym A B : W A B = W B A.
Proof.
  revert B; induction A as [|a A IH]; intros B; [unfold W; now rewrite rounds_sym_nil|].
  extensionality z; rewrite !(W_unfold _ _ z); simpl; rewrite IH.
  destruct B; [easy|]; simpl; f_equal; unfold test; ring.
Qed.

Lemma chances_tl A : chances A -> chances (tl A).
Proof. now destruct 1; [constructor|]. Qed.

Lemma test_head_le A F G c z :
  chances A -> (forall y, F y <= G y + c) -> test_head A F z <= test_head A G z + c.
Proof.
  intros [|i ? Hi _] H; [apply H|].
  generalize (mix_le Hi (H (pred z)) (H z)); simpl; unfold test; lra.
Qed.

Lemma test_head_reward A F z :
  chances A -> (forall y, reward y <= F y) -> reward z - kappa <= test_head A F z.
Proof.
  intros [|i ? Hi _] H; simpl; [generalize (H z); lra|].
  generalize (mix_le Hi (Rle_trans _ _ _ (reward_pred z) (H _)) (H z)) (usual_charge i Hi).
  unfold test; lra.
Qed.

(** The shift: to see the head of B for free, and move B up by one, never hurts. *)
Lemma shift A B z : kappa = 0 -> chances A -> chances B -> W A B z <= test_head B (W A (tl B)) z.
Proof.
  intros Hfree HA HB; revert A z HA; induction B as [|b B IH]; intros A z HA; [apply Rle_refl|].
  rewrite W_unfold; apply Rmax_lub.
  - generalize (test_head_reward _ (W A B) z HB (worth_reward _)); simpl; lra.
  - enough (test_head (b :: B) (test_head A (W (tl A) B)) z <= test_head (b :: B) (W A B) z + rho)
      by (simpl in *; lra).
    apply test_head_le; [easy|]; intros y.
    assert (Hnext : test_head A (W (tl A) B) y
                    <= test_head A (test_head B (W (tl A) (tl B))) y + 0).
    { apply test_head_le; [easy|]; intros x; rewrite Rplus_0_r.
      apply IH; [apply (chances_tl _ HB) | now apply chances_tl]. }
    assert (Hswap : forall F, test_head A (test_head B F) y = test_head B (test_head A F) y)
      by (intros; destruct A, B; simpl; unfold test; ring).
    rewrite Hswap in Hnext; rewrite (W_unfold A B).
    generalize (Rmax_r (reward y) (test_head B (test_head A (W (tl A) (tl B))) y - rho)); lra.
Qed.

(** a may stand before x in one of InsideOut's lists. *)
Definition before a x := 0 <= p x <= p a /\ p a <= 1 / 2 \/ 1 / 2 < p a /\ p a <= p x <= 1.

(** The exchange inequality. A surprise is a one in the first list and a zero in the second. *)
Lemma swap_neighbours a x H z : before a x -> (forall y, reward y - (rho + kappa) <= H y) ->
  test x (fun y => Rmax (reward y) (test a H y)) z
  <= test a (fun y => Rmax (reward y + (rho + kappa)) (test x H y)) z.
Proof.
  intros Hax HH.
  generalize (HH (pred z)) (HH (pred (pred z))) (HH z) (reward_pred z) (reward_pred (pred z)).
  intros ? ? ? ? ?; destruct Hax as [Hax|Hax].
  - assert (Hlow : forall i F y, p i <= 1 / 2 ->
                     test i F y = (1 - p i) * (F (pred y) - kappa) + p i * F y)
      by (intros; unfold test, usual; destruct Rle_dec; lra).
    rewrite !Hlow by lra; apply exchange; lra.
  - assert (Hhigh : forall i F y, 1 / 2 < p i ->
                      test i F y = (1 - (1 - p i)) * (F y - kappa) + (1 - p i) * F (pred y))
      by (intros; unfold test, usual; destruct Rle_dec; lra).
    rewrite !Hhigh by lra; apply exchange; lra.
Qed.

(** The surgery: to move x from the front of a list to its place costs at most one round. *)
Lemma surgery x A1 A2 B z : Forall (fun a => before a x) A1 -> chances B ->
  W (x :: A1 ++ A2) B z <= W (A1 ++ x :: A2) B z + (rho + kappa).
Proof.
  intros HA1; revert B z; induction HA1 as [|a A1 Ha _ IH]; intros B z HB; [simpl; lra|].
  set (A := A1 ++ A2) in *; set (sorted := W (A1 ++ x :: A2) (tl B)).
  (* H is the worth of the second round's test from B and of all that follows. *)
  set (H := fun y => test_head (tl B) (W A (tl (tl B))) y - rho).
  assert (Hsecond : forall i, W (i :: A) (tl B) = fun y => Rmax (reward y) (test i H y)).
  { intros i; extensionality y; rewrite W_unfold; f_equal.
    unfold H; destruct (tl B); simpl; unfold test; ring. }
  assert (Hfirst : forall y, test x (W (a :: A) (tl B)) y <= test a sorted y + (rho + kappa)).
  { intros y; rewrite Hsecond; eapply Rle_trans; [apply swap_neighbours; [easy|]|].
    - intros w.
      generalize (test_head_reward _ (W A (tl (tl B))) w (chances_tl _ HB) (worth_reward _)).
      unfold H; lra.
    - apply (test_head_le [a]); [constructor; [destruct Ha; lra | constructor]|].
      intros w; apply Rmax_lub.
      + apply Rplus_le_compat_r, worth_reward.
      + eapply Rle_trans; [|apply IH, chances_tl, HB]; rewrite Hsecond; apply Rmax_r. }
  rewrite !(W_unfold _ B); simpl; fold A sorted; apply Rmax_lub.
  - generalize (Rmax_l (reward z) (test_head B (test a sorted) z - rho)); lra.
  - generalize (Rmax_r (reward z) (test_head B (test a sorted) z - rho))
               (test_head_le B _ _ _ z HB Hfirst); lra.
Qed.

(** So to learn any one variable for free is worth at most two rounds. *)
Lemma two_rounds x A1 A2 B z : kappa = 0 ->
  Forall (fun a => before a x) A1 -> chances (x :: A1 ++ A2) -> chances B ->
  test x (W (A1 ++ A2) B) z <= W (A1 ++ x :: A2) B z + 2 * rho.
Proof.
  intros Hfree HA1 HA HB; set (F := W (A1 ++ A2) (tl B)).
  assert (Hshift : test x (W (A1 ++ A2) B) z <= test x (test_head B F) z + 0).
  { apply (test_head_le _ _ _ _ _ HA); intros y; rewrite Rplus_0_r.
    apply shift; [easy | apply (chances_tl _ HA) | easy]. }
  assert (Hround : test x (test_head B F) z - rho <= W (x :: A1 ++ A2) B z).
  { rewrite W_unfold; eapply Rle_trans; [right | apply Rmax_r].
    cbn [tl]; fold F; destruct B; simpl; unfold test; ring. }
  generalize (surgery x A1 A2 B z HA1 HB); lra.
Qed.
End Worth.
