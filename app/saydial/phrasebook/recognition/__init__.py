"""From speech to a phrase."""
