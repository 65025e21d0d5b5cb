"""The session's side of the call service."""

from saydial.voice.telephone.companion import Telephone, is_silent
from saydial.voice.telephone.wording import CallWording, duration

__all__ = ["CallWording", "Telephone", "duration", "is_silent"]
