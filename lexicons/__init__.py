"""Lexicons and word-by-word transfer rules."""
