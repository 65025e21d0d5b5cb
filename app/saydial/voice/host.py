"""All that the session needs of the world: a clock, workers, a microphone and a loudspeaker."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol, TypeVar

from saydial.audio.capture import CapturedUtterance, Spotter, Stream
from saydial.audio.cues import Cue
from saydial.audio.samples import Samples
from saydial.audio.system_voice import TextToRead

T = TypeVar("T")
Action = Callable[[], object]


@dataclass(frozen=True)
class ListeningRequest:
    """One utterance to hear. Unless the session stops it, one of the last three is called."""

    open_stream: Callable[[], Stream]  # runs on the microphone's thread, and may take its time
    pause_ms: int
    limit_seconds: float
    held: bool
    cue: bool
    on_level: Callable[[float], object]
    on_words: Callable[[str], object]
    on_heard: Callable[[CapturedUtterance], object]
    on_failed: Callable[[str], object]
    on_dropped: Action  # something else took the microphone, or there is none to take


class Listening(Protocol):
    """An utterance under way. While it is `held`, no pause ends it."""

    held: bool

    @property
    def has_speech(self) -> bool: ...

    def finish(self) -> None: ...


class Host(Protocol):
    """The window, the terminal or a test. Every callback comes on the session's thread."""

    @property
    def language(self) -> str:
        """That of the interface, in which prompts are worded."""

    def now(self) -> float: ...

    def after(self, seconds: float, action: Action) -> None: ...

    def post(self, action: Action) -> None:
        """The only method that another thread may call."""

    def run(
        self,
        work: Callable[[], T],
        on_done: Callable[[T], object] | None = None,
        on_error: Callable[[str], object] | None = None,
        *,
        queue: str | None = None,
    ) -> object:
        """Work that names the same queue runs in order. With no `on_error`, the host reports."""

    def listen(self, request: ListeningRequest) -> Listening: ...

    def stop_listening(self) -> None: ...

    def watch(self, spotter: Spotter | None, on_spotted: Callable[[Any], object]) -> None:
        """Between utterances, give the spotter all that the microphone hears."""

    @property
    def is_speaking(self) -> bool: ...

    def say(self, text: str, language: str, on_done: Action) -> None:
        """`on_done` comes unless this is stopped or replaced: at once, if nothing can be said."""

    def play(self, samples: Samples, rate: int, on_done: Action) -> None: ...

    def read(self, reading: TextToRead, on_done: Action, on_failed: Action) -> None:
        """With the system's voice, and unlike a prompt whatever the settings say."""

    def cue(self, cue: Cue) -> None: ...

    def stop_speaking(self) -> None: ...

    def shows_dialog(self) -> bool:
        """Whether a dialog that has no mode of its own is in front."""

    def store(self, **settings: Any) -> None:
        """Change settings, which come back through `Session.configure`."""

    def copy(self, text: str) -> None:
        """Put text on the clipboard."""
