"""Where the system lets a program use the microphone.

Without that permission Windows refuses to open it, and macOS opens it and gives only silence.
"""

import sys

from saydial.translation import Message


def with_where_to_allow(problem: Message, platform: str = sys.platform) -> Message:
    if platform == "win32":
        return Message(
            "audio.allow_on_windows",
            "{problem} In Settings, under Privacy and then Microphone, let desktop apps use it.",
            problem=problem,
        )
    if platform == "darwin":
        return Message(
            "audio.allow_on_macos",
            "{problem} In System Settings, under Privacy & Security and then Microphone, "
            "turn Saydial on.",
            problem=problem,
        )
    return problem
