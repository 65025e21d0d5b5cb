"""What the engine raises for bad input."""

from saydial_recognizer.message import message_of


class RecognizerError(Exception):
    """Input that cannot be used. The message names the cause and is fit to show to a user."""

    @property
    def message(self) -> str:
        """What str() gives, with its id and arguments if it was raised with a Message."""
        return message_of(self)


class ModelError(RecognizerError):
    """A model file that is missing, damaged or of a later version."""


class GrammarError(RecognizerError):
    """A grammar that cannot be read or compiled."""
