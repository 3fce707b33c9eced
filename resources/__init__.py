"""Grammars, structural transfer rules, sorts and weights."""
