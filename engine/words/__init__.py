"""Tokens, spelling and morphology, in both directions."""
