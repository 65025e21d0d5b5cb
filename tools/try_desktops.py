"""Starts the window as at login: beside a real tray on a virtual screen, then under Wayland.

    python -m tools.try_desktops SCREENSHOTS

It needs Debian's trayer and weston, beside what the tests need.
"""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

from saydial.settings import update_settings
from tests.support.desktop import LiveDesktop, running
from tests.support.programs import PATIENCE, wait_until

AT_LOGIN = (sys.executable, "-m", "saydial", "--background")
ASLEEP_SECONDS = 17
GRAB = (
    "import sys; from PySide6.QtGui import QGuiApplication as A;"
    "A([]).primaryScreen().grabWindow(0).save(sys.argv[1])"
)


def expect(claim, condition):
    wait_until(condition, 3 * PATIENCE)
    print(f"ok: {claim}", flush=True)


def beside_a_tray(live, screenshots):
    def windows(*which):
        return live.run("xdotool", "search", "--onlyvisible", *which, check=False).stdout.split()

    def is_open():
        sizes = [live.run("xdotool", "getwindowgeometry", each) for each in windows("Saydial")]
        return any(b"1040x700" in size.stdout for size in sizes)

    def recorders():
        return live.run("pactl", "list", "short", "source-outputs").stdout.split()[:1]

    panel = "trayer --edge bottom --align left --widthtype pixel --width 40 --height 40"
    with running(panel.split(), env=live.environment, stderr=subprocess.DEVNULL) as tray:
        wait_until(lambda: windows("--class", "trayer"), PATIENCE)
        with running(AT_LOGIN, env=live.environment) as saydial:
            expect("it listens", live.is_listening)
            before = recorders()
            saydial.send_signal(signal.SIGSTOP)
            time.sleep(ASLEEP_SECONDS)
            saydial.send_signal(signal.SIGCONT)
            expect("after a standstill it listens afresh", lambda: recorders() not in ([], before))
            expect("all that time its window is closed", lambda: not is_open())
            live.run("xdotool", "mousemove", "20", "780", "click", "1")
            expect("a click on the icon opens it", is_open)
            live.run("xdotool", "click", "3")
            live.run(sys.executable, "-c", GRAB, screenshots / "tray.png")
        with running(AT_LOGIN, env=live.environment):
            expect("it listens", live.is_listening)
            tray.terminate()
            expect("the window opens when the tray goes", is_open)


def under_wayland(live, screenshots):
    environment = live.environment | {"WAYLAND_DISPLAY": "trial", "QT_QPA_PLATFORM": "wayland"}
    del environment["DISPLAY"]
    weston = ["weston", "--backend=headless-backend.so", "--use-pixman", "--socket=trial"]
    weston += ["--width=1280", "--height=800", "--debug"]  # which allows screenshots
    protocol = live.folder / "protocol.log"
    with running(weston, env=environment, stderr=subprocess.DEVNULL), protocol.open("w") as log:
        wait_until((live.folder / "trial").exists, PATIENCE)
        with running(AT_LOGIN, env=environment | {"WAYLAND_DEBUG": "1"}, stderr=log) as saydial:
            expect("under Wayland it listens", live.is_listening)
            expect("with no tray, its window opens", lambda: ".attach(" in protocol.read_text())
            subprocess.run([sys.executable, "-m", "saydial", "listen"], env=environment, check=True)
            subprocess.run(["weston-screenshooter"], env=environment, cwd=screenshots, check=True)
            subprocess.run([sys.executable, "-m", "saydial", "--quit"], env=environment, check=True)
            expect("it quits when told to", lambda: saydial.poll() == 0)


def main():
    screenshots = Path(sys.argv[1]).resolve()
    screenshots.mkdir(parents=True, exist_ok=True)
    with LiveDesktop() as live:
        os.environ["SAYDIAL_HOME"] = str(live.folder / "home")
        update_settings(first_start_done=True, hands_free=True, call_backend="practice")
        beside_a_tray(live, screenshots)
        under_wayland(live, screenshots)


if __name__ == "__main__":
    main()
