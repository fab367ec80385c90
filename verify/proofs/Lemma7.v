(** Lemma 7: moving one variable from the front of its list to its place in InsideOut adds at most 1
    to the amortized cost.

    The paper rebuilds the pruning in 14 cases. Here a unit of amortized cost gets a price kappa,
    and rounds are free. There are three steps. No RC-pruning of pseudo-IO earns more than the worth
    of its lists, as InsideOut/Worth.v defines it. By [surgery], that worth exceeds InsideOut's by
    at most kappa. As this holds at every price, duality gives the RC-pruning of InsideOut. *)
From Mbt Require Import InsideOut.Lists InsideOut.Prunings.

Section UpperBound.
Variables (n : nat) (p : nat -> R) (k : nat) (kappa : R) (whole : list (list nat)).
Hypothesis Hp : probabilities n p.
Let vars := variables n.
Let Hvars : NoDup vars := seq_NoDup n 0.
Let f := k_of k vars.
Let gain := profit n p k vars 0 kappa.

(** No pruning of T that stops only between the rounds of the schedule [whole] gains more than c.
    The gain is the utility, less kappa times the amortized cost. *)
Definition bounded T sigma c :=
  forall T', pruning T T' -> always (between_rounds whole) T' sigma -> gain T' sigma <= c.

Lemma bounded_weaken T sigma c c' : c <= c' -> bounded T sigma c -> bounded T sigma c'.
Proof. intros Hc Hbounded T' HT' Hrounds. specialize (Hbounded T' HT' Hrounds). lra. Qed.

(** Coins gain nothing, so it is enough to bound stopping, where that is allowed, and going on. *)
Lemma bounded_intro T sigma c : (between_rounds whole sigma -> reward (needed k vars sigma) <= c) ->
  (forall i T0 T1, T = Test i T0 T1 -> exists c0 c1, 0 <= p i <= 1 /\
     bounded T0 (observe sigma i false) c0 /\ bounded T1 (observe sigma i true) c1 /\
     (1 - p i) * c0 + p i * c1 - kappa * usual p i <= c) ->
  bounded T sigma c.
Proof.
  intros Hstop Htest T' Hpruning.
  induction Hpruning as [T|i T0 T1 T0' T1' H0 _ H1 _|a T T0 T1 Ha _ IH0 _ IH1].
  - unfold gain. rewrite profit_stop by apply variables_range. exact Hstop.
  - intros [A0 A1]. destruct (Htest i T0 T1 eq_refl) as (c0 & c1 & Hi & B0 & B1 & Hc).
    pose proof (mix_le Hi (B0 _ H0 A0) (B1 _ H1 A1)). unfold gain in *. rewrite profit_test. lra.
  - intros [A0 A1]. pose proof (coin_le Ha (IH0 Htest A0) (IH1 Htest A1)).
    unfold gain, profit, finds in *. simpl. lra.
Qed.

Lemma stop_bounded schedule sigma :
  bounded Stop sigma (worth p 0 kappa schedule (needed k vars sigma)).
Proof. apply bounded_intro; [|discriminate]. intros _. apply worth_reward. Qed.

(** Let F bound the gain after a test of x_i. Then c bounds the gain before the test, if c is at
    least the expected gain of testing, and at least the reward of stopping where that is
    allowed. *)
Lemma test_bounded i (next : partial -> strategy) F sigma c : In i vars -> sigma i = None ->
  (forall b, let tau := observe sigma i b in bounded (next tau) tau (F (needed k vars tau))) ->
  (between_rounds whole sigma -> reward (needed k vars sigma) <= c) ->
  test p kappa i F (needed k vars sigma) <= c ->
  bounded (Test i (next (observe sigma i false)) (next (observe sigma i true))) sigma c.
Proof.
  intros Hi Hfree Hnext Hstop Hgo. apply (bounded_intro _ _ _ Hstop). intros j T0 T1 [= <- <- <-].
  exists (F (needed k vars (observe sigma i false))), (F (needed k vars (observe sigma i true))).
  split; [now apply Hp, in_variables|]. repeat split; [apply Hnext | apply Hnext |].
  now rewrite !needed_inside.
Qed.

(** Once a round has begun with x_a, an RC-pruning must test the rest of the round. *)
Lemma rest_of_round_bounded round a next F later rest sigma :
  (forall tau, remaining vars tau later -> bounded (next tau) tau (F (needed k vars tau))) ->
  In round whole -> In a round -> sigma a <> None -> incl rest round ->
  remaining vars sigma (rest ++ later) ->
  bounded (test_all rest next sigma) sigma (test_round p kappa rest F (needed k vars sigma)).
Proof.
  intros Hnext Hround Ha. revert sigma. induction rest as [|i rest IH]; intros sigma Hbegun.
  { intros _. apply Hnext. }
  intros [Hi Hincl]%incl_cons_inv (Hin & Hfree & Hrest)%(remaining_cons _ Hvars).
  apply (test_bounded i (test_all rest next) (test_round p kappa rest F) _ _ Hin Hfree).
  - intros b. apply IH; [|exact Hincl | apply Hrest]. rewrite observe_other; congruence.
  - (* Stopping is not allowed here, as x_a is tested and x_i is not. *)
    intros Hbetween. destruct Hbegun. now apply (Hbetween round i a).
  - apply Rle_refl.
Qed.

Lemma round_robin_bounded schedule sigma : incl schedule whole ->
  remaining vars sigma (concat schedule) ->
  bounded (round_robin n f schedule sigma) sigma (worth p 0 kappa schedule (needed k vars sigma)).
Proof.
  revert sigma. induction schedule as [|round later IH]; intros sigma.
  { intros _ _. apply stop_bounded. }
  intros [Hround Hlater]%incl_cons_inv Hsigma. cbn [round_robin].
  destruct (decided n f sigma); [apply stop_bounded|].
  assert (Hplays : test_round p kappa round (worth p 0 kappa later) (needed k vars sigma)
                   <= worth p 0 kappa (round :: later) (needed k vars sigma)).
  { cbn [worth]. rewrite Rminus_0_r. apply Rmax_r. }
  destruct round as [|i rest].
  - apply (bounded_weaken _ _ _ _ Hplays). now apply IH.
  - apply (remaining_cons _ Hvars) in Hsigma as (Hin & Hfree & Hrest).
    apply (test_bounded i (test_all rest (round_robin n f later))
             (test_round p kappa rest (worth p 0 kappa later)) _ _ Hin Hfree).
    + intros b. apply (rest_of_round_bounded (i :: rest) i _ _ (concat later));
        auto with datatypes.
      now rewrite observe_same.
    + intros _. apply worth_reward.
    + exact Hplays.
Qed.
End UpperBound.

Lemma to_front_outside i L : ~ In i L -> to_front i L = L.
Proof. unfold to_front; now destruct in_dec. Qed.

Lemma to_front_middle i A1 A2 : ~ In i (A1 ++ A2) -> to_front i (A1 ++ i :: A2) = i :: A1 ++ A2.
Proof.
  intros Hout. unfold to_front. destruct in_dec as [_|Habsent].
  - now rewrite remove_app, remove_cons, <- remove_app, notin_remove.
  - destruct Habsent. apply in_elt.
Qed.

(** The lists of i-pseudo-IO have InsideOut's variables, and are worth at most kappa more. *)
Lemma pseudo_inside_out p vars i L0 L1 :
  NoDup vars -> chances p vars -> In i vars -> inside_out_lists p vars L0 L1 ->
  Permutation (to_front i L0 ++ to_front i L1) (L0 ++ L1) /\
  forall kappa z, 0 <= kappa ->
    W p 0 kappa (to_front i L0) (to_front i L1) z <= W p 0 kappa L0 L1 z + (0 + kappa).
Proof.
  intros Hvars Hchances Hi Hlists. pose proof (Permutation_sym (lists_permutation Hlists)) as Hperm.
  assert (0 <= p i <= 1) as [Hi0 Hi1] by (revert i Hi; now apply Forall_forall).
  apply (Permutation_Forall Hperm), Forall_app in Hchances as [H0 H1].
  apply (Permutation_NoDup Hperm) in Hvars. apply (Permutation_in i Hperm) in Hi.
  apply in_app_or in Hi as [(A1 & A2 & ->)%in_split|(A1 & A2 & ->)%in_split].
  - (* x_i is in the first list. *)
    rewrite <- app_assoc in Hperm, Hvars. apply NoDup_remove_2 in Hvars.
    pose proof (perm_trans Hperm (Permutation_sym (Permutation_middle _ _ _))) as Hrest.
    destruct (take_from_first _ _ _ _ _ _ _ Hlists Hrest Hi0) as [_ Hbefore].
    rewrite to_front_middle, to_front_outside by (rewrite !in_app_iff in *; tauto). split.
    + apply Permutation_app_tail, Permutation_middle.
    + intros kappa z Hkappa. apply surgery; auto using Rle_refl.
  - (* x_i is in the second list, and the order of the two lists does not matter. *)
    rewrite app_assoc in Hperm, Hvars. apply NoDup_remove_2 in Hvars.
    pose proof (perm_trans Hperm (Permutation_sym (Permutation_middle _ _ _))) as Hrest.
    destruct (take_from_second _ _ _ _ _ _ _ Hlists Hrest Hi1) as [_ Hbefore].
    rewrite to_front_middle, to_front_outside by (rewrite !in_app_iff in *; tauto). split.
    + apply Permutation_app_head, Permutation_middle.
    + intros kappa z Hkappa. rewrite !(W_sym _ _ _ (Rle_refl 0) L0).
      apply surgery; auto using Rle_refl.
Qed.

Lemma amortized_cost_nonneg n p T : probabilities n p -> proper n T -> 0 <= amortized_cost p T.
Proof.
  intros Hp. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - lra.
  - intros (Hi%Hp & H0 & H1). pose proof (mix_le Hi (IH0 H0) (IH1 H1)). destruct Rle_dec; lra.
  - intros (Ha & H0 & H1). pose proof (coin_le Ha (IH0 H0) (IH1 H1)). lra.
Qed.

Theorem lemma_7_proved : lemma_7.
Proof.
  intros n p k i L0 L1 T Hp Hi%in_variables Hlists f [Hpruning Hrc].
  pose proof (variables_distinct n) as Hvars. pose proof (variables_range n) as Hrange.
  assert (Hchances : chances p (variables n)) by (apply Forall_forall; auto).
  destruct (pseudo_inside_out p _ i L0 L1 Hvars Hchances Hi Hlists) as [Hperm Hsurgery].
  set (pseudo := rounds (to_front i L0) (to_front i L1)) in *.
  assert (Hall : remaining (variables n) blank (concat pseudo)).
  { unfold remaining, pseudo. rewrite untested_blank, rounds_concat, Hperm.
    apply (lists_permutation Hlists). }
  assert (Hbudget : 0 <= amortized_cost p T + 1).
  { enough (0 <= amortized_cost p T) by lra.
    apply (amortized_cost_nonneg n p T Hp), (legal_proper n T blank).
    now apply (pruning_legal _ _ _ _ Hpruning), round_robin_legal. }
  destruct (rc_pruning_within n p k _ Hp Hvars Hrange 0 1 L0 L1 blank _ (finds n p f false T blank)
              (Rle_refl 0) Rle_0_1 Hbudget) as (T' & Hpruning' & Hrc' & Hcost & Hutility).
  - now rewrite untested_blank.
  - (* At each price, T earns at most pseudo-IO's worth, and that is at most the price more than
       InsideOut's worth. *)
    intros price Hprice. rewrite !Rmult_0_r, Rmult_1_r.
    pose proof (round_robin_bounded n p k price pseudo Hp _ _ (incl_refl _) Hall T Hpruning Hrc)
      as Hearns.
    specialize (Hsurgery price (needed k (variables n) blank) Hprice).
    unfold profit, W, f, pseudo in *. lra.
  - exists T'. repeat split; assumption || lra.
Qed.
