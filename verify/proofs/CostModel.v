(** Model.v extended by a cost for each test, and our strategy for that case, [least_price]. The
    paper leaves arbitrary costs open, so nothing here is the paper's. A referee must read Model.v,
    this file and CostStatements.v. The definitions are written to be read, not to be fast: where
    the program fills a table, they list every candidate and take the best.

    While f = 1 is likely, the strategy tests the variable of least c / p. Otherwise it runs an
    attempt, which is a strategy that looks for a 0-certificate and may give up at any time. *)
From Coq Require Export ZArith.
From Mbt Require Export Model.
Open Scope R_scope.

(** The first of [default :: items] that has the greatest key. *)
Definition first_greatest {A} (key : A -> R) (default : A) (items : list A) : A :=
  fold_left (fun best item => if Rlt_dec (key best) (key item) then item else best) items default.

Definition member (items : list nat) i := existsb (Nat.eqb i) items.

Section Instance.
Variable n : nat.
Variables p c : nat -> R.   (* testing x_i costs c i *)

Definition costs := forall i, (i < n)%nat -> 0 <= c i.

(** * Expected costs *)

Fixpoint expected_cost T : R :=
  match T with
  | Stop => 0
  | Test i T0 T1 => c i + (1 - p i) * expected_cost T0 + p i * expected_cost T1
  | Coin a T0 T1 => a * expected_cost T0 + (1 - a) * expected_cost T1
  end.

(** The expectation of u at the leaves of T. *)
Fixpoint at_leaves (u : partial -> R) T sigma : R :=
  match T with
  | Stop => u sigma
  | Test i T0 T1 => (1 - p i) * at_leaves u T0 (observe sigma i false)
                    + p i * at_leaves u T1 (observe sigma i true)
  | Coin a T0 T1 => a * at_leaves u T0 sigma + (1 - a) * at_leaves u T1 sigma
  end.

(** [chance_true f sigma] is P(f = 1), given the outcomes in sigma. *)
Fixpoint chance_over vars (f : assignment -> bool) (sigma : partial) : R :=
  match vars with
  | [] => if f (seen true sigma) then 1 else 0
  | i :: later => if sigma i then chance_over later f sigma
                  else (1 - p i) * chance_over later f (observe sigma i false)
                       + p i * chance_over later f (observe sigma i true)
  end.
Definition chance_true := chance_over (variables n).

(** E[cost of T * 1{f = v}]. A test's cost counts with the chance of f = v when it is made. *)
Fixpoint cost_when f (v : bool) T sigma : R :=
  match T with
  | Stop => 0
  | Test i T0 T1 => c i * (if v then chance_true f sigma else 1 - chance_true f sigma)
                    + (1 - p i) * cost_when f v T0 (observe sigma i false)
                    + p i * cost_when f v T1 (observe sigma i true)
  | Coin a T0 T1 => a * cost_when f v T0 sigma + (1 - a) * cost_when f v T1 sigma
  end.

(** * The strategy, on any matroid *)

Section Strategy.
Variable M : assignment -> bool.
Variable alpha : R.
Variable attempt : partial -> strategy.   (* the attempt to run, given the outcomes so far *)
Let f := has_basis n M.

Definition theta := 1 / (1 + 4 * alpha).

(** A variable is worth testing if it is untested and the active ones seen so far do not span it.
    On a partition matroid that means that its class is unsatisfied. *)
Definition unspanned sigma i :=
  (rank n M (seen true sigma) <? rank n M (seen true (observe sigma i true)))%nat.
Definition worth_testing sigma := filter (unspanned sigma) (untested sigma (variables n)).

(** Of those, the first that costs nothing, and the first of least c / p. *)
Definition free_test sigma :=
  find (fun i => if Rle_dec (c i) 0 then true else false) (worth_testing sigma).
Definition greedy_test sigma :=
  first_greatest (fun i => p i / c i) (hd O (worth_testing sigma)) (worth_testing sigma).

Definition runs_attempt sigma : bool :=
  if free_test sigma then false else if Rlt_dec (chance_true f sigma) theta then true else false.

(** A step is one greedy test, or one whole attempt. It tests something, so n steps are enough. *)
Definition step sigma : strategy :=
  if runs_attempt sigma then attempt sigma
  else Test (match free_test sigma with Some i => i | None => greedy_test sigma end) Stop Stop.

Fixpoint steps (at_most : nat) sigma : strategy :=
  match at_most with
  | O => Stop
  | S fewer => if decided n f sigma then Stop else execute (step sigma) (steps fewer) sigma
  end.

Definition least_price := steps n blank.

(** The expected cost of the attempts among these steps, or of the greedy tests. *)
Fixpoint cost_of_steps (attempts : bool) (at_most : nat) sigma : R :=
  match at_most with
  | O => 0
  | S fewer => if decided n f sigma then 0
               else (if eqb (runs_attempt sigma) attempts then expected_cost (step sigma) else 0)
                    + at_leaves (cost_of_steps attempts fewer) (step sigma) sigma
  end.

(** The price of an attempt is its expected cost over its chance of finding a 0-certificate.
    The attempts are alpha-good if, wherever [step] runs one, it has a finite price of at most
    alpha times that of every rival. A rival may toss coins. *)
Definition good_attempts (rival : strategy -> Prop) :=
  forall sigma, decided n f sigma = false -> runs_attempt sigma = true ->
  let A := attempt sigma in
  let success T := finds n p f false T sigma in
  legal n A sigma /\ deterministic A /\ 0 < success A /\
  forall T, legal n T sigma -> rival T ->
    expected_cost A * success T <= alpha * expected_cost T * success A.
End Strategy.

Fixpoint tests_only (inside : nat -> Prop) T : Prop :=
  match T with
  | Stop => True
  | Test i T0 T1 => inside i /\ tests_only inside T0 /\ tests_only inside T1
  | Coin _ T0 T1 => tests_only inside T0 /\ tests_only inside T1
  end.
Definition in_one_class P T := exists j, tests_only (fun i => class_of P i = j) T.

(** * The attempt of least price among those of one kind *)

(** A move is a sequence of tests. A kind of attempt gives the moves that are allowed, from the
    variables that were untested when the attempt began and from the outcomes since. *)
Definition kind := list nat -> partial -> list (list nat).

(** [plans] lists all ways to make at most [depth] moves, stopping between moves at will, and
    anywhere once g is known. *)
Fixpoint plans_through g move (next : partial -> list strategy) sigma : list strategy :=
  match move with
  | [] => next sigma
  | i :: rest => if decided n g sigma then [Stop]
                 else map (fun '(T0, T1) => Test i T0 T1)
                          (list_prod (plans_through g rest next (observe sigma i false))
                                     (plans_through g rest next (observe sigma i true)))
  end.
Fixpoint plans g (moves : partial -> list (list nat)) (depth : nat) sigma : list strategy :=
  Stop :: match depth with
          | O => []
          | S less => if decided n g sigma then []
                      else flat_map (fun move => plans_through g move (plans g moves less) sigma)
                                    (moves sigma)
          end.

(** The yield is the inverse of the price, and 0 for an attempt that never succeeds. *)
Definition yield g sigma T := finds n p g false T sigma / expected_cost T.
Definition cheapest g sigma := first_greatest (yield g sigma) Stop.
Definition cheapest_among (moves : kind) g vars sigma :=
  let left := untested sigma vars in cheapest g sigma (plans g (moves left) (length left) sigma).
Definition cheapest_in_a_class P (moves : kind) sigma :=
  cheapest (has_basis n (partition_matroid n P)) sigma
    (map (fun j => cheapest_among moves (class_function n P j) (members n P j) sigma) (classes P)).

(** The first kind, "all": any untested variable may be next. *)
Definition any_test : kind := fun vars sigma => map (fun i => [i]) (untested sigma vars).

(** * The second kind, "lists": the head of any list may be next *)

(** In a list, an earlier variable gives each outcome at no more than gamma times the cost per
    chance of a later one. *)
Definition may_precede gamma a x :=
  c a * p x <= gamma * c x * p a /\ c a * (1 - p x) <= gamma * c x * (1 - p a).
Definition lists_for gamma (lists : list (list nat)) :=
  NoDup (concat lists) /\ Forall (StronglySorted (may_precede gamma)) lists.

(** A rule that splits any variables of positive cost into such lists, and the kind that uses it. *)
Definition splits gamma (split : list nat -> list (list nat)) :=
  forall vars, NoDup vars -> (forall i, In i vars -> (i < n)%nat /\ 0 < c i) ->
  lists_for gamma (split vars) /\ forall i, In i (concat (split vars)) <-> In i vars.
Definition heads (lists : list (list nat)) := flat_map (firstn 1) lists.
Definition any_head (split : list nat -> list (list nat)) : kind := fun vars =>
  let lists := split vars in
  fun sigma => map (fun i => [i]) (filter (member (heads (map (untested sigma) lists))) vars).

(** For Lemmas A and B: a list strategy always tests the head of a list, or stops. *)
Definition without x (lists : list (list nat)) := map (filter (fun i => negb (i =? x)%nat)) lists.
Fixpoint list_strategy lists T : Prop :=
  match T with
  | Stop => True
  | Test i T0 T1 => In i (heads lists) /\
                    list_strategy (without i lists) T0 /\ list_strategy (without i lists) T1
  | Coin _ _ _ => False
  end.

(** The expectation of g at the end of T, where g is a function of the numbers of zeros and ones. *)
Fixpoint payoff (g : nat -> nat -> R) T zeros ones : R :=
  match T with
  | Stop => g zeros ones
  | Test i T0 T1 => (1 - p i) * payoff g T0 (S zeros) ones + p i * payoff g T1 zeros (S ones)
  | Coin a T0 T1 => a * payoff g T0 zeros ones + (1 - a) * payoff g T1 zeros ones
  end.
Definition nondecreasing (g : nat -> nat -> R) :=
  forall zeros ones, g zeros ones <= g (S zeros) ones /\ g zeros ones <= g zeros (S ones).

(** The whole number j with gamma^j <= x < gamma^(j + 1), found by repeated division. *)
Fixpoint floor_log_within (tries : nat) gamma x : Z :=
  match tries with
  | O => Z0
  | S fewer => if Rlt_dec x 1 then Z.pred (floor_log_within fewer gamma (x * gamma))
               else if Rlt_dec x gamma then Z0
               else Z.succ (floor_log_within fewer gamma (x / gamma))
  end.
Definition floor_log gamma x :=
  floor_log_within (Z.to_nat (up ((x + 1 / x) / (gamma - 1)))) gamma x.

(** A list is sorted by decreasing min(p, 1 - p) / c. Ties keep their order. *)
Definition urgency i := Rmin (p i) (1 - p i) / c i.
Fixpoint insert a (sorted : list nat) :=
  match sorted with
  | [] => [a]
  | x :: later => if Rle_dec (urgency x) (urgency a) then a :: sorted else x :: insert a later
  end.
Definition list_of (group : nat -> Z) vars name :=
  fold_right insert [] (filter (fun i => (group i =? name)%Z) vars).
Definition split_by group vars := map (list_of group vars) (nodup Z.eq_dec (map group vars)).

(** For unit costs, one list for each side of 1/2: the two lists of InsideOut. For any costs, one
    for each side and each level j, where gamma^j < c / max(p, 1 - p) <= gamma^(j + 1). *)
Definition side i : Z := if Rle_dec (p i) (1 / 2) then 0%Z else 1%Z.
Definition level gamma i := Z.pred (- floor_log gamma (Rmax (p i) (1 - p i) / c i)).
Definition level_and_side gamma i := (2 * level gamma i + side i)%Z.
Definition by_side := split_by side.
Definition by_level gamma := split_by (level_and_side gamma).

(** * The third kind, "blocks": the tested set is always one of a small family *)

Section Blocks.
Variable gamma : R.
Variable M : nat.   (* the spending so far is measured in fewer than M units *)

(** The longest prefix of a list that costs at most the budget. *)
Fixpoint prefix (budget : R) (l : list nat) :=
  match l with
  | [] => []
  | i :: later => if Rle_dec (c i) budget then i :: prefix (budget - c i) later else []
  end.

(** From each list l a prefix of budget u (k_l + 1), for all whole k_l whose sum is below m. *)
Fixpoint roundings u (m : nat) (lists : list (list nat)) : list (list nat) :=
  match lists with
  | [] => [[]]
  | l :: others =>
      flat_map (fun k => map (app (prefix (u * INR (S k)) l)) (roundings u (m - k) others))
               (seq 0 m)
  end.

(** The least power of two u with total < M u, and the units that a total can have. *)
Definition unit_for total := powerRZ 2 (Z.succ (floor_log 2 (total / INR M))).
Definition units vars :=
  let doublings := seq 0 (S (Nat.log2_up (length vars))) in
  flat_map (fun i => map (fun k => unit_for (c i) * 2 ^ k) doublings) vars.

(** A set is written as its members in the order of [vars]. *)
Definition family vars : list (list nat) :=
  nodup (list_eq_dec Nat.eq_dec)
    (map (fun X => filter (member X) vars)
         (flat_map (fun u => roundings u M (by_level gamma vars)) (units vars))).

Fixpoint nonempty_subsets (vars : list nat) : list (list nat) :=
  match vars with
  | [] => []
  | i :: later => [i] :: map (cons i) (nonempty_subsets later) ++ nonempty_subsets later
  end.

(** A block of untested variables may be next if it completes a set of the family. *)
Definition any_block : kind := fun vars =>
  let sets := family vars in
  fun sigma =>
    let completed block := filter (fun i => if sigma i then true else member block i) vars in
    filter (fun block => if in_dec (list_eq_dec Nat.eq_dec) (completed block) sets then true
                         else false)
           (nonempty_subsets (untested sigma vars)).

(** For classes of at most [size] variables: L, the most lists that are cut at any one unit, and the
    alpha of these attempts. *)
Definition lists_in_play (size : nat) : nat :=
  Z.to_nat (floor_log gamma (INR (2 * size * M) ^ 2)) + 4.
Definition block_factor size := gamma * (1 + 2 * INR (lists_in_play size + 1) / INR M).
End Blocks.
End Instance.

(** * What is claimed of a strategy, and of the family *)

(** T evaluates f, at no more than [ratio] times the expected cost of any strategy that does. *)
Definition within_ratio (ratio : R) n p c f T : Prop :=
  deterministic T /\ evaluates n f T /\
  forall OPT, evaluates n f OPT -> expected_cost p c T <= ratio * expected_cost p c OPT.

(** For at most [size] variables the blocks come from at most [bound] sets, whatever the costs. *)
Definition family_at_most (bound : R) gamma M size : Prop :=
  forall p c vars, (forall i, In i vars -> 0 <= p i <= 1 /\ 0 < c i) -> (length vars <= size)%nat ->
  INR (length (family p c gamma M vars)) <= bound.
