"""Each trial forks this process, which has imported everything, on a fresh copy of the data."""

import ctypes
import os
import random
import shutil
import traceback
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path

from saydial.errors import SaydialError
from saydial.paths import DATABASE, data_folder
from saydial.store import DamagedDatabaseError, backup, open_database
from saydial.store.history import CallHistory, CallRecord
from tools.durability import household

FAULT = "FAULT"

_REFUSED, _CRASHED = 1, 2
_stops = ctypes.CDLL(None)


class Bench:
    """The furnished folder, to which every trial goes back."""

    def __init__(self) -> None:
        self._live = data_folder().parent
        self._original = shutil.copytree(self._live, self._live.with_name("original"))

    def reset(self) -> None:
        shutil.rmtree(self._live)
        shutil.copytree(self._original, self._live)


class Trial:
    """One operation, with what it finds and leaves when nothing stops it."""

    def __init__(self, bench: Bench, name: str) -> None:
        self._bench, self._operation = bench, household.OPERATIONS[name]
        bench.reset()
        self._before = household.state()
        bench.reset()
        _stops.stop_at(ctypes.c_long(-1), False)
        self._operation()  # here, so that what it imports is there for the forks
        self.writes: int = _stops.calls_made()
        self._after = household.state()
        if self._after == self._before:
            raise RuntimeError(f"{name} changes nothing that is looked at")

    def stop(self, write: int, *, by_killing: bool) -> str:
        return self._judge(lambda: _stops.stop_at(ctypes.c_long(write), by_killing))

    def kill_at_random(self, chance: random.Random) -> str:
        """Within two milliseconds of any write. A try that ends before its kill is not counted."""
        while True:
            write, delay = ctypes.c_long(chance.randrange(self.writes)), chance.randint(1, 2000)
            outcome = self._judge(partial(_stops.kill_after, write, delay))
            if outcome != "done":
                return outcome

    def _judge(self, arm: Callable[[], object]) -> str:
        self._bench.reset()
        status = self._fork(arm)
        if status == _CRASHED:
            return f"{FAULT}: no clear message"
        try:
            found = household.state()
        except Exception as error:
            return f"{FAULT}: {error!r}"
        if found == self._after:
            return "new" if status else "done"
        return "old" if status and found == self._before else f"{FAULT}: not whole"

    def _fork(self, arm: Callable[[], object]) -> int:
        if child := os.fork():
            return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        status = 0
        try:
            arm()
            self._operation()
        except SaydialError:
            status = _REFUSED
        except BaseException:
            status = _CRASHED
            _stops.stop_at(ctypes.c_long(-1), False)
            traceback.print_exc()
        os._exit(status)


def change_bytes(bench: Bench, count: int, chance: random.Random) -> Counter[str]:
    """Every other change falls on a byte that is not zero, since much of the file is unused."""
    path = data_folder() / DATABASE
    bench.reset()
    sound, rows = path.read_bytes(), household.rows(path)
    used = [position for position, byte in enumerate(sound) if byte]
    outcomes: Counter[str] = Counter()
    for number in range(count):
        bench.reset()
        damaged = bytearray(sound)
        position = chance.choice(used) if number % 2 else chance.randrange(len(sound))
        damaged[position] ^= chance.choice((1 << chance.randrange(8), chance.randrange(1, 256)))
        path.write_bytes(damaged)
        try:
            outcomes[_outcome_of_damage(path, rows)] += 1
        except Exception as error:
            outcomes[f"{FAULT} at byte {position}: {error!r}"] += 1
    return outcomes


def _outcome_of_damage(path: Path, rows: object) -> str:
    try:
        with open_database() as database:
            is_same = household.rows(path) == rows
            CallHistory(database).add(CallRecord(number="112"))
    except DamagedDatabaseError as damage:
        if not damage.backup:
            return f"{FAULT}: no backup offered"
        backup.restore(damage.backup)
        return "reported and restored" if household.rows(path) == rows else f"{FAULT}: bad backup"
    return "harmless" if is_same else f"{FAULT}: unnoticed"
