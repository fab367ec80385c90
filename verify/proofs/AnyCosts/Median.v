(** The potential that pays for the attempts.

    An attempt costs its price times its chance of success, and a success ends the run. So the
    attempts cost no more than the highest price reached, on the inputs with f = 0. Let C be the
    cost of a fixed strategy that evaluates f, and m the highest price so far. The potential is

        E[(k C + |k C - m|) * 1{f = 0}],   given the outcomes so far.

    It is a martingale, it is at least m once a 0-certificate is found, and at m = 0 it is
    2 k E[C * 1{f = 0}]. Raising m does not raise it while m is at most a median of k C given f = 0.
    The price of a good attempt is at most such a median, or else the fixed strategy, cut off early,
    would be a much cheaper attempt. *)
From Mbt Require Export AnyCosts.Expectation.

Section Median.
Context {n : nat} {p c : nat -> R} {f : assignment -> bool}.
Hypotheses (Hp : probabilities n p) (Hc : costs n c) (Hf : local n f).
Notation failure sigma := (1 - chance_true n p f sigma).

(** E[g(spent + C) * 1{f = 0}] given sigma, where C is the cost of T, known outcomes included. *)
Fixpoint on_failure (g : R -> R) T (spent : R) (sigma : partial) : R :=
  match T with
  | Stop => g spent * failure sigma
  | Test i T0 T1 =>
      branch p i (fun b => if b then on_failure g T1 (spent + c i)
                           else on_failure g T0 (spent + c i)) sigma
  | Coin a T0 T1 => a * on_failure g T0 spent sigma + (1 - a) * on_failure g T1 spent sigma
  end.

Lemma on_failure_martingale g T : forall spent, martingale p n (on_failure g T spent).
Proof.
  induction T as [|j T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros spent i sigma Hi.
  - simpl. rewrite <- (chance_true_martingale f i sigma Hi).
    unfold reveal, branch. destruct (sigma i); ring.
  - etransitivity; [apply reveal_branch|]. apply branch_ext.
    intros [] tau; [now apply IH1 | now apply IH0].
  - simpl. rewrite <- (IH0 spent i sigma Hi), <- (IH1 spent i sigma Hi).
    unfold reveal, branch. destruct (sigma i); ring.
Qed.

Lemma on_failure_linear a b g h T : forall spent sigma,
  on_failure (fun t => a * g t + b * h t) T spent sigma
  = a * on_failure g T spent sigma + b * on_failure h T spent sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|x T0 IH0 T1 IH1]; simpl; intros spent sigma.
  - ring.
  - unfold branch. destruct (sigma i) as [[]|]; rewrite ?IH0, ?IH1; ring.
  - rewrite IH0, IH1. ring.
Qed.

Lemma on_failure_constant k T : proper n T ->
  forall spent sigma, on_failure (fun _ => k) T spent sigma = k * failure sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - easy.
  - intros (Hi & H0 & H1) spent sigma. unfold branch.
    destruct (sigma i) as [[]|] eqn:Hfree; auto.
    rewrite IH0, IH1, (chance_true_split f i sigma) by easy. ring.
  - intros (_ & H0 & H1) spent sigma. rewrite IH0, IH1 by easy. ring.
Qed.

Lemma on_failure_le g h T : proper n T -> forall spent sigma,
  (forall t, spent <= t -> g t <= h t) -> on_failure g T spent sigma <= on_failure h T spent sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - intros _ spent sigma Hle. pose proof (chance_true_range Hp f sigma).
    apply Rmult_le_compat_r; [lra | apply Hle, Rle_refl].
  - intros (Hi & H0 & H1) spent sigma Hle. pose proof (Hc i Hi).
    assert (Hlater : forall t, spent + c i <= t -> g t <= h t) by (intros; apply Hle; lra).
    apply (branch_le p n Hp); [easy|]. intros [] tau; auto.
  - intros (Ha & H0 & H1) spent sigma Hle.
    pose proof (mix_le Ha (IH1 H1 spent sigma Hle) (IH0 H0 spent sigma Hle)). lra.
Qed.

Lemma on_failure_cost k T : forall spent sigma, legal n T sigma ->
  on_failure (fun t => k * t) T spent sigma
  = k * (spent * failure sigma + cost_when n p c f false T sigma).
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros spent sigma.
  - intros _. ring.
  - intros (Hi & Hfree & H0 & H1). unfold branch.
    rewrite Hfree, IH0, IH1, (chance_true_split f i sigma) by easy. ring.
  - intros (_ & H0 & H1). rewrite IH0, IH1 by easy. ring.
Qed.

(** * A strategy that evaluates f, cut off at a budget, is an attempt *)

Definition refines (sigma rho : partial) := forall i b, rho i = Some b -> sigma i = Some b.

Lemma refines_known sigma rho i b :
  refines sigma rho -> sigma i = Some b -> refines sigma (observe rho i b).
Proof.
  intros Hrefines Hb j v. unfold observe, update.
  destruct (Nat.eqb_spec j i); [congruence | apply Hrefines].
Qed.

Lemma refines_observe sigma rho i b :
  refines sigma rho -> refines (observe sigma i b) (observe rho i b).
Proof. intros Hrefines j v. unfold observe, update. destruct (j =? i)%nat; auto. Qed.

Lemma decided_refines sigma rho :
  refines sigma rho -> decided n f rho = true -> decided n f sigma = true.
Proof.
  intros Hrefines. unfold decided. rewrite !orb_true_iff, !certificate_spec by easy.
  assert (Hextends : forall x, extends n x sigma -> extends n x rho).
  { intros x Hx i b Hi Hb. auto. }
  intros [Hzero|Hone]; auto.
Qed.

Definition at_most (budget t : R) := if Rle_dec t budget then 1 else 0.

Lemma over_budget budget T spent sigma :
  proper n T -> budget < spent -> on_failure (at_most budget) T spent sigma <= 0.
Proof.
  intros HT Hover. rewrite <- (Rmult_0_l (failure sigma)), <- (on_failure_constant 0 T HT spent).
  apply on_failure_le; [easy|]. intros t Ht. unfold at_most. destruct (Rle_dec t budget); lra.
Qed.

Lemma cut_off budget T : proper n T -> forall spent rho sigma,
  always (fun tau => decided n f tau = true) T rho -> refines sigma rho -> spent <= budget ->
  exists A, legal n A sigma /\ spent + expected_cost p c A <= budget /\
            on_failure (at_most budget) T spent sigma <= finds n p f false A sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - intros _ spent rho sigma Hdecided Hrefines Hspent. exists Stop.
    rewrite (chance_false_decided f Hf) by now apply (decided_refines sigma rho).
    unfold at_most, finds, indicator. destruct (Rle_dec spent budget); [|easy].
    simpl. repeat split; lra.
  - intros (Hi & H0 & H1) spent rho sigma [Hends0 Hends1] Hrefines Hspent.
    pose proof (Hc i Hi) as Hci. destruct (Rle_lt_dec (spent + c i) budget) as [Hfits|Hover].
    + unfold branch. destruct (sigma i) as [[]|] eqn:Hknown.
      * destruct (IH1 H1 (spent + c i) _ sigma Hends1) as (A & ? & ? & ?); auto using refines_known.
        exists A. repeat split; [easy | lra | easy].
      * destruct (IH0 H0 (spent + c i) _ sigma Hends0) as (A & ? & ? & ?); auto using refines_known.
        exists A. repeat split; [easy | lra | easy].
      * destruct (IH0 H0 _ _ _ Hends0 (refines_observe _ _ i false Hrefines) Hfits)
          as (A0 & Hlegal0 & Hcost0 & Hfinds0).
        destruct (IH1 H1 _ _ _ Hends1 (refines_observe _ _ i true Hrefines) Hfits)
          as (A1 & Hlegal1 & Hcost1 & Hfinds1).
        exists (Test i A0 A1). split; [easy|].
        split; [|now apply mix_le; auto].
        pose proof (mix_le (Hp i Hi) Hcost0 Hcost1). simpl. lra.
    + exists Stop. split; [easy|].
      split; [simpl; lra|].
      apply Rle_trans with (branch p i (fun _ _ => 0) sigma).
      * apply (branch_le p n Hp); [easy|]. intros [] tau; now apply over_budget.
      * pose proof (finds_nonneg f Stop sigma Hp I). unfold branch. destruct (sigma i); lra.
  - intros (Ha & H0 & H1) spent rho sigma [Hends0 Hends1] Hrefines Hspent.
    destruct (IH0 H0 _ _ _ Hends0 Hrefines Hspent) as (A0 & Hlegal0 & Hcost0 & Hfinds0).
    destruct (IH1 H1 _ _ _ Hends1 Hrefines Hspent) as (A1 & Hlegal1 & Hcost1 & Hfinds1).
    exists (Coin a A0 A1). split; [easy|].
    pose proof (mix_le Ha Hcost1 Hcost0). pose proof (mix_le Ha Hfinds1 Hfinds0).
    unfold finds in *. simpl. lra.
Qed.

(** * The potential *)

Variables (OPT : strategy) (k : R).
Hypotheses (HOPT : evaluates n f OPT) (Hk : 0 < k).
Let OPT_proper : proper n OPT := legal_proper n OPT blank (proj1 HOPT).

Definition reserve (m : R) := on_failure (fun t => k * t + Rabs (k * t - m)) OPT 0.

Lemma reserve_martingale m : martingale p n (reserve m).
Proof. apply on_failure_martingale. Qed.

Lemma reserve_start : reserve 0 blank <= 2 * k * cost_when n p c f false OPT blank.
Proof.
  apply Rle_trans with (on_failure (fun t => 2 * k * t) OPT 0 blank).
  - apply on_failure_le; [easy|]. intros t Ht. rewrite Rabs_pos_eq; nra.
  - rewrite on_failure_cost by apply HOPT. lra.
Qed.

Lemma reserve_covers m sigma :
  0 <= m -> m * indicator (certificate n f false sigma) <= reserve m sigma.
Proof.
  intros Hm. apply Rle_trans with (m * failure sigma).
  - apply Rmult_le_compat_l; [easy|]. destruct (certificate n f false sigma) eqn:Hzero.
    + rewrite (chance_true_certificate f Hf false) by easy. simpl. lra.
    + pose proof (chance_true_range Hp f sigma). simpl. lra.
  - rewrite <- (on_failure_constant m OPT OPT_proper 0). apply on_failure_le; [easy|].
    intros t _. unfold Rabs. destruct (Rcase_abs _); lra.
Qed.

(** The highest price may rise to [price] for free, if within a budget of price / k no strategy
    finds a 0-certificate on more than half of the inputs with f = 0. *)
Lemma reserve_raise m price sigma : 0 <= m <= price ->
  (forall A, legal n A sigma -> k * expected_cost p c A <= price ->
             2 * finds n p f false A sigma <= failure sigma) ->
  reserve price sigma <= reserve m sigma.
Proof.
  intros Hm Hhard. set (budget := price / k).
  assert (Hbudget : k * budget = price) by (unfold budget; field; lra).
  destruct (cut_off budget OPT OPT_proper 0 blank sigma) as (A & Hlegal & Hcost & Hfinds);
    [apply HOPT | easy | nra |].
  assert (Hmedian : 2 * finds n p f false A sigma <= failure sigma) by (apply Hhard; [easy | nra]).
  apply Rle_trans with (on_failure (fun t =>
    1 * (k * t + Rabs (k * t - m)) + (price - m) * (2 * at_most budget t + -1 * 1)) OPT 0 sigma).
  - apply on_failure_le; [easy|]. intros t _. unfold at_most, Rabs.
    destruct (Rle_dec t budget), (Rcase_abs (k * t - price)), (Rcase_abs (k * t - m)); nra.
  - rewrite 2 on_failure_linear, on_failure_constant by easy. fold (reserve m). nra.
Qed.
End Median.

Arguments reserve : clear implicits.
