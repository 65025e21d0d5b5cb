"""How soon contacts can be said: after a start, and after one edit.

python -m tests.benchmarks.speakable [SIZE...]

A start is a new process that opens the stored book and decodes its first audio. An edit runs from
storing a changed name until a stream that knows it has decoded its first audio.
"""

import json
import os
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from saydial.cli import tune_process

SIZES = (1_000, 10_000)
EDITS = 9


def names(count):
    """Common first names, and last names that are nearly all different and in no dictionary."""
    rng = random.Random(1)
    common = (
        "James Mary Robert Patricia John Jennifer Michael Linda David Elizabeth William Barbara "
        "Richard Susan Joseph Jessica Thomas Sarah Carlos Karen Priya Ahmed Mei Olga Kwame Sofia"
    )
    syllables = (
        "ba ber can del fer gal har jan kin lo man mor nel pat ri son ta ton vik wel zan ski"
    )
    for _ in range(count):
        family = "".join(rng.choices(syllables.split(), k=rng.choice((2, 3, 3, 3))))
        yield rng.choice(common.split()), family.title()


def measure():
    """Runs in the new process."""
    tune_process()
    from dataclasses import replace

    import numpy as np

    from saydial.contacts.book import AddressBook
    from saydial.speech_setup import SpeechSetup
    from saydial.store import open_database
    from tests.support.dialing import new_dialer

    audio = np.zeros(8000, np.int16)
    with open_database() as database:
        book = AddressBook(database)
        dialer = new_dialer(SpeechSetup(), book)
        dialer.stream().accept(audio)
        figures = {"ready": time.time(), "start_cpu": time.process_time(), "edit": [], "cpu": []}
        for contact in book.contacts()[:EDITS]:
            started, cpu = time.perf_counter(), time.process_time()
            book.update(replace(contact, family=contact.family + "berg"))
            dialer.stream().accept(audio)
            figures["edit"].append(time.perf_counter() - started)
            figures["cpu"].append(time.process_time() - cpu)
    figures["megabytes"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(json.dumps(figures))


def main(sizes):
    print("| Contacts | Start, s (CPU) | One edit, median ms (CPU) | Slowest edit, ms | Peak MB |")
    print("| --- | --- | --- | --- | --- |")
    for size in sizes:
        with tempfile.TemporaryDirectory() as folder:
            sheet = Path(folder, "contacts.csv")
            rows = (f"{a},{b},+1201{2000000 + n}\n" for n, (a, b) in enumerate(names(size)))
            sheet.write_text("First Name,Last Name,Mobile Phone\n" + "".join(rows))
            options = {"env": os.environ | {"SAYDIAL_HOME": f"{folder}/home"}, "text": True}
            importing = [sys.executable, "-m", "saydial", "contacts", "import", sheet]
            subprocess.check_output(importing, **options)
            started = time.time()
            command = [sys.executable, "-m", __spec__.name, "--measure"]
            found = json.loads(subprocess.check_output(command, **options))
        edit, cpu = (1000 * statistics.median(found[name]) for name in ("edit", "cpu"))
        print(
            f"| {size:,} | {found['ready'] - started:.2f} ({found['start_cpu']:.2f}) "
            f"| {edit:.0f} ({cpu:.0f}) | {1000 * max(found['edit']):.0f} "
            f"| {found['megabytes']:.0f} |"
        )


if __name__ == "__main__":
    measure() if sys.argv[1:] == ["--measure"] else main([*map(int, sys.argv[1:])] or SIZES)
