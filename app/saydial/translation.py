"""Puts a Message into the user's language, without Qt. See docs/internals/translations.md."""

import tomllib
from functools import cache

from saydial_recognizer.message import Message, located, message_of
from saydial_recognizer.resources import RESOURCES

__all__ = ["TRANSLATIONS", "Message", "located", "message_of", "translate"]

TRANSLATIONS = RESOURCES / "translations"


def translate(message: str | BaseException, language: str) -> str:
    """Plain text is left as it is, and a message that has no translation stays in English."""
    if isinstance(message, BaseException):
        message = message_of(message)
    if not isinstance(message, Message):
        return message
    area, _, name = message.id.partition(".")
    arguments = {
        field: translate(value, language) if isinstance(value, Message) else value
        for field, value in message.arguments.items()
    }
    return _catalogue(language, area).get(name, message.template).format_map(arguments)


@cache
def _catalogue(language: str, area: str) -> dict[str, str]:
    path = TRANSLATIONS / language / f"{area}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
