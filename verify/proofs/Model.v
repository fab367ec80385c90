(** The definitions of Hellerstein, Plank and Schewior, "Approximating Matroid Basis Testing for
    Partition Matroids using Budget-In-Expectation". This file and Statements.v are all that a
    referee must read. Variables are numbered from 0, and [true] is 1, or active. *)
From Coq Require Export Rbase Rfunctions Rtrigo_def Bool List Permutation Sorted.
Export ListNotations.
Open Scope R_scope.

(** * Assignments and certificates (Section 2) *)

Definition assignment := nat -> bool.       (* also a set: that of its active elements *)
Definition partial := nat -> option bool.   (* [None] is the paper's star *)
Definition blank : partial := fun _ => None.
Definition update {A} (x : nat -> A) i (a : A) := fun j => if j =? i then a else x j.
Definition observe (sigma : partial) i b : partial := update sigma i (Some b).
Definition seen b (sigma : partial) : assignment :=
  fun i => match sigma i with Some c => eqb b c | None => false end.
Definition untested (sigma : partial) := filter (fun i => if sigma i then false else true).
Definition count (x : assignment) (vars : list nat) := length (filter x vars).
Definition sum (a : nat -> R) := fold_right (fun j total => a j + total) 0.

(** All assignments to n variables that extend sigma. *)
Fixpoint extensions n (sigma : partial) : list assignment :=
  match n with
  | O => [fun _ => false]
  | S i => let values := match sigma i with Some b => [b] | None => [false; true] end in
           flat_map (fun x => map (update x i) values) (extensions i sigma)
  end.

(** A strategy is any decision tree with coins. A strategy for the induced function f_sigma starts
    from sigma and adds its outcomes to it. *)
Inductive strategy :=
| Stop
| Test (i : nat) (if_0 if_1 : strategy)
| Coin (alpha : R) (heads tails : strategy).

Section Instance.
Variable n : nat.        (* the number of variables *)
Variable p : nat -> R.   (* x_i is 1 with probability p i, independently *)

Definition variables := seq 0 n.
Definition probabilities := forall i, (i < n)%nat -> 0 <= p i <= 1.
Definition strict_probabilities := forall i, (i < n)%nat -> 0 < p i < 1.

Definition certificate (f : assignment -> bool) v sigma :=
  forallb (fun x => eqb (f x) v) (extensions n sigma).
Definition decided f sigma := certificate f false sigma || certificate f true sigma.
Definition symmetric (f : assignment -> bool) :=
  forall x y, count x variables = count y variables -> f x = f y.
Definition k_of k vars : assignment -> bool := fun x => k <=? count x vars.

(** * Strategies (Section 2) *)

(** No variable is tested twice on a path, and each coin's probability lies between 0 and 1. *)
Fixpoint legal T (sigma : partial) : Prop :=
  match T with
  | Stop => True
  | Test i T0 T1 => (i < n)%nat /\ sigma i = None /\
                    legal T0 (observe sigma i false) /\ legal T1 (observe sigma i true)
  | Coin a T0 T1 => 0 <= a <= 1 /\ legal T0 sigma /\ legal T1 sigma
  end.

Fixpoint deterministic T : Prop :=
  match T with
  | Stop => True | Test _ T0 T1 => deterministic T0 /\ deterministic T1 | Coin _ _ _ => False
  end.

(** At every leaf of T, the outcomes seen so far satisfy P. *)
Fixpoint always (P : partial -> Prop) T sigma : Prop :=
  match T with
  | Stop => P sigma
  | Test i T0 T1 => always P T0 (observe sigma i false) /\ always P T1 (observe sigma i true)
  | Coin _ T0 T1 => always P T0 sigma /\ always P T1 sigma
  end.
Definition evaluates f T := legal T blank /\ always (fun tau => decided f tau = true) T blank.

(** The probability that the outcomes at the leaf satisfy [event]. *)
Fixpoint chance (event : partial -> bool) T sigma : R :=
  match T with
  | Stop => if event sigma then 1 else 0
  | Test i T0 T1 => (1 - p i) * chance event T0 (observe sigma i false)
                    + p i * chance event T1 (observe sigma i true)
  | Coin a T0 T1 => a * chance event T0 sigma + (1 - a) * chance event T1 sigma
  end.
Definition finds f v := chance (certificate f v).

(** The number of tests: its expectation, its largest value, and the chance that it is >= m. *)
Fixpoint cost T : R :=
  match T with
  | Stop => 0
  | Test i T0 T1 => 1 + (1 - p i) * cost T0 + p i * cost T1
  | Coin a T0 T1 => a * cost T0 + (1 - a) * cost T1
  end.
Fixpoint worst_cost T : nat :=
  match T with
  | Stop => 0
  | Test _ T0 T1 => S (max (worst_cost T0) (worst_cost T1))
  | Coin _ T0 T1 => max (worst_cost T0) (worst_cost T1)
  end.
Fixpoint costs_at_least (m : nat) T : R :=
  match m, T with
  | O, _ => 1
  | S _, Stop => 0
  | S m', Test i T0 T1 => (1 - p i) * costs_at_least m' T0 + p i * costs_at_least m' T1
  | S _, Coin a T0 T1 => a * costs_at_least m T0 + (1 - a) * costs_at_least m T1
  end.
Definition optimal_evaluation f T :=
  deterministic T /\ evaluates f T /\ forall T', evaluates f T' -> cost T <= cost T'.

(** An elementary strategy is a distribution over deterministic trees. In each tree the next test
    depends only on the numbers of zeros and of ones seen. *)
Fixpoint follows (next : nat -> nat -> option nat) zeros ones T : Prop :=
  match T with
  | Stop => next zeros ones = None
  | Test i T0 T1 => next zeros ones = Some i /\
                    follows next (S zeros) ones T0 /\ follows next zeros (S ones) T1
  | Coin _ _ _ => False
  end.
Fixpoint elementary T : Prop :=
  match T with
  | Coin _ T0 T1 => elementary T0 /\ elementary T1
  | _ => exists next, follows next 0 0 T
  end.

(** [pruning T T']: T' is a randomized pruning of the deterministic strategy T. *)
Inductive pruning : strategy -> strategy -> Prop :=
| pruning_stop T : pruning T Stop
| pruning_test i T0 T1 T0' T1' :
    pruning T0 T0' -> pruning T1 T1' -> pruning (Test i T0 T1) (Test i T0' T1')
| pruning_coin a T T0 T1 : 0 <= a <= 1 -> pruning T T0 -> pruning T T1 -> pruning T (Coin a T0 T1).

(** * Computing an optimal pruning (Section 2.1) *)

Definition certificate_utility f L sigma := existsb (fun v => certificate f v sigma) L.

(** q is q_T(B), the most utility that a randomized pruning of T has within expected cost B. *)
Definition best_utility U T (B q : R) :=
  (exists T', pruning T T' /\ cost T' <= B /\ chance U T' blank = q) /\
  (forall T', pruning T T' -> cost T' <= B -> chance U T' blank <= q).

(** q joins the points by straight lines, and is constant after the last. *)
Fixpoint polyline (q : R -> R) (points : list (R * R)) : Prop :=
  match points with
  | [] => False
  | [(b, u)] => forall B, b <= B -> q B = u
  | (b, u) :: ((b', u') :: _) as later => b < b' /\ polyline q later /\
      forall t, 0 <= t <= 1 -> q ((1 - t) * b + t * b') = (1 - t) * u + t * u'
  end.

(** A representation names each node of a strategy. Nodes with the same name count as one node, and
    are pruned together. A tree names a node by its outcomes, and a DAG by its two counts. *)
Definition as_tree sigma := map (fun i => match sigma i with Some b => Nat.b2n b | _ => 2%nat end)
                                variables.
Definition as_dag sigma := [count (seen false sigma) variables; count (seen true sigma) variables].

Section Procedures.
Variables (U : partial -> bool) (name : partial -> list nat).

Fixpoint nodes T sigma : list (partial * strategy) :=
  match T with
  | Test i T0 T1 =>
      (sigma, T) :: nodes T0 (observe sigma i false) ++ nodes T1 (observe sigma i true)
  | _ => []
  end.
Definition density '(sigma, T) := (if U sigma then 0 else chance U T sigma) / cost T.
Definition least_dense T v :=
  In v (nodes T blank) /\ forall w, In w (nodes T blank) -> density v <= density w.
Fixpoint replace_at (v : partial * strategy) (change : strategy -> strategy) T sigma :=
  match T with
  | Test i T0 T1 => if list_eq_dec Nat.eq_dec (name sigma) (name (fst v)) then change T
                    else Test i (replace_at v change T0 (observe sigma i false))
                                (replace_at v change T1 (observe sigma i true))
  | _ => T
  end.
Definition prune v T := replace_at v (fun _ => Stop) T blank.

(** The runs of ComputePruningFunction(T) and ComputePrunedStrategy(T, B), under any tie rule. *)
Inductive computes_function : strategy -> list (R * R) -> Prop :=
| function_done T : cost T = 0 -> computes_function T [(0, chance U T blank)]
| function_step T v points : least_dense T v -> computes_function (prune v T) points ->
    computes_function T (points ++ [(cost T, chance U T blank)]).
Inductive computes_strategy (B : R) : strategy -> strategy -> Prop :=
| strategy_done T : cost T <= B -> computes_strategy B T T
| strategy_step T v T' : least_dense T v -> B <= cost (prune v T) ->
    computes_strategy B (prune v T) T' -> computes_strategy B T T'
| strategy_last T v : least_dense T v -> cost (prune v T) < B < cost T ->
    let alpha := (cost T - B) / (cost T - cost (prune v T)) in
    computes_strategy B T (replace_at v (Coin alpha Stop) T blank).
End Procedures.

(** * Matroids (Section 1) and OPT1 (Section 4). A matroid M says which sets are independent. *)

Definition subset (A B : assignment) := forallb (fun i => implb (A i) (B i)) variables.
Definition matroid (M : assignment -> bool) :=
  M (fun _ => false) = true /\
  (forall A B, subset A B = true -> M B = true -> M A = true) /\
  (forall A B, M A = true -> M B = true -> (count A variables < count B variables)%nat ->
     exists i, (i < n)%nat /\ A i = false /\ B i = true /\ M (update A i true) = true).
Definition basis (M : assignment -> bool) A :=
  M A && forallb (fun i => A i || negb (M (update A i true))) variables.

(** The function f^M, and the rank of a set. *)
Definition has_basis M x := existsb (fun A => basis M A && subset A x) (extensions n blank).
Definition rank (M : assignment -> bool) x :=
  list_max (map (fun A => count A variables) (filter (fun A => M A && subset A x)
                                                     (extensions n blank))).

(** OPT1 tests x_i if it is independent of the active elements seen, that is, raises their rank.
    With B = 0 it tests nothing; the paper's listing would exceed that budget. *)
Fixpoint OPT1 M (L : list nat) (B : nat) sigma : strategy :=
  match L, B with
  | i :: later, S B' =>
      if rank M (seen true sigma) <? rank M (seen true (observe sigma i true))
      then Test i (OPT1 M later B' (observe sigma i false)) (OPT1 M later B' (observe sigma i true))
      else OPT1 M later B sigma
  | _, _ => Stop
  end.
Definition decreasing := StronglySorted (fun i j => p j <= p i).
Definition increasing := StronglySorted (fun i j => p i <= p j).
Definition is_OPT1 M sigma B T :=
  exists L, Permutation L (untested sigma variables) /\ decreasing L /\ T = OPT1 M L B sigma.

(** * InsideOut (Section 6) *)

Fixpoint rounds (A B : list nat) : list (list nat) :=
  match A, B with
  | a :: A', b :: B' => [a; b] :: rounds A' B'
  | _, _ => map (fun i => [i]) (A ++ B)
  end.
Fixpoint test_all (round : list nat) (next : partial -> strategy) sigma :=
  match round with
  | [] => next sigma
  | i :: rest => Test i (test_all rest next (observe sigma i false))
                        (test_all rest next (observe sigma i true))
  end.
Fixpoint round_robin f (schedule : list (list nat)) sigma :=
  match schedule with
  | [] => Stop
  | round :: later => if decided f sigma then Stop else test_all round (round_robin f later) sigma
  end.

(** InsideOut is [round_robin f (rounds L0 L1)] for these lists, with ties in any order. *)
Definition inside_out_lists vars L0 L1 :=
  Permutation (L0 ++ L1) vars /\ Forall (fun i => p i <= 1 / 2) L0 /\ decreasing L0
                              /\ Forall (fun i => 1 / 2 < p i) L1 /\ increasing L1.
Definition is_inside_out f vars sigma T :=
  exists L0 L1, inside_out_lists (untested sigma vars) L0 L1 /\
                T = round_robin f (rounds L0 L1) sigma.

(** An RC-pruning (round-completing) never stops within a round. *)
Definition between_rounds (schedule : list (list nat)) (tau : partial) :=
  forall round i j, In round schedule -> In i round -> In j round -> tau i = None -> tau j = None.
Definition rc_pruning f schedule T :=
  pruning (round_robin f schedule blank) T /\ always (between_rounds schedule) T blank.

(** The lists of i-pseudo-IO are those of InsideOut with i moved to the front of its own. *)
Definition to_front i (L : list nat) :=
  if in_dec Nat.eq_dec i L then i :: remove Nat.eq_dec i L else L.

(** Expected amortized cost: a test costs 1 on outcome 0 if p_i <= 1/2, and otherwise on 1. *)
Fixpoint amortized_cost T : R :=
  match T with
  | Stop => 0
  | Test i T0 T1 => (if Rle_dec (p i) (1 / 2) then 1 - p i else p i)
                    + (1 - p i) * amortized_cost T0 + p i * amortized_cost T1
  | Coin a T0 T1 => a * amortized_cost T0 + (1 - a) * amortized_cost T1
  end.

(** * Partition matroids (Section 1), SteepestAscent (Section 5) and ALG (Section 3) *)

Record partition := { class_count : nat; class_of : nat -> nat; quota : nat -> nat }.
Variable P : partition.
Definition covers := forall i, (i < n)%nat -> (class_of P i < class_count P)%nat.
Definition classes := seq 0 (class_count P).
Definition members j := filter (fun i => class_of P i =? j) variables.
Definition partition_matroid A := forallb (fun j => count A (members j) <=? quota P j) classes.
Definition class_function j := k_of (min (quota P j) (length (members j))) (members j).   (* g_j *)

(** Execute T and then [next]. A test whose outcome is known is not performed again. *)
Fixpoint execute T (next : partial -> strategy) (sigma : partial) : strategy :=
  match T with
  | Stop => next sigma
  | Test i T0 T1 =>
      match sigma i with
      | Some b => if b then execute T1 next sigma else execute T0 next sigma
      | None => Test i (execute T0 next (observe sigma i false))
                       (execute T1 next (observe sigma i true))
      end
  | Coin a T0 T1 => Coin a (execute T0 next sigma) (execute T1 next sigma)
  end.

(** SteepestAscent executes one pruning of InsideOut for each class. We specify it by its result:
    the prunings together cost at most B, and no other such prunings have a larger sum of utilities.
    This covers every rule for breaking ties. *)
Definition is_steepest_ascent sigma (B : R) SA :=
  exists IO T : nat -> strategy,
    let affordable T := (forall j, In j classes -> pruning (IO j) (T j)) /\
                        sum (fun j => cost (T j)) classes <= B in
    let utility T := sum (fun j => finds (class_function j) false (T j) sigma) classes in
    (forall j, In j classes -> is_inside_out (class_function j) (members j) sigma (IO j)) /\
    affordable T /\ (forall T', affordable T' -> utility T' <= utility T) /\
    SA = fold_right (fun j => execute (T j)) (fun _ => Stop) classes sigma.

(** At most t phases from phase l on. Both subroutines get the sigma of the start of the phase. *)
Fixpoint phases (first second : nat -> partial -> strategy) (t l : nat) sigma : strategy :=
  match t with
  | O => Stop
  | S t' => execute (first l sigma) (execute (second l sigma) (fun tau =>
              if decided (has_basis partition_matroid) tau then Stop
              else phases first second t' (S l) tau)) sigma
  end.

(** [ALG t] is ALG's first t phases, with SteepestAscent's budget at c 2^l. The paper has c = 6. *)
Definition is_ALG (c : R) (ALG : nat -> strategy) :=
  exists first second,
    (forall l sigma, is_OPT1 partition_matroid sigma (2 ^ l) (first l sigma)) /\
    (forall l sigma, is_steepest_ascent sigma (c * 2 ^ l) (second l sigma)) /\
    forall t, ALG t = phases first second t 0 blank.
End Instance.
