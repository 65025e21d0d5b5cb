"""Finding what a page has opened."""

from PySide6.QtWidgets import QDialog


def dialog(page):
    (shown,) = (each for each in page.findChildren(QDialog) if each.isVisible())
    return shown
