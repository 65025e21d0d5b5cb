"""Installs, uses, upgrades and uninstalls Saydial, on Windows or under Wine.

It takes over the tel: links and Saydial's registry entries, so it is for a throwaway system.
"""

import argparse
import ctypes
import json
import os
import subprocess
import sys
import tempfile
import time
import winreg
from collections.abc import Callable
from pathlib import Path

from saydial import autostart, instance
from saydial.settings import update_settings

sys.path.insert(0, str(Path(__file__).parents[1]))
from scores import SAMPLES, SENTENCES, recognized

PATIENCE_SECONDS = 180
HANDLER = """import json, os, sys
with open(sys.argv[1], "w") as file:
    json.dump({"link": sys.argv[2], "environment": dict(os.environ)}, file)
"""


def check(is_true: object, claim: str) -> None:
    if not is_true:
        sys.exit(f"FAILED: {claim}")
    print(f"ok: {claim}", flush=True)


def eventually(condition: Callable[[], object]) -> object:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := condition()) and time.monotonic() < deadline:
        time.sleep(0.5)
    return found


def window() -> int:
    handle = ctypes.windll.user32.FindWindowW(None, "Saydial")
    return handle if ctypes.windll.user32.IsWindowVisible(handle) else 0


class Trial:
    def __init__(self, installer: Path, scratch: Path) -> None:
        self.installer, self.scratch = installer.resolve(), scratch
        self.folder = scratch / "Program Files 程序" / "语音 Saydial"
        self.program = self.folder / "saydial.exe"
        self.data = scratch / "用户 data"
        os.environ["SAYDIAL_HOME"] = str(self.data)
        # The program must bring all its libraries, and find none beside this Python.
        os.environ["PATH"] = os.path.expandvars(r"%SystemRoot%\system32;%SystemRoot%")

    def saydial(self, *words: str | Path) -> str:
        return subprocess.check_output([self.program, *words], encoding="utf-8")

    def install(self) -> None:
        subprocess.run(f'"{self.installer}" /S /D={self.folder}', check=True)
        check(self.program.exists(), "it installs into a path with spaces and Chinese letters")

    def use_the_command_line(self, reference: Path | None) -> None:
        print(self.saydial("doctor"))
        for language in SENTENCES if reference else ():
            expected = json.loads((reference / f"{language}.json").read_bytes())["recognized"]
            found = recognized([self.program], reference, language)
            check(found == expected, f"it hears as the reference does: {found}")
        phrase = self.saydial("recognize", "--phrases", "travel", SAMPLES / "en/phrase-1.opus")
        check(phrase.strip(), f"it finds a phrase: {phrase.strip()}")
        for language in SENTENCES:
            self.saydial("contacts", "import", SAMPLES / f"contacts-{language}.vcf")
        check("张伟" in self.saydial("contacts", "list"), "Chinese names pass through a pipe")

    def dial(self) -> None:
        handler, report = self.scratch / "handler.py", self.scratch / "dialled.json"
        handler.write_text(HANDLER, encoding="utf-8")
        command = f'"{sys.executable}" "{handler}" "{report}" "%1"'
        # Wine does not merge the user's classes into the machine's.
        with winreg.CreateKey(winreg.HKEY_CLASSES_ROOT, "tel") as key:
            winreg.SetValueEx(key, "URL Protocol", 0, winreg.REG_SZ, "")
            winreg.SetValue(key, r"shell\open\command", winreg.REG_SZ, command)
        self.saydial("dial", SAMPLES / "en/dial-1-name-and-label.opus")
        check(eventually(lambda: report.exists() and report.stat().st_size), "the handler ran")
        got = json.loads(report.read_bytes())
        check(got["link"] == "tel:+12015550111", f"it was given {got['link']}")
        leaked = [name for name, value in got["environment"].items() if "_internal" in value]
        check(not leaked, f"none of our paths reached it {leaked or ''}")

    def open_the_window(self, screenshot: Path | None) -> subprocess.Popen[bytes]:
        update_settings(first_start_done=True)
        process = subprocess.Popen([self.folder / "saydialw.exe"])
        check(eventually(window), "the window opens")
        self.saydial("listen")
        second = subprocess.run([self.folder / "saydialw.exe"], timeout=PATIENCE_SECONDS)
        check(second.returncode == 0 and process.poll() is None, "a second start finds the first")
        if screenshot:
            from PySide6.QtGui import QGuiApplication

            QGuiApplication([]).primaryScreen().grabWindow(window()).save(str(screenshot))
        return process

    def upgrade(self, running: subprocess.Popen[bytes]) -> None:
        (stale := self.folder / "_internal" / "stale.dll").touch()
        autostart.RunKey().write(["an earlier folder"])
        subprocess.run([self.installer, "/S"], check=True)
        check(running.poll() == 0, "an upgrade ends the running program in good order")
        check(self.program.exists() and not stale.exists(), "it replaces the old files")
        check(str(self.folder) in autostart.RunKey().read(autostart.RunKey.RUN), "login finds it")
        check(eventually(lambda: instance.send("show")) and eventually(window), "it runs again")

    def uninstall(self) -> None:
        (theirs := self.folder / "notes.txt").touch()
        subprocess.run([self.folder / "uninstall.exe", "/S"], check=True)
        is_gone = eventually(lambda: list(self.folder.iterdir()) == [theirs])
        check(is_gone, "uninstalling removes the program, and no other file")
        check(eventually(lambda: not autostart.is_enabled()), "it no longer starts at login")

    def find_the_data(self) -> None:
        from saydial.contacts.book import AddressBook
        from saydial.store import open_database

        with open_database() as database:
            names = {each.name for each in AddressBook(database).contacts()}
        check({"Maria Garcia", "张伟"} <= names, "the contacts are kept")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("installer", type=Path)
    parser.add_argument("--reference", type=Path, help="a folder from scores.py record")
    parser.add_argument("--screenshot", type=Path)
    arguments = parser.parse_args()
    sys.stdout.reconfigure(encoding="utf-8")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        trial = Trial(arguments.installer, Path(scratch).resolve())
        try:
            trial.install()
            trial.use_the_command_line(arguments.reference)
            trial.dial()
            trial.upgrade(trial.open_the_window(arguments.screenshot))
            trial.uninstall()
            trial.find_the_data()
        finally:
            instance.send("quit")


if __name__ == "__main__":
    main()
