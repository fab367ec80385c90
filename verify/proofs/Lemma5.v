(** Lemma 5, the latency inequality, in the sharper form that its proof derives.

    The route is the paper's, but for the union bound over the two runs. The chance that OPT, cut
    off after 2^l tests, completes a certificate can only rise in expectation as ALG reveals
    variables, so the bound for one state carries back to the start (Partition/Phases.v). *)
From Mbt Require Import Partition.Phases.

Theorem lemma_5_sharp_proved : lemma_5_sharp.
Proof.
  intros c Hc n p P Hp HP f; pose proof (ALG_exists n p P c Hp Hc) as Hexists;
    repeat split; [easy|..].
  - destruct Hexists as (_ & first & second & Hfirst & Hsecond & _).
    eexists; apply (run_evaluates n p P c Hp HP first second Hfirst Hsecond _ (le_n _)).
  - intros ALG OPT (first & second & Hfirst & Hsecond & HALG) HOPT mu mu_star l Hl.
    unfold mu; replace (S (l - 1)) with l by lia; rewrite !HALG.
    now apply (latency_step n p P c).
Qed.

Theorem lemma_5_proved : lemma_5.
Proof.
  intros n p P Hp HP f.
  destruct (lemma_5_sharp_proved 6 ltac:(lra) n p P Hp HP) as (? & ? & Hsharp);
    repeat split; try easy.
  intros ALG OPT HALG HOPT mu mu_star l Hl.
  apply (Rle_trans _ _ _ (Hsharp ALG OPT HALG HOPT l Hl)), Rplus_le_compat_l, Rmult_le_compat_r.
  - eapply Rle_trans; apply (costs_at_least_falls n p Hp), (legal_proper _ _ _ (proj1 HOPT)).
  - generalize inverse_e_bounds; lra.
Qed.
