"""How soon the window is ready, in how much memory, and how soon a result follows the key.

Each run is a new process under Xvfb with 1,000 contacts. The microphone is a stand-in that gives
synthetic speech in real time, so the figures leave out the sound system's own delay.
"""

import argparse
import json
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from saydial.cli import tune_process

UTTERANCES = 5
FIGURES = {
    "painted": "start to window painted, ms",
    "speakable": "start to contacts speakable, ms",
    "cpu": "CPU time until then, ms",
    "megabytes": "peak memory until then, MB",
    "results": "key release to result, ms",
    "all_pages": "peak memory with every page opened, MB",
}


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def measure(started, recording):
    """Runs in the new process."""
    tune_process()
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    from saydial.gui.main import OpenApplication, create_application

    def wait(condition):
        while not condition():
            loop = QEventLoop()
            QTimer.singleShot(1, loop.quit)
            loop.exec()

    application = create_application()
    session = OpenApplication()
    session.open()
    window = session.window
    wait(window.windowHandle().isExposed)
    window.repaint()
    figures = {"painted": 1000 * (time.time() - started), "results": []}
    wait(lambda: window.context.tasks.is_idle)
    window.context.dialing.dialer.prepare()
    figures["speakable"] = 1000 * (time.time() - started)
    figures |= {"cpu": 1000 * time.process_time(), "megabytes": peak_megabytes()}

    from PySide6.QtTest import QTest

    from saydial.audio.files import read_audio
    from tests.support.fake_sound import FakeSound

    sound = sys.modules["sounddevice"] = FakeSound(speed=1)
    speech = read_audio(recording)
    for _ in range(UTTERANCES):
        sound.microphone.hear(speech)
        QTest.keyPress(window.dial.talk.button, Qt.Key.Key_Space)
        spoken = time.monotonic() + len(speech) / 16_000 + 0.2
        wait(lambda spoken=spoken: time.monotonic() > spoken)
        released = time.perf_counter()
        QTest.keyRelease(window.dial.talk.button, Qt.Key.Key_Space)
        wait(window.dial.card.isVisible)
        window.repaint()
        figures["results"].append(1000 * (time.perf_counter() - released))
        window.dial.escape()
        window.dial.escape()
    for name in window.sidebar.titles:
        window.show_page(name)
        wait(lambda: window.context.tasks.is_idle)
    figures["all_pages"] = peak_megabytes()
    session.close()
    application.quit()
    print(json.dumps(figures))


def prepare(home, contacts):
    from saydial.contacts.book import AddressBook
    from saydial.settings import update_settings
    from saydial.store import open_database

    update_settings(
        first_start_done=True, call_backend="practice", region="US", spoken_prompts=False
    )
    with open_database() as database:
        book = AddressBook(database)
        book.import_file(contacts)
        name = book.contacts()[0].name
    subprocess.run(
        ["espeak-ng", "-v", "en-us", "-w", home / "call.wav", f"call {name}"], check=True
    )
    return home / "call.wav"


def main():
    from tests.support.desktop import virtual_screen
    from tests.support.shared import SPEECH

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--contacts", type=Path, default=SPEECH / "contacts-en.vcf")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as home, virtual_screen() as display:
        os.environ.update(SAYDIAL_HOME=home, DISPLAY=display, QT_QPA_PLATFORM="xcb")
        # As an installed program has its bytecode: a first run, which is not counted, writes it.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(home, "bytecode"))
        recording = prepare(Path(home), arguments.contacts)
        code = "import sys; from tests.benchmarks.window import measure;"
        code += "measure(float(sys.argv[1]), sys.argv[2])"
        runs = [
            json.loads(
                subprocess.check_output([sys.executable, "-c", code, str(time.time()), recording])
            )
            for _ in range(1 + arguments.runs)
        ][1:]
    print("| Figure | Median | Worst |\n| --- | --- | --- |")
    for key, title in FIGURES.items():
        values = [v for run in runs for v in (run[key] if key == "results" else [run[key]])]
        print(f"| {title} | {statistics.median(values):.0f} | {max(values):.0f} |")


if __name__ == "__main__":
    main()
