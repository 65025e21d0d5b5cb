"""The user's contacts.

Only the plain data is imported here. `reading` turns a file into contacts without the database,
and `book` stores them.
"""

from saydial.contacts.model import Contact, PhoneNumber, Relation

__all__ = ["Contact", "PhoneNumber", "Relation"]
