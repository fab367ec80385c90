(** InsideOut's two lists: they exist, and they stay its lists when one variable is taken out. *)
From Mbt Require Export InsideOut.Worth.

Lemma inside_out_lists_exist p vars : {L0 & {L1 | inside_out_lists p vars L0 L1}}.
Proof.
  assert (halves : {A & {B | Permutation (A ++ B) vars /\ Forall (fun i => p i <= 1 / 2) A /\
                             Forall (fun i => 1 / 2 < p i) B}}).
  { induction vars as [|i vars (A & B & Hperm & HA & HB)]; [now exists [], []|].
    destruct (Rle_lt_dec (p i) (1 / 2)); [exists (i :: A), B | exists A, (i :: B)].
    - simpl; auto.
    - split; [now apply Permutation_sym, Permutation_cons_app | auto]. }
  destruct halves as (A & B & Hperm & HA & HB), (sort_decreasing p A) as (L0 & P0 & S0),
    (sort_increasing p B) as (L1 & P1 & S1).
  exists L0, L1; repeat split; try easy.
  - eapply perm_trans; [apply Permutation_app|]; eassumption.
  - apply (Permutation_Forall (Permutation_sym P0) HA).
  - apply (Permutation_Forall (Permutation_sym P1) HB).
Qed.

Lemma inside_out_exists n p f vars sigma : {IO | is_inside_out n p f vars sigma IO}.
Proof.
  destruct (inside_out_lists_exist p (untested sigma vars)) as (L0 & L1 & H).
  now exists (round_robin n f (rounds L0 L1) sigma), L0, L1.
Qed.

Lemma sorted_middle (order : nat -> nat -> Prop) A1 x A2 : StronglySorted order (A1 ++ x :: A2) ->
  StronglySorted order (A1 ++ A2) /\ Forall (fun a => order a x) A1.
Proof.
  induction A1 as [|a A1 IH]; simpl; intros [Htail Hhead]%StronglySorted_inv; [easy|].
  apply Forall_app in Hhead as [H1 H2]; inversion H2; destruct (IH Htail).
  split; constructor; auto; now apply Forall_app.
Qed.

Lemma Forall_middle (P : nat -> Prop) A1 x A2 :
  Forall P (A1 ++ x :: A2) -> Forall P (x :: A1 ++ A2).
Proof. apply Permutation_Forall, Permutation_sym, Permutation_middle. Qed.

Lemma take_from_first p vars rest A1 x A2 L1 :
  inside_out_lists p vars (A1 ++ x :: A2) L1 -> Permutation vars (x :: rest) -> 0 <= p x ->
  inside_out_lists p rest (A1 ++ A2) L1 /\ Forall (fun a => before p a x) A1.
Proof.
  intros (Hperm & Hlow%Forall_middle%Forall_inv_tail & [Hsorted Hx]%sorted_middle & H1) Hrest ?.
  split; [split; [|easy]|].
  - rewrite <- app_assoc in *; apply Permutation_sym, Permutation_cons_app_inv with x.
    now rewrite <- Hrest.
  - apply Forall_app in Hlow as [Hlow _]; generalize (Forall_and Hlow Hx).
    apply Forall_impl; left; lra.
Qed.

Lemma take_from_second p vars rest L0 A1 x A2 :
  inside_out_lists p vars L0 (A1 ++ x :: A2) -> Permutation vars (x :: rest) -> p x <= 1 ->
  inside_out_lists p rest L0 (A1 ++ A2) /\ Forall (fun a => before p a x) A1.
Proof.
  intros (Hperm & ? & ? & Hhigh%Forall_middle%Forall_inv_tail & [Hsorted Hx]%sorted_middle) Hrest ?.
  split; [split; [|easy]|].
  - rewrite app_assoc in *; apply Permutation_sym, Permutation_cons_app_inv with x.
    now rewrite <- Hrest.
  - apply Forall_app in Hhigh as [Hhigh _]; generalize (Forall_and Hhigh Hx).
    apply Forall_impl; right; lra.
Qed.

(** [two_rounds], for a variable of either list. *)
Lemma learn_one p rho vars x rest L0 L1 : 0 <= rho -> chances p vars ->
  inside_out_lists p vars L0 L1 -> Permutation vars (x :: rest) ->
  exists L0' L1', inside_out_lists p rest L0' L1' /\
    forall z, test p 0 x (W p rho 0 L0' L1') z <= W p rho 0 L0 L1 z + 2 * rho.
Proof.
  intros Hrho Hvars Hlists Hrest; pose proof (Permutation_sym (proj1 Hlists)) as Hperm.
  pose proof (Forall_inv (Permutation_Forall Hrest Hvars)) as [Hx0 Hx1].
  apply (Permutation_Forall Hperm), Forall_app in Hvars as [H0 H1].
  assert (Hin : In x (L0 ++ L1)) by (rewrite <- Hperm, Hrest; now left).
  apply in_app_or in Hin as [(A1 & A2 & ->)%in_split|(A1 & A2 & ->)%in_split].
  - destruct (take_from_first _ _ _ _ _ _ _ Hlists Hrest Hx0).
    exists (A1 ++ A2), L1; split; [easy|]; intros z.
    apply two_rounds; auto using Rle_refl; now apply Forall_middle.
  - destruct (take_from_second _ _ _ _ _ _ _ Hlists Hrest Hx1).
    exists L0, (A1 ++ A2); split; [easy|]; intros z; rewrite !(W_sym _ _ _ Hrho L0).
    apply two_rounds; auto using Rle_refl; now apply Forall_middle.
Qed.
