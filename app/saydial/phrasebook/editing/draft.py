"""A phrase or a slot value while it is being edited."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from saydial.languages import DEFAULT_LANGUAGE
from saydial.phrasebook.editing import changes as editing
from saydial.phrasebook.sets.catalog import OpenSet, in_language
from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSet, PhraseSetError, SlotValue
from saydial.phrasebook.sets.pieces import phrase_pieces, value_pieces
from saydial.phrasebook.sets.slots import Piece
from saydial.translation import Message


@dataclass(frozen=True)
class Take:
    """What the editor has of one piece's recording."""

    path: Path | None = None
    can_restore: bool = False
    """There is none, but there is one of the piece's earlier words."""
    written: int = 0
    """When, so that a new take under the same name counts as another."""

    @classmethod
    def of(cls, source: OpenSet, piece: Piece) -> Self:
        if recording := source.recording(piece):
            return cls(recording.path, written=recording.path.stat().st_mtime_ns)
        return cls(can_restore=source.stack.outdated(piece) is not None)


@dataclass(frozen=True)
class Draft:
    item: Phrase | SlotValue
    """A new one has no id until it is stored."""
    list_id: str = ""
    """The list of a slot value."""
    category: str = ""
    """The title of a phrase's category, which may be a new one."""

    @classmethod
    def new(cls, list_id: str = "", category: str = "") -> Self:
        return cls(SlotValue(id=""), list_id) if list_id else cls(Phrase(id="", category=category))

    def stored_in(self, content: PhraseSet, language: str) -> tuple[PhraseSet, str]:
        """The set with the draft in it, and its id there. `language` is the category title's."""
        if not self.item.text:
            raise PhraseSetError(
                Message("phrasebook_editing.no_text", "Write the text in at least one language.")
            )
        others = {each.id: each for each in items_of(content, self.list_id)}
        text = in_language(self.item.text, DEFAULT_LANGUAGE)
        item_id = self.item.id or editing.new_id(text, others, "item")
        if isinstance(self.item, SlotValue):
            value = replace(self.item, id=item_id)
            return editing.with_value(content, self.list_id, value), item_id
        content, category = editing.with_category(content, self.category, language)
        # The form shows each review mark, so none is there by oversight.
        phrase = editing.settled(content, replace(self.item, id=item_id, category=category), None)
        return editing.with_phrase(content, phrase), item_id

    def removed_from(self, content: PhraseSet) -> PhraseSet:
        if self.list_id:
            return editing.without_value(content, self.list_id, self.item.id)
        return editing.without_phrase(content, self.item.id)

    def pieces(self, content: PhraseSet, language: str) -> list[Piece]:
        """What there is to record in a language."""
        if isinstance(self.item, SlotValue):
            return value_pieces(self.list_id, self.item, language)
        return phrase_pieces(editing.settled(content, self.item, None), language)


def items_of(content: PhraseSet, list_id: str) -> tuple[Phrase | SlotValue, ...]:
    """The values of a list or, with no `list_id`, the phrases."""
    return content.lists.get(list_id, ()) if list_id else content.phrases
