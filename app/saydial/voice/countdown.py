"""The seconds in which the user can still say "cancel"."""

from collections.abc import Callable

from saydial.voice.host import Action, Host

_TICK_MS = 50


class Timer:
    """It counts ticks and does not read the clock: a stalled computer must not use it up."""

    def __init__(
        self,
        host: Host,
        seconds: float,
        *,
        is_held: Callable[[], bool],
        on_tick: Callable[[float], object],
        on_end: Action,
    ) -> None:
        self._host = host
        self._whole_ms = self._left_ms = round(1000 * seconds)
        self._is_held, self._on_tick, self._on_end = is_held, on_tick, on_end
        self._is_running = True
        host.after(_TICK_MS / 1000, self._tick)

    def rewind(self) -> None:
        self._left_ms = self._whole_ms

    def stop(self) -> None:
        self._is_running = False

    def _tick(self) -> None:
        if not self._is_running:
            return
        is_held = self._is_held()
        self._left_ms = max(self._left_ms - (0 if is_held else _TICK_MS), 0)
        self._on_tick(self._left_ms / 1000)
        if is_held or self._left_ms:
            self._host.after(_TICK_MS / 1000, self._tick)
        elif self._is_running:
            self._on_end()
