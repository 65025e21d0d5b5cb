"""A pad for each kind of answer, in the other person's language."""

import math
from collections.abc import Iterable, Sequence
from functools import partial

from PySide6.QtCore import QCoreApplication, Qt, Signal
from PySide6.QtWidgets import QWidget

from saydial.gui.phrasebook.answering.body_map import BodyMap, has_place
from saydial.gui.phrasebook.answering.keys import FaceKey, Key
from saydial.gui.phrasebook.names import direction_of
from saydial.gui.widgets import column, row
from saydial.phrasebook.consultation.question import ERASE, Option, Question
from saydial.phrasebook.consultation.vocabulary import POINT, Reply
from saydial.phrasebook.sets.phrase_set import Answer

_SIGNS = {Reply.YES: "check", Reply.NO: "close", Reply.UNKNOWN: "question"}
_GAP = 10
_TALLEST_KEY = 150
_TALLEST_ROW = 280
_NUMBER_PAD_WIDTH = 620
_EXTRAS_WIDTH, _EXTRAS_HEIGHT = 260, 64


class Pad(QWidget):
    """`touched` carries the key for `Question.touch`."""

    touched = Signal(str)

    def __init__(self, question: Question) -> None:
        super().__init__()
        self.keys: dict[str, Key] = {}
        self.setLayoutDirection(direction_of(question.unknown.theirs.text))

    def show_picked(self, picked: Sequence[str]) -> None:
        for name, key in self.keys.items():
            key.show_picked(name in picked)

    def _add(self, name: str, key: Key) -> Key:
        self.keys[name] = key
        key.clicked.connect(partial(self._touch, name))
        return key

    def _touch(self, name: str, *_: object) -> None:
        self.touched.emit(name)

    def _fill(self, lines: Iterable[Iterable[Key]], tallest: int = _TALLEST_KEY) -> None:
        rows = [row(*keys, spacing=_GAP) for keys in lines]
        self.setLayout(column(*rows, spacing=_GAP))
        self.setMaximumHeight(len(rows) * (tallest + _GAP))

    def _worded(self, options: Iterable[Option], largest: float) -> list[Key]:
        return [
            self._add(each.id, Key(each.theirs.text or each.mine.text, largest)) for each in options
        ]


class ReplyPad(Pad):
    """Yes, no and don't know. Each has a sign as well, for those who do not read."""

    def __init__(self, question: Question, *, compact: bool = False) -> None:
        super().__init__(question)
        largest = 1.15 if compact else 3.6
        keys = [
            self._add(
                each.id, Key(each.theirs.text, largest, _SIGNS[Reply(each.id)], beside=compact)
            )
            for each in (*question.options.values(), question.unknown)
        ]
        self._fill([keys], _TALLEST_ROW)


class ChoicePad(Pad):
    def __init__(self, question: Question) -> None:
        super().__init__(question)
        keys = self._worded(question.options.values(), 2.6)
        across = max(2, math.ceil(math.sqrt(len(keys))))
        self._fill(keys[at : at + across] for at in range(0, len(keys), across))


class DurationPad(Pad):
    """A row for each unit, which is the last part of an id such as `3-days`."""

    def __init__(self, question: Question) -> None:
        super().__init__(question)
        units: dict[str, list[Option]] = {}
        for each in question.options.values():
            count, _, unit = each.id.partition("-")
            units.setdefault(unit if count.isdecimal() else "", []).append(each)
        self._fill(self._worded(options, 2) for options in units.values())


class ScalePad(Pad):
    def __init__(self, question: Question) -> None:
        super().__init__(question)
        steps = list(question.options.values())
        keys = (
            self._add(each.id, FaceKey(each.id, each.theirs.text, at / (len(steps) - 1), 3.2))
            for at, each in enumerate(steps)
        )
        self._fill([keys], _TALLEST_ROW)


class NumberPad(Pad):
    def __init__(self, question: Question) -> None:
        super().__init__(question)
        keys = [self._add(digit, Key(digit, 3.2)) for digit in "123456789"]
        point = QCoreApplication.translate("NumberPad", "Decimal point")
        erase = QCoreApplication.translate("NumberPad", "Erase the last digit")
        keys += [
            self._add(POINT, Key(".", 3.2, name=point)),
            self._add("0", Key("0", 3.2)),
            self._add(ERASE, Key("", 3.2, "erase", name=erase)),
        ]
        self._fill(keys[at : at + 3] for at in range(0, len(keys), 3))
        self.setMaximumWidth(_NUMBER_PAD_WIDTH)
        # Numbers run from left to right in every script.
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)

    def show_picked(self, picked: Sequence[str]) -> None:
        """The number stands in the line below."""


class BodyPad(Pad):
    """What has no place on the figures, such as "everywhere", stands beside them."""

    def __init__(self, question: Question) -> None:
        super().__init__(question)
        options = question.options.values()
        self.map = BodyMap({each.id: each.theirs.text or each.mine.text for each in options})
        self.map.touched.connect(self.touched)
        extras = self._worded((each for each in options if not has_place(each.id)), 1.7)
        for key in extras:
            key.setMaximumWidth(_EXTRAS_WIDTH)
            key.setFixedHeight(_EXTRAS_HEIGHT)
        layout = row(self.map, column(None, *extras, None), spacing=_GAP)
        layout.setStretch(0, 5)
        layout.setStretch(1, 1 if extras else 0)
        self.setLayout(layout)

    def show_picked(self, picked: Sequence[str]) -> None:
        super().show_picked(picked)
        self.map.show_picked(picked)


def pad_for(question: Question) -> Pad:
    return {
        Answer.YES_NO: ReplyPad,
        Answer.CHOICE: ChoicePad,
        Answer.BODY: BodyPad,
        Answer.SCALE: ScalePad,
        Answer.NUMBER: NumberPad,
        Answer.DURATION: DurationPad,
    }[question.kind](question)
