"""Looking inside a translation: its stages as trees, its scores, and why something did not come."""
