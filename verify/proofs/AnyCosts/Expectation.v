(** Plain facts about expected costs and about P(f = 1). The one that matters most is that P(f = 1)
    is a martingale: revealing a variable leaves it unchanged in expectation. *)
From Mbt Require Export Facts.Execution CostSteps CostStatements.

Lemma mix_nonneg {a x y} : 0 <= a <= 1 -> 0 <= x -> 0 <= y -> 0 <= (1 - a) * x + a * y.
Proof. intros. nra. Qed.

Lemma ratio_le a b x y : 0 < b -> 0 < y -> a / b <= x / y <-> a * y <= x * b.
Proof.
  intros Hb Hy. assert (Hby : 0 < b * y) by nra.
  replace (a * y) with (a / b * (b * y)) by (field; lra).
  replace (x * b) with (x / y * (b * y)) by (field; lra).
  split; intros H; nra.
Qed.

Lemma sum_single (x : R) j0 js : NoDup js -> In j0 js ->
  sum (fun j => if (j0 =? j)%nat then x else 0) js = x.
Proof.
  induction 1 as [|j js Hnew _ IH]; [easy|]. simpl. destruct (Nat.eqb_spec j0 j) as [->|Hne].
  - intros _. rewrite (sum_ext _ (fun _ => 0)), sum_zero; [ring|].
    intros k Hk. destruct (Nat.eqb_spec j k); congruence.
  - intros [|Hin]; [congruence|]. rewrite IH by easy. ring.
Qed.

Lemma theta_range alpha : 0 < alpha -> 0 < theta alpha < 1.
Proof.
  intros Halpha. assert (theta alpha * (1 + 4 * alpha) = 1) by (unfold theta; field; lra). nra.
Qed.

Lemma runs_attempt_spec n p c M alpha sigma : runs_attempt n p c M alpha sigma = true ->
  free_test n c M sigma = None /\ chance_true n p (has_basis n M) sigma < theta alpha.
Proof.
  unfold runs_attempt. destruct (free_test _ _ _ _); [easy|]. now destruct (Rlt_dec _ _).
Qed.

Lemma first_greatest_spec {A} (key : A -> R) items : forall default,
  let best := first_greatest key default items in
  In best (default :: items) /\ forall item, In item (default :: items) -> key item <= key best.
Proof.
  induction items as [|next items IH]; intros default.
  - split; [now left|]. intros item [<-|[]]. apply Rle_refl.
  - unfold first_greatest in *. cbn [fold_left].
    destruct (IH (if Rlt_dec (key default) (key next) then next else default)) as [Hin Hbest].
    pose proof (Hbest _ (or_introl eq_refl)) as Hwinner.
    split.
    + destruct (Rlt_dec _ _); simpl in *; tauto.
    + intros item [<-|[<-|Hlater]]; [| |apply Hbest; now right].
      all: destruct (Rlt_dec _ _); lra.
Qed.

Lemma sorted_weaken (before weaker : nat -> nat -> Prop) l : StronglySorted before l ->
  (forall a x, In a l -> In x l -> before a x -> weaker a x) -> StronglySorted weaker l.
Proof.
  induction 1 as [|a later _ IH Hfirst]; intros Hweaker; constructor.
  - apply IH. auto with datatypes.
  - rewrite Forall_forall in *. auto with datatypes.
Qed.

Lemma member_spec items i : member items i = true <-> In i items.
Proof.
  unfold member. rewrite existsb_exists. split.
  - now intros (j & Hj & ->%Nat.eqb_eq).
  - intros Hi. exists i. now rewrite Nat.eqb_refl.
Qed.

Lemma untested_fewer sigma vars i b : NoDup vars -> In i (untested sigma vars) ->
  length (untested sigma vars) = S (length (untested (observe sigma i b) vars)).
Proof.
  intros Hvars [Hi Hfree]%in_untested.
  now rewrite (Permutation_length (untested_observe sigma vars i b Hvars Hi Hfree)).
Qed.

Lemma in_untested_observe sigma vars i b j :
  In j (untested (observe sigma i b) vars) <-> j <> i /\ In j (untested sigma vars).
Proof.
  rewrite !in_untested. destruct (Nat.eq_dec j i) as [->|Hne].
  - rewrite observe_same. intuition congruence.
  - rewrite observe_other by easy. tauto.
Qed.

Lemma tests_only_anything T : tests_only (fun _ => True) T.
Proof. now induction T. Qed.

(** * Revealing one variable *)

Section Reveal.
Variable p : nat -> R.

Lemma reveal_untested i u (sigma : partial) : sigma i = None ->
  reveal p i u sigma = (1 - p i) * u (observe sigma i false) + p i * u (observe sigma i true).
Proof. unfold reveal, branch. now intros ->. Qed.

Lemma reveal_comm i j u sigma : reveal p i (reveal p j u) sigma = reveal p j (reveal p i u) sigma.
Proof. apply reveal_branch. Qed.

Lemma reveal_twice i u sigma : reveal p i (reveal p i u) sigma = reveal p i u sigma.
Proof. unfold reveal, branch. rewrite !observe_same. now destruct (sigma i). Qed.

Lemma reveal_plus i u v sigma :
  reveal p i (fun tau => u tau + v tau) sigma = reveal p i u sigma + reveal p i v sigma.
Proof. unfold reveal, branch. destruct (sigma i); ring. Qed.

Lemma branch_ext i F G sigma :
  (forall b tau, F b tau = G b tau) -> branch p i F sigma = branch p i G sigma.
Proof. intros H. unfold branch. destruct (sigma i); now rewrite !H. Qed.

Lemma reveal_le n i u v (sigma : partial) : probabilities n p -> (i < n)%nat ->
  u sigma <= v sigma ->
  (sigma i = None -> forall b, u (observe sigma i b) <= v (observe sigma i b)) ->
  reveal p i u sigma <= reveal p i v sigma.
Proof.
  intros Hp Hi Hknown Hnew. unfold reveal, branch. destruct (sigma i); auto using mix_le.
Qed.

Lemma at_leaves_average n u T :
  forall sigma, legal n T sigma -> at_leaves p u T sigma = average p T u sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - easy.
  - unfold branch. intros (_ & -> & H0 & H1). now rewrite IH0, IH1.
  - intros (_ & H0 & H1). now rewrite IH0, IH1.
Qed.

Definition martingale n u := forall i sigma, (i < n)%nat -> reveal p i u sigma = u sigma.

Lemma martingale_average n u T sigma :
  martingale n u -> proper n T -> average p T u sigma = u sigma.
Proof.
  intros Hu. revert sigma.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - easy.
  - intros (Hi & H0 & H1). rewrite <- (Hu i sigma Hi). apply branch_ext. intros [] tau; auto.
  - intros (_ & H0 & H1). rewrite IH0, IH1 by easy. ring.
Qed.
End Reveal.

(** * Expected costs *)

Section Costs.
Context {n : nat} {p c : nat -> R} (Hp : probabilities n p) (Hc : costs n c).

Lemma expected_cost_nonneg T sigma : legal n T sigma -> 0 <= expected_cost p c T.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - lra.
  - intros (Hi & _ & H0%IH0 & H1%IH1). pose proof (mix_nonneg (Hp i Hi) H0 H1).
    pose proof (Hc i Hi). lra.
  - intros (Ha & H0%IH0 & H1%IH1). nra.
Qed.

Lemma expected_cost_execute T next sigma : legal n T sigma ->
  expected_cost p c (execute T next sigma)
  = expected_cost p c T + average p T (fun tau => expected_cost p c (next tau)) sigma.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - intros _. ring.
  - unfold branch. intros (_ & -> & H0 & H1). simpl. rewrite IH0, IH1 by easy. ring.
  - intros (_ & H0 & H1). rewrite IH0, IH1 by easy. ring.
Qed.

Lemma cost_when_total f T sigma :
  cost_when n p c f true T sigma + cost_when n p c f false T sigma = expected_cost p c T.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - ring.
  - rewrite <- (IH0 (observe sigma i false)), <- (IH1 (observe sigma i true)). ring.
  - rewrite <- (IH0 sigma), <- (IH1 sigma). ring.
Qed.
End Costs.

(** * The chance that f is 1 *)

Section Chance.
Context {n : nat} {p : nat -> R} (Hp : probabilities n p).
Variable f : assignment -> bool.

Lemma chance_over_cons i vars : chance_over p (i :: vars) f = reveal p i (chance_over p vars f).
Proof. extensionality sigma. unfold reveal, branch. simpl. now destruct (sigma i). Qed.

Lemma chance_true_martingale : martingale p n (chance_true n p f).
Proof.
  intros i sigma Hi%in_variables. unfold chance_true. revert sigma.
  induction (variables n) as [|j vars IH]; [easy|]. intros sigma.
  rewrite chance_over_cons. destruct Hi as [->|Hi].
  - apply reveal_twice.
  - rewrite reveal_comm. apply branch_ext. auto.
Qed.

Lemma chance_true_split i (sigma : partial) : (i < n)%nat -> sigma i = None ->
  chance_true n p f sigma = (1 - p i) * chance_true n p f (observe sigma i false)
                            + p i * chance_true n p f (observe sigma i true).
Proof. intros Hi Hfree. now rewrite <- reveal_untested, chance_true_martingale. Qed.

Lemma chance_true_range sigma : 0 <= chance_true n p f sigma <= 1.
Proof.
  assert (Hvars : forall i, In i (variables n) -> 0 <= p i <= 1).
  { intros i Hi%in_variables. now apply Hp. }
  unfold chance_true. revert sigma. induction (variables n) as [|i vars IH]; simpl; intros sigma.
  - apply indicator_range.
  - specialize (IH (fun j Hj => Hvars j (or_intror Hj))). destruct (sigma i); [apply IH|].
    pose proof (IH (observe sigma i false)). pose proof (IH (observe sigma i true)).
    pose proof (Hvars i (or_introl eq_refl)). nra.
Qed.

Hypothesis Hf : local n f.

Lemma chance_true_certificate v sigma :
  certificate n f v sigma = true -> chance_true n p f sigma = indicator v.
Proof.
  unfold chance_true. revert sigma.
  induction (variables n) as [|i vars IH]; simpl; intros sigma Hcert.
  - now rewrite (proj1 (certificate_spec n f v sigma Hf) Hcert _ (extends_seen n sigma)).
  - destruct (sigma i) eqn:Hfree; [auto|].
    rewrite !IH by now apply certificate_lasting. ring.
Qed.

Lemma chance_false_decided sigma : decided n f sigma = true ->
  1 - chance_true n p f sigma = indicator (certificate n f false sigma).
Proof.
  unfold decided. destruct (certificate n f false sigma) eqn:Hzero; simpl; intros Hone.
  - rewrite (chance_true_certificate false) by easy. simpl. ring.
  - rewrite (chance_true_certificate true) by easy. simpl. ring.
Qed.

Lemma decided_all_tested sigma : untested sigma (variables n) = [] -> decided n f sigma = true.
Proof.
  intros Hnone.
  assert (Hcert : certificate n f (f (seen true sigma)) sigma = true).
  { apply certificate_spec; [easy|]. intros x Hx. apply Hf. intros i Hi.
    destruct (sigma i) as [b|] eqn:Hb.
    - now rewrite (Hx i b), (extends_seen n sigma i b).
    - assert (Hin : In i (untested sigma (variables n))) by now rewrite in_untested, in_variables.
      now rewrite Hnone in Hin. }
  unfold decided. destruct (f (seen true sigma)); rewrite Hcert; auto with bool.
Qed.

(** Testing everything finds a 0-certificate whenever f is 0. *)
Lemma finds_every_zero sigma :
  exists T, legal n T sigma /\ finds n p f false T sigma = 1 - chance_true n p f sigma.
Proof.
  remember (length (untested sigma (variables n))) as left eqn:Hleft. revert sigma Hleft.
  induction left as [|left IH]; intros sigma Hleft.
  - exists Stop. split; [easy|]. symmetry.
    now apply chance_false_decided, decided_all_tested, length_zero_iff_nil.
  - assert (Hsome : exists i, In i (untested sigma (variables n))).
    { destruct (untested sigma (variables n)) as [|i later]; [easy|]. exists i. now left. }
    destruct Hsome as [i Hin].
    pose proof (fun b => untested_fewer sigma _ i b (variables_distinct n) Hin) as Hfewer.
    apply in_untested in Hin as [Hi%in_variables Hfree].
    destruct (IH (observe sigma i false)) as (T0 & Hlegal0 & Hfinds0).
    { specialize (Hfewer false). lia. }
    destruct (IH (observe sigma i true)) as (T1 & Hlegal1 & Hfinds1).
    { specialize (Hfewer true). lia. }
    exists (Test i T0 T1). split; [easy|]. unfold finds in *. simpl.
    rewrite Hfinds0, Hfinds1, (chance_true_split i sigma) by easy. ring.
Qed.
End Chance.

Lemma undecided_no_zero n f sigma :
  decided n f sigma = false -> certificate n f false sigma = false.
Proof. now intros [H _]%orb_false_iff. Qed.

Lemma finds_nonneg {n p} g T sigma :
  probabilities n p -> legal n T sigma -> 0 <= finds n p g false T sigma.
Proof. intros Hp HT%legal_proper. now apply (chance_range Hp). Qed.
