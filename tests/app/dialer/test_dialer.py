"""The dialer with a stored address book and history, and with doubtful results."""

from dataclasses import replace

import pytest

from saydial.calls import CallService
from saydial.calls.practice import Practice
from saydial.decision import Decision, Policy
from saydial.dialer.call_log import CallLog
from saydial.dialer.dialer import Dialer
from saydial.dialer.emergency import is_emergency
from saydial.dialer.outcomes import (
    Cancelled,
    Countdown,
    Dial,
    QuestionKind,
    Rejection,
    RejectionReason,
    Target,
)
from saydial.dialer.samples import sample_book
from saydial.store import StoreError
from saydial.store.history import CallHistory
from saydial_recognizer import Hypothesis, Result
from tests.support.dialing import FakeLine, contact, new_dialer, perfect_engine, say, utter


@pytest.fixture
def history(database):
    return CallHistory(database)


@pytest.fixture
def ada(book):
    return book.add(contact(0, "Ada Lovelace", mobile="+12015550101", work="+12015550102"))


@pytest.fixture
def dialer(book, ada, history):
    return Dialer(perfect_engine(), book, CallLog(book, history, lambda: "US"))


def result_of(dialer, *guesses, complete=True):
    """Each guess is a confidence, and a name or the slots."""
    entries = {" ".join(e.words): e.value for e in dialer.prepare().directory.entries()}
    hypotheses = []
    for confidence, said, *more in guesses:
        slots = {"intent": "call", "contact": entries[said]} if said in entries else {}
        hypotheses.append(Hypothesis(said, slots=slots | dict(*more), confidence=confidence))
    return Result(tuple(hypotheses), complete=complete)


def test_edits_are_speakable_at_once(dialer, book, ada):
    assert isinstance(say(dialer, "call grace hopper"), Rejection)
    grace = book.add(contact(0, "Grace Hopper"))
    assert dialer.confirm(say(dialer, "call grace hopper")).target.contact_id == grace.id
    book.update(replace(ada, nicknames=("Countess",)))
    assert dialer.confirm(say(dialer, "call countess")).target.contact_id == ada.id
    book.delete([grace.id])
    assert isinstance(say(dialer, "call grace hopper"), Rejection)


def test_a_contact_deleted_in_mid_sentence_is_not_called(dialer, book, ada):
    utter(dialer.engine, "call ada lovelace")
    stream = dialer.stream()
    book.delete([ada.id])
    book.add(contact(0, "Grace Hopper"))
    assert isinstance(dialer.hear(stream.finish()), Rejection)


@pytest.fixture
def calls(book, history):
    return CallService(FakeLine(), CallLog(book, history, lambda: "US"))


def test_only_a_call_that_is_placed_is_counted_and_logged(dialer, calls, book, ada, history):
    cancelled = say(dialer, "call ada")
    dialer.cancel()
    assert dialer.confirm(cancelled) is None
    countdown = say(dialer, "call ada at work")
    assert dialer.confirm(countdown) == Dial(countdown.target)
    assert dialer.confirm(countdown) is None
    calls.place(countdown.target)
    (record,) = history.recent()
    assert (record.name, record.label, record.outcome) == ("Ada Lovelace", "work", "placed")
    assert (book.get(ada.id).call_count, calls.backend.dialed) == (1, ["+12015550102"])


def test_a_call_that_failed_is_not_counted_but_can_be_redialed(dialer, calls, book, ada, history):
    calls.backend.refusal = "No line."
    target = dialer.confirm(say(dialer, "call ada")).target
    calls.place(target)
    assert (history.last().outcome, history.last().detail) == ("failed", "No line.")
    assert (book.get(ada.id).call_count, say(dialer, "redial").target) == (0, target)


def test_a_full_disk_does_not_hide_that_the_call_is_ringing(calls, history, monkeypatch):
    def refuse(record):
        raise StoreError("the disk is full")

    monkeypatch.setattr(history, "add", refuse)
    calls.place(Target("+12015550199"))
    assert len(calls.calls) == 1


def test_what_was_only_practised_is_not_redialed_in_earnest(dialer, calls):
    calls.use(Practice())
    calls.place(dialer.confirm(say(dialer, "call ada")).target)
    assert say(dialer, "redial") == Rejection(RejectionReason.NOTHING_TO_REDIAL)


def test_confidence_is_summed_over_ways_of_saying_one_call(dialer):
    same = (0.5, "ada lovelace"), (0.25, "lovelace"), (0.2, "ada", {"label": "mobile"})
    assert isinstance(dialer.hear(result_of(dialer, *same)), Countdown)
    assert dialer.heard.confidence == pytest.approx(0.95)
    assert dialer.hear(result_of(dialer, *same, complete=False)).kind is QuestionKind.UNSURE

    different = (0.6, "ada lovelace"), (0.35, "ada", {"label": "work"})
    question = dialer.hear(result_of(dialer, *different))
    assert [choice.target.label for choice in question.choices] == ["mobile", "work"]


def test_a_number_of_the_usual_length_beats_one_that_lost_a_digit(dialer):
    whole = "two oh one five five five oh one four two"
    heard = ((0.55, whole.replace("oh ", "", 1)), (0.43, whole))
    guesses = [(share, words, {"intent": "call", "number": words}) for share, words in heard]
    assert dialer.hear(result_of(dialer, *guesses)).target.number == "+12015550142"
    assert sum(each.confidence for each in dialer.heard.candidates) == pytest.approx(0.98)


def test_a_doubtful_yes_does_nothing_and_a_doubtful_cancel_stops(dialer):
    question = dialer.call(Target("112"))
    assert isinstance(dialer.hear(result_of(dialer, (0.6, "yes", {"intent": "yes"}))), Rejection)
    assert dialer.pending is question
    assert dialer.hear(result_of(dialer, (0.2, "cancel", {"intent": "cancel"}))) == Cancelled()


def test_choosing_an_emergency_number_from_a_list_is_not_yet_the_yes(dialer):
    digits = {"intent": "call", "number": "nine one one"}
    dialer.hear(result_of(dialer, (0.5, "dial nine one one", digits), (0.4, "ada")))
    assert dialer.choose(0).kind is QuestionKind.EMERGENCY


@pytest.mark.parametrize("language", ["en", "zh"])
def test_every_example_is_understood(language):
    dialer = new_dialer(perfect_engine(language), sample_book(language))
    dialer.prepare()
    idle = dialer.examples()
    dialer.call(Target("5550123"))
    answers = [example for example in dialer.examples() if example not in idle]
    assert len(idle) >= 7
    assert len(answers) >= 3
    # A body is cut from the audio, which a perfect model lacks: test_recordings.py has those.
    with_body = [each for each in idle if each.text.endswith(("running late", "晚点到"))]
    assert len(with_body) == 1
    for example in (each for each in idle + answers if each not in with_body):
        dialer.call(Target("5550123")) if example in answers else dialer.cancel()
        say(dialer, example.text)
        assert dialer.heard.decision is Decision.ACCEPT, example


@pytest.mark.parametrize(
    ("number", "region", "expected"),
    [
        *((n, "DE", True) for n in ("911", "112", "999", "110", "9911", "+1911", "*67911")),
        ("#31#112", "", True),
        ("9115550123", "US", True),
        ("15", "FR", True),
        ("190", "BR", True),
        ("190", "US", False),
        *((n, "US", False) for n in ("411", "5550123", "+12015550911", "+919115550123")),
        ("10086", "CN", False),
    ],
)
def test_emergency_numbers(number, region, expected):
    assert is_emergency(number, region) is expected


def test_caution_moves_both_thresholds():
    def decisions(confidences):
        return [Policy(caution).decide(confidences).value for caution in (0, 0.5, 1)]

    assert decisions([]) == decisions([0.01]) == ["reject"] * 3
    assert decisions([0.999]) == ["accept"] * 3
    assert decisions([0.9]) == ["accept", "accept", "ask"]
    assert decisions([0.15, 0.15]) == ["ask", "ask", "reject"]
