"""What the columns of a sheet of contacts can mean."""

from dataclasses import dataclass

from saydial.contacts.model import OTHER

NUMBER, LABEL, EXTENSION, NICKNAME, GROUPS = "number", "label", "extension", "nickname", "groups"
COUNTRY_CODE, AREA_CODE, COUNTRY = "country_code", "area_code", "country"
RELATED, RELATION_KIND = "related", "relation kind"
FULL_NAME, GIVEN, MIDDLE, FAMILY = "formatted_name", "given", "middle", "family"
PARTICLE = "particle"  # the van of van Dijk
NAME_FIELDS = (FULL_NAME, GIVEN, FAMILY, "company", NICKNAME)


@dataclass(frozen=True, slots=True)
class Column:
    field: str  # a text field of Contact, or one of the constants above
    label: str = OTHER  # of a number or a related person, unless a label column gives one
    pair: str = ""  # ties a label column to the column that it labels
    preferred: bool = False
    guessed: bool = False  # known by its values alone, so its numbers come after the others


@dataclass(frozen=True, slots=True)
class Layout:
    columns: tuple[Column | None, ...]  # None for a column to ignore
    first_row: int = 1  # the number of the first row that holds a contact

    @property
    def fields(self) -> set[str]:
        return {column.field for column in self.columns if column}

    @property
    def is_usable(self) -> bool:
        return NUMBER in self.fields and not self.fields.isdisjoint(NAME_FIELDS)

    def column(self, index: int) -> Column | None:
        return self.columns[index] if index < len(self.columns) else None

    def with_column(self, index: int, column: Column | None) -> "Layout":
        width = max(len(self.columns), index + 1)
        columns = (column if at == index else self.column(at) for at in range(width))
        return Layout(tuple(columns), self.first_row)
