from itertools import product
from math import isqrt

import numpy as np
import pytest

from saydial_recognizer import Entry, Grammar, Pruning, Recognizer, SearchSettings
from saydial_recognizer.acoustic.scorer import NAT, TableScorer
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.grammar.compiler import compile_grammar
from saydial_recognizer.grammar.vocabulary import Vocabulary
from saydial_recognizer.search.transcript import join_words
from saydial_recognizer.search.viterbi import Search
from tests.support.toy_speech import (
    CTC,
    THREE_STATE,
    LetterLexicon,
    ToyModel,
    decode,
    frames,
    hear,
    speech,
    toy_recognizer,
    toy_settings,
)

PAIN = "public <s> = i do [not] have (pain | fever) [in my (arm | leg)];"
both_topologies = pytest.mark.parametrize("topology", [CTC, THREE_STATE], ids=["ctc", "hmm"])


def bare_search(text, costs, **settings):
    settings = toy_settings(**settings)
    grammar = compile_grammar(Grammar.from_jsgf(text), Vocabulary(CTC, LetterLexicon()), settings)
    search = Search(grammar.graphs, TableScorer(costs), CTC, 30, settings)
    search.accept(np.zeros(1, np.int16))
    return search


def test_equal_states_need_a_blank_between_them_even_across_rules():
    recognizer = toy_recognizer("public <s> = at <r>; <r> = top;", replaceable=["r"])
    assert decode(recognizer, frames("at top ")).best.acoustic_cost == 0
    assert decode(recognizer, frames("attop ")).best.acoustic_cost > 0


@both_topologies
def test_times_and_alignment(topology):
    costs = frames("  go   uup ", topology)
    result = decode(toy_recognizer("public <s> = go up;", topology), costs)
    letter = 30 * len(topology.chains[0])
    assert result.best.words == (
        ("go", 60, 60 + 2 * letter),
        ("up", 150 + 2 * letter, 150 + 5 * letter),
    )
    if topology is CTC:
        states = [s.state for s in result.alignment for _ in range(s.start, s.end)]
        assert states == costs.argmin(axis=1).tolist()
        assert [s.unit for s in result.alignment] == [None, "G", "O", None, "U", "P", None]
    assert sum(s.excess_cost for s in result.alignment) == result.best.acoustic_cost


def test_a_runner_up_that_differs_by_one_word_has_its_own_score():
    costs = speech("i do not have pain in my leg")
    doubtful = slice(12, 17)
    costs[doubtful, CTC.blank] = np.minimum(costs[doubtful, CTC.blank], NAT)
    best, second, *_ = decode(toy_recognizer(PAIN), costs).hypotheses
    assert (best.text, best.acoustic_cost) == ("i do not have pain in my leg", 0)
    assert (second.text, second.acoustic_cost) == ("i do have pain in my leg", 3)
    assert best.confidence > second.confidence > 0.02


@both_topologies
def test_talk_around_the_sentence_is_passed_over_at_a_price(topology):
    result = hear(toy_recognizer(PAIN, topology), "xzqw kjx qzw zxq   i do have pain   qxzw")
    assert result.best.text == "i do have pain"
    assert result.best.noise_cost == result.best.acoustic_cost - result.free_cost > 0
    assert {segment.unit for segment in result.alignment} == {None, *"IDOHAVEPAIN"}


@both_topologies
def test_a_sentence_cut_short_is_completed_with_low_confidence(topology):
    costs = frames(" i do not have fev", topology)
    result = decode(toy_recognizer(PAIN, topology), costs)
    assert (result.best.text, result.complete) == ("i do not have fever", False)
    assert result.best.confidence <= 0.5
    assert result.best.words[-1].end_ms == 30 * len(costs)


@pytest.mark.parametrize("steps", [0, 1, 100])
def test_silence_is_nothing_to_act_on(steps):
    result = decode(toy_recognizer(PAIN), frames(" " * steps))
    assert result.steps == steps
    assert all(hypothesis.confidence < 0.01 for hypothesis in result.hypotheses)


def test_confidence_weighs_none_of_these():
    recognizer = toy_recognizer(PAIN)
    assert hear(recognizer, "i do have pain").best.confidence > 0.95
    assert hear(recognizer, "we go save rats").best.confidence < 0.05


def test_the_price_of_a_blank_lets_a_faint_word_be_heard():
    costs = speech("i do not have pain")
    faint = [12, 14, 16]
    costs[faint] += NAT
    costs[faint, CTC.blank] = 0
    plain, priced = (decode(toy_recognizer(PAIN, blank_cost=nats), costs) for nats in (0, 2))
    assert (plain.best.text, priced.best.text) == ("i do have pain", "i do not have pain")
    assert priced.best.acoustic_cost == priced.free_cost


@pytest.mark.parametrize("said", ["i do          have pain", "i do hav pain", "x     do have pain"])
def test_skipping_blank_steps_keeps_the_answer_and_its_cost(said):
    every, fewer = (hear(toy_recognizer(PAIN, skip_margin=nats), said) for nats in (None, 5))
    assert (fewer.best.text, fewer.best.cost) == (every.best.text, every.best.cost)
    assert fewer.best.words[-1] == every.best.words[-1]
    assert fewer.mean_active_states < every.mean_active_states


def test_partial_results_and_the_end_of_a_stream():
    stream = toy_recognizer(PAIN).stream(scorer=TableScorer(frames(" i do not ha")), verify=False)
    assert stream.partial() == ""
    stream.accept(np.zeros(1, np.int16))
    assert stream.partial() == "i do not"
    with pytest.raises(RecognizerError, match="int16"):
        stream.accept(np.zeros(1))
    assert stream.finish() is stream.finish()
    with pytest.raises(RecognizerError, match="finished"):
        stream.accept(np.zeros(1, np.int16))


def test_each_kind_of_pruning_keeps_fewer_states_and_the_same_answer():
    names = [Entry(("".join(letters),)) for letters in product("abcdef", repeat=5)]
    costs = speech("call fadeb", miss=6)
    costs += np.random.default_rng(0).integers(0, 2 * NAT, costs.shape, np.int32)
    results = {}
    for pruning in Pruning:
        recognizer = toy_recognizer(
            "public <s> = call <name>;",
            replaceable=["name"],
            pruning=pruning,
            beam=20,
            max_active=200,
            min_active=20,
            spread=10,
        )
        recognizer.replace_rule("name", names)
        results[pruning] = decode(recognizer, costs)
    assert len({(result.best.text, result.best.cost) for result in results.values()}) == 1
    mean = {pruning: result.mean_active_states for pruning, result in results.items()}
    assert mean["none"] > mean["beam"] > mean["dynamic"] < mean["histogram"]
    # The two states that pass over noise are never pruned.
    assert 20 < results["dynamic"].peak_active_states <= 202
    assert 200 <= results["histogram"].peak_active_states <= 202


def test_the_histogram_widens_at_a_long_list_and_narrows_after_it():
    names = " | ".join("".join(letters) for letters in product("abcde", repeat=3))
    text = f"public <s> = please call ({names}) on the mobile phone;"
    widths = [
        bare_search(text, speech(said), max_active=900, min_active=30, spread=5).pruner.width
        for said in ("please", "please call", "please call bad on the mobile phone")
    ]
    assert widths == [30, isqrt(30 * 900), 30]


def test_the_histogram_stays_wide_while_nothing_fits():
    text = f"public <s> = ({' | '.join(map(''.join, product('abcde', repeat=3)))})+;"
    clear, foreign = (
        bare_search(text, speech(said), max_active=900, min_active=30, noise_cost=None).pruner.width
        for said in ("bad", "xyzxyz")
    )
    assert clear < foreign


def test_prices_are_shared_out_over_short_steps_and_the_states_of_a_unit():
    model = ToyModel(THREE_STATE, step_ms=20)
    settings = toy_settings(noise_cost=3, noise_onset_cost=0, missing_cost=6)
    grammar = Grammar.from_jsgf("public <s> = going;")
    result = decode(
        Recognizer(model, grammar, LetterLexicon(), settings), frames("xgoin", THREE_STATE)
    )
    assert (result.best.noise_cost, result.best.acoustic_cost) == (6, 12)


def test_instances_of_rules_are_freed():
    text = "public <s> = <x>+; <x> = a <x> b | c <x> d | e;"
    sentences = ["".join(opening) for opening in product("ac", repeat=8)]
    said = " ".join(s + "e" + s[::-1].translate(str.maketrans("ac", "bd")) for s in sentences)
    assert bare_search(text, speech(said), beam=15).instances.count < 400


@pytest.mark.parametrize("pruning", ["none", "dynamic"])
def test_an_hour_of_the_worst_costs_overflows_nothing(pruning):
    hour = np.full((120_000, CTC.state_count), 64 * NAT, np.int32)
    hour[:, CTC.word_states("Z")[0]] = 0
    costs = np.concatenate([hour, speech("go up")])
    text = "public <s> = go (up | down);"
    assert bare_search(text, costs, pruning=pruning).backtrace.count < 10_000
    best = decode(toy_recognizer(text, pruning=pruning), costs).best
    assert (best.text, best.words[0].start_ms) == ("go up", 3_600_060)
    settings = SearchSettings()
    assert best.acoustic_cost == settings.noise_onset_cost + 120_000 * settings.noise_cost


def test_a_crowded_backtrace_stays_small_and_keeps_homophones():
    names = " | ".join(map("".join, product("abcde", repeat=3)))
    text = f"public <s> = (go {{first=one}} | go {{first=other}}) ({names})+;"
    vague = np.random.default_rng(0).integers(16 * NAT, size=(60, CTC.state_count), dtype=np.int32)
    costs = np.concatenate([speech("go"), vague])
    narrow, wide = ({"pruning": "beam", "beam": 20, "max_active": n} for n in (50, 2000))
    sizes = [bare_search(text, costs, **each).backtrace.count for each in (narrow, wide)]
    assert sizes[0] < sizes[1] / 2
    one, other = decode(toy_recognizer(text, **narrow), costs).hypotheses[:2]
    assert one.cost == other.cost
    assert {one.slots["first"], other.slots["first"]} == {"one", "other"}


def test_a_long_sentence_keeps_every_word():
    said = " ".join(["one", "two", "six"] * 1000)
    assert hear(toy_recognizer("public <s> = (one | two | six)+;"), said).best.text == said


@pytest.mark.parametrize(
    "bad", [{"beam": -1}, {"beam": np.nan}, {"max_active": 0}, {"pruning": ""}]
)
def test_bad_settings_are_refused(bad):
    with pytest.raises(RecognizerError, match=next(iter(bad))):
        SearchSettings(**bad)


def test_chinese_words_are_joined_without_spaces():
    assert join_words(["打电话", "给", "ada", "lee", "的", "手机"]) == "打电话给 ada lee 的手机"
