(** From prices to budgets. Given finitely many options, each with a cost and a utility, the best
    mixture within a budget needs only two of them, and there is a price per unit of cost at which
    no option beats it. This is linear programming duality with one constraint. The mixture is
    built, not only shown to exist, so that no choice axiom is needed later. *)
From Mbt Require Export Facts.Basics.

Lemma argmax {X} (value : X -> R) options : (exists x, In x options) ->
  {x | In x options /\ forall y, In y options -> value y <= value x}.
Proof.
  destruct options as [|x options]; [intros H; exfalso; now destruct H | intros _].
  revert x; induction options as [|y options IH]; intros x.
  - exists x; split; [now left | intros y [<-|[]]; lra].
  - destruct (IH y) as (best & Hin & Hbest), (Rle_dec (value x) (value best)).
    + exists best; split; [now right | intros z [<-|Hz]; auto].
    + exists x; split; [now left | intros z [<-|Hz%Hbest]; lra].
Qed.

Section Duality.
Context {X : Type} (c u : X -> R) (options : list X) (B : R).

Inductive best_mixture : Type :=
  Best_mixture x y a price : In x options -> In y options -> 0 <= a <= 1 -> 0 <= price ->
    a * c x + (1 - a) * c y <= B ->
    (forall z, In z options -> u z - price * c z <= a * u x + (1 - a) * u y - price * B) ->
    best_mixture.

(** The weight of an affordable x in the mixture with y that spends the budget. *)
Let weight x y := if Rlt_dec B (c y) then (c y - B) / (c y - c x) else 1.
Let mixed '(x, y) := weight x y * u x + (1 - weight x y) * u y.

Lemma weight_affordable x y :
  c x <= B -> 0 <= weight x y <= 1 /\ weight x y * c x + (1 - weight x y) * c y <= B.
Proof.
  intros Hx; unfold weight; destruct (Rlt_dec B (c y)); [|lra].
  set (a := (c y - B) / (c y - c x)).
  assert (a * (c y - c x) = c y - B) by (unfold a; field; lra).
  repeat split; [apply (Rmult_le_reg_r (c y - c x)) .. |]; lra.
Qed.

Lemma duality : (exists x, In x options /\ c x <= B) -> best_mixture.
Proof.
  intros Hsome; set (pairs := list_prod (filter (fun x => if Rle_dec (c x) B then true else false)
                                                options) options).
  assert (Hpairs : forall x y, In (x, y) pairs <-> In x options /\ c x <= B /\ In y options).
  { intros; unfold pairs; rewrite in_prod_iff, filter_In; now destruct Rle_dec. }
  destruct (argmax mixed pairs) as ([x y] & (Hx & Hcheap & Hy)%Hpairs & Hbest).
  { destruct Hsome as (x & ? & ?); exists (x, x); now apply Hpairs. }
  (* The price is the steepest slope from the best mixture to a dearer option. *)
  set (U := mixed (x, y)) in *.
  set (slope := fun z => if Rlt_dec B (c z) then (u z - U) / (c z - B) else 0).
  destruct (argmax slope options) as (w & Hw & Hsteepest); [now exists x|].
  apply (Best_mixture x y (weight x y) (slope w)); try easy; try now apply weight_affordable.
  - generalize (Hsteepest x Hx); unfold slope at 1; destruct Rlt_dec; lra.
  - intros z Hz; change (u z - slope w * c z <= U - slope w * B).
    destruct (Rlt_dec B (c z)) as [Hdear|Hnot].
    + assert (slope z * (c z - B) = u z - U) by (unfold slope; destruct Rlt_dec; [field|]; lra).
      generalize (Rmult_le_compat_r (c z - B) _ _ ltac:(lra) (Hsteepest z Hz)); lra.
    + assert (Hmix : mixed (z, w) <= U) by (apply Hbest, Hpairs; repeat split; auto; lra).
      unfold mixed, weight in Hmix; unfold slope; destruct (Rlt_dec B (c w)); [|lra].
      apply (Rmult_le_compat_r ((c w - c z) / (c w - B))) in Hmix;
        [|apply Rlt_le, Rdiv_lt_0_compat; lra].
      apply Rminus_le; apply Rle_minus in Hmix; eapply Rle_trans; [right | exact Hmix].
      field; lra.
Qed.

(** If at every price some option is as good as the point (B, P), then so is one mixture. *)
Lemma mixture_dominates P : (exists x, In x options /\ c x <= B) ->
  (forall price, 0 <= price -> exists z, In z options /\ P - price * B <= u z - price * c z) ->
  exists x y a, In x options /\ In y options /\ 0 <= a <= 1 /\
                a * c x + (1 - a) * c y <= B /\ P <= a * u x + (1 - a) * u y.
Proof.
  intros Hsome Hprices; destruct (duality Hsome) as [x y a price Hx Hy Ha Hprice Hcost Hbest].
  destruct (Hprices price Hprice) as (z & Hz%Hbest & Hgood).
  exists x, y, a; repeat split; auto; lra.
Qed.
End Duality.

(** * The deterministic prunings of a tree *)

Definition branchings i (L0 L1 : list strategy) := flat_map (fun T0 => map (Test i T0) L1) L0.

Lemma in_branchings i L0 L1 T :
  In T (branchings i L0 L1) <-> exists T0 T1, T = Test i T0 T1 /\ In T0 L0 /\ In T1 L1.
Proof.
  unfold branchings; rewrite in_flat_map; split.
  - intros (T0 & ? & (T1 & ? & ?)%in_map_iff); eauto.
  - intros (T0 & T1 & -> & ? & ?); eauto using in_map.
Qed.

Fixpoint prunings T : list strategy :=
  Stop :: match T with Test i T0 T1 => branchings i (prunings T0) (prunings T1) | _ => [] end.

Lemma stop_in_prunings T : In Stop (prunings T).
Proof. destruct T; now left. Qed.

Lemma prunings_sound T T' : In T' (prunings T) -> pruning T T'.
Proof.
  revert T'; induction T; intros T' [<-|H]; try constructor; try easy.
  apply in_branchings in H as (? & ? & -> & ? & ?); constructor; auto.
Qed.

(** At a fixed price a coin is of no use: one of its two sides is at least as good. *)
Lemma prunings_best n p U price T T' sigma : probabilities n p -> proper n T -> pruning T T' ->
  exists D, In D (prunings T) /\
            chance p U T' sigma - price * cost p T' <= chance p U D sigma - price * cost p D.
Proof.
  intros Hp HT H; revert sigma HT.
  induction H as [T|i T0 T1 T0' T1' _ IH0 _ IH1|a T T0 T1 Ha _ IH0 _ IH1]; intros sigma HT.
  - exists Stop; split; [apply stop_in_prunings | lra].
  - destruct HT as (Hi & H0 & H1), (IH0 (observe sigma i false) H0) as (D0 & ? & V0),
      (IH1 (observe sigma i true) H1) as (D1 & ? & V1).
    exists (Test i D0 D1); split; [right; apply in_branchings; eauto|].
    generalize (mix_le (Hp i Hi) V0 V1); simpl; lra.
  - destruct (IH0 sigma HT) as (D0 & ? & V0), (IH1 sigma HT) as (D1 & ? & V1).
    destruct (Rle_or_lt (chance p U D0 sigma - price * cost p D0)
                        (chance p U D1 sigma - price * cost p D1)) as [V|V%Rlt_le].
    + exists D1; split; [easy|]; generalize (mix_le Ha V1 (Rle_trans _ _ _ V0 V)); simpl; lra.
    + exists D0; split; [easy|]; generalize (mix_le Ha (Rle_trans _ _ _ V1 V) V0); simpl; lra.
Qed.
