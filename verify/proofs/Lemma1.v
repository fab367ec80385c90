(** Lemma 1: elementary prunings lose nothing. The paper rebuilds a pruning one pair of counts at a
    time. Here the argument is geometric. Draw each pruning as a point, with its cost and its
    utility as coordinates. In every direction, the farthest point is that of an elementary pruning,
    since whether it pays to stop depends only on the counts. So mixtures of elementary prunings
    reach all four quadrants around any pruning's point, and mixing those reaches the point
    itself. *)
From Mbt Require Import Facts.Mixtures Pruning.Profit.

Fixpoint sublists {X} (l : list X) : list (list X) :=
  match l with [] => [[]] | x :: rest => map (cons x) (sublists rest) ++ sublists rest end.

Lemma filter_sublist {X} keep (l : list X) : In (filter keep l) (sublists l).
Proof.
  induction l as [|x l IH]; [now left|].
  simpl. apply in_or_app. destruct (keep x); auto using in_map.
Qed.

Lemma between x y z : x <= y <= z -> exists a, 0 <= a <= 1 /\ a * x + (1 - a) * z = y.
Proof.
  intros ?. destruct (Req_dec x z); [exists 1; lra|].
  assert (E : (z - y) / (z - x) * (z - x) = z - y) by (field; lra).
  exists ((z - y) / (z - x)). repeat split; nra.
Qed.

Section Elementary.
Context {n p} (Hp : probabilities n p) (U : partial -> bool) (T : strategy).
Context {next : nat -> nat -> option nat}.
Hypothesis by_counts : forall sigma tau, as_dag n sigma = as_dag n tau -> U sigma = U tau.
Hypotheses (HT : legal n T blank) (Hd : deterministic T) (Hnext : follows next 0 0 T).

Let utility T' := chance p U T' blank.
Let good T' := pruning T T' /\ elementary T'.
(** The options are the deterministic elementary prunings: each picks some nodes, and stops at every
    node that has the counts of one of them. *)
Let among (stops : list (partial * strategy)) name :=
  if in_dec (list_eq_dec Nat.eq_dec) name (map (fun v => as_dag n (fst v)) stops)
  then true else false.
Let options := map (fun stops => cut (as_dag n) (among stops) T blank) (sublists (nodes T blank)).

Lemma options_good D : In D options -> good D.
Proof.
  intros (stops & <- & _)%in_map_iff. split; [now apply cut_pruning|].
  eapply follows_elementary, cut_follows; eassumption.
Qed.

Lemma mix_good a D E : 0 <= a <= 1 -> good D -> good E -> good (Coin a D E).
Proof. intros ? [] []. split; now constructor. Qed.

Lemma farthest reward price T' : pruning T T' ->
  exists D, In D options /\
    reward * utility T' - price * cost p T' <= reward * utility D - price * cost p D.
Proof.
  intros HT'. set (best := best_profit (p := p) U reward price).
  set (should_stop v :=
    if Req_EM_T (best (snd v) (fst v)) (best Stop (fst v)) then true else false).
  set (stop := among (filter should_stop (nodes T blank))).
  assert (agrees : forall v, In v (nodes T blank) ->
            stop (as_dag n (fst v)) = true <-> best (snd v) (fst v) = best Stop (fst v)).
  { intros v Hv. unfold stop, among. destruct (in_dec _ _ _) as [named|unnamed]; split; try easy.
    - apply in_map_iff in named as (w & same & [Hw stops]%filter_In). intros _.
      destruct (same_counts_same_tree n next T w v) as (-> & Lw & Lv); trivial.
      pose proof (fun S => profits_by_counts (p := p) U reward price by_counts S (fst w) (fst v))
        as E.
      unfold best. destruct (E _ Lw Lv same) as [_ <-], (E Stop I I same) as [_ <-].
      unfold should_stop in stops. now destruct (Req_EM_T _ _).
    - intros E. destruct unnamed. apply (in_map (fun v => as_dag n (fst v))), filter_In.
      unfold should_stop. now destruct (Req_EM_T _ _). }
  exists (cut (as_dag n) stop T blank). split.
  { apply (in_map (fun stops => cut (as_dag n) (among stops) T blank)), filter_sublist. }
  eapply Rle_trans;
    [apply (best_profit_bounds Hp U reward price T T' HT'); eapply legal_proper, HT|].
  apply Req_le. fold best.
  change (best T blank = profit (p := p) U reward price (cut (as_dag n) stop T blank) blank).
  clearbody stop. clear - agrees Hd. revert Hd agrees. generalize blank.
  induction T as [|i T0 IH0 T1 IH1|]; intros sigma Hd agrees; try easy.
  destruct Hd, (agrees _ (or_introl eq_refl)) as [stops goes]. cbn [cut fst snd] in *.
  destruct (stop _); [now apply stops|].
  rewrite profit_test, <- IH0, <- IH1; trivial.
  - revert goes. unfold best. cbn [best_profit].
    apply Rmax_case; [now intros E; specialize (E eq_refl) | easy].
  - intros v Hv. apply agrees. right. apply in_or_app. now right.
  - intros v Hv. apply agrees. right. apply in_or_app. now left.
Qed.

(** A mixture of options lies in each quadrant around the point of T'. The signs of s and t say
    whether its cost is to be smaller or larger, and its utility larger or smaller. *)
Lemma quadrant s t T' : pruning T T' ->
  exists D, good D /\ s * cost p D <= s * cost p T' /\ t * utility T' <= t * utility D.
Proof.
  intros HT'.
  destruct (mixture_dominates (fun D => s * cost p D) (fun D => t * utility D) options
              (s * cost p T') (t * utility T')) as (D & E & a & ? & ? & ? & ? & ?).
  - destruct (farthest 0 s T' HT') as (D & ? & ?). exists D. split; [easy | lra].
  - intros price _. destruct (farthest t (price * s) T' HT') as (D & ? & ?).
    exists D. split; [easy | lra].
  - exists (Coin a D E). split; [auto using mix_good, options_good|].
    unfold utility in *. simpl. split; lra.
Qed.

Lemma same_cost t T' : pruning T T' ->
  exists D, good D /\ cost p D = cost p T' /\ t * utility T' <= t * utility D.
Proof.
  intros HT'.
  destruct (quadrant 1 t T' HT') as (D & ? & ? & UD), (quadrant (-1) t T' HT') as (E & ? & ? & UE).
  destruct (between (cost p D) (cost p T') (cost p E)) as (a & Ha & ?); [lra|].
  exists (Coin a D E). split; [now apply mix_good|]. split; [easy|].
  pose proof (mix_le Ha UE UD). unfold utility in *. simpl. lra.
Qed.

Lemma same_point T' : pruning T T' ->
  exists D, good D /\ cost p D = cost p T' /\ utility D = utility T'.
Proof.
  intros HT'.
  destruct (same_cost (-1) T' HT') as (D & ? & CD & ?), (same_cost 1 T' HT') as (E & ? & CE & ?).
  destruct (between (utility D) (utility T') (utility E)) as (a & ? & ?); [lra|].
  exists (Coin a D E). split; [now apply mix_good|]. split; [|easy]. simpl. rewrite CD, CE. ring.
Qed.
End Elementary.

Theorem lemma_1_proved : lemma_1.
Proof.
  intros n p f L T T' Hp Hf HT Hd [next Hnext]%(elementary_follows T Hd) HT' U.
  destruct (same_point Hp U T (fun s t => utility_by_counts n f L s t Hf) HT Hd Hnext T' HT')
    as (D & [] & ?).
  now exists D.
Qed.
