"""CardDAV accounts: adding one, keeping them in sync, and showing how that went."""
