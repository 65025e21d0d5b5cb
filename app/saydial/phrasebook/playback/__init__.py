"""From a phrase to the sound of its translation."""
