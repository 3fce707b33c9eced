"""The conversation window."""
