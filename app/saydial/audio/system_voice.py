"""Reads text in any language for which the system has a voice, and never with another's voice."""

import re
import subprocess
import sys
import threading
from dataclasses import dataclass
from functools import cache

from saydial.audio.prompts import POWERSHELL, SAPI_SPEAKER, speak_with
from saydial.processes import child_environment

__all__ = ["TextToRead", "Voice", "read", "voice_for"]

_LISTING_SECONDS = 30
_MAC_WORDS_A_MINUTE = 175
# macOS lists these joke and robot voices among the others, and some of them first.
_MAC_NOVELTY = re.compile(
    r"(Albert|Bad News|Bahh|Bells|Boing|Bubbles|Cellos|Eddy|Flo|Fred|Good News|Grandma|Grandpa"
    r"|Jester|Junior|Kathy|Organ|Ralph|Reed|Rocko|Sandy|Shelley|Superstar|Trinoids|Whisper|Wobble"
    r"|Zarvox) "
)
# Each system's command that lists its voices, and the shape of a line of that list.
_LISTINGS = {
    "darwin": (["say", "-v", "?"], r"(?P<name>\w.*?)\s+(?P<tag>[a-z]{2,3}[_-]\w+)\s+#.*"),
    "win32": (
        [
            *POWERSHELL,
            SAPI_SPEAKER + "$speaker.GetInstalledVoices() | Where-Object Enabled "
            "| ForEach-Object { $_.VoiceInfo.Culture.Name }",
        ],
        r"(?P<name>(?P<tag>[a-z]{2,3}(-\w+)*))",
    ),
    "linux": (
        ["spd-say", "--list-synthesis-voices"],
        r"\s*(?P<name>.*\S)\s+(?P<tag>[a-z]{2,3}(-[\w-]+)?)\s+\S+",
    ),
}


@dataclass(frozen=True)
class Voice:
    name: str
    tag: str
    """Its language, as the system writes it."""


@dataclass(frozen=True)
class TextToRead:
    text: str
    voice: Voice
    speed: float = 1.0

    def command(self, platform: str = sys.platform) -> list[str]:
        """A program that speaks its standard input."""
        if platform == "darwin":
            rate = round(_MAC_WORDS_A_MINUTE * self.speed)
            return ["say", "-v", self.voice.name, "-r", str(rate)]
        if platform == "win32":
            script = (
                "$voice = $speaker.GetInstalledVoices() | Where-Object "
                f"{{ $_.Enabled -and $_.VoiceInfo.Culture.Name -eq '{self.voice.tag}' }} "
                "| Select-Object -First 1; $speaker.SelectVoice($voice.VoiceInfo.Name); "
                f"$speaker.Rate = {round(10 * (self.speed - 1))}; "
                "$speaker.Speak([Console]::In.ReadToEnd())"
            )
            return [*POWERSHELL, f"$ErrorActionPreference = 'Stop'; {SAPI_SPEAKER}{script}"]
        options = [f"-l{self.voice.tag}", f"--rate={round(100 * (self.speed - 1))}"]
        return ["spd-say", "--wait", "--pipe-mode", "--application-name=saydial", *options]


def voice_for(language: str) -> Voice | None:
    """That of the same region, or else of the usual one. The first call is slow."""
    from babel.core import get_global

    wanted = _subtags(language)
    usual = _subtags(get_global("likely_subtags").get(wanted[0], language))
    ranks = {(wanted[0], usual[-1]): 1, (wanted[0],): 2, tuple(wanted): 3}
    same = [voice for voice in installed_voices() if _subtags(voice.tag)[0] == wanted[0]]
    return max(same, key=lambda voice: ranks.get(tuple(_subtags(voice.tag)), 0), default=None)


def read(reading: TextToRead, stop: threading.Event) -> bool:
    """Whether it was read to its end."""
    return speak_with(reading.command(), reading.text, stop)


def installed_voices() -> tuple[Voice, ...]:
    """A failure is not remembered: the service may only have been slow to start."""
    try:
        return _ask_for_voices()
    except (OSError, subprocess.SubprocessError):
        return ()


@cache
def _ask_for_voices() -> tuple[Voice, ...]:
    listing = subprocess.run(
        _listing(sys.platform)[0],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=_LISTING_SECONDS,
        check=True,
        env=child_environment(),
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ).stdout
    return parse_voices(listing.decode(errors="replace"), sys.platform)


def parse_voices(listing: str, platform: str) -> tuple[Voice, ...]:
    """The first plain voice of each language and region."""
    lines = (re.fullmatch(_listing(platform)[1], line) for line in listing.splitlines())
    voices: dict[str, Voice] = {}
    for line in sorted(filter(None, lines), key=lambda line: bool(_MAC_NOVELTY.match(line[0]))):
        voices.setdefault(line["tag"], Voice(line["name"], line["tag"]))
    return tuple(voices.values())


def _listing(platform: str) -> tuple[list[str], str]:
    return _LISTINGS.get(platform, _LISTINGS["linux"])


def _subtags(tag: str) -> list[str]:
    """A language may have several codes: eSpeak calls Mandarin `cmn`."""
    from babel.core import get_global

    base, *rest = tag.lower().replace("_", "-").split("-")
    return [get_global("language_aliases").get(base, base).partition("_")[0], *rest]
