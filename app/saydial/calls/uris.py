"""Numbers and messages as URIs. Nothing but the keys of a telephone gets into a number."""

import re
from urllib.parse import quote

from saydial.calls.backend import CallError
from saydial.translation import Message

_NUMBER = re.compile(r"[0-9*#+]{1,64}")
_EXTENSION = re.compile(r"[0-9*#,]{0,64}")


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text)) and any(map(str.isdigit, text))


def checked_keys(keys: str) -> str:
    """Keys to send in a call, where a comma is a pause."""
    if not keys or not _EXTENSION.fullmatch(keys):
        raise CallError(
            Message("calls.bad_keys", "“{keys}” are not the keys of a telephone.", keys=keys)
        )
    return keys


def checked(number: str, extension: str = "") -> str:
    """The number, once it and its extension are known to hold only keys."""
    if not is_number(number):
        raise CallError(
            Message(
                "calls.bad_number", "“{number}” is not a number that can be dialed.", number=number
            )
        )
    if not _EXTENSION.fullmatch(extension):
        raise CallError(
            Message(
                "calls.bad_extension",
                "“{extension}” is not an extension that can be dialed.",
                extension=extension,
            )
        )
    return number


def escaped(number: str) -> str:
    """A bare # would start the URI's fragment, and the rest of the number would be lost."""
    return quote(checked(number), safe="+*")


def tel_uri(number: str, extension: str = "") -> str:
    """As in RFC 3966, whose extensions are digits only: others follow a pause."""
    if not extension.isdecimal():
        return keypad_uri(number, extension)
    return f"tel:{escaped(checked(number, extension))};ext={extension}"


def keypad_uri(number: str, extension: str = "") -> str:
    """As a phone's own dialer takes it: each comma is a pause before the keys that follow."""
    after_answer = ",," + quote(extension, safe="*,") if extension else ""
    return f"tel:{escaped(checked(number, extension))}{after_answer}"


def sms_uri(number: str, text: str) -> str:
    """As in RFC 5724."""
    return f"sms:{escaped(number)}?body={quote(text, safe='', errors='replace')}"
