import stat
import zipfile

import pytest

from saydial.phrasebook.sets.exchange import archive
from saydial.phrasebook.sets.exchange.archive import ArchiveError, pack, unpack
from saydial.phrasebook.sets.phrase_set import MANIFEST


@pytest.fixture
def scratch(tmp_path):
    folder = tmp_path / "deep" / "scratch"
    folder.mkdir(parents=True)
    return folder


def zipped(tmp_path, members, method=zipfile.ZIP_DEFLATED):
    path = tmp_path / "set.zip"
    with zipfile.ZipFile(path, "w", method) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return path


def test_packed_files_come_back(tmp_path, scratch):
    files = [tmp_path / MANIFEST, tmp_path / "疼.opus"]
    for file in files:
        file.write_text(file.name, encoding="utf-8")
    pack(tmp_path, files, tmp_path / "out.zip")
    folder = unpack(tmp_path / "out.zip", scratch)
    assert (folder / "疼.opus").read_text(encoding="utf-8") == "疼.opus"


def test_a_zipped_folder_from_a_mac_or_windows_is_found(tmp_path, scratch):
    members = {f"ward/{MANIFEST}": "", "ward\\es\\a.opus": "a", f"__MACOSX/ward/{MANIFEST}": ""}
    folder = unpack(zipped(tmp_path, members), scratch)
    assert (folder / "es" / "a.opus").read_text() == "a"


@pytest.mark.parametrize("name", ["../a", "es/../../a", "..\\a", "C:a", "es/.. /a", "es/nul"])
def test_a_name_that_leaves_the_folder_is_refused(tmp_path, scratch, name):
    with pytest.raises(ArchiveError, match="points outside"):
        unpack(zipped(tmp_path, {MANIFEST: "", name: "x"}), scratch)
    assert list(scratch.parent.rglob("*")) == [scratch]


def test_an_absolute_name_is_refused(tmp_path, scratch):
    outside = tmp_path / "outside"
    with pytest.raises(ArchiveError, match="points outside"):
        unpack(zipped(tmp_path, {MANIFEST: "", str(outside): "x"}), scratch)
    assert not outside.exists()


def test_a_link_is_refused(tmp_path, scratch):
    link = zipfile.ZipInfo("es")
    link.external_attr = stat.S_IFLNK << 16
    with pytest.raises(ArchiveError, match="is a link"):
        unpack(zipped(tmp_path, {MANIFEST: "", link: ".."}), scratch)


@pytest.mark.parametrize(("limit", "value"), [("megabytes", 0), ("files", 1)])
def test_a_zip_past_a_limit_is_refused(tmp_path, scratch, monkeypatch, limit, value):
    monkeypatch.setattr(archive, "LIMITS", archive.LIMITS._replace(**{limit: value}))
    with pytest.raises(ArchiveError, match="more than the limit"):
        unpack(zipped(tmp_path, {MANIFEST: "", "big": "0" * 1000}), scratch)
    assert not list(scratch.iterdir())


def test_a_member_larger_than_it_states_is_refused(tmp_path, scratch):
    path = zipped(tmp_path, {MANIFEST: "0" * 70_000})
    size = (70_000).to_bytes(4, "little")
    path.write_bytes(path.read_bytes().replace(size, (10).to_bytes(4, "little")))
    with pytest.raises(ArchiveError, match="damaged"):
        unpack(path, scratch)
    assert (scratch / MANIFEST).stat().st_size <= 10


@pytest.mark.parametrize(
    ("members", "cause"),
    [({"a.txt": ""}, "not a phrase set"), ({f"a/{MANIFEST}": "", f"b/{MANIFEST}": ""}, "several")],
)
def test_a_zip_must_hold_one_set(tmp_path, scratch, members, cause):
    with pytest.raises(ArchiveError, match=cause):
        unpack(zipped(tmp_path, members), scratch)


def test_a_cut_off_zip_is_refused(tmp_path, scratch):
    path = zipped(tmp_path, {MANIFEST: "text"})
    path.write_bytes(path.read_bytes()[:-30])
    with pytest.raises(ArchiveError, match=r"set\.zip: it is damaged"):
        unpack(path, scratch)
