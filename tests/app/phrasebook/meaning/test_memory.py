from saydial.phrasebook.meaning import memory as module
from saydial.phrasebook.meaning.memory import Missed, WordingMemory
from saydial.phrasebook.meaning.wordings import OwnWording

HOT = OwnWording(("clinic", "fever"), "en", "are you hot")


def test_words_mean_what_was_confirmed_last_until_they_are_forgotten(phrase_database):
    memory, corrected = WordingMemory(phrase_database), HOT._replace(key=("clinic", "age"))
    for person, wording in (("", HOT), ("Bo", HOT), ("", corrected)):
        memory.remember(person, wording)
    assert (memory.wordings(""), memory.wordings("Bo")) == ((corrected,), (HOT,))
    memory.forget("")
    assert (memory.wordings(""), memory.wordings("Bo")) == ((), (HOT,))


def test_the_list_is_bounded_and_exports_as_text(phrase_database, monkeypatch, tmp_path):
    monkeypatch.setattr(module, "MOST_ROWS", 3)
    memory = WordingMemory(phrase_database)
    for text in ("oldest", "=sum", "any rash", "any rash"):
        memory.note_missed("en", text)
    assert memory.missed() == [Missed("en", "any rash", 2), Missed("en", "=sum", 1)]
    memory.export_missed(tmp_path / "missed.csv")
    lines = (tmp_path / "missed.csv").read_text("utf-8-sig").splitlines()
    assert lines == ['"language","text","times"', '"en","any rash","2"', '"en","\'=sum","1"']
    memory.forget_missed(memory.missed()[0])
    assert memory.missed() == [Missed("en", "=sum", 1)]
