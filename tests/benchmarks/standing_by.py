"""The window as at login, with 1,000 contacts: how soon it listens, and its memory from then on.

python -m tests.benchmarks.standing_by [--minutes 60]

A stand-in microphone gives the talk of `commands` and `phrases`, every other recording in kitchen
noise, as fast as it is taken. Every ten minutes the window is also made to listen for a command.
"""

import argparse
import itertools
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from saydial.cli import tune_process


def resident_megabytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * 4096 / 2**20


def talk(minutes):
    """Each recording, after the second at which it starts."""
    from tests.benchmarks import speech_sets

    cases = itertools.cycle(speech_sets.cases("commands") + speech_sets.cases("phrases"))
    conditions, seconds = itertools.cycle(("clean", "12dB")), 0.0
    while seconds < 60 * minutes:
        yield seconds, (samples := speech_sets.samples(next(cases), next(conditions)))
        seconds += len(samples) / speech_sets.RATE


def measure(started, minutes):
    """Runs in the new process."""
    tune_process()
    from PySide6.QtCore import QEventLoop, QTimer

    from saydial.gui.main import OpenApplication, create_application
    from tests.support.fake_sound import FakeSound

    def wait(condition):
        while not condition():
            loop = QEventLoop()
            QTimer.singleShot(10, loop.quit)
            loop.exec()

    sound = sys.modules["sounddevice"] = FakeSound(speed=1)
    application, session = create_application(), OpenApplication()
    session.open(in_background=True)
    context = session.window.context
    wait(lambda: sound.is_recording)
    print(f"Listening after {time.time() - started:.2f} s, {time.process_time():.2f} s of CPU")
    wait(lambda: context.tasks.is_idle)
    print(f"All loaded after {time.time() - started:.2f} s, {time.process_time():.2f} s of CPU")

    sound.speed = 200
    for period, recordings in itertools.groupby(talk(minutes), lambda each: each[0] // 600):
        print(f"Minute {10 * period:.0f}: {resident_megabytes():.0f} MB", flush=True)
        context.session.listen()
        for _, samples in recordings:
            sound.microphone.hear(samples)
            wait(lambda: not sound.microphone.waiting and sound.inputs[-1].is_drained)
    print(f"Minute {minutes}: {resident_megabytes():.0f} MB")
    session.close()
    application.quit()


def main():
    from saydial.settings import update_settings
    from tests.benchmarks.window import prepare
    from tests.support.desktop import virtual_screen
    from tests.support.shared import SPEECH

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=int, default=60)
    minutes = parser.parse_args().minutes
    for _ in talk(minutes):  # Mixing in the noise takes memory, so it is done here and cached.
        pass
    with tempfile.TemporaryDirectory() as home, virtual_screen() as display:
        os.environ.update(SAYDIAL_HOME=home, DISPLAY=display, QT_QPA_PLATFORM="xcb")
        # As an installed program has its bytecode: a first run, which does not count, writes it.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(home, "bytecode"))
        prepare(Path(home), SPEECH / "contacts-en.vcf")
        update_settings(hands_free=True)
        for length, output in ((0, subprocess.DEVNULL), (minutes, None)):
            code = f"from {__spec__.name} import measure; measure({time.time()}, {length})"
            subprocess.run([sys.executable, "-c", code], check=True, stdout=output)


if __name__ == "__main__":
    main()
