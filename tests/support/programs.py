"""Stand-ins for other programs, which note how they were started."""

import json
import shutil
import sys
import time

import pytest

_SCRIPT = """#!{python} -IS
import json, os, sys, time
with open({log!r}, "a") as log:
    print(json.dumps([sys.argv[1:], dict(os.environ)]), file=log)
for argument, (output, status) in {answers!r}.items():
    if argument in sys.argv:
        print(output)
        sys.exit(status)
"""

PATIENCE = 120  # seconds. Only a test that fails waits that long.


def needs(*programs):
    missing = [program for program in programs if not shutil.which(program)]
    return pytest.mark.skipif(bool(missing), reason=f"not installed: {', '.join(missing)}")


def wait_until(condition, seconds=PATIENCE):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return value


class FakeProgram:
    """`answers` maps an argument to the output and the status that it brings."""

    def __init__(self, path, answers=None):
        if sys.platform == "win32":
            pytest.skip("Windows runs no script by its first line")
        self.path = path
        self._log = path.with_suffix(".log")
        self._log.write_text("")
        path.write_text(
            _SCRIPT.format(python=sys.executable, log=str(self._log), answers=answers or {})
        )
        path.chmod(0o755)

    @property
    def runs(self):
        return [arguments for arguments, _ in self._records()]

    @property
    def environment(self):
        return self._records()[-1][1]

    def _records(self):
        return [json.loads(line) for line in self._log.read_text().split("\n")[:-1]]


class Desktop:
    """XDG folders of the test's own, in which nothing is registered at first."""

    def __init__(self, folder, monkeypatch):
        self._folder = folder
        (folder / "applications").mkdir(parents=True)
        (folder / "mimeapps.list").write_text("[Default Applications]\n")
        for name in ("DATA_HOME", "DATA_DIRS", "CONFIG_HOME", "CONFIG_DIRS"):
            monkeypatch.setenv(f"XDG_{name}", str(folder))
        monkeypatch.setenv("XDG_CURRENT_DESKTOP", "X-Generic")
        # xdg-open only asks whether there is a display, and never connects to it.
        monkeypatch.setenv("WAYLAND_DISPLAY", str(folder / "no-screen"))
        monkeypatch.delenv("DISPLAY", raising=False)
        monkeypatch.setenv("DBUS_SESSION_BUS_ADDRESS", f"unix:path={folder}/no-bus")

    def register(self, scheme, answers=None):
        handler = FakeProgram(self._folder / f"{scheme}-handler", answers)
        (self._folder / "applications" / f"{scheme}-handler.desktop").write_text(
            f"[Desktop Entry]\nType=Application\nName=Handler\nExec={handler.path} %u\n"
            f"MimeType=x-scheme-handler/{scheme};\n"
        )
        with (self._folder / "mimeapps.list").open("a") as associations:
            print(f"x-scheme-handler/{scheme}={scheme}-handler.desktop", file=associations)
        return handler


@pytest.fixture
def desktop(tmp_path, monkeypatch):
    return Desktop(tmp_path / "xdg", monkeypatch)


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Puts a FakeProgram on a PATH that holds nothing else."""
    folder = tmp_path / "bin"
    folder.mkdir()
    monkeypatch.setenv("PATH", str(folder))
    return lambda name, answers=None: FakeProgram(folder / name, answers)
