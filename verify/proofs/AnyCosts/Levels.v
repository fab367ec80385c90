(** [by_level] splits the variables into lists in the sense of [lists_for]. Two variables of one
    level have nearly the same c / max(p, 1 - p), which gives one of the two inequalities, and the
    sorting gives the other. The costs in a list lie within a factor 2 gamma of each other, so only
    a few lists have costs near any given value. *)
From Mbt Require Export AnyCosts.Logarithm.

Lemma distinct_app (l k : list nat) :
  NoDup l -> NoDup k -> (forall x, In x l -> ~ In x k) -> NoDup (l ++ k).
Proof.
  induction 1 as [|i l Hnew _ IH]; simpl; [easy|]. intros Hk Hapart.
  constructor; [|auto].
  rewrite in_app_iff. specialize (Hapart i). tauto.
Qed.

(** Distinct whole numbers that differ by less than L are at most L. *)
Lemma close_numbers (names : list Z) (L : nat) : NoDup names ->
  (forall a b, In a names -> In b names -> (b - a < Z.of_nat L)%Z) -> (length names <= L)%nat.
Proof.
  intros Hdistinct Hclose. destruct names as [|first others]; [apply Nat.le_0_l|].
  destruct (first_greatest_spec IZR others first) as [Hin Htop].
  set (top := first_greatest IZR first others) in *.
  rewrite <- (seq_length L 0), <- (map_length (fun k => (top - Z.of_nat k)%Z) (seq 0 L)).
  apply NoDup_incl_length; [easy|]. intros a Ha. specialize (Hclose a top Ha Hin).
  apply Htop, le_IZR in Ha. apply in_map_iff. exists (Z.to_nat (top - a)). rewrite in_seq. lia.
Qed.

(** * Grouping and sorting *)

Section Splitting.
Variables (p c : nat -> R) (group : nat -> Z) (vars : list nat).
Notation sorted := (StronglySorted (fun a x => urgency p c x <= urgency p c a)).

Lemma insert_permutes a l : Permutation (insert p c a l) (a :: l).
Proof.
  induction l as [|x l IH]; simpl; [easy|].
  destruct (Rle_dec _ _); [easy|].
  rewrite IH. apply perm_swap.
Qed.

Lemma insert_keeps_sorted a l : sorted l -> sorted (insert p c a l).
Proof.
  induction 1 as [|x l Hl IH Hfirst]; simpl; [repeat constructor|]. destruct (Rle_dec _ _).
  - constructor; constructor; try easy. revert Hfirst. apply Forall_impl. intros y Hy. lra.
  - constructor; [easy|]. apply (Permutation_Forall (Permutation_sym (insert_permutes a l))).
    constructor; [lra | easy].
Qed.

Notation list_of := (list_of p c group vars).
Notation lists := (split_by p c group vars).

Lemma list_of_permutes name :
  Permutation (list_of name) (filter (fun i => (group i =? name)%Z) vars).
Proof.
  unfold CostModel.list_of. induction (filter _ vars) as [|a l IH]; simpl; [easy|].
  now rewrite insert_permutes, IH.
Qed.

Lemma in_list_of name i : In i (list_of name) <-> In i vars /\ group i = name.
Proof. now rewrite list_of_permutes, filter_In, Z.eqb_eq. Qed.

Lemma in_split_by i : In i (concat lists) <-> In i vars.
Proof.
  unfold split_by. rewrite <- flat_map_concat_map, in_flat_map. split.
  - now intros (name & _ & [Hi _]%in_list_of).
  - intros Hi. exists (group i). rewrite nodup_In, in_list_of. auto using in_map.
Qed.

Lemma list_of_short l : In l lists -> (length l <= length vars)%nat.
Proof.
  intros (name & <- & _)%in_map_iff. rewrite (Permutation_length (list_of_permutes name)).
  apply count_le_length.
Qed.

Theorem split_by_gives_lists gamma : NoDup vars ->
  (forall a x, In a vars -> In x vars -> group a = group x -> urgency p c x <= urgency p c a ->
               may_precede p c gamma a x) ->
  lists_for p c gamma lists.
Proof.
  intros Hdistinct Hprecedes. unfold split_by. split.
  - induction (NoDup_nodup Z.eq_dec (map group vars)) as [|name names Hnew _ IH];
      simpl; [constructor|].
    apply distinct_app; [| easy |].
    + rewrite list_of_permutes. now apply NoDup_filter.
    + rewrite <- flat_map_concat_map. intros x [_ <-]%in_list_of.
      now intros (other & Hother & [_ <-]%in_list_of)%in_flat_map.
  - apply Forall_map, Forall_forall. intros name _.
    assert (Hsorted : sorted (list_of name)).
    { unfold CostModel.list_of.
      induction (filter _ vars); [constructor | now apply insert_keeps_sorted]. }
    apply (sorted_weaken _ _ _ Hsorted). intros a x [Ha Hname]%in_list_of [Hx <-]%in_list_of.
    auto.
Qed.
End Splitting.

(** * Levels *)

Section Levels.
Variables (p c : nat -> R) (gamma : R).
Hypothesis Hgamma : 1 < gamma.
Notation scale i := (powerRZ gamma (level p c gamma i)).
Notation group := (level_and_side p c gamma).
Notation likelier i := (Rmax (p i) (1 - p i)).

Definition priced i := 0 <= p i <= 1 /\ 0 < c i.

Lemma likelier_range i : priced i -> 1 / 2 <= likelier i <= 1.
Proof. intros [Hp _]. unfold Rmax. destruct (Rle_dec _ _); lra. Qed.

Lemma level_spec i : priced i -> scale i * likelier i < c i <= gamma * scale i * likelier i.
Proof.
  intros Hi. pose proof (likelier_range i Hi) as Hlikelier. destruct Hi as [_ Hc].
  assert (Hratio : likelier i = likelier i / c i * c i) by (field; lra).
  set (ratio := likelier i / c i) in *.
  destruct (floor_log_spec gamma Hgamma ratio) as [Hbelow Habove]; [nra|].
  assert (Hinverse : gamma * scale i * powerRZ gamma (floor_log gamma ratio) = 1).
  { rewrite <- power_succ, <- power_add by easy. unfold level. fold ratio.
    now rewrite Z.succ_pred, Z.add_opp_diag_l. }
  pose proof (power_positive gamma Hgamma (level p c gamma i)).
  assert (0 < gamma * scale i) by nra.
  assert (scale i * ratio < 1 <= gamma * scale i * ratio) by (split; nra).
  rewrite Hratio. split; nra.
Qed.

Lemma side_range i : (0 <= side p i <= 1)%Z.
Proof. unfold side. destruct (Rle_dec _ _); lia. Qed.

Lemma same_group_precedes a x : priced a -> priced x -> group a = group x ->
  urgency p c x <= urgency p c a -> may_precede p c gamma a x.
Proof.
  intros Ha Hx Hgroup Hurgent. unfold level_and_side in Hgroup.
  pose proof (side_range a). pose proof (side_range x).
  assert (Hside : side p a = side p x) by lia.
  assert (Hlikelier : c a * likelier x <= gamma * c x * likelier a).
  { destruct (level_spec a Ha) as [_ Habove], (level_spec x Hx) as [Hbelow _].
    replace (level p c gamma x) with (level p c gamma a) in Hbelow by lia.
    pose proof (likelier_range a Ha). pose proof (likelier_range x Hx).
    assert (0 < gamma * likelier a) by nra. nra. }
  destruct Ha as [Hpa Hca], Hx as [Hpx Hcx]. apply -> ratio_le in Hurgent; try easy.
  assert (Hrarer : c a * Rmin (p x) (1 - p x) <= gamma * c x * Rmin (p a) (1 - p a)).
  { assert (0 <= Rmin (p a) (1 - p a) * c x) by (apply Rmin_case; nra). nra. }
  unfold side in Hside. destruct (Rle_dec (p a) (1 / 2)), (Rle_dec (p x) (1 / 2)); try easy.
  - rewrite !Rmax_right in Hlikelier by lra. now rewrite !Rmin_left in Hrarer by lra.
  - rewrite !Rmax_left in Hlikelier by lra. now rewrite !Rmin_right in Hrarer by lra.
Qed.

(** * The lists that matter at one unit *)

Variables (vars : list nat) (M size : nat) (u : R).
Hypothesis Hvars : forall i, In i vars -> priced i.
Notation list_of := (list_of p c group vars).
Notation lists := (by_level p c gamma vars).

(** A list is in play if it has a cost above u / size, and a cost of at most M u. *)
Definition in_play (l : list nat) :=
  existsb (fun i => if Rlt_dec u (INR size * c i) then true else false) l &&
  existsb (fun i => if Rle_dec (c i) (INR M * u) then true else false) l.

Lemma out_of_play l : in_play l = false ->
  (forall i, In i l -> INR size * c i <= u) \/ (forall i, In i l -> INR M * u < c i).
Proof.
  intros [Hnone|Hnone]%andb_false_iff; [left | right]; intros i Hi.
  - apply Rnot_lt_le. intros Hcostly. apply not_true_iff_false in Hnone.
    apply Hnone, existsb_exists. exists i. now destruct (Rlt_dec _ _).
  - apply Rnot_le_lt. intros Hcheap. apply not_true_iff_false in Hnone.
    apply Hnone, existsb_exists. exists i. now destruct (Rle_dec _ _).
Qed.

Lemma groups_close a b : priced a -> priced b -> u < INR size * c a -> c b <= INR M * u ->
  (group b - group a < Z.of_nat (lists_in_play gamma M size))%Z.
Proof.
  intros Ha Hb Hcostly Hcheap. unfold lists_in_play, level_and_side.
  set (span := INR (2 * size * M)). set (gap := (level p c gamma b - Z.succ (level p c gamma a))%Z).
  assert (Hgap : powerRZ gamma gap < span).
  { destruct (level_spec a Ha) as [_ Habove], (level_spec b Hb) as [Hbelow _].
    pose proof (likelier_range a Ha). pose proof (likelier_range b Hb).
    pose proof (power_positive gamma Hgamma (level p c gamma a)).
    pose proof (power_positive gamma Hgamma (level p c gamma b)).
    assert (Hpositive : 0 < gamma * scale a) by nra.
    assert (Hcost_a : c a <= gamma * scale a) by nra.
    assert (Hunit : u <= INR size * (gamma * scale a)) by (pose proof (pos_INR size); nra).
    assert (Hscale : scale b < 2 * INR M * u) by nra.
    replace (level p c gamma b) with (gap + Z.succ (level p c gamma a))%Z in Hscale by lia.
    rewrite power_add, power_succ in Hscale by easy.
    apply (Rmult_lt_reg_r _ _ _ Hpositive). unfold span. rewrite !mult_INR. simpl.
    pose proof (pos_INR M). nra. }
  pose proof (power_positive gamma Hgamma gap).
  destruct (floor_log_spec gamma Hgamma (span ^ 2)) as [_ Habove]; [nra|].
  assert (gap + gap <= floor_log gamma (span ^ 2))%Z.
  { apply (exponent_le gamma Hgamma). rewrite power_add by easy. nra. }
  pose proof (side_range a). pose proof (side_range b). lia.
Qed.

Theorem few_in_play : (length (filter in_play lists) <= lists_in_play gamma M size)%nat.
Proof.
  unfold by_level, split_by. set (names := nodup _ _).
  replace (length (filter in_play (map list_of names)))
    with (length (filter (fun name => in_play (list_of name)) names)).
  2: { induction names as [|name others IH]; simpl; [easy|].
       destruct (in_play _); simpl; congruence. }
  apply close_numbers; [apply NoDup_filter, NoDup_nodup|].
  intros first second [_ [Hcostly _]%andb_prop]%filter_In [_ [_ Hcheap]%andb_prop]%filter_In.
  apply existsb_exists in Hcostly as (a & [Ha <-]%in_list_of & Hcostly).
  apply existsb_exists in Hcheap as (b & [Hb <-]%in_list_of & Hcheap).
  destruct (Rlt_dec _ _), (Rle_dec _ _); try easy. apply groups_close; auto.
Qed.
End Levels.

Theorem by_level_splits n p c gamma :
  probabilities n p -> 1 < gamma -> splits n p c gamma (by_level p c gamma).
Proof.
  intros Hp Hgamma vars Hdistinct Hvars. split; [|apply in_split_by].
  apply split_by_gives_lists; [easy|]. intros a x [Ha%Hp Hca]%Hvars [Hx%Hp Hcx]%Hvars.
  now apply same_group_precedes.
Qed.

Theorem by_side_splits n p c :
  probabilities n p -> (forall i, (i < n)%nat -> c i = 1) -> splits n p c 2 (by_side p c).
Proof.
  intros Hp Hunit vars Hdistinct Hvars. split; [|apply in_split_by].
  apply split_by_gives_lists; [easy|]. intros a x [Ha _]%Hvars [Hx _]%Hvars.
  unfold side, urgency, may_precede, Rmin. rewrite !Hunit by easy. apply Hp in Ha, Hx.
  destruct (Rle_dec (p a) (1 / 2)), (Rle_dec (p x) (1 / 2)); try easy.
  all: intros _; destruct (Rle_dec (p x) _), (Rle_dec (p a) _); lra.
Qed.
