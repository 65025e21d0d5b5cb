import pytest

from saydial_recognizer import Entry, ParseNode, Word
from saydial_recognizer.acoustic.scorer import TableScorer
from saydial_recognizer.errors import GrammarError
from tests.support.toy_speech import hear, speech, toy_recognizer

DIALER = "public <call> = [call] <who> {contact} [at work]; <who> = <name>; public <stop> = stop;"


def dialer(*entries, **settings):
    recognizer = toy_recognizer(DIALER, replaceable=["name"], **settings)
    recognizer.replace_rule("name", entries)
    return recognizer


def contacts(result):
    return [hypothesis.slots.get("contact") for hypothesis in result.hypotheses]


def test_optimising_shares_beginnings_and_endings():
    text = "public <s> = go up now | go down now | <other>; <other> = stop;"
    plain, optimised = (toy_recognizer(text, optimise=choice) for choice in (False, True))
    # Letters, a pause at each node where words begin, and one at the end.
    assert plain.state_count == len("goupnowgodownnowstop") + 6 + 1
    assert optimised.state_count == len("goupdownnowstop") + 4 + 1


def test_a_list_becomes_a_lexical_tree():
    names = [Entry(("anna", "lee")), Entry(("anna", "learn")), Entry(("ann",))]
    assert dialer(*names).state_count - dialer().state_count == len("anna" + "lee" + "arn") + 2


@pytest.mark.parametrize("optimise", [True, False])
def test_the_parse_tree_is_whole_whatever_is_inlined(optimise):
    best = hear(dialer(Entry(("al",), "7"), optimise=optimise), "call al").best
    name = ParseNode("name", (Word("al", 360, 450),), "7")
    assert best.tree == ParseNode("call", (Word("call", 60, 270), ParseNode("who", (name,))))
    assert best.slots == {"contact": "7"}


def test_an_entry_without_a_value_fills_its_slot_with_its_words():
    assert contacts(hear(dialer(Entry(("al", "lee"))), "al lee"))[0] == "al lee"


def test_every_entry_that_sounds_the_same_comes_out_cheapest_first():
    same = [Entry((f"jo{n % 7}",), str(n), cost=n / 8) for n in range(100)]
    result = hear(dialer(*same, Entry(("joe",), "joe"), alternatives=2), "call jo")
    assert [value for value in contacts(result) if value != "joe"] == [str(n) for n in range(100)]


def test_pronunciations_bypass_the_lexicon():
    entry = Entry(("é", "é"), "1", pronunciations=(("M", "U", "M"), ("M", "A")))
    best = hear(dialer(entry, Entry(("mo",), "2")), "call ma at work").best
    assert (best.text, best.slots) == ("call é é at work", {"contact": "1"})
    assert "".join(best.units) == "CALLMAATWORK"


def test_names_have_the_pronunciations_of_names():
    recognizer = dialer(Entry(("mary",), "word"), Entry(("mary",), "name", is_name=True))
    best = hear(recognizer, "iram").best
    assert (best.slots, best.acoustic_cost) == ({"contact": "name"}, 0)


def test_entries_that_cannot_be_said_are_returned_and_the_rest_work():
    bad = [Entry(()), Entry(("al", "é")), Entry(("bo",), pronunciations=(("?",),))]
    recognizer = dialer()
    assert recognizer.replace_rule("name", [*bad, Entry(("al",), "1")]) == bad
    assert contacts(hear(recognizer, "al"))[0] == "1"


def test_an_empty_rule_leaves_the_rest_of_the_grammar():
    assert [h.text for h in hear(dialer(), "stop").hypotheses] == ["stop"]


def test_an_open_stream_keeps_the_rule_it_began_with():
    recognizer = dialer(Entry(("al",), "old"))
    stream = recognizer.stream(scorer=TableScorer(speech("al")), verify=False)
    recognizer.replace_rule("name", [Entry(("bo",), "other"), Entry(("al",), "new")])
    assert contacts(stream.finish())[0] == "old"
    assert contacts(hear(recognizer, "al"))[0] == "new"


def test_only_active_rules_are_heard():
    recognizer = dialer(Entry(("stob",), "1"))
    for rule in ("call", "stop"):
        recognizer.activate([rule])
        assert {h.tree.rule for h in hear(recognizer, "stop").hypotheses} == {rule}
    recognizer.activate([])
    assert not hear(recognizer, "stop").hypotheses


def test_only_declared_rules_can_be_changed():
    with pytest.raises(GrammarError, match="<who> was not declared replaceable"):
        dialer().replace_rule("who", [])
    with pytest.raises(GrammarError, match="<who> is not a public rule"):
        dialer().activate(["who"])
