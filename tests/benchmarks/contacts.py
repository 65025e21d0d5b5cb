"""Time and memory of the address book as it grows: python -m tests.benchmarks.contacts [SIZE...]

Each size runs in a process of its own, on a made-up book in which every tenth name is Chinese.
"""

import argparse
import json
import os
import random
import resource
import subprocess
import sys
import tempfile
import time
from dataclasses import replace

SYLLABLES = ["an", "bel", "cor", "da", "el", "fin", "gar", "ha", "jo", "ka", "lin", "mar", "son"]
CHARACTERS = "王李张刘陈杨黄赵伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚"


def made_up_vcards(count):
    chance = random.Random(count)
    for index in range(count):
        family, given = ("".join(chance.choices(SYLLABLES, k=3)).title() for _ in range(2))
        if index % 10 == 0:
            family, given = chance.choice(CHARACTERS[:8]), "".join(chance.choices(CHARACTERS, k=2))
        yield (
            f"BEGIN:VCARD\r\nVERSION:3.0\r\nN:{family};{given};;;\r\nFN:{given} {family}\r\n"
            f"TEL;TYPE=CELL:(201) {200 + index // 10_000}-{index % 10_000:04}\r\n"
            + f"TEL;TYPE=WORK:+44 20 7946 {index % 10_000:04}\r\n" * (index % 2)
            + f"EMAIL:person{index}@example.com\r\nEND:VCARD\r\n"
        )


def measure(count, clock):
    from saydial.contacts.book import AddressBook
    from saydial.contacts.formats.reading import Choices, read_contacts
    from saydial.paths import data_folder
    from saydial.store import open_database

    figures = {"contacts": count}

    def timed(name, work):
        start = clock()
        result = work()
        figures[f"{name} (ms)"] = round(1000 * (clock() - start))
        return result

    path = data_folder() / "book.vcf"
    path.write_bytes("".join(made_up_vcards(count)).encode())
    with open_database() as database:
        timed("read", lambda: read_contacts(path))
        book = AddressBook(database)
        report = timed("import", lambda: book.import_file(path, Choices("US")))
        again = timed("import again", lambda: book.import_file(path, Choices("US")))
        assert len(report.added) == again.unchanged == count
        book = timed("load", lambda: AddressBook(database))
        timed("first sort", book.search)
        timed("search", lambda: book.search("mar"))
        edited = replace(book.get(1), nicknames=("Skip",))
        timed("edit", lambda: book.update(edited))
    unit = 1e6 if sys.platform == "darwin" else 1e3
    figures["peak memory (MB)"] = round(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit)
    return figures


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sizes", nargs="*", type=int, default=[1000, 10_000])
    parser.add_argument("--cpu", action="store_true", help="CPU time, for a busy machine")
    parser.add_argument("--child", action="store_true", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.child:
        clock = time.process_time if arguments.cpu else time.perf_counter
        print(json.dumps(measure(arguments.sizes[0], clock)))
        return
    rows = []
    for size in arguments.sizes:
        command = [sys.executable, "-m", __spec__.name, "--child", str(size)]
        with tempfile.TemporaryDirectory() as home:
            environment = os.environ | {"SAYDIAL_HOME": home}
            output = subprocess.check_output(command + ["--cpu"] * arguments.cpu, env=environment)
        rows.append(json.loads(output))
    for cells in (rows[0], ["---"] * len(rows[0]), *(row.values() for row in rows)):
        print("|", " | ".join(map(str, cells)), "|")


if __name__ == "__main__":
    main()
