"""Phrase sets: what they hold, their format, and where they are kept."""
