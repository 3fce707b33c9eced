"""The bilingual conversation: two people, each writing and reading their own language."""
