import pytest

from saydial.phrasebook.sets.catalog import open_folder
from saydial.phrasebook.sets.manifest import format_manifest, parse_manifest, read_manifest
from saydial.phrasebook.sets.packs import format_pack
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.phrasebook.sets.pieces import needed_pieces
from saydial.phrasebook.sets.slots import close_gaps
from tests.support.phrase_sets import sentence
from tests.support.ward import write_ward


@pytest.fixture
def ward(tmp_path):
    return open_folder(write_ward(tmp_path / "ward"))


def test_parts_and_packs_make_one_set_that_one_manifest_can_hold(ward):
    assert ward.content.languages == ("en", "zh", "es", "ar")
    assert ward.phrase("take").critical and ward.phrase("take").reviewed == {"ar"}
    assert parse_manifest(format_manifest(ward.content)) == ward.content


def test_a_language_written_as_a_pack_reads_back(ward):
    (ward.folder / "packs/ar.toml").write_bytes(format_pack(ward.content, "ar"))
    assert read_manifest(ward.folder) == ward.content


@pytest.mark.parametrize(
    ("language", "values", "text"),
    [
        ("en", {}, "Take two tablets."),
        ("en", {"days": "5"}, "Take two tablets for five days."),
        ("en", {"how": "food"}, "Take two tablets, with food."),
        ("zh", {"how": "food"}, "每次服用两片，随餐服用。"),
        ("ar", {"days": "5"}, "خذ حبتين لمدة 5 أيام."),
    ],
)
def test_a_slot_that_is_left_out_takes_its_comma_along(ward, language, values, text):
    said = sentence(ward, "take", dose="2", **values).utterance(language)
    assert said.text == "".join(said.stretches) == text
    assert len(said.pieces) == 2 + len(values)


@pytest.mark.parametrize(
    ("parts", "text"),
    [
        (["", None, ", rest."], "rest."),
        (["Rest. ", None, "."], "Rest."),
        (["A. ", None, ". B."], "A. B."),
    ],
)
def test_a_gap_at_the_start_of_a_sentence_leaves_no_punctuation(parts, text):
    assert "".join(close_gaps(parts)) == text


def test_the_sentence_agrees_with_its_value_and_shares_what_it_can(ward):
    foot, hand = (sentence(ward, "swollen", part=p).utterance("es") for p in ("foot", "hand"))
    assert (foot.text, hand.text) == ("¿Tiene el pie hinchado?", "¿Tiene la mano hinchada?")
    assert foot.recordings[0] == hand.recordings[0] and foot.recordings[2] != hand.recordings[2]
    assert {*foot.recordings, *hand.recordings} <= needed_pieces(ward.content).keys()
    assert sentence(ward, "swollen", part="hand").text("ar") == "هل يدك متورمة؟"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('optional = ["days"', 'optional = ["weeks"', "no list is given for the slot {weeks}"),
        ("{part} hinchada", "hinchada", "lacks the slot {part}"),
        ('choices = "kinds"', "", "go together"),
        ("critical = true", 'critical = "yes"', r"2-doses\.toml.*true or false"),
        ("lists.courses", "lists.kinds", r"2-doses\.toml.*“kinds” is in an earlier file"),
        ('on.no = "end"', 'on.nope = "end"', "“nope” is no answer"),
        ('on.no = "end"', 'on.no = "fever"', "no step “fever”"),
        ('{phrase = "kind"}', '{phrase = "sort"}', "no phrase “sort”"),
        ('values.part = "hand"', 'values.part = "ear"', "cannot be “ear”"),
        ("in-pain = ", "in-pan = ", r"ar\.toml: phrases\.in-pan: .*no such entry"),
        ("{days}، ", "", r"ar\.toml: phrases\.take: .*lacks the slot {days}"),
        ('language = "ar"', 'language = "../ar"', "not a language code"),
        ("reviewed = true", "reveiwed = true", "“reveiwed” is not a known key"),
    ],
    ids=lambda value: value[:20],
)
def test_names_the_fault(tmp_path, old, new, cause):
    with pytest.raises(PhraseSetError, match=cause):
        read_manifest(write_ward(tmp_path, old, new))
