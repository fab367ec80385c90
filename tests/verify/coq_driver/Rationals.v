(** Computes the model's real quantities on rational instances, for model_test.cpp. Each lemma turns
    a computation into a statement in the model's own terms. *)
From Coq Require Import QArith Qreals Lra.
From Mbt Require Export Model.

Section Rationals.
Variable ps : list Q.
Let p i := nth i ps 0%Q.
Definition real_p i := Q2R (p i).
Definition is_probability q := Qle_bool 0 q && Qle_bool q 1.

Definition mean i (if_0 if_1 : Q) := Qred ((1 - p i) * if_0 + p i * if_1).

Fixpoint q_cost T : Q :=
  match T with Test i T0 T1 => 1 + mean i (q_cost T0) (q_cost T1) | _ => 0 end.
Fixpoint q_chance (U : partial -> bool) T sigma : Q :=
  match T with
  | Test i T0 T1 =>
      mean i (q_chance U T0 (observe sigma i false)) (q_chance U T1 (observe sigma i true))
  | _ => if U sigma then 1 else 0
  end.
Definition q_profit U price T sigma := (q_chance U T sigma - price * q_cost T)%Q.
Fixpoint no_coins T := match T with
  | Stop => true | Test _ T0 T1 => no_coins T0 && no_coins T1 | Coin _ _ _ => false end.

(** The most profitable pruning at a price. *)
Fixpoint best_cut U price T sigma :=
  match T with
  | Test i T0 T1 =>
      let go_on := Test i (best_cut U price T0 (observe sigma i false))
                          (best_cut U price T1 (observe sigma i true)) in
      if Qle_bool (q_profit U price go_on sigma) (q_profit U price Stop sigma) then Stop else go_on
  | _ => Stop
  end.

Lemma real_0 : Q2R 0 = 0%R. Proof. unfold Q2R; simpl; lra. Qed.
Lemma real_1 : Q2R 1 = 1%R. Proof. unfold Q2R; simpl; lra. Qed.
Lemma real_le a b : Qle_bool a b = true -> (Q2R a <= Q2R b)%R.
Proof. now intros ?%Qle_bool_imp_le%Qle_Rle. Qed.
Lemma real_eq a b : Qeq_bool a b = true -> Q2R a = Q2R b.
Proof. now intros ?%Qeq_bool_eq%Qeq_eqR. Qed.
Open Scope R_scope.

Lemma real_mean i a b : Q2R (mean i a b) = (1 - real_p i) * Q2R a + real_p i * Q2R b.
Proof.
  unfold mean. now rewrite (Qeq_eqR _ _ (Qred_correct _)), Q2R_plus, !Q2R_mult, Q2R_minus, real_1.
Qed.

Lemma real_figures U T : no_coins T = true ->
  cost real_p T = Q2R (q_cost T) /\
  forall sigma, chance real_p U T sigma = Q2R (q_chance U T sigma).
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; cbn [no_coins cost chance q_cost q_chance]; [| |easy].
  - split; [|intros; destruct (U _)]; now rewrite ?real_0, ?real_1.
  - intros [[C0 U0]%IH0 [C1 U1]%IH1]%andb_prop.
    split; intros; rewrite ?Q2R_plus, real_mean, ?real_1, ?C0, ?C1, ?U0, ?U1; ring.
Qed.

Lemma figures U T c u :
  no_coins T && Qeq_bool (q_cost T) c && Qeq_bool (q_chance U T blank) u = true ->
  cost real_p T = Q2R c /\ chance real_p U T blank = Q2R u.
Proof.
  intros [[[-> ->]%(real_figures U) ?%real_eq]%andb_prop ?%real_eq]%andb_prop. now split.
Qed.

Lemma best_cut_prunes U price T : forall sigma,
  pruning T (best_cut U price T sigma) /\ no_coins (best_cut U price T sigma) = true.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; intros; cbn [best_cut]; try now repeat constructor.
  destruct (Qle_bool _ _); [now repeat constructor|].
  split; [constructor | apply andb_true_iff; split]; apply IH0 || apply IH1.
Qed.

Let profit U price T sigma := chance real_p U T sigma - Q2R price * cost real_p T.

Lemma real_profit U price T sigma :
  no_coins T = true -> Q2R (q_profit U price T sigma) = profit U price T sigma.
Proof.
  unfold profit, q_profit. intros [-> ->]%(real_figures U). now rewrite Q2R_minus, Q2R_mult.
Qed.

Lemma best_cut_is_best U price T T' : forallb is_probability ps = true -> pruning T T' ->
  forall sigma, profit U price T' sigma <= profit U price (best_cut U price T sigma) sigma.
Proof.
  intros valid.
  assert (Hp : forall i, 0 <= real_p i <= 1).
  { intros i. unfold real_p, p. rewrite forallb_forall in valid.
    destruct (nth_in_or_default i ps 0%Q) as [[?%real_le ?%real_le]%valid%andb_prop| ->];
      rewrite ?real_0, ?real_1 in *; lra. }
  assert (choice : forall i T0 T1 sigma S,
    S = Stop \/ S = Test i (best_cut U price T0 (observe sigma i false))
                           (best_cut U price T1 (observe sigma i true)) ->
    profit U price S sigma <= profit U price (best_cut U price (Test i T0 T1) sigma) sigma).
  { intros i T0 T1 sigma S HS. cbn [best_cut]. set (go_on := Test i _ _) in *.
    assert (no_coins go_on = true) by (apply andb_true_iff; split; apply best_cut_prunes).
    destruct (Qle_bool _ _) eqn:E.
    - apply real_le in E. rewrite !real_profit in E by easy. destruct HS; subst S; lra.
    - rewrite <- not_true_iff_false, Qle_bool_iff in E. apply Qnot_le_lt, Qlt_Rlt in E.
      rewrite !real_profit in E by easy. destruct HS; subst S; lra. }
  induction 1 as [[]|i ? ? ? ? _ IH0 _ IH1|a ? ? ? ? _ IH0 _ IH1]; intros sigma;
    try apply Rle_refl; [auto|..].
  - eapply Rle_trans; [|apply choice; right; reflexivity].
    specialize (IH0 (observe sigma i false)). specialize (IH1 (observe sigma i true)).
    specialize (Hp i). unfold profit in *. cbn [chance cost]. nra.
  - specialize (IH0 sigma). specialize (IH1 sigma). unfold profit in *. cbn [chance cost]. nra.
Qed.

(** (B, u) is a corner of q: it is the best at the price [inner], and nothing lies above the line
    that leaves it with the given slope. *)
Lemma corner inner slope U T B u :
  (let S := best_cut U inner T blank in
   no_coins S && Qeq_bool (q_cost S) B && Qeq_bool (q_chance U S blank) u) = true ->
  forallb is_probability ps && Qle_bool 0 slope &&
  Qle_bool (q_profit U slope (best_cut U slope T blank) blank) (u - slope * B) = true ->
  best_utility real_p U T (Q2R B) (Q2R u).
Proof.
  intros [C ?]%figures [[valid Hs%real_le]%andb_prop line%real_le]%andb_prop. split.
  - eexists. split; [apply (best_cut_prunes U inner T blank) | split; [now right | easy]].
  - intros T' HT' ?. pose proof (best_cut_is_best U slope T T' valid HT' blank).
    rewrite real_profit, Q2R_minus, Q2R_mult in line by apply best_cut_prunes.
    rewrite real_0 in Hs. unfold profit in *. nra.
Qed.
End Rationals.

Ltac by_computing := vm_compute; reflexivity.
Ltac by_comparing :=
  repeat (apply SSorted_nil || apply SSorted_cons || apply Forall_nil || apply Forall_cons);
  unfold real_p, Q2R; simpl; lra.
Ltac by_listing :=
  apply (Permutation_count_occ Nat.eq_dec); intros i; do 6 (destruct i;
    [reflexivity|]); reflexivity.
