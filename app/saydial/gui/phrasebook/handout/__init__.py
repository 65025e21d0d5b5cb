"""The sheet to take home: choosing what goes on it, and drawing it."""
