(** InsideOut's two lists exist, and when a variable is taken out, what is left are InsideOut's
    lists for the other variables. *)
From Mbt Require Export InsideOut.Worth.

Lemma lists_permutation {p vars L0 L1} :
  inside_out_lists p vars L0 L1 -> Permutation (L0 ++ L1) vars.
Proof. now intros [Hperm _]. Qed.

Lemma split_at_half p (vars : list nat) :
  {A & {B | Permutation (A ++ B) vars /\ Forall (fun i => p i <= 1 / 2) A /\
            Forall (fun i => 1 / 2 < p i) B}}.
Proof.
  induction vars as [|i vars (A & B & Hperm & HA & HB)]; [now exists [], []|].
  destruct (Rle_lt_dec (p i) (1 / 2)) as [Hlow|Hhigh].
  - exists (i :: A), B. simpl. auto.
  - exists A, (i :: B). split; [|auto]. now apply Permutation_sym, Permutation_cons_app.
Qed.

Lemma inside_out_lists_exist p vars : {L0 & {L1 | inside_out_lists p vars L0 L1}}.
Proof.
  destruct (split_at_half p vars) as (A & B & Hperm & HA & HB).
  destruct (sort_decreasing p A) as (L0 & Hperm0 & Hsorted0).
  destruct (sort_increasing p B) as (L1 & Hperm1 & Hsorted1).
  exists L0, L1. repeat split.
  - now rewrite Hperm0, Hperm1.
  - now rewrite Hperm0.
  - exact Hsorted0.
  - now rewrite Hperm1.
  - exact Hsorted1.
Qed.

Lemma inside_out_exists n p f vars sigma : {IO | is_inside_out n p f vars sigma IO}.
Proof.
  destruct (inside_out_lists_exist p (untested sigma vars)) as (L0 & L1 & H).
  now exists (round_robin n f (rounds L0 L1) sigma), L0, L1.
Qed.

Lemma sorted_middle (order : nat -> nat -> Prop) A1 x A2 : StronglySorted order (A1 ++ x :: A2) ->
  StronglySorted order (A1 ++ A2) /\ Forall (fun a => order a x) A1.
Proof.
  induction A1 as [|a A1 IH]; simpl; intros [Htail Hhead]%StronglySorted_inv.
  - easy.
  - apply Forall_app in Hhead as [Hbefore [Hax Hafter]%Forall_cons_iff].
    destruct (IH Htail) as [Hsorted Hx]. split.
    + constructor; [exact Hsorted | now apply Forall_app].
    + now constructor.
Qed.

Lemma Forall_middle (P : nat -> Prop) A1 x A2 :
  Forall P (A1 ++ x :: A2) -> Forall P (x :: A1 ++ A2).
Proof. apply Permutation_Forall, Permutation_sym, Permutation_middle. Qed.

Lemma take_from_first p vars rest A1 x A2 L1 :
  inside_out_lists p vars (A1 ++ x :: A2) L1 -> Permutation vars (x :: rest) -> 0 <= p x ->
  inside_out_lists p rest (A1 ++ A2) L1 /\ Forall (fun a => before p a x) A1.
Proof.
  intros (Hperm & Hlow & Hsorted0 & Hhigh & Hsorted1) Hrest Hx0.
  apply Forall_middle, Forall_inv_tail in Hlow. apply sorted_middle in Hsorted0 as [Hsorted0 Hx].
  split.
  - split; [|easy]. rewrite <- app_assoc in *.
    apply Permutation_sym, Permutation_cons_app_inv with x. now rewrite <- Hrest.
  - apply Forall_app in Hlow as [Hlow _]. generalize (Forall_and Hlow Hx).
    apply Forall_impl. intros a Ha. left. lra.
Qed.

Lemma take_from_second p vars rest L0 A1 x A2 :
  inside_out_lists p vars L0 (A1 ++ x :: A2) -> Permutation vars (x :: rest) -> p x <= 1 ->
  inside_out_lists p rest L0 (A1 ++ A2) /\ Forall (fun a => before p a x) A1.
Proof.
  intros (Hperm & Hlow & Hsorted0 & Hhigh & Hsorted1) Hrest Hx1.
  apply Forall_middle, Forall_inv_tail in Hhigh. apply sorted_middle in Hsorted1 as [Hsorted1 Hx].
  split.
  - split; [|easy]. rewrite app_assoc in *.
    apply Permutation_sym, Permutation_cons_app_inv with x. now rewrite <- Hrest.
  - apply Forall_app in Hhigh as [Hhigh _]. generalize (Forall_and Hhigh Hx).
    apply Forall_impl. intros a Ha. right. lra.
Qed.

(** Seeing x for free is worth at most two rounds to InsideOut, whichever list x is in. *)
Lemma learn_one p rho vars x rest L0 L1 : 0 <= rho -> chances p vars ->
  inside_out_lists p vars L0 L1 -> Permutation vars (x :: rest) ->
  exists L0' L1', inside_out_lists p rest L0' L1' /\
    forall z, test p 0 x (W p rho 0 L0' L1') z <= W p rho 0 L0 L1 z + 2 * rho.
Proof.
  intros Hrho Hvars Hlists Hrest. pose proof (lists_permutation Hlists) as Hperm.
  destruct (Forall_inv (Permutation_Forall Hrest Hvars)) as [Hx0 Hx1].
  apply (Permutation_Forall (Permutation_sym Hperm)), Forall_app in Hvars as [H0 H1].
  assert (Hin : In x (L0 ++ L1)).
  { rewrite Hperm, Hrest. now left. }
  apply in_app_or in Hin as [(A1 & A2 & ->)%in_split|(A1 & A2 & ->)%in_split].
  - (* x is in the first list. *)
    destruct (take_from_first _ _ _ _ _ _ _ Hlists Hrest Hx0) as [Hshorter Hbefore].
    exists (A1 ++ A2), L1. split; [exact Hshorter|]. intros z.
    apply Forall_middle in H0. apply two_rounds; auto using Rle_refl.
  - (* x is in the second list, and the order of the two lists does not matter. *)
    destruct (take_from_second _ _ _ _ _ _ _ Hlists Hrest Hx1) as [Hshorter Hbefore].
    exists L0, (A1 ++ A2). split; [exact Hshorter|]. intros z. rewrite !(W_sym _ _ _ Hrho L0).
    apply Forall_middle in H1. apply two_rounds; auto using Rle_refl.
Qed.
