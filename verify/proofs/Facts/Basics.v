(** Plain facts about the model: partial assignments, counts, certificates, sorted lists, and the
    range of a strategy's chance and cost.

    Most proofs in this development are inductions on a strategy, with one bullet each for [Stop],
    [Test] and [Coin]. Their last two cases average two inequalities, by [mix_le] or [coin_le]. *)
From Coq Require Export Arith Lia Lra FunctionalExtensionality.
From Mbt Require Export Statements.

(** * Convex combinations and sums *)

(** Averaging over the outcome of a test keeps inequalities. *)
Lemma mix_le {a x x' y y'} :
  0 <= a <= 1 -> x <= x' -> y <= y' -> (1 - a) * x + a * y <= (1 - a) * x' + a * y'.
Proof.
  intros Ha Hx Hy. apply Rplus_le_compat; apply Rmult_le_compat_l; lra.
Qed.

(** So does averaging over a coin, whose weights are written in the other order. *)
Lemma coin_le {a x x' y y'} :
  0 <= a <= 1 -> x <= x' -> y <= y' -> a * x + (1 - a) * y <= a * x' + (1 - a) * y'.
Proof. intros Ha Hx Hy. pose proof (mix_le Ha Hy Hx). lra. Qed.

Definition indicator (b : bool) : R := if b then 1 else 0.

Lemma indicator_range b : 0 <= indicator b <= 1.
Proof. destruct b; simpl; lra. Qed.

Lemma sum_le a b js : (forall j, In j js -> a j <= b j) -> sum a js <= sum b js.
Proof.
  intros Hle. induction js as [|j js IH]; simpl.
  - lra.
  - apply Rplus_le_compat; auto with datatypes.
Qed.

Lemma sum_ext a b js : (forall j, In j js -> a j = b j) -> sum a js = sum b js.
Proof.
  intros Heq. induction js as [|j js IH]; simpl.
  - reflexivity.
  - f_equal; auto with datatypes.
Qed.

Lemma sum_zero js : sum (fun _ => 0) js = 0.
Proof. induction js; simpl; lra. Qed.

Lemma sum_plus a b js : sum (fun j => a j + b j) js = sum a js + sum b js.
Proof. induction js; simpl; lra. Qed.

Lemma sum_scale c a js : sum (fun j => c * a j) js = c * sum a js.
Proof.
  induction js as [|j js IH]; simpl.
  - ring.
  - rewrite IH. ring.
Qed.

Lemma sum_app a js ks : sum a (js ++ ks) = sum a js + sum a ks.
Proof. induction js; simpl; lra. Qed.

Lemma sum_nonneg a js : (forall j, In j js -> 0 <= a j) -> 0 <= sum a js.
Proof. intros Hnonneg. rewrite <- (sum_zero js). now apply sum_le. Qed.

(** * Partial assignments *)

Lemma update_same {A} (x : nat -> A) i a : update x i a i = a.
Proof. unfold update; now rewrite Nat.eqb_refl. Qed.

Lemma update_other {A} (x : nat -> A) i a j : j <> i -> update x i a j = x j.
Proof. unfold update; now destruct (Nat.eqb_spec j i). Qed.

Lemma observe_same sigma i b : observe sigma i b i = Some b.
Proof. apply update_same. Qed.

Lemma observe_other sigma i b j : j <> i -> observe sigma i b j = sigma j.
Proof. apply update_other. Qed.

Lemma observe_comm sigma i j b c :
  i <> j -> observe (observe sigma i b) j c = observe (observe sigma j c) i b.
Proof.
  intros Hij. extensionality k. unfold observe, update.
  destruct (Nat.eqb_spec k j), (Nat.eqb_spec k i); congruence.
Qed.

Lemma seen_observe v sigma i b : seen v (observe sigma i b) = update (seen v sigma) i (eqb v b).
Proof. extensionality j. unfold seen, observe, update. now destruct (j =? i). Qed.

Lemma seen_untested v (sigma : partial) i : sigma i = None -> seen v sigma i = false.
Proof. unfold seen; now intros ->. Qed.

Lemma in_variables n i : In i (variables n) <-> (i < n)%nat.
Proof. unfold variables. rewrite in_seq. lia. Qed.

Lemma variables_distinct n : NoDup (variables n).
Proof. apply seq_NoDup. Qed.

Lemma variables_range n i : In i (variables n) -> (i < n)%nat.
Proof. apply in_variables. Qed.

Lemma in_untested sigma vars i : In i (untested sigma vars) <-> In i vars /\ sigma i = None.
Proof. unfold untested. rewrite filter_In. destruct (sigma i); intuition congruence. Qed.

Lemma untested_blank vars : untested blank vars = vars.
Proof. induction vars; simpl; congruence. Qed.

Lemma untested_outside sigma vars i b :
  ~ In i vars -> untested (observe sigma i b) vars = untested sigma vars.
Proof. intros Hout. apply filter_ext_in. intros j Hj. rewrite observe_other; congruence. Qed.

Lemma untested_observe sigma vars i b : NoDup vars -> In i vars -> sigma i = None ->
  Permutation (untested sigma vars) (i :: untested (observe sigma i b) vars).
Proof.
  intros Hvars Hi Hfree. induction Hvars as [|j vars Hj _ IH]; [easy|].
  simpl. destruct Hi as [->|Hi].
  - now rewrite Hfree, observe_same, untested_outside.
  - rewrite observe_other by congruence. destruct (sigma j).
    + now apply IH.
    + rewrite (IH Hi). apply perm_swap.
Qed.

(** * Counts *)

Lemma count_cons x i vars : count x (i :: vars) = (Nat.b2n (x i) + count x vars)%nat.
Proof. unfold count. simpl. now destruct (x i). Qed.

Lemma count_ext x y vars : (forall i, In i vars -> x i = y i) -> count x vars = count y vars.
Proof. intros Hsame. unfold count. now rewrite (filter_ext_in x y). Qed.

Lemma count_le x y vars :
  (forall i, In i vars -> x i = true -> y i = true) -> (count x vars <= count y vars)%nat.
Proof.
  intros Hsubset. induction vars as [|i vars IH]; [easy|].
  rewrite !count_cons. apply Nat.add_le_mono.
  - destruct (x i) eqn:Hx.
    + rewrite Hsubset; auto with datatypes.
    + apply Nat.le_0_l.
  - apply IH. auto with datatypes.
Qed.

Lemma count_all vars : count (fun _ => true) vars = length vars.
Proof.
  induction vars as [|i vars IH]; [easy|].
  now rewrite count_cons, IH.
Qed.

Lemma count_none vars : count (fun _ => false) vars = 0%nat.
Proof. now induction vars. Qed.

Lemma count_le_length x vars : (count x vars <= length vars)%nat.
Proof. rewrite <- count_all; now apply count_le. Qed.

Lemma count_lt_witness x y vars :
  (count x vars < count y vars)%nat -> exists i, In i vars /\ x i = false /\ y i = true.
Proof.
  induction vars as [|i vars IH]; [easy|]. rewrite !count_cons. intros Hless.
  destruct (Nat.lt_ge_cases (count x vars) (count y vars)) as [Hlater|Hhere].
  - destruct (IH Hlater) as (j & Hj & Hwitness). exists j. auto with datatypes.
  - exists i. split; [now left|].
    destruct (x i), (y i); simpl in Hless; easy || lia.
Qed.

Lemma count_update_outside x i b vars : ~ In i vars -> count (update x i b) vars = count x vars.
Proof. intros Hout. apply count_ext. intros j Hj. apply update_other. congruence. Qed.

Lemma count_update x i b vars : NoDup vars -> In i vars -> x i = false ->
  count (update x i b) vars = (Nat.b2n b + count x vars)%nat.
Proof.
  intros Hvars Hi Hx. induction Hvars as [|j vars Hj _ IH]; [easy|].
  rewrite !count_cons. destruct Hi as [->|Hi].
  - now rewrite update_same, Hx, count_update_outside.
  - rewrite update_other, IH by congruence. lia.
Qed.

(** * Certificates *)

Definition extends n (x : assignment) (sigma : partial) :=
  forall i b, (i < n)%nat -> sigma i = Some b -> x i = b.

Lemma extensions_sound n sigma x : In x (extensions n sigma) -> extends n x sigma.
Proof.
  revert x. induction n as [|n IH]; intros x Hx i b Hi Hb; [lia|].
  apply in_flat_map in Hx as (y & Hy & Hx). apply in_map_iff in Hx as (c & <- & Hc).
  destruct (Nat.eq_dec i n) as [->|Hne].
  - rewrite update_same. rewrite Hb in Hc. now destruct Hc.
  - rewrite update_other by easy. apply IH; easy || lia.
Qed.

Lemma extensions_complete n sigma x : extends n x sigma ->
  exists y, In y (extensions n sigma) /\ forall i, (i < n)%nat -> y i = x i.
Proof.
  induction n as [|n IH]; intros Hx.
  - exists (fun _ => false). split; [now left | lia].
  - destruct IH as (y & Hy & Hsame).
    { intros i b Hi. apply Hx. lia. }
    exists (update y n (x n)). split.
    + apply in_flat_map. exists y. split; [exact Hy|]. apply in_map.
      destruct (sigma n) eqn:Hn.
      * left. symmetry. auto.
      * destruct (x n); simpl; auto.
    + intros i Hi. unfold update. destruct (Nat.eqb_spec i n) as [->|Hne]; [reflexivity|].
      apply Hsame. lia.
Qed.

(** f looks only at the first n variables. *)
Definition local n (f : assignment -> bool) :=
  forall x y, (forall i, (i < n)%nat -> x i = y i) -> f x = f y.

Lemma certificate_spec n f v sigma :
  local n f -> certificate n f v sigma = true <-> forall x, extends n x sigma -> f x = v.
Proof.
  intros Hf. unfold certificate. rewrite forallb_forall. split; intros Hall x Hx.
  - destruct (extensions_complete _ _ _ Hx) as (y & Hy & Hsame).
    rewrite <- (Hf y x Hsame). now apply eqb_prop, Hall.
  - now apply eqb_true_iff, Hall, extensions_sound.
Qed.

(** The elements that may still be active. So [possible sigma] is the extension of sigma that sets
    every untested variable to 1, and [seen true sigma] is the extension that sets them all to 0. *)
Definition possible (sigma : partial) : assignment := fun i => negb (seen false sigma i).

Lemma extends_seen n sigma : extends n (seen true sigma) sigma.
Proof. intros i b _ Hb. unfold seen. rewrite Hb. now destruct b. Qed.

Lemma extends_possible n sigma : extends n (possible sigma) sigma.
Proof. intros i b _ Hb. unfold possible, seen. rewrite Hb. now destruct b. Qed.

Lemma certificates_exclusive n f sigma :
  local n f -> certificate n f false sigma = true -> certificate n f true sigma = true -> False.
Proof.
  intros Hf. rewrite !certificate_spec by easy. intros H0 H1.
  specialize (H0 _ (extends_seen n sigma)). specialize (H1 _ (extends_seen n sigma)). congruence.
Qed.

(** An event is lasting if further tests cannot undo it. *)
Definition lasting (event : partial -> bool) :=
  forall sigma i b, sigma i = None -> event sigma = true -> event (observe sigma i b) = true.

Lemma certificate_lasting n f v : local n f -> lasting (certificate n f v).
Proof.
  intros Hf sigma i b Hfree. rewrite !certificate_spec by easy. intros Hall x Hx.
  apply Hall. intros j c Hj Hc. apply Hx; [exact Hj|]. rewrite observe_other; congruence.
Qed.

Lemma decided_lasting n f : local n f -> lasting (decided n f).
Proof.
  intros Hf sigma i b Hfree. unfold decided. rewrite !orb_true_iff. intros [H0|H1].
  - left. now apply certificate_lasting.
  - right. now apply certificate_lasting.
Qed.

Definition monotone n (f : assignment -> bool) :=
  forall x y : assignment, (forall i, (i < n)%nat -> x i = true -> y i = true) ->
                           f x = true -> f y = true.

Lemma monotone_local n f : monotone n f -> local n f.
Proof.
  intros Hf x y Hsame. apply eq_true_iff_eq. split.
  - apply Hf. intros i Hi. now rewrite Hsame.
  - apply Hf. intros i Hi. now rewrite Hsame.
Qed.

(** A monotone function is certain to be 1 if it is 1 with all the untested variables at 0. *)
Lemma monotone_certificate_1 n f sigma :
  monotone n f -> certificate n f true sigma = f (seen true sigma).
Proof.
  intros Hf. apply eq_true_iff_eq. rewrite certificate_spec by now apply monotone_local. split.
  - intros Hall. apply Hall, extends_seen.
  - intros Hleast x Hx. apply (Hf (seen true sigma)); [|exact Hleast].
    intros i Hi. unfold seen. destruct (sigma i) as [[]|] eqn:Hsigma; easy || eauto.
Qed.

(** A monotone function is certain to be 0 if it is 0 with all the untested variables at 1. *)
Lemma monotone_certificate_0 n f sigma :
  monotone n f -> certificate n f false sigma = negb (f (possible sigma)).
Proof.
  intros Hf. apply eq_true_iff_eq.
  rewrite certificate_spec, negb_true_iff by now apply monotone_local. split.
  - intros Hall. apply Hall, extends_possible.
  - intros Hmost x Hx. apply not_true_is_false. intros Hfx.
    enough (f (possible sigma) = true) by congruence.
    apply (Hf x); [|exact Hfx]. intros i Hi. unfold possible, seen.
    destruct (sigma i) as [[]|] eqn:Hsigma; try easy. now rewrite (Hx i false).
Qed.

Lemma k_of_monotone n k vars : (forall i, In i vars -> (i < n)%nat) -> monotone n (k_of k vars).
Proof.
  intros Hvars x y Hxy. unfold k_of. rewrite !Nat.leb_le.
  enough (count x vars <= count y vars)%nat by lia. apply count_le. auto.
Qed.

(** * Sorted lists

    The lemmas that end in [{x | ...}] construct x, where [exists] would only assert it. ALG needs
    a sorted list for every partial assignment, and this way no axiom of choice is needed. *)

Section Sort.
Variable before : nat -> nat -> Prop.
Hypothesis total : forall i j, {before i j} + {before j i}.
Hypothesis transitive : forall i j k, before i j -> before j k -> before i k.

Lemma insert_sorted i L :
  StronglySorted before L -> {L' | Permutation L' (i :: L) /\ StronglySorted before L'}.
Proof.
  induction L as [|j L IH]; intros HL.
  { exists [i]. repeat constructor. }
  destruct (StronglySorted_inv HL) as [Htail Hj], (total i j) as [Hij|Hji].
  - exists (i :: j :: L). split; [reflexivity|]. constructor; [exact HL|].
    constructor; [exact Hij|]. revert Hj. apply Forall_impl. eauto.
  - destruct (IH Htail) as (L' & Hperm & Hsorted). exists (j :: L'). split.
    + rewrite Hperm. apply perm_swap.
    + constructor; [exact Hsorted|]. rewrite Hperm. now constructor.
Qed.

Lemma sort L : {L' | Permutation L' L /\ StronglySorted before L'}.
Proof.
  induction L as [|i L (L1 & Hperm & Hsorted)].
  - exists []. repeat constructor.
  - destruct (insert_sorted i L1 Hsorted) as (L2 & Hperm2 & Hsorted2).
    exists L2. split; [|exact Hsorted2]. now rewrite Hperm2, Hperm.
Qed.
End Sort.

Lemma sort_decreasing p L : {L' | Permutation L' L /\ decreasing p L'}.
Proof.
  apply sort.
  - intros i j. destruct (Rle_dec (p j) (p i)); [left | right]; lra.
  - intros i j k. lra.
Qed.

Lemma sort_increasing p L : {L' | Permutation L' L /\ increasing p L'}.
Proof.
  apply sort.
  - intros i j. destruct (Rle_dec (p i) (p j)); [left | right]; lra.
  - intros i j k. lra.
Qed.

Lemma OPT1_exists n p M sigma B : {T | is_OPT1 n p M sigma B T}.
Proof.
  destruct (sort_decreasing p (untested sigma (variables n))) as (L & ? & ?).
  now exists (OPT1 n M L B sigma), L.
Qed.

(** * Strategies *)

(** T tests only variables that are [inside], and each coin's probability is between 0 and 1. *)
Fixpoint confined (inside : nat -> Prop) T : Prop :=
  match T with
  | Stop => True
  | Test i T0 T1 => inside i /\ confined inside T0 /\ confined inside T1
  | Coin a T0 T1 => 0 <= a <= 1 /\ confined inside T0 /\ confined inside T1
  end.

(** T tests only the instance's variables. Unlike a legal strategy, it may repeat a test. *)
Notation proper n := (confined (fun i => (i < n)%nat)).

Lemma legal_proper n T sigma : legal n T sigma -> proper n T.
Proof. revert sigma. induction T; simpl; intuition eauto. Qed.

(** The two parts of [evaluates], by name. *)
Lemma evaluates_legal {n f T} : evaluates n f T -> legal n T blank.
Proof. now intros [Hlegal _]. Qed.

Lemma evaluates_decides {n f T} :
  evaluates n f T -> always (fun tau => decided n f tau = true) T blank.
Proof. now intros [_ Hdecides]. Qed.

Lemma pruning_legal n T T' sigma : pruning T T' -> legal n T sigma -> legal n T' sigma.
Proof. intros Hpruning. revert sigma. induction Hpruning; simpl; intuition auto. Qed.

Lemma pruning_confined inside T T' : pruning T T' -> confined inside T -> confined inside T'.
Proof. induction 1; simpl; intuition auto. Qed.

Lemma pruning_refl T : deterministic T -> pruning T T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; simpl.
  - constructor.
  - intros [H0 H1]. constructor; auto.
  - contradiction.
Qed.

Lemma always_impl (P Q : partial -> Prop) T sigma :
  (forall tau, P tau -> Q tau) -> always P T sigma -> always Q T sigma.
Proof. intros HPQ. revert sigma. induction T; simpl; intuition auto. Qed.

Lemma always_lasting n event T sigma : lasting event -> legal n T sigma ->
  event sigma = true -> always (fun tau => event tau = true) T sigma.
Proof. intros Hlasting. revert sigma. induction T; simpl; intuition auto. Qed.

Lemma chance_always p event v T sigma :
  always (fun tau => event tau = v) T sigma -> chance p event T sigma = indicator v.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - now intros ->.
  - intros [H0 H1]. rewrite IH0, IH1 by easy. ring.
  - intros [H0 H1]. rewrite IH0, IH1 by easy. ring.
Qed.

Lemma strict_probabilities_weaken n p : strict_probabilities n p -> probabilities n p.
Proof. intros Hstrict i Hi. specialize (Hstrict i Hi). lra. Qed.

Section Ranges.
Context {n : nat} {p : nat -> R} (Hp : probabilities n p).

Lemma chance_range event T sigma : proper n T -> 0 <= chance p event T sigma <= 1.
Proof.
  revert sigma. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros sigma.
  - intros _. apply indicator_range.
  - intros (Hi & H0 & H1).
    destruct (IH0 (observe sigma i false) H0) as [L0 U0].
    destruct (IH1 (observe sigma i true) H1) as [L1 U1].
    pose proof (mix_le (Hp i Hi) L0 L1). pose proof (mix_le (Hp i Hi) U0 U1). lra.
  - intros (Ha & H0 & H1). destruct (IH0 sigma H0) as [L0 U0], (IH1 sigma H1) as [L1 U1].
    pose proof (coin_le Ha L0 L1). pose proof (coin_le Ha U0 U1). lra.
Qed.

Lemma cost_nonneg T : proper n T -> 0 <= cost p T.
Proof.
  induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl.
  - lra.
  - intros (Hi & H0 & H1). pose proof (mix_le (Hp i Hi) (IH0 H0) (IH1 H1)). lra.
  - intros (Ha & H0 & H1). pose proof (coin_le Ha (IH0 H0) (IH1 H1)). lra.
Qed.

Lemma cost_le_worst T m : proper n T -> (worst_cost T <= m)%nat -> cost p T <= INR m.
Proof.
  revert m. induction T as [|i T0 IH0 T1 IH1|a T0 IH0 T1 IH1]; simpl; intros m.
  - intros _ _. apply pos_INR.
  - intros (Hi & H0 & H1) Hm. destruct m as [|m]; [lia|]. rewrite S_INR.
    apply le_S_n, Nat.max_lub_iff in Hm as [M0 M1].
    pose proof (mix_le (Hp i Hi) (IH0 m H0 M0) (IH1 m H1 M1)). lra.
  - intros (Ha & H0 & H1) [M0 M1]%Nat.max_lub_iff.
    pose proof (coin_le Ha (IH0 m H0 M0) (IH1 m H1 M1)). lra.
Qed.
End Ranges.
