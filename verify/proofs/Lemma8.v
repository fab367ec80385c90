(** Lemma 8: pruning an optimal evaluation strategy can lose any factor. As in the paper, two zeros
    among m + 1 variables make a 0-certificate, and x_0 is 0 with probability eps = 1/m. The others
    are 0 with probability delta = eps^3 / 4, not eps^2. That makes it easy to see that no optimal
    strategy, however it breaks ties, tests x_0 before it has seen a zero. *)
From Mbt Require Import Gap.Optimum.

Section Family.
Variables (m : nat) (eps delta : R).
Hypotheses (Hm : 8 <= INR m) (Heps : eps * INR m = 1) (Hdelta : delta = eps * eps * eps / 4).

Let n := S m.
Definition chances i := match i with O => 1 - eps | S _ => 1 - delta end.
Let f := k_of m (variables n).
Let utility := finds n chances f false.
Let finishes := always (fun tau => decided n f tau = true).

Lemma smallness : 0 < eps <= 1 / 8 /\ 0 < delta <= eps /\ 0 < delta * INR m <= eps / 4 /\
                  delta * INR m * INR m = eps / 4.
Proof.
  assert (0 < eps <= 1 / 8) by (split; nra).
  assert (E : delta * INR m = eps * eps / 4).
  { transitivity (eps * eps / 4 * (eps * INR m)); [rewrite Hdelta | rewrite Heps]; lra. }
  assert (0 < delta * INR m <= eps / 4) by (split; nra).
  assert (0 < delta <= eps) by (split; nra).
  assert (delta * INR m * INR m = eps / 4) by (rewrite E; nra).
  tauto.
Qed.

Lemma chances_strict : strict_probabilities n chances.
Proof. pose proof smallness. intros [] _; simpl; lra. Qed.
Let Hp := strict_probabilities_weaken _ _ chances_strict.

Lemma decided_iff sigma :
  decided n f sigma = true <-> (2 <= zeros n sigma \/ m <= ones n sigma)%nat.
Proof.
  unfold decided, f. destruct (k_of_certificates n m sigma) as [E1 E0].
  rewrite orb_true_iff, E0, E1. unfold n. lia.
Qed.

Lemma utility_stop sigma : utility Stop sigma = if (2 <=? zeros n sigma)%nat then 1 else 0.
Proof.
  unfold utility, finds. cbn [chance].
  replace (certificate _ _ _ _) with (2 <=? zeros n sigma); trivial.
  destruct (k_of_certificates n m sigma) as [_ E0].
  apply eq_true_iff_eq. unfold f. rewrite E0, Nat.leb_le. unfold n. lia.
Qed.

Lemma utility_test i T0 T1 sigma : utility (Test i T0 T1) sigma =
  (1 - chances i) * utility T0 (observe sigma i false)
  + chances i * utility T1 (observe sigma i true).
Proof. easy. Qed.

Lemma utility_coin a T0 T1 sigma :
  utility (Coin a T0 T1) sigma = a * utility T0 sigma + (1 - a) * utility T1 sigma.
Proof. easy. Qed.

Let fresh j (sigma : partial) := forall i, (i < j)%nat -> sigma i = None.

Lemma fresh_observe j sigma b : fresh (S j) sigma -> fresh j (observe sigma j b).
Proof. intros H i ?. rewrite observe_other by lia. apply H. lia. Qed.

(** * Leaving x_0 to the last costs at most m (1 + delta) *)

(** [test_below j] tests all the variables below j. [x0_last j] tests x_j down to x_1, and goes on
    to x_0 only if one of them was 0. *)
Fixpoint test_below j := match j with O => Stop | S i => Test i (test_below i) (test_below i) end.
Fixpoint x0_last j := match j with O => Stop | S i => Test j (test_below j) (x0_last i) end.

Lemma test_below_finishes j :
  forall sigma, fresh j sigma -> (zeros n sigma + ones n sigma + j = n)%nat ->
  legal n (test_below j) sigma /\ finishes (test_below j) sigma.
Proof.
  induction j as [|j IH]; intros sigma F total.
  - split; [exact I|]. apply decided_iff. unfold n in *. lia.
  - assert (Hj : (j < n)%nat) by lia. pose proof (F j (le_n _)) as unseen.
    pose proof (counts_observe n sigma j Hj unseen).
    destruct (IH _ (fresh_observe _ _ false F)), (IH _ (fresh_observe _ _ true F)); try lia.
    now repeat split.
Qed.

Lemma x0_last_finishes j : forall sigma, fresh (S j) sigma -> zeros n sigma = 0%nat ->
  (ones n sigma + j = m)%nat -> legal n (x0_last j) sigma /\ finishes (x0_last j) sigma.
Proof.
  assert (n = S m) by reflexivity. induction j as [|j IH]; intros sigma F no_zero total.
  - split; [exact I|]. apply decided_iff. lia.
  - assert (Hj : (S j < n)%nat) by lia. pose proof (F (S j) (le_n _)) as unseen.
    pose proof (counts_observe n sigma (S j) Hj unseen).
    destruct (test_below_finishes _ _ (fresh_observe _ _ false F)) as [L0 A0]; [lia|].
    destruct (IH _ (fresh_observe _ _ true F)) as [L1 A1]; [lia | lia |].
    split; now split.
Qed.

Lemma x0_last_cost j : cost chances (x0_last j) <= INR j * (1 + delta).
Proof.
  assert (all : forall i, cost chances (test_below i) = INR i).
  { induction i as [|i IH]; [easy|]. rewrite S_INR. simpl. rewrite IH. ring. }
  pose proof smallness as (? & ? & _). induction j as [|j IH]; [simpl; lra|].
  cbn [x0_last cost chances]. rewrite all, S_INR.
  assert (0 <= delta * delta * INR j) by (repeat apply Rmult_le_pos; lra || apply pos_INR).
  apply (Rmult_le_compat_l (1 - delta)) in IH; lra.
Qed.

(** * Testing x_0 before any zero costs more *)

(** T tests x_0 on the path where every outcome is 1. *)
Fixpoint early T : bool :=
  match T with Test O _ _ => true | Test _ _ T1 => early T1 | _ => false end.

(** Nearly every run sees m ones before it may stop. Testing x_0 early adds about eps to that, since
    x_0 is 0 with probability eps, and a 0 does not count towards the m ones. *)
Lemma early_cost T : forall sigma, deterministic T -> legal n T sigma -> finishes T sigma ->
  (if sigma 0%nat then zeros n sigma <= 1 else zeros n sigma = 0 /\ early T = true)%nat ->
  (INR m - INR (ones n sigma)) * (1 - delta * INR m) + (if sigma 0%nat then 0 else eps)
    <= cost chances T.
Proof.
  pose proof smallness as (? & ? & ? & _).
  induction T as [|i T0 IH0 T1 IH1|]; intros sigma Hd HT A state; [| |easy].
  { destruct (sigma 0%nat); [|easy]. apply decided_iff in A as [|all_ones%le_INR]; [lia|].
    simpl. nra. }
  destruct Hd as [D0 D1], HT as (Hi & unseen & L0 & L1), A as [A0 A1].
  specialize (IH0 _ D0 L0 A0). specialize (IH1 _ D1 L1 A1).
  destruct (counts_observe n sigma i Hi unseen) as (Z0 & O0 & Z1 & O1).
  rewrite Z0, O0 in IH0. rewrite Z1, O1, S_INR in IH1. destruct i as [|i]; cbn [cost chances].
  - rewrite observe_same in IH0, IH1. rewrite unseen in *.
    pose proof (mix_le (a := eps) ltac:(lra) (IH1 ltac:(lia)) (IH0 ltac:(lia))).
    assert (0 <= (1 - eps) * (delta * INR m)) by (apply Rmult_le_pos; lra). lra.
  - rewrite observe_other in IH1 by easy. specialize (IH1 state).
    pose proof (cost_nonneg Hp T0 (legal_proper _ _ _ L0)) as C0. clear IH0.
    set (extra := if sigma 0%nat then 0 else eps) in *.
    assert (extra <= eps) by (unfold extra; destruct (sigma 0%nat); lra).
    set (bound := _ + extra) in IH1. pose proof (pos_INR (ones n sigma)).
    assert (below : bound <= INR m) by (unfold bound; nra).
    pose proof (mix_le (a := delta) ltac:(lra) IH1 C0).
    apply (Rmult_le_compat_l delta) in below; [unfold bound in *|]; lra.
Qed.

Lemma optimum_is_not_early T : optimal_evaluation n chances f T -> early T = false.
Proof.
  intros (Hd & [HT A] & least). destruct (early T) eqn:E; [exfalso | easy].
  destruct (counts_blank n) as [Z0 O0].
  pose proof (early_cost T blank Hd HT A (conj Z0 E)) as dear. rewrite O0 in dear.
  specialize (least _ (x0_last_finishes m blank ltac:(easy) Z0 ltac:(lia))).
  pose proof (x0_last_cost m). pose proof smallness. simpl in dear. lra.
Qed.

(** * So each test of an optimal strategy earns a utility of at most 2 delta eps *)

(** After one zero, the chance of a second is at most eps for x_0, and delta for each other test. *)
Lemma second_zero T : forall sigma, legal n T sigma -> zeros n sigma = 1%nat ->
  utility T sigma <= (if sigma 0%nat then 0 else eps) + delta * (INR m - INR (ones n sigma)).
Proof.
  pose proof smallness as (? & ? & _).
  assert (floor : forall sigma, zeros n sigma = 1%nat ->
            0 <= (if sigma 0%nat then 0 else eps) + delta * (INR m - INR (ones n sigma))).
  { intros sigma ?. pose proof (counts_total n sigma). assert (n = S m) by easy.
    pose proof (le_INR (ones n sigma) m ltac:(lia)). destruct (sigma 0%nat); nra. }
  induction T as [|i T0 _ T1 IH1|a T0 IH0 T1 IH1]; intros sigma HT Z.
  - rewrite utility_stop, Z. now apply floor.
  - destruct HT as (Hi & unseen & L0%legal_proper & L1).
    destruct (counts_observe n sigma i Hi unseen) as (_ & _ & Z1 & O1). rewrite Z in Z1.
    specialize (IH1 _ L1 Z1). specialize (floor _ Z1). rewrite O1, S_INR in *.
    assert (sure : utility T0 (observe sigma i false) <= 1) by now apply (chance_range Hp).
    rewrite utility_test. pose proof (mix_le (Hp i Hi) sure IH1) as bound.
    apply (Rmult_le_compat_l (1 - chances i)) in floor; [|pose proof (Hp i Hi); lra].
    destruct i; [rewrite observe_same, unseen in * | rewrite observe_other in * by easy];
      cbn [chances] in *; lra.
  - destruct HT as (Ha & L0 & L1). rewrite utility_coin.
    pose proof (mix_le Ha (IH1 _ L1 Z) (IH0 _ L0 Z)). lra.
Qed.

Lemma poor_yield T T' : pruning T T' -> forall sigma, early T = false -> legal n T sigma ->
  zeros n sigma = 0%nat -> utility T' sigma <= 2 * delta * eps * cost chances T'.
Proof.
  pose proof smallness as (? & ? & ? & _).
  induction 1 as [|i ? ? R0 R1 P0 _ _ IH1|a ? ? ? Ha _ IH0 _ IH1]; intros sigma late HT Z.
  - rewrite utility_stop, Z. simpl. lra.
  - destruct i as [|i], HT as (Hi & unseen & L0%(pruning_legal _ _ _ _ P0) & L1); [easy|].
    destruct (counts_observe n sigma _ Hi unseen) as (Z0 & _ & Z1 & _). rewrite Z in *.
    assert (second : utility R0 (observe sigma (S i) false) <= 2 * eps).
    { eapply Rle_trans; [now apply second_zero|].
      pose proof (Rmult_le_pos delta _ ltac:(lra) (pos_INR (ones n (observe sigma (S i) false)))).
      destruct (observe _ _ _ 0%nat); lra. }
    pose proof (mix_le (a := delta) ltac:(lra) (IH1 _ late L1 Z1) second).
    pose proof (cost_nonneg Hp R0 (legal_proper _ _ _ L0)).
    assert (0 <= delta * delta * eps * cost chances R0) by (repeat apply Rmult_le_pos; lra).
    rewrite utility_test. cbn [cost chances]. lra.
  - rewrite utility_coin. pose proof (mix_le Ha (IH1 _ late HT Z) (IH0 _ late HT Z)). simpl. lra.
Qed.

(** * The better strategy tests x_0 first, and looks for a second zero only if x_0 is 0 *)

Fixpoint hunt j := match j with O => Stop | S i => Test j Stop (hunt i) end.
Definition rival := Test 0 (hunt m) Stop.

Lemma hunt_pays j : forall sigma, (j <= m)%nat -> (forall i, (0 < i <= j)%nat -> sigma i = None) ->
  zeros n sigma = 1%nat ->
  legal n (hunt j) sigma /\ cost chances (hunt j) <= INR j /\
  INR j * delta / 2 <= utility (hunt j) sigma.
Proof.
  pose proof smallness as (? & ? & ? & _). assert (n = S m) by easy.
  induction j as [|j IH]; intros sigma Hj F Z; cbn [hunt].
  { rewrite utility_stop, Z. simpl. repeat split; lra. }
  assert (Hbelow : (S j < n)%nat) by lia. pose proof (F (S j) ltac:(lia)) as unseen.
  destruct (counts_observe n sigma (S j) Hbelow unseen) as (Z0 & _ & Z1 & _).
  destruct (IH (observe sigma (S j) true)) as (? & C & gain); try lia.
  { intros. rewrite observe_other by lia. apply F. lia. }
  split; [now repeat split|].
  rewrite utility_test, utility_stop, Z0, Z, S_INR. cbn [cost chances Nat.leb].
  pose proof (pos_INR j). pose proof (le_INR j m ltac:(lia)). split; [nra|].
  apply (Rmult_le_compat_l (1 - delta)) in gain; [|lra].
  assert (0 <= delta * (1 - delta * INR j)) by (apply Rmult_le_pos; nra). lra.
Qed.

Lemma rival_pays :
  legal n rival blank /\ 0 < cost chances rival <= 2 /\ delta / 2 <= utility rival blank.
Proof.
  pose proof smallness as (? & ? & _). destruct (counts_blank n) as [Z _].
  destruct (counts_observe n blank 0) as (Z0 & _ & Z1 & _); [apply Nat.lt_0_succ | easy|].
  destruct (hunt_pays m (observe blank 0 false)) as (L & C & gain); try lia.
  { intros. now rewrite observe_other by lia. }
  pose proof (cost_nonneg Hp _ (legal_proper _ _ _ L)).
  unfold rival. rewrite utility_test, utility_stop, Z1, Z. cbn [cost chances Nat.leb].
  repeat split; trivial; [apply Nat.lt_0_succ | nra | nra |].
  apply (Rmult_le_compat_l eps) in gain; [|lra].
  replace (delta / 2) with (eps * INR m * delta / 2) by (rewrite Heps; lra). lra.
Qed.

Lemma family_has_optimum : exists T, optimal_evaluation n chances f T.
Proof.
  apply (optimal_evaluation_exists Hp). intros sigma none. apply decided_iff.
  pose proof (counts_total n sigma) as total. rewrite none in total. unfold n in *.
  simpl length in total. lia.
Qed.
End Family.

Theorem lemma_8_proved : lemma_8.
Proof.
  intros M HM. pose proof (le_INR _ _ HM) as HM'. simpl in HM'.
  set (m := (8 * M)%nat). set (eps := 1 / INR M / 8). set (delta := eps * eps * eps / 4).
  assert (E : INR m = 8 * INR M).
  { unfold m. rewrite mult_INR. simpl. ring. }
  assert (Hm : 8 <= INR m) by lra.
  assert (Heps : eps * INR m = 1).
  { rewrite E. unfold eps. field. lra. }
  destruct (smallness m eps delta Hm Heps eq_refl) as (? & ? & _).
  destruct (rival_pays m eps delta Hm Heps eq_refl) as (? & C & gain).
  exists (S m), (chances eps delta), m, (rival m).
  split; [now apply chances_strict|].
  split; [lia|].
  split; [assumption|]. cbv zeta.
  split; [lra|].
  split; [lra|].
  split; [now apply family_has_optimum|].
  intros OPT T' optimal HT'.
  pose proof (optimum_is_not_early m eps delta Hm Heps eq_refl OPT optimal) as late.
  destruct optimal as (_ & legal%evaluates_legal & _), (counts_blank (S m)) as [no_zero _].
  pose proof (poor_yield m eps delta Hm Heps eq_refl OPT T' HT' blank late legal no_zero) as poor.
  split; intros compared.
  - replace (1 / INR M) with (8 * eps) by (unfold eps; lra).
    assert (few : cost (chances eps delta) T' <= 2) by lra.
    apply (Rmult_le_compat_l (delta * eps)) in few; [|nra].
    apply (Rmult_le_compat_l eps) in gain; lra.
  - assert (many : 1 <= 4 * eps * cost (chances eps delta) T').
    { apply (Rmult_le_reg_l delta); lra. }
    apply (Rmult_le_compat_l (INR M)) in many; [|lra].
    replace (INR M * (4 * eps * _)) with (cost (chances eps delta) T' / 2) in many
      by (unfold eps; field; lra).
    destruct C as [_ C]. apply (Rmult_le_compat_l (INR M)) in C; lra.
Qed.
