"""What an import would bring, shown first, with every part of it open to change."""

from saydial.gui.contacts.preview.dialog import PreviewDialog

__all__ = ["PreviewDialog"]
