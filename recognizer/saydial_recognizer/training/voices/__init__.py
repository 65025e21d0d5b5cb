"""Synthetic speech, for training and for the phrase sets' recordings."""
