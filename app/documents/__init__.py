"""Documents: reading them, translating them piece by piece, and writing the same kind back."""
