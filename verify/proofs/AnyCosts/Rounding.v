(** The rounding of a list strategy's tested set to a set of the family.

    Let the unit u be the least power of two that makes the total spending less than M u. In each
    list, round the spending up to the next multiple of u and take the prefix that this pays for.
    The rounded set holds every test that was made, it only grows, and it belongs to the family. It
    costs at most one unit more for each list in play, and one more for all the cheap lists. *)
From Mbt Require Import Facts.Truncation.
From Mbt Require Export AnyCosts.Levels AnyCosts.Lists.

(** * Units and multiples *)

Lemma unit_spec M total : (0 < M)%nat -> 0 < total ->
  let u := unit_for M total in 0 < u /\ total < INR M * u <= 2 * total.
Proof.
  intros HM%lt_0_INR Htotal. assert (Htwo : 1 < 2) by lra. unfold unit_for.
  rewrite power_succ by easy.
  assert (Hshare : total = total / INR M * INR M) by (field; lra).
  set (share := total / INR M) in *.
  destruct (floor_log_spec 2 Htwo share) as [Hbelow Habove]; [nra|]. repeat split; nra.
Qed.

Lemma unit_doubles M total later : (0 < M)%nat -> 0 < total <= later ->
  exists k, unit_for M later = unit_for M total * 2 ^ k /\ total * 2 ^ k < 2 * later.
Proof.
  intros HM Hlater. assert (Htwo : 1 < 2) by lra.
  destruct (unit_spec M total HM) as (Hu & Htotal); [lra|].
  destruct (unit_spec M later HM) as (_ & Hnext); [lra|]. apply lt_0_INR in HM.
  assert (Hless : unit_for M total < 2 * unit_for M later) by nra.
  apply (exponent_le 2 Htwo), (power_later 2 Htwo) in Hless. set (k := Z.to_nat _) in Hless.
  change (unit_for M later = unit_for M total * 2 ^ k) in Hless.
  exists k. split; [easy|]. rewrite Hless in Hnext. pose proof (pow_lt 2 k Rlt_0_2). nra.
Qed.

Definition whole_units (u t : R) : nat := Z.to_nat (up (t / u) - 1).
Definition next_multiple u t := u * INR (S (whole_units u t)).

Lemma whole_units_spec u t : 0 < u -> 0 <= t -> u * INR (whole_units u t) <= t < next_multiple u t.
Proof.
  intros Hu Ht. unfold next_multiple, whole_units. rewrite S_INR.
  assert (Hshare : t = t / u * u) by (field; lra). set (share := t / u) in *.
  destruct (archimed share) as [Habove Hbelow].
  assert (0 < up share)%Z by (apply lt_IZR; nra).
  rewrite INR_IZR_INZ, Z2Nat.id, minus_IZR by lia. split; nra.
Qed.

Lemma whole_units_below u t (m : nat) : 0 < u -> 0 <= t < u * INR m -> (whole_units u t < m)%nat.
Proof. intros Hu Ht. destruct (whole_units_spec u t); try lra. apply INR_lt. nra. Qed.

Lemma next_multiple_least u t (m : nat) :
  0 < u -> 0 <= t < u * INR m -> next_multiple u t <= u * INR m.
Proof. intros Hu Ht. apply Rmult_le_compat_l; [lra|]. now apply le_INR, whole_units_below. Qed.

Lemma next_multiple_grows u k t later : 0 < u -> 0 <= t <= later ->
  next_multiple u t <= next_multiple (u * 2 ^ k) later.
Proof.
  intros Hu Ht. pose proof (pow_lt 2 k Rlt_0_2).
  destruct (whole_units_spec (u * 2 ^ k) later) as [_ Habove]; [nra | lra |].
  unfold next_multiple at 2. unfold next_multiple in Habove. set (m := S _) in *.
  rewrite Rmult_assoc, <- INR_power_of_two, <- mult_INR in *. apply next_multiple_least; lra.
Qed.

(** * Prefixes *)

Section Prefixes.
Variable c : nat -> R.

Definition spent (rho : partial) := sum (fun i => if rho i then c i else 0).
Definition positive_costs l := forall i, In i l -> 0 < c i.

Lemma positive_app l k : positive_costs (l ++ k) -> positive_costs l /\ positive_costs k.
Proof. unfold positive_costs. auto 6 with datatypes. Qed.

Lemma positive_cons i l : positive_costs (i :: l) -> 0 < c i /\ positive_costs l.
Proof. unfold positive_costs. auto 6 with datatypes. Qed.

Lemma cost_of_list_nonneg l : positive_costs l -> 0 <= sum c l.
Proof. intros Hl. apply sum_nonneg. intros i Hi%Hl. lra. Qed.

Lemma spent_nonneg rho l : positive_costs l -> 0 <= spent rho l.
Proof. intros Hl. apply sum_nonneg. intros i Hi%Hl. destruct (rho i); lra. Qed.

Lemma spent_grows rho i b l : positive_costs l -> spent rho l <= spent (observe rho i b) l.
Proof.
  intros Hl. apply sum_le. intros j Hj%Hl. unfold observe, update.
  destruct (j =? i)%nat, (rho j); lra.
Qed.

Lemma spent_after rho i b l : NoDup l -> In i (untested rho l) ->
  spent (observe rho i b) l = spent rho l + c i.
Proof.
  intros Hdistinct [Hi Hfree]%in_untested. rewrite <- (sum_single (c i) i l) by easy.
  unfold spent. rewrite <- sum_plus. apply sum_ext. intros j _. unfold observe, update.
  rewrite (Nat.eqb_sym i j). destruct (Nat.eqb_spec j i) as [->|_]; rewrite ?Hfree; ring.
Qed.

Lemma spent_nothing (rho : partial) l : (forall i, In i l -> rho i = None) -> spent rho l = 0.
Proof. intros Hfree. rewrite <- (sum_zero l). apply sum_ext. now intros i ->%Hfree. Qed.

Lemma spent_within (rho : partial) l : NoDup l -> forall X, positive_costs X ->
  (forall i, In i l -> rho i <> None -> In i X) -> spent rho l <= sum c X.
Proof.
  induction 1 as [|i l Hnew _ IH]; simpl; intros X HX Htested.
  - now apply cost_of_list_nonneg.
  - destruct (rho i) eqn:Hi; [|rewrite Rplus_0_l; auto].
    destruct (in_split i X) as (before & after & ->); [apply Htested; [auto | congruence]|].
    enough (Hrest : spent rho l <= sum c (before ++ after)) by (rewrite sum_app in *; simpl; lra).
    apply IH.
    + intros j Hj. apply HX. rewrite in_app_iff in *. simpl. tauto.
    + intros j Hj Hknown.
      destruct (in_elt_inv _ _ _ _ (Htested j (or_intror Hj) Hknown)); congruence.
Qed.

(** The costliest test made accounts for at least an average share of the spending. *)
Lemma costliest_test rho l : positive_costs l -> 0 < spent rho l ->
  exists i, In i l /\ c i <= spent rho l <= INR (length l) * c i.
Proof.
  induction l as [|j l IH]; [simpl; lra|]. intros [Hj Hl]%positive_cons.
  cbn [length]. rewrite S_INR. simpl. pose proof (pos_INR (length l)).
  destruct (spent_nonneg rho l Hl) as [Hsome| <-]; intros Hpositive.
  - destruct (IH Hl Hsome) as (i & Hi & Hshare). pose proof (Hl i Hi).
    destruct (rho j); [destruct (Rle_lt_dec (c i) (c j))|]; [exists j | exists i | exists i].
    all: split; [auto | nra].
  - exists j. split; [auto|]. destruct (rho j); nra.
Qed.

Lemma prefix_incl l : forall budget, incl (prefix c budget l) l.
Proof.
  induction l as [|i l IH]; simpl; [easy|]. intros budget.
  destruct (Rle_dec _ _); auto using incl_nil_l with datatypes.
Qed.

Lemma prefix_grows l :
  forall budget more, budget <= more -> incl (prefix c budget l) (prefix c more l).
Proof.
  induction l as [|i l IH]; simpl; [easy|]. intros budget more Hmore.
  destruct (Rle_dec (c i) budget), (Rle_dec (c i) more); try easy; [|lra].
  apply incl_cons; [now left|]. apply incl_tl, IH. lra.
Qed.

Lemma prefix_cost l : forall budget, 0 <= budget -> sum c (prefix c budget l) <= budget.
Proof.
  induction l as [|i l IH]; simpl; [easy|]. intros budget Hbudget.
  destruct (Rle_dec _ _); [|easy]. specialize (IH (budget - c i)). simpl. lra.
Qed.

Lemma prefix_cheaper l : positive_costs l -> forall budget, sum c (prefix c budget l) <= sum c l.
Proof.
  induction l as [|i l IH]; simpl; [now right|]. intros [Hi Hl]%positive_cons budget.
  pose proof (IH Hl (budget - c i)). pose proof (cost_of_list_nonneg l Hl).
  destruct (Rle_dec _ _); simpl; lra.
Qed.

Lemma prefix_whole l :
  positive_costs l -> forall budget, sum c l <= budget -> prefix c budget l = l.
Proof.
  induction l as [|i l IH]; simpl; [easy|]. intros [_ Hl]%positive_cons budget Hbudget.
  pose proof (cost_of_list_nonneg l Hl).
  destruct (Rle_dec _ _); [|lra]. rewrite IH; easy || lra.
Qed.

Lemma prefix_empty l budget : (forall i, In i l -> budget < c i) -> prefix c budget l = [].
Proof.
  destruct l as [|i l]; simpl; [easy|]. intros Hcostly. specialize (Hcostly i (or_introl eq_refl)).
  destruct (Rle_dec _ _); [lra | easy].
Qed.

Lemma prefix_has_head rho i b rest l : positive_costs l -> untested rho l = i :: rest ->
  forall budget, spent (observe rho i b) l <= budget -> In i (prefix c budget l).
Proof.
  induction l as [|j l IH]; simpl; [easy|]. intros [Hj Hl]%positive_cons Hhead budget Hbudget.
  pose proof (spent_nonneg (observe rho i b) l Hl).
  assert (Hpaid : c j + spent (observe rho i b) l <= budget).
  { unfold observe at 1, update in Hbudget. destruct (Nat.eqb_spec j i), (rho j); congruence. }
  destruct (Rle_dec _ _); [|lra]. destruct (rho j).
  - right. apply IH; easy || lra.
  - left. congruence.
Qed.

Lemma cheap_list size u l : (forall i, In i l -> INR size * c i <= u) ->
  INR size * sum c l <= INR (length l) * u.
Proof.
  induction l as [|i l IH]; intros Hcheap.
  { simpl. lra. }
  cbn [length]. rewrite S_INR. simpl in *.
  specialize (IH (fun j Hj => Hcheap j (or_intror Hj))). specialize (Hcheap i (or_introl eq_refl)).
  lra.
Qed.

(** * Rounding at a given unit *)

Definition rounded_list u rho l := prefix c (next_multiple u (spent rho l)) l.

Lemma rounded_is_a_rounding u rho lists : 0 < u -> positive_costs (concat lists) ->
  forall m, spent rho (concat lists) < u * INR m ->
  In (flat_map (rounded_list u rho) lists) (roundings c u m lists).
Proof.
  intros Hu. induction lists as [|l others IH]; [now left|]. cbn [concat flat_map roundings].
  intros [Hl Hothers]%positive_app m Hspent. unfold spent in Hspent. rewrite sum_app in Hspent.
  fold (spent rho) in Hspent.
  pose proof (spent_nonneg rho l Hl). pose proof (spent_nonneg rho _ Hothers).
  assert (Hfew : (whole_units u (spent rho l) < m)%nat) by (apply whole_units_below; lra).
  apply in_flat_map. exists (whole_units u (spent rho l)). split; [apply in_seq; lia|].
  apply in_map, IH; [easy|]. rewrite minus_INR by lia.
  destruct (whole_units_spec u (spent rho l)); lra.
Qed.

Lemma rounded_list_cost M size u rho l : 0 < u -> positive_costs l -> spent rho l < u * INR M ->
  INR size * sum c (rounded_list u rho l)
  <= INR size * (spent rho l + u * indicator (in_play c M size u l)) + INR (length l) * u.
Proof.
  intros Hu Hl Hspent. pose proof (spent_nonneg rho l Hl) as Hnonneg.
  pose proof (pos_INR size). pose proof (pos_INR (length l)). unfold rounded_list.
  destruct (in_play c M size u l) eqn:Hplay; [|apply out_of_play in Hplay as [Hcheap|Hcostly]].
  - destruct (whole_units_spec u (spent rho l) Hu Hnonneg) as [Hbelow Habove].
    assert (sum c (prefix c (next_multiple u (spent rho l)) l) <= spent rho l + u).
    { eapply Rle_trans; [apply prefix_cost; lra|]. unfold next_multiple. rewrite S_INR. lra. }
    simpl. nra.
  - pose proof (prefix_cheaper l Hl (next_multiple u (spent rho l))).
    apply cheap_list in Hcheap. simpl. nra.
  - rewrite prefix_empty; [simpl; nra|]. intros i Hi%Hcostly.
    pose proof (next_multiple_least u (spent rho l) M Hu). lra.
Qed.

Lemma rounded_lists_cost M size u rho lists : 0 < u -> positive_costs (concat lists) ->
  spent rho (concat lists) < u * INR M ->
  INR size * sum c (flat_map (rounded_list u rho) lists)
  <= INR size * (spent rho (concat lists) + u * INR (length (filter (in_play c M size u) lists)))
     + INR (length (concat lists)) * u.
Proof.
  intros Hu. induction lists as [|l others IH]; [simpl; lra|]. cbn [concat flat_map filter].
  intros [Hl Hothers]%positive_app. unfold spent. rewrite !sum_app, app_length, plus_INR.
  fold (spent rho). intros Hspent.
  pose proof (spent_nonneg rho l Hl). pose proof (spent_nonneg rho _ Hothers).
  specialize (IH Hothers). pose proof (rounded_list_cost M size u rho l Hu Hl) as Hfirst.
  destruct (in_play c M size u l); cbn [length indicator] in *.
  all: rewrite ?S_INR; lra.
Qed.
End Prefixes.

(** * The rounded set *)

Section Rounded.
Variables (p c : nat -> R) (gamma : R) (M size : nat) (vars : list nat).
Hypotheses (Hgamma : 1 < gamma) (HM : (0 < M)%nat) (Hdistinct : NoDup vars).
Hypotheses (Hvars : forall i, In i vars -> priced p c i) (Hsize : (length vars <= size)%nat).
Let lists := by_level p c gamma vars.

Definition total rho := spent c rho (concat lists).
Definition rounded rho :=
  if Rlt_dec 0 (total rho) then flat_map (rounded_list c (unit_for M (total rho)) rho) lists
  else [].

Lemma listed_positive : positive_costs c (concat lists).
Proof. now intros i [_ Hi]%in_split_by%Hvars. Qed.

Lemma list_positive l : In l lists -> positive_costs c l.
Proof. intros Hl i Hi. apply listed_positive, in_concat. eauto. Qed.

Lemma listed_distinct : NoDup (concat lists).
Proof. apply split_by_gives_lists with (gamma := gamma); auto using same_group_precedes. Qed.

Lemma listed_length : (length (concat lists) <= length vars)%nat.
Proof. apply NoDup_incl_length; [apply listed_distinct|]. intros i. apply in_split_by. Qed.

Lemma total_after (rho : partial) i b :
  In i vars -> rho i = None -> total (observe rho i b) = total rho + c i.
Proof.
  intros Hi Hfree. apply spent_after; [apply listed_distinct|].
  apply in_untested. split; [now apply in_split_by | easy].
Qed.

Lemma rounded_incl rho : incl (rounded rho) vars.
Proof.
  unfold rounded. destruct (Rlt_dec _ _); [|easy]. intros i (l & Hl & Hi%prefix_incl)%in_flat_map.
  apply (in_split_by p c (level_and_side p c gamma)), in_concat. eauto.
Qed.

Lemma rounded_grows rho i b : incl (rounded rho) (rounded (observe rho i b)).
Proof.
  pose proof (spent_grows c rho i b _ listed_positive : total _ <= total _) as Hmore.
  unfold rounded.
  destruct (Rlt_dec 0 (total rho)) as [Hpositive|_]; [|easy]. destruct (Rlt_dec _ _); [|lra].
  destruct (unit_doubles M _ _ HM (conj Hpositive Hmore)) as (k & -> & _).
  intros j (l & Hl & Hj)%in_flat_map. apply in_flat_map. exists l. split; [easy|].
  revert Hj. apply prefix_grows, next_multiple_grows; [now apply unit_spec|].
  split; [apply spent_nonneg | apply spent_grows]; now apply list_positive.
Qed.

Lemma rounded_has_head rho i b : In i (heads (map (untested rho) lists)) ->
  0 < total (observe rho i b) -> In i (rounded (observe rho i b)).
Proof.
  intros (rest & (l & Hhead & Hl)%in_map_iff)%in_heads Hpositive.
  unfold rounded. destruct (Rlt_dec _ _); [|easy]. apply in_flat_map. exists l. split; [easy|].
  apply (prefix_has_head c rho i b rest l (list_positive l Hl) Hhead).
  apply Rlt_le, whole_units_spec; [now apply unit_spec | now apply spent_nonneg, list_positive].
Qed.

Lemma unit_is_listed rho : 0 < total rho -> In (unit_for M (total rho)) (units c M vars).
Proof.
  intros Hpositive.
  destruct (costliest_test c rho _ listed_positive Hpositive) as (i & Hi & Hshare).
  fold (total rho) in Hshare. pose proof (listed_positive i Hi) as Hcost. apply in_split_by in Hi.
  destruct (unit_doubles M (c i) (total rho) HM) as (k & -> & Hdoublings); [lra|].
  apply in_flat_map. exists i. split; [easy|]. apply (in_map (fun k => unit_for M (c i) * 2 ^ k)).
  apply in_seq. split; [lia|]. apply (Nat.pow_lt_mono_r_iff 2); [lia|].
  assert (Hfew : (2 ^ k < 2 * length (concat lists))%nat).
  { apply INR_lt. rewrite INR_power_of_two, mult_INR. simpl. nra. }
  pose proof listed_length. pose proof (Nat.log2_log2_up_spec (length vars)). simpl. lia.
Qed.

Theorem rounded_in_family rho : 0 < total rho ->
  In (filter (member (rounded rho)) vars) (family p c gamma M vars).
Proof.
  intros Hpositive. apply nodup_In, (in_map (fun X => filter (member X) vars)), in_flat_map.
  exists (unit_for M (total rho)). split; [now apply unit_is_listed|].
  unfold rounded. destruct (Rlt_dec _ _); [|easy].
  destruct (unit_spec M _ HM Hpositive) as (Hu & Htotal & _).
  apply rounded_is_a_rounding; [easy | apply listed_positive |]. now rewrite Rmult_comm.
Qed.

Definition overhead := 1 + 2 * INR (lists_in_play gamma M size + 1) / INR M.

Lemma overhead_at_least_1 : 1 <= overhead.
Proof.
  pose proof (Rinv_0_lt_compat _ (lt_0_INR M HM)).
  pose proof (pos_INR (lists_in_play gamma M size + 1)).
  unfold overhead. nra.
Qed.

Theorem rounded_cost rho : sum c (rounded rho) <= overhead * total rho.
Proof.
  pose proof (spent_nonneg c rho _ listed_positive : 0 <= total rho).
  pose proof overhead_at_least_1.
  unfold rounded. destruct (Rlt_dec _ _) as [Hpositive|_]; [|simpl; nra].
  destruct (unit_spec M _ HM Hpositive) as (Hu & Htotal & Hsmall).
  set (u := unit_for M (total rho)) in *.
  rewrite Rmult_comm in Htotal.
  pose proof (rounded_lists_cost c M size u rho lists Hu listed_positive Htotal) as Hcost.
  pose proof (le_INR _ _ (few_in_play p c gamma Hgamma vars M size u Hvars)) as Hfew.
  pose proof (le_INR _ _ (Nat.le_trans _ _ _ listed_length Hsize)) as Hlength.
  fold (total rho) in Hcost. fold lists in Hfew. set (L := lists_in_play gamma M size) in *.
  assert (Hnonempty : 0 < INR size).
  { destruct (costliest_test c rho _ listed_positive Hpositive)
      as (i & Hi%listed_positive & Hshare).
    nra. }
  apply Rle_trans with (total rho + INR (L + 1) * u).
  - rewrite plus_INR. apply (Rmult_le_reg_l _ _ _ Hnonempty). simpl.
    assert (0 < INR size * u) by nra. nra.
  - pose proof (lt_0_INR M HM) as HMpositive. pose proof (pos_INR (L + 1)).
    apply (Rmult_le_reg_l _ _ _ HMpositive).
    replace (INR M * (overhead * total rho))
      with (INR M * total rho + INR (L + 1) * (2 * total rho))
      by (unfold overhead, L; field; lra).
    nra.
Qed.
End Rounded.
