import stat
import zipfile

import pytest

from saydial.files import zips
from saydial.phrasebook.sets.validation import is_language

LIMITS = zips.Limits(files=10, megabytes=1)


def unpack(tmp_path, *members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(tmp_path / "a.zip", "w", method) as archive:
        for member in members:
            archive.writestr(member, "x")
    (folder := tmp_path / "out").mkdir()
    with zips.opened(tmp_path / "a.zip") as archive:
        zips.extract(archive, zips.checked_members(archive, LIMITS), folder)
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*"))


def test_names_as_other_programs_spell_them_are_understood(tmp_path):
    assert unpack(tmp_path, "./", "./a", "b/", "b\\console") == ["a", "b", "b/console"]


@pytest.mark.parametrize("name", ["a//b", "a/./b", "a\nb", "AUX.opus", "com1", "a/" * 20 + "b"])
def test_a_name_that_is_refused_is_not_written_either(tmp_path, name):
    with pytest.raises(zips.Refusal, match=r"every system|nested"):
        unpack(tmp_path, name)
    with pytest.raises(zips.Refusal, match=r"every system|nested"):
        zips.write(tmp_path / "b.zip", {name: b""}, LIMITS)
    assert not (tmp_path / "b.zip").exists()


def test_no_language_code_gives_a_folder_that_cannot_be_backed_up():
    assert not is_language("con")
    assert is_language("con-EC")


def test_a_device_is_refused(tmp_path):
    pipe = zipfile.ZipInfo("a")
    pipe.external_attr = stat.S_IFIFO << 16
    with pytest.raises(zips.Refusal, match="device"):
        unpack(tmp_path, pipe)


@pytest.mark.parametrize(("other", "cause"), [("./a", "twice"), ("a/b", "same name")])
def test_two_files_of_one_name_are_refused(tmp_path, other, cause):
    with pytest.raises(zips.Refusal, match=cause):
        unpack(tmp_path, "a", other)


def test_an_unusual_compression_is_refused(tmp_path):
    with pytest.raises(zips.Refusal, match="Deflate"):
        unpack(tmp_path, "a", method=zipfile.ZIP_BZIP2)


@pytest.mark.parametrize("twins", [("pt-BR/a", "pt-br/a"), ("\u00e9", "e\u0301")])
def test_names_that_windows_or_macos_take_for_one_are_not_written(tmp_path, twins):
    with pytest.raises(zips.Refusal, match="same file on Windows"):
        zips.write(tmp_path / "a.zip", dict.fromkeys(twins, b""), LIMITS)
