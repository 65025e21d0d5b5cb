"""Feeds damaged files to the readers, and keeps one file for each way in which they fail."""

import argparse
import faulthandler
import itertools
import os
import signal
import sys
import time
import traceback
from pathlib import Path

from tests.fuzz.targets import TARGETS
from tests.fuzz.trial import arrays_on_the_heap, is_accepted

SLOWEST_CPU_SECONDS = 5
# Native code does not see a signal, so it is stopped by the clock on the wall.
HUNG_SECONDS = 120


def too_slow(*_):
    raise AssertionError(f"one file took over {SLOWEST_CPU_SECONDS} s")


def fuzz(name, seconds, first, folder):
    """Returns the number of finds. After a crash, the file that caused it is `NAME.input`."""
    target, path = TARGETS[name], folder / f"{name}.input"
    path.write_bytes(seed := target.seed(folder))
    target.use(path)
    finds, accepted, end = set(), 0, time.process_time() + seconds
    for number in itertools.count(first):
        if time.process_time() > end:
            break
        faulthandler.dump_traceback_later(HUNG_SECONDS, exit=True)
        signal.setitimer(signal.ITIMER_PROF, SLOWEST_CPU_SECONDS)
        try:
            accepted += is_accepted(target, seed, number, path)
        except Exception as error:
            cause = error.__cause__ or error
            place = traceback.extract_tb(cause.__traceback__)[-1]
            if (find := (type(cause), place.filename, place.lineno)) not in finds:
                finds.add(find)
                print(f"Kept {path.replace(folder / f'{name}-{number}')}")
                traceback.print_exception(cause, limit=-3, chain=False, file=sys.stdout)
    signal.setitimer(signal.ITIMER_PROF, 0)
    faulthandler.cancel_dump_traceback_later()
    print(
        f"{name}: {number - first:,} files, {accepted:,} accepted, {len(finds)} finds", flush=True
    )
    return len(finds)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--readers", nargs="+", default=list(TARGETS), choices=TARGETS)
    parser.add_argument("--seconds", type=float, default=120, help="of CPU for each reader")
    parser.add_argument("--first", type=int, default=0, help="the number of the first file")
    parser.add_argument("--folder", type=Path, default=Path("build/fuzz"), help="for the finds")
    arguments = parser.parse_args()
    folder = arguments.folder.absolute()
    folder.mkdir(parents=True, exist_ok=True)
    os.environ["SAYDIAL_HOME"] = str(folder / "home")
    signal.signal(signal.SIGPROF, too_slow)
    with arrays_on_the_heap():
        finds = [fuzz(n, arguments.seconds, arguments.first, folder) for n in arguments.readers]
    sys.exit(any(finds))


if __name__ == "__main__":
    main()
