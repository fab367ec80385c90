(** Lemma 5, in the sharper form that the paper's proof derives, and then as printed.

    The route is the paper's, except that it needs no union bound over the runs of ALG and of OPT.
    Cut OPT off after 2^l tests. As ALG reveals variables, the chance that this strategy completes a
    certificate can only rise in expectation. So a bound for each state in which phase l may start
    gives a bound from the start. Partition/Phases.v has these steps. *)
From Mbt Require Import Partition.Phases.

Theorem lemma_5_sharp_proved : lemma_5_sharp.
Proof.
  intros c Hc n p P Hp HP f. pose proof (ALG_exists n p P c Hp Hc) as Hexists. repeat split.
  - exact Hexists.
  - (* An evaluation strategy exists, as ALG is one. *)
    destruct Hexists as (_ & first & second & Hfirst & Hsecond & _).
    eexists. apply (run_evaluates n p P c Hp HP first second Hfirst Hsecond _ (le_n _)).
  - intros ALG OPT (first & second & Hfirst & Hsecond & HALG) HOPT mu mu_star l Hl.
    unfold mu. replace (S (l - 1)) with l by lia. rewrite !HALG.
    now apply (latency_step n p P c).
Qed.

Theorem lemma_5_proved : lemma_5.
Proof.
  intros n p P Hp HP f.
  destruct (lemma_5_sharp_proved 6 ltac:(lra) n p P Hp HP) as (Halg & Hopt & Hsharp).
  repeat split; [exact Halg | exact Hopt |]. intros ALG OPT HALG HOPT mu mu_star l Hl.
  apply (Rle_trans _ _ _ (Hsharp ALG OPT HALG HOPT l Hl)), Rplus_le_compat_l, Rmult_le_compat_r.
  - pose proof (legal_proper _ _ _ (evaluates_legal HOPT)) as Hproper.
    pose proof (costs_at_least_falls n p Hp (2 ^ l) OPT Hproper). unfold mu_star. lra.
  - pose proof inverse_e_bounds. lra.
Qed.
