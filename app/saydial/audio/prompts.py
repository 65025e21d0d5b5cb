"""Speaks prompts through the system's speech service, where there is one."""

import shutil
import subprocess
import sys
import threading
import time
from contextlib import suppress

from saydial.languages import DEFAULT_LANGUAGE, LANGUAGES
from saydial.processes import child_environment

__all__ = ["can_speak", "speak", "speak_with"]

# A service that hangs must not hold up a call for long.
_START_SECONDS = 4.0
_SECONDS_PER_CHARACTER = 0.3

POWERSHELL = ("powershell", "-NoProfile", "-NonInteractive", "-Command")
SAPI_SPEAKER = (
    "[Console]::InputEncoding = [Text.Encoding]::UTF8; Add-Type -AssemblyName System.Speech; "
    "$speaker = New-Object System.Speech.Synthesis.SpeechSynthesizer; "
)
_SAPI_SCRIPT = SAPI_SPEAKER + (
    "$speaker.GetInstalledVoices() "
    "| Where-Object {{ $_.VoiceInfo.Culture.TwoLetterISOLanguageName -eq '{language}' }} "
    "| Select-Object -First 1 | ForEach-Object {{ $speaker.SelectVoice($_.VoiceInfo.Name) }}; "
    "$speaker.Speak([Console]::In.ReadToEnd())"
)


def can_speak() -> bool:
    return shutil.which(command(DEFAULT_LANGUAGE)[0]) is not None


def command(language: str, platform: str = sys.platform) -> list[str]:
    """A program that speaks its standard input, so that no name is ever read as an option."""
    language = language if language in LANGUAGES else DEFAULT_LANGUAGE
    if platform == "darwin":
        voice = LANGUAGES[language].mac_voice
        return ["say", "-v", voice] if voice else ["say"]
    if platform == "win32":
        return [*POWERSHELL, _SAPI_SCRIPT.format(language=language)]
    return ["spd-say", "--wait", "--pipe-mode", "--application-name=saydial", f"-l{language}"]


def speak(text: str, language: str, stop: threading.Event) -> bool:
    """Return when `text` has been spoken (True), or cannot be, or `stop` is set."""
    return speak_with(command(language), text, stop)


def speak_with(arguments: list[str], text: str, stop: threading.Event) -> bool:
    process = _start(arguments)
    if process is None:
        return False
    with process:
        assert process.stdin
        with suppress(OSError):
            process.stdin.write(plain_speech(text).encode() + b"\n")
            process.stdin.close()
        deadline = time.monotonic() + _START_SECONDS + _SECONDS_PER_CHARACTER * len(text)
        while process.poll() is None:
            if stop.wait(0.02) or time.monotonic() > deadline:
                process.kill()
                # speech-dispatcher goes on speaking when its client has gone.
                if arguments[0] == "spd-say" and (silencer := _start(["spd-say", "--stop"])):
                    _reap(silencer)
                return False
    return process.returncode == 0


def plain_speech(text: str) -> str:
    """Without what the services take for commands: "!-!" at the start, "[[...]]" and markup."""
    return " ".join(text.translate(dict.fromkeys(map(ord, "[]<>"), " ")).split()).lstrip("!-")


def _start(arguments: list[str]) -> subprocess.Popen[bytes] | None:
    try:
        return subprocess.Popen(
            arguments,
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env=child_environment(),
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError:
        return None


def _reap(process: subprocess.Popen[bytes]) -> None:
    with process:
        try:
            process.communicate(timeout=1)
        except subprocess.TimeoutExpired:
            process.kill()
