"""All that follows the first search."""
