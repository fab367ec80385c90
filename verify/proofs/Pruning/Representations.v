(** A representation names the nodes of a strategy, and the procedures prune all the nodes of one
    name together. That is sound if nodes with the same name have the same density, before and after
    each step. This file shows it for the tree of any strategy, where all names differ, and for the
    DAG of an elementary strategy, where a node is named by its counts of zeros and ones. *)
From Mbt Require Export Pruning.Densest.

Record representation n p U name (represented : strategy -> Prop) : Prop := {
  stays_represented : forall T v, legal n T blank -> represented T -> represented (prune name v T);
  one_density : forall T v w, legal n T blank -> represented T ->
    In v (nodes T blank) -> In w (nodes T blank) -> name (fst v) = name (fst w) ->
    density p U v = density p U w }.

Lemma node_extends n T i b : forall sigma w, legal n T sigma -> In w (nodes T sigma) ->
  sigma i = Some b -> fst w i = Some b.
Proof.
  induction T as [|j T0 IH0 T1 IH1|]; try easy.
  intros sigma w (_ & ? & H0 & H1) [<-|[Hw|Hw]%in_app_or] ?;
    [easy | apply (IH0 _ _ H0 Hw) | apply (IH1 _ _ H1 Hw)]; rewrite observe_other; congruence.
Qed.

Lemma tree_names_differ n T : forall sigma v w, legal n T sigma ->
  In v (nodes T sigma) -> In w (nodes T sigma) -> as_tree n (fst v) = as_tree n (fst w) -> v = w.
Proof.
  induction T as [|i T0 IH0 T1 IH1|]; try easy. intros sigma v w (Hi & unseen & H0 & H1) Hv Hw same.
  (* The outcome of x_i tells the root and its two subtrees apart. *)
  apply in_variables in Hi. pose proof (ext_in_map same i Hi) as at_i. cbv beta in at_i.
  pose proof (fun u Hu => node_extends n T0 i false _ u H0 Hu (observe_same _ _ _)) as if_0.
  pose proof (fun u Hu => node_extends n T1 i true _ u H1 Hu (observe_same _ _ _)) as if_1.
  destruct Hv as [<-|[Hv|Hv]%in_app_or], Hw as [<-|[Hw|Hw]%in_app_or]; eauto.
  all: cbn [fst] in at_i.
  all: now rewrite ?unseen, ?(if_0 _ Hv), ?(if_1 _ Hv), ?(if_0 _ Hw), ?(if_1 _ Hw) in at_i.
Qed.

Lemma tree_representation n p U : representation n p U (as_tree n) (fun _ => True).
Proof. split; trivial. intros. f_equal. eapply tree_names_differ; eassumption. Qed.

Lemma dag_representation n p U :
  (forall sigma tau, as_dag n sigma = as_dag n tau -> U sigma = U tau) ->
  representation n p U (as_dag n) (fun T => exists next, follows next 0 0 T).
Proof.
  intros by_counts. split.
  - intros T v HT [next ?]. unfold prune. rewrite replace_is_cut. eauto using cut_follows.
  - intros T [sigma S] [tau S'] HT [next Hnext] Hv Hw same.
    destruct (same_counts_same_tree n next T _ _ HT Hnext Hv Hw same) as (E & Ls & Lt).
    simpl in *. subst S'. rewrite (by_counts _ _ same).
    now destruct (profits_by_counts (p := p) U 0 0 by_counts S _ _ Ls Lt same) as [-> _].
Qed.
