"""Usage: python -m tools.durability [--kills N] [--bytes N] [--stops N] [OPERATION...]"""

import argparse
import gc
import logging
import os
import random
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

_PLACE = "SAYDIAL_DURABILITY"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.durability")
    parser.add_argument("operations", nargs="*", metavar="OPERATION", help="default: all")
    parser.add_argument("--kills", type=int, default=1000, help="at random moments")
    parser.add_argument("--bytes", type=int, default=100, help="changed in the database")
    parser.add_argument(
        "--stops", type=int, help="writes of each operation to stop at; default: every one"
    )
    parser.add_argument("--contacts", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    return _run(arguments) if _PLACE in os.environ else _start_again_with_stops()


def _start_again_with_stops() -> int:
    # A kill leaves the system's cache intact, so a real disk would only add waiting.
    memory = "/dev/shm" if os.access("/dev/shm", os.W_OK) else None
    with (
        tempfile.TemporaryDirectory(prefix="saydial-") as build,
        tempfile.TemporaryDirectory(prefix="saydial-", dir=memory) as place,
    ):
        library, source = f"{build}/stops.so", Path(__file__).with_name("stops.c")
        subprocess.run(["cc", "-shared", "-fPIC", "-o", library, source, "-ldl"], check=True)
        environment = os.environ | {
            _PLACE: place,
            "SAYDIAL_HOME": f"{place}/user/data",
            "LD_PRELOAD": f"{os.environ.get('LD_PRELOAD', '')} {library}",
            "OPENBLAS_NUM_THREADS": "1",  # threads do not survive a fork
        }
        command = [sys.executable, "-B", "-m", "tools.durability", *sys.argv[1:]]
        return subprocess.run(command, env=environment, check=False).returncode


def _run(arguments: argparse.Namespace) -> int:
    from saydial.phrasebook.sets import phrase_set
    from tools.durability import household
    from tools.durability.trials import FAULT, Bench, Trial, change_bytes

    logging.disable()
    phrase_set.BUNDLED = Path(os.environ[_PLACE], "no bundled sets")
    household.furnish(arguments.contacts)
    bench, chance = Bench(), random.Random(arguments.seed)
    seen: list[str] = []

    def report(title: str, outcomes: Counter[str]) -> None:
        seen.extend(outcomes)
        if outcomes:
            counts = ", ".join(f"{count} {name}" for name, count in sorted(outcomes.items()))
            print(f"{title} ({outcomes.total()}): {counts}", flush=True)

    report("changed bytes", change_bytes(bench, arguments.bytes, chance))
    trials = {name: Trial(bench, name) for name in arguments.operations or household.OPERATIONS}
    gc.freeze()  # a fork's collector would copy every page
    for name, trial in trials.items():
        count = trial.writes if arguments.stops is None else min(arguments.stops, trial.writes)
        writes = [(2 * n + 1) * trial.writes // (2 * count) for n in range(count)]
        for how, by_killing in (("killed", True), ("disk full", False)):
            outcomes = Counter(trial.stop(write, by_killing=by_killing) for write in writes)
            report(f"{name}, {how}", outcomes)
    chosen = chance.choices(list(trials.values()), k=arguments.kills)
    report("kills at random", Counter(trial.kill_at_random(chance) for trial in chosen))
    return any(outcome.startswith(FAULT) for outcome in seen)


if __name__ == "__main__":
    sys.exit(main())
