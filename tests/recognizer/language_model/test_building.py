import gzip
import math

import pytest

from saydial_recognizer.errors import ModelError, RecognizerError
from saydial_recognizer.language_model.build import build_language_model
from saydial_recognizer.language_model.model import CONTACT, USER_WORD, load_language_model
from saydial_recognizer.language_model.sentences import dictated
from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.training.text.language_models import Barred

TEXT = "Take 2 tablets daily.\nAsk Dr. Müller. Tell <contact> to take two tablets!\n"
# The weights make every history sum to one: 0.8 = 0.4 / (1 - 0.5), 0.125 = 0.1 / (1 - 0.2).
ARPA = """written by hand
\\data\\
ngram 1=4
ngram 2=2

\\1-grams:
-99\t<s>\t-0.09691
-0.69897\t</s>
-0.30103\tHELLO\t-0.90309
-0.52288\tworld

\\2-grams:
-0.22185\t<s> HELLO
-0.04576\tHELLO </s>

\\end\\
"""


@pytest.fixture
def build(tmp_path):
    def build(*contents, language="en", **options):
        files = [tmp_path / f"source{n}" for n in range(len(contents))]
        for file, content in zip(files, contents, strict=True):
            file.write_bytes(content.encode() if isinstance(content, str) else content)
        build_language_model(files, language, tmp_path / "out.lm", **options)
        return load_language_model(tmp_path / "out.lm")

    return build


def test_a_model_of_text_holds_spoken_words_with_pronunciations(build):
    model = build(TEXT)
    assert model.cost(["take", "two", "tablets"]) < model.cost(["tablets", "two", "take"]) - 3
    assert model.pronunciations(model.index("two"))[0].units == ("T", "UW")
    assert model.word(model.index("müller")) == "müller"
    assert (model.index("<contact>"), model.index("dr")) == (CONTACT, -1)
    assert model.cost(["tell", "<contact>"]) < model.cost(["tell", "stranger"]) < 30


@pytest.mark.parametrize(
    "saved",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.replace("\n", "\r\n").encode("utf-16"),
        TEXT.replace("\n", "\r").encode(),
        gzip.compress(TEXT.encode(), mtime=0),
    ],
)
def test_text_may_be_saved_in_any_usual_way(build, saved):
    assert build(saved).container.checksum == build(TEXT).container.checksum


def test_rare_chinese_words_are_spelled_with_characters(build):
    model = build("銀行\n" * 3 + "銀。行。\n" * 9, language="zh", max_words=15)
    assert model.index("银行") == -1
    assert model.cost(["银", "行"]) < model.cost(["行", "银"])


def test_arpa_probabilities_and_back_offs_are_kept(build):
    model = build(ARPA)
    assert model.cost(["hello"]) == pytest.approx(-math.log(0.6 * 0.9), abs=0.05)
    assert model.cost(["world"]) == pytest.approx(-math.log(0.8 * 0.3 * 0.2), abs=0.06)


def test_arpa_may_lack_the_shorter_ngrams_of_a_longer_one(build):
    arpa = ARPA.replace("2=2", "2=2\nngram 3=1")
    model = build(arpa.replace("\\end", "\\3-grams:\n-0.01 world world HELLO\n\\end"))
    state = model.graph.start_state
    for word in ("world", "world", "hello"):
        cost, state = model.graph.follow(state, model.index(word))
    # The other words keep their 0.5 after this history, so all are scaled down.
    assert cost / 64 == pytest.approx(-math.log(0.977 / 1.477), abs=0.03)


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("ngram 2=2", "ngram 2=3", "line 16: 3 2-grams were declared, but there are 2"),
        ("ngram 2=2", "ngram 2=1", "line 14: more 2-grams than the 1"),
        ("ngram 2=2", "ngram 3=2", "line 4: expected the count of 2-grams"),
        ("ngram 2=2", "ngram 2=999999999999", "line 4: more than 30,000,000 n-grams"),
        ("-0.22185", "nan", "line 13: 'nan' is not a log probability"),
        ("-0.22185", "0.5", "line 13: '0.5' is not a log probability"),
        ("<s> HELLO", "<s> there", "line 13: 'there' is not among the 1-grams"),
        ("<s> HELLO", "<s>", "line 13: expected a log probability, 2 word"),
        ("\tworld", "\tHELLO", "line 10: 'HELLO' is listed twice"),
        ("\\end\\", "", "ends before"),
    ],
)
def test_faulty_arpa(build, right, wrong, message):
    with pytest.raises(RecognizerError, match=message):
        build(ARPA.replace(right, wrong))


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (TEXT.encode("cp1252"), {}, "source0, line 2: this is not UTF-8"),
        (gzip.compress(TEXT.encode(), mtime=0)[:-9], {}, "cannot be unzipped"),
        ("...\n", {}, "source0 has no words"),
        ("مرحبا\n", {}, "none of the words"),
        (TEXT, {"weights": [1, 2]}, "as many weights"),
        (TEXT, {"weights": [math.nan]}, "positive number"),
        (TEXT, {"order": 0}, "from 1 to 10"),
        (TEXT, {"max_words": 3}, "at least"),
        (TEXT, {"max_bytes": 100}, "the words alone take"),
    ],
)
def test_bad_input_writes_nothing(build, tmp_path, content, options, message):
    with pytest.raises(RecognizerError, match=message):
        build(content, **options)
    assert not list(tmp_path.glob("out*"))


def test_weights_favour_a_source(build):
    first, second = (build(TEXT, ARPA, weights=weights) for weights in ([9, 1], [1, 9]))
    assert first.cost(["hello"]) > second.cost(["hello"]) + 1


def test_a_built_model_is_a_source(build):
    first = build(TEXT)
    again = build(first.container.path.read_bytes())
    sentence = ["take", "two", "tablets"]
    assert again.cost(sentence) == pytest.approx(first.cost(sentence), abs=0.15)
    with pytest.raises(RecognizerError, match="model of en, not zh"):
        build(again.container.path.read_bytes(), language="zh")


def test_a_damaged_model_is_refused(build, tmp_path):
    (tmp_path / "cut.lm").write_bytes(build(TEXT).container.path.read_bytes()[:-5])
    with pytest.raises(ModelError, match=r"cut\.lm is damaged"):
        load_language_model(tmp_path / "cut.lm")


def test_some_lines_have_their_punctuation_spoken():
    lines = [f"Hi, is it 1,00{n % 10} or {n}? Ask Mr. Lee." for n in range(80)]
    sentences = [" ".join(words) for words in dictated(lines, Lexicon("en"))]
    punctuated = [sentence for sentence in sentences if sentence.startswith("hi comma is it one")]
    assert 3 < len(punctuated) < 20
    assert all("question mark ask mister lee" in sentence for sentence in punctuated)
    assert sentences.count("ask mister lee") == 80 - len(punctuated)


def test_evaluation_sentences_are_found_inside_others():
    barred = Barred(["Yes.", "we have climbed one step", "a b c d e f g h i"], Lexicon("en"))
    for text in ("yes", "so we have climbed one step now", "x b c d e f g h x"):
        assert text.split() in barred
    for text in ("yes please", "we have climbed one hill", "a b c d e f x"):
        assert text.split() not in barred


@pytest.mark.parametrize(
    ("language", "message"),
    [("en", "hi <contact> comma i'll be home soon"), ("zh", "<contact> 逗号 我 马上 就 回家")],
)
def test_shipped_models(language, message):
    model, words = load_language_model(language), message.split()
    assert len(model) >= 20_000 and model.container.path.stat().st_size <= 6_000_000
    arrays = model.container.arrays
    arc_bytes = sum(arrays[name].nbytes for name in ("arc_words", "arc_weights", "opens_state"))
    assert arc_bytes / model.graph.arc_count <= 4
    assert model.cost(words) < model.cost(words[::-1]) - 5
    punctuation = " ".join(sum(Lexicon(language).rules.spoken_punctuation.values(), ())).split()
    assert min(map(model.index, punctuation)) > USER_WORD
    for state in (0, model.graph.start_state):
        total = sum(math.exp(-model.graph.follow(state, w)[0] / 64) for w in range(len(model)))
        assert total == pytest.approx(1, abs=0.02)
