"""The fictional address books for trying Saydial out."""

from pathlib import Path

from saydial.contacts.formats.reading import read_contacts
from saydial.dialer.books import FixedBook
from saydial_recognizer.resources import RESOURCES

__all__ = ["SAMPLES", "sample_book", "sample_contacts_file"]

SAMPLES = RESOURCES / "samples"


def sample_contacts_file(language: str) -> Path:
    return SAMPLES / f"contacts-{language}.vcf"


def sample_book(language: str) -> FixedBook:
    return FixedBook(read_contacts(sample_contacts_file(language)).contacts)
