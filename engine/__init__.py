"""The translation engine. It holds no language and imports no Qt."""
