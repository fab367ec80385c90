(** Lemma 2: the pruning procedures compute q. The paper argues by induction on the height of the
    tree. Here the invariant is that the current tree is the most profitable pruning at some price.
    Such a pruning has the largest utility within its own cost, so it is a point of q. Two
    successive trees of a run are both the most profitable at one price, so q is a straight line
    between them. *)
From Mbt Require Import Pruning.Representations.

Lemma best_utility_unique p U T B q q' :
  best_utility p U T B q -> best_utility p U T B q' -> q = q'.
Proof. intros [(T1 & ? & ? & <-) ?] [(T2 & ? & ? & <-) ?]. apply Rle_antisym; auto. Qed.

Lemma polyline_start q b u later : polyline q ((b, u) :: later) -> q b = u.
Proof.
  destruct later as [|[b' u']].
  - intros level. apply level, Rle_refl.
  - intros (_ & _ & line). specialize (line 0 ltac:(lra)).
    replace ((1 - 0) * b + 0 * b') with b in line by ring. lra.
Qed.

Section Runs.
Context {n p} (Hp : strict_probabilities n p) {U} (HU : lasting U).
Context {name represented} (Hname : representation n p U name represented).
Context {whole} (Hlegal : legal n whole blank) (Hdet : deterministic whole).
Hypothesis Hwhole : represented whole.
Let Hp' := strict_probabilities_weaken n p Hp.
Let utility T := chance p U T blank.
Let value price T := utility T - price * cost p T.
Notation best price T := (best_profit (p := p) U 1 price T blank).

(** T can occur in a run, and is the most profitable pruning at [price]. *)
Record reached price T : Prop := {
  price_nonneg : 0 <= price;
  is_pruning : pruning whole T;
  is_deterministic : deterministic T;
  is_represented : represented T;
  is_gainful : gainful (p := p) (U := U) price T blank;
  loses_nothing : forall higher, price <= higher -> best higher T = best higher whole }.

Lemma reached_legal price T : reached price T -> legal n T blank.
Proof. intros R. exact (pruning_legal _ _ _ _ (is_pruning _ _ R) Hlegal). Qed.

Lemma reached_cost price T : reached price T -> 0 <= cost p T.
Proof. intros ?%reached_legal%legal_proper. now apply (cost_nonneg Hp'). Qed.

Lemma reached_value price T : reached price T -> value price T = best price whole.
Proof.
  intros R. rewrite <- (loses_nothing _ _ R price (Rle_refl _)).
  rewrite (gainful_best _ _ _ (is_deterministic _ _ R) (is_gainful _ _ R)).
  unfold value, utility, profit. ring.
Qed.

Lemma reached_start : reached 0 whole.
Proof.
  split; auto using pruning_refl, Rle_refl. apply (gainful_density Hp HU); trivial.
  intros [sigma S] [HS%legal_proper ?]%(node_legal Hp _ _ _ Hlegal). simpl in *.
  apply Rmult_le_pos; [|now apply Rlt_le, Rinv_0_lt_compat].
  destruct (U sigma); [lra | now apply (chance_range Hp')].
Qed.

Lemma reached_step price T v : reached price T -> least_dense p U T v ->
  let T' := prune name v T in
  reached (density p U v) T /\ reached (density p U v) T' /\
  cost p T' < cost p T /\ (tests T' < tests T)%nat.
Proof.
  intros R [Hv least] T'. pose proof (reached_legal _ _ R) as HT.
  destruct R as [Hprice Hpruning Hd Hrepresented Hgainful Hloses].
  assert (rises : price <= density p U v) by now apply (gainful_density Hp HU _ _ HT).
  apply (gainful_density Hp HU _ _ HT) in least.
  destruct (prune_even Hp name _ v T blank Hd (legal_proper _ _ _ HT) least) as (_ & gains & kept).
  { intros w Hw same. rewrite (gain_density Hp HU _ T blank) by easy.
    rewrite (one_density _ _ _ _ _ Hname T w v) by easy. ring. }
  split; [|split].
  - constructor; trivial; [lra|]. intros higher Hhigher. apply Hloses. lra.
  - constructor.
    + lra.
    + apply (pruning_trans _ T); trivial. apply replace_pruning; trivial. constructor.
    + now apply replace_deterministic.
    + now apply (stays_represented _ _ _ _ _ Hname).
    + exact gains.
    + intros higher Hhigher. unfold T', prune. rewrite kept by easy. apply Hloses. lra.
  - apply (prune_shrinks Hp); eauto using legal_proper.
Qed.

(** A most profitable pruning is the best within the budget B, if it spends B or tests are free. *)
Lemma tangent price T B : 0 <= price -> pruning whole T -> value price T = best price whole ->
  cost p T <= B -> price = 0 \/ cost p T = B -> best_utility p U whole B (utility T).
Proof.
  intros Hprice ? E ? spent. split; [now exists T|]. intros T' HT' ?.
  pose proof (best_profit_bounds Hp' U 1 price _ _ HT' (legal_proper _ _ _ Hlegal) blank) as bound.
  unfold value, profit in *. destruct spent; subst; nra.
Qed.

Lemma level_end B : cost p whole <= B -> best_utility p U whole B (utility whole).
Proof.
  intros. apply (tangent 0); auto using pruning_refl, Rle_refl, reached_value, reached_start.
Qed.

Lemma segment price T T' t : reached price T -> reached price T' -> 0 <= t <= 1 ->
  best_utility p U whole (t * cost p T + (1 - t) * cost p T')
    (t * utility T + (1 - t) * utility T').
Proof.
  intros H H' Ht. pose proof (reached_value _ _ H) as E. pose proof (reached_value _ _ H') as E'.
  apply (tangent price (Coin t T T')); [apply H | | | apply Rle_refl | now right].
  - constructor; [easy | apply H | apply H'].
  - transitivity (t * value price T + (1 - t) * value price T'); [|rewrite E, E'; ring].
    unfold value, utility. simpl. ring.
Qed.

Lemma last_step price T v B : reached price T -> least_dense p U T v ->
  cost p (prune name v T) < B < cost p T ->
  let alpha := (cost p T - B) / (cost p T - cost p (prune name v T)) in
  let T' := replace_at name v (Coin alpha Stop) T blank in
  pruning whole T' /\ cost p T' <= B /\ best_utility p U whole B (utility T').
Proof.
  intros H Hv HB alpha. destruct (reached_step _ _ _ H Hv) as (R & R' & _).
  assert (E : alpha * (cost p T - cost p (prune name v T)) = cost p T - B).
  { unfold alpha. field. lra. }
  assert (Ha : 0 <= alpha <= 1) by (split; nra).
  cbv zeta. unfold utility. destruct (replace_with_coin name v p U alpha T blank) as [-> ->].
  fold (prune name v T). split; [|split; [lra|]].
  - apply (pruning_trans _ T); try apply H. apply replace_pruning; [|apply H].
    intros. constructor; auto using pruning_refl, pruning_stop.
  - replace B with (alpha * cost p (prune name v T) + (1 - alpha) * cost p T) at 1 by lra.
    now apply (segment (density p U v)).
Qed.

Lemma strategy_is_best B T T' : computes_strategy p U name B T T' ->
  forall price, reached price T -> price = 0 \/ B <= cost p T ->
  pruning whole T' /\ cost p T' <= B /\ best_utility p U whole B (utility T').
Proof.
  induction 1 as [T|T v T' Hv ? _ IH|T v Hv]; intros price R spent.
  - split; [apply R | split; trivial].
    apply (tangent price); try apply R; auto using reached_value. lra.
  - apply (IH (density p U v)); [now apply (reached_step price) | now right].
  - now apply (last_step price).
Qed.

Lemma function_is_q q T points : (forall B, 0 <= B -> best_utility p U whole B (q B)) ->
  computes_function p U name T points -> forall price later, reached price T ->
  polyline q ((cost p T, utility T) :: later) -> polyline q (points ++ later).
Proof.
  intros Hq. induction 1 as [T free|T v points Hv _ IH]; intros price later R line.
  { now rewrite free in line. }
  destruct (reached_step _ _ _ R Hv) as (R0 & R1 & cheaper & _).
  rewrite <- app_assoc. apply (IH _ _ R1). split; [easy | split; [exact line|]]. intros t Ht.
  pose proof (mix_le Ht (reached_cost _ _ R1) (reached_cost _ _ R0)).
  eapply best_utility_unique; [apply Hq; lra|].
  rewrite !(Rplus_comm ((1 - t) * _)). now apply (segment (density p U v)).
Qed.

(** Every run ends, since each step removes a test. *)
Lemma run_induction (P : strategy -> Prop) : (forall price, reached price Stop -> P Stop) ->
  (forall price T v, reached price T -> least_dense p U T v -> P (prune name v T) -> P T) ->
  P whole.
Proof.
  intros base step. enough (forall T price, reached price T -> P T) by eauto using reached_start.
  intros T. induction T as [T IH] using (induction_ltof1 _ tests). intros price R.
  destruct (least_dense_exists (p := p) (U := U) T) as [->|[v Hv]]; [apply R | eauto|].
  destruct (reached_step _ _ _ R Hv) as (_ & ? & _ & ?). eauto.
Qed.

Lemma function_run : exists u points, computes_function p U name whole ((0, u) :: points).
Proof.
  apply run_induction.
  - do 2 eexists. now apply function_done.
  - intros price T v _ Hv (u & points & run). do 2 eexists.
    exact (function_step _ _ _ _ _ _ Hv run).
Qed.

Lemma strategy_run B : 0 <= B -> exists T', computes_strategy p U name B whole T'.
Proof.
  intros HB. apply run_induction.
  - eexists. now apply strategy_done.
  - intros price T v _ Hv [T' run].
    destruct (Rle_dec (cost p T) B); [|destruct (Rle_dec B (cost p (prune name v T)))]; eexists.
    + now apply strategy_done.
    + eapply strategy_step; eassumption.
    + apply strategy_last; [exact Hv | lra].
Qed.

Lemma q_exists : exists q, forall B, 0 <= B -> best_utility p U whole B (q B).
Proof.
  assert (exists q, forall B, 0 <= B < cost p whole -> best_utility p U whole B (q B)) as [q Hq].
  { pattern whole at 1. apply run_induction.
    - exists (fun _ => 0). simpl. intros. lra.
    - intros price T v R Hv [q Hq]. set (low := cost p (prune name v T)) in *.
      set (t B := (cost p T - B) / (cost p T - low)).
      exists (fun B => if Rlt_dec B low then q B
                       else t B * utility (prune name v T) + (1 - t B) * utility T).
      intros B HB. destruct (Rlt_dec B low); [now apply Hq|].
      destruct (reached_step _ _ _ R Hv) as (? & ? & _).
      assert (E : t B * (cost p T - low) = cost p T - B) by (unfold t; field; lra).
      replace B with (t B * low + (1 - t B) * cost p T) at 1 by lra.
      apply (segment (density p U v)); trivial. split; nra. }
  exists (fun B => if Rlt_dec B (cost p whole) then q B else utility whole).
  intros B ?. destruct (Rlt_dec _ _); [now apply Hq | apply level_end; lra].
Qed.

Lemma runs_compute q : (forall B, 0 <= B -> best_utility p U whole B (q B)) ->
  (exists points, computes_function p U name whole points) /\
  (forall points, computes_function p U name whole points -> polyline q points) /\
  forall B, 0 <= B -> (exists T', computes_strategy p U name B whole T') /\
    forall T', computes_strategy p U name B whole T' ->
      pruning whole T' /\ cost p T' <= B /\ utility T' = q B.
Proof.
  intros Hq. split; [|split; [|split]].
  - destruct function_run as (? & ? & ?). eauto.
  - intros points run. rewrite <- (app_nil_r points).
    apply (function_is_q q whole points Hq run 0 [] reached_start). intros B HB.
    pose proof (reached_cost _ _ reached_start).
    eapply best_utility_unique; [apply Hq; lra | now apply level_end].
  - now apply strategy_run.
  - intros T' run. destruct (strategy_is_best _ _ _ run 0 reached_start) as (? & ? & ?); auto.
    eauto using best_utility_unique.
Qed.
End Runs.

Theorem lemma_2_proved : lemma_2.
Proof.
  intros n p f L T Hp Hf HT Hd U. pose proof (utility_lasting n f L Hf) as HU. fold U in HU.
  pose proof (tree_representation n p U) as tree.
  destruct (q_exists Hp HU tree HT Hd I) as [q Hq]. exists q.
  split; [exact Hq|].
  split; [|split; [|split]].
  - (* q is piecewise linear. *)
    destruct (function_run Hp HU tree HT Hd I) as (u & points & run). exists points.
    apply (runs_compute Hp HU tree HT Hd I q Hq) in run. now rewrite (polyline_start _ _ _ _ run).
  - (* q is monotone. *)
    intros B B' Hle. destruct (Hq B ltac:(lra)) as [(T' & HT' & Hcost & <-) _].
    apply Hq; assumption || lra.
  - (* q is concave, as a coin between two prunings is a pruning. *)
    intros B B' t HB HB' Ht.
    destruct (Hq B HB) as [(T0 & ? & C0 & <-) _], (Hq B' HB') as [(T1 & ? & C1 & <-) _].
    pose proof (mix_le Ht HB HB'). pose proof (mix_le Ht C0 C1). rewrite Rplus_comm.
    destruct (Hq ((1 - t) * B + t * B') ltac:(lra)) as [_ unbeaten].
    apply (unbeaten (Coin t T1 T0)); [now constructor | simpl; lra].
  - (* The procedures compute q, on the tree and on the DAG. *)
    intros name [->|[-> He]].
    + exact (runs_compute Hp HU tree HT Hd I q Hq).
    + pose proof (dag_representation n p U (fun s t => utility_by_counts n f L s t Hf)) as dag.
      exact (runs_compute Hp HU dag HT Hd (elementary_follows T Hd He) q Hq).
Qed.
