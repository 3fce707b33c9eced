"""Terms, features and sorts, and their unification."""
