(** The family is small. At one unit, a list that is out of play has the same prefix however many
    units it is given. So a set of the family is fixed by its unit and by the numbers of units of
    the at most L lists in play, and those numbers sum to less than M. *)
From Mbt Require Import Facts.Truncation.
From Mbt Require Export AnyCosts.Rounding.

(** The number of ways to give L lists at most m units in all. *)
Fixpoint ways (L : nat) : nat -> nat :=
  match L with
  | O => fun _ => 1%nat
  | S fewer => fix with_units m :=
                 match m with O => 1 | S less => with_units less + ways fewer m end%nat
  end.

Lemma ways_step L m : ways (S L) (S m) = (ways (S L) m + ways L (S m))%nat.
Proof. reflexivity. Qed.

Lemma ways_binomial L : forall m, INR (ways L m) = C (L + m) L.
Proof.
  induction L as [|L IHL]; [|induction m as [|m IHm]].
  - intros m. unfold C. rewrite Nat.sub_0_r. simpl. field. apply INR_fact_neq_0.
  - unfold C. rewrite Nat.add_0_r, Nat.sub_diag. cbn [ways INR]. change (INR (fact 0)) with 1.
    field. apply INR_fact_neq_0.
  - rewrite ways_step, plus_INR, IHL, IHm, Nat.add_succ_comm, Rplus_comm. apply pascal. lia.
Qed.

Local Open Scope nat_scope.

Lemma ways_range L : forall m, 1 <= ways L m <= 2 ^ (L + m).
Proof.
  assert (Hpower : forall k, 1 <= 2 ^ k) by (intros k; pose proof (Nat.pow_nonzero 2 k); lia).
  induction L as [|L IHL]; [split; [easy | apply Hpower]|].
  induction m as [|m IHm]; [split; [easy | apply Hpower]|].
  rewrite ways_step. specialize (IHL (S m)). rewrite Nat.add_succ_comm in IHm.
  change (2 ^ (S L + S m)) with (2 * 2 ^ (L + S m)). lia.
Qed.

Lemma ways_sum {A} L m : forall first (choices : nat -> list A),
  (forall k, k < m -> length (choices (first + k)) <= ways L (m - k)) ->
  length (flat_map choices (seq first m)) <= ways (S L) m.
Proof.
  induction m as [|m IH]; intros first choices Hchoices; [apply Nat.le_0_l|].
  rewrite ways_step. cbn [seq flat_map]. rewrite app_length, Nat.add_comm. apply Nat.add_le_mono.
  - apply IH. intros k Hk. rewrite Nat.add_succ_comm. apply (Hchoices (S k)). lia.
  - rewrite <- (Nat.add_0_r first). apply (Hchoices 0). lia.
Qed.

Lemma flat_map_short {A B} (choices : A -> list B) bound items :
  (forall x, In x items -> length (choices x) <= bound) ->
  length (flat_map choices items) <= length items * bound.
Proof.
  induction items as [|x items IH]; simpl; [easy|]. intros Hshort.
  rewrite app_length. apply Nat.add_le_mono; auto.
Qed.

Section Family.
Variables (p c : nat -> R) (gamma : R) (M size : nat).
Hypotheses (Hgamma : (1 < gamma)%R) (HM : 0 < M).

(** As [roundings], but with no choice for the lists that are out of play. *)
Fixpoint essential u m (lists : list (list nat)) : list (list nat) :=
  match lists with
  | [] => [[]]
  | l :: others =>
      let with_units k := map (app (prefix c (u * INR (S k)) l)) (essential u (m - k) others) in
      if in_play c M size u l then flat_map with_units (seq 0 m) else with_units 0
  end.

Lemma essential_few u lists : forall L m, length (filter (in_play c M size u) lists) <= L ->
  length (essential u m lists) <= ways L m.
Proof.
  induction lists as [|l others IH]; intros L m.
  { intros _. apply ways_range. }
  cbn [essential filter]. destruct (in_play c M size u l); intros Hfew.
  - destruct L as [|L]; [easy|]. apply ways_sum. intros k _. rewrite map_length.
    now apply IH, le_S_n.
  - rewrite map_length, Nat.sub_0_r. now apply IH.
Qed.

Lemma no_choice u l k : (0 < u)%R -> positive_costs c l -> length l <= size -> k < M ->
  in_play c M size u l = false -> prefix c (u * INR (S k)) l = prefix c (u * INR 1) l.
Proof.
  intros Hu Hl Hlength Hk. pose proof (le_INR _ _ Hk) as Hmost. pose proof (pos_INR k).
  rewrite S_INR in *. simpl. intros [Hcheap%cheap_list|Hcostly]%out_of_play.
  - destruct (Nat.eq_0_gt_0_cases size) as [Hzero|Hsize%lt_0_INR];
      [now destruct l; [|simpl in *; lia]|].
    apply le_INR in Hlength. assert (sum c l <= u)%R by nra. rewrite !prefix_whole; easy || nra.
  - rewrite !prefix_empty; [easy | |].
    all: intros i Hi%Hcostly; nra.
Qed.

Lemma roundings_essential u lists : (0 < u)%R ->
  (forall l, In l lists -> positive_costs c l /\ length l <= size) ->
  forall m more, m <= more <= M -> incl (roundings c u m lists) (essential u more lists).
Proof.
  intros Hu. induction lists as [|l others IH]; intros Hlists m more Hm; [apply incl_refl|].
  specialize (IH (fun k Hk => Hlists k (or_intror Hk))). destruct (Hlists l (or_introl eq_refl)).
  intros X (k & Hk%in_seq & (rest & <- & Hrest)%in_map_iff)%in_flat_map.
  cbn [essential]. destruct (in_play c M size u l) eqn:Hplay.
  - apply in_flat_map. exists k. split; [apply in_seq; lia|].
    apply in_map, (IH (m - k)); [lia | easy].
  - rewrite no_choice by (easy || lia). apply in_map, (IH (m - k)); [lia | easy].
Qed.

Lemma units_few vars : length vars <= size -> length (units c M vars) <= size * (Nat.log2 size + 2).
Proof.
  intros Hsize. eapply Nat.le_trans; [apply flat_map_short | now apply Nat.mul_le_mono_r].
  intros i _. rewrite map_length, seq_length.
  pose proof (Nat.log2_up_le_mono _ _ Hsize). pose proof (Nat.le_log2_up_succ_log2 size). lia.
Qed.

Theorem family_few vars : (forall i, In i vars -> priced p c i) -> length vars <= size ->
  length (family p c gamma M vars)
  <= size * (Nat.log2 size + 2) * ways (lists_in_play gamma M size) M.
Proof.
  intros Hvars Hsize. set (lists := by_level p c gamma vars).
  apply Nat.le_trans with (length (map (fun X => filter (member X) vars)
                                       (flat_map (fun u => essential u M lists) (units c M vars)))).
  - apply NoDup_incl_length; [apply NoDup_nodup|]. intros X HX%nodup_In. revert X HX.
    apply incl_map.
    intros X (u & Hu & HX)%in_flat_map. apply in_flat_map. exists u. split; [easy|].
    revert HX. apply roundings_essential; [| |lia].
    + apply in_flat_map in Hu as (i & [_ Hi]%Hvars & (k & <- & _)%in_map_iff).
      apply Rmult_lt_0_compat; [now apply unit_spec | apply pow_lt; lra].
    + intros l Hl. split; [now apply (list_positive p c gamma vars)|]. apply list_of_short in Hl.
      lia.
  - rewrite map_length.
    eapply Nat.le_trans; [apply flat_map_short | now apply Nat.mul_le_mono_r, units_few].
    intros u _. now apply essential_few, few_in_play.
Qed.
End Family.

Theorem family_size_proved : family_size.
Proof.
  intros gamma M size Hgamma HM L p c vars Hvars Hsize.
  rewrite <- ways_binomial, <- mult_INR. now apply le_INR, family_few.
Qed.

(** * A number of units that is logarithmic in the size *)

Lemma lists_in_play_logarithmic gamma : (1 < gamma)%R ->
  exists slope, forall M size bits, 0 < M -> 0 < size -> 2 * size * M <= 2 ^ bits ->
  lists_in_play gamma M size <= slope * bits + 4.
Proof.
  intros Hgamma. pose proof (power_above gamma Hgamma 4) as Hslope.
  set (slope := Z.to_nat _) in Hslope.
  exists slope. intros M size bits HM Hsize Hbits%le_INR. rewrite INR_power_of_two in Hbits.
  assert (Hspan : (0 < INR (2 * size * M))%R) by (apply lt_0_INR; lia).
  unfold lists_in_play. set (span := INR (2 * size * M)) in *.
  enough (floor_log gamma (span ^ 2) <= Z.of_nat (slope * bits))%Z by lia.
  apply (exponent_le gamma Hgamma). rewrite <- pow_powerRZ, pow_mult.
  destruct (floor_log_spec gamma Hgamma (span ^ 2)) as [Hbelow _]; [nra|].
  assert (Hsquare : (2 ^ bits * 2 ^ bits <= (gamma ^ slope) ^ bits)%R).
  { rewrite <- Rpow_mult_distr. apply pow_incr. lra. }
  assert (span ^ 2 <= (gamma ^ slope) ^ bits)%R by nra. assert (0 < span ^ 2)%R by nra. nra.
Qed.

Lemma exponential_wins a b : exists k, a * k + b <= 2 ^ k.
Proof.
  set (half := 2 * a + b + 1). exists (half + half). rewrite Nat.pow_add_r.
  assert (Hhalf : half <= 2 ^ half) by now apply Nat.lt_le_incl, Nat.pow_gt_lin_r; lia.
  apply Nat.le_trans with (half * half); [unfold half; nia | now apply Nat.mul_le_mono].
Qed.

(** M can be any given multiple of L + 1, and the family still has polynomial size. *)
Theorem polynomial_choice gamma multiple : (1 < gamma)%R -> 0 < multiple ->
  exists degree, forall size, 0 < size -> exists M,
    multiple * (lists_in_play gamma M size + 1) <= M <= degree * (Nat.log2 size + 1) /\
    family_at_most (INR (2 * size) ^ degree) gamma M size.
Proof.
  intros Hgamma Hmultiple. destruct (lists_in_play_logarithmic gamma Hgamma) as [slope Hslope].
  destruct (exponential_wins (multiple * slope) (multiple * (3 * slope + 5))) as [k Hk].
  exists (2 + 2 * 2 ^ k). intros size Hsize. set (bits := S (Nat.log2 size)).
  assert (Hbits : size < 2 ^ bits <= 2 * size).
  { pose proof (Nat.log2_spec size Hsize). unfold bits. simpl in *. lia. }
  assert (Hfew_bits : 0 < bits < 2 ^ bits) by (split; [|apply Nat.pow_gt_lin_r]; lia).
  set (M := bits * 2 ^ k). assert (HM : 0 < M) by (pose proof (Nat.pow_nonzero 2 k); lia).
  assert (HL : lists_in_play gamma M size <= slope * S (bits + (bits + k)) + 4).
  { apply Hslope; try easy. rewrite Nat.pow_succ_r', !Nat.pow_add_r, <- Nat.mul_assoc.
    apply Nat.mul_le_mono_l, Nat.mul_le_mono, Nat.mul_le_mono_r; lia. }
  assert (Hroom : multiple * (lists_in_play gamma M size + 1) <= M).
  { apply Nat.le_trans with (multiple * (bits * (slope * (k + 3) + 5))).
    - apply Nat.mul_le_mono_l. unfold bits in *. lia.
    - apply (Nat.mul_le_mono_l _ _ bits) in Hk. unfold M. lia. }
  exists M. split; [unfold M, bits in *; lia|].
  intros p c vars Hvars Hlength. rewrite <- pow_INR. apply le_INR.
  apply (Nat.le_trans _ _ _ (family_few p c gamma M size Hgamma HM vars Hvars Hlength)).
  rewrite Nat.pow_add_r, Nat.pow_2_r. apply Nat.mul_le_mono; [apply Nat.mul_le_mono; lia|].
  apply (Nat.le_trans _ _ _ (proj2 (ways_range _ _))).
  apply Nat.le_trans with ((2 ^ bits) ^ (2 * 2 ^ k)); [|now apply Nat.pow_le_mono_l].
  rewrite <- Nat.pow_mul_r. apply Nat.pow_le_mono_r; [easy|].
  apply (Nat.mul_le_mono_r 1 _ (lists_in_play gamma M size + 1)) in Hmultiple. lia.
Qed.
