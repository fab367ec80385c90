(** The reals replaced by fractions, for cost_model_test.cpp. Coq cannot compute with its reals, so
    that test compiles the text of Model.v and CostModel.v with these definitions in their place.
    The two files use only the field operations, comparisons and rounding, and on fractions these
    have the same results in the reals. In both, a division by 0 gives 0. *)
From Coq Require Export QArith Qround List.

Definition R := Q.
Definition plus (x y : R) : R := Qred (x + y).
Definition minus (x y : R) : R := Qred (x - y).
Definition times (x y : R) : R := x * y.
Definition over (x y : R) : R := Qred (x / y).
Definition powerRZ (x : R) (k : Z) : R := x ^ k.
Definition pow (x : R) (k : nat) : R := powerRZ x (Z.of_nat k).
Definition INR (k : nat) : R := inject_Z (Z.of_nat k).
Definition up (x : R) : Z := Z.succ (Qfloor x).

Definition Rle_dec (x y : R) := Sumbool.sumbool_of_bool (Qle_bool x y).
Definition Rlt_dec (x y : R) := Sumbool.sumbool_of_bool (negb (Qle_bool y x)).
Definition Rmin x y := if Rle_dec x y then x else y.
Definition Rmax x y := if Rle_dec x y then y else x.

Declare Scope fraction_scope.
Infix "+" := plus : fraction_scope.
Infix "-" := minus : fraction_scope.
Infix "*" := times : fraction_scope.
Infix "/" := over : fraction_scope.
Infix "^" := pow : fraction_scope.
Open Scope Q_scope.
Open Scope fraction_scope.
