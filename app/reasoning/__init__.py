"""The window for telling facts, asking about them, and seeing a sentence's scopings."""
