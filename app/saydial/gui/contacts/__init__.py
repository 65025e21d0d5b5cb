"""The Contacts page, and what keeps the address book current while the window runs."""

from saydial.gui.contacts.page import ContactsPage
from saydial.gui.contacts.watcher import keeper

__all__ = ["ContactsPage", "keeper"]
