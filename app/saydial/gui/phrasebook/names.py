"""What the window calls languages and controls, and which way a text runs."""

from typing import TypeVar

from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QWidget

from saydial.gui.translation import interface_language
from saydial.phrasebook.sets.languages import is_right_to_left, language_name

_Widget = TypeVar("_Widget", bound=QWidget)


def name_of(code: str) -> str:
    """Qt knows many more languages than our table, though only by their English names."""
    name, language = language_name(code, interface_language()), QLocale.codeToLanguage(code)
    is_known_to_qt = language not in (QLocale.Language.AnyLanguage, QLocale.Language.C)
    return QLocale.languageToString(language) if name == code and is_known_to_qt else name


def every_language() -> dict[str, str]:
    """Codes by name, in alphabetical order."""
    codes = {QLocale.languageToCode(language) for language in QLocale.Language} - {"", "C"}
    return dict(sorted((name_of(code), code) for code in codes))


def direction_of(text: str) -> Qt.LayoutDirection:
    directions = Qt.LayoutDirection
    return directions.RightToLeft if is_right_to_left(text) else directions.LeftToRight


def named(widget: _Widget, name: str) -> _Widget:
    """`widget`, with what a screen reader calls it."""
    widget.setAccessibleName(name)
    return widget


def menu_text(text: str) -> str:
    """For a menu item or button, where a lone ampersand would vanish."""
    return text.replace("&", "&&")
