"""Sets and packs on their way in or out: copies of their recordings, and zip files."""
