"""Reading, checking, compiling and caching rule files."""
