(** One step of the paper's two pruning procedures. The tree that they hold is always the most
    profitable pruning at some price. Pruning a node of least density keeps this true, with the
    price raised to that node's density. *)
From Mbt Require Export Pruning.Profit.

Lemma pruning_trans T T' T'' :
  pruning T' T'' -> deterministic T' -> pruning T T' -> pruning T T''.
Proof.
  intros H. revert T. induction H as [|i T0 T1 R0 R1 _ IH0 _ IH1|]; intros whole Hd HT.
  - constructor.
  - destruct Hd as [D0 D1]. inversion_clear HT. constructor; auto.
  - constructor; auto.
Qed.

Section Replace.
Variables (name : partial -> list nat) (v : partial * strategy).

Lemma replace_is_cut T : forall sigma, replace_at name v (fun _ => Stop) T sigma =
  cut name (fun x => if list_eq_dec Nat.eq_dec x (name (fst v)) then true else false) T sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; intros sigma; try reflexivity.
  simpl. destruct (list_eq_dec _ _ _); congruence.
Qed.

Lemma replace_deterministic T : forall sigma,
  deterministic T -> deterministic (replace_at name v (fun _ => Stop) T sigma).
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; intros sigma Hd; try exact Hd.
  destruct Hd as [D0 D1]. simpl. destruct (list_eq_dec _ _ _); simpl; auto.
Qed.

Lemma replace_pruning change T : (forall S, deterministic S -> pruning S (change S)) ->
  forall sigma, deterministic T -> pruning T (replace_at name v change T sigma).
Proof.
  intros H. induction T; intros sigma Hd; [constructor | | easy]. simpl.
  destruct (list_eq_dec _ _ _); [auto|]. destruct Hd. constructor; auto.
Qed.

(** Stopping at v with probability a gives the average cost and utility of two trees: the one pruned
    at v, with weight a, and the whole one. *)
Lemma replace_with_coin p U a T : forall sigma,
  let mixed := replace_at name v (Coin a Stop) T sigma in
  let pruned := replace_at name v (fun _ => Stop) T sigma in
  cost p mixed = a * cost p pruned + (1 - a) * cost p T /\
  chance p U mixed sigma = a * chance p U pruned sigma + (1 - a) * chance p U T sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; intros sigma; simpl.
  - split; ring.
  - destruct (list_eq_dec _ _ _); simpl.
    + split; ring.
    + destruct (IH0 (observe sigma i false)) as [-> ->], (IH1 (observe sigma i true)) as [-> ->].
      split; ring.
  - split; ring.
Qed.
End Replace.

Section Step.
Context {n p} (Hp : strict_probabilities n p) {U} (HU : lasting U) (name : partial -> list nat).
Let Hp' := strict_probabilities_weaken n p Hp.
Notation profit := (profit (p := p) U 1).
Notation best := (best_profit (p := p) U 1).

Lemma test_cost_positive i T0 T1 : proper n (Test i T0 T1) -> 0 < cost p (Test i T0 T1).
Proof.
  intros (Hi%Hp' & H0%(cost_nonneg Hp') & H1%(cost_nonneg Hp')).
  pose proof (mix_le Hi H0 H1). simpl. lra.
Qed.

Lemma node_legal T : forall sigma w, legal n T sigma -> In w (nodes T sigma) ->
  legal n (snd w) (fst w) /\ 0 < cost p (snd w).
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; try easy. intros sigma w HT [<-|[|]%in_app_or].
  - split; [easy|]. eapply test_cost_positive, legal_proper, HT.
  - eapply IH0; [apply HT | easy].
  - eapply IH1; [apply HT | easy].
Qed.

(** How much more profit it brings to go on from the node w than to stop there. *)
Definition gain price (w : partial * strategy) :=
  profit price (snd w) (fst w) - profit price Stop (fst w).

Lemma gain_density price T sigma w : legal n T sigma -> In w (nodes T sigma) ->
  gain price w = (density p U w - price) * cost p (snd w).
Proof.
  intros HT Hw. destruct (node_legal T sigma w HT Hw) as [HS ?], w as [tau S].
  unfold gain, Profit.profit, density. simpl in *. destruct (U tau) eqn:found.
  - rewrite (chance_always p U true) by now apply (always_lasting n). simpl. field. lra.
  - field. lra.
Qed.

(** At this price, going on is at least as good as stopping, at every node of T. *)
Definition gainful price T sigma := Forall (fun w => 0 <= gain price w) (nodes T sigma).

Lemma gainful_density price T : legal n T blank ->
  gainful price T blank <-> forall w, In w (nodes T blank) -> price <= density p U w.
Proof.
  intros HT. unfold gainful. rewrite Forall_forall.
  assert (each : forall w, In w (nodes T blank) -> 0 <= gain price w <-> price <= density p U w).
  { intros w Hw. destruct (node_legal _ _ _ HT Hw) as [_ positive].
    rewrite (gain_density price T blank) by easy. split; nra. }
  split; intros all w Hw; apply (each w Hw), all, Hw.
Qed.

Lemma gainful_best price T : forall sigma, deterministic T -> gainful price T sigma ->
  best price T sigma = profit price T sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; try easy.
  intros sigma [] [root []%Forall_app]%Forall_cons_iff. cbn [best_profit].
  rewrite IH0, IH1, <- profit_test by easy. apply Rmax_right. unfold gain in root. simpl in root.
  lra.
Qed.

Lemma best_antitone price higher T : price <= higher -> proper n T ->
  forall sigma, best higher T sigma <= best price T sigma.
Proof.
  intros ?. assert (stop : forall sigma, profit higher Stop sigma = profit price Stop sigma).
  { intros. unfold Profit.profit. simpl. ring. }
  induction T as [|i T0 IH0 T1 IH1|]; intros HT sigma; try apply Req_le, stop.
  destruct HT as (Hi%Hp' & H0 & H1). cbn [best_profit]. rewrite stop. apply Rle_max_compat_l.
  pose proof (mix_le Hi (IH0 H0 (observe sigma i false)) (IH1 H1 (observe sigma i true))). lra.
Qed.

(** Pruning nodes that gain nothing changes no profit, at this price or any higher one. *)
Lemma prune_even price v T : forall sigma, deterministic T -> proper n T -> gainful price T sigma ->
  (forall w, In w (nodes T sigma) -> name (fst w) = name (fst v) -> gain price w = 0) ->
  let T' := replace_at name v (fun _ => Stop) T sigma in
  profit price T' sigma = profit price T sigma /\ gainful price T' sigma /\
  forall higher, price <= higher -> best higher T' sigma = best higher T sigma.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; try easy. intros sigma Hd HT Hg even. cbn [replace_at].
  destruct (list_eq_dec _ _ _) as [named|_].
  - specialize (even _ (or_introl eq_refl) named). unfold gain in even. cbn [fst snd] in even.
    repeat split; [lra | constructor |]. intros higher Hh.
    pose proof (best_antitone _ _ _ Hh HT sigma) as falls.
    rewrite (gainful_best price) in falls by easy. apply Rle_antisym; [apply best_profit_stop|].
    change (best higher Stop sigma) with (profit higher Stop sigma).
    unfold Profit.profit in *. cbn [cost] in *. lra.
  - destruct Hd, HT as (_ & ? & ?). apply Forall_cons_iff in Hg as [root []%Forall_app].
    destruct (IH0 (observe sigma i false)) as (P0 & G0 & B0); trivial.
    { intros w Hw. apply even. right. apply in_or_app. auto. }
    destruct (IH1 (observe sigma i true)) as (P1 & G1 & B1); trivial.
    { intros w Hw. apply even. right. apply in_or_app. auto. }
    repeat split.
    + now rewrite !profit_test, P0, P1.
    + constructor; [|now apply Forall_app]. unfold gain in *. cbn [fst snd] in *.
      now rewrite profit_test, P0, P1, <- profit_test.
    + intros. cbn [best_profit]. now rewrite B0, B1.
Qed.

Fixpoint tests T : nat := match T with Test _ T0 T1 => S (tests T0 + tests T1) | _ => 0 end.

(** Pruning never adds cost or tests, and pruning a node that T really has removes some of both. *)
Lemma prune_shrinks v T : forall sigma, proper n T ->
  let T' := replace_at name v (fun _ => Stop) T sigma in
  (cost p T' <= cost p T /\ (tests T' <= tests T)%nat) /\
  (In v (nodes T sigma) -> cost p T' < cost p T /\ (tests T' < tests T)%nat).
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; intros sigma HT.
  - simpl. intuition (lra || lia).
  - cbn [replace_at]. destruct (list_eq_dec _ _ _) as [_|other].
    + pose proof (test_cost_positive _ _ _ HT). simpl in *. repeat split; lra || lia.
    + destruct HT as (Hi%Hp & H0 & H1).
      destruct (IH0 (observe sigma i false) H0) as [[cost0 tests0] shrinks0].
      destruct (IH1 (observe sigma i true) H1) as [[cost1 tests1] shrinks1].
      simpl. split.
      * split; [nra | lia].
      * intros [<-|Hbelow]; [easy|].
        apply in_app_or in Hbelow as [[]%shrinks0|[]%shrinks1]; split; nra || lia.
  - simpl. intuition (lra || lia).
Qed.

Lemma least_dense_exists T : deterministic T -> T = Stop \/ exists v, least_dense p U T v.
Proof.
  destruct T as [|i T0 T1|]; [auto | right | easy]. unfold least_dense. cbn [nodes].
  generalize (blank, Test i T0 T1).
  induction (nodes T0 _ ++ _) as [|x others IH]; intros first.
  - exists first. split; [now left | intros ? [<-|[]]; lra].
  - destruct (IH x) as (v & Hv & least), (Rle_dec (density p U first) (density p U v)).
    + exists first. split; [now left|]. intros w [<-|Hw%least]; lra.
    + exists v. split; [now right|]. intros w [<-|Hw%least]; lra.
Qed.
End Step.
