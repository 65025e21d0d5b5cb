"""The careful scorer: a transformer encoder that hears a whole utterance at once."""
