"""What the application raises for bad input."""

from saydial.translation import message_of


class SaydialError(Exception):
    """Something the user can mend. The message names the cause and is shown as it is."""

    @property
    def message(self) -> str:
        """What str() gives, with its id and arguments if it was raised with a Message."""
        return message_of(self)
