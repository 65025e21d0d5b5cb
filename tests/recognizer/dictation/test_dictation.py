import math
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from saydial_recognizer import Entry, Lexicon
from saydial_recognizer.acoustic.scorer import NAT, TableScorer
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.dictation import DICTATION_SETTINGS, Dictation
from saydial_recognizer.dictation.word_graph import WordGraph, WordLink
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.language_model.adaptation import adapted
from saydial_recognizer.language_model.build import build_language_model
from saydial_recognizer.language_model.model import FIRST_WORD, load_language_model
from saydial_recognizer.languages.en.units import ENGLISH_PHONES
from tests.recognizer.search import oracle
from tests.support.toy_speech import ToyModel, decode

CTC, THREE_STATE = Topology.ctc(ENGLISH_PHONES), Topology.three_state(ENGLISH_PHONES)
LEXICON = Lexicon("en")
SETTINGS = replace(DICTATION_SETTINGS, language_weight=1.0, word_cost=0.0, blank_cost=0.0)
MESSAGES = ["i see you", "see you at two", "i go to sea", "i have two", "i have to go"]


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    def build(sentences):
        folder = tmp_path_factory.mktemp("model")
        (folder / "text.txt").write_text("\n".join(sentences))
        build_language_model([folder / "text.txt"], "en", folder / "en.lm")
        return load_language_model(folder / "en.lm")

    return build


@pytest.fixture(scope="module")
def messages(build):
    return build(MESSAGES * 5)


def speech(text, pause=2):
    states = [CTC.blank]
    for word in text.split():
        for (state,) in CTC.word_states(LEXICON.pronounce(word)[0].units):
            states += [state, CTC.blank]
    states += [CTC.blank] * pause
    costs = np.full((len(states), CTC.state_count), 12 * NAT, np.int32)
    costs[np.arange(len(states)), states] = 0
    return costs


def dictation(model, topology=CTC, rescoring_model=None, **settings):
    settings = replace(SETTINGS, **settings)
    return Dictation(ToyModel(topology), model, LEXICON, settings, rescoring_model)


def with_graph(recognizer, costs):
    return recognizer.stream(keep_graph=True, scorer=TableScorer(costs)).finish()


def sentences_of(graph):
    """The least cost of each sentence in a word graph."""
    reached = [{} for _ in graph.times_ms]
    reached[0][()] = 0
    for link in graph.links:
        assert link.source < link.target
        cost = link.acoustic_cost + link.language_cost * graph.language_weight
        word = (link.word,) if link.word else ()
        for words, before in reached[link.source].items():
            total = before + cost + graph.word_cost * len(word)
            target = reached[link.target]
            target[words + word] = min(total, target.get(words + word, math.inf))
    return {" ".join(words): cost for words, cost in reached[-1].items()}


@pytest.mark.parametrize(("topology", "steps"), [(CTC, 3), (THREE_STATE, 11)], ids=["ctc", "hmm"])
def test_the_n_best_and_the_word_graph_are_the_oracles(messages, topology, steps):
    words = [messages.word(n) for n in range(FIRST_WORD, len(messages))]
    short = {word: min(len(way.units) for way in LEXICON.pronounce(word)) for word in words}
    grammar_costs = {
        sentence: round((messages.cost(sentence) + 0.5 * length) * NAT)
        for length in range(4)
        for sentence in product(words, repeat=length)
        if sum(map(short.get, sentence)) <= 3
    }
    recognizer = dictation(
        messages, topology, pruning="none", missing_cost=None, alternatives=500, word_cost=0.5
    )
    for seed in range(5):
        costs = np.random.default_rng(seed).integers(0, 6 * NAT, (steps, topology.state_count))
        costs[:, 0] += 3 * NAT
        expected = oracle.decode(costs, topology, LEXICON, grammar_costs)
        limit = min(expected.values()) + SETTINGS.alternatives_beam
        close = {text: cost for text, cost in expected.items() if cost <= limit}
        draft = with_graph(recognizer, costs)
        assert {h.text: h.cost for h in draft.hypotheses} == pytest.approx(close)
        in_graph = {t: cost + draft.free_cost for t, cost in sentences_of(draft.graph).items()}
        assert {t: cost for t, cost in in_graph.items() if cost <= limit} == pytest.approx(close)


def test_context_decides_between_homophones_and_the_others_are_choices(messages):
    recognizer = dictation(messages, alternatives_beam=12)
    assert decode(recognizer, speech("i have two go")).best.text == "i have to go"
    draft = decode(recognizer, speech("sea you at to"))
    assert draft.best.text == "see you at two"
    assert [choices[:1] for choices in draft.choices] == [("sea",), (), (), ("to",)]


def test_a_word_s_chance_is_its_share_of_all_paths():
    def link(source, target, word, chance):
        return WordLink(source, target, word, 0, -math.log(chance), 0, 0)

    links = [link(0, 1, "no", 0.1), link(0, 2, "know", 0.3), link(1, 2, "no", 1)]
    graph = WordGraph(
        1, 0, [0, 10, 20, 30, 30], [*links, link(2, 3, "go", 0.5), link(3, 4, None, 1)]
    )
    assert graph.word_chances() == pytest.approx({"no": 0.5, "know": 0.75, "go": 1})


def test_an_adapted_model_learns_new_sentences_and_keeps_the_old(messages):
    ward = adapted(messages, [("i", "have", "a", "cannula"), (), ("go", "مرحبا")], 0.5, LEXICON)
    for text in ("i have a cannula", "see you at two"):
        assert decode(dictation(ward), speech(text)).best.text == text
    assert ward.cost(["see", "you"]) > messages.cost(["see", "you"])
    assert adapted(messages, [()], 0.5, LEXICON) is messages


def test_contacts_and_own_words_change_at_run_time(messages):
    recognizer = dictation(messages)
    costs = speech("i see ada lovelace at quokka")
    assert recognizer.replace_contacts([Entry(("ada", "lovelace"), "Ada Lovelace")]) == []
    recognizer.replace_user_words([Entry(("quokka",))])
    words = [word.text for word in decode(recognizer, costs).best.words]
    assert words == ["i", "see", "Ada Lovelace", "at", "quokka"]
    recognizer.replace_contacts([])
    assert "Ada" not in decode(recognizer, costs).best.text


def test_a_second_model_rescores_the_best_paths(build, messages):
    nautical = build([*MESSAGES, *["i sea you"] * 200])
    costs = speech("i see you")
    assert decode(dictation(messages), costs).best.text == "i see you"
    best = decode(dictation(messages, rescoring_model=nautical, alternatives_beam=15), costs).best
    assert best.text == "i sea you"
    assert best.grammar_cost == pytest.approx(nautical.cost(["i", "sea", "you"]))


@pytest.mark.parametrize("pause", [0, 30])
def test_long_audio_is_searched_in_passages(messages, pause):
    costs = np.tile(speech("i have to go", pause), (400, 1))
    stream = dictation(messages).stream(keep_graph=True, scorer=TableScorer(costs))
    stream.accept(np.zeros(1, np.int16))
    assert stream.partial().startswith("i have to go " * 399)
    draft = stream.finish()
    assert draft.best.text.split() == ["i", "have", "to", "go"] * 400
    assert len(draft.choices) == 1600
    assert draft.best.words[-4].start_ms == (len(costs) * 399 // 400 + 1) * 30
    assert len({hypothesis.text for hypothesis in draft.hypotheses}) == SETTINGS.alternatives
    assert len({link.target for link in draft.graph.links if link.word is None}) > 5


def test_silence_has_no_words(messages):
    assert not decode(dictation(messages), speech("", 2000)).hypotheses


def test_the_models_must_share_a_language(messages):
    with pytest.raises(RecognizerError, match="is for 'en', not 'zh'"):
        Dictation(ToyModel(CTC, "zh"), messages)


def test_htk_format():
    links = [WordLink(0, 1, "'em", 30, 1.5, 2.25, 0), WordLink(1, 2, None, 420, 0, 0.5, 0)]
    assert WordGraph(0.8, 1.0, [0, 420, 900], links).to_htk("a take").split("\n") == [
        "VERSION=1.0",
        r"UTTERANCE=a\040take",
        "lmscale=0.8 wdpenalty=-1",
        "N=3 L=2",
        "I=0 t=0.00",
        "I=1 t=0.42",
        "I=2 t=0.90",
        r"J=0 S=0 E=1 W=\'em a=-1.500 l=-2.250",
        "J=1 S=1 E=2 W=!NULL a=0.000 l=-0.500",
        "",
    ]
