"""Reads and writes the files that address books come in."""
