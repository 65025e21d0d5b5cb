"""A small phrase set with slots, variants and recordings, in a data folder of its own."""

import numpy as np
import pytest

from saydial.phrasebook.editing import changes
from saydial.phrasebook.playback.recordings import RATE, write_recording
from saydial.phrasebook.sets import phrase_set
from saydial.phrasebook.sets.catalog import Sentence, open_folder
from saydial.phrasebook.sets.library import Library
from saydial.phrasebook.sets.manifest import parse_manifest, write_manifest
from saydial.phrasebook.sets.pieces import needed_pieces
from saydial.store import open_database

CLINIC = """
format = 1
id = "clinic"
languages = ["en", "zh", "es"]
title = {en = "Clinic visits", zh = "门诊"}
provenance = {author = "model", voice = "synthetic"}
categories = {pain = {en = "Pain", zh = "疼痛"}, medicine = {en = "Medicine", zh = "用药"}}

[[phrases]]
id = "where"
category = "pain"
text = {en = "Where does it hurt?", zh = "哪里疼？", es = "¿Dónde le duele?"}
reading.zh = "nǎ lǐ téng?"
variants = {en = ["Where is the pain?", "Show me where it hurts"], zh = ["哪儿疼"]}

[[phrases]]
id = "fever"
category = "pain"
answer = "yes-no"
text = {en = "Do you have a fever?", zh = "你发烧吗？", es = "¿Tiene fiebre?"}

[[phrases]]
id = "age"
category = "pain"
answer = "number"
text = {en = "How old are you?", zh = "你多大年纪？", es = "¿Cuántos años tiene?"}

[[phrases]]
id = "can-eat"
category = "medicine"
text = {en = "You can eat now.", zh = "你现在可以吃东西。", es = "Ya puede comer."}

[[phrases]]
id = "cannot-eat"
category = "medicine"
text = {en = "You can't eat now.", zh = "你现在不可以吃东西。", es = "No puede comer ahora."}

[[phrases]]
id = "take"
category = "medicine"
slots = {dose = "dose"}
text = {en = "Take {dose} every day.", zh = "每天吃{dose}。", es = "Tome {dose} al día."}

[[lists.dose]]
id = "1"
text = {en = "one tablet", zh = "一片", es = "una pastilla"}
variants.en = ["one pill"]

[[lists.dose]]
id = "2"
text = {en = "two tablets", zh = "两片", es = "dos pastillas"}
"""


def clinic():
    return parse_manifest(CLINIC.encode())


def beep(seconds=0.2, level=8000, rate=RATE):
    return (level * np.sin(np.arange(round(seconds * rate)) * 2 * np.pi * 220 / rate)).astype("i2")


def sentence(source, phrase_id, **values):
    phrase = next(each for each in source.content.phrases if each.id == phrase_id)
    return Sentence(source, phrase, values)


def piece(source, phrase_id, language="es"):
    return sentence(source, phrase_id).utterance(language).pieces[0]


def reworded(content, phrase_id, language, text):
    before = next(phrase for phrase in content.phrases if phrase.id == phrase_id)
    after = changes.settled(content, changes.reworded(before, language, text), before)
    return changes.with_phrase(content, after)


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("[!.]*") if path.is_file()}


@pytest.fixture
def bundled(tmp_path, monkeypatch):
    """The clinic set as the only bundled one, recorded in Spanish, with an empty data folder."""
    monkeypatch.setenv("SAYDIAL_HOME", str(tmp_path / "home"))
    monkeypatch.setattr(phrase_set, "BUNDLED", tmp_path / "bundled")
    folder = tmp_path / "bundled" / "clinic"
    write_manifest(clinic(), folder)
    write_recording(tmp_path / "beep.opus", beep())
    for recording in needed_pieces(clinic()):
        if "/es/" in recording:
            (folder / recording).parent.mkdir(parents=True, exist_ok=True)
            (folder / recording).write_bytes((tmp_path / "beep.opus").read_bytes())
    return open_folder(folder)


@pytest.fixture
def phrase_database(bundled):
    with open_database() as database:
        yield database


@pytest.fixture
def library(phrase_database):
    return Library(phrase_database)
