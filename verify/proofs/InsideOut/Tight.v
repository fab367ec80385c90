(** No constant below 4 will do in Lemma 6.

    Take k = 1, so that a 0-certificate needs every variable to be 0. There are t variables with p
    just above 0, t with p just above 1/2, and one with p just below 1. A strategy that starts with
    the last of these, and stops at the first 1, costs barely more than 1. A pruning of InsideOut
    with the same utility must go on as long as it sees only zeros. On average that takes nearly two
    rounds of two tests each. *)
From Mbt Require Export InsideOut.Lists InsideOut.Prunings.

Section AllZeros.
Variables (n : nat) (p : nat -> R).
Hypothesis Hp : probabilities n p.
Let f := k_of 1 (variables n).

(** [search L] tests L in order until the first 1. Its expected cost is [search_cost L], and it
    finds only zeros with the probability [all_zero L]. *)
Fixpoint all_zero L := match L with [] => 1 | i :: rest => (1 - p i) * all_zero rest end.
Fixpoint search_cost L := match L with [] => 0 | i :: rest => 1 + (1 - p i) * search_cost rest end.
Fixpoint search L := match L with [] => Stop | i :: rest => Test i (search rest) Stop end.

(** As long as it sees only zeros, T tests the variables of L in their order, until it stops. *)
Fixpoint walks L T : Prop :=
  match T, L with
  | Stop, _ => True
  | Test i T0 _, j :: rest => i = j /\ walks rest T0
  | Test _ _ _, [] => False
  | Coin _ T0 T1, _ => walks L T0 /\ walks L T1
  end.

Lemma pruning_walks T T' L : pruning T T' -> walks L T -> walks L T'.
Proof.
  intros Hpruning. revert L. induction Hpruning as [T|i|a]; intros L.
  - now destruct L.
  - destruct L; simpl; intuition auto.
  - destruct L; simpl; intuition auto.
Qed.

Lemma round_robin_walks schedule sigma : walks (concat schedule) (round_robin n f schedule sigma).
Proof.
  revert sigma. induction schedule as [|round later IH]; intros sigma; [easy|].
  simpl. destruct (decided n f sigma); [easy|].
  revert sigma. induction round; simpl; auto.
Qed.

Lemma all_zero_permutation L L' : Permutation L L' -> all_zero L = all_zero L'.
Proof. induction 1; simpl; congruence || ring. Qed.

Lemma search_ranges L : chances p L -> 0 <= all_zero L /\ 0 <= search_cost L <= INR (length L).
Proof.
  induction 1 as [|i L Hi _ IH].
  - simpl. lra.
  - cbn [length]. rewrite S_INR. simpl. nra.
Qed.

Lemma search_costs L : cost p (search L) = search_cost L.
Proof.
  induction L as [|i L IH]; [reflexivity|]. simpl. rewrite IH. ring.
Qed.

Let Hvars := variables_distinct n.
Let Hrange := variables_range n.
Let needs := needed 1 (variables n).
Let still := remaining (variables n).

(** No strategy finds a 0-certificate that needs more zeros than there are untested variables. *)
Lemma hopeless T sigma : legal n T sigma ->
  (length (untested sigma (variables n)) < needs sigma)%nat -> finds n p f false T sigma = 0.
Proof.
  unfold finds, needs. revert sigma.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros sigma; simpl.
  - unfold f. rewrite certificate_needed by easy. now destruct (needed _ _ sigma).
  - intros (Hi%in_variables & Hfree & H0 & H1) Hfew.
    assert (Hstill : forall b, (length (untested (observe sigma i b) (variables n))
                                < needed 1 (variables n) (observe sigma i b))%nat).
    { intros b. rewrite (untested_observe sigma _ i b Hvars Hi Hfree) in Hfew.
      rewrite needed_inside by easy. cbn [length] in Hfew. destruct b; lia. }
    rewrite IH0, IH1 by easy. ring.
  - intros (_ & H0 & H1) Hfew. rewrite IH0, IH1 by easy. ring.
Qed.

(** Suppose that a 0-certificate needs all the untested variables to be 0. After one more 0 the same
    is true, and after a 1 no strategy finds a 0-certificate. *)
Lemma after_test sigma i L : still sigma (i :: L) -> needs sigma = length (i :: L) ->
  still (observe sigma i false) L /\ needs (observe sigma i false) = length L /\
  forall T, legal n T (observe sigma i true) -> finds n p f false T (observe sigma i true) = 0.
Proof.
  intros (Hi & Hfree & Hrest)%(remaining_cons _ Hvars) Hz. unfold needs in *. repeat split.
  - apply Hrest.
  - now rewrite needed_inside, Hz.
  - intros T HT. apply (hopeless _ _ HT). unfold needs.
    rewrite <- (Permutation_length (Hrest true)), needed_inside, Hz by easy. apply le_n.
Qed.

(** A strategy that follows the order L has at most the utility of [search L], and it pays at least
    as much as [search L] for each unit of utility. *)
Lemma walker_pays T L sigma :
  legal n T sigma -> walks L T -> still sigma L -> needs sigma = length L ->
  finds n p f false T sigma <= all_zero L /\
  finds n p f false T sigma * search_cost L <= cost p T * all_zero L.
Proof.
  revert L sigma. induction T as [|i T0 IH0 T1 _|a T0 IH0 T1 IH1]; intros L sigma HT Hwalk HL Hz.
  - destruct (search_ranges L (remaining_chances n p _ Hp Hrange _ _ HL)) as [Hzeros _].
    unfold f. rewrite finds_stop by easy. fold needs. rewrite Hz. destruct L; cbn in *; lra.
  - destruct L as [|j L]; [easy|]. destruct Hwalk as [<- Hwalk], HT as (Hi%Hp & _ & H0 & H1).
    destruct (after_test _ _ _ HL Hz) as (Hrest & Hneeds & Hlost).
    destruct (IH0 L _ H0 Hwalk Hrest Hneeds) as [Hmost Hpays].
    destruct (search_ranges L (remaining_chances n p _ Hp Hrange _ _ Hrest)) as [Hzeros _].
    pose proof (cost_nonneg Hp T1 (legal_proper _ _ _ H1)) as Hwasted.
    unfold finds in *. simpl. rewrite (Hlost T1 H1). set (u := chance p _ T0 _) in *.
    (* The two gaps are sums of these three products. *)
    assert (0 <= (1 - p i) * (all_zero L - u)) by (apply Rmult_le_pos; lra).
    assert (0 <= (1 - p i) * (1 - p i) * (cost p T0 * all_zero L - u * search_cost L))
      by (repeat apply Rmult_le_pos; lra).
    assert (0 <= p i * (1 - p i) * cost p T1 * all_zero L) by (repeat apply Rmult_le_pos; lra).
    lra.
  - destruct HT as (Ha & H0 & H1), Hwalk as [W0 W1].
    destruct (IH0 L sigma H0 W0 HL Hz) as [U0 C0], (IH1 L sigma H1 W1 HL Hz) as [U1 C1].
    pose proof (coin_le Ha U0 U1). pose proof (coin_le Ha C0 C1). unfold finds in *. simpl. lra.
Qed.

Lemma search_finds L sigma : still sigma L -> needs sigma = length L ->
  legal n (search L) sigma /\ finds n p f false (search L) sigma = all_zero L.
Proof.
  revert sigma. induction L as [|i L IH]; intros sigma HL Hz; simpl search.
  - unfold f. rewrite finds_stop by easy. fold needs. now rewrite Hz.
  - destruct (after_test _ _ _ HL Hz) as (Hrest & Hneeds & Hlost).
    destruct (IH _ Hrest Hneeds) as [Hlegal Hfinds].
    apply (remaining_cons _ Hvars) in HL as (Hi%Hrange & Hfree & _). split; [easy|].
    specialize (Hlost Stop I). unfold finds in *. simpl in *. rewrite Hfinds, Hlost. ring.
Qed.

Lemma at_start L :
  Permutation L (variables n) -> still blank L /\ needs blank = length L.
Proof.
  intros Hperm. unfold still, remaining, needs, needed. rewrite untested_blank.
  split; [exact Hperm|]. change (seen false blank) with (fun _ : nat => false).
  rewrite count_none, (Permutation_length Hperm). lia.
Qed.

(** To have the utility of [search], a pruning of a round robin must cost as much as the search in
    the round robin's own order. *)
Lemma pruning_pays schedule T : Permutation (concat schedule) (variables n) ->
  pruning (round_robin n f schedule blank) T ->
  0 < all_zero (variables n) <= finds n p f false T blank ->
  search_cost (concat schedule) <= cost p T.
Proof.
  intros Hperm HT [Hpos Hmatches]. destruct (at_start _ Hperm) as [HL Hz].
  assert (Hlegal : legal n T blank) by now apply (pruning_legal _ _ _ _ HT), round_robin_legal.
  assert (Hwalks : walks (concat schedule) T) by apply (pruning_walks _ _ _ HT), round_robin_walks.
  destruct (walker_pays T _ blank Hlegal Hwalks HL Hz) as [Hmost Hpays].
  rewrite (all_zero_permutation _ _ Hperm) in Hmost, Hpays.
  rewrite (Rle_antisym _ _ Hmost Hmatches) in Hpays.
  apply (Rmult_le_reg_r _ _ _ Hpos). lra.
Qed.

Lemma rounds_search_nonneg A B : chances p (A ++ B) -> 0 <= search_cost (concat (rounds A B)).
Proof.
  intros HAB. now apply search_ranges, (Permutation_Forall (Permutation_sym (rounds_concat A B))).
Qed.

(** A round tests a variable with p = a <= d and one with p = b <= 1/2 + d. It costs nearly 2, and
    the search goes on nearly half of the time, so the gap to 4 is nearly halved. *)
Lemma one_more_round d a b gap rest : 0 <= d <= 1 / 4 -> 0 <= a <= d -> 0 <= b <= 1 / 2 + d ->
  0 <= gap -> 0 <= rest -> 4 - 16 * d - gap <= rest ->
  4 - 16 * d - gap / 2 <= 1 + (1 - a) * (1 + (1 - b) * rest).
Proof.
  clear. intros Hd Ha Hb Hgap Hrest Hbound.
  assert (Hgoes_on : 1 / 2 - 3 / 2 * d <= (1 - a) * (1 - b)) by (clear Hbound; nra).
  apply (Rmult_le_compat_r _ _ _ Hrest) in Hgoes_on.
  assert (0 <= (1 / 2 - 3 / 2 * d) * (rest - (4 - 16 * d - gap))) by (apply Rmult_le_pos; lra).
  assert (0 <= d * (16 * d + gap)) by (apply Rmult_le_pos; lra).
  lra.
Qed.

(** The cost of the first t rounds. The second hypothesis says that only the single likeliest
    variable may have p above 1/2 + d; as B is increasing, that variable is B's last. *)
Lemma rounds_search_cost d t A B : 0 <= d <= 1 / 4 ->
  (forall i j, i <> j -> p i <= p j -> p i <= 1 / 2 + d) ->
  chances p (A ++ B) -> Forall (fun i => p i <= d) A -> increasing p B -> NoDup B ->
  (t <= length A)%nat -> (t < length B)%nat ->
  4 - 16 * d - 4 * (1 / 2) ^ t <= search_cost (concat (rounds A B)).
Proof.
  intros Hd Hhalf. revert A B. induction t as [|t IH]; intros A B HAB HA Hsorted HB LA LB.
  { pose proof (rounds_search_nonneg A B HAB). simpl. lra. }
  destruct A as [|a A], B as [|b B]; simpl in LA, LB; try lia.
  apply Forall_cons_iff in HAB as [Ha HAB], HA as [Hsmall HA].
  apply Forall_middle, Forall_cons_iff in HAB as [Hb HAB].
  apply StronglySorted_inv in Hsorted as [Hsorted Hfirst]. apply NoDup_cons_iff in HB as [Hnew HB].
  assert (Hfair : p b <= 1 / 2 + d).
  { destruct B as [|b' B]; [simpl in LB; lia|]. apply (Hhalf b b').
    - intros ->. apply Hnew. now left.
    - apply (Forall_inv Hfirst). }
  specialize (IH A B HAB HA Hsorted HB ltac:(lia) ltac:(lia)).
  pose proof (rounds_search_nonneg A B HAB) as Hrest.
  assert (Hpower : 0 <= (1 / 2) ^ t) by (apply pow_le; lra).
  replace (4 * (1 / 2) ^ S t) with (4 * (1 / 2) ^ t / 2) by (simpl; lra).
  apply one_more_round; assumption || lra.
Qed.
End AllZeros.

(** * The family *)

Section Family.
Variables (t : nat) (d : R).
Hypothesis Hd : 0 < d < 1 / 4.
Let n := S (t + t).
(** The probabilities of the 2 t + 1 variables. *)
Definition family i := if i =? 0 then 1 - d else if i <=? t then 1 / 2 + d else d.

Lemma family_strict i : 0 < family i < 1.
Proof. unfold family; destruct (i =? 0), (i <=? t); lra. Qed.

Lemma family_chances L : chances family L.
Proof. apply Forall_forall. intros i _. pose proof (family_strict i). lra. Qed.

Lemma family_all_zero L : 0 < all_zero family L.
Proof.
  induction L as [|i L IH]; simpl.
  - lra.
  - pose proof (family_strict i). apply Rmult_lt_0_compat; lra.
Qed.

Lemma family_search_cheap : 0 <= search_cost family (variables n) <= 1 + 2 * INR t * d.
Proof.
  destruct (search_ranges family _ (family_chances (seq 1 (t + t)))) as [_ Hothers].
  rewrite seq_length, plus_INR in Hothers. simpl. change (family 0) with (1 - d). nra.
Qed.

Lemma family_above_half i : 1 / 2 < family i <-> (i <= t)%nat.
Proof.
  unfold family. destruct (Nat.eqb_spec i 0), (Nat.leb_spec i t); split; lra || lia.
Qed.

(** InsideOut's second list has the variables 0 to t, and its first list has the t others. *)
Lemma family_list_lengths L0 L1 :
  inside_out_lists family (variables n) L0 L1 -> (t <= length L0 /\ t < length L1)%nat.
Proof.
  intros (Hperm & Hlow & _ & Hhigh & _). rewrite Forall_forall in Hlow, Hhigh.
  assert (Hlisted : forall i, (i < n)%nat -> In i L0 \/ In i L1).
  { intros i Hi%in_variables. apply in_app_or. now rewrite Hperm. }
  split.
  - rewrite <- (seq_length t (S t)) at 1. apply NoDup_incl_length; [apply seq_NoDup|].
    intros i Hi%in_seq. destruct (Hlisted i ltac:(lia)) as [Hin|Hin%Hhigh%family_above_half].
    + exact Hin.
    + lia.
  - unfold lt. rewrite <- (seq_length (S t) 0). apply NoDup_incl_length; [apply seq_NoDup|].
    intros i Hi%in_seq. destruct (Hlisted i ltac:(lia)) as [Hin%Hlow|Hin]; [|exact Hin].
    assert (1 / 2 < family i) by (apply family_above_half; lia). lra.
Qed.

Lemma family_inside_out_expensive L0 L1 : inside_out_lists family (variables n) L0 L1 ->
  4 - 16 * d - 4 * (1 / 2) ^ t <= search_cost family (concat (rounds L0 L1)).
Proof.
  intros Hlists. destruct (family_list_lengths L0 L1 Hlists) as [Hlength0 Hlength1].
  destruct Hlists as (Hperm & Hlow & _ & _ & Hsorted). apply rounds_search_cost.
  - lra.
  - intros i j Hij. unfold family.
    destruct (Nat.eqb_spec i 0), (Nat.eqb_spec j 0), (i <=? t), (j <=? t); lra || lia.
  - apply family_chances.
  - revert Hlow. apply Forall_impl. intros i. unfold family. destruct (i =? 0), (i <=? t); lra.
  - exact Hsorted.
  - apply (NoDup_app_inv L0), (Permutation_NoDup (Permutation_sym Hperm)), seq_NoDup.
  - exact Hlength0.
  - exact Hlength1.
Qed.
End Family.

(** For c < 4, a large t and a small d put InsideOut's cost above c times that of the search. *)
Lemma family_parameters c : c < 4 -> exists t d, 0 < d < 1 / 4 /\
  forall cheap, 0 <= cheap <= 1 + 2 * INR t * d -> c * cheap < 4 - 16 * d - 4 * (1 / 2) ^ t.
Proof.
  intros Hc. set (gap := Rmin (4 - c) 1).
  assert (0 < gap <= 1 /\ c <= 4 - gap) as [Hgap Hbelow].
  { unfold gap, Rmin. destruct Rle_dec; lra. }
  assert (exists t, (1 / 2) ^ t < gap / 16) as [t Ht].
  { destruct (pow_lt_1_zero (1 / 2)) with (y := gap / 16) as [t Ht].
    - rewrite Rabs_pos_eq; lra.
    - lra.
    - exists t. apply (Rle_lt_trans _ _ _ (Rle_abs _)), Ht, le_n. }
  pose proof (pos_INR t). set (d := gap / (64 * (INR t + 1))).
  assert (Hd : 0 < d) by (apply Rdiv_lt_0_compat; lra).
  assert (Hscale : 64 * (INR t + 1) * d = gap) by (unfold d; field; lra).
  assert (0 <= INR t * d) by (apply Rmult_le_pos; lra).
  exists t, d. split; [lra|]. intros cheap Hcheap.
  assert (0 <= (4 - gap - c) * cheap) by (apply Rmult_le_pos; lra).
  assert (0 <= (4 - gap) * (1 + gap / 32 - cheap)) by (apply Rmult_le_pos; lra).
  assert (0 <= gap * gap) by (apply Rmult_le_pos; lra).
  lra.
Qed.
