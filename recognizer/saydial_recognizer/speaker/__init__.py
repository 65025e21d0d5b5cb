"""What is known of one speaker: their profile, and the names they have recorded."""
