"""Trains the careful encoder, starting from the weights of Whisper's."""
