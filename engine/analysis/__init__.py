"""From words to a packed forest, and from the forest to QLFs."""
