"""The Contacts page, and what keeps the address book current while the window runs."""

from saydial.gui.contacts.page import ContactsPage
from saydial.gui.contacts.watcher import contacts_watcher

__all__ = ["ContactsPage", "contacts_watcher"]
