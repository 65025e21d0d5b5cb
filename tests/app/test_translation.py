"""Messages keep their id on the way to the user, and every one has its translation."""

import copy
import pickle

import pytest

from saydial.errors import SaydialError
from saydial.translation import Message, located, translate
from saydial_recognizer import Lexicon, RecognizerError
from tools import translations


def test_every_message_is_translated_and_means_one_thing():
    used = translations.source_uses()
    assert len(used) > 200
    for language in translations.languages():
        assert list(translations.message_faults(used, language)) == []


def test_the_logic_raises_no_error_without_an_id():
    assert list(translations.errors_without_id()) == []


def test_each_kind_of_fault_in_a_catalogue_is_found(tmp_path):
    (tmp_path / "a.toml").write_text('twice = "1"\nfield = "{y}"\nargument = "{x}"\nold = "2"')
    (source := tmp_path / "a.py").write_text(
        'Message("a.twice", "one"); Message("a.twice", "two"); Message("a.new", "new")\n'
        'Message("a.field", "{x}", x=1); Message("a.argument", "{x}", y=1)'
    )
    faults = translations.message_faults(translations.uses([source]), tmp_path)
    ids = [fault.partition(":")[0] for fault in faults]
    assert ids == ["a.twice", "a.new", "a.field", "a.argument", "a.old"]


def test_messages_nest_and_the_users_text_is_left_alone():
    row = Message("common.row", "row {number}", number=7)
    error = SaydialError(located("{row 7}.csv", SaydialError(located(row, "row 7"))))
    assert str(error) == translate(error, "en") == "{row 7}.csv: row 7: row 7"
    assert translate(error, "zh").replace(" ", "") == "{row7}.csv：第7行：row7"


def test_a_copy_can_still_be_translated():
    message = located("{a}", Message("common.damaged", "it is damaged"))
    for copied in (copy.deepcopy(message), pickle.loads(pickle.dumps(message))):
        assert translate(copied, "zh") == translate(message, "zh") != message


def test_an_error_of_the_engine_has_an_id():
    with pytest.raises(RecognizerError) as refusal:
        Lexicon("xx")
    assert refusal.value.message.id == "engine.no_lexicon"
    assert refusal.value.message.arguments["language"] == "xx"
