(** Lemma 7, the surgery in amortized cost.

    The paper rebuilds the pruning in 14 cases. Here a unit of amortized cost gets a price kappa.
    No RC-pruning of pseudo-IO is worth more than the recursion of InsideOut/Worth.v on its lists,
    the surgery there costs at most kappa, and duality gives InsideOut's RC-pruning. *)
From Mbt Require Import InsideOut.Lists InsideOut.Prunings.

Section UpperBound.
Variables (n : nat) (p : nat -> R) (k : nat) (kappa : R) (whole : list (list nat)).
Hypothesis Hp : probabilities n p.
Let vars := variables n.
Let Hvars : NoDup vars := seq_NoDup n 0.
Let f := k_of k vars.
Let gain := profit n p k vars 0 kappa.

(** No pruning of T that stops only between rounds gains more than c. *)
Definition bounded T sigma c :=
  forall T', pruning T T' -> always (between_rounds whole) T' sigma -> gain T' sigma <= c.

Lemma bounded_intro T sigma c : (between_rounds whole sigma -> reward (needed k vars sigma) <= c) ->
  (forall i T0 T1, T = Test i T0 T1 -> exists c0 c1, 0 <= p i <= 1 /\
     bounded T0 (observe sigma i false) c0 /\ bounded T1 (observe sigma i true) c1 /\
     (1 - p i) * c0 + p i * c1 - kappa * usual p i <= c) ->
  bounded T sigma c.
Proof.
  intros Hstop Htest T' H; induction H as [T|i T0 T1 T0' T1' H0 _ H1 _|a T T0 T1 Ha _ IH0 _ IH1].
  - unfold gain; rewrite profit_stop; [easy | apply in_variables].
  - intros [A0 A1]; destruct (Htest i T0 T1 eq_refl) as (c0 & c1 & Hi & B0 & B1 & Hc).
    generalize (mix_le Hi (B0 _ H0 A0) (B1 _ H1 A1)); unfold gain; rewrite profit_test; lra.
  - intros [A0 A1]; generalize (mix_le Ha (IH1 Htest A1) (IH0 Htest A0)).
    unfold gain, profit, finds; simpl; lra.
Qed.

(** Once a round has begun with x_a, the rest of it must be tested. *)
Lemma rest_of_round_bounded round a next F later rest sigma :
  (forall tau, remaining vars tau later -> bounded (next tau) tau (F (needed k vars tau))) ->
  In round whole -> In a round -> sigma a <> None -> incl rest round ->
  remaining vars sigma (rest ++ later) ->
  bounded (test_all rest next sigma) sigma (test_round p kappa rest F (needed k vars sigma)).
Proof.
  intros Hnext Hround Ha; revert sigma; induction rest as [|i rest IH]; intros sigma Hbegun.
  { intros _; apply Hnext. }
  intros [Hi Hincl]%incl_cons_inv (Hin & Hfree & Hrest)%remaining_cons; [|easy].
  apply bounded_intro; [intros H; now destruct Hbegun; apply (H round i a)|].
  intros ? ? ? [= <- <- <-]; do 2 eexists; split; [now apply Hp, in_variables|].
  do 2 (split; [apply IH; auto; rewrite observe_other; congruence|]).
  rewrite !needed_inside by easy; apply Rle_refl.
Qed.

Lemma round_robin_bounded schedule sigma : incl schedule whole ->
  remaining vars sigma (concat schedule) ->
  bounded (round_robin n f schedule sigma) sigma (worth p 0 kappa schedule (needed k vars sigma)).
Proof.
  assert (Hstop : forall later tau, bounded Stop tau (worth p 0 kappa later (needed k vars tau)))
    by (intros; apply bounded_intro; [intros _; apply worth_reward | easy]).
  revert sigma; induction schedule as [|round later IH]; intros sigma; [intros; apply Hstop|].
  intros [Hround Hlater]%incl_cons_inv Hsigma; cbn [round_robin].
  destruct (decided n f sigma); [apply Hstop|]; destruct round as [|i rest].
  - intros T HT Hrc; eapply Rle_trans; [|apply Rmax_r].
    rewrite Rminus_0_r; now apply IH.
  - apply remaining_cons in Hsigma as (Hin & Hfree & Hrest); [|easy].
    apply bounded_intro; [intros _; apply worth_reward|].
    intros ? ? ? [= <- <- <-]; do 2 eexists; split; [now apply Hp, in_variables|].
    pose proof (rest_of_round_bounded (i :: rest) i (round_robin n f later)
                  (worth p 0 kappa later) (concat later)) as Hbegun.
    do 2 (split; [apply Hbegun; auto with datatypes; now rewrite observe_same|]).
    rewrite !needed_inside by easy; eapply Rle_trans; [|apply Rmax_r].
    rewrite Rminus_0_r; apply Rle_refl.
Qed.
End UpperBound.

Lemma to_front_outside i L : ~ In i L -> to_front i L = L.
Proof. unfold to_front; now destruct in_dec. Qed.

Lemma to_front_middle i A1 A2 : ~ In i (A1 ++ A2) -> to_front i (A1 ++ i :: A2) = i :: A1 ++ A2.
Proof.
  intros H; unfold to_front; destruct in_dec as [|[]]; [|apply in_elt].
  now rewrite remove_app, remove_cons, <- remove_app, notin_remove.
Qed.

Lemma pseudo_inside_out p vars i L0 L1 :
  NoDup vars -> chances p vars -> In i vars -> inside_out_lists p vars L0 L1 ->
  Permutation (to_front i L0 ++ to_front i L1) (L0 ++ L1) /\
  forall kappa z, 0 <= kappa ->
    W p 0 kappa (to_front i L0) (to_front i L1) z <= W p 0 kappa L0 L1 z + (0 + kappa).
Proof.
  intros Hvars Hchances Hi Hlists; pose proof (Permutation_sym (proj1 Hlists)) as Hperm.
  destruct (proj1 (Forall_forall _ _) Hchances i Hi) as [Hi0 Hi1].
  apply (Permutation_Forall Hperm), Forall_app in Hchances as [H0 H1].
  apply (Permutation_NoDup Hperm) in Hvars; apply (Permutation_in i Hperm) in Hi.
  apply in_app_or in Hi as [(A1 & A2 & ->)%in_split|(A1 & A2 & ->)%in_split].
  - rewrite <- app_assoc in Hperm, Hvars; apply NoDup_remove_2 in Hvars.
    rewrite to_front_middle, to_front_outside by (rewrite !in_app_iff in *; tauto).
    split; [apply Permutation_app_tail, Permutation_middle|].
    intros kappa z ?; apply surgery; auto using Rle_refl.
    apply (take_from_first p vars _ _ _ _ _ Hlists
             (perm_trans Hperm (Permutation_sym (Permutation_middle _ _ _))) Hi0).
  - rewrite app_assoc in Hperm, Hvars; apply NoDup_remove_2 in Hvars.
    rewrite to_front_middle, to_front_outside by (rewrite !in_app_iff in *; tauto).
    split; [apply Permutation_app_head, Permutation_middle|].
    intros kappa z ?; rewrite !(W_sym _ _ _ (Rle_refl 0) L0); apply surgery; auto using Rle_refl.
    apply (take_from_second p vars _ _ _ _ _ Hlists
             (perm_trans Hperm (Permutation_sym (Permutation_middle _ _ _))) Hi1).
Qed.

Lemma amortized_cost_nonneg n p T : probabilities n p -> proper n T -> 0 <= amortized_cost p T.
Proof.
  intros Hp; induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl;
    [lra | intros (H & H0 & H1) ..].
  - generalize (Hp i H) (mix_le (Hp i H) (IH0 H0) (IH1 H1)); destruct Rle_dec; lra.
  - generalize (mix_le H (IH1 H1) (IH0 H0)); lra.
Qed.

Theorem lemma_7_proved : lemma_7.
Proof.
  intros n p k i L0 L1 T Hp Hi%in_variables Hlists f [Hpruning Hrc].
  pose proof (seq_NoDup n 0 : NoDup (variables n)) as Hvars.
  pose proof (fun i => proj1 (in_variables n i)) as Hrange.
  destruct (pseudo_inside_out p (variables n) i L0 L1) as [Hperm Hsurgery]; try easy.
  { apply Forall_forall; auto. }
  set (pseudo := rounds (to_front i L0) (to_front i L1)) in *.
  assert (Hall : remaining (variables n) blank (concat pseudo)).
  { unfold remaining; rewrite untested_blank.
    apply (perm_trans (rounds_concat _ _)), (perm_trans Hperm), Hlists. }
  assert (0 <= amortized_cost p T).
  { apply (amortized_cost_nonneg n p T Hp), (legal_proper n T blank).
    now apply (pruning_legal _ _ _ _ Hpruning), round_robin_legal. }
  destruct (rc_pruning_within n p k _ Hp Hvars Hrange 0 1 L0 L1 blank (amortized_cost p T + 1)
              (finds n p f false T blank)) as (T' & ? & ? & ? & ?); try lra.
  - now rewrite untested_blank.
  - intros price Hprice; rewrite !Rmult_0_r, Rmult_1_r.
    generalize (round_robin_bounded n p k price pseudo Hp _ _ (incl_refl _) Hall T Hpruning Hrc)
               (Hsurgery price (needed k (variables n) blank) Hprice).
    unfold profit, W; fold f pseudo; lra.
  - exists T'; repeat split; try easy; lra.
Qed.
