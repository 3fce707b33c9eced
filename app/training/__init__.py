"""Tools for those who grow a grammar: estimating weights from a corpus, and sorting its misses."""
