"""From QLF to logic: reference, scope, first-order logic and proofs."""
