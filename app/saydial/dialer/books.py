"""What the dialer needs of an address book, and a book that is only a list."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Protocol

from saydial.contacts import Contact

if TYPE_CHECKING:
    from saydial.contacts.book import BookChange


class Book(Protocol):
    def __len__(self) -> int: ...

    def contacts(self) -> list[Contact]: ...

    def count_call(self, contact_id: int) -> None: ...

    def subscribe(self, listener: Callable[[BookChange], object]) -> Callable[[], None]: ...


class FixedBook:
    """Contacts that never change, and of which nothing is stored."""

    def __init__(self, contacts: Iterable[Contact]) -> None:
        self._contacts = list(contacts)

    def __len__(self) -> int:
        return len(self._contacts)

    def contacts(self) -> list[Contact]:
        return list(self._contacts)

    def count_call(self, contact_id: int) -> None:
        pass

    def subscribe(self, listener: Callable[[BookChange], object]) -> Callable[[], None]:
        return lambda: None
