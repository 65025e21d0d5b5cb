import pytest
from PySide6.QtWidgets import QFileDialog

from saydial.audio.files import write_wav
from saydial.gui.phrasebook.editor import dialog, set_bar
from saydial.gui.phrasebook.editor.dialog import SetEditor
from saydial.gui.phrasebook.editor.prompts import Findings, Prompt
from saydial.gui.phrasebook.editor.sheet_preview import SheetPreview
from saydial.phrasebook.playback.recordings import load_speech
from tests.support.fake_sound import voice
from tests.support.phrase_sets import sentence


@pytest.fixture
def editor(page, settle):
    page.edit()
    settle()
    return page.findChild(SetEditor)


@pytest.fixture
def choose_file(monkeypatch):
    def choose(path):
        for name in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, name, lambda *_: (str(path), ""))

    return choose


@pytest.fixture
def agree(monkeypatch):
    for module in (dialog, set_bar):
        monkeypatch.setattr(module, "confirm", lambda *_: True)


def write(editor, language, text):
    field = editor.form.fields[language].text
    field.setText(text)
    field.textEdited.emit(text)


def answer_prompt(editor, name="", language=""):
    prompt = next(each for each in editor.findChildren(Prompt) if each.isVisible())
    if name:
        prompt.name_field.setText(name)
    if language:
        prompt.language_field.setCurrentText(language)
    prompt.accept()


def test_a_new_set_from_nothing_to_a_recorded_phrase(qtbot, page, editor, sound, settle):
    editor.bar.new_set()
    answer_prompt(editor, "Camp", "Arabic")
    settle()
    write(editor, "en", "Do you need water?")
    write(editor, "ar", "هل تحتاج إلى ماء؟")
    editor.form.category.setCurrentText("Needs")
    recorder = editor.form.fields["ar"].recorders[0]
    sound.microphone.hear(voice(0.8))
    with qtbot.waitSignal(recorder.taken, timeout=20_000):
        recorder.record.click()
    settle()
    water = sentence(editor.source, "do-you-need-water")
    assert water.phrase.category == "needs" and len(load_speech(water, "ar"))
    assert len(recorder.waveform.levels)
    editor.reject()
    assert page.view.languages.target.findData("ar") >= 0


def test_leaving_a_phrase_saves_it_and_its_old_recording_can_be_kept(editor, settle):
    write(editor, "es", "¿Dónde te duele?")
    editor.items.list.setCurrentRow(1)
    settle()
    assert editor.source.is_own and editor.form.fields["en"].text.text() == "Do you have a fever?"
    editor.items.list.setCurrentRow(0)
    recorder = editor.form.fields["es"].recorders[0]
    assert recorder.restore.isVisible() and not recorder.play.isEnabled()
    recorder.restore.click()
    settle()
    assert recorder.play.isEnabled()


def test_a_take_does_not_follow_the_user_to_another_phrase(editor, context):
    editor.form.fields["es"].recorders[0].record.click()
    assert context.listener.is_listening
    editor.items.list.setCurrentRow(1)
    assert not context.listener.is_listening


def test_a_faulty_edit_stays_in_the_form_until_it_is_given_up(editor, settle, agree):
    write(editor, "en", "Take {nothing}")
    editor.reject()
    settle()
    assert editor.isVisible() and "no list of values" in editor.banner.text.text()
    assert not editor.source.is_own
    editor.reject()
    assert not editor.isVisible()


def test_a_list_of_values_and_a_phrase_that_takes_them(editor, settle, choose_file, tmp_path):
    editor.bar.add_list()
    answer_prompt(editor, "Body part")
    write(editor, "en", "arm")
    write(editor, "es", "el brazo")
    editor.save(lambda: editor.add(""))
    settle()
    write(editor, "en", "Lift your {body_part} now")
    write(editor, "es", "Levante {body_part} ahora")
    write_wav(tmp_path / "take.wav", voice(0.5))
    choose_file(tmp_path / "take.wav")
    editor.form.fields["es"].recorders[1].attach.click()
    settle()
    lift = sentence(editor.source, editor.source.content.phrases[-1].id, body_part="arm")
    assert lift.text("es") == "Levante el brazo ahora"
    recorded = [bool(editor.source.recording(each)) for each in lift.utterance("es").pieces]
    assert recorded == [False, False, True]


def test_export_import_and_delete(editor, settle, choose_file, tmp_path, agree):
    choose_file(tmp_path / "out.zip")
    for action in (editor.bar.export_zip, editor.bar.import_set):
        action()
        settle()
    assert editor.source.id == "clinic-2"
    editor.items.delete.click()
    settle()
    assert len(editor.source.content.phrases) == editor.items.list.count() == 5
    editor.bar.delete()
    settle()
    assert list(editor.library.sets) == ["clinic"]


def test_a_finding_opens_its_phrase(editor, settle):
    editor.bar.check()
    settle()
    findings = editor.findChild(Findings).list
    findings.setCurrentRow(findings.count() - 1)
    assert "too alike" in findings.currentItem().text()
    assert editor.form.fields["en"].text.text() == "You can eat now."


def test_a_phrase_is_marked_critical_and_the_owner_can_turn_the_question_off(editor, settle):
    editor.show_set("clinic", "take")
    editor.form.critical.click()
    editor.save()
    settle()
    assert sentence(editor.source, "take", dose="1").needs_yes
    editor.bar.confirming.trigger()
    settle()
    assert not sentence(editor.source, "take", dose="1").needs_yes


def test_the_columns_are_shown_and_can_be_changed_before_an_import(
    editor, settle, choose_file, tmp_path
):
    (tmp_path / "ward.csv").write_text("English,Column 2\nHello,Selam\n")
    choose_file(tmp_path / "ward.csv")
    editor.bar.import_set()
    settle()
    preview = editor.findChild(SheetPreview)
    assert "Column 2" in preview.status.text() and list(editor.library.sets) == ["clinic"]
    preview.boxes[1].setCurrentText("English")
    assert not preview.ok.isEnabled()
    preview.boxes[1].setCurrentText("Tigrinya")
    preview.ok.click()
    settle()
    assert editor.source.content.phrases[0].text == {"en": "Hello", "ti": "Selam"}
