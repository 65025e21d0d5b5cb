"""A set that uses all of format 2: parts, a pack, agreement, answers and an interview."""

import pytest

from saydial.audio import system_voice
from saydial.phrasebook.sets.catalog import open_folder

MANIFEST = """
format = 2
id = "ward"
languages = ["en", "zh", "es"]
title = {en = "Ward", zh = "病房"}
"""

QUESTIONS = """
[[phrases]]
id = "in-pain"
answer = "yes-no"
text = {en = "Are you in pain?", zh = "您疼吗？", es = "¿Tiene dolor?"}

[[phrases]]
id = "where"
answer = "body"
several = true
text = {en = "Where does it hurt?", zh = "哪里疼？", es = "¿Dónde le duele?"}

[[phrases]]
id = "how-bad"
answer = "scale"
text = {en = "How bad is the pain?", zh = "有多疼？", es = "¿Cuánto le duele?"}

[[phrases]]
id = "kind"
answer = "choice"
choices = "kinds"
text = {en = "What is the pain like?", zh = "是怎样的疼？", es = "¿Cómo es el dolor?"}

[[phrases]]
id = "how-long"
answer = "duration"
text = {en = "How long has it lasted?", zh = "多久了？", es = "¿Cuánto ha durado?"}

[[phrases]]
id = "swollen"
answer = "yes-no"
slots.part = "parts"
text = {en = "Is your {part} swollen?", zh = "您的{part}肿吗？", es = "¿Tiene {part} hinchado?"}
when.part.f.text.es = "¿Tiene {part} hinchada?"

[[lists.parts]]
id = "foot"
text = {en = "foot", zh = "脚", es = "el pie"}

[[lists.parts]]
id = "hand"
text = {en = "hand", zh = "手", es = "la mano"}
class.es = "f"

[[lists.kinds]]
id = "sharp"
text = {en = "Sharp", zh = "刺痛", es = "Punzante"}

[[lists.kinds]]
id = "burning"
text = {en = "Burning", zh = "灼痛", es = "Ardiente"}

[[lists.answer-body]]
id = "head"
text = {en = "Head", zh = "头", es = "La cabeza"}

[[lists.answer-body]]
id = "left-knee"
text = {en = "Left knee", zh = "左膝", es = "La rodilla izquierda"}

[[interviews]]
id = "pain"
title = {en = "Pain", zh = "疼痛"}
steps = [
  {phrase = "in-pain", on.no = "end"},
  {phrase = "how-bad", on.0-3 = "swollen"},
  {phrase = "kind"},
  {phrase = "swollen", values.part = "hand"},
]
"""

DOSES = """
[[phrases]]
id = "take"
critical = true
instruction = true
slots = {dose = "doses", days = "courses", how = "conditions"}
optional = ["days", "how"]
text.en = "Take {dose} {days}, {how}."
text.zh = "每次服用{dose}，{days}，{how}。"
text.es = "Tome {dose} {days}, {how}."

[[lists.doses]]
id = "1"
text = {en = "one tablet", zh = "一片", es = "una pastilla"}

[[lists.doses]]
id = "2"
text = {en = "two tablets", zh = "两片", es = "dos pastillas"}

[[lists.courses]]
id = "5"
text = {en = "for five days", zh = "连服五天", es = "por cinco días"}

[[lists.conditions]]
id = "food"
text = {en = "with food", zh = "随餐服用", es = "con comida"}
"""

ARABIC = """
format = 2
set = "ward"
language = "ar"
title = "الجناح"

[phrases]
in-pain = "هل تشعر بألم؟"
take = {text = "خذ {dose:object} {days}، {how}.", reviewed = true}
swollen = {text = "هل {part} متورم؟", when.part.f = "هل {part} متورمة؟"}

[lists]
doses.2 = {text = "حبتان", forms.object = "حبتين"}
courses.5 = "لمدة 5 أيام"
conditions.food = "مع الطعام"
parts.hand = {text = "يدك", class = "f"}
"""

FILES = {
    "manifest.toml": MANIFEST,
    "parts/1-questions.toml": QUESTIONS,
    "parts/2-doses.toml": DOSES,
    "packs/ar.toml": ARABIC,
}


def write_ward(folder, old="", new=""):
    """With `old` replaced by `new` in every file."""
    assert any(old in text for text in FILES.values())
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text.replace(old, new), encoding="utf-8")
    return folder


@pytest.fixture
def ward(tmp_path):
    return open_folder(write_ward(tmp_path / "ward"))


@pytest.fixture
def voices(monkeypatch):
    """The system's voices: none, until a test adds some."""
    installed = []
    monkeypatch.setattr(system_voice, "installed_voices", lambda: installed)
    return installed
