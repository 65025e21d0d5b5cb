"""Training speech: read, aligned, cut, and heard through rooms and noise."""
