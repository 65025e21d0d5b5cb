"""Hands a confirmed message to whatever sends it."""

from collections.abc import Callable
from contextlib import closing
from enum import StrEnum

from saydial.calls.desktop import open_link
from saydial.calls.kdeconnect import KdeConnect
from saydial.calls.uris import sms_uri
from saydial.errors import SaydialError
from saydial.settings import Settings
from saydial.translation import Message

__all__ = ["Route", "route_in", "send"]

# Ten linked SMS parts, which is as many as most networks deliver.
MOST_CHARACTERS = 1530


class Route(StrEnum):
    SMS = "sms"  # opens in the desktop's messaging program
    KDE_CONNECT = "kdeconnect"  # the phone sends it at once
    CLIPBOARD = "clipboard"
    PRACTICE = "practice"  # goes nowhere


def route_in(settings: Settings) -> Route:
    """While calls are only practised, so are messages: the contacts may be fictional."""
    if settings.call_backend == "practice":
        return Route.PRACTICE
    try:
        return Route(settings.message_backend)
    except ValueError:
        return Route.SMS


def send(settings: Settings, number: str, text: str, copy: Callable[[str], object]) -> Route:
    """`copy` puts text on the clipboard, which only the window can reach."""
    route = route_in(settings)
    if not (text := text.replace("\0", "").strip()):
        raise SaydialError(Message("messages.empty", "The message is empty."))
    if len(text) > MOST_CHARACTERS and route is not Route.CLIPBOARD:
        raise SaydialError(
            Message(
                "messages.too_long",
                "The message has {count} characters, and at most {limit} can be sent.",
                count=len(text),
                limit=MOST_CHARACTERS,
            )
        )
    match route:
        case Route.SMS:
            open_link(sms_uri(number, text))
        case Route.KDE_CONNECT:
            with closing(KdeConnect(settings.phone_device)) as phone:
                phone.send_sms(number, text)
        case Route.CLIPBOARD:
            copy(text)
    return route
