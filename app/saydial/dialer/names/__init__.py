"""The ways in which a contact can be referred to."""

from saydial.dialer.names.forms import Form, Names, Pronunciations, Words

__all__ = ["Form", "Names", "Pronunciations", "Words"]
