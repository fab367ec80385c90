(** [floor_log] is the floor of the logarithm. The standard library's logarithm rests on the
    excluded middle, which these proofs do not assume, so they use whole powers only. *)
From Mbt Require Export AnyCosts.Expectation.

Lemma nat_above x : x < INR (Z.to_nat (up x)).
Proof.
  apply Rlt_le_trans with (IZR (up x)); [apply archimed|]. rewrite INR_IZR_INZ. apply IZR_le. lia.
Qed.

Section Logarithm.
Variable gamma : R.
Hypothesis Hgamma : 1 < gamma.

Lemma power_positive j : 0 < powerRZ gamma j.
Proof. apply powerRZ_lt. lra. Qed.

Lemma power_add j k : powerRZ gamma (j + k) = powerRZ gamma j * powerRZ gamma k.
Proof. apply powerRZ_add. lra. Qed.

Lemma power_succ j : powerRZ gamma (Z.succ j) = gamma * powerRZ gamma j.
Proof. unfold Z.succ. rewrite power_add. simpl. ring. Qed.

Lemma power_later j k : (j <= k)%Z -> powerRZ gamma k = powerRZ gamma j * gamma ^ Z.to_nat (k - j).
Proof. intros Hle. rewrite pow_powerRZ, <- power_add. f_equal. lia. Qed.

Lemma exponent_le j k : powerRZ gamma j < gamma * powerRZ gamma k -> (j <= k)%Z.
Proof.
  rewrite <- power_succ. intros Hless. apply Z.nlt_ge. intros Hmore.
  rewrite (power_later (Z.succ k) j) in Hless by lia. pose proof (power_positive (Z.succ k)).
  pose proof (pow_R1_Rle gamma (Z.to_nat (j - Z.succ k)) (Rlt_le _ _ Hgamma)). nra.
Qed.

(** Bernoulli's inequality, in the form that [floor_log] uses to bound its search. *)
Lemma power_above x : x < gamma ^ Z.to_nat (up (x / (gamma - 1))).
Proof.
  assert (Hbernoulli : forall k, 1 + INR k * (gamma - 1) <= gamma ^ k).
  { induction k as [|k IH]; [simpl; lra|]. rewrite S_INR. simpl.
    pose proof (pow_R1_Rle gamma k (Rlt_le _ _ Hgamma)). nra. }
  apply Rlt_le_trans with (2 := Hbernoulli _). pose proof (nat_above (x / (gamma - 1))).
  assert (x / (gamma - 1) * (gamma - 1) = x) by (field; lra). nra.
Qed.

Lemma floor_log_within_spec tries : forall x, 1 <= x * gamma ^ tries -> x < gamma * gamma ^ tries ->
  let power := powerRZ gamma (floor_log_within tries gamma x) in power <= x < gamma * power.
Proof.
  induction tries as [|tries IH]; intros x Hlow Hhigh.
  { simpl in *. lra. }
  cbn [floor_log_within pow] in *. pose proof (pow_R1_Rle gamma tries (Rlt_le _ _ Hgamma)).
  destruct (Rlt_dec x 1); [|destruct (Rlt_dec x gamma)].
  - destruct (IH (x * gamma)) as [Hbelow Habove]; [lra | nra |].
    rewrite <- (Z.succ_pred (floor_log_within _ _ _)), power_succ in Hbelow, Habove. split; nra.
  - simpl. lra.
  - assert (Hx : x = x / gamma * gamma) by (field; lra). set (y := x / gamma) in *.
    assert (1 <= y) by nra. destruct (IH y) as [Hbelow Habove]; [nra | nra |].
    rewrite power_succ. split; nra.
Qed.

Theorem floor_log_spec x : 0 < x ->
  powerRZ gamma (floor_log gamma x) <= x < gamma * powerRZ gamma (floor_log gamma x).
Proof.
  intros Hx. pose proof (power_above (x + 1 / x)) as Hfar.
  assert (x * (1 / x) = 1) by (field; lra). assert (0 < 1 / x) by nra.
  apply floor_log_within_spec; nra.
Qed.
End Logarithm.
