"""Trains the quick network."""
