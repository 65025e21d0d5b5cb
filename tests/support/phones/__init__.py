"""Real and stand-in telephones for the call back ends."""
