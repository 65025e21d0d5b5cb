"""What the back ends that reach a phone have in common."""

from collections.abc import Sequence
from typing import NamedTuple

from saydial.calls.backend import CallError
from saydial.translation import Message


class Phone(NamedTuple):
    id: str
    name: str


def pick_phone(phones: Sequence[Phone], wanted: str, if_none: str) -> Phone:
    """The phone with the id or name `wanted`, or the only one. It never guesses among several."""
    if not phones:
        raise CallError(if_none)
    matches = [
        phone
        for phone in phones
        if wanted.casefold() in ("", phone.id.casefold(), phone.name.casefold())
    ]
    if len(matches) == 1:
        return matches[0]
    listing = ", ".join(id if id == name else f"{name} ({id})" for id, name in phones)
    if matches:
        raise CallError(
            Message(
                "calls.several_phones",
                "Several phones are connected; name one in the settings: {listing}.",
                listing=listing,
            )
        )
    raise CallError(
        Message(
            "calls.phone_not_connected",
            "The phone “{wanted}” is not connected. These are: {listing}.",
            wanted=wanted,
            listing=listing,
        )
    )


def no_call_began() -> Message:
    return Message("calls.no_call_began", "The phone has started no call. Look at its screen.")
