(** An optimal evaluation strategy exists, and can be taken deterministic. *)
From Mbt Require Export Pruning.Counts.

Section Optimum.
Context {n p} (Hp : probabilities n p) (f : assignment -> bool).
Hypothesis decided_at_last :
  forall sigma, untested sigma (variables n) = [] -> decided n f sigma = true.

Let finishes T sigma := legal n T sigma /\ always (fun tau => decided n f tau = true) T sigma.
Let optimal T sigma := deterministic T /\ finishes T sigma /\
                       forall T', finishes T' sigma -> cost p T <= cost p T'.

(** T is as good as any strategy that starts with a test from [firsts]. *)
Let beats firsts T sigma := deterministic T /\ finishes T sigma /\
  forall i T0 T1, In i firsts -> finishes (Test i T0 T1) sigma -> cost p T <= cost p (Test i T0 T1).

Lemma best_first_test sigma i others :
  (forall j, In j (i :: others) -> exists T, beats [j] T sigma) ->
  exists T, beats (i :: others) T sigma.
Proof.
  revert i. induction others as [|j others IH]; intros i each.
  { apply each. now left. }
  destruct (each i) as (T & Hd & HT & B); [now left|].
  destruct (IH j) as (T' & Hd' & HT' & B'); [auto using in_cons|].
  assert (either : forall k T0 T1, In k (i :: j :: others) -> finishes (Test k T0 T1) sigma ->
            cost p T <= cost p (Test k T0 T1) \/ cost p T' <= cost p (Test k T0 T1)).
  { intros k T0 T1 [<-|Hk] F; auto using in_eq. }
  destruct (Rle_dec (cost p T) (cost p T')).
  - exists T. do 2 (split; [assumption|]). intros k T0 T1 Hk F.
    destruct (either k T0 T1 Hk F); lra.
  - exists T'. do 2 (split; [assumption|]). intros k T0 T1 Hk F.
    destruct (either k T0 T1 Hk F); lra.
Qed.

(** By induction on the number of untested variables: try each first test, followed by the optimal
    strategies for its two outcomes, and take the cheapest. *)
Lemma optimal_from left : forall sigma,
  length (untested sigma (variables n)) = left -> exists T, optimal T sigma.
Proof.
  induction left as [left IH] using lt_wf_ind. intros sigma <-.
  destruct (decided n f sigma) eqn:done.
  { exists Stop. repeat split; trivial. intros T' [?%legal_proper _]. now apply (cost_nonneg Hp). }
  assert (exists T, beats (untested sigma (variables n)) T sigma) as (T & ? & ? & B).
  { assert (each : forall i, In i (untested sigma (variables n)) -> exists T, beats [i] T sigma).
    { intros i [Hi unseen]%in_untested.
      assert (after : forall b, exists T, optimal T (observe sigma i b)).
      { intros b. eapply IH; [|reflexivity].
        rewrite (untested_observe sigma (variables n) i b (seq_NoDup _ _) Hi unseen). simpl. lia. }
      apply in_variables in Hi.
      destruct (after false) as (T0 & ? & [] & B0), (after true) as (T1 & ? & [] & B1).
      exists (Test i T0 T1). repeat split; trivial.
      intros ? R0 R1 [<-|[]] [(_ & _ & L0 & L1) [A0 A1]].
      pose proof (mix_le (Hp i Hi) (B0 R0 (conj L0 A0)) (B1 R1 (conj L1 A1))). simpl. lra. }
    destruct (untested sigma (variables n)) eqn:E; [|now apply best_first_test].
    apply decided_at_last in E. congruence. }
  exists T. do 2 (split; trivial).
  induction T' as [|i ? _ ? _|a T0 IH0 T1 IH1]; intros [L A].
  - simpl in A. congruence.
  - apply B; [|easy]. apply in_untested. rewrite in_variables. split; apply L.
  - destruct L as (? & L0 & L1), A as [A0 A1].
    specialize (IH0 (conj L0 A0)). specialize (IH1 (conj L1 A1)). simpl. nra.
Qed.

Lemma optimal_evaluation_exists : exists T, optimal_evaluation n p f T.
Proof. exact (optimal_from _ blank eq_refl). Qed.
End Optimum.
