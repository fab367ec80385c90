(** Strategies that run one after another, where a test whose outcome is known is skipped.

    The paper conditions on the outcomes so far. Here [average T u sigma] is the expectation of u
    after executing T from sigma. Every argument by conditioning comes from one consequence of
    independence, [reveal_average]: revealing a variable before T or after T gives the same
    expectation. It follows that earlier tests never lower the chance that T reaches a lasting
    event, and never raise T's expected cost. *)
From Mbt Require Export Facts.Basics.

Definition stop : partial -> strategy := fun _ => Stop.

Lemma execute_legal n T next sigma :
  proper n T -> (forall tau, legal n (next tau) tau) -> legal n (execute T next sigma) sigma.
Proof.
  intros HT Hnext. revert sigma.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl in *; intros sigma.
  - apply Hnext.
  - destruct (sigma i) as [[]|] eqn:Hsigma; simpl; intuition auto.
  - intuition auto.
Qed.

(** A legal strategy repeats no test, so its execution skips nothing. *)
Lemma execute_fresh n T sigma : legal n T sigma -> execute T stop sigma = T.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - reflexivity.
  - intros (_ & -> & H0 & H1). now rewrite IH0, IH1.
  - intros (_ & H0 & H1). now rewrite IH0, IH1.
Qed.

Lemma execute_worst T sigma : (worst_cost (execute T stop sigma) <= worst_cost T)%nat.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - reflexivity.
  - destruct (sigma i) as [[]|].
    + specialize (IH1 sigma). lia.
    + specialize (IH0 sigma). lia.
    + now apply le_n_S, Nat.max_le_compat.
  - now apply Nat.max_le_compat.
Qed.

Lemma always_execute (P Q : partial -> Prop) T next sigma :
  always Q (execute T stop sigma) sigma -> (forall tau, Q tau -> always P (next tau) tau) ->
  always P (execute T next sigma) sigma.
Proof.
  intros HT Hnext. revert sigma HT.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - apply Hnext.
  - destruct (sigma i) as [[]|]; simpl; intuition auto.
  - intuition auto.
Qed.

Lemma always_true T sigma : always (fun _ => True) T sigma.
Proof. revert sigma. induction T; simpl; auto. Qed.

Section Average.
Variable p : nat -> R.

(** The expectation of F, a function of x_i's outcome and of the state after it. If sigma has that
    outcome already, nothing is random. [reveal i u] is the expectation of u once x_i is known. *)
Definition branch i (F : bool -> partial -> R) (sigma : partial) : R :=
  match sigma i with
  | Some b => F b sigma
  | None => (1 - p i) * F false (observe sigma i false) + p i * F true (observe sigma i true)
  end.
Definition reveal i u := branch i (fun _ => u).

Fixpoint average T (u : partial -> R) (sigma : partial) : R :=
  match T with
  | Stop => u sigma
  | Test i T0 T1 => branch i (fun b => if b then average T1 u else average T0 u) sigma
  | Coin a T0 T1 => a * average T0 u sigma + (1 - a) * average T1 u sigma
  end.

(** [reaches] is the chance of an event after executing T. [paid] is the expected number of tests
    that T really performs, since it skips those whose outcomes sigma has. *)
Definition reaches event T := average T (fun tau => indicator (event tau)).
Definition paid T sigma := cost p (execute T stop sigma).

Lemma chance_execute event T next sigma :
  chance p event (execute T next sigma) sigma
  = average T (fun tau => chance p event (next tau) tau) sigma.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - reflexivity.
  - unfold branch. destruct (sigma i) as [[]|]; simpl; now rewrite ?IH0, ?IH1.
  - now rewrite IH0, IH1.
Qed.

Lemma cost_execute T next sigma :
  cost p (execute T next sigma) = paid T sigma + average T (fun tau => cost p (next tau)) sigma.
Proof.
  unfold paid. revert sigma.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - ring.
  - unfold branch. destruct (sigma i) as [[]|].
    + apply IH1.
    + apply IH0.
    + simpl. rewrite IH0, IH1. ring.
  - rewrite IH0, IH1. ring.
Qed.

Lemma reaches_execute event T sigma :
  reaches event T sigma = chance p event (execute T stop sigma) sigma.
Proof. now rewrite chance_execute. Qed.

Lemma reaches_fresh n event T sigma :
  legal n T sigma -> reaches event T sigma = chance p event T sigma.
Proof. intros H; now rewrite reaches_execute, (execute_fresh n). Qed.

Lemma paid_fresh n T sigma : legal n T sigma -> paid T sigma = cost p T.
Proof. intros Hlegal. unfold paid. now rewrite (execute_fresh n). Qed.

(** * Linearity *)

Lemma average_linear T a b u v sigma :
  average T (fun tau => a * u tau + b * v tau) sigma
  = a * average T u sigma + b * average T v sigma.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|c T0 IH0 T1 IH1]; simpl; intros sigma.
  - reflexivity.
  - unfold branch. destruct (sigma i) as [[]|]; rewrite ?IH0, ?IH1; ring.
  - rewrite IH0, IH1. ring.
Qed.

Lemma average_const T c sigma : average T (fun _ => c) sigma = c.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - reflexivity.
  - unfold branch. destruct (sigma i) as [[]|]; rewrite ?IH0, ?IH1; ring.
  - rewrite IH0, IH1. ring.
Qed.

Lemma average_ext T u v sigma :
  (forall tau, u tau = v tau) -> average T u sigma = average T v sigma.
Proof. now intros ->%functional_extensionality. Qed.

Lemma average_plus T u v sigma :
  average T (fun tau => u tau + v tau) sigma = average T u sigma + average T v sigma.
Proof.
  rewrite (average_ext T _ (fun tau => 1 * u tau + 1 * v tau)) by (intros; ring).
  rewrite average_linear. ring.
Qed.

Lemma average_sum T (u : nat -> partial -> R) js sigma :
  average T (fun tau => sum (fun j => u j tau) js) sigma = sum (fun j => average T (u j) sigma) js.
Proof.
  induction js as [|j js IH]; simpl.
  - apply average_const.
  - now rewrite average_plus, IH.
Qed.

Lemma average_affine T a b u sigma :
  average T (fun tau => a + b * u tau) sigma = a + b * average T u sigma.
Proof.
  rewrite (average_ext T _ (fun tau => a * 1 + b * u tau)) by (intros; ring).
  rewrite average_linear, average_const. ring.
Qed.

(** * Independence *)

Lemma reveal_branch i j F sigma :
  reveal i (branch j F) sigma = branch j (fun b => reveal i (F b)) sigma.
Proof.
  unfold reveal, branch. destruct (Nat.eq_dec i j) as [->|Hne].
  - rewrite !observe_same. now destruct (sigma j).
  - rewrite !observe_other, !(observe_comm _ i j) by auto. destruct (sigma i), (sigma j); ring.
Qed.

Lemma reveal_average i T u : reveal i (average T u) = average T (reveal i u).
Proof.
  induction T as [|j T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; extensionality sigma.
  - reflexivity.
  - change (average (Test j T0 T1) u)
      with (branch j (fun b => if b then average T1 u else average T0 u)).
    rewrite reveal_branch. simpl. f_equal. extensionality b. now destruct b.
  - simpl. rewrite <- IH0, <- IH1. unfold reveal, branch. destruct (sigma i); ring.
Qed.

(** A variable that T does not test, and on which u does not depend, does not change the average. *)
Lemma average_ignores inside T u i b sigma : confined inside T -> ~ inside i ->
  (forall tau, u (observe tau i b) = u tau) -> average T u (observe sigma i b) = average T u sigma.
Proof.
  intros HT Hi Hu. revert sigma.
  induction T as [|j T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - apply Hu.
  - destruct HT as (Hj & H0 & H1).
    unfold branch. rewrite observe_other, !(observe_comm _ i j) by congruence.
    destruct (sigma j) as [[]|]; now rewrite ?IH0, ?IH1.
  - destruct HT as (_ & H0 & H1). now rewrite IH0, IH1.
Qed.

(** * Monotonicity *)

Variable n : nat.
Hypothesis Hp : probabilities n p.

Lemma branch_le i F G sigma : (i < n)%nat ->
  (forall b tau, F b tau <= G b tau) -> branch i F sigma <= branch i G sigma.
Proof. intros Hi HFG. unfold branch. destruct (sigma i); auto using mix_le. Qed.

(** To compare two averages, it is enough to compare u and v on the states that T can lead to. Q
    describes those states: it holds at the start, and T's tests preserve it. *)
Lemma average_le_on (inside : nat -> Prop) (Q : partial -> Prop) T u v sigma :
  proper n T -> confined inside T -> Q sigma ->
  (forall tau i b, inside i -> tau i = None -> Q tau -> Q (observe tau i b)) ->
  (forall tau, Q tau -> u tau <= v tau) -> average T u sigma <= average T v sigma.
Proof.
  intros HT Hinside HQ Hkeeps Huv. revert sigma HQ.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma HQ.
  - now apply Huv.
  - destruct HT as (Hi & H0 & H1), Hinside as (Hin & I0 & I1).
    unfold branch. destruct (sigma i) as [[]|] eqn:Hsigma.
    + now apply IH1.
    + now apply IH0.
    + apply mix_le; auto.
  - destruct HT as (Ha & H0 & H1), Hinside as (_ & I0 & I1). apply coin_le; auto.
Qed.

Lemma average_le T u v sigma :
  proper n T -> (forall tau, u tau <= v tau) -> average T u sigma <= average T v sigma.
Proof. intros HT H; now apply (average_le_on _ (fun _ => True) _ _ _ _ HT HT). Qed.

Lemma reaches_range event T sigma : proper n T -> 0 <= reaches event T sigma <= 1.
Proof.
  intros HT; rewrite reaches_execute.
  now apply (chance_range Hp), (legal_proper _ _ sigma), execute_legal.
Qed.

(** u is a submartingale: in expectation, no test lowers it. *)
Definition rising u := forall i sigma, (i < n)%nat -> u sigma <= reveal i u sigma.

Lemma rising_average T u sigma : rising u -> proper n T -> u sigma <= average T u sigma.
Proof.
  intros Hu. revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - lra.
  - intros (Hi & H0 & H1). apply (Rle_trans _ _ _ (Hu i sigma Hi)), branch_le; [exact Hi|].
    intros []; auto.
  - intros (Ha & H0 & H1). pose proof (coin_le Ha (IH0 sigma H0) (IH1 sigma H1)). lra.
Qed.

Lemma lasting_rising event : lasting event -> rising (fun tau => indicator (event tau)).
Proof.
  intros Hlasting i sigma Hi. unfold reveal, branch. destruct (sigma i) eqn:Hfree; [lra|].
  destruct (event sigma) eqn:Hevent.
  - rewrite !Hlasting by easy. lra.
  - destruct (indicator_range (event (observe sigma i false))) as [H0 _].
    destruct (indicator_range (event (observe sigma i true))) as [H1 _].
    pose proof (mix_le (Hp i Hi) H0 H1). simpl. lra.
Qed.

Lemma reaches_rising event T : lasting event -> proper n T -> rising (reaches event T).
Proof.
  intros Hlasting HT i sigma Hi. unfold reaches. rewrite reveal_average.
  apply average_le; [exact HT|]. intros tau. now apply lasting_rising.
Qed.

Lemma paid_test j T0 T1 sigma :
  paid (Test j T0 T1) sigma
  = (if sigma j then 0 else 1) + branch j (fun b => if b then paid T1 else paid T0) sigma.
Proof. unfold paid, branch. simpl. destruct (sigma j) as [[]|]; simpl; ring. Qed.

(** Revealing one variable first never raises the expected cost of T. *)
Lemma paid_falling T i sigma :
  proper n T -> (i < n)%nat -> reveal i (paid T) sigma <= paid T sigma.
Proof.
  intros HT Hi. revert sigma. induction T as [|j T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros sigma.
  - unfold reveal, branch, paid. simpl. destruct (sigma i); lra.
  - destruct HT as (Hj & H0 & H1).
    set (F := fun b : bool => if b then paid T1 else paid T0).
    assert (Hlater : reveal i (branch j F) sigma <= branch j F sigma).
    { rewrite reveal_branch. apply branch_le; [exact Hj|]. unfold F. intros []; auto. }
    (* The test of x_j itself becomes free if j = i, and otherwise costs what it did. *)
    revert Hlater. unfold reveal. unfold branch at 1 4. rewrite !paid_test. fold F.
    destruct (sigma i) eqn:Hfree; [lra|]. destruct (Nat.eq_dec j i) as [->|Hne].
    + rewrite !observe_same, Hfree. lra.
    + rewrite !observe_other by easy. lra.
  - destruct HT as (Ha & H0 & H1). generalize (coin_le Ha (IH0 H0 sigma) (IH1 H1 sigma)).
    unfold reveal, branch, paid. simpl. destruct (sigma i); lra.
Qed.

(** Executing another strategy first never raises the expected cost of T. *)
Lemma average_paid first T sigma :
  proper n first -> proper n T -> average first (paid T) sigma <= paid T sigma.
Proof.
  intros Hfirst HT.
  assert (Hrising : rising (fun tau => 0 + -1 * paid T tau)).
  { intros i tau Hi. generalize (paid_falling T i tau HT Hi).
    unfold reveal, branch. destruct (tau i); lra. }
  pose proof (rising_average first _ sigma Hrising Hfirst) as Hbound.
  rewrite average_affine in Hbound. lra.
Qed.
End Average.
