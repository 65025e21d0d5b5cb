import configparser
import plistlib
import sys

import pytest

from saydial import autostart
from saydial.errors import SaydialError

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="needs the registry")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE", "XDG_CONFIG_HOME"):
        monkeypatch.setenv(name, str(tmp_path))
    if sys.platform == "win32":
        monkeypatch.setattr(autostart.RunKey, "NAME", "Saydial under test")


def test_it_is_turned_on_and_off_any_number_of_times():
    for wanted in (False, True, True, False, False):
        autostart.set_enabled(wanted)
        assert autostart.is_enabled() == wanted


@pytest.mark.parametrize(
    ("platform", "is_frozen", "words"),
    [
        ("linux", True, ["program"]),
        ("linux", False, ["program", "-m", "saydial"]),
        ("win32", True, ["saydialw.exe"]),
        ("win32", False, ["pythonw.exe", "-m", "saydial"]),
    ],
)
def test_the_command_opens_no_console(platform, is_frozen, words, monkeypatch):
    with monkeypatch.context() as patch:
        for name, value in {
            "platform": platform,
            "frozen": is_frozen,
            "executable": "program",
        }.items():
            patch.setattr(sys, name, value, raising=False)
        command = autostart.login_command()
    assert command == [*words, "--background"]


def test_a_desktop_entry_escapes_its_command_twice():
    entry = autostart.DesktopEntry()
    entry.write(["/opt/语音 100%/$a\\b", "--background"])
    written = configparser.ConfigParser(interpolation=None)
    written.read(entry.path, encoding="utf-8")
    assert written["Desktop Entry"]["Exec"] == r'"/opt/语音 100%%/\\$a\\\\b" "--background"'


@pytest.mark.parametrize("line", [b"Hidden=true\n", b"X-GNOME-Autostart-enabled=false\n"])
def test_the_desktop_can_switch_it_off(line):
    entry = autostart.DesktopEntry()
    entry.write(["saydial"])
    entry.path.write_bytes(entry.path.read_bytes() + line)
    assert not entry.exists()


def test_a_launch_agent_runs_at_login():
    agent = autostart.LaunchAgent()
    agent.write(command := ["/Applications/A & B/saydial", "--background"])
    written = plistlib.loads(agent.path.read_bytes())
    assert (written["ProgramArguments"], written["RunAtLoad"]) == (command, True)
    assert written["Label"] == agent.path.stem


@on_windows
def test_task_manager_can_switch_it_off_until_it_is_chosen_again():
    import winreg

    entry = autostart.RunKey()
    entry.write([r"C:\语音 拨号\saydialw.exe", "--background"])
    assert entry.read(entry.RUN) == r'"C:\语音 拨号\saydialw.exe" --background'
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, entry.APPROVED) as key:
        winreg.SetValueEx(key, entry.NAME, 0, winreg.REG_BINARY, b"\3" + bytes(11))
    assert not entry.exists()
    entry.write(["saydialw.exe"])
    assert entry.exists()
    entry.remove()


@pytest.mark.skipif(sys.platform != "linux", reason="needs the autostart folder")
def test_a_folder_that_cannot_be_made_is_reported(tmp_path):
    (tmp_path / "autostart").touch()
    with pytest.raises(SaydialError, match="Starting at login"):
        autostart.set_enabled(True)
