"""Finding phrases by what a text means. Nothing here listens."""
