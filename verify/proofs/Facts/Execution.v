(** Strategies run one after another, where a test that is already known is skipped.

    The paper conditions on the outcomes so far. Here [average T u sigma] is the expectation of u
    after executing T from sigma, and all of conditioning comes from one fact: to reveal a variable
    commutes with any test. So what is known early never lowers the chance of a lasting event, and
    never raises the cost of what follows. *)
From Mbt Require Export Facts.Basics.

Definition stop : partial -> strategy := fun _ => Stop.

Lemma execute_legal n T next sigma :
  proper n T -> (forall tau, legal n (next tau) tau) -> legal n (execute T next sigma) sigma.
Proof.
  intros HT Hnext; revert sigma; induction T; simpl in *; intros sigma; [auto | | intuition auto].
  destruct (sigma i) as [[]|] eqn:?; simpl; intuition auto.
Qed.

Lemma execute_fresh n T sigma : legal n T sigma -> execute T stop sigma = T.
Proof.
  revert sigma; induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma; [easy| |].
  - intros (_ & -> & ? & ?); now rewrite IH0, IH1.
  - intros (_ & ? & ?); now rewrite IH0, IH1.
Qed.

Lemma execute_worst T sigma : (worst_cost (execute T stop sigma) <= worst_cost T)%nat.
Proof.
  revert sigma; induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma; [easy| |].
  - destruct (sigma i) as [[]|]; [generalize (IH1 sigma); lia | generalize (IH0 sigma); lia|].
    now apply le_n_S, Nat.max_le_compat.
  - now apply Nat.max_le_compat.
Qed.

Lemma always_execute (P Q : partial -> Prop) T next sigma :
  always Q (execute T stop sigma) sigma -> (forall tau, Q tau -> always P (next tau) tau) ->
  always P (execute T next sigma) sigma.
Proof.
  intros HT Hnext; revert sigma HT; induction T; simpl; intros sigma; [auto | | intuition auto].
  destruct (sigma i) as [[]|]; simpl; intuition auto.
Qed.

Lemma always_true T sigma : always (fun _ => True) T sigma.
Proof. revert sigma; induction T; simpl; auto. Qed.

Section Average.
Variable p : nat -> R.

(** The expectation of F on x_i's outcome, which may be known already. *)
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

(** The chance of an event after executing T, and the expected number of tests performed. *)
Definition reaches event T := average T (fun tau => indicator (event tau)).
Definition paid T sigma := cost p (execute T stop sigma).

Lemma chance_execute event T next sigma :
  chance p event (execute T next sigma) sigma
  = average T (fun tau => chance p event (next tau) tau) sigma.
Proof.
  revert sigma; induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma;
    [easy | unfold branch; destruct (sigma i) as [[]|] |]; simpl; now rewrite ?IH0, ?IH1.
Qed.

Lemma cost_execute T next sigma :
  cost p (execute T next sigma) = paid T sigma + average T (fun tau => cost p (next tau)) sigma.
Proof.
  unfold paid; revert sigma; induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma;
    [| unfold branch; destruct (sigma i) as [[]|] |]; simpl; rewrite ?IH0, ?IH1; ring.
Qed.

Lemma reaches_execute event T sigma :
  reaches event T sigma = chance p event (execute T stop sigma) sigma.
Proof. now rewrite chance_execute. Qed.

Lemma reaches_fresh n event T sigma :
  legal n T sigma -> reaches event T sigma = chance p event T sigma.
Proof. intros H; now rewrite reaches_execute, (execute_fresh n). Qed.

Lemma paid_fresh n T sigma : legal n T sigma -> paid T sigma = cost p T.
Proof. intros H; unfold paid; now rewrite (execute_fresh n). Qed.

(** * Linearity *)

Lemma average_linear T a b u v sigma :
  average T (fun tau => a * u tau + b * v tau) sigma
  = a * average T u sigma + b * average T v sigma.
Proof.
  revert sigma; induction T as [|i T0 IH0 T1 IH1|c T0 IH0 T1 IH1]; simpl; intros sigma;
    [| unfold branch; destruct (sigma i) as [[]|] |]; rewrite ?IH0, ?IH1; ring.
Qed.

Lemma average_const T c sigma : average T (fun _ => c) sigma = c.
Proof.
  revert sigma; induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma;
    [| unfold branch; destruct (sigma i) as [[]|] |]; rewrite ?IH0, ?IH1; ring.
Qed.

Lemma average_ext T u v sigma :
  (forall tau, u tau = v tau) -> average T u sigma = average T v sigma.
Proof. now intros ->%functional_extensionality. Qed.

Lemma average_plus T u v sigma :
  average T (fun tau => u tau + v tau) sigma = average T u sigma + average T v sigma.
Proof.
  rewrite (average_ext T _ (fun tau => 1 * u tau + 1 * v tau)), average_linear; intros; ring.
Qed.

Lemma average_sum T (u : nat -> partial -> R) js sigma :
  average T (fun tau => sum (fun j => u j tau) js) sigma = sum (fun j => average T (u j) sigma) js.
Proof.
  induction js as [|j js IH]; simpl; [apply average_const | now rewrite average_plus, IH].
Qed.

Lemma average_affine T a b u sigma :
  average T (fun tau => a + b * u tau) sigma = a + b * average T u sigma.
Proof.
  rewrite (average_ext T _ (fun tau => a * 1 + b * u tau)), average_linear, average_const;
    intros; ring.
Qed.

(** * Independence *)

Lemma reveal_branch i j F sigma :
  reveal i (branch j F) sigma = branch j (fun b => reveal i (F b)) sigma.
Proof.
  unfold reveal, branch; destruct (Nat.eq_dec i j) as [->|Hne].
  - rewrite !observe_same; now destruct (sigma j).
  - rewrite !observe_other, !(observe_comm _ i j) by auto; destruct (sigma i), (sigma j); ring.
Qed.

Lemma reveal_average i T u : reveal i (average T u) = average T (reveal i u).
Proof.
  induction T as [|j T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; extensionality sigma; [easy| |].
  - change (average (Test j T0 T1) u)
      with (branch j (fun b => if b then average T1 u else average T0 u)).
    rewrite reveal_branch; simpl; f_equal; extensionality b; now destruct b.
  - simpl; rewrite <- IH0, <- IH1; unfold reveal, branch; destruct (sigma i); ring.
Qed.

Lemma average_ignores inside T u i b sigma : confined inside T -> ~ inside i ->
  (forall tau, u (observe tau i b) = u tau) -> average T u (observe sigma i b) = average T u sigma.
Proof.
  intros HT Hi Hu; revert sigma.
  induction T as [|j T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma;
    [easy | destruct HT as (Hj & H0 & H1) ..].
  - unfold branch; rewrite observe_other, !(observe_comm _ i j) by congruence.
    destruct (sigma j) as [[]|]; now rewrite ?IH0, ?IH1.
  - now rewrite IH0, IH1.
Qed.

(** * Monotonicity *)

Variable n : nat.
Hypothesis Hp : probabilities n p.

Lemma branch_le i F G sigma : (i < n)%nat ->
  (forall b tau, F b tau <= G b tau) -> branch i F sigma <= branch i G sigma.
Proof. intros Hi H; unfold branch; destruct (sigma i); auto using mix_le. Qed.

(** To compare two averages, it is enough to compare them wherever T can lead. *)
Lemma average_le_on (inside : nat -> Prop) (Q : partial -> Prop) T u v sigma :
  proper n T -> confined inside T -> Q sigma ->
  (forall tau i b, inside i -> tau i = None -> Q tau -> Q (observe tau i b)) ->
  (forall tau, Q tau -> u tau <= v tau) -> average T u sigma <= average T v sigma.
Proof.
  intros HT Hinside HQ Hkeeps Huv; revert sigma HQ.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma HQ;
    [auto | destruct HT as (H & H0 & H1), Hinside as (? & I0 & I1) ..].
  - unfold branch; destruct (sigma i) as [[]|] eqn:?; auto; apply mix_le; auto.
  - generalize (mix_le H (IH1 H1 I1 _ HQ) (IH0 H0 I0 _ HQ)); lra.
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
  intros Hu; revert sigma; induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma;
    [lra | intros (H & H0 & H1) ..].
  - apply (Rle_trans _ _ _ (Hu i sigma H)), branch_le; [easy|]; intros []; auto.
  - generalize (mix_le H (IH1 sigma H1) (IH0 sigma H0)); lra.
Qed.

Lemma lasting_rising event : lasting event -> rising (fun tau => indicator (event tau)).
Proof.
  intros H i sigma Hi; unfold reveal, branch; destruct (sigma i) eqn:Hfree; [lra|].
  destruct (event sigma) eqn:Hevent; [rewrite !H by easy; lra|].
  generalize (mix_le (Hp i Hi) (proj1 (indicator_range (event (observe sigma i false))))
                               (proj1 (indicator_range (event (observe sigma i true))))).
  simpl; lra.
Qed.

Lemma reaches_rising event T : lasting event -> proper n T -> rising (reaches event T).
Proof.
  intros H HT i sigma Hi; unfold reaches; rewrite reveal_average.
  apply average_le; [easy|]; intros tau; now apply lasting_rising.
Qed.

Lemma paid_test j T0 T1 sigma :
  paid (Test j T0 T1) sigma
  = (if sigma j then 0 else 1) + branch j (fun b => if b then paid T1 else paid T0) sigma.
Proof. unfold paid, branch; simpl; destruct (sigma j) as [[]|]; simpl; ring. Qed.

Lemma paid_falling T i sigma :
  proper n T -> (i < n)%nat -> reveal i (paid T) sigma <= paid T sigma.
Proof.
  intros HT Hi; revert sigma; induction T as [|j T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; intros sigma;
    [| destruct HT as (H & H0 & H1) ..].
  - unfold reveal, branch, paid; simpl; destruct (sigma i); lra.
  - set (F := fun b : bool => if b then paid T1 else paid T0).
    assert (Hlater : reveal i (branch j F) sigma <= branch j F sigma)
      by (rewrite reveal_branch; apply branch_le; [easy|]; intros []; simpl; auto).
    revert Hlater; unfold reveal; unfold branch at 1 4; rewrite !paid_test; fold F.
    destruct (sigma i) eqn:Hfree; [lra|]; destruct (Nat.eq_dec j i) as [->|Hne].
    + rewrite !observe_same, Hfree; lra.
    + rewrite !observe_other by easy; lra.
  - generalize (mix_le H (IH1 H1 sigma) (IH0 H0 sigma)).
    unfold reveal, branch, paid; simpl; destruct (sigma i); lra.
Qed.

(** Earlier tests never make a strategy dearer, in expectation. *)
Lemma average_paid first T sigma :
  proper n first -> proper n T -> average first (paid T) sigma <= paid T sigma.
Proof.
  intros Hfirst HT.
  enough (H : rising (fun tau => 0 + -1 * paid T tau))
    by (apply (rising_average first _ sigma) in H; [rewrite average_affine in H; lra | easy]).
  intros i tau Hi; generalize (paid_falling T i tau HT Hi).
  unfold reveal, branch; destruct (tau i); lra.
Qed.
End Average.
