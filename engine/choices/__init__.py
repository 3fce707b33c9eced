"""The questions that Tolka asks the writer."""
