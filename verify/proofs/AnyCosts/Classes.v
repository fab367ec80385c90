(** On a partition matroid, a strategy for several classes is no cheaper an attempt than the best
    strategy for one class. Seen from one class, the tests in the other classes are coins. These
    views together have the strategy's cost, and at least its chance of a 0-certificate. *)
From Mbt Require Export AnyCosts.Spanning Partition.Matroid.

Section Classes.
Context {n : nat} {p c : nat -> R} {P : partition}.
Hypotheses (Hp : probabilities n p) (HP : covers n P).
Let f := has_basis n (partition_matroid n P).
Notation g := (class_function n P).

Fixpoint view j T : strategy :=
  match T with
  | Stop => Stop
  | Test i T0 T1 => if (class_of P i =? j)%nat then Test i (view j T0) (view j T1)
                    else Coin (p i) (view j T1) (view j T0)
  | Coin a T0 T1 => Coin a (view j T0) (view j T1)
  end.

Definition agree j (sigma tau : partial) := forall i, class_of P i = j -> sigma i = tau i.

Lemma agree_inside j sigma tau i b :
  agree j sigma tau -> agree j (observe sigma i b) (observe tau i b).
Proof. intros Hagree k Hk. unfold observe, update. destruct (k =? i)%nat; auto. Qed.

Lemma agree_outside j sigma tau i b :
  class_of P i <> j -> agree j sigma tau -> agree j (observe sigma i b) tau.
Proof. intros Hi Hagree k Hk. rewrite observe_other by congruence. auto. Qed.

Lemma view_in_class j T : tests_only (fun i => class_of P i = j) (view j T).
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; try easy.
  now destruct (Nat.eqb_spec (class_of P i) j).
Qed.

Lemma view_legal j T :
  forall sigma tau, agree j sigma tau -> legal n T sigma -> legal n (view j T) tau.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma tau Hagree.
  - easy.
  - intros (Hi & Hfree & H0 & H1). destruct (Nat.eqb_spec (class_of P i) j) as [Hin|Hout]; simpl.
    + rewrite <- (Hagree i Hin). eauto 8 using agree_inside.
    + eauto 8 using agree_outside.
  - intros (Ha & H0 & H1). eauto.
Qed.

Lemma view_finds j T : forall sigma tau, agree j sigma tau ->
  finds n p (g j) false (view j T) tau = finds n p (g j) false T sigma.
Proof.
  unfold finds. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma tau Hagree.
  - rewrite !monotone_certificate_0 by apply class_monotone. unfold class_function, k_of.
    rewrite (count_ext (possible sigma) (possible tau)); [easy|].
    intros i [_ Hi]%in_members. unfold possible, seen. now rewrite Hagree.
  - destruct (Nat.eqb_spec (class_of P i) j) as [Hin|Hout]; simpl.
    + rewrite (IH0 (observe sigma i false)), (IH1 (observe sigma i true)); auto using agree_inside.
    + rewrite (IH0 (observe sigma i false)), (IH1 (observe sigma i true)); auto using agree_outside.
      ring.
  - now rewrite (IH0 sigma), (IH1 sigma).
Qed.

Lemma views_cost T : proper n T ->
  sum (fun j => expected_cost p c (view j T)) (classes P) = expected_cost p c T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - intros _. apply sum_zero.
  - intros (Hi & <-%IH0 & <-%IH1).
    rewrite <- (sum_single (c i) (class_of P i) (classes P) (seq_NoDup _ _)
                           (class_exists n P HP i Hi)).
    rewrite <- !sum_scale, <- !sum_plus. apply sum_ext. intros j _.
    destruct (class_of P i =? j)%nat; simpl; ring.
  - intros (_ & <-%IH0 & <-%IH1). now rewrite sum_plus, !sum_scale.
Qed.

Lemma union_bound T : proper n T -> forall sigma,
  finds n p f false T sigma <= sum (fun j => finds n p (g j) false T sigma) (classes P).
Proof.
  unfold finds. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - intros _ sigma. unfold f. rewrite zero_certificate_by_class by easy.
    induction (classes P) as [|j js IH]; simpl; [lra|].
    destruct (certificate n (g j) false sigma), (existsb _ js); simpl; lra.
  - intros (Hi & H0 & H1) sigma. rewrite sum_plus, !sum_scale. apply mix_le; auto.
  - intros (Ha & H0 & H1) sigma. rewrite sum_plus, !sum_scale.
    pose proof (mix_le Ha (IH1 H1 sigma) (IH0 H0 sigma)). lra.
Qed.

Lemma class_finds_le j T sigma : In j (classes P) -> legal n T sigma ->
  finds n p (g j) false T sigma <= finds n p f false T sigma.
Proof.
  intros Hj Hlegal. unfold finds. rewrite <- !(reaches_fresh p n) by easy.
  apply (average_le p n Hp); [now apply (legal_proper n T sigma)|]. intros tau.
  destruct (certificate n (g j) false tau) eqn:Hzero; [|apply indicator_range].
  unfold f. rewrite zero_certificate_by_class by easy.
  rewrite (proj2 (existsb_exists _ _)); [lra | eauto].
Qed.

(** A bound on success per unit of cost that holds in each class holds for all strategies. *)
Theorem classes_suffice rate sigma :
  (forall j T, In j (classes P) -> legal n T sigma -> tests_only (fun i => class_of P i = j) T ->
               finds n p (g j) false T sigma <= rate * expected_cost p c T) ->
  forall T, legal n T sigma -> finds n p f false T sigma <= rate * expected_cost p c T.
Proof.
  intros Hclasses T Hlegal. pose proof (legal_proper n T sigma Hlegal) as Hproper.
  apply (Rle_trans _ _ _ (union_bound T Hproper sigma)).
  rewrite <- (views_cost T Hproper), <- sum_scale. apply sum_le. intros j Hj.
  rewrite <- (view_finds j T sigma sigma) by easy.
  apply Hclasses; [easy | now apply (view_legal j T sigma) | apply view_in_class].
Qed.

Lemma unsatisfied_unspanned j sigma i : certificate n (g j) true sigma = false ->
  In i (untested sigma (members n P j)) -> In i (worth_testing n (partition_matroid n P) sigma).
Proof.
  rewrite monotone_certificate_1 by apply class_monotone.
  intros Hshort%Nat.leb_gt [[Hi <-]%in_members Hfree]%in_untested.
  apply in_worth_testing. repeat split; try easy. apply Nat.ltb_lt.
  rewrite !partition_rank, seen_after_one by easy.
  apply list_sum_lt with (class_of P i); [intros j _ | now apply (class_exists n) |].
  all: rewrite count_add by auto using seen_untested.
  - lia.
  - rewrite Nat.eqb_refl. simpl. lia.
Qed.
End Classes.
