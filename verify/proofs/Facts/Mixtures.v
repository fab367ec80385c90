(** From prices to budgets. Take finitely many options, each with a cost c and a utility u. The best
    mixture within a budget needs only two of them. There is also a price per unit of cost at which
    no option has more profit, u - price * c, than that mixture. This is the duality of linear
    programs with one constraint. The mixture is constructed, not only shown to exist, so that
    SteepestAscent can be defined without an axiom of choice. *)
From Mbt Require Export Facts.Basics.

Lemma argmax {X} (value : X -> R) options : (exists x, In x options) ->
  {x | In x options /\ forall y, In y options -> value y <= value x}.
Proof.
  intros Hsome. destruct options as [|x options].
  { exfalso. now destruct Hsome. }
  clear Hsome. revert x. induction options as [|y options IH]; intros x.
  - exists x. split; [now left|]. intros y [<-|[]]. lra.
  - destruct (IH y) as (best & Hin & Hbest), (Rle_dec (value x) (value best)).
    + exists best. split; [now right|]. intros z [<-|Hz]; auto.
    + exists x. split; [now left|]. intros z [<-|Hz%Hbest]; lra.
Qed.

Section Duality.
Context {X : Type} (c u : X -> R) (options : list X) (B : R).

(** A coin between two options that keeps to the budget B, with a price that shows it to be best. *)
Record best_mixture : Type := Best_mixture {
  mixture_heads : X;
  mixture_tails : X;
  mixture_weight : R;
  mixture_price : R;
  heads_is_option : In mixture_heads options;
  tails_is_option : In mixture_tails options;
  mixture_weight_range : 0 <= mixture_weight <= 1;
  mixture_price_nonneg : 0 <= mixture_price;
  mixture_affordable :
    mixture_weight * c mixture_heads + (1 - mixture_weight) * c mixture_tails <= B;
  mixture_unbeaten : forall z, In z options ->
    u z - mixture_price * c z
    <= mixture_weight * u mixture_heads + (1 - mixture_weight) * u mixture_tails - mixture_price * B
}.

(** Let x be within the budget. If y is not, this weight of x makes their mixture cost exactly B.
    Otherwise x is taken alone. [mixed] is the utility of that mixture. *)
Let weight x y := if Rlt_dec B (c y) then (c y - B) / (c y - c x) else 1.
Let mixed '(x, y) := weight x y * u x + (1 - weight x y) * u y.

Lemma weight_affordable x y :
  c x <= B -> 0 <= weight x y <= 1 /\ weight x y * c x + (1 - weight x y) * c y <= B.
Proof.
  intros Hx. unfold weight. destruct (Rlt_dec B (c y)); [|lra].
  set (a := (c y - B) / (c y - c x)).
  assert (Ha : a * (c y - c x) = c y - B).
  { unfold a. field. lra. }
  split; [|lra].
  split; apply (Rmult_le_reg_r (c y - c x)); lra.
Qed.

(** The slope from the point (B, U) to an option z over the budget, and 0 for any other option. *)
Let slope U z := if Rlt_dec B (c z) then (u z - U) / (c z - B) else 0.

(** An option over the budget lies below every line through (B, U) that is at least as steep. *)
Lemma expensive_below_line U price z :
  B < c z -> slope U z <= price -> u z - price * c z <= U - price * B.
Proof.
  intros Hover Hsteeper.
  assert (Hslope : slope U z * (c z - B) = u z - U).
  { unfold slope. destruct Rlt_dec; [field|]; lra. }
  apply (Rmult_le_compat_r (c z - B)) in Hsteeper; lra.
Qed.

(** An option z within the budget lies below the line through (B, U) and w, since otherwise its
    mixture with w would have a utility above U. *)
Lemma affordable_below_line U z w :
  c z <= B -> mixed (z, w) <= U -> u z - slope U w * c z <= U - slope U w * B.
Proof.
  intros Hwithin Hmix. unfold mixed, weight in Hmix. unfold slope.
  destruct (Rlt_dec B (c w)); [|lra].
  assert (Hscale : 0 < (c w - c z) / (c w - B)) by (apply Rdiv_lt_0_compat; lra).
  apply (Rmult_le_compat_r _ _ _ (Rlt_le _ _ Hscale)), Rle_minus in Hmix.
  apply Rminus_le. eapply Rle_trans; [right | exact Hmix]. field. lra.
Qed.

Lemma duality : (exists x, In x options /\ c x <= B) -> best_mixture.
Proof.
  intros Hsome.
  set (affordable := filter (fun x => if Rle_dec (c x) B then true else false) options).
  set (pairs := list_prod affordable options).
  assert (Hpairs : forall x y, In (x, y) pairs <-> In x options /\ c x <= B /\ In y options).
  { intros x y. unfold pairs, affordable. rewrite in_prod_iff, filter_In. now destruct Rle_dec. }
  destruct (argmax mixed pairs) as ([x y] & (Hx & Hcheap & Hy)%Hpairs & Hbest).
  { destruct Hsome as (x & Hx & Hcheap). exists (x, x). now apply Hpairs. }
  destruct (weight_affordable x y Hcheap) as [Hweight Hcost].
  (* The price is the steepest slope from the best mixture to an option over the budget. *)
  set (U := mixed (x, y)) in *.
  destruct (argmax (slope U) options) as (w & Hw & Hsteepest); [now exists x|].
  refine {| mixture_price := slope U w;
            heads_is_option := Hx; tails_is_option := Hy;
            mixture_weight_range := Hweight; mixture_affordable := Hcost |}.
  - generalize (Hsteepest x Hx). unfold slope at 1. destruct Rlt_dec; lra.
  - intros z Hz. destruct (Rlt_le_dec B (c z)) as [Hover|Hwithin].
    + apply (expensive_below_line U); auto.
    + apply (affordable_below_line U); [exact Hwithin|]. now apply Hbest, Hpairs.
Qed.

(** Suppose that at every price some option has at least the profit of the point with cost B and
    utility P. Then a single mixture has a cost of at most B and a utility of at least P. *)
Lemma mixture_dominates P : (exists x, In x options /\ c x <= B) ->
  (forall price, 0 <= price -> exists z, In z options /\ P - price * B <= u z - price * c z) ->
  exists x y a, In x options /\ In y options /\ 0 <= a <= 1 /\
                a * c x + (1 - a) * c y <= B /\ P <= a * u x + (1 - a) * u y.
Proof.
  intros Hsome Hprices. destruct (duality Hsome) as [x y a price Hx Hy Ha Hprice Hcost Hbest].
  destruct (Hprices price Hprice) as (z & Hz%Hbest & Hgood).
  exists x, y, a. repeat split; easy || lra.
Qed.
End Duality.

(** * The deterministic prunings of a tree *)

(** All strategies that test x_i, and go on with one from L0 after a 0 and from L1 after a 1. *)
Definition branchings i (L0 L1 : list strategy) := flat_map (fun T0 => map (Test i T0) L1) L0.

Lemma in_branchings i L0 L1 T :
  In T (branchings i L0 L1) <-> exists T0 T1, T = Test i T0 T1 /\ In T0 L0 /\ In T1 L1.
Proof.
  unfold branchings. rewrite in_flat_map. split.
  - intros (T0 & H0 & (T1 & <- & H1)%in_map_iff). eauto.
  - intros (T0 & T1 & -> & H0 & H1). eauto using in_map.
Qed.

Fixpoint prunings T : list strategy :=
  Stop :: match T with Test i T0 T1 => branchings i (prunings T0) (prunings T1) | _ => [] end.

Lemma stop_in_prunings T : In Stop (prunings T).
Proof. destruct T; now left. Qed.

Lemma prunings_sound T T' : In T' (prunings T) -> pruning T T'.
Proof.
  revert T'. induction T as [|i T0 IH0 T1 IH1|]; intros T'.
  - intros [<-|[]]. constructor.
  - intros [<-|(D0 & D1 & -> & H0 & H1)%in_branchings]; constructor; auto.
  - intros [<-|[]]. constructor.
Qed.

(** At a fixed price, some deterministic pruning is as profitable as any randomized one, because
    the better side of a coin is at least as good as the coin. *)
Lemma prunings_best n p U price T T' sigma : probabilities n p -> proper n T -> pruning T T' ->
  exists D, In D (prunings T) /\
            chance p U T' sigma - price * cost p T' <= chance p U D sigma - price * cost p D.
Proof.
  intros Hp HT Hpruning. revert sigma HT.
  induction Hpruning as [T|i T0 T1 T0' T1' _ IH0 _ IH1|a T T0 T1 Ha _ IH0 _ IH1]; intros sigma HT.
  - exists Stop. split; [apply stop_in_prunings | lra].
  - destruct HT as (Hi & H0 & H1).
    destruct (IH0 (observe sigma i false) H0) as (D0 & In0 & V0).
    destruct (IH1 (observe sigma i true) H1) as (D1 & In1 & V1).
    exists (Test i D0 D1). split.
    + right. apply in_branchings. eauto.
    + pose proof (mix_le (Hp i Hi) V0 V1). simpl. lra.
  - destruct (IH0 sigma HT) as (D0 & In0 & V0), (IH1 sigma HT) as (D1 & In1 & V1).
    destruct (Rle_or_lt (chance p U D0 sigma - price * cost p D0)
                        (chance p U D1 sigma - price * cost p D1)) as [V|V%Rlt_le].
    + exists D1. split; [exact In1|].
      pose proof (coin_le Ha (Rle_trans _ _ _ V0 V) V1). simpl. lra.
    + exists D0. split; [exact In0|].
      pose proof (coin_le Ha V0 (Rle_trans _ _ _ V1 V)). simpl. lra.
Qed.
