"""Files as users bring and keep them: encodings, tables and zip archives."""
