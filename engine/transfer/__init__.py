"""From source QLFs to target QLFs."""
