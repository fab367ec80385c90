(** No constant below 4 will do in Lemma 6.

    Take k = 1, so that a 0-certificate needs every variable to be 0. There are t variables just
    above 0, t just above 1/2, and one just below 1. To test that one first costs barely more than
    1. A pruning of InsideOut with the same utility must go on as long as it sees only zeros, which
    takes nearly two rounds of two tests on average. *)
From Mbt Require Export InsideOut.Lists InsideOut.Prunings.

Section AllZeros.
Variables (n : nat) (p : nat -> R).
Hypothesis Hp : probabilities n p.
Let f := k_of 1 (variables n).

(** The chance that all of L are 0, and the cost of testing L in order until the first 1. *)
Fixpoint all_zero L := match L with [] => 1 | i :: rest => (1 - p i) * all_zero rest end.
Fixpoint search_cost L := match L with [] => 0 | i :: rest => 1 + (1 - p i) * search_cost rest end.
Fixpoint search L := match L with [] => Stop | i :: rest => Test i (search rest) Stop end.

(** On the path of zeros, T tests a prefix of L. *)
Fixpoint walks L T : Prop :=
  match T, L with
  | Stop, _ => True
  | Test i T0 _, j :: rest => i = j /\ walks rest T0
  | Test _ _ _, [] => False
  | Coin _ T0 T1, _ => walks L T0 /\ walks L T1
  end.

Lemma pruning_walks T T' L : pruning T T' -> walks L T -> walks L T'.
Proof. intros H; revert L; induction H; intros [|j L]; simpl; intuition auto. Qed.

Lemma round_robin_walks schedule sigma : walks (concat schedule) (round_robin n f schedule sigma).
Proof.
  revert sigma; induction schedule as [|round later IH]; simpl; intros sigma; [easy|].
  destruct (decided n f sigma); [easy|]; revert sigma; induction round; simpl; auto.
Qed.

Lemma all_zero_permutation L L' : Permutation L L' -> all_zero L = all_zero L'.
Proof. induction 1; simpl; try congruence; ring. Qed.

Lemma search_ranges L : chances p L -> 0 <= all_zero L /\ 0 <= search_cost L <= INR (length L).
Proof. induction 1; cbn [length]; rewrite ?S_INR; simpl; nra. Qed.

Lemma search_costs L : cost p (search L) = search_cost L.
Proof. induction L as [|i L IH]; simpl; [|rewrite IH]; ring. Qed.

Let Hvars : NoDup (variables n) := seq_NoDup n 0.
Let Hrange i : In i (variables n) -> (i < n)%nat := proj1 (in_variables n i).
Let needs := needed 1 (variables n).
Let still := remaining (variables n).

Lemma hopeless T sigma : legal n T sigma ->
  (length (untested sigma (variables n)) < needs sigma)%nat -> finds n p f false T sigma = 0.
Proof.
  unfold finds, needs; revert sigma.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros sigma; simpl.
  - unfold f; rewrite certificate_needed by easy; now destruct (needed _ _ sigma).
  - intros (Hi%in_variables & Hfree & H0 & H1) H.
    pose proof (fun b => Permutation_length (untested_observe sigma _ i b Hvars Hi Hfree)) as Hless.
    generalize (Hless false) (Hless true); simpl; intros.
    rewrite IH0, IH1; try easy; [ring | rewrite needed_inside by easy; lia ..].
  - intros (_ & H0 & H1) H; rewrite IH0, IH1 by easy; ring.
Qed.

(** While every variable is needed, a 0 keeps it so and a 1 ends all hope. *)
Lemma after_test sigma i L : still sigma (i :: L) -> needs sigma = length (i :: L) ->
  still (observe sigma i false) L /\ needs (observe sigma i false) = length L /\
  forall T, legal n T (observe sigma i true) -> finds n p f false T (observe sigma i true) = 0.
Proof.
  intros (Hi & Hfree & Hrest)%remaining_cons Hz; [|easy]; unfold needs in *; repeat split.
  - apply Hrest.
  - now rewrite needed_inside, Hz.
  - intros T HT; apply hopeless; [easy|]; unfold needs.
    rewrite <- (Permutation_length (Hrest true)), needed_inside, Hz by easy; apply le_n.
Qed.

(** A strategy that follows L pays for the whole search in proportion to its utility. *)
Lemma walker_pays T L sigma :
  legal n T sigma -> walks L T -> still sigma L -> needs sigma = length L ->
  finds n p f false T sigma <= all_zero L /\
  finds n p f false T sigma * search_cost L <= cost p T * all_zero L.
Proof.
  revert L sigma; induction T as [|i T0 IH0 T1 _|a T0 IH0 T1 IH1]; intros L sigma HT Hwalk HL Hz.
  - destruct (search_ranges L (remaining_chances n p _ Hp Hrange _ _ HL)) as [? _].
    unfold f; rewrite finds_stop by easy; fold needs; rewrite Hz; destruct L; cbn in *; lra.
  - destruct L as [|j L]; [easy|]; destruct Hwalk as [<- Hwalk], HT as (Hi & _ & H0 & H1).
    destruct (after_test _ _ _ HL Hz) as (Hrest & Hneeds & Hlost), (IH0 L _ H0 Hwalk Hrest Hneeds).
    destruct (search_ranges L (remaining_chances n p _ Hp Hrange _ _ Hrest)) as [? _].
    generalize (Hlost T1 H1) (cost_nonneg Hp T1 (legal_proper _ _ _ H1)) (Hp i Hi).
    unfold finds in *; simpl; intros -> ? ?; set (u := chance p _ T0 _) in *.
    assert (0 <= (1 - p i) * (all_zero L - u)) by (apply Rmult_le_pos; lra).
    assert (0 <= (1 - p i) * (1 - p i) * (cost p T0 * all_zero L - u * search_cost L))
      by (repeat apply Rmult_le_pos; lra).
    assert (0 <= p i * (1 - p i) * cost p T1 * all_zero L) by (repeat apply Rmult_le_pos; lra).
    lra.
  - destruct HT as (Ha & H0 & H1), Hwalk as [W0 W1].
    destruct (IH0 L sigma H0 W0 HL Hz) as [U0 C0], (IH1 L sigma H1 W1 HL Hz) as [U1 C1].
    generalize (mix_le Ha U1 U0) (mix_le Ha C1 C0); unfold finds; simpl; lra.
Qed.

Lemma search_finds L sigma : still sigma L -> needs sigma = length L ->
  legal n (search L) sigma /\ finds n p f false (search L) sigma = all_zero L.
Proof.
  revert sigma; induction L as [|i L IH]; intros sigma HL Hz; simpl search.
  - unfold f; rewrite finds_stop by easy; fold needs; now rewrite Hz.
  - destruct (after_test _ _ _ HL Hz) as (Hrest & Hneeds & Hlost).
    destruct (IH _ Hrest Hneeds) as [? Hfinds].
    apply remaining_cons in HL as (?%Hrange & ? & _); [|easy]; split; [easy|].
    generalize (Hlost Stop I); unfold finds in *; simpl; rewrite Hfinds; intros ->; ring.
Qed.

Lemma at_start L :
  Permutation L (variables n) -> still blank L /\ needs blank = length L.
Proof.
  intros H; unfold still, remaining, needs, needed; rewrite untested_blank; split; [easy|].
  change (seen false blank) with (fun _ : nat => false).
  rewrite count_none, (Permutation_length H); lia.
Qed.

(** To match the plain search, a pruning of a round robin must pay for all of its own search. *)
Lemma pruning_pays schedule T : Permutation (concat schedule) (variables n) ->
  pruning (round_robin n f schedule blank) T ->
  0 < all_zero (variables n) <= finds n p f false T blank ->
  search_cost (concat schedule) <= cost p T.
Proof.
  intros Hperm HT [Hpos Hmatches]; destruct (at_start _ Hperm) as [HL Hz].
  destruct (walker_pays T (concat schedule) blank) as [Hmost Hpays]; try easy.
  - now apply (pruning_legal _ _ _ _ HT), round_robin_legal.
  - apply (pruning_walks _ _ _ HT), round_robin_walks.
  - rewrite (all_zero_permutation _ _ Hperm) in *;
      rewrite (Rle_antisym _ _ Hmost Hmatches) in Hpays.
    apply (Rmult_le_reg_r _ _ _ Hpos); lra.
Qed.

(** While both lists last, each round has two tests and is survived half the time. *)
Lemma rounds_search_cost d t A B : 0 <= d <= 1 / 4 ->
  (forall i j, i <> j -> p i <= p j -> p i <= 1 / 2 + d) ->
  chances p (A ++ B) -> Forall (fun i => p i <= d) A -> increasing p B -> NoDup B ->
  (t <= length A)%nat -> (t < length B)%nat ->
  4 - 16 * d - 4 * (1 / 2) ^ t <= search_cost (concat (rounds A B)).
Proof.
  intros Hd Hhalf; revert A B; induction t as [|t IH]; intros A B HAB HA Hsorted HB LA LB.
  { apply (Permutation_Forall (Permutation_sym (rounds_concat A B))), search_ranges in HAB.
    simpl; lra. }
  destruct A as [|a A], B as [|b B]; simpl in LA, LB; try lia.
  apply Forall_cons_iff in HAB as [Ha HAB], HA as [Hsmall HA].
  apply Forall_middle, Forall_cons_iff in HAB as [Hb HAB].
  apply StronglySorted_inv in Hsorted as [Hsorted Hfirst]; apply NoDup_cons_iff in HB as [Hnew HB].
  assert (p b <= 1 / 2 + d).
  { destruct B as [|b' B]; [simpl in LB; lia|].
    apply (Hhalf b b'); [intros ->; apply Hnew; now left | apply (Forall_inv Hfirst)]. }
  specialize (IH A B HAB HA Hsorted HB ltac:(lia) ltac:(lia)); simpl.
  set (rest := search_cost _) in *; set (bound := 4 - 16 * d - 4 * (1 / 2) ^ t) in IH.
  assert (0 <= rest).
  { now apply search_ranges, (Permutation_Forall (Permutation_sym (rounds_concat A B))). }
  assert (0 <= (1 / 2) ^ t) by (apply pow_le; lra).
  assert (Hsurvives : 1 / 2 - 3 / 2 * d <= (1 - p a) * (1 - p b)) by (clear IH; nra).
  apply (Rmult_le_compat_r rest) in Hsurvives; [|easy].
  assert (0 <= (1 / 2 - 3 / 2 * d) * (rest - bound)) by (apply Rmult_le_pos; lra).
  assert (0 <= d * (4 - bound)) by (unfold bound; apply Rmult_le_pos; lra).
  unfold bound in *; lra.
Qed.
End AllZeros.

(** * The family *)

Section Family.
Variables (t : nat) (d : R).
Hypothesis Hd : 0 < d < 1 / 4.
Let n := S (t + t).
Definition family i := if i =? 0 then 1 - d else if i <=? t then 1 / 2 + d else d.

Lemma family_strict i : 0 < family i < 1.
Proof. unfold family; destruct (i =? 0), (i <=? t); lra. Qed.

Lemma family_chances L : chances family L.
Proof. apply Forall_forall; intros i _; generalize (family_strict i); lra. Qed.

Lemma family_all_zero L : 0 < all_zero family L.
Proof.
  induction L as [|i L IH]; simpl; [lra|].
  apply Rmult_lt_0_compat; [generalize (family_strict i); lra | easy].
Qed.

Lemma family_search_cheap : 0 <= search_cost family (variables n) <= 1 + 2 * INR t * d.
Proof.
  destruct (search_ranges family _ (family_chances (seq 1 (t + t)))) as [_ H].
  rewrite seq_length, plus_INR in H; simpl; change (family 0) with (1 - d); nra.
Qed.

Lemma family_inside_out_dear L0 L1 : inside_out_lists family (variables n) L0 L1 ->
  4 - 16 * d - 4 * (1 / 2) ^ t <= search_cost family (concat (rounds L0 L1)).
Proof.
  intros (Hperm & Hlow & _ & Hhigh & Hsorted).
  assert (Hside : forall i, (i < n)%nat -> if i <=? t then In i L1 else In i L0).
  { intros i Hi%in_variables; apply (Permutation_in i (Permutation_sym Hperm)), in_app_or in Hi.
    rewrite Forall_forall in Hlow, Hhigh; specialize (Hlow i); specialize (Hhigh i).
    unfold family in Hlow, Hhigh; destruct (Nat.eqb_spec i 0), (Nat.leb_spec i t), Hi as [Hi|Hi];
      try easy; try lia; [apply Hlow in Hi .. | apply Hhigh in Hi]; lra. }
  apply rounds_search_cost; try easy; try lra.
  - intros i j Hij; unfold family.
    destruct (Nat.eqb_spec i 0), (Nat.eqb_spec j 0), (i <=? t), (j <=? t); try lra; lia.
  - apply family_chances.
  - revert Hlow; apply Forall_impl; intros i; unfold family; destruct (i =? 0), (i <=? t); lra.
  - apply (NoDup_app_inv L0), (Permutation_NoDup (Permutation_sym Hperm)), seq_NoDup.
  - rewrite <- (seq_length t (S t)) at 1; apply NoDup_incl_length; [apply seq_NoDup|].
    intros i Hi%in_seq; specialize (Hside i ltac:(lia)); destruct (Nat.leb_spec i t); [lia | easy].
  - unfold lt; rewrite <- (seq_length (S t) 0); apply NoDup_incl_length; [apply seq_NoDup|].
    intros i Hi%in_seq; specialize (Hside i ltac:(lia)); destruct (Nat.leb_spec i t); [easy | lia].
Qed.
End Family.

Lemma family_parameters c : c < 4 -> exists t d, 0 < d < 1 / 4 /\
  forall cheap, 0 <= cheap <= 1 + 2 * INR t * d -> c * cheap < 4 - 16 * d - 4 * (1 / 2) ^ t.
Proof.
  intros Hc; set (gap := Rmin (4 - c) 1).
  assert (0 < gap <= 1 /\ c <= 4 - gap) as [? ?] by (unfold gap, Rmin; destruct Rle_dec; lra).
  destruct (pow_lt_1_zero (1 / 2)) with (y := gap / 16) as [t Ht];
    [rewrite Rabs_pos_eq; lra | lra|].
  specialize (Ht t (le_n t)); pose proof (Rle_abs ((1 / 2) ^ t)); pose proof (pos_INR t).
  set (d := gap / (64 * (INR t + 1))).
  assert (0 < d) by (apply Rdiv_lt_0_compat; lra).
  assert (64 * (INR t + 1) * d = gap) by (unfold d; field; lra).
  assert (0 <= INR t * d) by (apply Rmult_le_pos; lra).
  exists t, d; split; [lra|]; intros cheap [? ?].
  assert (0 <= (4 - gap - c) * cheap) by (apply Rmult_le_pos; lra).
  assert (0 <= (4 - gap) * (1 + gap / 32 - cheap)) by (apply Rmult_le_pos; lra).
  assert (0 <= gap * gap) by (apply Rmult_le_pos; lra); lra.
Qed.
