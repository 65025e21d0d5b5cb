"""What the window calls languages and controls, and which way a text runs."""

from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from saydial.gui.translation import interface_language
from saydial.phrasebook.sets.languages import LANGUAGES, is_right_to_left, language_name, names_in

_Widget = TypeVar("_Widget", bound=QWidget)


def name_of(code: str) -> str:
    return language_name(code, interface_language())


def every_language() -> dict[str, str]:
    """Codes by name, in alphabetical order."""
    codes = {*LANGUAGES, *names_in(interface_language())}
    return dict(sorted((name_of(code), code) for code in codes))


def direction_of(text: str) -> Qt.LayoutDirection:
    directions = Qt.LayoutDirection
    return directions.RightToLeft if is_right_to_left(text) else directions.LeftToRight


def directed(text: str) -> str:
    """For a label, which goes by its first letter: with a mark before it, if that would mislead."""
    first = next((letter for letter in text if letter.isalpha()), "")
    if is_right_to_left(first) == is_right_to_left(text):
        return text
    return ("\N{RIGHT-TO-LEFT MARK}" if is_right_to_left(text) else "\N{LEFT-TO-RIGHT MARK}") + text


def named(widget: _Widget, name: str) -> _Widget:
    """`widget`, with what a screen reader calls it."""
    widget.setAccessibleName(name)
    return widget


def menu_text(text: str) -> str:
    """For a menu item or button, where a lone ampersand would vanish."""
    return text.replace("&", "&&")
