"""The call service, and the back ends that it drives. See docs/internals/call-back-ends.md."""

from saydial.calls.backend import CallBackend, CallError
from saydial.calls.call import Action, Call, CallEvent, CallState, Change, Chore, Ending, Target
from saydial.calls.choice import BACKENDS, open_backend
from saydial.calls.service import CallService

__all__ = [
    "BACKENDS",
    "Action",
    "Call",
    "CallBackend",
    "CallError",
    "CallEvent",
    "CallService",
    "CallState",
    "Change",
    "Chore",
    "Ending",
    "Target",
    "open_backend",
]
