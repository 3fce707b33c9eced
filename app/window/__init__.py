"""The translator window."""
