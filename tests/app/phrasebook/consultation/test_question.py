from dataclasses import replace

import pytest

from saydial.phrasebook.consultation.question import ERASE, Question
from saydial.phrasebook.consultation.transcript import Turn
from saydial.phrasebook.consultation.vocabulary import POINT, Reply, Vocabulary
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.phrase_set import Answer, Phrase, PhraseSet, SlotValue
from tests.support.phrase_sets import sentence


def put(source, phrase_id, target="es", others=()):
    return Question(sentence(source, phrase_id), [source, *others], "en", target)


def answer(question, *keys):
    for key in keys:
        question.touch(key)
    turn = Turn.reply(question.give())
    return turn.text, turn.translation


def test_a_touch_says_the_choice_and_only_the_last_counts(ward):
    question = put(ward, "kind")
    assert question.touch("sharp").text == "Punzante" and not question.given
    assert answer(question, "burning") == ("Burning", "Ardiente") and not question.can_give


def test_several_places_are_toggled_and_not_knowing_excludes_them(ward):
    question = put(ward, "where")
    assert answer(question, "dont-know", "head", "left-knee")[0] == "Head · Left knee"
    assert answer(question, "head")[0] == "Left knee"
    assert answer(question, "dont-know") == ("I don't know", "No sé")


@pytest.mark.parametrize(
    ("keys", "number"),
    [(["4", "3", ERASE, "2"], "42"), ([POINT, "5", POINT], "0.5"), (["7", POINT], "7")],
)
def test_a_number_is_typed(bundled, keys, number):
    assert answer(put(bundled, "age"), *keys) == (number, number)


def test_a_number_that_was_given_is_corrected_from_its_start(bundled):
    question = put(bundled, "age")
    answer(question, "4")
    assert answer(question, "5")[0] == "5"


def test_a_number_has_its_own_recording_or_those_of_its_digits(ward):
    values = tuple(SlotValue(id=each, text={"en": each}) for each in ("1", "2", "12"))
    source = replace(ward, content=replace(ward.content, lists={"answer-number": values}))
    whole, spelt, neither = map(Vocabulary([source], "en").number, ("12", "21", "13"))
    assert [piece.text for piece in whole.recorded[1].pieces] == ["12"] and not whole.is_spelt
    assert [piece.text for piece in spelt.recorded[1].pieces] == ["2", "1"] and spelt.is_spelt
    assert neither.recorded is None


def test_durations_and_the_scale_need_no_list(ward):
    assert answer(put(ward, "how-long", "uk"), "5-days") == ("5 days", "5 днів")
    assert answer(put(ward, "how-bad", "ar"), "7") == ("7", "7")


def test_the_body_is_borrowed_and_can_be_pointed_at_with_no_word_for_it(ward, tmp_path):
    phrase = Phrase(id="where", answer=Answer.BODY, text={"en": "Where?", "ti": "ኣበይ?"})
    camp = OpenSet(PhraseSet(id="camp", languages=("en", "ti"), phrases=(phrase,)), tmp_path)
    question = Question(Sentence(camp, phrase), [camp, ward], "en", "ti")
    assert answer(question, "left-knee") == ("Left knee", "")


def test_reply_words_come_from_a_set_then_the_table_then_a_sign(tmp_path):
    phrases = (Phrase(id="yes", text={"ti": "እወ"}),)
    camp = OpenSet(PhraseSet(id="camp", languages=("ti",), phrases=phrases), tmp_path)
    assert Vocabulary([camp], "ti").reply(Reply.YES).text == "እወ"
    assert Vocabulary([camp], "es-MX").reply(Reply.UNKNOWN).text == "No sé"
    assert Vocabulary([camp], "ti").reply(Reply.NO).text == "✗"
