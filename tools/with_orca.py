"""Works the real window by voice with Orca running, and prints all that Orca says.

python -m tools.with_orca

It needs the Debian packages orca and python3-pyatspi, and those of the tests. The screen, the
sound server, the buses and the data folder are its own.
"""

import os
import re
import subprocess
import sys
import time
from contextlib import ExitStack

import numpy as np

from saydial.settings import update_settings
from tests.support.desktop import LiveDesktop, running
from tests.support.programs import wait_until
from tests.support.room import spoken

SYSTEM_PYTHON = "/usr/bin/python3"
QUIET_SECONDS = 6
PAGES = ("dial", "phrasebook", "contacts", "history", "settings")

# Prints each showing control's role and name, or presses the one that is named.
WALK = """
import sys, pyatspi
for application in pyatspi.Registry.getDesktop(0):
    for each in pyatspi.findAllDescendants(application, bool) if application.name != "orca" else ():
        state = each.getState()
        if state.contains(pyatspi.STATE_FOCUSABLE) and state.contains(pyatspi.STATE_SHOWING):
            if each.name in sys.argv[1:]:
                each.queryAction().doAction(0)
            print(each.getRoleName(), each.name, sep="\\t")
"""


def start_buses(live: LiveDesktop, stack: ExitStack) -> None:
    address = live.environment["DBUS_SESSION_BUS_ADDRESS"]
    quiet = {"env": live.environment, "stderr": subprocess.DEVNULL}
    daemon = ["dbus-daemon", "--session", f"--address={address}", "--print-address"]
    stack.enter_context(running(daemon, stdout=subprocess.PIPE, **quiet)).stdout.readline()
    launcher = ["/usr/libexec/at-spi-bus-launcher", "--launch-immediately"]
    stack.enter_context(running(launcher, **quiet))
    wait_until(lambda: any(live.folder.glob("at-spi/bus*")))


def let_orca_finish(live: LiveDesktop) -> None:
    """It drops events when it falls behind, as it does on a busy machine."""
    size = -1
    while size != (size := (live.folder / "orca.log").stat().st_size):
        time.sleep(QUIET_SECONDS)


def say(live: LiveDesktop, text: str) -> None:
    print(f"{time.strftime('%X')} said: {text}", flush=True)
    live.run(sys.executable, "-m", "saydial", "listen")
    wait_until(live.is_listening)
    live.speak(np.pad(spoken(text), 8000))
    let_orca_finish(live)


def controls(live: LiveDesktop, *pressed: str) -> list[list[str]]:
    lines = live.run(SYSTEM_PYTHON, "-c", WALK, *pressed).stdout.decode().splitlines()
    return [line.split("\t") for line in lines if "\t" in line]


def work_the_window(live: LiveDesktop) -> int:
    """Returns how many controls have no name."""
    for text in ("call David", "cancel", "call Maria Garcia at work", "hang up", "lovely weather"):
        say(live, text)
    unnamed = 0
    for number, page in enumerate(PAGES, 1):
        live.run("xdotool", "key", f"ctrl+{number}")
        let_orca_finish(live)
        found = controls(live)
        roles = [role for role, name in found if not name]
        print(f"{page}: {len(found)} controls, with no name: {roles}", flush=True)
        unnamed += len(roles)
    controls(live, "Ring")
    let_orca_finish(live)
    return unnamed


def main() -> int:
    with LiveDesktop() as live, ExitStack() as stack:
        os.environ.update(
            SAYDIAL_HOME=str(live.folder / "data"),
            QT_LINUX_ACCESSIBILITY_ALWAYS_ON="1",
            QT_LOGGING_RULES="qt.accessibility.atspi=false",
            GSETTINGS_BACKEND="memory",
        )
        update_settings(
            first_start_done=True, region="US", call_backend="practice", spoken_prompts=False
        )
        start_buses(live, stack)
        log = live.folder / "orca.log"
        orca = [SYSTEM_PYTHON, "/usr/bin/orca", "--disable", "braille", "--debug-file", log]
        with running(orca, env=live.environment):
            wait_until(log.exists)
            let_orca_finish(live)
            with live.window() as window:
                let_orca_finish(live)
                unnamed = work_the_window(live)
                live.run("xdotool", "key", "ctrl+q")
                status = window.wait(60)
        speech = re.findall(r"([\d:]{8})\S* - SPEECH OUTPUT: '(.*)' ?\{", log.read_text())
        for when, text in speech:
            print(when, "Orca:", text)
    print(f"Saydial's exit status: {status}")
    return 1 if unnamed or status or not speech else 0


if __name__ == "__main__":
    sys.exit(main())
