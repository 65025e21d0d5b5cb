"""Builds what is made from text: dictionaries, letter-to-sound and language models."""
