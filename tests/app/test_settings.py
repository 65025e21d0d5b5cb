import json
import os

import pytest

from saydial.errors import SaydialError
from saydial.paths import atomic_write, data_subfolder
from saydial.settings import Settings, load_settings, settings_file, update_settings


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("SAYDIAL_HOME", str(tmp_path / "data"))
    return tmp_path / "data"


def store(content):
    settings_file().parent.mkdir()
    settings_file().write_text(content)


def test_loading_creates_nothing(data):
    assert load_settings() == Settings()
    assert not data.exists()


def test_updates_add_up():
    update_settings(region="GB")
    update_settings(language="zh")
    assert load_settings() == Settings(region="GB", language="zh")


def test_unknown_keys_survive_and_wrong_types_take_the_default():
    store('{"version": 1, "later": 5, "language": 7}')
    assert update_settings(region="GB") == Settings(region="GB")
    assert json.loads(settings_file().read_text())["later"] == 5


def test_values_as_people_and_other_programs_write_them():
    store('{"version": 1.0, "pause_ms": 900.0, "region": " gb."}')
    assert load_settings() == Settings(pause_ms=900, region="GB")


def test_a_wrong_type_is_not_stored():
    with pytest.raises(TypeError):
        update_settings(region=1)


def test_newer_settings_are_refused_untouched():
    store('{"version": 2}')
    with pytest.raises(SaydialError, match="newer"):
        update_settings(region="GB")
    assert settings_file().read_text() == '{"version": 2}'


def test_damaged_settings_are_kept_aside(data):
    store('{"region": ')
    assert load_settings() == Settings()
    assert (data / "settings-damaged-1.json").read_text() == '{"region": '


def test_a_failed_write_leaves_the_old_file_and_no_draft(tmp_path):
    path = tmp_path / "file"
    path.write_text("old")
    with pytest.raises(SaydialError, match="No space"), atomic_write(path) as stream:
        stream.write(b"new")
        raise OSError(28, "No space left on device")
    assert [found.read_text() for found in tmp_path.iterdir()] == ["old"]


@pytest.mark.skipif(os.name != "posix", reason="POSIX permissions")
def test_files_are_private(data):
    update_settings(region="GB")
    modes = [p.stat().st_mode & 0o777 for p in (data, data_subfolder("profiles"), settings_file())]
    assert modes == [0o700, 0o700, 0o600]
