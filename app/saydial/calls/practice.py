"""A line that calls nobody."""

from saydial.calls.backend import CallBackend
from saydial.calls.uris import tel_uri
from saydial.translation import Message


class Practice(CallBackend):
    name = "practice"
    title = "Practice"
    is_practice = True

    def __init__(self) -> None:
        self.dialed: list[str] = []

    def check(self) -> str:
        return Message("calls.practice_description", "Shows what it would dial, and calls nobody.")

    def dial(self, number: str, extension: str = "") -> None:
        self.dialed.append(tel_uri(number, extension))

    def hang_up(self) -> None:
        """Succeeds, so that the command can be practised too."""
