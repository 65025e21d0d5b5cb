"""What differs from one spoken language to the next."""
