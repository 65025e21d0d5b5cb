"""The quick scorer: a small network that streams."""
