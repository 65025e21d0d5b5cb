"""What can go wrong with an account."""

from saydial.errors import SaydialError
from saydial.translation import Message


class SyncError(SaydialError):
    pass


class UnreachableError(SyncError):
    """As when the computer is offline, which is no cause for alarm."""


class PasswordError(SyncError):
    """It is missing or wrong, and trying again will not help."""


class StatusError(SyncError):
    """The server was reached, and would not do it."""

    def __init__(self, host: str, status: int) -> None:
        super().__init__(
            Message(
                "sync.status",
                "{host} did not answer as a CardDAV server (HTTP {status})",
                host=host,
                status=status,
            )
        )
        self.status = status


class OtherHostError(SyncError):
    """The server points to another, which gets no password unless the user agrees."""

    def __init__(self, origin: str) -> None:
        super().__init__(
            Message(
                "sync.other_host",
                "the server points to {origin}, which is not trusted with your password",
                origin=origin,
            )
        )
        self.origin = origin
