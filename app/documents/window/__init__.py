"""The document window: a translated document, sentence by sentence, to review and save."""
